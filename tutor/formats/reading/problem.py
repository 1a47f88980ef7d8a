"""Any problem from text or a file, in whichever format it is."""

import re
from dataclasses import replace
from pathlib import Path

from tutor.errors import InputError
from tutor.formats.reading.cells import split_cells
from tutor.formats.reading.files import decode, plain_lines, read_bytes, source_name
from tutor.formats.reading.tables import read_table
from tutor.formats.reading.typed import read_typed
from tutor.problems.tables import Problem


def read_file(path: str | Path, *, maximize: bool = False) -> Problem:
    """The problem in a file, or on standard input for `-`."""
    source = source_name(path)
    text, code_page = decode(read_bytes(path), source)
    problem = read_problem(text, source, maximize=maximize)
    if code_page:
        return replace(problem, notes=(*problem.notes, f"The file was read as {code_page} text."))
    return problem


def read_problem(text: str, source: str = "", *, maximize: bool = False) -> Problem:
    """The problem that the text states."""
    text = plain_lines(text)
    try:
        if re.search(r"[<>=≤≥]", text):
            return read_typed(text)
        return read_table(split_cells(text), maximize)
    except InputError as error:
        raise error.within(source) from None
