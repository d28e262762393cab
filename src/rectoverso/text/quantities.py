"""The figures of a text, found without parsing it, each with its scale and its unit."""

import functools
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from rectoverso import resources
from rectoverso.text.numbers import Numbers
from rectoverso.text.settings import load_settings

FILE = "quantities.yaml"

_KEYS = ("words", "scales", "marks", "units", "partitive", "range", "afternoon", "morning")

_ANY_BLANK = re.compile(r"\s+")
_PLAIN_BLANKS = re.compile(r"[ \t\r\n]+")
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
        from rectoverso import yamlfile

        folder = resources.grammar_layers(language)[0]
        table = yamlfile.load(folder / FILE)
        table.allow(*_KEYS)

        def pattern(key: str) -> str:
            value = table.find(key)
            return _alternatives(yamlfile.as_text(value)) if value else "(?!)"

        def section(key: str) -> dict[str, str]:
            items = yamlfile.as_table(table.find(key) or yamlfile.Table()).items()
            return {str(name): str(yamlfile.as_text(value)) for name, value in items}

        def patterns(key: str) -> dict[str, re.Pattern[str]]:
            return {name: _word(_alternatives(text)) for name, text in section(key).items()}

        self._numbers = Numbers(load_settings(folder)["numbers"])
        # A dash is a minus sign only where nothing precedes it.
        number = rf"(?:(?<![\w.,)%$€£])|(?=[0-9])){self._numbers.pattern}(?![0-9]|[.,][0-9])"
        self._figure = re.compile(f"{number}|{_DIGIT_RUN}")
        self._values: dict[str, list[int]] = {}
        for value, words in section("words").items():
            for word in words.split():
                self._values.setdefault(word, []).append(int(value))
        self._number_word = _word("|".join(sorted(self._values, key=len, reverse=True)))
        self._scales, self._marks = patterns("scales"), patterns("marks")
        self._units = {**patterns("units"), "%": self._marks["%"]}
        self._gap = re.compile(rf"[-\s]?(?:{pattern('partitive')})?")
        self._range = re.compile(rf"\s?(?:[$€£%]\s?)?(?:{pattern('range')})\s?[$€£]?")
        self._afternoon, self._morning = _word(pattern("afternoon")), _word(pattern("morning"))

    def normalised(self, text: str, is_ours: bool) -> str:
        """Prepare a text for the other methods.

        A person may group digits with any blank. In our own output, a plain one parts two numbers.
        """
        text = _PLAIN_BLANKS.sub("\t", text) if is_ours else text
        text = re.sub(r"[^\S\t]+" if is_ours else _ANY_BLANK, " ", text).replace("\u2019", "'")
        return _WHOLE_HOUR.sub("", re.sub(r"(?<![0-9])\t|\t(?![0-9])", " ", text))

    def find(self, text: str) -> list[Figure]:
        """List the figures in order."""
        figures = []
        for match in self._figure.finditer(text):
            scale, after = self._next(self._scales, text, match.end())
            unit, _ = self._next(self._units, text, after)
            value = self._numbers.concept(match[0])
            figures.append(Figure(match[0], value, scale, unit, *match.span()))
        return figures

    def ranges(self, text: str) -> set[tuple[str | None, str | None]]:
        """Give the two ends of each range."""
        return {
            (low.value, high.value)
            for low, high in pairwise(self.find(text))
            if self._range.fullmatch(text, low.end, high.start)
        }

    def marks(self, text: str) -> set[str]:
        """Give the currencies and the percentage that a text has, as signs or in words."""
        return {mark for mark, pattern in self._marks.items() if pattern.search(text)}

    def in_words(self, text: str) -> Iterator[int]:
        """Yield each value that the text's number words may have, alone or added up."""
        sums: set[int] = set()
        end = 0
        for match in self._number_word.finditer(text):
            earlier = sums if match.start() <= end + 1 else set()
            values = self._values[match[0].lower()]
            sums = {before + value for before in (0, *earlier) for value in values}
            end = match.end()
            yield from sums

    def is_afternoon(self, text: str) -> bool:
        """Tell whether a text places a time after noon."""
        return self._afternoon.search(text) is not None

    def is_morning(self, text: str) -> bool:
        """Tell whether a text places a time before noon."""
        return self._morning.search(text) is not None

    def _next(self, patterns: dict[str, re.Pattern[str]], text: str, start: int) -> tuple[str, int]:
        gap = self._gap.match(text, start)
        for name, pattern in patterns.items():
            if gap and (match := pattern.match(text, gap.end())):
                return name, match.end()
        return "", start


def _alternatives(text: str) -> str:
    return "|".join(text.split()).replace("_", " ")


def _word(pattern: str) -> re.Pattern[str]:
    """Match where no letter touches a letter of the pattern's."""
    edge = r"(?:(?<![^\W\d])|(?![^\W\d]))"
    return re.compile(rf"{edge}(?:{pattern}){edge}", re.IGNORECASE)


quantity_reader = functools.cache(QuantityReader)
