"""The middle of a lesson's screen: it shares out the room between board, words, graph and history."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from tutor.formats.terminal.grids import Look
from tutor.methods.board import Board
from tutor.methods.plot import Plot
from tutor.tui.board_view import BoardView
from tutor.tui.canvas import GraphView
from tutor.tui.lesson.history import HistoryView, Stop
from tutor.tui.words import Words

_LEAST_GRAPH, _MOST_GRAPH, _HISTORY_WIDTH, _WIDE = 38, 72, 40, 110
_WORDS_HEIGHT = 4


@dataclass(frozen=True)
class Scene:
    """All that the stage shows. The extras are made only if there is room for them."""

    board: Board = field(default_factory=lambda: Board(()))
    look: Look = field(default_factory=Look)
    words: tuple[Text, ...] = ()
    plot: Plot | None = None
    graph_wanted: bool = False
    previous: Callable[[], Board | None] | None = None
    history: Callable[[], list[Stop]] | None = None


class Stage(Horizontal):
    """On a small screen: the board or the graph, over the words. A large one adds the rest."""

    DEFAULT_CSS = """
    Stage { height: 1fr; }
    Stage #main { width: 1fr; }
    Stage #top { height: 1; }
    Stage #board, Stage #graph { height: 100%; width: 1fr; }
    Stage #previous { height: 1fr; }
    Stage #side { border-left: solid $panel; }
    Stage #side-graph { height: 1fr; }
    """

    def __init__(self, roomy: bool = False) -> None:
        super().__init__()
        self.roomy, self.scene = roomy, Scene()
        self.board, self.previous = BoardView("board", centred=roomy), BoardView("previous")
        self.graph, self.side_graph = GraphView(id="graph"), GraphView(id="side-graph")
        self.words, self.history = Words(), HistoryView()
        self._top = Horizontal(self.board, self.graph, id="top")
        self._side = Vertical(self.side_graph, self.history, id="side")

    def compose(self) -> ComposeResult:
        yield Vertical(self._top, self.words, self.previous, id="main")
        yield self._side

    def show(self, scene: Scene, width: int, height: int) -> None:
        """Put on a scene, in this much room."""
        self.scene = scene
        self.board.show(scene.board, scene.look)
        side = self._side_width(width)
        self._arrange_side(side, height)
        self._arrange_main(width - side, height)

    def _side_width(self, width: int) -> int:
        scene = self.scene
        if width < _WIDE or scene.board.plot or scene.graph_wanted:
            return 0
        wanted = min(max(width * 2 // 5, _LEAST_GRAPH), _MOST_GRAPH) if scene.plot else _HISTORY_WIDTH
        if not scene.plot and not scene.history:
            return 0
        return wanted if self.board.fits(width - wanted) else 0

    def _arrange_side(self, width: int, height: int) -> None:
        scene = self.scene
        self._side.display = bool(width)
        if not width:
            return
        self._side.styles.width = width
        self.side_graph.display = scene.plot is not None
        self.side_graph.show(scene.plot, scene.look.numbers)
        self.history.display = scene.history is not None and (scene.plot is None or height >= 28)
        self.history.styles.height = height // 4 if scene.plot else height
        if scene.history and self.history.display:
            self.history.show(scene.history())

    def _arrange_main(self, width: int, height: int) -> None:
        scene = self.scene
        drawn = scene.plot if scene.board.plot or scene.graph_wanted else None
        self.graph.display = drawn is not None
        self.board.display = drawn is None or bool(scene.board.plot and scene.board.panels and not scene.graph_wanted)
        self.graph.show(drawn, scene.look.numbers)
        board_width = min(self.board.needs(width // 2)[0], width // 2) if drawn and self.board.display else width
        self.board.styles.width = board_width
        lines = self.words.show(scene.words, width)
        least = min(max(lines, _WORDS_HEIGHT if drawn or self.roomy else 1), max(height // 2, 1))
        if self.roomy and not drawn and self.board.needs(width)[1] > height - least:
            self.board.show(scene.board, replace(scene.look, airy=False))
        natural = height if drawn or self.roomy else self.board.needs(width)[1]
        top = max(min(natural, height - least), 2)
        self._top.styles.height = top
        self.words.fit(max(height - top - self._place_previous(width, height - top - max(lines + 1, 6)), 1))

    def _place_previous(self, width: int, room: int) -> int:
        """Show the table before this one if all of it fits, and say how much room it has."""
        board = self.scene.previous() if self.scene.previous and room >= 8 and self.screen.size.height > 30 else None
        if board and (board is not self.previous.board or self.scene.look != self.previous.look):
            self.previous.show(board, self.scene.look)
        height = self.previous.needs(width)[1] if board else 0
        self.previous.display = 0 < height <= room
        return height if self.previous.display else 0
