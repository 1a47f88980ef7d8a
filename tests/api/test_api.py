import doctest
import re
import subprocess
import sys
from pathlib import Path

import pytest
from rich.console import Console

import tutor

ROOT = Path(__file__).parents[2]


def test_the_documented_examples_run():
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", (ROOT / "docs/api.md").read_text("utf-8"), re.DOTALL))
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, "api.md", None, 0))
    assert outcome.attempted >= 10 and not outcome.failed


def test_importing_the_package_loads_nothing_heavy():
    check = "import sys, tutor; assert not {'sympy', 'rich'} & set(sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], cwd=ROOT, check=False).returncode == 0


def test_a_file_loads_from_a_path(tmp_path):
    (tmp_path / "jobs.csv").write_text("1,2\n3,9\n")
    assert tutor.solve(tutor.load(tmp_path / "jobs.csv")).plan == {(1, 2): 1, (2, 1): 1}
    assert tutor.solve(tutor.load(tmp_path / "jobs.csv", maximize=True)).objective == 10


def test_everything_displays_in_rich_and_jupyter():
    problem = tutor.read(",[/],<b>\nA,1,2\nB,3,9")
    solution = tutor.solve(problem)
    for shown in problem, solution, solution.steps[1]:
        console = Console(width=50)
        with console.capture() as capture:
            console.print(shown)
        assert "[/]" in capture.get()
        assert "<table" in shown._repr_html_() and "&lt;b&gt;" in shown._repr_html_()


def test_with_no_optimum_there_are_no_values():
    solution = tutor.solve(tutor.load("example-1.2.3"))
    assert (solution.status, solution.objective, solution.values) == ("unbounded", None, None)


@pytest.mark.parametrize("how", [{"method": "guess"}, {"rule": "guess"}, {"start": "guess"}, {"notation": "guess"}])
def test_an_unknown_name_is_a_tutor_error(how):
    with pytest.raises(tutor.TutorError, match="guess"):
        tutor.solve(tutor.load("example-2.1.1"), **how)
