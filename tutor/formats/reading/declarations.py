"""Statements about several variables at once: `x1, x2 >= 0`, `x_j >= 0 (j = 1..3)`, `y free`."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from tutor.formats.reading import vocabulary
from tutor.formats.reading.names import canonical_name, numbering
from tutor.formats.reading.statements import Statement
from tutor.formats.reading.tokens import Token, Tokens, cited, written
from tutor.formats.reading.vocabulary import sign_of
from tutor.problems.linear import Sign

_GENERAL_NAME = re.compile(r"([^\W\d_])(?:_?(?:[ijk]|ij|i_j))?")
_ANY_INDEX = re.compile(r"([^\W\d_])_?(?:[ijk]|ij|i_j)")
_INDEX_RANGE = re.compile(
    r"[ ,;(]*(?:(?:for all|for each|for every|for|∀|where) ?)?"
    r"(?:[ijk] ?(?:=|∈|in) ?\{?(?P<list>[0-9](?:[0-9, .…]|to)*[nm]?)\}?|(?<=[ ∀])[ijk](?: ?, ?[ijk])?)[ ).;]*"
)
_WHOLE_SET = re.compile(r"(?:∈|\bin) ?(?:[ZN]\b|\{ ?0 ?[,;] ?1 ?\})|= ?0 or 1")


@dataclass
class Declaration:
    """These names have this sign."""

    names: Tokens
    sign: Sign


def refuse_integers(lines: list[list[Token]], known: set[str]) -> None:
    """Whole-number variables are refused, in any wording, rather than relaxed."""
    for line in lines:
        for at, token in enumerate(line):
            beside = [other.kind for other in line[max(at - 1, 0) : at + 2]]
            as_keyword = token.word not in known or not {"+", "relation", "*"}.intersection(beside)
            declares = token.word not in known and (at == 0 or _ends_or_starts(line, at))
            if (vocabulary.WHOLE.fullmatch(token.word) and as_keyword) or (
                token.word in vocabulary.WHOLE_IN_DECLARATIONS and declares and _declares(line, at, known)
            ):
                raise token.error(_no_integers([token]))
            if token.word in vocabulary.OTHER_DECLARATIONS and declares and _declares(line, at, known):
                if at == 0 or line[at - 1].kind == ";":
                    raise token.error(
                        f"{cited([token])} declares semi-continuous or SOS variables, which are not linear."
                    )
        if any(t.kind == "∈" or t.word in ("in", "or") for t in line) and _WHOLE_SET.search(written(line)):
            raise line[0].error(_no_integers(line))


def _no_integers(tokens: Tokens) -> str:
    return f"{cited(tokens)} asks for integer variables, which are not supported; remove it to allow fractions."


def _ends_or_starts(line: Tokens, at: int) -> bool:
    ends = at + 1 == len(line) or line[at + 1].kind in (";", ".", ")") or line[at + 1].word == "numbers"
    return ends or line[at - 1].kind in (";", ",", "@")


def _declares(line: Tokens, at: int, known: set[str]) -> bool:
    """`int x` does; a row called `bin:` and a title that starts with `General` do not."""
    nearby = line[max(at - 12, 0) : at + 12]
    if len(line) > at + 1 and any(token.kind == ":" for token in line[at : at + 4]):
        return not any(token.kind == "relation" for token in line[at : at + 200])
    return len(line) == 1 or any(canonical_name(token.text) in known for token in nearby)


def without_index_ranges(lines: list[list[Token]], known: set[str]) -> list[list[Token]]:
    """Spell out `x_j >= 0, j = 1..3` as `x1, x2, x3 >= 0`; with no range, the general name stays."""
    return [_spelled_out(line, known) if len(line) < 80 else line for line in lines]


def _spelled_out(line: list[Token], known: set[str]) -> list[Token]:
    general = [at for at, token in enumerate(line) if _ANY_INDEX.fullmatch(canonical_name(token.word))]
    if not general:
        return line
    for cut in range(general[-1] + 2, len(line)):
        if match := _INDEX_RANGE.fullmatch(" " + written(line[cut:])):
            if line[cut - 1].kind not in ("number", "name"):
                break
            if not match["list"]:
                return line[:cut]
            name = line[general[-1]]
            members = _members(name, match["list"], known)
            return [*line[: general[-1]], *members, *line[general[-1] + 1 : cut]] if members else line
    return line


def _members(name: Token, indices: str, known: set[str]) -> list[Token]:
    """`x1 , x2 , x3` for the name `x_j` and the indices `1, ..., 3`."""
    numbers = [int(number[:9]) for number in re.findall("[0-9]+", indices)]
    letter = canonical_name(name.text)[0]
    family = _family(letter, known)
    if re.search(r"\.\.|…|to|[nm]", indices):
        last = 10**9 if indices[-1] in "nm" else numbers[-1]
        numbers = [number for number in family if numbers[0] <= number <= last]
    parts = [part for number in numbers for part in (("name", f"{letter}{number}"), (",", ","))]
    return [Token(kind, text, name.line, name.column, True) for kind, text in parts[:-1]] if family else []


def _family(letter: str, names: Collection[str]) -> list[int]:
    numbered = (numbering(name) for name in names)
    return sorted(place[1][0] for place in numbered if place and place[0] == letter and len(place[1]) == 1)


def read_declaration(statement: Statement) -> Declaration | None:
    """`y free`, `free y`, `y is unrestricted in sign` or `y ∈ R`; None for anything else."""
    tokens = [*statement.tokens]
    if not statement.has("relation"):
        tokens += [token for token in statement.label if sign_of(token)]
    if re.search(r"(?:∈|\bin) ?R$", written(tokens[-2:])):
        return Declaration(tokens[:-2], Sign.FREE) if is_list(tokens[:-2]) else None
    words = [token for token in tokens if sign_of(token)]
    signs = {sign_of(token) for token in words} if len(words) < 4 else set()
    if len(signs) != 1 or (sign := signs.pop()) is None:
        return None
    names = [t for t in tokens if t not in words and t.word not in vocabulary.FILLERS and t.text not in "-=@()"]
    if sum(token.text in "-=" for token in tokens) > 1 or not is_list(names):
        return None
    return Declaration(names, sign)


def is_list(tokens: Tokens) -> bool:
    """Whether the tokens are only names, or the dots that stand for more."""
    return bool(tokens) and all(token.kind in ("name", "dots") for token in tokens)


def stands_for(token: Token, variables: Collection[str]) -> list[str]:
    """The variables that `all`, `x` or `x_j` means, where it is not itself a variable."""
    name = canonical_name(token.text)
    if name in variables:
        return []
    if name in vocabulary.EVERY:
        return list(variables)
    if not (match := _GENERAL_NAME.fullmatch(name)):
        return []
    return [other for other in variables if (numbering(other) or ("",))[0] == match[1]]


def listed_names(tokens: Tokens, variables: Collection[str]) -> list[tuple[str, Token]]:
    """The canonical names that a list means, each with the token that brought it in."""
    names: dict[str, Token] = {}
    for at, token in enumerate(tokens):
        if token.kind == "dots":
            found = _between(tokens[max(at - 1, 0) : at + 2], token, variables)
        elif token.word in vocabulary.FILLERS and token.word not in variables:
            found = []
        elif at and tokens[at - 1].kind == "dots" and not numbering(token.text):
            found = []  # the `xn` of `x1, ..., xn`
        else:
            found = stands_for(token, variables) or [canonical_name(token.text)]
        names |= dict.fromkeys(found, token)
    return list(names.items())


def _between(three: Tokens, dots: Token, variables: Collection[str]) -> list[str]:
    first = numbering(three[0].text)
    open_end = first and re.fullmatch(f"{first[0]}_?[nm]", canonical_name(three[-1].text))
    last = (first[0], (10**9,)) if first and open_end else numbering(three[-1].text)
    if not first or not last or first[0] != last[0] or first >= last:
        raise dots.error(f"{cited([dots])} needs numbered names on both sides, as in `x1, ..., x4`.")
    return [name for name in variables if first <= (numbering(name) or ("", ())) <= last]
