"""Elision and contraction where two texts meet that were spelt apart."""

import functools

from rectoverso import resources
from rectoverso.text.spelling import Spelling
from rectoverso.text.verbatim import STAND_IN


def joined(left: str, right: str, language: str, opens_with_verb: bool) -> str | None:
    """Give two texts as one, if spelling.yaml changes the words at which they meet.

    Categories are no longer known, so a contraction is made unless a verb's clitic may follow.
    """
    spelling = _spelling_of(language)
    head, blank, last = left.rpartition(" ")
    first, _, rest = right.strip().partition(" ")
    if not first[:1].isalpha() or STAND_IN.match(first):
        return None
    for each in () if opens_with_verb else spelling.contractions:
        if each.compulsory and each.words == (last, first):
            return f"{head}{blank}{''.join(each.texts)} {rest}".rstrip()
    if spelling.is_doubtful(first) and first[0].isupper():
        return None
    for change, text in spelling.changes_of(last):
        fits = change.next_onset in ("", spelling.onset(first))
        if fits and change.covers(None) and change.suits("", f"{first.lower()}_"):
            return f"{head}{blank}{text}{' ' * text[-1].isalpha()}{right.strip()}"
    return None


@functools.cache
def _spelling_of(language: str) -> Spelling:
    return Spelling(resources.grammar_layers(language)[0])
