"""The objective of a typed problem, wherever its sense and its name stand."""

import re
from dataclasses import dataclass

from tutor.formats.reading.expressions import Linear, read_linear
from tutor.formats.reading.names import canonical_name, shown_name
from tutor.formats.reading.statements import Statement
from tutor.formats.reading.tokens import Token, Tokens, cited, written
from tutor.formats.reading.vocabulary import sense_of
from tutor.problems.linear import Sense

_FUNCTION = re.compile(r"(?:[^\W\d][\w']* )*?([^\W\d][\w'\[\]]*)(?: ?\([\w, .…]*\))?")


@dataclass
class Objective:
    """`name` is empty unless the text gave one; `tokens` are those of the expression alone."""

    sense: Sense
    name: str
    tokens: Tokens
    expression: Linear
    place: Token


def read_objective(statement: Statement, in_rows: set[str]) -> Objective:
    """`max z = 2x + y`, `2x + y = z -> max` or `Maximise profit: 2x + y`.

    `in_rows` has the canonical names that the rows use.
    """
    senses = [token for token in (*statement.label, *statement.tokens) if sense_of(token)]
    place, sense = senses[0], sense_of(senses[0])
    if sense is None or any(sense_of(token) != sense for token in senses):
        raise place.error("the objective says both max and min; keep one of them.")
    sides = _sides(_without_sense(statement.tokens, in_rows))
    name, tokens = _name_and_expression(sides, in_rows, place)
    labels = [token for token in statement.label if token.kind == "name" and not sense_of(token)]
    if not name and len(labels) == 1 and canonical_name(labels[0].text) not in in_rows:
        name = labels[0].text
    tokens = _without_leading_words(tokens, in_rows)
    if not tokens and not statement.label:
        raise place.error(f"{cited([place])} needs an objective after it, such as `{sense} 2x + 3y`.")
    return Objective(sense, name, tokens, read_linear(tokens) if tokens else Linear(), place)


def _without_sense(tokens: Tokens, in_rows: set[str]) -> Tokens:
    """Drop `Find the maximum` from the start, and `-> max` from the end."""
    if len(tokens) > 1 and sense_of(tokens[-1]) and not sense_of(tokens[0]):
        tokens = tokens[: -2 if tokens[-2].kind == "arrow" or tokens[-2].text == "=" else -1]
    for at, token in enumerate(tokens):
        if sense_of(token):
            rest = tokens[at + 1 :]
            tokens = rest[1:] if rest and rest[0].kind in (".", ":", ")") else rest
            break
        if token.kind not in ("name", "(") or (canonical_name(token.text) in in_rows and len(token.text) > 1):
            break
    if late := next((token for token in tokens if sense_of(token)), None):
        raise late.error(f"{cited([late])} must come once, before the objective or after it.")
    return tokens


def _sides(tokens: Tokens) -> list[list[Token]]:
    sides: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind == "relation":
            sides.append([])
        else:
            sides[-1].append(token)
    return [side for side in sides if side] or [[]]


def _name_and_expression(sides: list[list[Token]], in_rows: set[str], place: Token) -> tuple[str, Tokens]:
    names = [_name_in(side) for side in sides]
    sums = [side for side, name in zip(sides, names, strict=True) if not name]
    if not sums:  # `max z = x` or `max x = z`
        used = [side for side in sides if canonical_name(side[-1].text) in in_rows]
        sums = (used or sides)[-1:]
    if len(sums) > 1:
        raise place.error("the objective has a sum on both sides of `=`; write it as `max z = 2x + 3y`.")
    return next((name for side, name in zip(sides, names, strict=True) if side is not sums[0]), ""), sums[0]


def _name_in(side: Tokens) -> str:
    """`z` for `z`, `the total profit z` or `z(x1, x2)`."""
    match = len(side) < 60 and _FUNCTION.fullmatch(written(side))
    return shown_name(match[1]) if match else ""


def _without_leading_words(tokens: Tokens, in_rows: set[str]) -> Tokens:
    """`the profit 3x + 2y`: words that no row uses, and that no sign joins to the sum."""
    at = 0
    while at + 1 < len(tokens) and tokens[at].word.isalpha() and tokens[at + 1].kind in ("name", "number"):
        if len(tokens[at].word) < 2 or canonical_name(tokens[at].text) in in_rows:
            break
        if tokens[at].word not in _DESCRIPTIONS:
            break
        at += 1
    return tokens[at:]


_DESCRIPTIONS = frozenset(
    ("the", "of", "value", "total", "objective", "function", "profit", "cost", "costs", "revenue", "функции")
)
