"""The numbers u and v of a plan, and what follows from them: reduced costs and loops.

The basic cells join the lines into a tree. Walking it from the line whose number is 0 gives every other number.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from operator import sub

from tutor.methods.transport.balanced import Amounts, Balanced
from tutor.methods.transport.spelling import Place


class Potentials:
    """`values` has a number for each line. `source` gives the line that each was found from, in the order found."""

    def __init__(self, table: Balanced, plan: Amounts, anchor: int) -> None:
        self.table, self.plan, self.anchor = table, plan, anchor
        links: list[list[tuple[int, int]]] = [[] for _ in table.labels]
        for i, j in sorted(plan):
            links[i].append((table.height + j, table.costs[i][j]))
            links[table.height + j].append((i, table.costs[i][j]))
        self.values = [0] * len(links)
        self.source: dict[int, int] = {}
        known = [anchor]
        for line in known:
            for other, cost in links[line]:
                if other != anchor and other not in self.source:
                    self.values[other], self.source[other] = cost - self.values[line], line
                    known.append(other)
        self.u, self.v = self.values[: table.height], self.values[table.height :]

    def reduced(self, cell: Place) -> int:
        """c - u - v."""
        return self.table.cost(cell) - self.u[cell[0]] - self.v[cell[1]]

    def empty_cells(self) -> list[Place]:
        """The cells outside the basis, in row order."""
        return [cell for cell in self.table.cells() if cell not in self.plan]

    @cached_property
    def _row_minima(self) -> list[int]:
        return [min(map(sub, row, self.v)) - u for row, u in zip(self.table.costs, self.u, strict=True)]

    @property
    def improvable(self) -> bool:
        """Whether some reduced cost is negative."""
        return min(self._row_minima) < 0

    def most_negative(self) -> Iterator[Place]:
        """The cells that tie for the most negative reduced cost, in row order."""
        least = min(self._row_minima)
        for i in (i for i, own in enumerate(self._row_minima) if own == least < 0):
            yield from ((i, j) for j in range(self.table.width) if self.reduced((i, j)) == least)

    def improving(self) -> list[Place]:
        """The cells with a negative reduced cost, in row order."""
        return [cell for cell in self.empty_cells() if self.reduced(cell) < 0]

    def level(self) -> list[Place]:
        """The empty cells, not barred, with a reduced cost of 0."""
        return [cell for cell in self.empty_cells() if not self.reduced(cell) and not self.table.barred(cell)]

    def loop(self, cell: Place) -> tuple[Place, ...]:
        """The corners of an empty cell's loop, from that cell along its row. They gain and lose w in turn."""
        up, down = map(self._way_to_anchor, self.table.lines_of(cell))
        while len(up) > 1 and len(down) > 1 and up[-2] == down[-2]:
            del up[-1], down[-1]
        return (cell, *(self.table.crossing(*pair) for pair in pairwise(up + down[-2::-1])))

    def room(self, loop: tuple[Place, ...]) -> int:
        """The greatest w that leaves no amount negative."""
        return min(self.plan[cell] for cell in loop[1::2])

    def _way_to_anchor(self, line: int) -> list[int]:
        way = [line]
        while way[-1] != self.anchor:
            way.append(self.source[way[-1]])
        return way

    def barred_weights(self) -> list[int]:
        """How many times M stands in each line's number."""
        return [self.table.split(value)[1] for value in self.values]

    def without_m(self) -> list[int]:
        """The numbers of an optimal plan, with a value for M that keeps every open cell's reduced cost >= 0."""
        if not any(self.barred_weights()):
            return self.values
        table = self.table
        prices = (table.split(self.reduced(cell)) for cell in self.empty_cells() if not table.barred(cell))
        enough = max([0, *(-(plain // times) for plain, times in prices if times)])
        return [plain + times * enough for plain, times in map(table.split, self.values)]
