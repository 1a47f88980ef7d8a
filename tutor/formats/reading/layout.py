"""Which lines of a grid are its title, its header and its body, and whether its rows have labels."""

import re
from collections import Counter
from dataclasses import dataclass

from tutor.errors import InputError
from tutor.formats.reading.cells import Grid, Line, is_bar, is_number, is_value
from tutor.formats.reading.quoting import quoted
from tutor.formats.reading.table_words import is_corner_word, is_title, margin_of
from tutor.words import counted


@dataclass
class Layout:
    """`body` holds values only. `row_labels` has an entry, perhaps empty, for each of its lines."""

    heading: list[Line]
    header: Line | None
    column_labels: list[str]
    row_labels: list[str]
    body: list[Line]
    width: int


def lay_out(grid: Grid) -> Layout:
    """Tell the labels from the values, or refuse where a line of numbers could be either."""
    start = next((at for at in range(len(grid.lines)) if _starts_body(grid, at)), None)
    if start is None:
        raise InputError("no table was found: it needs rows of numbers, with a cost in each cell.")
    heading, body = grid.lines[:start], grid.lines[start:]
    for line in body:
        if not any(map(is_value, line.cells)) and not margin_of(line.cells[0]):
            raise line.error(f"{quoted(' '.join(line.cells))} has no costs; if it is a remark, start it with #.")
    header = heading.pop() if heading and _is_header(heading[-1], body, grid.separator) else None
    _drop_empty_columns([header, *body] if header else body)
    if header is None and len(body) > 1 and _is_numbered_header(body[0], body[1:]):
        header = body.pop(0)
    labelled = _has_row_labels(header, body)
    labels = [line.cells[0] if labelled else "" for line in body]
    values = [Line(line.number, line.cells[labelled:]) for line in body]
    if labelled and grid.separator == " " and len(body) > 1 and is_number(labels[-1]) and not is_number(labels[0]):
        labels[-1], values[-1] = "", body[-1]  # an unlabelled demand row
    width = _width(header, labelled, values)
    return Layout(heading, header, _column_labels(header, width, labelled), labels, values, width)


def alike(label: str, others: list[str]) -> bool:
    """Whether the label belongs with the others, as `P3` does with `P1` and `P2`, or `C` with `A` and `B`."""
    return bool(label and others) and all(_pattern(other) == _pattern(label) for other in others)


def _pattern(label: str) -> str:
    return re.sub(r"[0-9]+|\b(?:[^\W\d]|[IVX]+)\b", "#", label)


def _starts_body(grid: Grid, at: int) -> bool:
    cells = [cell for cell in grid.lines[at].cells if cell]
    numbers = sum(map(is_number, cells))
    if not numbers:
        return _is_barred_row(grid, at)
    below = grid.lines[at + 1].cells if at + 1 < len(grid.lines) else []
    if is_value(cells[0]) or not below:
        return True
    words = sum(cell.strip(".,:()").isalpha() and not is_bar(cell) for cell in cells)
    if grid.separator == " " and words > 1 and words >= numbers:
        return False  # `Costs for 3 plants`
    unlike_below = is_title(cells[0]) or is_number(below[0]) or not any(map(is_number, below))
    return not (numbers == 1 and unlike_below and len(below) > 2 and not all(map(is_bar, below[1:])))


def _is_barred_row(grid: Grid, at: int) -> bool:
    """`A,-,-` and `A,M,M` are barred rows; `,M,X` is a header."""
    first, *bars = grid.lines[at].cells
    if not first or not all(map(is_bar, bars)) or not (bars or is_bar(first)):
        return False
    under_header = at > 0 and len(grid.lines[at - 1].cells) >= max(len(bars), 2)
    return under_header or len(set(bars)) < len(bars) or not all(map(str.isalpha, bars or [first]))


def _is_header(line: Line, body: list[Line], separator: str) -> bool:
    """The line above the body is a title if it has too few cells to be the labels."""
    filled = sum(map(bool, line.cells))
    width = max(sum(map(bool, row.cells)) for row in body[:3])
    if any(map(margin_of, line.cells[1:])):
        return True
    if separator == " ":
        return filled - width in (-1, 0) and not is_title(line.cells[0]) and (filled > 1 or width < 2)
    if filled == 1:
        return width <= 2 and not line.cells[0]
    return (filled >= width - 1 and not (is_title(line.cells[0]) and filled == 2)) or filled > 2


def _drop_empty_columns(lines: list[Line]) -> None:
    used = {at for line in lines for at, cell in enumerate(line.cells) if cell}
    for line in lines:
        line.cells = [cell for at, cell in enumerate(line.cells) if at in used]


def _counts_off(cells: list[str]) -> bool:
    return any(cells == [str(number) for number in range(first, first + len(cells))] for first in (0, 1))


def _is_numbered_header(first: Line, rest: list[Line]) -> bool:
    """Whether a first line with numbers in it, such as `Worker,1,2,3`, labels the columns."""
    corner, labels = first.cells[0], first.cells[1:]
    sides = [line.cells[0] for line in rest]
    worded = not any(map(is_number, sides))
    if any(map(margin_of, labels)) and not margin_of(corner):
        return True
    if not corner:
        return worded or _counts_off(labels)
    if is_number(corner):
        return len(first.cells) == len(rest[0].cells) - 1 and (
            worded or (_counts_off(first.cells) and _counts_off(sides))
        )
    if is_corner_word(corner):
        return True
    if is_bar(corner) or not _counts_off(labels) or len(labels) < 2 or alike(corner, sides[:1]):
        return False
    if not worded or (len(rest) > 1 and alike(sides[0], sides[1:2])):
        return True
    if len(labels) == len(rest) + 1:
        return False
    raise first.error(
        f"{quoted(' '.join(first.cells))} could be column labels or costs; "
        "empty its first cell if they are labels, or else add a line of labels above."
    )


def _has_row_labels(header: Line | None, body: list[Line]) -> bool:
    sides = [line.cells[0] for line in body]
    if header and not header.cells[0]:
        return True
    upper = (
        sides[:-1] if len(sides) > 1 and (not sides[-1] or margin_of(sides[-1]) or not is_value(sides[0])) else sides
    )
    words = [side for side in upper if not is_value(side)]
    if header and len(header.cells) == len(body[0].cells) - 1:
        return bool(words) or _counts_off(upper) or not any(map(is_number, upper))
    if words and any(map(is_number, upper)) and not (header and is_corner_word(header.cells[0])):
        odd = words[0] if 2 * len(words) <= len(upper) else next(filter(is_number, upper))
        raise body[sides.index(odd)].error(
            f"this row starts with {quoted(odd) if odd else 'an empty cell'}, unlike the others; "
            "give every row a label, or none."
        )
    if words or upper is not sides:
        return True
    return header is not None and _labels_are_numbers(header, sides)


def _labels_are_numbers(header: Line, sides: list[str]) -> bool:
    """Under `Worker,A,B`, a first column of 1, 2, 3 is labels; under `A,B,C` it is costs."""
    corner = header.cells[0]
    if alike(corner, header.cells[1:2]):
        return False
    stands_out = is_corner_word(corner) or (len(header.cells) > 2 and alike(header.cells[1], header.cells[2:3]))
    counts = _counts_off(sides) and len(sides) > 1
    if stands_out == counts or not any(map(is_number, sides)):
        return stands_out
    raise header.error(
        f"the numbers under {quoted(corner)} could be labels or costs; "
        "empty that cell if they are labels, or else add a column of labels."
    )


def _width(header: Line | None, labelled: bool, body: list[Line]) -> int:
    """The commonest number of values in a row; the header settles a tie."""
    lengths = Counter(len(line.cells) for line in body[:-1] or body)
    announced = len(header.cells) - labelled if header else -1
    return announced if announced in lengths else max(lengths, key=lambda length: (lengths[length], length))


def _column_labels(header: Line | None, width: int, labelled: bool) -> list[str]:
    if header is None:
        return [""] * width
    labels = header.cells
    if labelled and (len(labels) > width or not labels[0] or is_corner_word(labels[0])):
        labels = labels[1:]
    if len(labels) not in (width, width - 1):
        raise header.error(
            f"this line has {counted(len(labels), 'label')}, but the rows have {counted(width, 'value')}."
        )
    return labels + [""] * (width - len(labels))
