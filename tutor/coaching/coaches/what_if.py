"""Words for a changed tableau and the way on from it."""

from collections.abc import Iterator

from sympy import Expr

from tutor.coaching.coach import Hints, coach_for
from tutor.coaching.coaches.changes import describe_changes, how_to_work
from tutor.coaching.coaches.pivoting import PivotingCoach
from tutor.coaching.diagnosis import Diagnosis, Fault, Suspect, Typed, diagnose
from tutor.coaching.slips import Slip
from tutor.methods.lens import Lens
from tutor.methods.machine import Move, verb_of
from tutor.methods.sensitivity.carrying import ChangedState
from tutor.methods.tableau_board import VALUE, cell_key
from tutor.words import listed, sentences

_WAYS = {
    "optimal": "still optimal",
    "carry simplex": "simplex",
    "carry dual": "dual simplex",
    "restart": "start again",
}


class WhatIfCoach(PivotingCoach[ChangedState]):
    """Asks two things of a changed table: are its values feasible, and is its objective row optimal?"""

    @property
    def _objective_row(self) -> str:
        return f"the {self.view.row_name(self.state.tableau.z)} row"

    def _about_values(self) -> str:
        rows = self.state.tableau.negative_rows()
        return f"{self.values(rows)} {'is' if len(rows) == 1 else 'are'} negative" if rows else "no value is negative"

    def _about_costs(self) -> str:
        z, columns = self.state.tableau.z, self.state.negative_costs
        found = listed((f"{self.entry(z, j)} under {self.name(j)}" for j in columns), most=3)
        return f"{self._objective_row} has {found or f'no {self.view.lens.improving()} entry'}"

    def explain(self) -> str:
        state = self.state
        if state.stage == "operations":
            return self.explain_operations()
        if state.stage in ("changed", "table", "dropped"):
            return sentences(self._explain_table(), self._explain_equality())
        if state.stage in ("pivot", "infeasible"):
            return self._explain_replacement()
        return self._explain_condition() if state.stage == "condition" else self._explain_way_on()

    def _explain_table(self) -> str:
        state = self.state
        rows = list(range(state.tableau.z))
        if state.stage == "dropped":
            return "That row read 0 = 0: the other rows already imply it, so it is dropped."
        if state.stage == "table":
            return f"The new table has {self.values(rows)}."
        if state.what_if.symbols:
            symbols = listed(symbol.name for symbol in state.what_if.symbols)
            return sentences(f"Here is the same basis, in terms of {symbols}.", self._renamed())
        standing = f"{self.values(rows)}, and " if rows else ""
        return sentences(
            f"The same basis now gives {standing}{self.z} = {self.number(self.objective())}.", self._renamed()
        )

    def _renamed(self) -> str:
        what_if = self.state.what_if
        old = Lens(what_if.analysis.form, self.voice.notation)
        pairs = [(old.name(j), self.name(k)) for j, k in what_if.moved.items() if old.name(j) != self.name(k)]
        if not pairs:
            return ""
        before, after = (listed(names, most=4) for names in zip(*pairs, strict=True))
        return f"To make room for the new variable, {before} {'is' if len(pairs) == 1 else 'are'} now {after}."

    def _explain_equality(self) -> str:
        row = self.state.equality
        if row is None:
            return ""
        equation = self.state.form.problem.row_name(self.state.form.columns[self.state.tableau.basis[row]].source)
        return f"The artificial {self.basic(row)} stands in for {equation}, an equality with no slack, and must be 0."

    def _explain_replacement(self) -> str:
        state, row = self.state, self.state.equality
        assert row is not None
        if state.entering is None:
            sign = self.view.lens.limiting if state.tableau.value(row).p > 0 else self.view.lens.freeing
            return f"{self.values([row])}, and its row has no {sign} entry: no variable can bring it to 0."
        name, replaced = self.name(state.entering), self.basic(row)
        if state.entering not in state.best_replacements(row):
            return f"{name} takes the place of {replaced}; the pivot is {self.entry(row, state.entering)}."
        return (
            f"Of the variables that can bring {replaced} to 0 without going negative, {name} has the least "
            f"|cost ÷ entry|, as in dual simplex. So it takes {replaced}'s place."
        )

    def _explain_way_on(self) -> str:
        state = self.state
        facts = f"Here {self._about_values()}, and {self._about_costs()}."
        if state.stage == "optimal":
            gain = self.objective() - state.what_if.analysis.result.objective
            moved = f"{'rises' if gain.p > 0 else 'falls'} by {self.number(abs(gain))}" if gain.p else "does not change"
            return f"{facts} So the table is optimal as it stands, and {self.z} {moved}."
        if state.stage == "simplex":
            return f"{facts} The point is feasible, but the table is no longer optimal: simplex carries on from it."
        if state.stage == "dual":
            return (
                f"{facts} The objective row is still optimal, but the point is not feasible: dual simplex carries on."
            )
        if state.way_on != "restart":
            return "We start again from the changed problem, though this table could have been used."
        return f"{facts} Simplex needs feasible values and dual simplex an optimal objective row, so we start again."

    def _explain_condition(self) -> str:
        state, condition, style = self.state, self.state.condition, self.voice.numbers
        symbols = listed(symbol.name for symbol in condition.symbols)
        if condition.impossible:
            verdict = f"This table is not optimal for any {symbols}."
        elif condition.requirements:
            verdict = f"This table stays optimal for {condition.words(style)}."
        else:
            verdict = f"This table stays optimal for any {symbols}."
        claim = "can enter" if state.what_if.analysis.degenerate else "is worth bringing in"
        entering = [
            f"{self.name(j)} {claim} when {when}."
            for j in state.what_if.new_columns
            if (when := condition.worth_entering(j, style))
        ]
        worth = -state.form.sense_sign * self.view.stored(state.tableau.z, VALUE)
        moving = "" if worth.is_Rational or condition.impossible else f"There {self.z} = {self.number(worth.expand())}."
        return sentences(verdict, moving, *entering, "The result below is that of the unchanged problem.")

    def words_for(self, move: Move) -> str:
        return _WAYS.get(move) or super().words_for(move)

    def ask(self) -> str:
        row = self.state.equality
        return "How do we go on from this table?" if row is None else f"Which variable takes {self.basic(row)}'s place?"

    def hints(self) -> Hints:
        state, row = self.state, self.state.equality
        last = coach_for(state.after(state.rule_move()), self.voice).explain()
        if row is None:
            return (
                "Ask two things: is the point still feasible, and is the objective row still optimal?",
                f"Negative values call for dual simplex; {self.view.lens.improving()} entries in "
                f"{self._objective_row} call for simplex. Neither method can start with both.",
                last,
            )
        return (
            f"{self.basic(row)} must be 0, so a real variable has to take over its row.",
            "Of the entries in that row that would give a value >= 0, take the least |cost ÷ entry|.",
            last,
        )

    def fault(self, move: Move) -> Fault:
        state, row = self.state, self.state.equality
        if row is not None:
            return Fault(self._equality_fault(move, row))
        values, costs = self._about_values(), self._about_costs()
        if move == "optimal":
            return Fault(f"Not yet: {values if state.tableau.negative_rows() else costs}.", Slip.STOPPED_EARLY)
        if state.way_on == "optimal":
            return Fault(f"There is nothing left to do: {values}, and {costs}.", Slip.MISSED_END)
        if move == "carry simplex":
            return Fault(f"Simplex needs a feasible point, but {values}.", Slip.WRONG_WAY_ON)
        if move == "carry dual":
            return Fault(f"Dual simplex needs an optimal objective row, but {costs}.", Slip.WRONG_WAY_ON)
        return super().fault(move)

    def _equality_fault(self, move: Move, row: int) -> str:
        state = self.state
        if verb_of(move) == "enter":
            return f"{self.name(state.column_of(move))} has 0 in {self.basic(row)}'s row, so it cannot take that row."
        if move == "redundant" and state.tableau.value(row).p:
            return f"A redundant row reads 0 = 0, but here {self.values([row])}."
        for j in state.best_replacements(row):
            return f"The row has {self.entry(row, j)} under {self.name(j)}, so {self.name(j)} can take it over."
        return "The row reads 0 = 0, which every point satisfies."

    def detour(self, move: Move) -> str:
        if move == "restart":
            return f"Starting again always works, but there is a shorter way: {self.words_for(self.state.way_on)}."
        return f"Any entry that is not 0 will do, but the rule's move is: {self.words_for(self.state.rule_move())}."

    def ask_sheet(self) -> str:
        if self.state.stage != "changed":
            return super().ask_sheet()
        changes = describe_changes(self.state.what_if, self.voice.numbers)
        return sentences(f"What if {changes}? Work out the empty cells, for the same basis.", self._renamed())

    def sheet_hints(self) -> tuple[str, str]:
        if self.state.stage != "changed":
            return super().sheet_hints()
        places = sorted(self.state.touched)
        return how_to_work(self.state.what_if), self._working(cell_key(*places[0])) if places else "Nothing changes."

    def diagnose(self, typed: Typed) -> Diagnosis:
        if self.state.stage != "changed":
            return super().diagnose(typed)
        right = self.state.board(self.voice.notation).worked_values()
        return diagnose(right, typed, self._suspects(), self._follow(typed), self._working)

    def _raw(self, equation: int, column: int) -> Expr:
        """A number of the changed problem, with the sign that its equation had for the old inverse."""
        form, flips = self.state.form, self.state.what_if.analysis.form.flips
        number = form.rhs(equation) if column == VALUE else form.entry(equation, column)
        return number * form.flips[equation] * flips[equation] if equation < len(flips) else number

    def _cells(self, numbers: dict[tuple[int, int], Expr]) -> Typed:
        return {cell_key(*at): self.view.sign(*at) * n for at, n in numbers.items() if at in self.state.touched}

    def _suspects(self) -> Iterator[Suspect]:
        state, analysis = self.state, self.state.what_if.analysis
        old, z, slip = range(analysis.tableau.z), state.tableau.z, Slip.INVERSE_NOT_APPLIED
        text = "Those are the old values. The new ones are the inverse times the new right-hand sides."
        yield Suspect(
            Fault(text, Slip.VALUES_FORGOTTEN), self._cells({(i, VALUE): analysis.tableau.value(i) for i in old})
        )
        text = "Those numbers belong to the first table. Multiply them by the inverse to bring them into this one."
        for j in (VALUE, *state.what_if.new_columns):
            yield Suspect(Fault(text, slip), self._cells({(i, j): self._raw(i, j) for i in old}))
        text = (
            "The change went straight into the value column. Multiply it by the inverse first: it moves other rows too."
        )
        shifted = {(i, VALUE): analysis.tableau.value(i) + self._raw(i, VALUE) - analysis.form.rhs(i) for i in old}
        yield Suspect(Fault(text, slip), self._cells(shifted))
        for j in state.what_if.new_columns:
            text = f"That is {self.name(j)}'s own cost. Its reduced cost also counts what it uses up: c + pi.a."
            yield Suspect(Fault(text, slip), self._cells({(z, j): state.form.cost(j)}))
        for i in range(analysis.tableau.z, z):
            _, _, equation, sign = state.form.columns[state.tableau.basis[i]]
            text = f"That is the new row as it was stated. Eliminate the basic variables from {self.basic(i)}'s row."
            yield Suspect(
                Fault(text, slip),
                self._cells({(i, j): sign * self._raw(equation, j) for j in (VALUE, *self.view.columns)}),
            )

    def _follow(self, typed: Typed) -> Typed:
        """The objective row from the student's own entries above it."""
        state, view, z = self.state, self.view, self.state.tableau.z

        def error(row: int, column: int) -> Expr:
            value = typed.get(cell_key(row, column)) if (row, column) in state.touched else None
            return 0 if value is None else value * view.sign(row, column) - view.stored(row, column)

        costs = list(enumerate(map(state.form.cost, state.tableau.basis)))
        columns = [j for i, j in state.touched if i == z]
        return self._cells({(z, j): view.stored(z, j) - sum(c * error(i, j) for i, c in costs) for j in columns})

    def _working(self, key: str) -> str:
        """The sum that gives one cell."""
        state, inverse = self.state, self.state.what_if.analysis.inverse
        first, _, second = key.partition(":")
        if first == "zj":
            return f"zj under {self.name(int(second))} is the sum of cB times that column."
        row, column = int(first), int(second)
        where = f"In the {self.basic(row)} row, {'the value' if column == VALUE else 'under ' + self.name(column)}"
        turn = ", and change its sign" * (self.view.sign(row, column) < 0)
        if row < len(inverse):
            pairs = [(a, self._raw(i, column)) for i, a in enumerate(inverse[row])]
            return f"{where}: work out {self._products(pairs)}{turn}."
        if row < state.tableau.z:
            return f"{where}: take from the new row each basic variable's row, times its coefficient in the new row."
        own = -state.form.constant if column == VALUE else state.form.cost(column)
        pairs = [(state.form.cost(j), self.view.stored(i, column)) for i, j in enumerate(state.tableau.basis)]
        return f"{where}: work out {self.number(own)} - [{self._products(pairs)}]{turn}."

    def _products(self, pairs: list[tuple[Expr, Expr]]) -> str:
        return " + ".join(f"({self.number(a)})({self.number(b)})" for a, b in pairs if a.p and b.p) or "0"


COACH = WhatIfCoach
