"""Seeded random problems, rich in degeneracy, and HiGHS as an independent judge of them."""

import pytest
from scipy.optimize import linprog

from tests.support.book import program, table
from tutor.problems.linear import LinearProgram, Sign
from tutor.problems.tables import Transportation


def random_program(rng, most=5):
    n, m = rng.randint(1, most), rng.randint(0, most)
    entries = [-2, -1, -1, 0, 0, 0, 1, 1, 1, 2, 3, "1/2"]
    relations = rng.choice([["<="], ["<=", "<=", ">="], ["<=", ">=", "="]])
    rows = [(rng.choices(entries, k=n), rng.choice(relations), rng.choice([-1, 0, 0, 0, 1, 2, 4])) for _ in range(m)]
    rows += rng.choices(rows, k=1) if rows and rng.random() < 0.2 else []
    rows += [([1] * n, "<=", 6)] * (rng.random() < 0.4)
    signs = rng.choices(list(Sign), [8, 1, 1], k=n)
    return program(
        rng.choice(["min", "max"]), rng.choices(entries, k=n), *rows, signs=signs, constant=rng.randint(-1, 1)
    )


def random_table(rng, transport, most=5):
    m, n = rng.randint(1, most), rng.randint(1, most)
    entries = [-1, 0, 1, 1, 2, 3, 5, 8, "5/2"] + [None] * rng.choice([0, 0, 1, 5])
    amounts = [rng.choices([0, 1, 2, 2, 3, 4, "3/2"], k=k) if transport else None for k in (m, n)]
    return table([rng.choices(entries, k=n) for _ in range(m)], *amounts, sense=rng.choice(["min", "max"]))


def _table_program(problem):
    m, n = len(problem.costs), len(problem.costs[0])
    supply, demand = (problem.supply, problem.demand) if isinstance(problem, Transportation) else ([1] * m, [1] * n)
    cells = [(i, j) for i in range(m) for j in range(n)]
    rows = [([int(i == k) for i, _ in cells], "<=", amount) for k, amount in enumerate(supply)]
    rows += [([int(j == k) for _, j in cells], "<=", amount) for k, amount in enumerate(demand)]
    rows.append(([1] * len(cells), "=", min(sum(supply), sum(demand))))
    rows.append(([int(problem.costs[i][j] is None) for i, j in cells], "=", 0))
    return program(problem.sense, [problem.costs[i][j] or 0 for i, j in cells], *rows)


def highs(problem):
    """(status, objective as a float or None)."""
    lp = problem if isinstance(problem, LinearProgram) else _table_program(problem)
    sense = -1 if lp.sense == "max" else 1
    sides = {"<=": [1], ">=": [-1], "=": [1, -1]}
    rows = [(row, side) for row in lp.rows for side in sides[row.relation]]
    bounds = {Sign.NON_NEGATIVE: (0, None), Sign.NON_POSITIVE: (None, 0), Sign.FREE: (None, None)}
    limits = {
        "A_ub": [[side * float(a) for a in row.coefficients] for row, side in rows] or None,
        "b_ub": [side * float(row.rhs) for row, side in rows] or None,
        "bounds": [bounds[sign] for sign in lp.signs],
    }
    found = linprog([sense * float(c) for c in lp.costs], **limits)
    if found.status == 0:
        return "optimal", sense * found.fun + float(lp.constant)
    # HiGHS's presolve can call an unbounded problem infeasible, so feasibility is asked on its own.
    return ("unbounded" if linprog([0] * len(lp.costs), **limits).status == 0 else "infeasible"), None


def assert_agrees(problem, result):
    status, objective = highs(problem)
    assert result.status == status, problem
    if objective is not None:
        assert float(result.objective) == pytest.approx(objective, abs=1e-7), problem
