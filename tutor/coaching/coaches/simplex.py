"""Words for the simplex method, in two phases or with big M."""

from tutor.coaching.coach import Hints, coach_for
from tutor.coaching.coaches.simplex_faults import SimplexFaults
from tutor.coaching.coaches.standard import explain_standard_form
from tutor.methods.machine import Move, object_of, verb_of
from tutor.words import listed, sentences

RULE_NAMES = {
    "book": "The book's rule",
    "first-negative": "The first-negative rule",
    "bland": "Bland's rule",
    "lexicographic": "The lexicographic rule",
}


class SimplexCoach(SimplexFaults):
    """Explains each stage, and hints at each decision."""

    @property
    def rule_name(self) -> str:
        """The rule in force, to start a sentence."""
        return RULE_NAMES[self.state.rule]

    def explain(self) -> str:
        state = self.state
        if state.stage == "standard":
            return explain_standard_form(self.view)
        if state.cycle and state.stage == "table":
            return self.explain_cycle()
        return {
            "table": self.explain_table,
            "entering": self.explain_entering,
            "ratios": self.explain_ratios,
            "pivot": self.explain_pivot,
            "operations": self.explain_operations,
            "clearing": self.explain_clearing,
            "redundant": self.explain_redundant,
            "phase-two": self.explain_phase_two,
            "optimal": self.explain_optimal,
            "unbounded": self.explain_unbounded,
            "infeasible": self.explain_infeasible,
        }[state.stage]()

    def explain_table(self) -> str:
        """Where the last pivot has brought us."""
        state = self.state
        rows = list(range(state.tableau.z))
        if state.stuck:
            return (
                f"Now {self.values(state.tableau.negative_rows())}, and no variable may be negative: that pivot "
                "left the feasible region. Go back and take the row with the least ratio."
            )
        if state.last is None:
            start = f"The basic variables are {self.values(rows)}; the others are 0" if rows else "There are no rows"
            aim = f"Phase I must bring {self.w}, the sum of the artificials, down to 0." if state.phase_one else ""
            return sentences(f"{start}, so {self.standing()}.", aim)
        before, row, column = state.last
        if not before.value(row):
            return (
                f"{self.name(column)} is now basic, but at 0. The basis changed and the point did not, "
                f"so {self.standing()} as before: a degenerate step."
            )
        return f"The new table has {self.values(rows)}, and {self.standing()}."

    def explain_entering(self) -> str:
        """Why this variable enters."""
        state, column = self.state, self.state.entering
        assert column is not None
        name, best = self.name(column), state.possible_entering()
        if column not in state.improving():
            if column in state.level_columns():
                return f"{name} enters. Its entry in {self.costs} is 0, so {self.goal} will stay as it is."
            return (
                f"{name} enters, though its entry {self.entry(self.cost_row, column)} cannot {self.better} {self.goal}."
            )
        effect = f"each unit {self.better}s {self.goal} by {self.number(self.gain(column))}"
        if column not in best:
            return f"{name} enters: {effect}. {self.rule_name} would take {self.name(best[0])}."
        if state.rule in ("first-negative", "bland"):
            return f"{name} enters: it has the first {self.improving} entry in {self.costs}, and {effect}."
        ties = [self.name(j) for j in best if j != column]
        return sentences(
            f"{name} enters: {self.entry(self.cost_row, column)} is the most {self.improving} entry in {self.costs}, "
            f"so {effect}.",
            f"{listed(ties)} would do as well." if ties else "",
        )

    def explain_ratios(self) -> str:
        """Why this variable leaves."""
        state = self.state
        row, column = state.place
        entering, leaving, tied = self.name(column), self.basic(row), state.tableau.possible_leaving(column)
        if row not in tied:
            return f"{leaving} leaves, against the ratio test. {self.wrong_row(row).text}"
        ratio = self.number(state.tableau.ratio(row, column))
        others = [self.basic(i) for i in tied if i != row]
        ruled = state.possible_leaving(column) == [row]
        breaker = self.explain_tie() if others and ruled else "Either may leave; the other stays basic at 0."
        return sentences(
            f"Ratio test, over the {self.view.lens.limiting} entries: as {entering} grows, {leaving} reaches 0 first, "
            f"at {entering} = {ratio}. So {leaving} leaves.",
            f"It ties with {listed(others)}. {breaker}" if others else "",
        )

    def explain_tie(self) -> str:
        """How the rule chose among the tied rows."""
        if self.state.rule == "bland":
            return "Bland's rule takes the lowest-numbered."
        return "The lexicographic rule compares the ratios in the first basis's columns, in order."

    def explain_clearing(self) -> str:
        """Why an artificial must still go."""
        assert self.state.leaving is not None
        return (
            f"{self.w} = 0, so the point is feasible. But the artificial {self.basic(self.state.leaving)} "
            "is still basic, at 0, and must go before phase II."
        )

    def explain_redundant(self) -> str:
        """Why a row was dropped."""
        return "That row read 0 = 0 in the real variables: the other rows already imply it, so it is dropped."

    def explain_phase_two(self) -> str:
        """Why phase I is over."""
        return (
            f"{self.w} = 0: every artificial is 0, so the point is feasible and phase I is over. "
            f"{self.w} and the artificial columns go. Phase II starts from {self.standing()}."
        )

    def explain_optimal(self) -> str:
        """Why nothing can do better."""
        others = [self.name(j) for j in self.state.other_optima()]
        return sentences(
            f"No entry in {self.costs} is {self.improving}{self.exceptions()}, so nothing can {self.better} {self.z}.",
            f"{listed(others, 'or')} could enter at no cost: there are other optima." if others else "",
        )

    def exceptions(self) -> str:
        """Why a cost that looks worth bringing in does not count, if one is on show."""
        tableau = self.state.tableau
        rows = range(tableau.z, len(tableau.lines))[::-1]
        left = (j for j in tableau.others if j >= self.state.form.real and j in self.view.columns)
        tempting = any([tableau.sign(i, j) for i in rows] < [0] * len(rows) for j in left)
        return " (an artificial never comes back)" if tempting else ""

    def explain_unbounded(self) -> str:
        """Why the objective has no limit."""
        column = self.state.entering
        assert column is not None
        return (
            f"No row has a {self.view.lens.limiting} entry under {self.name(column)}, so it can grow for ever and no "
            f"basic variable falls. Each unit {self.better}s {self.z} by {self.number(self.gain(column))}."
        )

    def explain_infeasible(self) -> str:
        """Why no point is feasible."""
        if self.state.big_m:
            return f"Nothing can reduce the multiple of M, yet {self.left_over()}: the artificials cannot all be 0."
        return (
            f"No entry in {self.costs} is {self.improving}{self.exceptions()}, so {self.standing()} is the "
            f"least that it can be. The artificials cannot all be 0: {self.left_over()}."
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
                self.reason_for(move),
            )
        idea = f"Can any variable {self.better} {self.goal}?"
        return (
            f"Phase I ends when {self.w} = 0. If it is not 0: {idea[0].lower()}{idea[1:]}" if state.phase_one else idea,
            f"Look for {self.improving} entries in {self.costs}. {self.rule_name} takes "
            f"{'the first' if state.rule in ('first-negative', 'bland') else 'the most ' + self.improving}.",
            self.reason_for(move),
        )

    def reason_for(self, move: Move) -> str:
        """The last hint: the move, and why."""
        reason = coach_for(self.state.after(move), self.voice).explain()
        return reason if object_of(move) else f"{reason} So claim: {self.words_for(move)}."

    def detour(self, move: Move) -> str:
        state, verb = self.state, verb_of(move)
        if verb in ("unbounded", "infeasible"):
            return f"You saw it early: an improving column has no {self.view.lens.limiting} entry."
        if verb == "enter" and state.phase_is_over:
            return f"But {self.w} is already 0, so phase I could have ended here."
        if verb == "enter" and not state.improving():
            return "This table is already optimal; that move leads to another optimum."
        return f"{self.rule_name} says {self.words_for(state.rule_move())}, but your move is sound too."


COACH = SimplexCoach
