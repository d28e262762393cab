"""The shipped inflection tables."""

import pytest

from rectoverso import resources
from rectoverso.errors import Position
from rectoverso.lexicon.features import fits
from rectoverso.lexicon.inflection import load_inflections


@pytest.fixture(scope="session")
def inflect():
    """Give the spellings of a lemma that have some features, the written one first."""
    tables = {
        language: load_inflections(
            sorted(resources.grammar_layers(language)[0].glob("morphology/*.yaml"))
        )
        for language in resources.LANGUAGES
    }
    last = {}

    def spellings(language: str, kind: str, lemma: str, features: str = "") -> list[str]:
        if (language, kind, lemma) not in last:
            last.clear()
            last[language, kind, lemma] = tables[language][kind].inflect(lemma, Position("", 1, 1))
        values = dict(feature.split("=") for feature in features.split())
        forms = last[language, kind, lemma]
        return list(dict.fromkeys(form.spelling for form in forms if fits(form.features, values)))

    return spellings
