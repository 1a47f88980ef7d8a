"""Words for the simplex method, in two phases or with big M."""

from sympy import Expr

from tutor.coaching.coach import Hints
from tutor.coaching.coaches.pivoting import PivotingCoach
from tutor.coaching.coaches.standard import explain_standard_form
from tutor.coaching.diagnosis import Fault
from tutor.coaching.slips import Slip
from tutor.coaching.tableau_slips import ratio_slip
from tutor.methods.machine import Move, verb_of
from tutor.methods.simplex import SimplexState
from tutor.words import listed, sentences

RULE_NAMES = {
    "book": "The book's rule",
    "first-negative": "The first-negative rule",
    "bland": "Bland's rule",
    "lexicographic": "The lexicographic rule",
}


class SimplexCoach(PivotingCoach[SimplexState]):
    """Speaks of the objective in the problem's own sense, whatever the table minimises."""

    @property
    def _row(self) -> int:
        """The row of costs that the reader should look at."""
        return self.state.cost_row if self.state.phase_one else self.state.tableau.z

    @property
    def _w(self) -> str:
        return self.view.lens.infeasibility

    @property
    def _goal(self) -> str:
        return self._w if self.state.phase_one else self.z

    @property
    def _improving(self) -> str:
        return self.view.lens.improving(self.state.phase_one)

    @property
    def _better(self) -> str:
        return "lower" if self.state.phase_one or self.state.form.sense_sign > 0 else "raise"

    @property
    def _row_name(self) -> str:
        return f"the {self.view.row_name(self._row)} row"

    def _gain(self, column: int) -> Expr:
        return -self.view.stored(self._row, column)

    def _left_over(self) -> str:
        """The artificials that are still positive."""
        state = self.state
        return self.values(
            [i for i, j in enumerate(state.tableau.basis) if j >= state.form.real and state.tableau.value(i)]
        )

    def explain(self) -> str:
        state = self.state
        if state.stage == "standard":
            return explain_standard_form(self.view)
        if state.cycle and state.stage == "table":
            return self.explain_cycle()
        return {
            "table": self._explain_table,
            "entering": self._explain_entering,
            "ratios": self._explain_ratios,
            "pivot": self.explain_pivot,
            "operations": self.explain_operations,
            "clearing": self._explain_clearing,
            "redundant": self._explain_redundant,
            "phase-two": self._explain_phase_two,
            "optimal": self._explain_optimal,
            "unbounded": self._explain_unbounded,
            "infeasible": self._explain_infeasible,
        }[state.stage]()

    def _standing(self) -> str:
        if self.state.phase_one:
            return f"{self._w} = {self.number(-self.state.tableau.value(self._row))}"
        worth = -self.state.form.sense_sign * self.view.stored(self._row, -1)
        return f"{self.z} = {self.number(worth)}"

    def _explain_table(self) -> str:
        state = self.state
        rows = list(range(state.tableau.z))
        if state.stuck:
            return (
                f"Now {self.values(state.tableau.negative_rows())}, and no variable may be negative: that pivot "
                "left the feasible region. Go back and take the row with the least ratio."
            )
        if state.last is None:
            start = f"The basic variables are {self.values(rows)}; the others are 0" if rows else "There are no rows"
            aim = f"Phase I must bring {self._w}, the sum of the artificials, down to 0." if state.phase_one else ""
            return sentences(f"{start}, so {self._standing()}.", aim)
        before, row, column = state.last
        if not before.value(row):
            return (
                f"{self.name(column)} is now basic, but at 0. The basis changed and the point did not, "
                f"so {self._standing()} as before: a degenerate step."
            )
        return f"The new table has {self.values(rows)}, and {self._standing()}."

    def _explain_entering(self) -> str:
        state, column = self.state, self.state.entering
        assert column is not None
        name, best = self.name(column), state.possible_entering()
        if column not in state.improving():
            if column in state.level_columns():
                return f"{name} enters. Its entry in {self._row_name} is 0, so {self._goal} will stay as it is."
            return (
                f"{name} enters, though its entry {self.entry(self._row, column)} cannot {self._better} {self._goal}."
            )
        effect = f"each unit {self._better}s {self._goal} by {self.number(self._gain(column))}"
        if column not in best:
            return f"{name} enters: {effect}. {RULE_NAMES[state.rule]} would take {self.name(best[0])}."
        if state.rule in ("first-negative", "bland"):
            return f"{name} enters: it has the first {self._improving} entry in {self._row_name}, and {effect}."
        ties = [self.name(j) for j in best if j != column]
        return sentences(
            f"{name} enters: {self.entry(self._row, column)} is the most {self._improving} entry in {self._row_name}, "
            f"so {effect}.",
            f"{listed(ties)} would do as well." if ties else "",
        )

    def _explain_ratios(self) -> str:
        state = self.state
        row, column = state.place
        entering, leaving, tied = self.name(column), self.basic(row), state.tableau.possible_leaving(column)
        if row not in tied:
            return f"{leaving} leaves, against the ratio test. {self._wrong_row(row).text}"
        ratio = self.number(state.tableau.ratio(row, column))
        others = [self.basic(i) for i in tied if i != row]
        breaker = {
            "bland": "Bland's rule takes the lowest-numbered.",
            "lexicographic": "The lexicographic rule compares the ratios in the first basis's columns, in order.",
        }.get(
            state.rule if row in state.possible_leaving(column) else "",
            "Either may leave; the other stays basic at 0.",
        )
        return sentences(
            f"Ratio test, over the {self.view.lens.limiting} entries: as {entering} grows, {leaving} reaches 0 first, "
            f"at {entering} = {ratio}. So {leaving} leaves.",
            f"It ties with {listed(others)}. {breaker}" if others else "",
        )

    def _explain_clearing(self) -> str:
        assert self.state.leaving is not None
        return (
            f"{self._w} = 0, so the point is feasible. But the artificial {self.basic(self.state.leaving)} "
            "is still basic, at 0, and must go before phase II."
        )

    def _explain_redundant(self) -> str:
        return "That row read 0 = 0 in the real variables: the other rows already imply it, so it is dropped."

    def _explain_phase_two(self) -> str:
        return (
            f"{self._w} = 0: every artificial is 0, so the point is feasible and phase I is over. "
            f"{self._w} and the artificial columns go. Phase II starts from {self._standing()}."
        )

    def _explain_optimal(self) -> str:
        others = [self.name(j) for j in self.state.other_optima()]
        return sentences(
            f"No entry in {self._row_name} is {self._improving}{self._but_artificials()}, "
            f"so nothing can {self._better} {self.z}.",
            f"{listed(others, 'or')} could enter at no cost: there are other optima." if others else "",
        )

    def _but_artificials(self) -> str:
        tableau = self.state.tableau
        rows = range(tableau.z, len(tableau.lines))[::-1]
        left = (j for j in tableau.others if j >= self.state.form.real and j in self.view.columns)
        tempting = any([tableau.sign(i, j) for i in rows] < [0] * len(rows) for j in left)
        return " (an artificial never comes back)" if tempting else ""

    def _explain_unbounded(self) -> str:
        column = self.state.entering
        assert column is not None
        return (
            f"No row has a {self.view.lens.limiting} entry under {self.name(column)}, so it can grow for ever and no "
            f"basic variable falls. Each unit {self._better}s {self.z} by {self.number(self._gain(column))}."
        )

    def _explain_infeasible(self) -> str:
        if self.state.big_m:
            return f"Nothing can reduce the multiple of M, yet {self._left_over()}: the artificials cannot all be 0."
        return (
            f"No entry in {self._row_name} is {self._improving}{self._but_artificials()}, so {self._standing()} is the "
            f"least that it can be. The artificials cannot all be 0: {self._left_over()}."
        )

    def ask(self) -> str:
        if self.state.stage == "clearing":
            return "Which variable takes its place, or is the row redundant?"
        if self.state.stage == "entering":
            return "Which variable leaves?"
        if self.state.stage == "optimal":
            return "Choose one to see another optimum."
        return "Which variable enters, or is this the end?"

    def hints(self) -> Hints:
        state, move = self.state, self.state.rule_move()
        if state.stage == "clearing":
            return (
                "The row's value is 0, so a pivot in it changes no value.",
                "Any entry of that row that is not 0 will do, under a variable that is not artificial.",
                f"The move is: {self.words_for(move)}.",
            )
        if state.entering is not None:
            name = self.name(state.entering)
            return (
                f"As {name} grows, some basic variables fall. None may go below 0.",
                f"Divide each value by the size of its entry under {name}, over the {self.view.lens.limiting} entries "
                "only. The least ratio wins, even if it is 0.",
                self._reason_for(move),
            )
        idea = f"Can any variable {self._better} {self._goal}?"
        return (
            f"Phase I ends when {self._w} = 0. If it is not 0: {idea[0].lower()}{idea[1:]}"
            if state.phase_one
            else idea,
            f"Look for {self._improving} entries in {self._row_name}. {RULE_NAMES[state.rule]} takes "
            f"{'the first' if state.rule in ('first-negative', 'bland') else 'the most ' + self._improving}.",
            self._reason_for(move),
        )

    def _reason_for(self, move: Move) -> str:
        if verb_of(move) in ("enter", "leave"):
            return SimplexCoach(self.state.after(move), self.voice).explain()
        return f"Claim: {self.words_for(move)}."

    def detour(self, move: Move) -> str:
        state, verb = self.state, verb_of(move)
        if verb in ("unbounded", "infeasible"):
            return f"You saw it early: an improving column has no {self.view.lens.limiting} entry."
        if verb == "enter" and state.phase_is_over:
            return f"But {self._w} is already 0, so phase I could have ended here."
        if verb == "enter" and not state.improving():
            return "This table is already optimal; that move leads to another optimum."
        return f"{RULE_NAMES[state.rule]} says {self.words_for(state.rule_move())}, but your move is sound too."

    def fault(self, move: Move) -> Fault:
        verb = verb_of(move)
        if verb == "leave":
            return self._wrong_row(self.state.row_of(move))
        if self.state.stage == "clearing":
            return self._wrong_clearing(move)
        return self._wrong_column(self.state.column_of(move)) if verb == "enter" else self._wrong_claim(move)

    def _wrong_clearing(self, move: Move) -> Fault:
        row = self.state.leaving
        assert row is not None
        if verb_of(move) != "enter":
            column = self.state.column_of(self.state.rule_move())
            return Fault(f"The row still says something: it has {self.entry(row, column)} under {self.name(column)}.")
        column = self.state.column_of(move)
        if column >= self.state.form.real:
            return Fault(f"{self.name(column)} is artificial, and the artificials are what must go.")
        return Fault(f"The row has 0 under {self.name(column)}, and a pivot cannot be 0.")

    def _wrong_column(self, column: int) -> Fault:
        state, name = self.state, self.name(column)
        slip = Slip.WRONG_ENTERING if state.improving() and not state.phase_is_over else Slip.MISSED_END
        if column in state.tableau.basis:
            return Fault(f"{name} is in the basis already. Only a variable outside it can enter.", Slip.WRONG_ENTERING)
        if column >= state.form.real:
            return Fault(f"{name} is artificial. Once out of the basis it stays at 0.", Slip.WRONG_ENTERING)
        if state.phase_is_over:
            return Fault(f"{self._w} is already 0, so {name} cannot lower it.", slip)
        if column in state.improving():
            return Fault(f"Nothing limits {name}, but {self._left_over()}: first reduce the multiple of M.", slip)
        gain, entry = self._gain(column), self.entry(self._row, column)
        if gain == 0:
            return Fault(f"{name} has 0 in {self._row_name}, so bringing it in would not change {self._goal}.", slip)
        worse = "raise" if self._better == "lower" else "lower"
        other_row = state.phase_one and state.tableau.sign(state.tableau.z, column) < 0
        return Fault(
            sentences(
                f"{name} has {entry} in {self._row_name}, so each unit would {worse} "
                f"{self._goal} by {self.number(-gain)}.",
                f"In phase I only {self._w} counts." if other_row else f"We want to {self._better} it.",
            ),
            slip,
        )

    def _wrong_row(self, row: int) -> Fault:
        tableau, column = self.state.tableau, self.state.entering
        assert column is not None
        entering, chosen, best = self.name(column), self.basic(row), tableau.possible_leaving(column)
        slip = ratio_slip(tableau, row, column)
        if not tableau.sign(row, column):
            return Fault(
                f"{chosen}'s row has 0 under {entering}: {chosen} does not change, and a pivot cannot be 0.",
                slip,
            )
        ratio = tableau.ratio(row, column)
        if tableau.sign(row, column) < 0:
            return Fault(
                sentences(
                    f"{chosen}'s row has {self.entry(row, column)} under {entering}, so {chosen} grows with {entering} "
                    "and sets no limit.",
                    f"This pivot would make {entering} = {self.number(ratio)}." if ratio else "",
                ),
                slip,
            )
        first = best[0]
        broken = tableau.value(first) - ratio * tableau.entry(first, column)
        return Fault(
            sentences(
                f"{chosen}'s row allows {entering} = {self.number(ratio)}, but {self.basic(first)} reaches 0 first, at "
                f"{self.number(tableau.ratio(first, column))}.",
                "A ratio of 0 counts." if slip is Slip.ZERO_RATIO_SKIPPED else "",
                f"This pivot would make {self.basic(first)} = {self.number(broken)}.",
            ),
            slip,
        )

    def _wrong_claim(self, claim: Move) -> Fault:
        state, improving = self.state, self.state.possible_entering()
        if claim == "infeasible" and state.feasible:
            return Fault("This table's own point satisfies every row, so the problem is feasible.", Slip.WRONG_VERDICT)
        if claim == "unbounded" and state.entering is not None and (rows := state.possible_leaving(state.entering)):
            name = self.name(state.entering)
            return Fault(
                f"{self.basic(rows[0])}'s row has {self.entry(rows[0], state.entering)} under {name}, so {name} "
                f"cannot pass {self.number(state.tableau.ratio(rows[0], state.entering))}.",
                Slip.WRONG_VERDICT,
            )
        if claim != "infeasible" and not state.feasible:
            slip = Slip.STOPPED_EARLY if improving else Slip.WRONG_VERDICT
            return Fault(f"This point is not feasible: the artificials must be 0, and {self._left_over()}.", slip)
        if state.phase_is_over:
            return Fault(f"Only {self._w} is at its least. {self.z} is judged in phase II.", Slip.WRONG_VERDICT)
        if not improving:
            return Fault(f"No variable can {self._better} {self.z} at all, so it has a limit.", Slip.WRONG_VERDICT)
        if claim == "unbounded":
            return Fault(
                f"Each improving column has a {self.view.lens.limiting} entry, "
                "so this table shows no way to go on for ever.",
                Slip.WRONG_VERDICT,
            )
        name = self.name(improving[0])
        return Fault(
            f"Not yet: {name} has {self.entry(self._row, improving[0])} in {self._row_name}, so each unit of {name} "
            f"would still {self._better} {self._goal} by {self.number(self._gain(improving[0]))}.",
            Slip.STOPPED_EARLY,
        )


COACH = SimplexCoach
