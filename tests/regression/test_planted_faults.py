"""Each fault is caught, and blamed on the stage that has it."""

import pytest

EN, FR = "grammars/en/grammar.rvg", "grammars/fr/grammar.rvg"
FRENCH_WORDS, TRANSFER = "grammars/fr/lexicon/words.yaml", "transfer/words.yaml"
SUITE = """\
format: 1
cases:
  - {en: The hens sleep., fr: Les poules dorment., from: both}
  - {en: The black cow sees the dog., fr: La vache noire voit le chien., from: both}
  - {sentence: Les poules dort., from: fr, checks: rejected}
  - {sentence: The dog sees the river., contains: rivière}
"""


def blamed(bench):
    return {(r["source"], r["stage"]) for r in bench.failures(bench.write("s.yaml", SUITE))}


def test_with_no_fault_everything_passes(bench):
    done = bench.run(bench.write("s.yaml", SUITE), "--random", "40", "--frames")
    assert (done.status, done.out) == (0, "63 passed, 0 failed\n")


def test_an_agreement_equation_removed(bench):
    bench.plant(FR, "NP.pn = VP.pn, ", "")
    assert blamed(bench) >= {("Les poules dort.", "parse"), ("The hens sleep.", "generate")}
    assert all(stage != "transfer" for _, stage in blamed(bench))


def test_a_transfer_entry_deleted(bench):
    bench.plant(TRANSFER, "  hen: poule\n", "")
    assert blamed(bench) == {("The hens sleep.", "transfer"), ("Les poules dorment.", "transfer")}
    found = {(r["place"], r["source"], r["stage"]) for r in bench.failures("--lexicon")}
    assert found == {
        ("grammars/en/lexicon/words.yaml:5", "hen.n", "transfer"),
        (f"{FRENCH_WORDS}:7", "poule.n", "transfer"),
    }


def test_a_wrong_gender(bench):
    bench.plant(FRENCH_WORDS, "vache: f", "vache: m")
    there, back = bench.failures(bench.write("s.yaml", SUITE))
    assert (there["stage"], there["text"]) == ("generate", "Le vache noir voit le chien.")
    assert (back["stage"], back["from"]) == ("parse", "fr")


def test_a_broken_order_of_goals_in_generation(bench):
    too_late = "third_person(Num, Pn) << gen: freeze: third_person until: nonvar(Never) >>;"
    bench.plant(FR, "third_person(Num, Pn);", too_late)
    assert ("The hens sleep.", "generate") in blamed(bench)
    assert all(stage.startswith("generate") for _, stage in blamed(bench))
    assert {record["stage"] for record in bench.failures("--random", "6", "--from", "en")} == {
        "generate"
    }


def test_a_wrong_order_of_words_in_generation(bench):
    rule = "Nominal[sem, gender, num] -> Adjective[sem = A, gender, num] Nominal'[sem, gender, num]"
    bench.plant(
        FR, "{Sem :ARG1-of A};", f"{{Sem :ARG1-of A}}, cost 1;\n{rule}, {{Sem :ARG1-of A}};"
    )
    assert blamed(bench) == {("The black cow sees the dog.", "generate")}


def test_a_wrong_preference_in_transfer_shows_a_diff(bench):
    bench.plant(TRANSFER, "rivière, fleuve", "fleuve, rivière")
    [record] = bench.failures(bench.write("s.yaml", SUITE))
    assert record["stage"] == "transfer"
    assert [line for line in record["failures"][0]["forms"] if line[0] != " "] == [
        "-    :ARG2 (r / rivière.n :det def :number sg))",
        "+    :ARG2 (f / fleuve.n :det def :number sg))",
    ]


def test_a_reading_that_wins_wrongly_is_the_parsers_fault(bench):
    bench.plant(
        "grammars/en/lexicon/words.yaml",
        "  hen:\n",
        "  hen:\n  hen (dog): {concept: dog.n, cost: -1}\n",
    )
    assert ("The hens sleep.", "parse") in blamed(bench)


def test_an_entry_that_goes_one_way_is_lost_on_the_way_back(bench):
    bench.plant(TRANSFER, "hen: poule", "hen: {fr: vache, only: en-fr}")
    [record] = bench.failures(bench.write("s.txt", "The hens sleep.\n"))
    assert (record["stage"], record["back"]) == ("transfer back", "The cows sleep.")


def test_a_frame_that_the_translation_lacks(bench):
    bench.plant("grammars/en/lexicon/words.yaml", "see: np", "see: np intr")
    assert not bench.failures("--lexicon")
    [record] = bench.failures("--frames")
    assert (record["source"], record["stage"]) == ("see.v (intr)", "generate")


def test_a_word_that_the_other_lexicon_lacks(bench):
    bench.plant(FRENCH_WORDS, "  rouge:\n", "")
    [record] = bench.failures("--lexicon")
    assert record["problem"] == "cannot generate: the lexicon has no word for 'rouge.adj'"


@pytest.mark.parametrize("seed", ["0", "7"])
def test_a_random_failure_is_shrunk_to_its_cause(bench, seed):
    bench.plant(TRANSFER, "  red: rouge\n", "")
    arguments = ("--random", "30", "--from", "en", "--seed", seed)
    small, whole = bench.failures(*arguments), bench.failures(*arguments, "--no-shrink")
    assert [record["place"] for record in small] == [record["place"] for record in whole]
    assert {record["stage"] for record in small} == {"transfer"}
    assert {record["source"] for record in small} <= {
        "The red dog sleeps.",
        "The dog sees the red dog.",
    }
    assert sum(len(r["source"].split()) for r in whole) > sum(
        len(r["source"].split()) for r in small
    )


def test_a_seed_decides_the_sentences(bench):
    first, again, other = (bench.records("--random", "12", "--seed", seed) for seed in "112")
    assert first == again
    assert [record["source"] for record in first] != [record["source"] for record in other]


def test_a_carrier_that_no_longer_parses_is_reported(bench):
    bench.plant("grammars/en/carriers.yaml", "The black dog sleeps.", "The dog black sleeps.")
    first, *rest = bench.failures("--lexicon", "--from", "en")
    assert (first["place"], first["stage"]) == ("grammars/en/carriers.yaml:8", "parse")
    assert [record["source"] for record in rest] == ["black.adj (intr)", "red.adj (intr)"]


def test_coverage_lists_what_no_case_or_example_uses(bench):
    suite = bench.write("s.txt", "The hen sees the dog.\n")
    unused = {(r["unused"], r["text"]) for r in bench.records(suite, "--coverage") if "unused" in r}
    assert {text for kind, text in unused if kind == "grammar rules"} == {
        "Nominal -> Adjective Nominal'",
        "Nominal -> Nominal' Adjective",
        "Piece -> NP",
    }
    assert ("transfer entries", "cow.n = vache.n") in unused
    assert ("lexicon entries", "river.n") in unused
    assert not {("lexicon entries", "cow.n"), ("transfer entries", "hen.n = poule.n")} & unused
    done = bench.run(suite, "--coverage")
    assert (done.status, bench.run(suite, "--coverage", "--strict").status) == (0, 1)
    assert f"{EN}:26: unused: Piece -> NP\n" in done.out
    assert f"{TRANSFER}: unused entries: lines 3, 6, 9, 11-12\n" in done.out
    assert "grammar rules: 10 of 14 used\n" in done.out
