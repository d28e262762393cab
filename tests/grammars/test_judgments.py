"""Each grammar accepts what linguists judged grammatical, and refuses what they did not."""

import pytest

from rectoverso.grammar import LanguageGrammar
from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options

LEAST_ACCEPTED = 0.90
LEAST_REJECTED = {"tsnlp": 0.75, "clams": 0.95}


@pytest.mark.parametrize("suite", LEAST_REJECTED)
@pytest.mark.parametrize("language", LANGUAGES)
def test_agreement_with_judgments(corpora, language, suite):
    text = (corpora / "judgments" / f"{suite}.{language}.tsv").read_text(encoding="utf-8")
    rows = [line.split("\t") for line in text.splitlines()]
    analyses = LanguageGrammar(language).parse([row[1] for row in rows], Options(limit=1))
    parsed = {"0": [], "1": []}
    for row, analysis in zip(rows, analyses, strict=True):
        parsed[row[0]].append(bool(analysis.readings))

    accepted = parsed["1"].count(True) / len(parsed["1"])
    rejected = parsed["0"].count(False) / len(parsed["0"])
    print(f"good accepted: {accepted:.1%}; bad rejected: {rejected:.1%}")
    assert accepted >= LEAST_ACCEPTED
    assert rejected >= LEAST_REJECTED[suite]
