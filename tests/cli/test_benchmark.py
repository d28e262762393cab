"""The benchmark runs, on a tiny corpus. Its figures are not judged."""

import os
import re
import sys
from pathlib import Path

import pytest

from processes import run

COMMAND = (sys.executable, Path(__file__).parents[2] / "benchmarks" / "run.py")
ROWS = {
    "tatoeba": "The cat sleeps.\tLe chat dort.\n" * 2 + "I see two dogs.\tJe vois deux chiens.\n",
    "weather": "Cloudy.\tNuageux.\nHigh 12.\tMaximum 12.\n",
}


@pytest.fixture
def tiny(tmp_path):
    for corpus, rows in ROWS.items():
        (tmp_path / corpus).mkdir()
        (tmp_path / corpus / "dev.tsv").write_text(rows)
    return tmp_path


def test_distinct_sentences_are_measured_and_missing_peers_are_skipped(tiny):
    parts = ("throughput", "latency", "prolog")
    done = run(tiny, *parts, command=COMMAND, env=os.environ | {"PATH": str(tiny)})
    assert done.returncode == 0, done.stderr
    assert re.search(r"tatoeba en-fr +2 +7 ", done.stdout)
    assert re.search(r"weather fr-en +2 +3 ", done.stdout)
    assert re.search(r"p99 / p50\n  tatoeba en-fr( +\d+\.\d+){5}\n", done.stdout)
    assert "skipped: apertium eng-spa is not installed" in done.stdout
    assert "skipped: SWI-Prolog is not installed" in done.stdout


def test_an_unknown_part_is_refused(tiny):
    done = run(tiny, "speed", command=COMMAND)
    assert (done.returncode, done.stdout) == (2, "")
    assert "no part is called 'speed'" in done.stderr
