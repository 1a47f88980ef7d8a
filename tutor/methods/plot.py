"""A picture of a problem in the plane."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Plot:
    """Lines, a region and points, in exact coordinates."""
