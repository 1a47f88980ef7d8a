"""The wrong rules by which students work out a tableau."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from sympy import Expr

from tutor.coaching.coach import Voice
from tutor.coaching.diagnosis import Diagnosis, Fault, Suspect, Typed, diagnose
from tutor.coaching.slips import Slip
from tutor.methods.catalogue import NOTATIONS
from tutor.methods.pivoting import Pivot, PivotingState
from tutor.methods.tableau import Tableau
from tutor.methods.tableau_board import VALUE, TableauView, cell_key
from tutor.numbers import NumberStyle, show

_RATIO_WORDS = {
    Slip.ZERO_RATIO_SKIPPED: "That skips a ratio of 0, which counts.",
    Slip.NEGATIVE_RATIO: "Its entry has the wrong sign, so it takes no part in the ratio test.",
    Slip.LARGEST_RATIO: "That row has the largest ratio, and the least is wanted.",
    Slip.NOT_LEAST_RATIO: "That row does not have the least ratio.",
}


def factor_text(value: Expr, style: NumberStyle) -> str:
    """A number as it stands in a product: in brackets, unless it is whole and not negative."""
    text = show(value, style)
    return text if value.is_Integer and value.p >= 0 else f"({text})"


def ratio_slip(tableau: Tableau, row: int, column: int) -> Slip:
    """The slip behind a leaving row that fails the ratio test."""
    if tableau.sign(row, column) <= 0:
        return Slip.NEGATIVE_RATIO
    ratios = sorted({tableau.ratio(i, column) for i in range(tableau.z) if tableau.sign(i, column) > 0})
    ratio = tableau.ratio(row, column)
    if ratios[:2] == [0, ratio]:
        return Slip.ZERO_RATIO_SKIPPED
    return Slip.LARGEST_RATIO if ratio == ratios[-1] else Slip.NOT_LEAST_RATIO


def diagnose_tableau(state: PivotingState, voice: Voice, typed: Typed) -> Diagnosis:
    """Mark a typed tableau."""
    right = state.board(voice.notation).worked_values()
    view = state.view(voice.notation)
    if any(typed.get(key) != value for key, value in right.items()):
        whole = [*other_notations(state, voice, right), *_negated_objective(view, right, state.last is None)]
        if state.last:
            whole += _other_pivots(view, state.last, right)
        # A rule that gives the whole table leaves nothing else to explain.
        if exact := [
            s for s in whole if all(typed.get(key) == value for key, value in (dict(right) | dict(s.values)).items())
        ]:
            return diagnose(right, typed, sorted(exact, key=lambda s: s.fault.slip is not Slip.SIGN_OF_MAXIMUM)[:1])
    if state.last is None:
        return diagnose(right, typed)
    work = _Working(view, state.last, voice, typed)
    return diagnose(right, typed, work.suspects(), work.follow(), work.spelt_out)


def other_notations(state: PivotingState, voice: Voice, right: Typed) -> Iterator[Suspect]:
    """Another notation's numbers, under the same headings or in its own reading order."""
    for notation in (other for other in NOTATIONS if other != voice.notation):
        theirs = state.board(notation).worked_values()
        fault = Fault(
            f"Your table is right in the {notation} notation, but this one is {voice.notation}. "
            "Change its signs and order, or change the notation.",
            Slip.OTHER_NOTATION,
        )
        yield Suspect(fault, {key: value for key, value in theirs.items() if key in right})
        if len(theirs) == len(right):
            yield Suspect(fault, dict(zip(right, theirs.values(), strict=True)))


def _negated_objective(view: TableauView, right: Typed, first: bool) -> Iterator[Suspect]:
    """The objective of a maximum copied in with the signs that it was stated with."""
    z, lens = view.tableau.z, view.lens
    if lens.form.sense_sign > 0 or z not in view.objective_rows or lens.cost_sign() < 0:
        return
    name = lens.form.problem.objective_name
    fault = Fault(
        f"The {view.row_name(z)} row has the signs of {name} itself. A maximum is negated first, "
        f"so a variable that raises {name} has a negative entry there.",
        Slip.SIGN_OF_MAXIMUM,
    )
    yield Suspect(fault, {cell_key(z, j): -view.shown(z, j) for j in (VALUE, *view.columns)})
    if not first:
        fault = fault._replace(text=f"The {view.row_name(z)} row's value is the maximum {name} itself, sign and all.")
        yield Suspect(fault, {cell_key(z, VALUE): -view.shown(z, VALUE)})


def _other_pivots(view: TableauView, pivot: Pivot, right: Typed) -> Iterator[Suspect]:
    """The table that a pivot in another row of the same column gives."""
    before, row, column = pivot
    for other in (i for i in range(before.z) if i != row and before.sign(i, column)):
        theirs = {cell.key: cell.value for cell in replace(view, tableau=before.pivot(other, column)).grid().cells()}
        tied = before.negative_rows() or other in before.possible_leaving(column)
        slip = None if tied else ratio_slip(before, other, column)
        why = _RATIO_WORDS[slip] if slip else f"The pivot that was chosen is in row {row + 1}."
        text = f"This is the table for a pivot in {view.lens.name(before.basis[other])}'s row. {why}"
        yield Suspect(Fault(text, slip), {key: theirs[key] for key in right if key in theirs})


class _Working:
    """One pivot, worked with the book's signs; `_cells` turns a row into what the student would type."""

    def __init__(self, view: TableauView, pivot: Pivot, voice: Voice, typed: Typed) -> None:
        self.view, self.voice, self.typed = view, voice, typed
        self.old = replace(view, tableau=pivot.before)
        self.row, self.column = pivot.row, pivot.column
        self.columns = [VALUE, *view.columns]
        self.others = [i for i in (*range(view.tableau.z), *view.objective_rows) if i != self.row]

    def _typed(self, row: int, column: int) -> Expr:
        """What the student has at a place, or the right number if they left it empty."""
        value = self.typed.get(cell_key(row, column))
        return self.view.stored(row, column) if value is None else value * self.view.sign(row, column)

    def _cells(self, row: int, rule: Callable[[int], Expr]) -> dict[str, Expr]:
        return {cell_key(row, j): (rule(j) * self.view.sign(row, j)).expand() for j in self.columns}

    def _eliminated(self, row: int, pivot_row: Callable[[int, int], Expr], sign: int = 1) -> dict[str, Expr]:
        factor = sign * self.old.stored(row, self.column)
        return self._cells(row, lambda j: self.old.stored(row, j) - factor * pivot_row(self.row, j))

    def _copied(self, row: int) -> dict[str, Expr]:
        return self._cells(row, lambda j: self.old.stored(row, j))

    def follow(self) -> Typed:
        """The other rows from the student's own pivot row, and a zj row from their own costs."""
        cells = {key: value for i in self.others for key, value in self._eliminated(i, self._typed).items()}
        if self.voice.notation == "cj-zj":
            right, (row,) = {c.key: c.value for c in self.view.grid().cells()}, self.view.objective_rows
            for j in (j for j in self.view.columns if f"zj:{j}" in right):
                cells[f"zj:{j}"] = right[f"zj:{j}"] + self._typed(row, j) - self.view.stored(row, j)
        return cells

    def _number(self, value: Expr) -> str:
        return factor_text(value, self.voice.numbers)

    def suspects(self) -> Iterator[Suspect]:
        """Wider rules come first."""
        pivot = show(self.old.stored(self.row, self.column), self.voice.numbers)
        entering = self.view.lens.name(self.column)
        yield Suspect(
            Fault(
                f"The pivot row is unchanged. Divide all of it by the pivot, {pivot}.",
                Slip.PIVOT_ROW_NOT_DIVIDED,
            ),
            self._copied(self.row),
        )
        forgotten = Fault(
            "The values were not brought along. They take the same row operations.", Slip.VALUES_FORGOTTEN
        )
        for rows in ([self.row, *self.others], self.others, range(self.view.tableau.z)):
            yield Suspect(forgotten, {cell_key(i, VALUE): self.old.shown(i, VALUE) for i in rows})
        for i in self.others:
            name, factor = self.view.row_name(i), self._number(self.old.stored(i, self.column))
            if i >= self.view.tableau.z:
                text = f"The {name} row is unchanged. It too must lose {factor} times the new pivot row."
                yield Suspect(Fault(text, Slip.OBJECTIVE_FORGOTTEN), self._copied(i))
            text = (
                f"In the {name} row you added {factor} times the new pivot row. Subtract it, to get 0 under {entering}."
            )
            yield Suspect(Fault(text, Slip.ADDED_NOT_SUBTRACTED), self._eliminated(i, self._typed, -1))
            text = f"In the {name} row you used the old pivot row. Use the new one, after it is divided by {pivot}."
            yield Suspect(Fault(text, Slip.OLD_PIVOT_ROW), self._eliminated(i, self.old.stored))

    def spelt_out(self, key: str) -> str:
        """The sum that gives one cell."""
        first, column = key.split(":")
        j = int(column)
        if first == "zj":
            return f"zj under {self.view.lens.name(j)} is the sum of cB times that column."
        i = int(first)
        where = (
            f"In the {self.view.row_name(i)} row, {'the value' if j == VALUE else 'under ' + self.view.lens.name(j)}"
        )
        sign = self.view.sign(i, j)
        old, factor = sign * self.old.stored(i, j), self.old.stored(i, self.column)
        if i == self.row:
            return f"{where}: work out {self._number(old)} ÷ {self._number(factor)}."
        pivot_entry = self._number(self._typed(self.row, j))
        return f"{where}: work out {show(old, self.voice.numbers)} - {self._number(sign * factor)} × {pivot_entry}."
