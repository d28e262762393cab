"""A supertagger in two passes, parts of speech and then types, kept with its grammar."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rectoverso.treebank.classifier import Classifier, train_classifier
from rectoverso.treebank.cyk import Supertags
from rectoverso.treebank.extraction import Grammar
from rectoverso.treebank.models import pack, unpack
from rectoverso.treebank.tagging import train_tagger, word_features
from rectoverso.treebank.trees import Derivation, Tree

_KIND = "train"
_UNITS, _EPOCHS, _FOLDS = 128, 10, 4
_TEMPERATURE = 1.2
"""The network is too sure of itself: dividing its scores makes held-out types likelier."""
_LANDMARKS = 12
"""How many other parts of speech are seen on each side, beyond the nearest words."""


class Model(NamedTuple):
    """What is needed to parse words with an AB grammar."""

    tagger: Classifier
    supertagger: Classifier
    grammar: Grammar
    known: frozenset[str]

    def supertags(self, words: Sequence[str], beta: float) -> list[Supertags]:
        """Give each word the types that are at least `beta` times as likely as its best."""
        tags = self.tagger.best(word_features(words))
        found = []
        for row in self.supertagger.probabilities(_features(words, tags)):
            kept = np.flatnonzero(row >= beta * row.max())
            pairs = [(self.supertagger.classes[index], float(row[index])) for index in kept]
            found.append(sorted(pairs, key=lambda pair: -pair[1]))
        return found

    def to_bytes(self) -> bytes:
        """Give the model's file."""
        parts = self.tagger.parts("tagger_") | self.supertagger.parts("supertagger_")
        parts["productions"] = list(self.grammar.productions.items())
        return pack(_KIND, parts | {"roots": self.grammar.roots, "known": sorted(self.known)})

    @classmethod
    def from_bytes(cls, data: bytes, name: str) -> "Model":
        """Read a model's file."""
        parts = unpack(_KIND, data, name)
        productions = {tuple(production): count for production, count in parts["productions"]}
        return cls(
            Classifier.from_parts(parts, "tagger_"),
            Classifier.from_parts(parts, "supertagger_"),
            Grammar(productions, parts["roots"]),
            frozenset(parts["known"]),
        )


def train(trees: Sequence[Tree], derivations: list[Derivation]) -> Model:
    """Learn parts of speech from trees, and types and the grammar from their derivations."""
    sentences = [[leaf.word for leaf in tree.leaves()] for tree in trees]
    tags = [[leaf.label.partition("-")[0] for leaf in tree.leaves()] for tree in trees]
    guessed = _held_out_tags(sentences, tags)
    examples = [row for pair in zip(sentences, guessed, strict=True) for row in _features(*pair)]
    types = [leaf.type for derivation in derivations for leaf in derivation.leaves()]
    supertagger = train_classifier(examples, types, _UNITS, _EPOCHS)
    return Model(
        train_tagger(sentences, tags),
        supertagger._replace(output=supertagger.output / _TEMPERATURE),
        Grammar.extract(derivations),
        frozenset(word.lower() for words in sentences for word in words),
    )


def _held_out_tags(sentences: list[list[str]], tags: list[list[str]]) -> list[list[str]]:
    """Tag each sentence with a tagger that has not seen it, so that training meets real errors."""
    guessed = list(tags)
    for fold in range(_FOLDS if len(sentences) >= _FOLDS**2 else 0):
        others = [index for index in range(len(sentences)) if index % _FOLDS != fold]
        tagger = train_tagger([sentences[i] for i in others], [tags[i] for i in others])
        for index in range(fold, len(sentences), _FOLDS):
            guessed[index] = tagger.best(word_features(sentences[index]))
    return guessed


def _features(words: Sequence[str], tags: Sequence[str]) -> list[list[str]]:
    """Add the neighbouring tags, and the farther ones that show what clause a word is in."""
    rows = word_features(words)
    padded = [*[""] * 3, *tags, *[""] * 3]
    for index, row in enumerate(rows):
        near = padded[index : index + 7]
        word, tag = words[index].lower(), tags[index]
        values = [*near, *(" ".join(near[start : start + 2]) for start in range(1, 5))]
        values += [" ".join(near[start : start + 3]) for start in range(1, 4)]
        values += [f"{word} {near[2]}", f"{word} {near[4]}", f"{tag} {tags[-1]}"]
        row += [f"t{slot} {value}" for slot, value in enumerate(values)]
        row += _far("<", tags[:index][::-1]) + _far(">", tags[index + 1 :])
    return rows


def _far(side: str, tags: Sequence[str]) -> list[str]:
    met = [*dict.fromkeys(tags), *[""] * _LANDMARKS][:_LANDMARKS]
    return [f"{side}{min(rank // 3, 2)} {tag}" for rank, tag in enumerate(met)]
