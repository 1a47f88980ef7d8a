"""`lptutor completion`: the script that teaches a shell to complete our commands."""

import click
from click.shell_completion import get_completion_class


@click.command("completion")
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def command(context: click.Context, shell: str) -> None:
    """Print a shell's completion script.

    It completes commands, options and the ids of the bank.

    \b
    Examples:
      eval "$(lptutor completion bash)"
      lptutor completion fish | source
    """
    completer = get_completion_class(shell)
    assert completer is not None, "click knows these three shells"
    click.echo(completer(context.find_root().command, {}, "lptutor", "_LPTUTOR_COMPLETE").source())
