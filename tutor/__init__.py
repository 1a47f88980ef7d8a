"""A tutor for linear programming, in exact rationals. The names of `tutor.api` load when first asked for."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tutor.api import Problem, Solution, Step, TutorError, load, read, solve

__all__ = ["Problem", "Solution", "Step", "TutorError", "load", "read", "solve"]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("tutor.api"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
