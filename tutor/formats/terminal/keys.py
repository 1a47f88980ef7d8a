"""Fitting a plot's legend beside or below its picture."""

from rich.cells import cell_len, set_cell_size

from tutor.formats.legend import Entry, Sample
from tutor.formats.terminal.spans import Line, Span, width_of
from tutor.methods.board import Role

SAMPLES: dict[Sample, str] = {"region": "░", "apart": "╱", "level": "•", "best": "█", "outside": "×"}
_GAP = 2


def key_beside(entries: list[Entry], width: int, height: int) -> list[Line]:
    """A column of `height` lines, all of one width; nothing if the entries that matter do not fit."""
    items = [(entry, _item(entry)) for entry in entries]
    needed = [item for entry, item in items if not entry.minor]
    if len(needed) > height or width < 24 or any(width_of(item) + _GAP > width for item in needed):
        return []
    kept = [item for _, item in items if width_of(item) + _GAP <= width][:height]
    # The width does not follow the entries closely, so that the picture stays still from step to step.
    room = min(width, max([26, *(width_of(item) + _GAP for item in kept)]))
    return [_padded([Span(" " * _GAP), *item], room) for item in kept + [[]] * (height - len(kept))]


def key_below(entries: list[Entry], width: int, most: int, spare: int) -> list[Line]:
    """From one to `most` lines. Minor entries start a new line only while there are fewer than `spare`."""
    lines: list[Line] = [[]]
    for entry in entries:
        item = _item(entry)
        gap = [Span(" " * _GAP)] if lines[-1] else []
        if width_of([*lines[-1], *gap, *item]) <= width or not (lines[-1] or entry.minor):
            lines[-1] += gap + item
        elif len(lines) < (spare if entry.minor else most):
            lines.append(item)
        elif not entry.minor:
            lines[-1].append(Span(" …", Role.QUIET))
            break
    return [_padded(line, width) for line in lines]


def _item(entry: Entry) -> Line:
    if entry.sample == "here":
        letter, _, values = entry.text.partition("(")
        return [Span(f"[{letter.strip() or '●'}] ({values}", entry.role)]
    kind = entry.sample if entry.sample in ("region", "apart") else ""
    sample = SAMPLES.get(entry.sample, "") * (1 if entry.sample == "outside" else 2)
    role = entry.role | (Role.WRONG if entry.sample == "outside" else Role.PLAIN)
    return [*([Span(f"{sample} ", role, kind=kind)] if sample else []), Span(entry.text, entry.role)]


def _padded(line: Line, width: int) -> Line:
    """The line at exactly that width. One that is cut short ends in an ellipsis, so that no number is misread."""
    if width_of(line) <= width:
        return [*line, Span(" " * (width - width_of(line)))]
    kept: Line = []
    for span in line:
        kept.append(span._replace(text=set_cell_size(span.text, min(cell_len(span.text), width - 1 - width_of(kept)))))
    return [*kept, Span("…", Role.QUIET)]
