"""Seeded random problems that can be drawn."""

from tests.support.book import program
from tutor.problems.linear import Sign


def random_planar(rng):
    """Two variables, or three tied by an equality; rich in parallel lines, flat regions and free variables."""
    n = rng.choice([2, 2, 3])
    entries = [-2, -1, -1, 0, 0, 1, 1, 1, 2, 3, "1/2"]
    relations = rng.choice([["<="], ["<=", "<=", ">="], ["<=", "<=", "<=", ">=", "="]])
    rows = [
        (rng.choices(entries, k=n), rng.choice(relations), rng.choice([-1, 0, 0, 1, 2, 4, 6]))
        for _ in range(rng.randint(0, 4))
    ]
    if n == 3:
        rows.insert(rng.randint(0, len(rows)), ([1, *rng.choices([-1, 0, 1, 1, 2], k=2)], "=", rng.randint(0, 4)))
    signs = rng.choices(list(Sign), rng.choice([[1, 0, 0], [3, 1, 3]]), k=n)
    return program(
        rng.choice(["min", "max"]), rng.choices(entries, k=n), *rows, signs=signs, constant=rng.randint(0, 1)
    )
