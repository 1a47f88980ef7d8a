"""Cutting typed text into statements: the objective, each row, each declaration."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.formats.reading import vocabulary
from tutor.formats.reading.names import canonical_name
from tutor.formats.reading.tokens import Token, Tokens, cited, written
from tutor.formats.reading.vocabulary import is_inequality, sense_of, sign_of
from tutor.problems.linear import Sign

_LONGEST_LABEL = 24
_ROW_NUMBER = re.compile(r"\((\w{1,4}|[0-9.]+)\) |(\w{1,4})\) ?|([0-9]{1,3})\. |\[([\w ]+)\] ?|([①-⑳]) ?")
_OPEN_ENDS = ("+", "-", "*", "/", "(", "relation", "arrow")


@dataclass
class Statement:
    """Tokens, and the label before or after them. `wraps` means that only a line break comes before it."""

    tokens: list[Token]
    label: Tokens = ()
    wraps: bool = False

    @property
    def name(self) -> str:
        """The label as a row's name; a bare number keeps its brackets."""
        text = written(self.label)
        return f"({text})" if re.fullmatch(r"[0-9.]+", text) else text

    def has(self, kind: str) -> bool:
        """Whether any token is of this kind."""
        return any(token.kind == kind for token in self.tokens)

    def is_objective(self) -> bool:
        """Whether it states a sense, and is not a row called `min protein`."""
        if any(map(is_inequality, self.tokens)):
            return False
        if any(map(sense_of, self.tokens)):
            return True
        ends_as_row = re.search(r"= ?-?[0-9./]+$", written(self.tokens[-6:]))
        return any(map(sense_of, self.label)) and not ends_as_row


def split_statements(lines: list[list[Token]], known: set[str], notes: list[str]) -> list[Statement]:
    """The statements of these lines. `known` has the canonical names that are surely variables."""
    if lines and written(lines[-1]).casefold().rstrip(".;") == "end":
        lines = lines[:-1]
    pieces = [piece for line in _with_keywords(lines, known) for piece in _split_line(line)]
    for piece in pieces:
        _take_remark(piece, known)
    return [statement for statement in _unwrapped(pieces, notes) if statement.tokens or statement.is_objective()]


def _with_keywords(lines: list[list[Token]], known: set[str]) -> list[list[Token]]:
    """Mark `st`, `and` and the like as keywords, unless the text uses them as variables."""
    keywords = vocabulary.OPENERS | vocabulary.SEPARATORS
    uses: dict[str, list[tuple[Token, str]]] = {}
    for line in lines:
        for at, token in enumerate(line):
            if token.word in keywords:
                uses.setdefault(token.word, []).append((token, line[at - 1].kind if at else ""))
    for word, places in uses.items():
        in_sum = any(before in ("+", "-", "*") or (before == "number" and not t.spaced) for t, before in places)
        if not in_sum and (word not in known or len(places) == 1 or word in vocabulary.SEPARATORS):
            for token, _ in places:
                token.kind = "subject" if word in vocabulary.OPENERS else "and"
    return lines


def _split_line(line: list[Token]) -> Iterator[Statement]:
    """A line that ends in a separator gives an empty last piece, so that nothing wraps on to it."""
    at, wraps = 0, True
    while True:
        label, at = _leading_label(line, at)
        end = _end_of_piece(line, at)
        tokens = line[at:end]
        while tokens and tokens[-1].kind in (".", "}") and not any(token.kind == "{" for token in tokens):
            tokens.pop()
        yield Statement(tokens, label, wraps)
        if end == len(line):
            return
        at, wraps = end + 1, False
        while at < len(line) and line[end].kind in ("subject", "and") and line[at].kind in (":", "{", "."):
            at += 1


def _end_of_piece(line: Tokens, start: int) -> int:
    depth = 0
    for at in range(start, len(line)):
        kind = line[at].kind
        depth += (kind in ("(", "[", "{")) - (kind in (")", "]", "}"))
        if kind == ";" or (depth <= 0 and kind in (",", "and", "subject")):
            return at
    return len(line)


def _leading_label(line: Tokens, start: int) -> tuple[Tokens, int]:
    """`wood:`, `(1)`, `2.` or `a)`, and where the statement goes on after it."""
    number, start = _row_number(line, start)
    for at in range(start, min(len(line), start + _LONGEST_LABEL)):
        if line[at].kind in ("relation", ";", "+", "subject"):
            break
        if line[at].kind == ":":
            label = line[start:at]
            states_something = any(sense_of(token) or sign_of(token) for token in label)
            if states_something and any(token.kind in (",", "and") for token in label):
                break
            return label or number, at + 1
    return number, start


def _row_number(line: Tokens, start: int) -> tuple[Tokens, int]:
    match = start < len(line) and _ROW_NUMBER.match(written(line[start : start + 8]))
    if not match:
        return (), start
    end = start + 1
    while len(written(line[start:end])) < len(match[0].rstrip()):
        end += 1
    if end == len(line) or line[end].kind in ("*", "/", "relation"):
        return (), start
    if match[1] and (line[end].kind == "+" or re.search(r"[-+] ?\([0-9.]+\) ?\w", written(line[end : end + 60]))):
        return (), start  # `(2) x + (3) y` brackets its coefficients
    return [token for token in line[start:end] if token.kind not in ("(", ")", "[", "]", ".")], end


def _take_remark(piece: Statement, known: set[str]) -> None:
    """Take `(board)` or `(1)` from the end of a row, where it is not a factor as in `x <= 2 (y + z)`."""
    tokens = piece.tokens
    start = _last_bracket(tokens)
    if not start or tokens[start - 1].kind in _OPEN_ENDS or sense_of(tokens[start - 1]):
        return
    inside = tokens[start + 1 : -1]
    names = [canonical_name(token.text) for token in inside if token.kind == "name"]
    if any(token.kind == "relation" for token in inside):
        return
    if len(inside) == 1 and (sense_of(inside[0]) or sign_of(inside[0])) and not piece.has("relation"):
        piece.tokens = [*tokens[:start], *inside]
        return
    if any(sign_of(token) not in (None, Sign.NON_NEGATIVE) for token in inside):
        raise inside[0].error(f"{cited(tokens[start:])} seems to give a sign; say it on a line of its own.")
    is_sum = any(token.kind in ("+", "*") for token in inside)
    if tokens[start - 1].kind != "name" and (is_sum or (names and known.issuperset(names))):
        if len(inside) > 1 or not tokens[start].spaced:
            return
        if not any(canonical_name(token.text) == names[0] for token in tokens[:start]):
            raise inside[0].error(f"{cited(tokens[start:])} could be a factor or a label; put * or # before it.")
    elif not tokens[start].spaced or is_sum or (not names and len(inside) != 1):
        return
    piece.tokens, piece.label = tokens[:start], [*piece.label] if _is_wordy(piece.label) else inside


def _is_wordy(label: Tokens) -> bool:
    return any(token.kind == "name" for token in label)


def _last_bracket(tokens: Tokens) -> int:
    """Where the bracket that ends the tokens opens; 0 if there is none."""
    depth = 0
    for at in reversed(range(len(tokens))):
        depth += (tokens[at].kind in (")", "]")) - (tokens[at].kind in ("(", "["))
        if depth <= 0:
            return at if tokens[at].kind in ("(", "[") and depth == 0 else 0
    return 0


def _unwrapped(pieces: list[Statement], notes: list[str]) -> list[Statement]:
    """Join the pieces of each statement that runs over several lines."""
    statements: list[Statement] = []
    is_objective = is_row = False
    for piece, after in zip(pieces, [*pieces[1:], Statement([])], strict=True):
        if statements and piece.wraps and _continues(statements[-1], piece, after, is_objective, is_row):
            last = statements[-1]
            if last.tokens and not is_objective and piece.tokens[0].kind == "-":
                notes.append(f"Line {piece.tokens[0].line} was read as going on from the line before.")
            last.tokens += piece.tokens
            last.label = last.label or piece.label
        else:
            statements.append(piece)
            is_objective = is_row = False
        is_objective = is_objective or piece.is_objective()
        is_row = not is_objective and (is_row or piece.has("relation"))
    return statements


def _continues(last: Statement, piece: Statement, after: Statement, is_objective: bool, is_row: bool) -> bool:
    if not piece.tokens:
        return False
    first = piece.tokens[0]
    if not last.tokens:
        return bool(last.label) and (is_objective or not piece.label)
    if last.tokens[-1].kind in _OPEN_ENDS or first.kind in ("relation", "arrow"):
        return not piece.label or piece.label[0].column > first.column
    if not is_objective:
        return not is_row and first.kind in ("+", "-") and not _shares_a_name(last.tokens[-200:], piece.tokens)
    if any(map(is_inequality, piece.tokens)) or piece.is_objective():
        return False
    if sense_of(last.tokens[-1]) and not last.has("relation") and len(last.tokens) < 4:
        return last.tokens[0].kind == "name" and not last.has("arrow") and not last.has("+")
    if first.kind not in ("+", "-") or piece.has("relation"):
        return False
    goes_on = after.wraps and after.has("relation") and after.tokens[0].kind in ("+", "-", "relation")
    if goes_on or (piece.tokens[-1].kind in _OPEN_ENDS and any(map(is_inequality, after.tokens))):
        raise first.error("this line could end the objective or start a row; put `subject to` between them.")
    return True


def _shares_a_name(left: Tokens, right: Tokens) -> bool:
    """Then the first line is more likely a row that lost its right-hand side."""
    names = {canonical_name(token.text) for token in left if token.kind == "name"}
    return any(token.kind == "name" and canonical_name(token.text) in names for token in right)
