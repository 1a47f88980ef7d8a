"""How soon the screen answers a key, how soon it starts, and how much memory a long run takes."""

import asyncio
import statistics
import subprocess
import sys
import time

from textual import events

from tests.benchmark.timing import best_time, dense, duration, print_table
from tests.support.user import studying, user_of
from tutor.coaching.session import Lesson
from tutor.course import catalogue
from tutor.course.bank import load

_FIRST_FRAME = """
import os
{imports}
class Timed({app}):
    def post_display_hook(self):
        if {ready}:
            os._exit(0)
Timed().run(headless=True)
"""
_EMPTY = _FIRST_FRAME.format(imports="from textual.app import App", app="App", ready="True")
_HOME = _FIRST_FRAME.format(
    imports="import tutor.cli.screens\nfrom tutor.tui.app import TutorApp",
    app="TutorApp",
    ready="getattr(self.screen, 'listed', None)",
)
_LONG_RUN = """
import asyncio, resource, sys
from tests.benchmark.timing import dense
from tests.support.user import studying, user_of
from tutor.coaching.session import Lesson

async def there_and_back():
    async with user_of(studying(Lesson(dense(100)))) as user:
        session = user.screen.session
        while session.planned_move():
            await user.type("n")
        while session.node.parent:
            await user.type("b")

asyncio.run(there_and_back())
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10))
"""


async def _repaints(source, size, most):
    """Seconds from each press of `n` to the frame that shows its step."""
    times = []
    async with user_of(studying(source), size) as user:
        app, session, painted = user.app, user.screen.session, asyncio.Event()
        while len(times) < most and session.planned_move():
            await asyncio.sleep(0.03)
            before = session.node
            app.post_display_hook = lambda before=before: session.node is not before and painted.set()
            painted.clear()
            began = time.perf_counter()
            app.post_message(events.Key("n", "n"))
            await painted.wait()
            times.append(time.perf_counter() - began)
    return times


def _key_rows():
    ids = [entry.id for entry in catalogue.entries() if load(entry.id).lesson]
    for size in (80, 24), (120, 40):
        for name, sources, most in ("the bank", ids, 12), ("dense 50x100", [Lesson(dense(50, 100))], 100):
            runs = [asyncio.run(_repaints(source, size, most)) for source in sources]
            times = sorted(seconds for run in runs for seconds in run)
            figures = (statistics.median(times), times[len(times) * 99 // 100], times[-1])
            yield f"{name}, {size[0]}x{size[1]}", len(times), *map(duration, figures)


def _python(*arguments):
    return subprocess.run([sys.executable, *arguments], check=True, capture_output=True, text=True).stdout


def _start_rows():
    empty, _ = best_time(lambda: _python("-c", _EMPTY), 4)
    yield "an empty Textual app's first frame", duration(empty), "1x"
    for name, arguments in ("the home screen's first frame", ("-c", _HOME)), ("`--help`", ("-m", "tutor", "--help")):
        seconds, _ = best_time(lambda arguments=arguments: _python(*arguments), 4)
        yield name, duration(seconds), f"{seconds / empty:.2f}x"


def report():
    print_table(["Start", "Time", "÷ empty app"], _start_rows())
    print_table(["Key to repaint", "Keys", "Median", "99th percentile", "Slowest"], _key_rows())
    print_table(
        ["Memory", "Peak"], [("dense 100x100 stepped to its end and back", f"{_python('-c', _LONG_RUN).strip()} MB")]
    )
