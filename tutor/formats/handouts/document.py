"""What a handout says, as blocks that every format knows how to write."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from tutor.coaching.coach import Voice
from tutor.coaching.conclusion import conclusion
from tutor.coaching.frames import Frame, pages
from tutor.coaching.session import Session
from tutor.coaching.trail import plot_for
from tutor.formats.handouts.worksheet import conditions, worksheets
from tutor.methods.board import Board
from tutor.methods.plot import Illustrated
from tutor.methods.statement import statement
from tutor.problems.tables import Problem
from tutor.words import harmless

Kind = Literal["title", "heading", "text", "note", "result"]


class Words(NamedTuple):
    """One paragraph, on one line and safe to print."""

    kind: Kind
    text: str


Block = Words | Board


def document(
    sessions: Iterable[Session],
    voice: Voice,
    *,
    blank: bool = False,
    steps: bool = True,
    graphs: bool = False,
    stated: Problem | None = None,
) -> Iterator[Block]:
    """The blocks, made as they are asked for. `graphs` adds a picture of the path that a method took.

    A problem that is worked twice running is stated once, and not at all if it has just been `stated`.
    """
    for session in sessions:
        lesson, cursor = session.lesson, session.node
        again, stated = lesson.problem is stated, lesson.problem
        # The title of a stored exercise, like its story and its notes, may tell how it ends.
        title = "Worksheet" if blank and lesson.story else lesson.title
        yield Words("title", harmless(" · ".join(filter(None, (title, session.method.title)))))
        session.go_to(cursor)
        try:
            if blank:
                yield from _worksheet(session, voice, again, steps)
            elif steps:
                yield from _solution(session, voice, again, graphs)
            else:
                yield _result(session, voice)
        finally:
            session.node = cursor


def page_blocks(page: Frame, graph: Board | None = None) -> Iterator[Block]:
    """A page's heading, its board and its words."""
    yield Words("heading", harmless(page.caption[:1].upper() + page.caption[1:]))
    yield page.board
    yield from (Words("text", harmless(line)) for line in page.text.split("\n") if line.strip())
    yield from _notes(page.notes)
    if graph:
        yield graph
    if page.result:
        yield Words("result", harmless(page.result))


def _notes(notes: Iterable[str]) -> Iterator[Words]:
    return (Words("note", f"Note: {harmless(note)}") for note in notes)


def _solution(session: Session, voice: Voice, again: bool, graphs: bool) -> Iterator[Block]:
    for page in pages(session, voice):
        if again and page.node is session.root:
            continue
        last = page.node is session.node and session.state.ended
        wanted = graphs or isinstance(session.state, Illustrated)
        plot = plot_for(session) if wanted and last and not page.board.plot else None
        yield from page_blocks(page, Board((), plot) if plot else None)


def _result(session: Session, voice: Voice) -> Words:
    session.to_end()
    found = session.answer()
    return Words("result", harmless(conclusion(*found, voice.numbers)) if found else "This branch ends with no result.")


def _worksheet(session: Session, voice: Voice, again: bool, steps: bool) -> Iterator[Block]:
    problem = session.lesson.problem
    if not again:
        yield Words("heading", "The problem")
        yield Board((statement(problem),))
        yield from _notes(problem.notes)
        yield from (Words("text", harmless(line)) for line in conditions(session.lesson, voice.numbers))
    if steps:
        for number, board in enumerate(worksheets(problem, pages(session, voice)), 1):
            yield Words("heading", f"Step {number}")
            yield board
    if not again:
        yield Words("result", f"Answer: {'_' * 40}")
