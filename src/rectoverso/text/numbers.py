"""Numbers in digits: a language's way to write them, and the English way that concepts use."""

import re

from rectoverso.text.settings import Settings

_NO_BREAK_SPACE = "\u00a0"


def _pattern(group: str, decimal: str) -> str:
    return (
        rf"[-+−]?(?:[1-9][0-9]{{0,2}}(?:{re.escape(group)}[0-9]{{3}}(?![0-9]))++|[0-9]++)"
        rf"(?:{re.escape(decimal)}[0-9]++)?"
    )


_CONCEPT = re.compile(_pattern(",", "."))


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
        return token.translate(self._to_concept) if self._number.fullmatch(token) else None

    def spelling(self, concept: str) -> str | None:
        """Write a concept in this language, if it is a number."""
        return concept.translate(self._from_concept) if _CONCEPT.fullmatch(concept) else None

    def is_singular(self, concept: str) -> bool:
        """Tell whether a noun after this number is singular."""
        return self._singular.fullmatch(concept) is not None
