"""Running text, cut into sentences and the layout between them."""

import re

from rectoverso.resources import check_language

_ONE_SENTENCE = re.compile(
    r"[A-Za-zÀ-ÖØ-ö](?:[-0-9A-Za-zÀ-ÖØ-öø-ÿ ,'’œ\u00a0\u202f]++|(?<=[a-z])/|%(?=[ .]))*+[.?!]"
)
"""Words and one final stop, in which no rule could find a place to cut."""


def segment(text: str, language: str) -> list[tuple[str, bool]]:
    """Cut a text into pieces that add up to it: True for a sentence, False for layout."""
    check_language(language)
    if _ONE_SENTENCE.fullmatch(text):
        return [(text, True)]
    from rectoverso.text.boundaries import sentence_spans  # Its patterns are slow to compile.

    pieces, done = [], 0
    for start, end in sentence_spans(text, language):
        if start > done:
            pieces.append((text[done:start], False))
        pieces.append((text[start:end], True))
        done = end
    if done < len(text):
        pieces.append((text[done:], False))
    return pieces
