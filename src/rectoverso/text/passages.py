"""A text of any length, cut into passages that can be translated one after another."""

import re
from collections.abc import Iterable, Iterator

from rectoverso.text.segmenting import segment

_LONGEST = 1 << 18
"""A passage with no sentence end by this length is cut at a blank."""
_BLANK_LINE = re.compile(r"\n[^\S\n]*+\n")


def passages(chunks: Iterable[str], language: str) -> Iterator[str]:
    """Regroup chunks so that each ends with a paragraph, or failing that with a sentence."""
    waiting = ""
    for chunk in chunks:
        if cut := _place_to_cut(waiting, language):
            yield waiting[:cut]
        waiting = waiting[cut:] + chunk
    if waiting:
        yield waiting


def _place_to_cut(text: str, language: str) -> int:
    if paragraph := max(
        (gap.end() for gap in _BLANK_LINE.finditer(text, len(text) // 2)), default=0
    ):
        return paragraph
    ends, position = [], 0
    for piece, is_sentence in segment(text, language) if text else ():
        position += len(piece)
        if is_sentence:
            ends.append(position)
    # The last sentence may be unfinished, and whether the one before has ended depends on it.
    if len(ends) > 2:
        return ends[-3]
    return (text.rfind(" ") + 1 or len(text)) if len(text) > _LONGEST else 0
