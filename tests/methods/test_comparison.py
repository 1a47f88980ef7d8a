"""One problem under several methods, and `lptutor compare`."""

import json

import pytest
from click.testing import CliRunner

from tests.support.book import PROBLEMS, SESSIONS, problem_of, table
from tutor.cli.compare import command
from tutor.errors import NotApplicableError
from tutor.methods.comparison import compare, entrants, totals

SHELVES = problem_of(PROBLEMS["example-3.2.2"])


def by_name(problem, **chosen):
    return {run.entrant.name: run for run in compare(problem, entrants(problem, **chosen))}


@pytest.mark.parametrize("name", ["example-3.2.2", "3.9", "3.10", "7.6", "example-4.1.1", "example-5.1.1"])
def test_every_method_that_applies_reaches_the_books_answer(name):
    runs = [run for run in compare(problem_of(PROBLEMS[name])) if not run.refusal]
    assert len(runs) >= 5
    assert {(run.status, str(run.objective)) for run in runs} == {
        (PROBLEMS[name]["status"], str(PROBLEMS[name].get("objective")))
    }


def test_steps_and_table_size():
    runs = by_name(SHELVES)
    assert runs["simplex"].tally == (2, 0, 3, 5)
    assert "every cost >= 0" in runs["dual"].refusal


def test_the_table_size_counts_phase_one():
    assert by_name(problem_of(PROBLEMS["3.9"]), methods=["simplex"])["simplex"].tally[2:] == (5, 9)


def test_the_first_cost_and_steps_are_those_of_the_books_sessions():
    sessions = [s for s in SESSIONS.values() if s["method"] == "transport" and s["default_rule"]]
    runs = [by_name(problem_of(s), methods=["transport"])["transport, least-cost"] for s in sessions]
    assert runs and [(str(run.first_cost), run.tally.steps) for run in runs] == [
        (s["steps"][0]["cost"], len(s["steps"]) - 1) for s in sessions
    ]


def test_the_first_cost_of_the_north_west_corner():
    (run,) = by_name(problem_of(PROBLEMS["example-4.1.1"]), starts=["north-west"]).values()
    assert run.first_cost == 15 * 1 + 5 * 5 + 12 * 1 + 5 * 2 + 3 * 3 + 5 * 4 + 15 * 3


def test_a_first_plan_through_a_barred_cell_has_no_cost():
    (run,) = by_name(table([[None, 1], [1, 1]], [1, 1], [1, 1]), starts=["north-west"]).values()
    assert (run.first_cost, run.objective) == (None, 2)


def test_a_rule_goes_only_to_the_methods_that_have_it():
    names = [entrant.name for entrant in entrants(SHELVES, ["simplex", "bounded"], ["book", "bland"])]
    assert names == ["simplex", "simplex, bland", "bounded"]
    with pytest.raises(NotApplicableError, match="add the transport method"):
        entrants(SHELVES, ["simplex"], starts=["vogel"])


def test_totals_count_only_the_problems_that_a_method_took():
    field = entrants(SHELVES, ["simplex", "dual"])
    runs = [*compare(SHELVES, field), *compare(problem_of(PROBLEMS["example-3.3.2"]), field)]
    simplex, dual = totals(runs)
    assert (simplex.problems, simplex.steps) == (2, runs[0].tally.steps + runs[2].tally.steps)
    assert (dual.problems, dual.steps) == (1, 2)


def test_the_command(tmp_path):
    source = tmp_path / "shelves.txt"
    source.write_text("max 2x1 + 4x2\n3x1 + 4x2 <= 1700\n2x1 + 5x2 <= 1600\n")
    arguments = [str(source), str(source), "--method", "simplex", "--method", "mack"]
    text = CliRunner().invoke(command, arguments).output
    assert "1400" in text and "Totals" in text and "needs an assignment table" in text
    first, _, last = map(json.loads, CliRunner().invoke(command, [*arguments, "--format", "json"]).output.splitlines())
    assert [run.get("objective") for run in first["runs"]] == ["1400", None]
    assert [(total["problems"], total["steps"]) for total in last["totals"]] == [(2, 4), (0, 0)]
