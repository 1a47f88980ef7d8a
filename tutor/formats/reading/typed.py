"""Linear programs as people type them. Text is parsed, and never evaluated."""

import re
from collections.abc import Iterable, Sequence

from sympy import Rational

from tutor.errors import InputError
from tutor.formats.reading import lookalikes, vocabulary
from tutor.formats.reading.constraints import Constraints
from tutor.formats.reading.declarations import (
    read_declaration,
    refuse_integers,
    stands_for,
    without_index_ranges,
)
from tutor.formats.reading.draft import Draft
from tutor.formats.reading.expressions import read_linear
from tutor.formats.reading.files import plain_lines
from tutor.formats.reading.names import canonical_name, in_order, shown_name
from tutor.formats.reading.objective import Objective, read_objective
from tutor.formats.reading.preamble import likely_variables, without_prose
from tutor.formats.reading.rows import comparisons
from tutor.formats.reading.statements import Statement, split_statements
from tutor.formats.reading.tokens import Token, Tokens, cited, scan, written
from tutor.problems.linear import LinearProgram, Row, Sign
from tutor.words import harmless, listed

__all__ = ["canonical_name", "read_expression", "read_row", "read_typed"]


def read_typed(text: str, source: str = "", *, variables: Sequence[str] | None = None) -> LinearProgram:
    """The program that the text states. With `variables`, it has exactly those, in that order."""
    try:
        return _read_program(plain_lines(text), variables)
    except InputError as error:
        raise error.within(source) from None


def read_expression(text: str) -> tuple[dict[str, Rational], Rational]:
    """The coefficients by name, and the constant, of a sum such as `2 - 3M` or `P/8`."""
    tokens = _one_statement(text, "a number or a sum")
    expression = read_linear(tokens)
    places = _places([tokens])
    return {shown_name(places[name].text): size for name, size in expression.terms.items()}, expression.constant


def read_row(text: str, variables: Sequence[str]) -> Row:
    """One row in these variables, such as `wood: 3x1 + 4x2 <= 1700`. Here `x1 >= 0` is a row too."""
    names = {canonical_name(name): name for name in variables}
    tokens = _one_statement(text, "a row")
    statements = split_statements([tokens], set(names), [])
    found = comparisons(statements[0].tokens) if len(statements) == 1 and statements[0].has("relation") else []
    if len(found) != 1:
        raise tokens[0].error(f"{cited(tokens)} is not one row; write a sum, then <=, >= or =, then a number.")
    row = found[0].row(statements[0].name)
    _refuse_strangers(_places([statements[0].tokens]), names)
    return row.over(list(names))


def _one_statement(text: str, wanted: str) -> list[Token]:
    tokens = [token for line in scan(text) for token in line]
    if not tokens:
        raise InputError(f"there is nothing here; type {wanted}.")
    return tokens


def _read_program(text: str, variables: Sequence[str] | None) -> LinearProgram:
    draft = Draft()
    given = {canonical_name(name): name for name in variables or ()}
    lines = scan(text)
    known = likely_variables(lines) | set(given)
    refuse_integers(lines, known)
    heading, lines = without_prose(lines, known, draft.notes)
    statements = split_statements(without_index_ranges(lines, known), known, draft.notes)
    objective, statements = _take_objective(statements, draft.notes)

    sums = [objective.tokens, *(statement.tokens for statement in statements if _is_sum(statement))]
    places = _places(sums)
    used = dict.fromkeys([*given, *places, *_limited_alone(statements, places)])
    constraints = Constraints(used, lp_solve=_is_lp_solve(lines))
    constraints.read(statements)
    declared = {name: token for stated in constraints.stated.values() for name, token in stated.items()}
    spelled = _places([*sums, *(statement.tokens for statement in statements)]) | places
    places |= {name: spelled.get(name) or declared[name] for name in (*used, *declared) if name in spelled}

    if variables is None:
        lookalikes.refuse_glued_products(places, declared)
        lookalikes.refuse_units(sums, declared)
        _refuse_objective_in_rows(objective, places)
        names = {name: shown_name(places[name].text) for name in in_order(places)}
    else:
        names = given
        _refuse_strangers(places, names)
    lookalikes.check_numbers([objective.tokens, *(statement.tokens for statement in statements)], draft.notes)
    draft.signs = constraints.signs(names, draft.notes)
    draft.rows, draft.title = constraints.rows, _title(text, heading)
    draft.sense, draft.objective_name = objective.sense, objective.name or "z"
    draft.costs, draft.constant = objective.expression.terms, objective.expression.constant
    draft.notes += _remarks(draft, names, sums, statements)
    return draft.finish(names)


def _take_objective(statements: list[Statement], notes: list[str]) -> tuple[Objective, list[Statement]]:
    found = [statement for statement in statements if statement.is_objective()]
    rest = [statement for statement in statements if statement.tokens and not statement.is_objective()]
    if not statements:
        raise InputError("there is no problem here; type an objective such as `max 2x + 3y`, then the rows.")
    if not found:
        first = (statements[0].tokens or statements[0].label)[0]
        raise first.error("no objective was found; give it a line of its own that starts with max or min.")
    if len(found) > 1:
        raise (found[1].tokens or found[1].label)[0].error("this is a second objective; a problem has only one.")
    objective = read_objective(found[0], set(_places(statement.tokens for statement in rest)))
    name = written(objective.tokens).casefold()
    uses = [statement for statement in rest if any(token.word == name for token in statement.tokens)]
    if name in vocabulary.OBJECTIVE_NAMES and not objective.name and len(uses) == 1:
        head, body = uses[0].tokens[:2], uses[0].tokens[2:]
        if written(head).casefold().replace(" ", "") == f"{name}=" and name not in (t.word for t in body):
            if any(token.kind == "name" for token in body):
                notes.append(f"Line {head[0].line} was read as the objective, not as a row.")
                objective = Objective(objective.sense, head[0].text, body, read_linear(body), objective.place)
                rest = [statement for statement in rest if statement is not uses[0]]
    return objective, rest


def _is_sum(statement: Statement) -> bool:
    """Whether it is a row with arithmetic in it, rather than a list of names with a limit."""
    if not statement.has("relation") or read_declaration(statement):
        return False
    sides = re.split("relation", " ".join(token.kind for token in statement.tokens))
    named = [side for side in sides if "name" in side]
    finite = [token for token in statement.tokens if token.word not in vocabulary.INFINITY]
    if len(finite) < len(statement.tokens):
        return sum(token.kind == "name" for token in finite) > 1
    return len(named) > 1 or any(set(side.split()) - {"name", "dots"} for side in named)


def _limited_alone(statements: list[Statement], places: dict[str, Token]) -> list[str]:
    """Variables that appear in no sum, but have a limit such as `y <= 4`."""
    words = vocabulary.EVERY | vocabulary.FILLERS | vocabulary.INFINITY
    return [
        canonical_name(token.text)
        for statement in statements
        if statement.has("relation") and not statement.has("dots") and not _is_sum(statement)
        if not read_declaration(statement)
        for token in statement.tokens
        if token.kind == "name" and token.word not in words and not stands_for(token, places)
        if not re.fullmatch(r"[^\W\d]_?n", token.word)
    ]


def _places(sums: Iterable[Tokens]) -> dict[str, Token]:
    """The first token of each canonical name."""
    places: dict[str, Token] = {}
    for tokens in sums:
        for token in tokens:
            if token.kind == "name" and token.word not in vocabulary.INFINITY:
                places.setdefault(canonical_name(token.text), token)
    return places


def _is_lp_solve(lines: list[list[Token]]) -> bool:
    """Its files start with `max:` or `min:`, and end every statement with a semicolon."""
    return len(lines[0]) > 1 and lines[0][1].kind == ":" and lines[-1][-1].kind == ";"


def _refuse_strangers(places: dict[str, Token], names: dict[str, str]) -> None:
    for name, token in places.items():
        if name not in names:
            raise token.error(
                f"{cited([token])} is not a variable here; use {harmless(listed(names.values(), 'or', 30))}."
            )


def _refuse_objective_in_rows(objective: Objective, places: dict[str, Token]) -> None:
    name = canonical_name(objective.name)
    if name in places and name not in objective.expression.terms and places[name].text == objective.name:
        raise places[name].error(
            f"{cited([places[name]])} is the objective's name; write out its sum here, or rename one of the two."
        )


def _title(text: str, heading: Tokens) -> str:
    """The heading's first line, or else a `#` comment on the first line of all."""
    if heading:
        return text.split("\n", heading[0].line)[heading[0].line - 1].strip()[:200]
    comment = re.match(r"\s*#+ (.*)", text)
    return comment[1].strip()[:200] if comment else ""


def _remarks(draft: Draft, names: dict[str, str], sums: list[Tokens], statements: list[Statement]) -> list[str]:
    notes = []
    tokens = [token for statement in statements for token in statement.tokens]
    for strict in "<>":
        if any(token.text == strict for token in tokens):
            notes.append(f"{strict} was read as {strict}=.")
    respelled = {
        shown_name(token.text): names[canonical_name(token.text)]
        for part in sums
        for token in part
        if token.kind == "name" and canonical_name(token.text) in names
    }
    notes += [f"{typed} was read as {name}." for typed, name in respelled.items() if typed != shown_name(name)][:5]
    in_rows = {name for row in draft.rows for name in row.terms}
    if draft.rows and (idle := [shown for name, shown in names.items() if name not in in_rows]):
        notes.append(f"No row limits {listed(idle, 'or')}.")
    if low := [shown for name, shown in names.items() if draft.signs[name] is Sign.NON_POSITIVE]:
        notes.append(f"{listed(low)} <= 0 was read as a sign, in place of >= 0.")
    return notes
