"""The other words that a lexeme asks for: its particle, and the markers of its complements."""

import re
from typing import NamedTuple

from rectoverso.lexicon.words import Features, Lexeme, parts_of
from rectoverso.semantics import lemma_of

_PARTICLE, _NONE = "particle", "none"
_UNELIDED = re.compile(r"[^\W_]++(?!')")


class Markers(NamedTuple):
    """The words of a concept's name that are not in the lemma."""

    named: list[str]
    taken: list[str]
    """Those that the entry takes as particles or markers."""
    whole: list[str]
    """Those that it takes, and does not elide."""


_NO_MARKERS = Markers([], [], [])


def markers_of(lexeme: Lexeme) -> Markers:
    """Compare a lexeme's concept with its lemma and its features."""
    name, lemma = lemma_of(lexeme.concept or "").lower(), lexeme.lemma.lower()
    if not name or name == lemma:
        return _NO_MARKERS
    own = parts_of(lemma)
    named = [part for part in parts_of(name) if part not in own]
    values = " ".join([value for _, values in lexeme.features for value in values])
    taken, whole = parts_of(values), _UNELIDED.findall(values)
    return Markers(named, [x for x in named if x in taken], [x for x in named if x in whole])


def particle_word(features: Features) -> str:
    """Give the longest word of the one particle that some features ask for, or nothing."""
    for name, values in features:
        if name == _PARTICLE and len(values) == 1 and values[0] != _NONE:
            return max(parts_of(values[0]), key=len)
    return ""
