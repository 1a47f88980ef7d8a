"""The middle of a lesson's screen: it shares out the room between board, words, graph and history."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from tutor.formats.terminal.grids import Look
from tutor.methods.board import Board, Grid
from tutor.methods.plot import Plot
from tutor.tui.board_view import BoardView
from tutor.tui.canvas import GraphView
from tutor.tui.lesson.history import HistoryView, Stop
from tutor.tui.words import Words

_LEAST_GRAPH, _MOST_GRAPH, _HISTORY_WIDTH, _WIDE = 32, 72, 40, 110
_WORDS_HEIGHT, _LEAST_PANEL = 4, 32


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
    Stage #side { border-left: solid $panel; }
    Stage HistoryView { height: 1fr; }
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
        self._side.styles.align_vertical = "middle" if self.roomy else "top"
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
        if width < _WIDE or scene.board.plot or scene.graph_wanted or not (scene.plot or scene.history):
            return 0
        wanted = min(max(width * 2 // 5, _LEAST_GRAPH), _MOST_GRAPH) if scene.plot else _HISTORY_WIDTH
        return wanted if self.board.fits(width - wanted) else 0

    def _arrange_side(self, width: int, height: int) -> None:
        scene = self.scene
        self._side.display = bool(width)
        if not width:
            return
        self._side.styles.width = width
        graph = min(height, width // 2 + 2) if scene.plot else 0
        self.side_graph.display, self.side_graph.styles.height = bool(graph), graph
        self.side_graph.show(scene.plot, scene.look.numbers)
        self.history.display = scene.history is not None and height - graph >= 5
        if scene.history and self.history.display:
            self.history.show(scene.history())

    def _arrange_main(self, width: int, height: int) -> None:
        drawn = self._place_graph(width)
        lines = self.words.show(self.scene.words, width)
        least = min(max(lines, _WORDS_HEIGHT if drawn or self.roomy else 1), max(height // 2, 1))
        top = max(height - least if drawn or self.roomy else min(self._board_height(width, height), height - least), 2)
        if self.roomy and self.board.needs(width)[1] > top:
            self.board.show(self.scene.board, replace(self.scene.look, airy=False))
        self._top.styles.height = top
        words = max(lines + 1, _WORDS_HEIGHT + 2 * (height > 30))
        self.words.fit(words if self._place_previous(width, height - top - words) else max(height - top, 1))

    def _place_graph(self, width: int) -> bool:
        """A board's own plot stands beside it if both fit; any plot stands alone when it is asked for."""
        scene = self.scene
        alone = scene.graph_wanted or not scene.board.panels
        beside = not alone and scene.board.plot is not None and self.board.fits(width - _LEAST_GRAPH)
        self.graph.display = scene.plot is not None and (alone or beside)
        self.board.display = beside or not self.graph.display
        # A least width keeps the picture from shifting as the panel beside it changes.
        panel = min(max(self.board.needs(width - _LEAST_GRAPH)[0], _LEAST_PANEL), width - _LEAST_GRAPH) if beside else 0
        self.board.styles.width = panel or width
        self.graph.show(scene.plot if self.graph.display else None, scene.look.numbers)
        return self.graph.display

    def _board_height(self, width: int, height: int) -> int:
        """Spare lines go to ruling an array's rows, or else to a margin."""
        scene, natural = self.scene, self.board.needs(width)[1]
        rules = sum(panel.height - 4 for panel in scene.board.panels if isinstance(panel, Grid) and panel.array)
        if rules > 0 and natural + rules + _WORDS_HEIGHT + 1 <= height:
            self.board.show(scene.board, replace(scene.look, boxed=True))
            return self.board.needs(width)[1]
        return natural + 2 * (natural + 2 * _WORDS_HEIGHT + 4 <= height)

    def _place_previous(self, width: int, room: int) -> bool:
        """Show the table before this one, if all of it fits."""
        board = self.scene.previous() if self.scene.previous and room >= 6 else None
        if board and (board is not self.previous.board or self.scene.look != self.previous.look):
            self.previous.show(board, self.scene.look)
        height = self.previous.needs(width)[1] if board else 0
        self.previous.display = 0 < height <= room
        self.previous.styles.height = height
        return self.previous.display
