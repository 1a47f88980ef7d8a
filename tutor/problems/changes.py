"""What-if changes to a linear program. A value may be linear in symbols, such as a profit P."""

from dataclasses import dataclass

from sympy import Expr

from tutor.problems.linear import Row


@dataclass(frozen=True)
class NewRhs:
    """A row, counted from 0, gets another right-hand side."""

    row: int
    value: Expr


@dataclass(frozen=True)
class NewCost:
    """A variable, counted from 0, gets another coefficient in the objective as it was stated."""

    variable: int
    value: Expr


@dataclass(frozen=True)
class NewVariable:
    """A non-negative variable joins the problem, with an entry for each row."""

    name: str
    cost: Expr
    column: tuple[Expr, ...]


@dataclass(frozen=True)
class NewRow:
    """A constraint joins the problem."""

    row: Row


Change = NewRhs | NewCost | NewVariable | NewRow
