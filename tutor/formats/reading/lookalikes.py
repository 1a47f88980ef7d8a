"""Typed text that parses, but probably not as its author meant. Each check refuses at the place."""

import re
from collections.abc import Collection

from tutor.formats.reading.names import canonical_name, numbering
from tutor.formats.reading.numbers import has_two_readings, two_readings
from tutor.formats.reading.quoting import quoted
from tutor.formats.reading.tokens import Token, Tokens, cited


def refuse_glued_products(places: dict[str, Token], declared: Collection[str]) -> None:
    """`xy` beside the variables x and y is their product, unless it was given a sign of its own."""
    for name, token in places.items():
        if name in declared or len(name) > 12:
            continue
        cuts = [(name[:at], name[at:]) for at in range(1, len(name))]
        short = [cut for cut in cuts if all(len(part) == 1 or numbering(part) for part in cut)]
        if any(left in places and right in places for left, right in short) or re.fullmatch(r"(x[0-9]+){2,}", name):
            raise token.error(
                f"{cited([token])} seems to multiply two variables, which is not linear; "
                f"if it is one variable, add the line {quoted(token.text + ' >= 0')}."
            )


def refuse_units(sums: list[Tokens], declared: Collection[str]) -> None:
    """In `x + y <= 40 hours`, a name that is used nowhere else is a unit rather than a variable."""
    units: dict[str, Token] = {}
    used = set(declared)
    for tokens in sums:
        unit = _unit(tokens)
        used.update(canonical_name(token.text) for token in tokens if token.kind == "name" and token is not unit)
        if unit:
            units.setdefault(canonical_name(unit.text), unit)
    for name, token in units.items():
        if name not in used and not numbering(name):
            raise token.error(
                f"{cited([token])} seems to be a unit or a remark, so put a # before it; "
                f"if it is a variable, add the line {quoted(token.text + ' >= 0')}."
            )


def _unit(tokens: Tokens) -> Token | None:
    """The one name on the right of a row, if it comes last and after a number."""
    start = max((at for at, token in enumerate(tokens) if token.kind == "relation"), default=len(tokens))
    right = [token for token in tokens[start + 1 :] if token.kind not in ("(", ")", "[", "]")]
    names = [token for token in right if token.kind == "name"]
    return names[0] if len(names) == 1 and len(right) > 1 and right[-1] is names[0] else None


def check_numbers(sums: list[Tokens], notes: list[str]) -> None:
    """Where commas mark the decimals, `1.700` may be 1700. Say how such marks and `2e1` were read."""
    numbers = [token for tokens in sums for token in tokens if token.kind == "number"]
    if comma := next((token for token in numbers if re.fullmatch("[0-9]+,[0-9]+", token.text)), None):
        notes.append(f"The comma in {comma.text[:20]} was read as a decimal point.")
        for token in numbers:
            if has_two_readings(token.text, "."):
                raise token.error(two_readings(token.text).cause)
    if power := next((token for token in numbers if "e" in token.text.lower()), None):
        notes.append(f"{power.text[:20]} was read as a number with a power of ten.")
