"""Which capitals belong to a word, and which only to its place in the sentence."""

import functools
from collections.abc import Callable
from typing import NamedTuple

from rectoverso.text.settings import Settings

_STYLE_COST = 0.1
"""For lowering a word of a title, or of a sentence that is all in capitals."""
_EMPHASIS_COST = 0.5
"""For lowering a lone word in capitals, which is more often an acronym."""
_MOST_ACCENTS = 3
_LONGEST_WORD = 16


class Cased(NamedTuple):
    """The spellings that a token may stand for, each with its cost. Its own is first."""

    spellings: dict[str, float]
    forced: bool = False
    """Whether any word would have a capital here, so that it is no sign of a name."""


class Casing:
    """Undoes the capitals of sentence openings, titles and shouting."""

    def __init__(self, settings: Settings, is_listed: Callable[[str], bool]) -> None:
        self._is_listed = is_listed
        self._with_accents = functools.lru_cache(1 << 12)(self._find_accents)
        self._after = frozenset(settings["after"])
        self._minor_words = frozenset(settings["minor_words"])
        self._accents = {plain: some.split() for plain, some in settings["accents"].items()}
        self._unaccented = {plain: some.split() for plain, some in settings["unaccented"].items()}

    def analyse(self, tokens: list[str]) -> list[Cased]:
        """Give the spellings of each token of a sentence."""
        words = [token for token in tokens if token[0].isalpha()]
        shouted = len(words) > 1 and all(word.isupper() for word in words)
        title = all(word[0].isupper() or word in self._minor_words for word in words)
        lacks_accents = shouted and self._accents and all(map(str.isascii, words))
        result, initial = [], True
        for token in tokens:
            spellings = {token: 0.0}
            if token != token.lower():
                if initial and token[0].isupper():
                    self._add(spellings, token[0].lower() + token[1:], 0.0)
                if shouted or title or (token.isupper() and len(token) > 1):
                    cost = _STYLE_COST if shouted or title else _EMPHASIS_COST
                    self._add(spellings, token.lower(), cost)
                    if token.isupper():
                        self._add(spellings, token.title(), cost)
                self._add(spellings, token, 0.0)
                for word in self._with_accents(token.lower()) if lacks_accents else ():
                    spellings.setdefault(word, 2 * _STYLE_COST)
            result.append(Cased(spellings, initial or shouted))
            initial = token in self._after or (initial and not token[0].isalnum())
        return result

    def _find_accents(self, word: str) -> list[str]:
        """Give the listed words that would be spelt so, by a writer who leaves capitals bare."""
        if len(word) > _LONGEST_WORD:
            return []
        spellings = [("", 0)]
        for letter in word:
            spellings = [
                (start + each, accents + (each != letter))
                for start, accents in spellings
                for each in (letter, *self._accents.get(letter, ()))
                if each == letter or accents < _MOST_ACCENTS
            ]
        return [each for each, accents in spellings if accents and self._is_listed(each)]

    def _add(self, spellings: dict[str, float], spelling: str, cost: float) -> None:
        spellings.setdefault(spelling, cost)
        for accented in self._unaccented.get(spelling[0].upper(), ()):
            first = accented.upper() if spelling[0].isupper() else accented
            spellings.setdefault(first + spelling[1:], cost + _STYLE_COST)
