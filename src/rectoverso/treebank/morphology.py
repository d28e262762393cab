"""The dependency parser's words and agreement, from the translator's own lexicon."""

from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.lexicon.words import Features, Lexeme
from rectoverso.resources import grammar_layers
from rectoverso.text import Vocabulary
from rectoverso.treebank.conll import Word
from rectoverso.treebank.rules import entries, shipped_folder
from rectoverso.yamlfile import Table, as_table

FREE = -1
"""The features of a word that agrees with anything."""


class Reading(NamedTuple):
    """A word between two positions. Each bit of `features` is a value that it may have."""

    start: int
    end: int
    word: Word
    features: int = FREE


class Agreement(NamedTuple):
    """The bits of each feature, and for each relation those of the features that it shares."""

    fields: tuple[int, ...] = ()
    shared: dict[str, int] | None = None

    def possible(self, features: int) -> bool:
        """Tell whether every feature still has a value."""
        return features == FREE or all(features & field for field in self.fields)


class Morphology:
    """Reads a language's words as categories of Universal Dependencies, with their features."""

    def __init__(self, language: str) -> None:
        table = yamlfile.load(shipped_folder(language) / "morphology.yaml")
        table.allow("categories", "features", "agreement")
        self.vocabulary = Vocabulary(grammar_layers(language), ())
        self._categories = {str(name): text.split() for name, text in entries(table, "categories")}
        self._signs: dict[str, int] = {}
        fields: dict[str, int] = {}
        bit = 1
        features = as_table(table.find("features") or Table())
        for feature in features:
            for _, signs in entries(features, feature):
                fields[feature] = fields.get(feature, 0) | bit
                for sign in signs.split():
                    self._signs[sign] = self._signs.get(sign, 0) | bit
                bit <<= 1
        shared = {
            str(relation): sum(fields[name] for name in names.split())
            for relation, names in entries(table, "agreement")
        }
        self.agreement = Agreement(tuple(fields.values()), shared)

    def read(self, text: str) -> tuple[list[Reading], int, list[str]]:
        """Give every reading of a raw sentence, its last position, and its unknown words."""
        lattice = self.vocabulary.read(text)
        marks = [a for a in lattice.arcs if not a.lexeme and not any(map(str.isalnum, a.word))]
        # The lattice supplies marks that the writer left out, such as a closing comma: skip them.
        skipped = {a.end: a.start for a in marks if a.word == "," != lattice.written[a.start]}
        merged: dict[tuple[int, int, str], Reading] = {}
        for arc in sorted(lattice.arcs, key=lambda each: each.cost):
            start, end, form, lexeme, features, _ = arc
            start = skipped.get(start, start)
            if lexeme is None:
                is_written = arc in marks and skipped.get(end) != arc.start
                found = [Reading(start, end, Word(form, form, "PUNCT"))] if is_written else []
            else:
                found = [
                    Reading(start, end, Word(form, lexeme.lemma, tag), self._bits(tag, features))
                    for tag in self._tags(lexeme, features)
                ]
            for reading in found:
                first = merged.setdefault(key := (start, end, reading.word.category), reading)
                merged[key] = first._replace(features=first.features | reading.features)
        last = skipped.get(lattice.end, lattice.end)
        return [merged[key] for key in sorted(merged)], last, lattice.unknown

    def look_up(self, words: Sequence[Word]) -> list[Reading]:
        """Give tagged words their features. One that the lexicon lacks agrees with anything."""
        readings = []
        for index, word in enumerate(words):
            bits = 0
            key = self.vocabulary.key(word.form.lower())
            for _, lexeme, features in self.vocabulary.lexicon.readings(key):
                if word.category in self._tags(lexeme, features):
                    bits |= self._bits(word.category, features)
            readings.append(Reading(index, index + 1, word, bits or FREE))
        return readings

    def _tags(self, lexeme: Lexeme, features: Features) -> list[str]:
        """Give the tags of the first line of `categories` that fits."""
        signs = {lexeme.category, f"lemma={lexeme.lemma}", *_signs_of(features)}
        lines = self._categories.items()
        return next((tags for line, tags in lines if signs.issuperset(line.split())), [])

    def _bits(self, tag: str, features: Features) -> int:
        """Keep the values that the tag and each of the lexicon's features leave possible."""
        bits = sum(self.agreement.fields)
        for signs in [[tag], *(_signs_of((feature,)) for feature in features)]:
            shown = reduce(or_, (self._signs.get(sign, 0) for sign in signs), 0)
            for field in self.agreement.fields:
                if shown & field & bits:
                    bits &= shown | ~field
        return bits


def _signs_of(features: Features) -> list[str]:
    return [f"{name}={value}" for name, values in features for value in values]
