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

    def analyse(self, tokens: list[str], capitalised: list[int]) -> dict[int, Cased]:
        """Give the spellings of the tokens at some places, which are those that have capitals."""
        if not capitalised:
            return {}
        shouted, title, lacks_accents = self._style(tokens)
        result = {}
        for index in capitalised:
            token, initial = tokens[index], not index or self._is_initial(tokens, index)
            spellings = {token: 0.0}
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
            result[index] = Cased(spellings, initial or shouted)
        return result

    def _style(self, tokens: list[str]) -> tuple[bool, bool, bool]:
        """Tell whether a sentence is shouted, is a title, and is shouted without its accents."""
        for token in tokens:
            if token[0].islower() and token[0].isalpha() and token not in self._minor_words:
                return False, False, False
        words = [token for token in tokens if token[0].isalpha()]
        shouted = len(words) > 1 and all(map(str.isupper, words))
        title = all(word[0].isupper() or word in self._minor_words for word in words)
        return shouted, title, shouted and bool(self._accents) and all(map(str.isascii, words))

    def _is_initial(self, tokens: list[str], index: int) -> bool:
        while index and tokens[index - 1] not in self._after:
            index -= 1
            if tokens[index][0].isalnum():
                return False
        return True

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
