"""Every kind of assertion, in every kind of file."""

import json
import unicodedata
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from rectoverso.errors import RectoversoError
from rectoverso.regression.suites import read_suite

RIVER = "sentence: The dog sees the river."
COW = "(s / sleep.v :tense present :ARG1 (c / cow.n :det def :number {}))"
TWO = "The black red cow sleeps."


@pytest.mark.parametrize(
    ("right", "wrong", "check"),
    [
        ("sentence: The cow sleeps.", "sentence: The cow moos.", "round trip"),
        (
            f"{RIVER}, translation: [Le chien voit le fleuve., Le chien voit la rivière.]",
            f"{RIVER}, translation: Le chien voit le fleuve.",
            "translation",
        ),
        (f"{RIVER}, contains: [fleuve, la rivière]", f"{RIVER}, contains: fleuve", "contains"),
        (f"{RIVER}, forbidden: [fleuve, riv]", f"{RIVER}, forbidden: [x, LA rivière]", "forbidden"),
        (
            f"sentence: {TWO}, paraphrases: The red black cow sleeps.",
            f"sentence: {TWO}, paraphrases: The red cow sleeps.",
            "paraphrases",
        ),
        (f"{RIVER}, checks: parses", "sentence: The cow sleep., checks: parses", "parses"),
        ("sentence: the cow, checks: piece", "sentence: the cow the, checks: piece", "piece"),
        (f"{RIVER}, readings: 1", f"{RIVER}, readings: 2", "readings"),
        ("sentence: The cow sleep., readings: 0", f"{RIVER}, readings: 0", "readings"),
        ("sentence: The cow sleep., checks: rejected", f"{RIVER}, checks: rejected", "rejected"),
        (
            "sentence: Cow the., checks: rejected",
            "sentence: It moos., checks: rejected",
            "rejected",
        ),
        (
            f"{RIVER}, checks: regenerates",
            "sentence: THE COW SLEEPS., checks: regenerates",
            "regenerates",
        ),
        (
            f"sentence: The cow sleeps., form: '{COW.format('sg')}'",
            f"sentence: The cow sleeps., form: '{COW.format('pl')}'",
            "form",
        ),
    ],
)
def test_an_assertion_holds_or_fails(bench, right, wrong, check):
    suite = bench.write("s.yaml", f"format: 1\ncases:\n- {{{right}}}\n- {{{wrong}}}\n")
    passed, failed = bench.records(suite)
    assert (passed["status"], failed["status"], failed["place"]) == ("passed", "failed", "s.yaml:4")
    assert [failure["check"] for failure in failed["failures"]] == [check]


def test_a_known_failure_is_no_regression_and_is_noticed_when_fixed(bench):
    rows = "sentence\tknown failure\nThe cow moos.\tno verb\nThe cow sleeps.\tno noun\n"
    done = bench.run(bench.write("s.tsv", rows))
    assert done.status == 0
    assert done.out.startswith("s.tsv:3: fixed: this passes now, and is still marked")
    assert done.out.endswith("1 passed, 0 failed, 1 known to fail; 1 fixed\n")
    assert bench.run("s.tsv", "--strict").status == 1


def test_two_columns_with_no_header_are_english_and_french(bench):
    suite = bench.write(
        "s.tsv", "# from: a book\nThe cow sleeps.\tLa poule dort.\n\tLe chien dort.\n"
    )
    assert [record["status"] for record in bench.records(suite)] == ["failed"]
    assert [r["status"] for r in bench.records(suite, "--from", "fr")] == ["failed", "passed"]


def test_junit_is_well_formed_whatever_the_sentences(bench):
    rows = "sentence\tknown failure\nThe cow sleeps.\nA <cow> & \x07.\nThe cow moos.\tno verb\n"
    assert bench.run(bench.write("s.tsv", rows), "--junit", "report.xml").status == 1
    [suite] = ElementTree.parse("report.xml").getroot()
    assert [suite.get(name) for name in ("tests", "failures", "skipped")] == ["3", "1", "1"]
    assert [[child.tag for child in case] for case in suite] == [[], ["failure"], ["skipped"]]
    assert suite[1][0].get("type") == "parse"


def test_a_folder_stands_for_the_suites_under_it(bench):
    bench.write("a.suite.txt", "The cow sleeps.\n")
    bench.write("notes.txt", "Not a suite.\n")
    assert bench.run(".", "--update").out == "1 passed, 0 failed; 1 new\n"
    assert bench.run(".").out == "1 passed, 0 failed\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "name a suite"),
        (("-", "--update"), "name a file"),
        (("--lexicon", "--server", "127.0.0.1:1"), "cannot use --server"),
        (("absent.tsv",), "cannot read absent.tsv"),
    ],
)
def test_bad_usage_is_explained(bench, arguments, message):
    done = bench.run(*arguments)
    assert (done.status, done.out) == (2, "")
    assert message in done.err


def cases(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return [replace(case, file="", line=0) for case in read_suite(str(path))]


SUITES = {
    "s.txt": "# format: 1\n# from: fr\nL'élève dort.\nIl pleut, Zoé.\n",
    "s.tsv": "# format: 1\n# from: fr\nsentence\tcontains\nL'élève dort.\ta | b\nIl pleut, Zoé.\n",
    "s.csv": 'English,Français,from\nx,"Il pleut, Zoé.",fr\ny,L\'élève dort.,fr\n',
    "s.yaml": "format: 1\nfrom: fr\ncases:\n- L'élève dort.\n- sentence: Il pleut, Zoé.\n",
}
SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "blank rows": lambda text: "\n" + text.replace("\n", "\n\n"),
}


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("name", SUITES)
def test_a_suite_is_the_same_however_it_is_saved(tmp_path, name, saved):
    wanted = cases(tmp_path / name, SUITES[name])
    assert {(case.language, case.sentence) for case in wanted} == {
        ("fr", "L'élève dort."),
        ("fr", "Il pleut, Zoé."),
    }
    assert cases(tmp_path / name, SAVED[saved](SUITES[name])) == wanted


@pytest.mark.parametrize(
    ("row", "sentence"),
    [
        ('"Come," she said.\tx', '"Come," she said.'),
        ('"Come."\tx', '"Come."'),
        ('"""Come,"" she said."\tx', '"Come," she said.'),
        ('"Come, Tom."\tx', "Come, Tom."),
        ('"Come."\t"x"', "Come."),
    ],
)
def test_a_spreadsheets_quotation_marks_are_told_from_a_sentences(tmp_path, row, sentence):
    assert cases(tmp_path / "s.tsv", row)[0].sentence == sentence


@pytest.mark.parametrize("delimiter", ";,")
def test_a_header_shows_a_table_that_was_saved_with_another_delimiter(tmp_path, delimiter):
    text = "# format: 1\nfrom\tsentence\tRemarks\nfr\tIl dort.\tx\n"
    path = tmp_path / "s.tsv"
    assert cases(path, text.replace("\t", delimiter)) == cases(path, text)
    assert cases(path, "Come, Tom; sing.")[0].sentence == "Come, Tom; sing."


def test_a_row_goes_both_ways_in_each_domain(tmp_path):
    text = "# format: 1\n# domain: weather, markets\nfrom\ten\tfr\nboth\ta | b\tc\n"
    found = [(c.domain, c.sentence, c.translations) for c in cases(tmp_path / "s.tsv", text)]
    assert found == [
        ("weather", "a", ("c",)),
        ("markets", "a", ("c",)),
        ("weather", "c", ("a", "b")),
        ("markets", "c", ("a", "b")),
    ]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("s.txt", "# format: 2\nx\n", "s.txt:1: this release reads format 1"),
        ("s.txt", "# format: 1\n# chekcs: rejected\nx\n", "s.txt:2: unknown setting"),
        ("s.txt", "\n \n", "is empty"),
        ("s.tsv", "sentence\tfrom\tforbiden\nx\ten\ty\n", "did you mean 'forbidden'"),
        ("s.tsv", "sentence\tchecks\nx\trejectd\n", "s.tsv:2: 'rejectd' is not a value"),
        ("s.tsv", "sentence\treadings\nx\tmany\n", "s.tsv:2: 'readings' takes a whole number"),
        ("s.tsv", "sentence\tcontains\n\ty\n", "s.tsv:2: this case has no sentence"),
        ("s.yaml", "cases: [x]\n", "format: 1"),
        ("s.yaml", "format: 1\ncases:\n- {sentense: x}\n", "s.yaml:3:4: unknown key"),
        ("s.yaml", "format: 1\ncases:\n- {sentence: x, form: (}\n", "s.yaml:3: "),
        ("s.yaml", "format: 1\ncases:\n- {en: x, fr: y, checks: rejected}\n", "nothing else"),
        ("s.yaml", "format: 1\ndomain: sport\ncases: [x]\n", "s.yaml:2: 'sport' is not"),
    ],
)
def test_a_mistake_is_named_with_its_place(tmp_path, name, text, message):
    with pytest.raises(RectoversoError) as raised:
        cases(tmp_path / name, text)
    assert message in str(raised.value)


def test_json_keeps_the_fields_that_scripts_read(bench):
    done = bench.run("-", "--json", typed="The cow sleeps.\n")
    wanted = {
        "place": "-:1",
        "text": "La vache dort.",
        "back": "The cow sleeps.",
        "round_trip": True,
    }
    assert wanted.items() <= json.loads(done.out).items()
