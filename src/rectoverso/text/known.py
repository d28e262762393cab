"""The words that a grammar knows: its lexicon, its terminals, and any name or number."""

import threading
from collections.abc import Collection, Iterable, Sequence
from operator import attrgetter
from weakref import WeakValueDictionary

from rectoverso.lexicon.features import freeze, interned
from rectoverso.lexicon.index import Layer, followers_of, word_needed
from rectoverso.lexicon.layers import Lexicon
from rectoverso.lexicon.words import DIGITS, GUESSED, NAME, NUMBER, Lexeme
from rectoverso.text.lattice import Reading
from rectoverso.text.memory import ByWord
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


class Found:
    """What is filed under a key."""

    __slots__ = ("followers", "idioms", "is_terminal", "key", "readings")

    def __init__(self, key: str, followers: Collection[str], is_terminal: bool) -> None:
        self.key = key
        self.followers = followers
        """The tokens that come next in longer words."""
        self.is_terminal = is_terminal
        self.readings: list[Reading] = []
        """The bare word, then the lexemes that need no other word. Empty if it is no word."""
        self.idioms: dict[str, list[tuple[int, Layer, str]]] = {}
        """The other lexemes' ranks and listings, under the word that each needs."""

    @property
    def is_grammatical(self) -> bool:
        """Whether it is a terminal or a word without a concept."""
        return self.is_terminal or any(r.lexeme and not r.lexeme.concept for r in self.readings)


_NOTHING = Found("", (), False)


class KnownWords:
    """Answers for listed and unlisted words alike. Safe to share between threads."""

    def __init__(self, lexicon: Lexicon, spelling: Spelling, terminals: Collection[str]) -> None:
        self._lexicon = lexicon
        self._spelling = spelling
        self._key = spelling.tokeniser.key
        self._terminals: dict[str, list[str]] = {}
        for terminal in sorted(terminals):
            self._terminals.setdefault(self._key(terminal), []).append(terminal)
        self._followers = followers_of(self._terminals)
        # Weak, so that a long text's names do not pile up, yet one in use stays the same object.
        self._unlisted: WeakValueDictionary[tuple[str, str], Lexeme] = WeakValueDictionary()
        self._lock = threading.Lock()
        self.by_key = ByWord(self._find)
        self.by_spelling = ByWord(lambda word: self.by_key[self._key(word)])
        self.by_concept = ByWord(self._lexemes)

    def is_listed(self, word: str) -> bool:
        """Tell whether a word of one token is known, without remembering those that are not."""
        return word in self._terminals or self._lexicon.has(word)

    def with_idioms(self, found: Found, words: Iterable[str]) -> list[Reading]:
        """Give a key's readings, and among them those that need one of these words."""
        readings = found.readings.copy()
        for word in words:
            for rank, layer, listing in found.idioms[word]:
                readings += self._readings(rank, layer, listing)
        return sorted(readings, key=attrgetter("rank"))

    def _find(self, key: str) -> Found:
        listings, followers = self._lexicon.look_up(key)
        followers += self._followers.get(key, ())
        terminals: Sequence[str] = self._terminals.get(key, ())
        if not (listings or followers or terminals):
            return _NOTHING
        found = Found(key, frozenset(followers) if followers else (), bool(terminals))
        listed: list[Reading] = []
        first: Sequence[Reading] = ()
        for rank, (layer, listing) in enumerate(listings, 1):
            if word := word_needed(listing):
                found.idioms.setdefault(word, []).append((rank, layer, listing))
                first = first or self._readings(rank, layer, listing)
            else:
                listed += self._readings(rank, layer, listing)
                first = first or listed
        if first:
            onset, terminals = first[0].onset, terminals or (first[0].word,)
        else:  # After an opening mark, the onset that counts is the next word's.
            onset = None if key in self._spelling.opening else self._spelling.onset(key)
        found.readings = [Reading(word, None, (), onset) for word in terminals] + listed
        return found

    def _readings(self, rank: int, layer: Layer, listing: str) -> list[Reading]:
        word, lexeme, feature_sets = layer.read(listing)
        if self._lexicon.is_replaced(lexeme, layer):
            return []
        onset = self._spelling.onset
        return [Reading(word, lexeme, each, onset(word, each), (), rank) for each in feature_sets]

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
