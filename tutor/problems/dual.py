"""The dual of a linear program, in the book's convention.

Each inequality is first turned to `>=` in a minimum and to `<=` in a maximum. Its dual variable is then
non-negative; that of an equality is free.
"""

from dataclasses import replace

from tutor.problems.linear import LinearProgram, Relation, Row, Sense, Sign

USUAL: dict[Sense, Relation] = {"min": ">=", "max": "<="}
"""The way that the inequalities point before the dual is read off."""

OTHER_SENSE: dict[Sense, Sense] = {"min": "max", "max": "min"}


def turns(problem: LinearProgram) -> tuple[int, ...]:
    """-1 for each row that points the wrong way for the problem's sense, else 1."""
    return tuple(1 if row.relation in ("=", USUAL[problem.sense]) else -1 for row in problem.rows)


def turned(problem: LinearProgram) -> LinearProgram:
    """The same problem, with every inequality pointing the usual way."""
    rows = (
        row if turn > 0 else Row(tuple(-a for a in row.coefficients), USUAL[problem.sense], -row.rhs, row.name)
        for row, turn in zip(problem.rows, turns(problem), strict=True)
    )
    return replace(problem, rows=tuple(rows))


def dual_of(problem: LinearProgram) -> LinearProgram:
    """A variable for each row and a row for each variable. The two problems have the same optimal value."""
    rows, sense = turned(problem).rows, OTHER_SENSE[problem.sense]
    relations: dict[Sign, Relation] = {
        Sign.NON_NEGATIVE: USUAL[sense],
        Sign.NON_POSITIVE: USUAL[problem.sense],
        Sign.FREE: "=",
    }
    letter = _letter(problem)
    return LinearProgram(
        sense=sense,
        variables=tuple(f"{letter}{i}" for i in range(1, len(rows) + 1)),
        costs=tuple(row.rhs for row in rows),
        rows=tuple(
            Row(tuple(row.coefficients[j] for row in rows), relations[sign], cost)
            for j, (cost, sign) in enumerate(zip(problem.costs, problem.signs, strict=True))
        ),
        signs=tuple(Sign.FREE if row.relation == "=" else Sign.NON_NEGATIVE for row in rows),
        constant=problem.constant,
        objective_name="z" if problem.objective_name == "w" else "w",
        title=f"Dual of {problem.title}" if problem.title else "",
    )


def _letter(problem: LinearProgram) -> str:
    """`y`, unless the problem numbers its own variables with that letter."""
    taken = {name.rstrip("0123456789") for name in problem.variables if name[-1:].isdigit()}
    letter = next((letter for letter in "yxuv" if letter not in taken), "y")
    while letter in taken:
        letter += "y"
    return letter
