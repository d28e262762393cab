"""Joining translated pieces and copied tokens into one sentence."""

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from rectoverso import resources
from rectoverso.text.conventions import conventions_of
from rectoverso.text.settings import load_settings
from rectoverso.text.verbatim import STAND_IN

_SENTENCE_MARKS = frozenset("?!:;")
_QUOTES = frozenset('"“”«»')
_OPENING = re.compile(rf"[^\W\d_]|{STAND_IN.pattern}")


class Stretch(NamedTuple):
    """Some text, which begins with a blank if the source had one there."""

    text: str
    copied: bool


def stitch(stretches: Sequence[Stretch], language: str, like: str) -> str:
    """Keep the source's spacing, but for marks and between words, and its initial capital."""
    parts: list[str] = []
    stretches = _with_own_quotes(stretches, language)
    for index, (text, copied) in enumerate(stretches):
        following = stretches[index + 1].text if index + 1 < len(stretches) else " "
        if text.strip() in _SENTENCE_MARKS and following.startswith(" "):
            text = "\u00a0" * (text.strip() in _set_apart(language)) + text.strip()
        elif index and not (copied and stretches[index - 1].copied) and not _is_opaque(parts[-1]):
            # A translation is no longer the elided word or the suffix that it stands for.
            text = " " * bool(re.match(r"[\w'][\w']", parts[-1][-1] + text[0])) + text
        parts.append(text)
    sentence = "".join(parts).strip()
    first = _OPENING.search(like)
    if first and first[0].isupper():
        return _OPENING.sub(lambda letter: letter[0].upper(), sentence, count=1)
    return sentence


def _is_opaque(text: str) -> bool:
    return STAND_IN.fullmatch(text.strip()) is not None


def _with_own_quotes(stretches: Sequence[Stretch], language: str) -> list[Stretch]:
    """Write the copied double quotes as the language does, if they come in pairs."""
    result = list(stretches)
    quotes = [index for index, each in enumerate(stretches) if each.text.strip() in _QUOTES]
    own = conventions_of(language)
    for opening, closing in zip(quotes[::2], quotes[1::2], strict=False):
        blank = " " * stretches[opening].text.startswith(" ")
        result[opening] = Stretch(blank + own.opening_quote, copied=True)
        result[opening + 1] = result[opening + 1]._replace(text=result[opening + 1].text.lstrip())
        result[closing] = Stretch(own.closing_quote, copied=True)
    return result


@functools.cache
def _set_apart(language: str) -> frozenset[str]:
    settings = load_settings(resources.grammar_layers(language)[0])
    return frozenset(settings["spacing"]["no_break_before"])
