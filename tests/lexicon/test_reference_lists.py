"""The inflection tables against public word lists, which have a few errors of their own."""

import csv
import re
from pathlib import Path

from rectoverso import resources
from rectoverso.text import Vocabulary
from rectoverso.text.spelling import CONSONANT, Spelling

MISCONJUGATED = {
    "falloir",
    "pleuvoir",
    "neiger",
    "incomber",
    "résulter",
    "échoir",
    "feed",
    "escape",
}
"""Verbs whose rows in the lists are garbled, as in "je fa"."""
PERSONS = ("s1", "s2", "s3", "p1", "p2", "p3")


def _tenses(*forms: str) -> list[str]:
    return [f"form={form} pn={person}" for form in forms for person in PERSONS]


FRENCH_COLUMNS = [
    "form=infinitive",
    *_tenses("present"),
    "form=gerund",
    "form=participle gender=masc num=sg",
    *_tenses("simple_past", "imperfect", "future", "conditional"),
    *(f"form=imperative pn={person}" for person in ("s2", "p1", "p2")),
    *_tenses("subjunctive", "imperfect_subjunctive"),
]
ENGLISH_COLUMNS = {3: "form=present pn=s3", 5: "form=ing", 10: "form=past", 11: "form=participle"}


def _verbs(path: Path) -> list[list[str]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.split(",") for line in lines if not line.startswith(";")]


def _lemmas(path: Path) -> list[tuple[str, list[str]]]:
    rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    return [(row["lemme"], re.split(", | |/", row["forms"])) for row in rows if row["lemme"]]


def _check(results: list[tuple[str, bool]], share: float, at_least: int) -> None:
    wrong = [form for form, agrees in results if not agrees]
    print(f"{len(results) - len(wrong)} of {len(results)} agree; the others: {wrong}")
    assert len(results) >= at_least
    assert len(wrong) <= (1 - share) * len(results)


def test_french_verbs(corpora, inflect):
    results = [
        (form, form in inflect("fr", "verb", row[0], features))
        for row in _verbs(corpora / "words" / "fr-verbs.txt")
        for form, features in zip(row, FRENCH_COLUMNS, strict=True)
        if form and row[0] not in MISCONJUGATED
    ]
    _check(results, 0.995, 50_000)


def test_english_verbs_of_the_lexicon(corpora, inflect):
    # The whole list has many archaic forms and mistakes, so it only judges the verbs in use.
    concepts = set(Vocabulary(resources.grammar_layers("en"), []).concepts())
    listed: dict[tuple[str, str], set[str]] = {}
    for row in _verbs(corpora / "words" / "en-verbs.txt"):
        for column, features in ENGLISH_COLUMNS.items():
            if f"{row[0]}.v" in concepts and row[column] and row[0] not in MISCONJUGATED:
                listed.setdefault((row[0], features), set()).add(row[column])
    results = [
        (f"{lemma} {features}", not forms.isdisjoint(inflect("en", "verb", lemma, features)))
        for (lemma, features), forms in listed.items()
    ]
    _check(results, 0.995, 1000)


def test_french_nouns(corpora, inflect):
    # The list files a feminine noun under the masculine, so it is asked only for the plural.
    results = [
        (lemma, inflect("fr", "noun", lemma, "num=pl")[0] in forms)
        for lemma, forms in _lemmas(corpora / "words" / "NOM.csv")
        if lemma in forms and len(set(forms)) > 1 and " " not in lemma
    ]
    _check(results, 0.995, 3000)


def test_french_genders(corpora):
    vocabulary = Vocabulary(resources.grammar_layers("fr"), [])
    ours: dict[str, set[str]] = {}
    for concept in vocabulary.concepts():
        for lexeme in vocabulary.lexemes(concept) if concept.endswith(".n") else ():
            genders = dict(lexeme.features).get("gender", ())
            ours.setdefault(lexeme.lemma, set()).update(gender[0] for gender in genders)
    rows = csv.DictReader((corpora / "words" / "NOM.csv").read_text(encoding="utf-8").splitlines())
    results = [
        (row["lemme"], row["genre"] in ours[row["lemme"]])
        for row in rows
        if row["lemme"] in ours and row["genre"] in ("m", "f")
    ]
    _check(results, 0.995, 3000)


def test_french_adjectives(corpora, inflect):
    results = [
        (form, form in inflect("fr", "adjective", lemma))
        for lemma, forms in _lemmas(corpora / "words" / "ADJ.csv")
        for form in forms
        if form
    ]
    _check(results, 0.995, 4000)


def test_aspirated_h(corpora):
    aspirated = set((corpora / "words" / "h-aspire.txt").read_text(encoding="utf-8").split())
    spelling = Spelling(resources.grammar_layers("fr")[0])
    results = [
        (lemma, (spelling.onset(lemma) == CONSONANT) == (lemma in aspirated))
        for name in ("NOM.csv", "ADJ.csv")
        for lemma, _ in _lemmas(corpora / "words" / name)
        if lemma.startswith("h")
    ]
    _check(results, 0.98, 100)
