"""Noun phrases, modifiers, coordination and whole utterances, with their right translations."""

import re
from pathlib import Path

import pytest

from rectoverso import Translator

OTHER = {"en": "fr", "fr": "en"}
TABLE = Path(__file__).parent / "cases" / "phrases.tsv"
"""Each row is a direction (`en`, `fr` or `both`), English, French and a kind."""


def cases():
    for line in TABLE.read_text(encoding="utf-8").splitlines():
        direction, english, french, kind = line.split("\t")
        wordings = {"en": english.split(" | "), "fr": french.split(" | ")}
        for language in OTHER if direction == "both" else [direction]:
            source = wordings[language][0]
            yield pytest.param(language, source, wordings[OTHER[language]], id=f"{kind}: {source}")


def plain(text):
    return re.sub(r"\s", " ", text)


@pytest.fixture(scope="module")
def translator():
    with Translator() as opened:
        yield opened


@pytest.mark.parametrize(("language", "source", "right"), list(cases()))
def test_translation(translator, language, source, right):
    result = translator.translate(source, language, OTHER[language])
    assert result.status == "complete"
    assert plain(result.text) in right


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("Close your eyes, please.", "Ferme les yeux, s'il te plaît."),
        ("Excuse me, is this book yours?", "Excuse-moi, ce livre est-il à toi ?"),
        ("You two are young.", "Vous deux êtes jeunes."),
    ],
)
def test_informal_address_holds_through_the_sentence(translator, english, french):
    assert plain(translator.translate(english, "en", "fr", formality="informal").text) == french


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("en", "She sings, don't they?"),
        ("en", "Many of the water is cold."),
        ("en", "The farmer sings and dance."),
        ("en", "I sat on table."),
        ("fr", "Chacune de mes chevaux dort."),
        ("fr", "Il a deux cent vaches."),
        ("fr", "Je veux celui."),
        ("fr", "Les fermiers chantent et danse."),
    ],
)
def test_what_is_ungrammatical_is_refused(translator, language, sentence):
    analysis = translator.parse(sentence, language)
    assert not analysis.unknown
    assert not analysis.readings
