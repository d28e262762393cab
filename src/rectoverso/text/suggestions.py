"""Spelling suggestions: the known words that lie within two slips of an unknown one."""

import re
import string
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from rectoverso.text.vocabulary import Vocabulary

_LONGEST_WORD = 30
_SHORTEST_WITH_TWO_SLIPS, _LONGEST_WITH_TWO_SLIPS = 5, 16
_ACCENTS = re.compile("[\u0300-\u036f]")
# What each kind of slip costs. Typists swap letters and miss doubles more often than the rest.
_SWAP, _DOUBLE, _OMISSION, _OTHER = 0.6, 0.5, 0.9, 1.0
_FIRST_LETTER = 0.5


class Speller:
    """Suggests words of one vocabulary, in any of their forms. Threads may share one."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    @cached_property
    def _by_letters(self) -> dict[str, list[str]]:
        keys = [*self._vocabulary.lexicon.keys(), *self._vocabulary.terminals]
        words = [key for key in dict.fromkeys(keys) if key.isalpha()]
        filed: dict[str, list[str]] = {}
        for word, letters in zip(words, _letters("\n".join(words)).split("\n"), strict=False):
            filed.setdefault(letters, []).append(word)
        return filed

    def suggestions(self, word: str, limit: int = 3) -> list[str]:
        """Give the likeliest words first. A capital at the start is kept."""
        letters = _letters(self._vocabulary.key(word))
        if not letters.isalpha() or len(letters) > _LONGEST_WORD:
            return []
        costs = self._near(letters)

        def rank(found: tuple[str, float]) -> tuple[float, bool, str]:
            key, cost = found
            cost += _FIRST_LETTER * (_letters(key[0]) != letters[0])
            cost += key[0].isupper() and word[0].islower()
            return cost, key[-1] != word[-1], key

        found = [(key, cost) for near, cost in costs.items() for key in self._by_letters[near]]
        spelt = (self._spelling(key) for key, _ in sorted(found, key=rank))
        cased = (each[0].upper() + each[1:] if word[0].isupper() else each for each in spelt)
        return [each for each in dict.fromkeys(cased) if each != word][:limit]

    def _near(self, letters: str) -> dict[str, float]:
        """Give what each known string of letters costs. Two slips are tried only if one fails."""
        known = self._by_letters
        once = {letters: 0.0}
        for near, cost in _slips(letters):
            once[near] = min(cost, once.get(near, cost))
        costs = {near: cost for near, cost in once.items() if near in known}
        if not costs and _SHORTEST_WITH_TWO_SLIPS <= len(letters) <= _LONGEST_WITH_TWO_SLIPS:
            for first, first_cost in once.items():
                for near, cost in _slips(first):
                    if near in known:
                        costs[near] = min(first_cost + cost, costs.get(near, first_cost + cost))
        return costs

    def _spelling(self, key: str) -> str:
        """A key has "oe" where its word has "œ"."""
        return next((word for word, _, _ in self._vocabulary.lexicon.readings(key)), key)


def _letters(text: str) -> str:
    return _ACCENTS.sub("", unicodedata.normalize("NFD", text)).lower()


def _slips(word: str) -> Iterator[tuple[str, float]]:
    for place in range(len(word) + 1):
        before, after = word[:place], word[place:]
        for letter in string.ascii_lowercase:
            yield before + letter + after, _DOUBLE if letter == after[:1] else _OMISSION
            if after:
                yield before + letter + after[1:], _OTHER
        if after:
            yield before + after[1:], _DOUBLE if after[0] == before[-1:] else _OTHER
        if after[1:]:
            yield before + after[1] + after[0] + after[2:], _SWAP
