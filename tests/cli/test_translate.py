"""`rectoverso translate`, on the shipped grammars."""

import pytest

from processes import records, run

TRANSLATE = ("translate", "--from", "en", "--to", "fr")
CAT, CHAT = "Mary sees the black cat.", "Mary voit le chat noir."
UNKNOWN = "The cat zorbles."
GIFT = "Mary gives Jack a black cat."


def test_a_sentence_is_translated_with_nothing_else_said():
    done = run(*TRANSLATE, "--strict", CAT)
    assert (done.returncode, done.stdout, done.stderr) == (0, f"{CHAT}\n", "")


def test_one_language_implies_the_other():
    assert run("translate", "--to", "fr", CAT).stdout == f"{CHAT}\n"


def test_running_text_keeps_its_layout():
    done = run(*TRANSLATE, stdin=f"  {CAT}  {CAT}\r\n\r\n{CAT}\r\n")
    assert done.stdout == f"  {CHAT}  {CHAT}\r\n\r\n{CHAT}\r\n"


def test_json_has_the_promised_fields():
    assert records(*TRANSLATE, "--verify", CAT) == [
        {
            "source": CAT,
            "text": CHAT,
            "status": "complete",
            "alternatives": [],
            "unknown": [],
            "truncated": False,
            "round_trip": True,
        }
    ]


def test_each_line_gets_one_line_and_a_problem_its_line_number():
    done = run(*TRANSLATE, "--lines", stdin=f"{CAT}\r\n\r\n{UNKNOWN}")
    assert (done.returncode, done.stdout) == (0, f"{CHAT}\n\nLe chat zorbles.\n")
    assert done.stderr.startswith("rectoverso: line 3: cannot parse: ")
    assert "zorbles" in done.stderr


def test_alternatives_and_explanations_do_not_add_lines():
    done = run(*TRANSLATE, "--lines", "-n", "2", "--explain", stdin=f"{GIFT}\n{GIFT}\n")
    assert [len(set(line.split("\t"))) for line in done.stdout.splitlines()] == [2, 2]
    assert "total cost" in done.stderr


@pytest.mark.parametrize(
    ("sentence", "text", "status", "unknown"),
    [
        (UNKNOWN, "Le chat zorbles.", "partial", ["zorbles"]),
        ("Cat the the.", "Chat le le.", "partial", []),
        ("xyzzy plugh.", "xyzzy plugh.", "untranslated", ["xyzzy", "plugh"]),
    ],
)
def test_a_sentence_that_is_not_understood_fails_only_strict(sentence, text, status, unknown):
    (record,) = records(*TRANSLATE, sentence)
    assert (record["text"], record["status"]) == (text, status)
    assert record["unknown"] == unknown
    assert record["problem"].startswith("cannot parse: ")
    assert run(*TRANSLATE, "--strict", sentence).returncode == 1


def test_explain_shows_both_forms():
    shown = run(*TRANSLATE, "--explain", CAT).stdout
    assert shown.startswith(CHAT)
    assert shown.index("cat.n") < shown.index("chat.n")
    (explanation,) = records(*TRANSLATE, "--explain", CAT)[0]["explanation"]
    stages = [explanation[stage] for stage in ("parse", "transfer", "generate")]
    assert explanation["cost"] == pytest.approx(sum(stage["cost"] for stage in stages))
    assert all(stage["trace"] for stage in stages)
