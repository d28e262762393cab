"""The clause and the verb: each construction, with model-written right translations."""

import re
from pathlib import Path

import pytest

from rectoverso import Translator

OTHER = {"en": "fr", "fr": "en"}
TABLE = Path(__file__).parent / "cases" / "clauses.tsv"
ROWS = [line.split("\t") for line in TABLE.read_text(encoding="utf-8").splitlines()]

UNGRAMMATICAL = [
    ("en", "Nobody sleep."),
    ("en", "She hurt themselves."),
    ("en", "He ought sing."),
    ("en", "I know where does she live."),
    ("en", "She will sings."),
    ("fr", "Il ne voit le cheval."),
    ("fr", "Personne ne dort pas."),
    ("fr", "Il n'a vu rien."),
    ("fr", "Il ne voit pas personne."),
    ("fr", "Elle s'a lavée."),
    ("fr", "Je m'ai regardé."),
    ("fr", "Elle s'est regardé."),
    ("fr", "Elle les a faites rire."),
    ("fr", "Elle a devenu médecin."),
    ("fr", "Il en lui parle."),
    ("fr", "Ce dort."),
    ("fr", "Je veux qu'il part."),
]


@pytest.fixture(scope="module")
def translator():
    with Translator() as opened:
        yield opened


@pytest.mark.parametrize(("language", "source", "right"), ROWS, ids=[row[1] for row in ROWS])
def test_a_construction_is_translated(translator, language, source, right):
    result = translator.translate(source, language, OTHER[language], verify=True)
    assert result.status == "complete"
    assert re.sub(r"\s", " ", result.text) in right.split(" | ")
    assert result.round_trip


@pytest.mark.parametrize(("language", "sentence"), UNGRAMMATICAL)
def test_an_ungrammatical_clause_is_refused(translator, language, sentence):
    analysis = translator.parse(sentence, language)
    assert not analysis.unknown
    assert not analysis.readings
