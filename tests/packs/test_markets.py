"""The markets pack, where a suite cannot assert it. Its wording is in suites/markets.suite.tsv."""

import pytest

from rectoverso import Translator, resources
from rectoverso.grammar.language import LayeredGrammar
from rectoverso.text import segment


@pytest.fixture(scope="module")
def translator():
    return Translator()


def test_a_real_report_is_complete_and_leads_back(translator, corpora):
    text = (corpora / "markets" / "wasde-2005.en.txt").read_text(encoding="utf-8")
    sentences = [piece for piece, is_sentence in segment(text, "en") if is_sentence]
    results = translator.translate_many(sentences, "en", "fr", domain="markets", verify=True)
    kept = sum(each.status == "complete" and each.round_trip for each in results)
    assert kept / len(results) >= 0.85


@pytest.mark.parametrize("language", resources.LANGUAGES)
def test_the_vocabulary_has_at_least_800_nouns(language):
    vocabulary = LayeredGrammar(resources.grammar_layers(language, "markets")).parser.vocabulary
    assert sum(concept.endswith(".mk.n") for concept in vocabulary.concepts()) >= 800


@pytest.mark.parametrize(
    "text",
    [
        "Les exportations canadiens de blé ont baissé.",
        "Les génisses se sont vendus à 250 $.",
        "Les stocks sont en baisse de 1,5 millions de tonnes.",
    ],
)
def test_what_does_not_agree_is_no_report(translator, text):
    assert not translator.parse(text, "fr", domain="markets").readings


@pytest.mark.parametrize(
    ("source", "target", "text"),
    [
        ("en", "fr", "Mary sees the cow."),
        ("en", "fr", "Did you change your mind?"),
        ("en", "fr", "My head hurts."),
        ("fr", "en", "Le chat dort dans le jardin."),
        ("fr", "en", "Ma sœur a acheté une voiture rouge."),
    ],
)
def test_an_ordinary_sentence_is_translated_as_without_the_pack(translator, source, target, text):
    general = translator.translate(text, source, target)
    assert general.status == "complete"
    assert translator.translate(text, source, target, domain="markets").text == general.text
