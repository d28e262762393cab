"""Comparing a translation with what a case says of it."""

import re

from rectoverso.evaluation.corpus import normalised
from rectoverso.regression.cases import Case

KNOWN_RIGHT = "known right"


def comparable(text: str, source: str) -> str:
    """Kinds of blank never count. Other typography does, unless the source brought it in."""
    return re.sub(r"\s", " ", text if _is_plain(source) else normalised(text))


def objections(case: Case, translation: str) -> dict[str, str]:
    """Give, by check, what is wrong with a translation."""
    text = comparable(translation, case.sentence)
    found = {}
    if case.translations and text not in map(normalised, case.translations):
        found["translation"] = f"the translation should be: {' | '.join(case.translations)}"
    if case.contains and not any(normalised(stretch) in text for stretch in case.contains):
        found["contains"] = f"the translation should contain: {' | '.join(case.contains)}"
    for words in case.forbidden:
        if _as_whole_words(normalised(words)).search(normalised(text)):
            found["forbidden"] = f"the translation should not contain: {words}"
    if case.known_right and text not in map(normalised, case.known_right):
        found[KNOWN_RIGHT] = f"the translation known to be right is: {' | '.join(case.known_right)}"
    return found


def _is_plain(text: str) -> bool:
    return normalised(text) == re.sub(r"\s", " ", text)


def _as_whole_words(words: str) -> re.Pattern[str]:
    before, after = r"\b" * words[0].isalnum(), r"\b" * words[-1].isalnum()
    return re.compile(before + re.escape(words) + after, re.IGNORECASE)
