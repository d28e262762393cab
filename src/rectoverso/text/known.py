"""The words that a grammar knows: its lexicon, its terminals, and any name or number."""

import threading
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from operator import attrgetter
from weakref import WeakValueDictionary

from rectoverso.lexicon.features import freeze, interned
from rectoverso.lexicon.index import Layer, followers_of
from rectoverso.lexicon.layers import Lexicon
from rectoverso.lexicon.words import DIGITS, GUESSED, NAME, NUMBER, Lexeme
from rectoverso.text.lattice import Reading
from rectoverso.text.memory import Memory
from rectoverso.text.spelling import Spelling
from rectoverso.text.verbatim import Kind, kind_of

GUESS_COST = 2.0
PLACEHOLDER = "Placeholder"

_VERBATIM_COSTS = {
    Kind.NOUN: {PLACEHOLDER: 0.0, NUMBER: 5.0},
    Kind.NUMBER: {PLACEHOLDER: 1.5, NUMBER: 0.0},
    Kind.EITHER: {PLACEHOLDER: 0.0, NUMBER: 0.9},
    Kind.PICTURE: {PLACEHOLDER: 1.0},
    Kind.MARKUP: {},
}
_NEEDS_NO_WORD = ","
_Idioms = dict[str, list[tuple[int, Layer, str]]]


@dataclass(eq=False, slots=True)
class Found:
    """What is filed under a key."""

    key: str
    readings: list[Reading]
    """The bare word, then the lexemes that need no other word. Empty if it is no word."""
    idioms: _Idioms
    """The other lexemes' ranks and listings, under the word that each needs."""
    followers: Collection[str]
    """The tokens that come next in longer words."""
    is_terminal: bool

    @property
    def is_grammatical(self) -> bool:
        """Whether it is a terminal or a word without a concept."""
        for reading in self.readings:
            if reading.lexeme and not reading.lexeme.concept:
                return True
        return self.is_terminal


_NOTHING = Found("", [], {}, (), False)


class KnownWords:
    """Answers for listed and unlisted words alike. Safe to share between threads."""

    def __init__(self, lexicon: Lexicon, spelling: Spelling, terminals: Collection[str]) -> None:
        self._lexicon = lexicon
        self._spelling = spelling
        self._onset = spelling.onset
        self._key = spelling.tokeniser.key
        self._terminals: dict[str, list[str]] = {}
        for terminal in sorted(terminals):
            self._terminals.setdefault(self._key(terminal), []).append(terminal)
        self._followers = followers_of(self._terminals)
        # Weak, so that a long text's names do not pile up, yet one in use stays the same object.
        self._unlisted: WeakValueDictionary[tuple[str, str], Lexeme] = WeakValueDictionary()
        self._lock = threading.Lock()
        self.by_key = Memory(self._find)
        self.by_spelling: Memory[str, Found] = Memory(lambda word: self.by_key[self._key(word)])
        self.by_concept = Memory(self._lexemes)

    def is_listed(self, word: str) -> bool:
        """Tell whether a word of one token is known, without remembering those that are not."""
        return word in self._terminals or self._lexicon.has(word)

    def with_idioms(self, found: Found, words: Iterable[str]) -> list[Reading]:
        """Give a key's readings, and among them those that need one of these words."""
        readings = found.readings.copy()
        for word in words:
            for rank, layer, listing in found.idioms[word]:
                self._read(rank, layer, listing, readings)
        return sorted(readings, key=attrgetter("rank"))

    def _find(self, key: str) -> Found:
        followers = [*self._followers.get(key, ())]
        listed: list[Reading] = []
        idioms: _Idioms = {}
        first: list[Reading] = []  # Which spells the bare word, even if it is an idiom's.
        rank = 0
        for layer in self._lexicon.layers:
            listings, tokens = layer.look_up(key)
            followers += tokens
            for listing in listings:
                rank += 1
                if listing[0] == _NEEDS_NO_WORD:
                    self._read(rank, layer, listing, listed)
                    first = first or listed[:1]
                else:
                    idioms.setdefault(listing.partition(",")[0], []).append((rank, layer, listing))
                    if not first:
                        self._read(rank, layer, listing, first)
        terminals = self._terminals.get(key)
        if first:
            onset = first[0].onset
            listed[:0] = [Reading(word, None, (), onset) for word in terminals or [first[0].word]]
        elif terminals:  # After an opening mark, the onset that counts is the next word's.
            onset = None if key in self._spelling.opening else self._spelling.onset(key)
            listed = [Reading(word, None, (), onset) for word in terminals]
        elif not followers:
            return _NOTHING
        return Found(
            key, listed, idioms, frozenset(followers) if followers else (), bool(terminals)
        )

    def _read(self, rank: int, layer: Layer, listing: str, readings: list[Reading]) -> None:
        word, lexeme, feature_sets = layer.read(listing)
        if layer is self._lexicon.layers[-1] or not self._lexicon.is_replaced(lexeme, layer):
            for each in feature_sets:
                readings.append(Reading(word, lexeme, each, self._onset(word, each), (), rank))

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
        merged = interned(freeze({**dict(pattern.features), **features}))
        lexeme = Lexeme(lemma, category, concept, merged, pattern.hints, cost)
        with self._lock:
            return self._unlisted.setdefault((category, concept), lexeme)
