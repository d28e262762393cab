"""The dependency parser with what it learns from CoNLL-U, or with written relations alone."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rectoverso.errors import InputError
from rectoverso.treebank.attachment import head_scores, train_attachment
from rectoverso.treebank.classifier import Classifier
from rectoverso.treebank.conll import Sentence, Word
from rectoverso.treebank.courtin import ROOT, Parser, Score, Structures
from rectoverso.treebank.models import Array, pack, unpack
from rectoverso.treebank.morphology import FREE, Agreement, Morphology, Reading
from rectoverso.treebank.relations import Relation, Relations, learn_relations
from rectoverso.treebank.scoring import Figures, share
from rectoverso.treebank.tagging import tokenise, train_tagger, word_features

_KIND = "dependencies train"
_LONGEST = 200
_BEAMS = (3, 8)
"""How many heads each word may try, in turn, when only the best structure is wanted."""


class Model(NamedTuple):
    """Relations, the scores that rank their structures, and a tagger for raw text."""

    language: str
    relations: Relations
    weights: Array
    tagger: Classifier
    known: frozenset[str]
    fused: dict[str, list[str]]

    def to_bytes(self) -> bytes:
        """Give the model's file."""
        parts = self._asdict() | self.tagger.parts("tagger_") | {"known": sorted(self.known)}
        del parts["tagger"]
        return pack(_KIND, parts)

    @classmethod
    def from_bytes(cls, data: bytes, name: str) -> "Model":
        """Read a model's file."""
        parts = unpack(_KIND, data, name)
        relations, roots = parts["relations"]
        return cls(
            parts["language"],
            Relations([Relation(*each) for each in relations], roots),
            parts["weights"],
            Classifier.from_parts(parts, "tagger_"),
            frozenset(parts["known"]),
            parts["fused"],
        )


def train(language: str, sentences: Sequence[Sentence]) -> Model:
    """Learn a model from trees."""
    forms = [[word.form for word in sentence.words] for sentence in sentences]
    tags = [[word.category for word in sentence.words] for sentence in sentences]
    whole = Counter(form.lower() for row in forms for form in row)
    cut = Counter(
        (text.lower(), *(form.lower() for form in row[first - 1 : last]))
        for sentence, row in zip(sentences, forms, strict=True)
        for first, last, text in sentence.fused
    )
    fused = {text: parts for (text, *parts), n in cut.most_common()[::-1] if n > whole[text]}
    weights = train_attachment([each.words for each in sentences if len(each.words) <= _LONGEST])
    relations = learn_relations(sentences)
    return Model(language, relations, weights, train_tagger(forms, tags), frozenset(whole), fused)


class Analyser:
    """Parses raw or tagged sentences. With no model, shorter dependencies rank first."""

    def __init__(
        self, language: str, relations: Relations, model: Model | None, agree: bool = True
    ) -> None:
        self._parser, self._model = Parser(relations), model
        self._morphology = Morphology(language)
        self._agree = agree

    def parse_text(self, text: str, limit: int | None) -> Structures:
        """Parse a raw sentence as the model tags it, or else in each way that the lexicon can."""
        if self._model is None:
            readings, end, unknown = self._morphology.read(text)
            if unknown:
                raise InputError(f"unknown words: {', '.join(unknown)}")
            return self._parse(readings, end, limit)
        forms = tokenise(text, self._model.known, self._model.fused)
        tags = self._model.tagger.best(word_features(forms))
        return self.parse([Word(f, category=t) for f, t in zip(forms, tags, strict=True)], limit)

    def parse(self, words: Sequence[Word], limit: int | None) -> Structures:
        """Parse tagged words. A `limit` of 1 lets a model prune, so the total is then a floor."""
        return self._parse(self._morphology.look_up(words), len(words), limit)

    def _parse(self, readings: list[Reading], end: int, limit: int | None) -> Structures:
        if len(readings) > _LONGEST * (1 if self._model else 3):
            raise InputError(f"the sentence is too long: the limit is about {_LONGEST} words")
        agreement = self._morphology.agreement if self._agree else Agreement()
        if not self._agree:
            readings = [reading._replace(features=FREE) for reading in readings]
        try:
            for score in self._scores(readings, pruned=limit == 1):
                if (found := self._parser.parse(readings, end, score, agreement, limit)).total:
                    break
        except RecursionError:
            raise InputError("the sentence is too long") from None
        return found

    def _scores(self, readings: list[Reading], pruned: bool) -> list[Score]:
        """Give ways to score, each allowing more than the last."""
        if self._model is None:
            return [lambda h, d: 0.0 if h == ROOT else -abs(readings[h].start - readings[d].start)]
        scores = head_scores(self._model.weights, [reading.word for reading in readings])
        ranks = np.argsort(np.argsort(-scores, axis=1), axis=1).tolist()
        rows = scores.tolist()

        def within(beam: int) -> Score:
            return lambda h, d: rows[d][h + 1] if h == ROOT or ranks[d][h + 1] < beam else None

        return [within(beam) for beam in (*(_BEAMS if pruned else ()), len(rows) + 1)]


def attachment_figures(analyser: Analyser, sentences: Sequence[Sentence]) -> Figures:
    """Parse from the given tags. Punctuation counts, and so do sentences with no structure."""
    n: Counter[str] = Counter()
    for words, *_ in sentences:
        try:
            best = analyser.parse([Word(w.form, category=w.category) for w in words], 1).best
        except InputError:
            best = []
        n.update(words=len(words), parsed=len(best))
        for found, wanted in zip(best[0][0] if best else [], words, strict=False):
            if found.head == wanted.head:
                n.update(attached=1, labelled=found.relation == wanted.relation)
    return {
        "sentences": len(sentences),
        "words": n["words"],
        "parsed": share(n["parsed"], len(sentences)),
        "unlabelled_attachment": share(n["attached"], n["words"]),
        "labelled_attachment": share(n["labelled"], n["words"]),
    }
