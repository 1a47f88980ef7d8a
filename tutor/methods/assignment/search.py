"""One round of Mack's method: the set A grows until a dotted entry lands in a column with no underline."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from tutor.methods.assignment.matrix import Matrix
from tutor.methods.transport.spelling import Place


@dataclass(frozen=True, eq=False)
class Search:
    """`columns` is A, and `rows` are the rows underlined in it. `dots` gives the row of a column's dotted entry.

    `level` is the sum of the round's raises. For each column outside A, `nearest` has the level at which one
    of its entries first equals its row's underline, and that entry; so a raise rescans nothing.
    """

    columns: tuple[int, ...] = ()
    rows: tuple[int, ...] = ()
    dots: Mapping[int, int] = field(default_factory=dict)
    level: int = 0
    nearest: Mapping[int, tuple[int, int, int]] = field(default_factory=dict)

    def joined(self, column: int, matrix: Matrix, underlined: Sequence[int | None]) -> Search:
        """With one more column in A."""
        columns, nearest = (*self.columns, column), dict(self.nearest)
        nearest.pop(column, None)
        rows = [i for i, own in enumerate(underlined) if own == column]
        for i in rows:
            entries = matrix.row(i)
            offset = self.level - entries[column]
            for j in entries.keys() - columns:
                reach = (entries[j] + offset, i, j)
                if j not in nearest or reach < nearest[j]:
                    nearest[j] = reach
        return replace(self, columns=columns, rows=(*self.rows, *rows), nearest=nearest)

    def least_gap(self) -> tuple[int, Place]:
        """The least gap, and the first entry that gives it."""
        level, row, column = min(self.nearest.values())
        return level - self.level, (row, column)
