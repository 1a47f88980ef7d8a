"""Reading one `[[question]]` section of an exercise file."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from tutor.course.fields import Fields
from tutor.course.questions.argument import Argument
from tutor.course.questions.question import Question
from tutor.course.questions.solving import Solve
from tutor.formats.reading.problem import read_problem
from tutor.problems.tables import Problem


@dataclass(frozen=True)
class Context:
    """The exercise's own problem, and a way to find another exercise's."""

    problem: Problem | None
    problem_of: Callable[[str], Problem]


def read_stated_problem(text: str) -> Problem:
    """An author's problem. What the reader assumed is the author's business, so its notes are dropped."""
    return replace(read_problem(text), notes=())


def read_question(fields: Fields, context: Context) -> Question:
    """The question that a section states."""
    kind = fields.text("kind")
    common: dict[str, Any] = {
        "name": fields.text("name", kind),
        "prompt": fields.prose("prompt"),
        "hints": fields.texts("hints"),
        "remark": fields.prose("remark", ""),
    }
    if kind == "argument":
        return Argument(**common, argument=fields.prose("argument"))
    assert context.problem
    return Solve(**common, problem=context.problem)
