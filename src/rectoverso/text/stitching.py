"""Joining translated pieces and copied tokens into one sentence."""

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from rectoverso import resources
from rectoverso.text.settings import load_settings

_SENTENCE_MARKS = frozenset("?!:;")


class Stretch(NamedTuple):
    """Some text, which begins with a blank if the source had one there."""

    text: str
    copied: bool


def stitch(stretches: Sequence[Stretch], language: str, like: str) -> str:
    """Keep the source's spacing, but for marks and between words, and its initial capital."""
    parts: list[str] = []
    for index, (text, copied) in enumerate(stretches):
        following = stretches[index + 1].text if index + 1 < len(stretches) else " "
        if text.strip() in _SENTENCE_MARKS and following.startswith(" "):
            text = "\u00a0" * (text.strip() in _set_apart(language)) + text.strip()
        elif index and not (copied and stretches[index - 1].copied):
            # A translation is no longer the elided word or the suffix that it stands for.
            text = " " * bool(re.match(r"[\w'][\w']", parts[-1][-1] + text[0])) + text
        parts.append(text)
    sentence = "".join(parts).strip()
    first = re.search(r"[^\W\d_]", like)
    if first and first[0].isupper():
        return re.sub(r"[^\W\d_]", lambda letter: letter[0].upper(), sentence, count=1)
    return sentence


@functools.cache
def _set_apart(language: str) -> frozenset[str]:
    settings = load_settings(resources.grammar_layers(language)[0])
    return frozenset(settings["spacing"]["no_break_before"])
