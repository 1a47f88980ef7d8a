"""`lptutor solve`: print the worked solution."""

import json
from typing import Any

import click

from tutor.cli.options import lesson_from, lesson_options, notation_option


@click.command("solve")
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE...")
@lesson_options
@notation_option
@click.option("--no-steps", is_flag=True, help="Only the result.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
def command(sources: tuple[str, ...], notation: Any, no_steps: bool, form: str, **how: Any) -> None:
    """Print the worked solution."""
    from rich.console import Console

    from tutor.coaching.coach import Voice
    from tutor.coaching.frames import pages
    from tutor.coaching.session import Session
    from tutor.formats.json_report import report
    from tutor.formats.terminal.grids import Look
    from tutor.formats.terminal.printing import page_text

    console = Console()
    for source in sources:
        session = Session(lesson_from(source, **how))
        if form == "json":
            click.echo(json.dumps(report(session, not no_steps)))
            continue
        for page in pages(session, Voice(notation=notation or "bunday")):
            for text in page_text(page, Look(plain=True), console.width):
                console.print(text)
                console.print()
