"""`rectoverso evaluate`, on the shipped grammars."""

import sys

import pytest

from processes import records, run
from rectoverso.errors import InputError
from rectoverso.evaluation import Metrics, Row, sample_of

ROWS = (
    "Mary sees the black cat.\tMary  voit le chat\u00a0noir.\tignored\n"
    "\n"
    "The friend sleeps.\tL\u2019ami dort.\n"
    "The dog sleeps.\tLe toutou roupille.\n"
    "The cat zorbles.\tLe chat zorble.\n"
)


def test_the_figures_count_each_kind_of_row():
    [figures] = records("evaluate", "--from", "en", "--verify", "-", stdin=ROWS)
    assert (figures["rows"], figures["complete"], figures["verified"]) == (4, 0.75, 1)
    assert figures["complete_rows"]["identical"] == pytest.approx(2 / 3, abs=1e-4)
    assert 0 < figures["all_rows"]["chrf"] < 100
    assert figures["failures"] == {"parse": 1, "transfer": 0, "generate": 0}
    assert figures["missing_words"] == {"zorbles": 1}


def test_the_other_direction_reads_the_other_column():
    shown = run("evaluate", "--from", "fr", "-", stdin=ROWS).stdout
    assert "fr-en" in shown
    assert "zorble (1)" in shown


def test_several_jobs_give_the_same_figures():
    command = ("evaluate", "--from", "en", "-")
    assert records(*command, "--jobs", "2", stdin=ROWS) == records(*command, stdin=ROWS)


def test_a_sample_depends_on_its_seed_alone():
    rows = [Row(str(number), "") for number in range(100)]
    assert sample_of(rows, 10, seed=1) == sample_of(rows, 10, seed=1) != sample_of(rows, 10, seed=2)
    assert sample_of(rows, 500, seed=1) == rows


@pytest.mark.parametrize(
    ("text", "message"),
    [("a\tb\nno tab\n", "-:2: expected English, a tab, and French"), ("\n", "is empty")],
)
def test_a_file_that_is_not_parallel_text_is_refused(text, message):
    done = run("evaluate", "--from", "en", "-", stdin=text)
    assert done.returncode == 2
    assert message in done.stderr


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "sacrebleu.metrics", None)
    with pytest.raises(InputError, match=r"rectoverso\[evaluate\]"):
        Metrics()
