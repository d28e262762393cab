"""A word trigram model in back-off form. Costs are negative natural logarithms."""

import re

from rectoverso.ranking.tables import Table

START, END, UNKNOWN = "<s>", "</s>", "<unknown>"

_WORD = re.compile(r"\w+'?|[^\w\s]")
_FIGURES = re.compile(r"\d+(?:[.,: \u00a0\u202f]\d+)*")


def words_of(text: str) -> list[str]:
    """Cut a text into lower-case words and marks. All numbers are the same word."""
    return _WORD.findall(_FIGURES.sub("0", text.lower().replace("\u2019", "'")))


class Trigrams:
    """The probability of each word of a language after the two before it."""

    def __init__(self, ngrams: Table, backoffs: Table) -> None:
        self._ngram, self._backoff = ngrams.get, backoffs.get
        self._unknown = ngrams.get(UNKNOWN) or 0.0

    def cost(self, first: str, second: str, word: str) -> float:
        """Give the cost of a word after two others."""
        if (cost := self._ngram(f"{first} {second} {word}")) is not None:
            return cost
        spent = self._backoff(f"{first} {second}") or 0.0
        if (cost := self._ngram(f"{second} {word}")) is not None:
            return spent + cost
        spent += self._backoff(second) or 0.0
        cost = self._ngram(word)
        return spent + (self._unknown if cost is None else cost)
