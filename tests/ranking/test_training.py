"""`rectoverso train`, and translating with what it writes."""

import os
from itertools import product

import pytest

from processes import Serving, records, run
from rectoverso import Translator
from rectoverso.evaluation import Row
from rectoverso.grammar import LanguageGrammar
from rectoverso.ranking import Beam, Ranking, Scales, load_weights
from rectoverso.training.alignment import concepts_in
from rectoverso.training.counts import Counts
from rectoverso.training.hypotheses import Hypothesis
from rectoverso.training.tagging import Tagger
from rectoverso.training.trainer import split
from rectoverso.training.tuning import tune
from rectoverso.transfer import TransferLexicon

NAMES = ("Tom", "Mary", "Jack", "Max", "Paul", "Anna")
SENTENCE = "Mary sees the car."
USUAL, OWN = "Mary voit la voiture.", "Mary voit l'auto."


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    """Text whose word for a car is not the lexicon's first."""
    verbs = (("washes", "lave"), ("buys", "achète"), ("sells", "vend"), ("wants", "veut"))
    nouns = (("the car", "l'auto"), ("the dog", "le chien"), ("his house", "sa maison"))
    rows = [
        f"{name} {verb[0]} {noun[0]}.\t{name} {verb[1]} {noun[1]}.\n"
        for name, verb, noun in product(NAMES, verbs, nouns)
    ]
    path = tmp_path_factory.mktemp("training") / "own.tsv"
    path.write_text("".join(rows), encoding="utf-8")
    return path


def train(corpus, name, *flags, **settings):
    done = run("train", corpus, "-o", corpus.with_name(name), *flags, **settings)
    assert done.returncode == 0, done.stderr
    return corpus.with_name(name)


@pytest.fixture(scope="module")
def own(corpus):
    return train(corpus, "own.weights")


def test_own_weights_change_the_choice_of_words(own):
    assert Translator().translate(SENTENCE, "en", "fr").text == USUAL
    assert Translator(weights=own).translate(SENTENCE, "en", "fr").text == OWN


def test_a_blend_has_own_words_and_the_rest_of_the_shipped_weights(corpus, own):
    blend = train(corpus, "blend.weights", "--blend")
    assert Translator(weights=blend).translate(SENTENCE, "en", "fr").text == OWN
    rarities = [load_weights(each).rankings["fr"].rarity("son", "son.n") for each in (own, blend)]
    assert 0 == rarities[0] < rarities[1]


def test_training_is_deterministic(corpus, own):
    again = train(corpus, "again.weights", env=os.environ | {"PYTHONHASHSEED": "7"})
    assert again.read_bytes() == own.read_bytes()


def test_four_servers_rank_with_own_weights_as_one_process_does(own):
    command = ("translate", "--from", "en", "-n", "4", "--explain", SENTENCE)
    local = records(*command, "--weights", own)
    with Serving("--port", "0", "--weights", str(own)) as serving:
        assert records(*command, "--server", serving.wait_until_ready()) == local
    assert local[0]["text"] == OWN


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("translate --from en --weights absent Hello.", "cannot read absent"),
        ("serve --port 0 --weights absent", "cannot read absent"),
        ("train absent -o unwritten", "cannot read absent"),
    ],
)
def test_a_missing_file_is_named(tmp_path, command, message):
    done = run(*command.split(), cwd=tmp_path)
    assert (done.returncode, done.stderr.count(message)) == (2, 1)


def test_the_explanation_shows_a_rare_readings_cost():
    [reading] = Translator().parse("Le son est bon.", "fr", explain=True).readings
    assert any(line.startswith("learned: 'son' as son.n, cost ") for line in reading.trace)


@pytest.mark.parametrize(("formality", "word"), [("formal", "vous"), ("informal", "tu")])
def test_the_shipped_weights_never_change_formality(formality, word):
    texts = ["Do you see the cat?", "You are tired.", "I know that you sleep.", "You can leave."]
    for result in Translator().translate_many(texts, "en", "fr", formality=formality):
        assert word in result.text.lower()


def test_translations_with_the_same_words_fare_alike():
    index = TransferLexicon().index("en", "fr")
    counts = Counts(index, lambda concept: "other" if concept == "bagnole.n" else "same")
    for _ in range(20):
        counts.add([(("car", "car.n"),)], {"car.n": "auto.n"})
    learned = {key.split()[-1]: cost for key, cost in counts.senses().items()}
    assert learned["voiture.n"] == learned["auto.n"] < learned["bagnole.n"]


def test_held_out_rows_share_no_sentence_with_the_counted():
    rows = [Row(f"en {number // 2}", f"fr {number}") for number in range(2000)]
    counted, held_out = split(rows, 150)
    assert len(held_out) == 150
    assert {row.en for row in counted}.isdisjoint(row.en for row in held_out)
    assert split(rows[:50], 150) == (rows[:50], [])


def test_tuning_trusts_the_evidence_that_predicts_the_references():
    def rival(cost, form, gain, **evidence):
        return Hypothesis("", cost, {"fluency": 0, "length": 0} | evidence, form, gain)

    neighbour_is_right = [rival(0, 0, 10, fluency=2, neighbours=1), rival(0.5, 1, 20)]
    rule_is_wrong = [rival(0, 0, 10, rule=1), rival(0.1, 1, 20)]
    tuned = tune([neighbour_is_right, rule_is_wrong] * 20, Ranking({}, Scales(), Beam()))
    assert tuned.scales.neighbours > Scales().neighbours
    assert tuned.rules["rule"] > 0.1
    assert tuned.beam.forms == 1


def test_tuning_widens_the_beam_as_far_as_fluency_helps():
    rivals = [
        Hypothesis("", cost, {"fluency": surprise, "length": 0}, form, gain)
        for form, (cost, surprise, gain) in enumerate([(0, 9, 10), (0.5, 5, 20), (0.8, 9, 5)])
    ]
    assert tune([rivals] * 20, Ranking({}, Scales(), Beam())).beam == Beam(0.5, 2)


@pytest.mark.parametrize(
    ("language", "text", "present", "absent"),
    [
        ("en", "They look at the car.", {"look_at.v", "car.n"}, {"look_for.v"}),
        ("fr", "Il y a un chien dans l'auto.", {"il_y_a.v", "dans.prep", "auto.n"}, set()),
        ("fr", "Elle a faim à côté du lit.", {"avoir_faim.v", "à_côté_de.prep"}, {"avoir_soif.v"}),
    ],
)
def test_look_up_finds_phrases_and_the_concepts_that_rules_write(language, text, present, absent):
    parser = LanguageGrammar(language).domain().parser
    named = TransferLexicon().concepts(language)
    found = set(
        concepts_in(Tagger(parser.vocabulary, parser.runner.program.terminals, named).tag(text))
    )
    assert present <= found
    assert absent.isdisjoint(found)
