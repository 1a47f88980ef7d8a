"""`lptutor bank`: read one exercise in full, or check a folder of them."""

from pathlib import Path

import click

from tutor.course import catalogue
from tutor.errors import TutorError
from tutor.words import counted, harmless


@click.group("bank")
def command() -> None:
    """Print an exercise, or check exercise files."""


@command.command("check")
@click.argument("folder", required=False, type=click.Path(exists=True, path_type=Path))
@click.pass_context
def check(context: click.Context, folder: Path | None) -> None:
    """Solve and validate every exercise in FOLDER, or in the whole bank.

    FOLDER may also be one file. Exits 1 if anything needs mending.

    \b
    Examples:
      lptutor bank check
      lptutor bank check my-exercises
    """
    from tutor.course.audit import audit

    if folder is None:
        paths, left_out = [entry.path for entry in catalogue.entries()], catalogue.faults()
    else:
        paths, left_out = catalogue.exercise_files(folder) if folder.is_dir() else [folder], []
    if not paths:
        raise TutorError(f"{folder}: there are no exercises here; their names end in .toml.")
    faults = [*left_out, *audit(paths)]
    for fault in faults:
        click.echo(harmless(fault))
    click.echo(
        f"{counted(len(paths), 'exercise')} checked: {counted(len(faults), 'fault') if faults else 'all sound'}."
    )
    context.exit(1 if faults else 0)


@command.command("show")
@click.argument("source", metavar="ID")
def show(source: str) -> None:
    """Print an exercise and its questions, without the answers.

    \b
    Example:
      lptutor bank show 3.8a
    """
    from rich.console import Console
    from rich.padding import Padding
    from rich.text import Text

    from tutor.course.sources import open_exercise
    from tutor.formats.terminal.grids import Look
    from tutor.formats.terminal.printing import board_text
    from tutor.methods.board import Board
    from tutor.methods.statement import statement

    exercise, console = open_exercise(source), Console()

    def say(text: str, style: str = "", indent: int = 0, gap: int = 1) -> None:
        console.print(Padding(Text(harmless(text, "\n"), style), (0, 0, gap, indent), expand=False))

    def draw(board: Board) -> None:
        console.print(board_text(board, Look(plain=True), console.width), end="\n\n")

    say(f"{exercise.id}  {exercise.title}", "bold")
    if exercise.statement:
        say(exercise.statement)
    if exercise.table:
        draw(Board((exercise.table,)))
    if exercise.lesson and not exercise.hides_model:
        draw(Board((statement(exercise.lesson.problem),)))
    for note in exercise.notes:
        say(f"Note: {note}", "italic")
    for question in exercise.questions:
        say(f"--part {question.name}" + " (self-assessed)" * question.self_assessed, "bold", gap=0)
        say(f"{question.prompt}\nAnswer: {question.example}", indent=2)
        if runs := question.experiment():
            draw(runs)
