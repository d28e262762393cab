"""The figures of a text, found without parsing it, each with its scale and its unit."""

import functools
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from rectoverso import resources
from rectoverso.text.numbers import Numbers
from rectoverso.text.settings import load_quantities, load_settings

_ANY_BLANK = re.compile(r"\s+")
_PLAIN_BLANKS = re.compile(r"[ \t\r\n]+")
_ODD_BLANK = re.compile(r"[^\S ]|  ")
_BLANKS_BUT_TABS = re.compile(r"[^\S\t]+")
_IDLE_TAB = re.compile(r"(?<![0-9])\t|\t(?![0-9])")
_PARTED = re.compile("[0-9] [0-9]")
_EDGE = r"(?:(?<![^\W\d])|(?![^\W\d]))"
"""Where no letter touches a letter."""
_DIGIT_RUN = r"[0-9]+(?:[.,][0-9]+)*"
_WHOLE_HOUR = re.compile(r"(?<=[0-9]):00(?![0-9])|(?<=[0-9] h) 00(?![0-9])|(?<=[0-9]h)00(?![0-9])")


class Figure(NamedTuple):
    """Some digits, and what the text says of them."""

    written: str
    value: str | None
    """In the English convention. None if the digits are no number in the language."""
    scale: str
    """The power of ten that a word after it gives."""
    unit: str
    start: int
    end: int


class QuantityReader:
    """Reads one language's figures."""

    def __init__(self, language: str) -> None:
        folder = resources.grammar_layers(language)[0]
        self._table = table = load_quantities(folder)
        self._numbers = Numbers(load_settings(folder)["numbers"])
        # A dash is a minus sign only where nothing precedes it.
        number = rf"(?:(?<![\w.,)%$€£])|(?=[0-9])){self._numbers.pattern}(?![0-9]|[.,][0-9])"
        self._figure = re.compile(f"(?=[-+−0-9])(?:{number}|{_DIGIT_RUN})")
        self._values: dict[str, list[int]] = {}
        for value, words in table["words"].items():
            for word in words.split():
                self._values.setdefault(word, []).append(int(value))
        self._marks = dict(sorted(table["marks"].items()))
        gap = rf"[-\s]?(?:{_alternatives(table['partitive'])})?"
        self._scales = _Following(gap, table["scales"])
        self._units = _Following(gap, {**table["units"], "%": self._marks["%"]})
        dash = _alternatives(table["range"])
        self._range = re.compile(rf"\s?(?:[$€£%]\s?)?(?:{dash})\s?[$€£]?")

    def normalised(self, text: str, is_ours: bool) -> str:
        """Prepare a text for the other methods.

        A person may group digits with any blank. In our own output, a plain one parts two numbers.
        """
        if _ODD_BLANK.search(text) or (is_ours and _PARTED.search(text)):
            text = _PLAIN_BLANKS.sub("\t", text) if is_ours else text
            text = _IDLE_TAB.sub(" ", (_BLANKS_BUT_TABS if is_ours else _ANY_BLANK).sub(" ", text))
        text = text.replace("\u2019", "'")
        return _WHOLE_HOUR.sub("", text) if "00" in text else text

    def find(self, text: str) -> list[Figure]:
        """List the figures in order."""
        figures = []
        for match in self._figure.finditer(text):
            scale, after = self._scales.at(text, match.end())
            unit, _ = self._units.at(text, after)
            value = self._numbers.concept(match[0])
            figures.append(Figure(match[0], value, scale, unit, *match.span()))
        return figures

    def ranges(self, text: str, figures: list[Figure]) -> set[tuple[str | None, str | None]]:
        """Give the two ends of each range that a text's figures make."""
        return {
            (low.value, high.value)
            for low, high in pairwise(figures)
            if self._range.fullmatch(text, low.end, high.start)
        }

    def signs(self, text: str) -> list[str]:
        """Give the signs of currencies and of percentage that a text has."""
        return [mark for mark in self._marks if mark in text]

    def has_mark(self, text: str, mark: str) -> bool:
        """Tell whether a text has a currency or a percentage, as a sign or in words."""
        return _word(self._marks.get(mark, "")).search(text) is not None

    def in_words(self, text: str) -> Iterator[int]:
        """Yield each value that the text's number words may have, alone or added up."""
        sums: set[int] = set()
        end = 0
        for match in _word(" ".join(sorted(self._values, key=len, reverse=True))).finditer(text):
            earlier = sums if match.start() <= end + 1 else set()
            values = self._values[match[0].lower()]
            sums = {before + value for before in (0, *earlier) for value in values}
            end = match.end()
            yield from sums

    def is_afternoon(self, text: str) -> bool:
        """Tell whether a text places a time after noon."""
        return _word(self._table["afternoon"]).search(text) is not None

    def is_morning(self, text: str) -> bool:
        """Tell whether a text places a time before noon."""
        return _word(self._table["morning"]).search(text) is not None


class _Following:
    """Tells which of some named patterns stands after a figure and a gap."""

    def __init__(self, gap: str, patterns: dict[str, str]) -> None:
        self._names = {f"n{index}": name for index, name in enumerate(patterns)}
        groups = (f"(?P<{n}>{_alternatives(patterns[name])})" for n, name in self._names.items())
        words = "|".join(groups) or "(?!)"
        self._pattern = re.compile(f"(?>{gap}){_EDGE}(?i:{words}){_EDGE}")

    def at(self, text: str, start: int) -> tuple[str, int]:
        """Give the name, or nothing, and where the words end."""
        match = self._pattern.match(text, start)
        return (self._names[match.lastgroup or ""], match.end()) if match else ("", start)


def _alternatives(text: str) -> str:
    return "|".join(text.split()).replace("_", " ") or "(?!)"


@functools.cache
def _word(alternatives: str) -> re.Pattern[str]:
    return re.compile(f"{_EDGE}(?:{_alternatives(alternatives)}){_EDGE}", re.IGNORECASE)


quantity_reader = functools.cache(QuantityReader)
