"""The words that a grammar knows: its lexicon, its terminals, and any name or number."""

import functools
import threading
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakValueDictionary

from rectoverso.lexicon.features import freeze
from rectoverso.lexicon.image import beginnings
from rectoverso.lexicon.layers import Lexicon
from rectoverso.lexicon.words import DIGITS, GUESSED, NAME, NUMBER, Features, Lexeme
from rectoverso.text.spelling import Spelling
from rectoverso.text.verbatim import Kind, kind_of

GUESS_COST = 2.0
WORDS_REMEMBERED = 1 << 15
PLACEHOLDER = "Placeholder"

_VERBATIM_COSTS = {
    Kind.NOUN: {PLACEHOLDER: 0.0, NUMBER: 5.0},
    Kind.NUMBER: {PLACEHOLDER: 1.5, NUMBER: 0.0},
    Kind.EITHER: {PLACEHOLDER: 0.0, NUMBER: 0.9},
    Kind.PICTURE: {PLACEHOLDER: 1.0},
    Kind.MARKUP: {},
}


class Reading(NamedTuple):
    """One thing that some tokens may be."""

    word: str
    lexeme: Lexeme | None
    features: Features
    onset: str | None
    """None where it may be either."""


class Found(NamedTuple):
    """What is filed under a key."""

    readings: tuple[Reading, ...]
    """The bare word, then the lexemes. Empty if there is neither a terminal nor an entry."""
    continues: bool
    """Whether a longer word begins so."""
    grammatical: bool
    """Whether it is a terminal or a word without a concept."""


class KnownWords:
    """Answers for listed and unlisted words alike. Safe to share between threads."""

    def __init__(self, lexicon: Lexicon, spelling: Spelling, terminals: Collection[str]) -> None:
        self._lexicon = lexicon
        self._spelling = spelling
        self._terminals: dict[str, list[str]] = {}
        for terminal in sorted(terminals):
            self._terminals.setdefault(spelling.tokeniser.key(terminal), []).append(terminal)
        self._beginnings = {start for key in self._terminals for start in beginnings(key)}
        # Weak, so that a long text's names do not pile up, yet one in use stays the same object.
        self._unlisted: WeakValueDictionary[tuple[str, str], Lexeme] = WeakValueDictionary()
        self._lock = threading.Lock()
        self.key = functools.lru_cache(WORDS_REMEMBERED)(spelling.tokeniser.key)
        self.find = functools.lru_cache(WORDS_REMEMBERED)(self._find)
        self.lexemes = functools.lru_cache(WORDS_REMEMBERED)(self._lexemes)

    def look_up(self, word: str) -> Found:
        """Find a word by its spelling."""
        return self.find(self.key(word))

    def is_listed(self, word: str) -> bool:
        """Tell whether a word of one token is known, without remembering those that are not."""
        return word in self._terminals or bool(self._lexicon.spelt(word))

    def _find(self, key: str) -> Found:
        onset = self._spelling.onset
        listed = [
            Reading(word, lexeme, features, onset(word, features))
            for word, lexeme, features in self._lexicon.readings(key)
        ]
        terminals = self._terminals.get(key, [])
        # After an opening mark, the onset that counts is the next word's.
        sound = None if key in self._spelling.opening else onset(key)
        bare = [
            Reading(word, None, (), listed[0].onset if listed else sound)
            for word in terminals or [reading.word for reading in listed[:1]]
        ]
        return Found(
            (*bare, *listed),
            key in self._beginnings or self._lexicon.continues(key),
            bool(terminals) or any(r.lexeme and r.lexeme.concept is None for r in listed),
        )

    def _lexemes(self, concept: str) -> tuple[Lexeme, ...]:
        if listed := self._lexicon.lexemes(concept):
            return tuple(listed)
        if concept[:1] == concept[-1:] == '"' and concept[1:-1].strip():
            if (kind := kind_of(concept[1:-1])) is not None:
                return tuple(self._verbatim(concept, kind, c) for c in _VERBATIM_COSTS[kind])
            return (self._made(NAME, concept[1:-1], concept, {GUESSED: ["yes"]}, GUESS_COST),)
        numbers = self._spelling.numbers
        if digits := numbers.spelling(concept):
            features = {DIGITS: ["yes"], **numbers.features(concept)}
            return (self._made(NUMBER, digits, concept, features, 0.0),)
        return ()

    def _verbatim(self, concept: str, kind: Kind, category: str) -> Lexeme:
        features = {"picture": ["yes" if kind is Kind.PICTURE else "no"]}
        if category == NUMBER:
            # Only what is known to be a number may be 1: "%d file", but not "%s file".
            features = {DIGITS: ["yes"], "num": ["pl", "sg"] if kind is Kind.NUMBER else ["pl"]}
        cost = _VERBATIM_COSTS[kind][category]
        return self._made(category, concept[1:-1], concept, features, cost)

    def _made(
        self, category: str, lemma: str, concept: str, features: dict[str, list[str]], cost: float
    ) -> Lexeme:
        pattern = self._lexicon.unlisted.get(category) or Lexeme("", category, None, ())
        merged = freeze({**dict(pattern.features), **features})
        lexeme = replace(pattern, lemma=lemma, concept=concept, features=merged, cost=cost)
        with self._lock:
            return self._unlisted.setdefault((category, concept), lexeme)
