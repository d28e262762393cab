"""A sentence cut into its smallest tokens. The lexicon is keyed by the same cuts."""

import re
import unicodedata
from collections.abc import Iterable
from typing import TypeAlias

from rectoverso.text.numbers import Numbers
from rectoverso.text.settings import Settings

HYPHEN = "-"
FULL_STOP = "."

_PLAIN = str.maketrans("’‘ʼ\u2010\u2011", "'''--", "\u00ad\u200b\u2060\ufeff")
_NOT_PLAIN = re.compile(f"[{''.join(map(chr, _PLAIN))}]")
_PLAIN_WORDS = re.compile("[A-Za-zà-ö]++(?: [A-Za-zà-ö]++)++")

Token: TypeAlias = tuple[str, str]
"""The blank before a token or nothing, and the token: a word, a part of one, a number or a mark."""


def join(tokens: Iterable[Token]) -> str:
    """Give the text of some tokens, spaced as they were."""
    return "".join(map("".join, tokens)).lstrip()


class Tokeniser:
    """Cuts at blanks, marks and hyphens, and takes off elided words and clitics."""

    def __init__(self, settings: Settings, numbers: Numbers) -> None:
        tokens, abbreviations = settings["tokens"], settings["abbreviations"]
        self._letters = list(tokens["letters"].items())
        suffix = rf"(?i:{_any_of(tokens['suffixes'])})(?!\w)"
        letters = rf"(?:(?!{suffix})\w)+" if tokens["suffixes"] else r"\w+"
        alternatives = [
            r"[^\W\d]++(?=[ ,?!]|$)|[,?!](?![0-9])|\.$",  # Most tokens. No other rule claims them.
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
            text = text.translate(_PLAIN) if _NOT_PLAIN.search(text) else text
            text = unicodedata.normalize("NFC", text)
        return self._token.findall(" ".join(text.split()))

    def plain(self, text: str) -> str:
        """Give a text in lower case, with the letters that may be typed otherwise spelt out."""
        return text.lower() if text.isascii() else self._spelt_out(text.lower())

    def key(self, spelling: str) -> str:
        """Give what a spelling is filed under."""
        if not (spelling.isalpha() or _PLAIN_WORDS.fullmatch(spelling)):
            spelling = " ".join([text for _, text in self.split(spelling)])
        return spelling if spelling.isascii() else self._spelt_out(spelling)

    def _spelt_out(self, text: str) -> str:
        for letter, letters in self._letters:
            text = text.replace(letter, letters)
        return text


def is_abbreviation(token: str) -> bool:
    """Tell whether a token ends in a dot of its own, which may also end the sentence."""
    return token.endswith(FULL_STOP) and token[0].isalpha()


def _any_of(words: list[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)"
