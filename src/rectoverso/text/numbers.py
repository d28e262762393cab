"""Numbers in digits: a language's way to write them, and the English way that concepts use."""

import math
import re

from rectoverso.text.settings import Settings

_NO_BREAK_SPACE = "\u00a0"


def _pattern(group: str, decimal: str) -> str:
    return (
        rf"[-+−]?(?:[1-9][0-9]{{0,2}}(?:{re.escape(group)}[0-9]{{3}}(?![0-9]))++|[0-9]++)"
        rf"(?:{re.escape(decimal)}[0-9]++)?"
    )


_CONCEPT = re.compile(_pattern(",", "."))
_YEAR = re.compile(r"(?:1[0-9]|20)[0-9]{2}(?:/(?:[0-9]{2}){1,2})?")
_FRACTION = re.compile(r"[1-9]/[1-9][0-9]?")
_SLASHED = re.compile(f"(?=.*/)(?:{_YEAR.pattern}|{_FRACTION.pattern})")
"""A crop or fiscal year, or a common fraction, which every language writes alike."""

_LEAST_POWER, _BANDS, _BANDS_A_NUMBER = -5, 20, 3


class Numbers:
    """Converts by swapping separators, so that no digit can change."""

    def __init__(self, settings: Settings) -> None:
        decimal, group = settings["decimal"] or ".", settings["group"] or ","
        read_group = " " if group == _NO_BREAK_SPACE else group
        self.pattern = _pattern(read_group, decimal)
        self._number = re.compile(self.pattern)
        self._singular = re.compile(settings["singular"])
        self._to_concept = str.maketrans({read_group: ",", decimal: "."})
        self._from_concept = str.maketrans({",": group, ".": decimal})

    def concept(self, token: str) -> str | None:
        """Give the concept of a token, if it is a number in this language."""
        if (token.isdigit() and token.isascii()) or _SLASHED.fullmatch(token):
            return token
        return token.translate(self._to_concept) if self._number.fullmatch(token) else None

    def spelling(self, concept: str) -> str | None:
        """Write a concept in this language, if it is a number."""
        if _SLASHED.fullmatch(concept):
            return concept
        return concept.translate(self._from_concept) if _CONCEPT.fullmatch(concept) else None

    def is_singular(self, concept: str) -> bool:
        """Tell whether a noun after this number is singular."""
        return bool(self._singular.fullmatch(concept) or _FRACTION.fullmatch(concept))

    def features(self, concept: str) -> dict[str, list[str]]:
        """Give what a grammar may ask of a number. docs/quantities.md describes the features."""
        look = "fraction" if _FRACTION.fullmatch(concept) else "plain"
        return {
            "num": ["sg" if self.is_singular(concept) else "pl"],
            "looks": ["year" if _YEAR.fullmatch(concept) else look],
            "band": _bands(concept),
        }


def _bands(concept: str) -> list[str]:
    """Name overlapping powers of two, so that numbers of about one size have a band in common."""
    size = float(concept.lstrip("-+−").replace(",", "").partition("/")[0])
    bounded = min(max(size, 2.0**_LEAST_POWER), 2.0 ** (_LEAST_POWER + _BANDS - _BANDS_A_NUMBER))
    first = math.floor(math.log2(bounded)) - _LEAST_POWER
    return [f"b{band}" for band in range(first, first + _BANDS_A_NUMBER)]
