"""Turning a SOURCE, which is a file, `-` or an id of the bank, into a lesson."""

from pathlib import Path

from tutor.coaching.session import Lesson
from tutor.formats.reading.problem import read_file
from tutor.words import harmless


def open_lesson(source: str, *, maximize: bool = False) -> Lesson:
    """The lesson as its author set it, or a file's problem under the usual method."""
    problem = read_file(source, maximize=maximize)
    return Lesson(problem, title=problem.title or harmless(Path(source).name))
