"""Small windows over a screen: a menu, a question, the help."""

from collections.abc import Sequence
from typing import ClassVar, TypeVar

from rich.table import Table
from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical, VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Input, OptionList, Static

from tutor.tui.keys import Key
from tutor.words import harmless

ResultT = TypeVar("ResultT")


class Dialog(ModalScreen[ResultT]):
    """A box in the middle. Esc closes it with `None`."""

    DEFAULT_CSS = """
    Dialog { align: center middle; }
    Dialog > .box {
        width: 76; max-width: 100%; height: auto; max-height: 100%;
        padding: 0 1; border: round $primary; background: $surface;
    }
    Dialog OptionList, Dialog OptionList:focus { border: none; padding: 0; height: auto; max-height: 100vh; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [("escape", "close"), ("q", "close")]

    def titled(self, box: Vertical | VerticalScroll, title: str, keys: str) -> Vertical | VerticalScroll:
        """The box, with its title above and its keys below."""
        box.add_class("box")
        box.border_title, box.border_subtitle = Text(harmless(title)), Text(keys)
        return box

    def close(self, result: ResultT | None = None) -> None:
        """Close once, however fast the keys come."""
        if self.is_active:
            self.dismiss(result)

    def action_close(self) -> None:
        self.close()


class Menu(Dialog[int]):
    """Choose one line; the result is its number."""

    def __init__(self, title: str, lines: Sequence[str], chosen: int = 0) -> None:
        super().__init__()
        self._heading, self._lines, self._chosen = title, lines, chosen

    def compose(self) -> ComposeResult:
        with self.titled(Vertical(), self._heading, "↑↓ move  Enter choose  Esc close"):
            yield OptionList(*(Text(harmless(line), no_wrap=True, overflow="ellipsis") for line in self._lines))

    def on_mount(self) -> None:
        self.query_one(OptionList).highlighted = self._chosen

    def on_resize(self, event: events.Resize) -> None:
        self.query_one(OptionList).styles.max_height = max(event.size.height - 2, 1)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.close(event.option_index)


class Question(Dialog[str]):
    """Ask for a line of text."""

    def __init__(self, title: str, words: str, value: str = "") -> None:
        super().__init__()
        self._heading, self._words, self._value = title, words, value

    def compose(self) -> ComposeResult:
        with self.titled(VerticalScroll(can_focus=False), self._heading, "Enter go on  Esc close"):
            yield Static(Text(harmless(self._words, "\n")))
            yield Input(harmless(self._value), select_on_focus=False)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.close(event.value.strip())


class Help(Dialog[None]):
    """A screen's keys, then its guide."""

    BINDINGS: ClassVar[list[BindingType]] = [("question_mark", "close"), ("f1", "close")]

    def __init__(self, keys: Sequence[Key], guide: str) -> None:
        super().__init__()
        self._keys, self._guide = keys, guide

    def compose(self) -> ComposeResult:
        table = Table.grid(padding=(0, 2))
        for key in self._keys:
            if key.help:
                table.add_row(Text(", ".join(key.names()), "bold"), Text(key.help))
        with self.titled(VerticalScroll(), "Help", "↑↓ PgDn scroll  Esc close"):
            yield Static(table)
            yield Static(Text(f"\n{self._guide}"))
