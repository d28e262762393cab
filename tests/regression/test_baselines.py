"""What was last accepted, and apart from it what is known to be right."""

import os
from pathlib import Path

import pytest

TRANSFER = "transfer/words.yaml"
SENTENCES = "The cow sleeps.\nThe river sleeps.\nThe hen moos.\n"
BASELINE = Path("s.txt.baseline.yaml")


@pytest.fixture
def accepted(bench):
    assert bench.run(bench.write("s.txt", SENTENCES), "--update").status == 0
    return bench


def changes(bench):
    return [(record["status"], record.get("change")) for record in bench.records("s.txt")]


def test_an_unchanged_run_is_quiet_and_an_update_writes_the_same_bytes(accepted):
    before = BASELINE.read_bytes()
    assert b'\n    generate: "La vache dort."\n' in before
    done = accepted.run("s.txt", "--strict", "--update")
    assert (done.status, done.out) == (0, "2 passed, 0 failed, 1 known to fail\n")
    assert BASELINE.read_bytes() == before


def test_fixed_broken_and_merely_changed(accepted):
    accepted.plant(TRANSFER, "  cow: vache\n", "")
    accepted.plant(TRANSFER, "rivière, fleuve", "fleuve, rivière")
    accepted.plant("grammars/en/lexicon/words.yaml", "  sleep:\n", "  sleep:\n  moo:\n")
    accepted.plant(TRANSFER, "sleep: dormir", "sleep, moo: dormir")
    assert changes(accepted) == [("failed", "broken"), ("passed", "changed"), ("passed", "fixed")]
    done = accepted.run("s.txt")
    assert done.status == 1
    assert "s.txt:2: changed\n" in done.out
    assert "    transfer differs from what was accepted (-):\n" in done.out
    assert "    - La rivière dort.\n    + Le fleuve dort.\n" in done.out
    assert done.out.endswith("2 passed, 1 failed; 1 fixed, 1 broken, 1 changed\n")


def test_a_mere_change_fails_only_strict(accepted):
    accepted.plant("grammars/fr/lexicon/words.yaml", "vache: f", "vache: m")
    assert "generate differs from what was accepted" in accepted.run("s.txt").out
    assert (accepted.run("s.txt").status, accepted.run("s.txt", "--strict").status) == (0, 1)


def test_records_follow_their_sentences_and_not_their_lines(accepted):
    accepted.write("s.txt", "The dog sleeps.\n\nThe cow sleeps.\n")
    assert accepted.run("s.txt", "--update").out == "2 passed, 0 failed; 1 new, 2 gone\n"
    assert "river" not in BASELINE.read_text(encoding="utf-8")


def test_updating_one_direction_keeps_the_other(bench):
    bench.write("s.tsv", "The cow sleeps.\tLa vache dort.\n")
    for language in ("en", "fr"):
        bench.run("s.tsv", "--update", "--from", language)
    assert bench.run("s.tsv", "--strict").out == "1 passed, 0 failed\n"


def test_an_update_cannot_make_an_assertion_pass(bench):
    bench.write("s.tsv", "The cow sleeps.\tLa poule dort.\nThe cow moos.\tLa vache dort.\n")
    assert bench.run("s.tsv", "--update").status == 1
    assert len(bench.failures("s.tsv")) == 2


def test_what_review_calls_right_outlives_an_update(bench):
    bench.write("s.txt", SENTENCES)
    done = bench.run("s.txt", "--review", typed="a\n?\nright\ns\n")
    assert "[2/3] s.txt:2: new" in done.err
    assert "s  skip" in done.err
    assert changes(bench) == [("passed", None), ("passed", None), ("failed", "new")]
    bench.plant(TRANSFER, "rivière, fleuve", "fleuve, rivière")
    assert changes(bench)[1] == ("failed", "broken")
    assert bench.run("s.txt", "--update").status == 1
    [record] = bench.failures("s.txt")
    assert record["problem"] == "the translation known to be right is: La rivière dort."
    bench.plant(TRANSFER, "fleuve, rivière", "rivière, fleuve")
    assert changes(bench)[1] == ("passed", "fixed")


def test_review_can_confirm_a_second_translation(bench):
    bench.run(bench.write("s.txt", "The river sleeps.\n"), "--review", typed="r\n")
    bench.plant(TRANSFER, "rivière, fleuve", "fleuve, rivière")
    assert bench.run("s.txt", "--review", typed="r\n").status == 0
    assert '  - "La rivière dort."\n  - "Le fleuve dort."\n' in BASELINE.read_text(encoding="utf-8")


@pytest.mark.parametrize("typed", ["a\nq\na\n", "a\n"])
def test_a_review_that_ends_early_keeps_its_answers(bench, typed):
    bench.run(bench.write("s.txt", SENTENCES), "--review", typed=typed)
    assert [change for _, change in changes(bench)] == [None, "new", "new"]


def test_an_interrupted_write_leaves_the_baseline_whole(accepted, monkeypatch):
    def interrupt(descriptor):
        raise KeyboardInterrupt

    before = BASELINE.read_bytes()
    accepted.write("s.txt", "The dog sleeps.\n")
    monkeypatch.setattr(os, "fsync", interrupt)
    assert accepted.run("s.txt", "--update").status == 130
    assert BASELINE.read_bytes() == before
    assert sorted(path.name for path in Path().iterdir()) == ["s.txt", BASELINE.name]


def test_any_text_survives_in_a_baseline(bench):
    bench.write("s.txt", 'She said: "it\'s" \\ "#1".\nx\u2028y\x85z\x7f\xa0🐄\tw\nx\nx\n')
    bench.run("s.txt", "--update")
    assert bench.run("s.txt", "--strict").out == "0 passed, 0 failed, 4 known to fail\n"


def test_a_baseline_of_a_later_format_is_refused_and_kept(accepted):
    later = BASELINE.read_text(encoding="utf-8").replace("format: 1", "format: 2")
    accepted.write(BASELINE, later)
    done = accepted.run("s.txt", "--update")
    assert (done.status, BASELINE.read_text(encoding="utf-8")) == (2, later)
    assert "this release reads format 1" in done.err
