"""Which characters of a sentence each word of its translation stands for.

The stages report words as they are before spelling, so these are first found in the two texts by
their letters. Grammatical words, which have no node, are then paired by kind and nearness.
"""

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from rectoverso.documents.facts import facts
from rectoverso.documents.parts import Job
from rectoverso.text.verbatim import STAND_IN
from rectoverso.translation import SentenceTranslation

_APOSTROPHES = "'’ʼ"
_WORD = r"[\w\u0300-\u036f\u00ad]+|\S"
_FURTHEST_COUNTERPART = 6
_WRONG_SIDE_COST = 3
"""A grammatical word mostly stands before the word that it belongs to."""


class Chunk(NamedTuple):
    """A word or a mark of a text."""

    start: int
    end: int
    owners: frozenset[int]
    """The reported words whose letters are in it."""


class Alignment(NamedTuple):
    """Both texts in chunks, and for each of the target's, those of the source that it renders."""

    source: list[Chunk]
    target: list[Chunk]
    links: list[set[int]]


def align(sentence: SentenceTranslation, job: Job) -> Alignment:
    """Link a translation to its source. It must have the same stand-ins."""
    tokens, words = sentence.tokens, [word.text for word in sentence.words]
    source = _chunks(sentence.source, tokens)
    target = _chunks(sentence.text, words)
    holding: dict[int, list[int]] = {}
    for index, chunk in enumerate(source):
        for token in chunk.owners:
            holding.setdefault(token, []).append(index)
    said = {sentence.source[start:end]: index for index, (start, end, _) in enumerate(source)}
    origins = _origins(sentence, job)
    links = []
    for start, end, owners in target:
        if STAND_IN.fullmatch(text := sentence.text[start:end]):
            links.append({said[text]})
        else:
            found = (token for owner in owners for token in origins[owner])
            links.append({index for token in found for index in holding.get(token, ())})
    _link_grammatical_words(
        links,
        [_kinds(chunk, sentence.source, tokens, job.source) for chunk in source],
        [_kinds(chunk, sentence.text, words, job.target) for chunk in target],
    )
    return Alignment(source, target, links)


def _origins(sentence: SentenceTranslation, job: Job) -> list[Sequence[int]]:
    """Give each word's tokens. The markers of "talk to" and "parler à" go with their objects."""
    groups, tokens = facts().groups, [token.strip().lower() for token in sentence.tokens]
    seen = set()
    found: list[Sequence[int]] = []
    for text, origins in sentence.words:
        is_marker = origins in seen and (job.target, text) in groups
        seen.add(origins)
        content = [token for token in origins if (job.source, tokens[token]) not in groups]
        found.append(() if is_marker else content or origins)
    return found


def _chunks(text: str, words: Sequence[str]) -> list[Chunk]:
    owner_at = _owners(text, words)
    chunks: list[Chunk] = []
    for found in re.finditer(f"{STAND_IN.pattern}|{_WORD}", text):
        owners = frozenset(owner_at[at] for at in range(*found.span()) if at in owner_at)
        chunks.append(Chunk(*found.span(), owners))
        if len(chunks) > 2 and re.fullmatch(rf"\w[{_APOSTROPHES}]\S", _seam(text, chunks)):
            left, mark, right = chunks[-3:]
            initial = _folded(words[min(owners)].strip()[0]) if owners else ""
            if STAND_IN.fullmatch(text, left.start, left.end):
                if found[0][0].isalpha():
                    chunks[-2:] = [_joined(mark, right)]
            elif not found[0][0].isalpha():
                chunks[-3:-1] = [_joined(left, mark)]
            elif left.owners & owners:
                chunks[-3:] = [_joined(_joined(left, mark), right)]
            elif mark.owners & owners or (not mark.owners and initial != _folded(found[0][0])):
                chunks[-2:] = [_joined(mark, right)]
            else:
                chunks[-3:-1] = [_joined(left, mark)]
    return chunks


def _seam(text: str, chunks: Sequence[Chunk]) -> str:
    """Give the last chunk but one, from the character before it to the one after."""
    return text[chunks[-3].end - 1 : chunks[-1].start + 1]


def _joined(left: Chunk, right: Chunk) -> Chunk:
    return Chunk(left.start, right.end, left.owners | right.owners)


def _owners(text: str, words: Sequence[str]) -> dict[int, int]:
    """Give, for each character that can be found in the words, the index of its word."""
    places = [at for at, character in enumerate(text) if not character.isspace()]
    letters = [(index, c) for index, word in enumerate(words) for c in word if not c.isspace()]
    matcher = SequenceMatcher(
        None, [_folded(text[at]) for at in places], [_folded(c) for _, c in letters], autojunk=False
    )
    return {
        places[in_text + step]: letters[in_words + step][0]
        for in_text, in_words, size in matcher.get_matching_blocks()
        for step in range(size)
    }


def _folded(character: str) -> str:
    return "'" if character in _APOSTROPHES else unicodedata.normalize("NFD", character.lower())[0]


def _kinds(chunk: Chunk, text: str, words: Sequence[str], language: str) -> set[int | str]:
    """Give the groups of counterparts that a chunk is in. A mark is its own counterpart."""
    own = text[chunk.start : chunk.end].lower()
    kinds: set[int | str] = set() if own[0].isalpha() else {own}
    for spelling in (own, *(words[owner].strip().lower() for owner in chunk.owners)):
        kinds.update(facts().groups.get((language, spelling), ()))
    return kinds


def _link_grammatical_words(
    links: list[set[int]], source: Sequence[set[int | str]], target: Sequence[set[int | str]]
) -> None:
    places: dict[int, list[int]] = {}
    for place, linked in enumerate(links):
        for index in linked:
            places.setdefault(index, []).append(place)
    free = {place: set(target[place]) for place, linked in enumerate(links) if not linked}
    for index, kinds in enumerate(source):
        if index in places or not kinds:
            continue
        later = (places[each][0] for each in range(index, len(source)) if each in places)
        head = next(later, len(links))
        costs = [
            (abs(head - place) + _WRONG_SIDE_COST * (place > head), place)
            for place, unused in free.items()
            if kinds & unused
        ]
        if costs and min(costs)[0] <= _FURTHEST_COUNTERPART:
            place = min(costs)[1]
            links[place].add(index)
            free[place] -= kinds
