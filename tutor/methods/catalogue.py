"""The table of methods and notations. It loads neither them nor sympy, so that menus open at once."""

from dataclasses import dataclass
from typing import Literal, get_args

Notation = Literal["bunday", "zj-cj", "cj-zj", "dictionary"]
NOTATIONS: tuple[Notation, ...] = get_args(Notation)

ProblemKind = Literal["lp", "transport", "assignment"]


@dataclass(frozen=True)
class Method:
    """`module`, under `tutor.methods`, offers `start(problem, options)` for a problem of `kind`.

    The first of `rules`, `starts` and `storages` is the default. A method that `compares` iterates
    towards an optimum, so its steps can be counted against another's.
    """

    name: str
    title: str
    module: str
    kind: ProblemKind = "lp"
    rules: tuple[str, ...] = ()
    starts: tuple[str, ...] = ()
    storages: tuple[str, ...] = ()
    compares: bool = True


_RULES = ("book", "first-negative", "bland", "lexicographic")

METHODS = {
    method.name: method
    for method in (
        Method("simplex", "Simplex", "simplex", rules=_RULES),
        Method("dual", "Dual simplex", "dual_simplex", rules=("book", "bland")),
        Method("revised", "Revised simplex", "revised.machine", rules=_RULES),
        Method("bounded", "Bounded simplex", "bounded.machine"),
        Method("big-m", "Big M", "big_m", rules=_RULES),
        Method(
            "transport",
            "Transportation",
            "transport.machine",
            "transport",
            starts=("least-cost", "north-west", "vogel"),
        ),
        Method("mack", "Mack's method", "assignment.mack", "assignment"),
        Method("hungarian", "Hungarian method", "assignment.hungarian", "assignment"),
        Method("two-component", "Two-component", "two_component.machine"),
        Method("boldyrev", "Boldyrev's method", "revised.boldyrev", storages=("full", "sparse-data", "sparse")),
        Method("basis-search", "Basis search", "revised.basis_search"),
        Method("graph", "Graph", "geometry.graph", compares=False),
        Method("standard-form", "Standard form", "geometry.standard_form", compares=False),
        Method("basic-solutions", "Basic solutions", "geometry.basic_solutions", compares=False),
        Method("sensitivity", "Sensitivity", "sensitivity.machine", compares=False),
        Method("write-dual", "Writing the dual", "duality.construction", compares=False),
        Method("duality", "Primal and dual", "duality.mirror", compares=False),
    )
}

DEFAULT_METHODS: dict[ProblemKind, str] = {"lp": "simplex", "transport": "transport", "assignment": "mack"}
