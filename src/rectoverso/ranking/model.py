"""What was learned for one direction of translation."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from math import exp, log
from typing import NamedTuple, TypeAlias

from rectoverso.ranking.fluency import END, START, Trigrams, words_of
from rectoverso.ranking.tables import Table
from rectoverso.semantics import Form

TABLES = (
    "words",
    "entries",
    "senses",
    "neighbours",
    "rules",
    "attachments",
    "ngrams",
    "backoffs",
)

WORD_CAP = 2.0
"""The most that learning adds to a reading of a word."""
SENSE_CAP = 3.0
"""The most that learning adds to a translation of a word, or takes off it."""
RULE_CAP = 0.5
"""The same, for a transfer rule."""
ATTACHMENT_CAP = 0.5
"""The same, for one preposition on one head."""

CONTENT_WORDS = ("n", "v", "adj", "adv")
PREPOSITION = "prep"
MODIFIER = "ARG1-of"

_PHRASE = f".{PREPOSITION}"
_OWN_SHARE = 0.5
"""In a blend, the part of each word's probability that the user's own text decides."""
_REMEMBERED = 1 << 15

Evidence: TypeAlias = tuple[tuple[str, float], ...]
"""Quantities behind a learned cost, each under the name of its scale or the key of its rule."""


class Scales(NamedTuple):
    """What each kind of evidence is multiplied by, to make it a cost."""

    words: float = 0.6
    senses: float = 0.4
    function_senses: float = 0.4
    neighbours: float = 0.3
    attachment: float = 0.1
    fluency: float = 0.3
    length: float = 0.2


class Beam(NamedTuple):
    """Which translations fluency chooses among."""

    margin: float = 0.75
    """How much more than the cheapest they may cost."""
    forms: int = 4


def key_of(*parts: str) -> str:
    """Make the key of several words or concepts."""
    return " ".join(parts)


class Ranking:
    """The tables and scales of one direction. What they lack is looked up in `base`."""

    def __init__(
        self, tables: Mapping[str, Table], scales: Scales, beam: Beam, base: "Ranking | None" = None
    ) -> None:
        self.tables = {name: tables.get(name, Table()) for name in TABLES}
        self.scales = scales
        self.beam = beam
        self.base = base
        self._trigrams = Trigrams(self.tables["ngrams"], self.tables["backoffs"])
        self.look_up = lru_cache(_REMEMBERED)(self._look_up)
        self._word_cost = lru_cache(_REMEMBERED)(self._cost_after)

    def _look_up(self, table: str, *parts: str) -> float:
        """Give what a table holds under a key, or 0."""
        value = self.tables[table].get(" ".join(parts))
        if value is None and self.base:
            return self.base.look_up(table, *parts)
        return value or 0.0

    def rarity(self, word: str, concept: str | None) -> float:
        """Say how much more seldom than its likeliest reading a word means a concept."""
        return self._look_up("words", word.lower(), concept) if concept else 0.0

    def reading_cost(self, word: str, concept: str | None) -> float:
        """Give the cost of reading a word as a concept."""
        rarity = self.rarity(word, concept)
        return rarity and round(min(self.scales.words * rarity, WORD_CAP), 2)

    def aversions(self, form: Form) -> Iterable[tuple[str, str, float]]:
        """Give each head, a preposition that modifies it, and how seldom the two go together."""
        for node in form.nodes:
            for role, end in node.edges:
                if role != MODIFIER or not (concept := form.nodes[end].concept).endswith(_PHRASE):
                    continue
                if aversion := self.look_up("attachments", node.concept, concept):
                    yield node.concept, concept, aversion

    def attachment_cost(self, aversion: float) -> float:
        """Give the cost of one attachment."""
        return capped(self.scales.attachment * aversion, ATTACHMENT_CAP)

    def surprise(self, text: str) -> tuple[float, int]:
        """Give a text's cost under the trigram model, and its number of words."""
        words = [START, START, *words_of(text), END]
        return sum(map(self._word_cost, words, words[1:], words[2:])), len(words) - 3

    def fluency_cost(self, text: str) -> float:
        """Give a text's cost. Only its difference from another's means anything."""
        surprise, length = self.surprise(text)
        return self.scales.fluency * surprise - self.scales.length * length

    def _cost_after(self, first: str, second: str, word: str) -> float:
        cost = self._trigrams.cost(first, second, word)
        if self.base is None:
            return cost
        other = self.base._cost_after(first, second, word)
        return -log(_OWN_SHARE * exp(-cost) + (1 - _OWN_SHARE) * exp(-other))


def capped(cost: float, cap: float) -> float:
    """Bound a learned cost both ways, and round it as it is shown."""
    return round(max(-cap, min(cost, cap)), 2)
