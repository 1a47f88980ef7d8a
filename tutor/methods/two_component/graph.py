"""The graph of a basis, on which potentials and columns are found by walking, with no inverse.

Each component is a tree with one arrow, or one cycle with trees on it. So each vertex owns just one basic arc, its
*link*: the first of the chain that leads to the arrow, or on to the cycle and round it.
"""

from collections import defaultdict
from collections.abc import Sequence

from sympy import Rational

from tutor.methods.two_component.network import Arc
from tutor.numbers import ONE, ZERO


class Graph:
    """`cycles` lists each cycle's vertices in the order of its links. `chained` has the others, roots first."""

    def __init__(self, arcs: Sequence[Arc], basis: Sequence[int]) -> None:
        self.arcs = arcs
        self.link: dict[int, int] = {}
        spare: list[set[int]] = [set() for _ in basis]
        for arc in basis:
            for vertex in arcs[arc].ends:
                spare[vertex].add(arc)
        leaves = [vertex for vertex, own in enumerate(spare) if len(own) == 1][::-1]
        for leaf in leaves:
            following = self._take_link(leaf, spare)
            if following is not None and len(spare[following]) == 1:
                leaves.append(following)
        self.chained = leaves[::-1]
        self.cycles: list[list[int]] = []
        for first in (vertex for vertex in range(len(basis)) if vertex not in self.link):
            cycle = [first]
            while (following := self._take_link(cycle[-1], spare)) not in (first, None):
                cycle.append(following)
            self.cycles.append(cycle)

    def _take_link(self, vertex: int, spare: list[set[int]]) -> int | None:
        link = self.link[vertex] = min(spare[vertex])
        for end in self.arcs[link].ends:
            spare[end].remove(link)
        return self.following(vertex)

    def following(self, vertex: int) -> int | None:
        """The next vertex on a vertex's chain or cycle; `None` at an arrow."""
        return self.arcs[self.link[vertex]].beyond(vertex)

    def cycle_from(self, vertex: int) -> list[int]:
        """The cycle through a vertex, starting there; empty if it is on none."""
        cycle = next((cycle for cycle in self.cycles if vertex in cycle), [])
        at = cycle.index(vertex) if cycle else 0
        return cycle[at:] + cycle[:at]

    def round_trip(self, cycle: list[int]) -> tuple[Rational, Rational]:
        """mu and rho: carried once round by a y + b y' = c, the first vertex's y comes back as mu + rho y."""
        mu, rho = ZERO, ONE
        for vertex, following in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            arc = self.arcs[self.link[vertex]]
            a, b = arc.ends[vertex], arc.ends[following]
            mu, rho = (arc.cost - a * mu) / b, -a * rho / b
        return mu, rho

    def along_link(self, vertex: int, next_potential: Rational) -> Rational:
        """A vertex's potential, from that of the following vertex."""
        arc, following = self.arcs[self.link[vertex]], self.following(vertex)
        known = ZERO if following is None else arc.ends[following] * next_potential
        return (arc.cost - known) / arc.ends[vertex]

    def depending_on(self, arc: int | None) -> list[int]:
        """The vertices whose chains or cycles hold an arc, or with `None` all, each after the one it is found from."""
        found = dict.fromkeys(
            vertex
            for cycle in self.cycles
            if arc is None or any(self.link[own] == arc for own in cycle)
            for vertex in (cycle[0], *cycle[:0:-1])
        )
        for vertex in self.chained:
            if arc in (None, self.link[vertex]) or self.following(vertex) in found:
                found[vertex] = None
        return list(found)

    def potentials(self, earlier: Sequence[Rational], changed: Sequence[int]) -> tuple[Rational, ...]:
        """The earlier potentials, with those of `depending_on` worked out again."""
        y, closing = list(earlier), {cycle[0]: cycle for cycle in self.cycles}
        for vertex in changed:
            if vertex in closing:
                mu, rho = self.round_trip(closing[vertex])
                y[vertex] = mu / (1 - rho)
            else:
                following = self.following(vertex)
                y[vertex] = self.along_link(vertex, ZERO if following is None else y[following])
        return tuple(y)

    def expansion(self, entering: Arc) -> dict[int, Rational]:
        """The multiples of the basic arcs that add up to an arc's column."""
        multiples: dict[int, Rational] = defaultdict(lambda: ZERO)
        for end, need in entering.ends.items():
            vertex: int | None = end
            while vertex is not None and not self.cycle_from(vertex):
                need = self._pass_on(vertex, need, multiples)
                vertex = self.following(vertex)
            if vertex is not None:
                # Once round, a need comes back divided by rho; so this much more meets it exactly.
                cycle = self.cycle_from(vertex)
                rho = self.round_trip(cycle)[1]
                need *= rho / (rho - 1)
                for own in cycle:
                    need = self._pass_on(own, need, multiples)
        return {arc: multiple for arc, multiple in multiples.items() if multiple.p}

    def _pass_on(self, vertex: int, need: Rational, multiples: dict[int, Rational]) -> Rational:
        """Meet a vertex's need through its link, and give the need that this makes at the following vertex."""
        link, following = self.link[vertex], self.following(vertex)
        ends = self.arcs[link].ends
        multiples[link] += need / ends[vertex]
        return ZERO if following is None else -need / ends[vertex] * ends[following]
