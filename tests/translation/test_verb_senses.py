"""A verb's frame, particle or idiom chooses its translation."""

import pytest

from rectoverso import Translator

OTHER = {"en": "fr", "fr": "en"}


@pytest.fixture(scope="module")
def translator():
    with Translator() as opened:
        yield opened


@pytest.mark.parametrize(
    ("language", "source", "expected"),
    [
        ("en", "The nurse spoke to Max.", "à Max"),
        ("en", "Max prevented the nurse from leaving.", "de partir"),
        ("en", "Max recovered from the accident.", "de l'accident"),
        ("en", "The farmer did his best.", "de son mieux"),
        ("en", "The farmer changed his mind.", "d'avis"),
        ("en", "The queen was born in Toronto.", "née à Toronto"),
        ("en", "It is very cold in Toronto.", "fait très froid"),
        ("en", "The cows are safe and sound.", "saines et sauves"),
        ("fr", "Le fermier a l'air heureux.", "happy."),
        ("fr", "Je me demande pourquoi Max dort.", "wonder why"),
        ("fr", "Ils ont changé d'avis hier.", "changed their mind"),
        ("fr", "La vache plaît à Max.", "Max likes"),
        ("fr", "Max a vu un terrible accident.", "terrible accident"),
    ],
)
def test_sense(translator, language, source, expected):
    result = translator.translate(source, language, OTHER[language])
    assert result.status == "complete"
    assert expected in result.text
