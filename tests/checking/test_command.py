"""`rectoverso check` as a user runs it."""

import json

import pytest

from processes import run

BROKEN = "S -> NPP;\nNP -> cats;\nSpare -> ;\n"


def test_findings_have_a_place_a_severity_and_a_caret(tmp_path):
    (tmp_path / "g.rvg").write_text(BROKEN)
    done = run("check", "--grammar", "g.rvg", cwd=tmp_path)
    assert done.stdout == (
        "g.rvg:1:6: error: no rule defines 'NPP'; did you mean 'NP'? [undefined]\n"
        "    S -> NPP;\n"
        "         ^\n"
        "g.rvg:3:1: warning: 'Spare' cannot be reached from 'S' [unreachable]\n"
        "    Spare -> ;\n"
        "    ^\n"
    )
    assert (done.returncode, done.stderr) == (1, "rectoverso: 1 error, 1 warning\n")


def test_a_warning_alone_fails_and_json_has_its_fields(tmp_path):
    (tmp_path / "g.rvg").write_text("S -> a;\nSpare -> ;\n")
    done = run("check", "--grammar", "g.rvg", "--json", cwd=tmp_path)
    assert done.returncode == 1
    assert json.loads(done.stdout) == {
        "file": "g.rvg",
        "line": 2,
        "column": 1,
        "severity": "warning",
        "kind": "unreachable",
        "message": "'Spare' cannot be reached from 'S'",
    }


def test_a_sound_grammar_prints_nothing(tmp_path):
    (tmp_path / "g.rvg").write_text("S -> a;\n")
    done = run("check", "--grammar", "g.rvg", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "")


@pytest.mark.parametrize(
    ("content", "flags", "cause"),
    [
        (None, [], "cannot read"),
        (b"", [], "has no rule"),
        (b"S -> \x00\x81\x8d\x00\x00\x01;", [], "binary data"),
        (b"S -> a;", ["--start", "T"], "start symbol 'T'"),
        (b"S -> a;", ["--domain", "weather"], "--domain needs --lang"),
    ],
)
def test_unusable_input(tmp_path, content, flags, cause):
    if content is not None:
        (tmp_path / "g.rvg").write_bytes(content)
    done = run("check", "--grammar", "g.rvg", *flags, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
