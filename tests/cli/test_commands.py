"""paraphrase, parse, generate, compile and roundtrip."""

import pytest

from processes import records, run

GIFT, SHIFTED = "Mary gives a black cat to Jack.", "Mary gives Jack a black cat."
UNKNOWN = "The cat zorbles."


@pytest.fixture
def sums(tmp_path):
    path = tmp_path / "sums.grammar"
    path.write_text("Sum -> Sum' plus Sum'';\nSum -> Term;\nTerm -> one, Term.value = unit;\n")
    return str(path)


def test_paraphrases_include_the_source():
    (record,) = records("paraphrase", "--lang", "en", "--all", stdin=f"{GIFT}\n")
    assert {GIFT, SHIFTED} <= set(record["paraphrases"])
    assert (record["source"], record["truncated"]) == (GIFT, False)


@pytest.mark.parametrize("command", ["paraphrase", "parse"])
def test_a_rejected_sentence_prints_only_its_problem(command):
    done = run(command, "--lang", "en", UNKNOWN)
    assert (done.returncode, done.stdout) == (0, "")
    assert "zorbles" in done.stderr


def test_generate_reads_what_parse_prints():
    forms = "".join(run("parse", "--lang", "en", text).stdout for text in (GIFT, SHIFTED))
    first, second = records("generate", "--lang", "en", "--all", stdin=forms)
    assert first == second
    assert {GIFT, SHIFTED} <= set(first["sentences"])


def test_blank_lines_pass_through_parse_and_generate():
    forms = run("parse", "--lang", "en", "--lines", stdin=f"\n{GIFT}\n").stdout
    assert run("generate", "--lang", "en", "--lines", stdin=forms).stdout == f"\n{GIFT}\n"


def test_a_form_with_no_sentence_has_a_problem():
    (record,) = records("generate", "--lang", "fr", "(z / zorble.v)")
    assert record["sentences"] == []
    assert "zorble" in record["problem"]


def test_a_malformed_form_is_refused_before_any_output():
    done = run("generate", "--lang", "en", "--lines", stdin="(c / cat.n)\n(c / cat.n\n")
    assert (done.returncode, done.stdout) == (2, "")
    assert "line 2" in done.stderr


def test_derivations_are_counted_exactly(sums):
    lines = "".join(" plus ".join(["one"] * terms) + "\n" for terms in (4, 21)) + "plus\n"
    done = run("parse", "--grammar", sums, "--count", "--lines", stdin=lines)
    assert done.stdout.split() == ["5", "6564120420", "0"]


def test_a_grammar_file_gives_the_features_of_the_start_symbol(sums):
    (record,) = records("parse", "--grammar", sums, "--start", "Term", "--all", "one")
    assert (record["count"], record["truncated"]) == (1, False)
    assert record["readings"] == [{"cost": 0, "features": {"value": "unit"}}]


def test_compile_shows_each_program(sums):
    parser, generator = (
        run("compile", "--grammar", sums, "--emit", m) for m in ("parse", "generate")
    )
    assert "Term" in parser.stdout
    assert "Term" in generator.stdout
    assert parser.stdout != generator.stdout


def test_a_broken_grammar_is_shown_with_its_file_line_and_column(tmp_path):
    path = tmp_path / "broken.grammar"
    path.write_text("S -> one;\nS -> two @;\n")
    done = run("parse", "--grammar", str(path), "one")
    assert done.returncode == 2
    assert done.stderr.startswith(f"{path}:2:10: ")


def test_roundtrip_lists_the_failures_and_exits_by_them(tmp_path):
    (tmp_path / "good.txt").write_text(f"{GIFT}\n\n")
    (tmp_path / "bad.txt").write_text(f"\n{UNKNOWN}\n")
    good = run("roundtrip", "good.txt", cwd=tmp_path)
    assert (good.returncode, good.stdout) == (0, "1 passed, 0 failed\n")
    both = run("roundtrip", "good.txt", "bad.txt", cwd=tmp_path)
    assert both.returncode == 1
    assert both.stdout.startswith("bad.txt:2: cannot parse")
    assert both.stdout.endswith("1 passed, 1 failed\n")
