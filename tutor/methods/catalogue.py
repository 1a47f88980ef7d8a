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
    summary: str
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
        Method("simplex", "Simplex", "Pivots on the whole table, in two phases if need be", "simplex", rules=_RULES),
        Method(
            "dual",
            "Dual simplex",
            "Keeps the costs optimal, and removes negative values",
            "dual_simplex",
            rules=("book", "bland"),
        ),
        Method("revised", "Revised simplex", "Works from the inverse of the basis", "revised.machine", rules=_RULES),
        Method("bounded", "Bounded simplex", "Treats rows of one variable as bounds", "bounded.machine"),
        Method("big-m", "Big M", "One phase, with a cost M on each artificial", "big_m", rules=_RULES),
        Method(
            "transport",
            "Transportation",
            "Prices u and v, and moves round loops",
            "transport.machine",
            "transport",
            starts=("least-cost", "north-west", "vogel"),
        ),
        Method("mack", "Mack's method", "Underlines, and raises crowded columns", "assignment.mack", "assignment"),
        Method(
            "hungarian",
            "Hungarian method",
            "Reduces the table, and covers its zeros",
            "assignment.hungarian",
            "assignment",
        ),
        Method(
            "two-component",
            "Two-component",
            "For networks: two entries in each column at most",
            "two_component.machine",
        ),
        Method(
            "boldyrev",
            "Boldyrev's method",
            "Revised simplex on the primal or its smaller dual",
            "revised.boldyrev",
            storages=("full", "sparse-data", "sparse"),
        ),
        Method(
            "basis-search", "Basis search", "Tries each basis of a degenerate vertex in turn", "revised.basis_search"
        ),
        Method("graph", "Graph", "Draws a problem of two variables", "geometry.graph", compares=False),
        Method(
            "standard-form",
            "Standard form",
            "Rewrites the problem, one change at a time",
            "geometry.standard_form",
            compares=False,
        ),
        Method(
            "basic-solutions",
            "Basic solutions",
            "Lists them all, and finds the vertices",
            "geometry.basic_solutions",
            compares=False,
        ),
        Method(
            "sensitivity",
            "Sensitivity",
            "Shadow prices and ranges at the optimum",
            "sensitivity.machine",
            compares=False,
        ),
        Method("write-dual", "Writing the dual", "Builds the dual, row by row", "duality.construction", compares=False),
        Method("duality", "Primal and dual", "Solves both, side by side", "duality.mirror", compares=False),
    )
}

DEFAULT_METHODS: dict[ProblemKind, str] = {"lp": "simplex", "transport": "transport", "assignment": "mack"}
