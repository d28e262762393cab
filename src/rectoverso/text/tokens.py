"""A sentence cut into its smallest tokens. The lexicon is keyed by the same cuts."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from rectoverso.text.numbers import Numbers
from rectoverso.text.settings import Settings

HYPHEN = "-"
FULL_STOP = "."

_PLAIN = str.maketrans("’‘ʼ\u2010\u2011", "'''--", "\u00ad\u200b\u2060\ufeff")


class Token(NamedTuple):
    """A word, a part of one, a number or a mark."""

    text: str
    spaced: bool
    """Whether a blank stands before it."""


def join(tokens: Iterable[Token]) -> str:
    """Give the text of some tokens, spaced as they were."""
    return "".join(" " * token.spaced + token.text for token in tokens).lstrip()


class Tokeniser:
    """Cuts at blanks, marks and hyphens, and takes off elided words and clitics."""

    def __init__(self, settings: Settings, numbers: Numbers) -> None:
        tokens, abbreviations = settings["tokens"], settings["abbreviations"]
        self._letters = str.maketrans(tokens["letters"])
        suffix = rf"(?i:{_any_of(tokens['suffixes'])})(?!\w)"
        letters = rf"(?:(?!{suffix})\w)+" if tokens["suffixes"] else r"\w+"
        alternatives = [
            rf"(?i:{_any_of(tokens['links'])})",
            _any_of(abbreviations["titles"] + abbreviations["others"]),
            rf"(?<!\w )(?:{_any_of([word.capitalize() for word in abbreviations['others']])})",
            rf"(?:{_any_of(abbreviations['before_numbers'])})(?= ?[0-9])",
            r"(?:[^\W\d]\.){2,}",
            r"[A-Z]\.(?= [A-Z])",
            # A sign or a point is part of a number only where nothing precedes it.
            rf"(?:(?<![\w.,)%])|(?=[0-9])){numbers.pattern}(?!\w|[.,:/][0-9])",
            r"(?<![\w.])-?[.,][0-9]+",
            r"(?:(?<![\w.,)%])[-+−])?(?=[^\W\d]*+[0-9])\w+(?:[.,:/][0-9]\w*)*",
            rf"(?i:{_any_of(tokens['prefixes'])})",
            suffix,
            rf"{letters}(?:(?!{suffix})'{letters})*",
            r"\.\.\.",
            r"\S",
        ]
        self._token = re.compile(f"( ?)({'|'.join(alternatives)})")

    def split(self, text: str) -> list[Token]:
        """Give the tokens of a text, with its blanks, apostrophes and accents normalised."""
        if not text.isascii():
            text = unicodedata.normalize("NFC", text.translate(_PLAIN))
        matches = self._token.findall(" ".join(text.split()))
        return [Token(token, bool(blank)) for blank, token in matches]

    def plain(self, text: str) -> str:
        """Give a text in lower case, with the letters that may be typed otherwise spelt out."""
        return text.lower().translate(self._letters)

    def key(self, spelling: str) -> str:
        """Give what a spelling is filed under."""
        if not spelling.isalpha():
            spelling = " ".join(token.text for token in self.split(spelling))
        return spelling if spelling.isascii() else spelling.translate(self._letters)


def is_abbreviation(token: str) -> bool:
    """Tell whether a token ends in a dot of its own, which may also end the sentence."""
    return token.endswith(FULL_STOP) and token[0].isalpha()


def _any_of(words: list[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)"
