"""The names and numbers of a sentence that no lexicon lists."""

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import count, pairwise

from rectoverso.lexicon.words import NAME
from rectoverso.text.casing import Cased
from rectoverso.text.known import KnownWords
from rectoverso.text.lattice import SLOTS_A_TOKEN, Piece, Reading
from rectoverso.text.memory import Memory
from rectoverso.text.spelling import Spelling
from rectoverso.text.tokens import Token, join
from rectoverso.text.verbatim import kind_of

_LONGEST_NAME = 6
_DOUBT_COST = 1.0
"""For each word of a name that could as well be a common word, and for a final `'s`."""
_DIGIT = re.compile("[0-9]")
_VERSION = re.compile(r"[0-9]+(?:\.[0-9]+)+")


class Guesser:
    """Proposes a name for each run of capitalised words, and a number for digits."""

    def __init__(self, spelling: Spelling, known: KnownWords) -> None:
        self._spelling = spelling
        self._known = known
        self._found = known.by_spelling
        self._name_endings = frozenset(spelling.settings["capitals"]["in_names"])
        self._readings = Memory(self._find_readings)

    def guess(
        self,
        tokens: list[Token],
        places: list[int],
        cased: Mapping[int, Cased],
        common: Collection[int],
    ) -> list[Piece]:
        """Give the pieces that start at some places. `common` were read as words in lower case."""
        doubts = {}
        for place, each in cased.items():
            if (doubt := self._doubt(tokens[place][1], each, place in common)) is not None:
                doubts[place] = doubt
        pieces: list[Piece] = []
        for start in places:
            text = tokens[start][1]
            is_alpha = text.isalpha()
            if not (is_alpha or text.isdigit()) and kind_of(text) is not None:
                pieces += self._pieces(f'"{text}"', start, start + 1, 0.0)
            elif not is_alpha and _DIGIT.search(text) and not text[0].isupper():
                number = self._spelling.numbers.concept(text)
                if number or not self._found[text].readings:
                    pieces += self._pieces(number or f'"{text}"', start, start + 1, 0.0)
                if not number:
                    pieces += self._figures(text, start)
            elif start in doubts:
                pieces += self._names(start, tokens, cased, doubts)
        return pieces

    def _figures(self, token: str, index: int) -> Iterator[Piece]:
        """Read a token such as `7:20` as numbers and a mark, through slots inside it."""
        start = index * SLOTS_A_TOKEN
        inner_slots = count(start + 1)
        for mark, numbers in self._spelling.figures.read(token):
            concepts = [self._spelling.numbers.concept(number) or "" for number in numbers]
            if not (all(concepts) and self._found[mark].readings):
                continue
            parts = [self._readings[concept] for concept in concepts]
            parts.insert(1, [Reading(mark, None, (), None)])
            slots = [start, *(next(inner_slots) for _ in numbers), start + SLOTS_A_TOKEN]
            for readings, (left, right) in zip(parts, pairwise(slots), strict=True):
                yield from (Piece(left, right, reading, 0.0) for reading in readings)

    def _doubt(self, text: str, cased: Cased, common: bool) -> float | None:
        """Give what it costs to take a token as part of a name, or None if it cannot be."""
        if text[0].isdigit() or kind_of(text) is not None:
            return None
        if common:
            is_word = False
            for spelling in cased.spellings:
                if (found := self._found[spelling]).readings:
                    if found.is_grammatical:
                        return None  # A capital on "The" or "L'" opens a sentence, not a name.
                    is_word = True
            if not is_word:
                return None
        found = self._found[text]
        listed = [reading.lexeme.category for reading in found.readings if reading.lexeme]
        if (listed or found.idioms) and NAME not in listed:
            return None if len(text) == 1 else _DOUBT_COST
        return _DOUBT_COST if common else 0.0

    def _names(
        self,
        start: int,
        tokens: list[Token],
        cased: Mapping[int, Cased],
        doubts: Mapping[int, float],
    ) -> Iterator[Piece]:
        cost, signalled = 0.0, False
        for end in range(start + 1, min(start + _LONGEST_NAME, len(tokens)) + 1):
            doubt = doubts.get(end - 1)
            if doubt is None:
                if end - start > 2 and signalled and tokens[end - 1][1] in self._name_endings:
                    yield from self._name(tokens, start, end, cost + _DOUBT_COST)
                elif _VERSION.fullmatch(tokens[end - 1][1]) and (
                    signalled or end + 1 < len(tokens)
                ):
                    yield from self._name(tokens, start, end, cost + _DOUBT_COST)  # Python 3.11
                return
            cost += doubt
            signalled = signalled or not (doubt and cased[end - 1].forced)
            if signalled:
                yield from self._name(tokens, start, end, cost)

    def _name(self, tokens: list[Token], start: int, end: int, cost: float) -> list[Piece]:
        text = join(tokens[start:end])
        return [] if self._found[text].readings else self._pieces(f'"{text}"', start, end, cost)

    def _pieces(self, concept: str, start: int, end: int, cost: float) -> list[Piece]:
        start, end = start * SLOTS_A_TOKEN, end * SLOTS_A_TOKEN
        return [Piece(start, end, each, each.cost + cost) for each in self._readings[concept]]

    def _find_readings(self, concept: str) -> list[Reading]:
        return [
            Reading(lexeme.lemma, lexeme, lexeme.features, self._onset(lexeme.lemma))
            for lexeme in self._known.by_concept[concept]
            if lexeme.position is None  # A listed word with this concept has its own spelling.
        ]

    def _onset(self, word: str) -> str | None:
        is_doubtful = self._spelling.is_doubtful(word) or kind_of(word) is not None
        return None if is_doubtful else self._spelling.onset(word)
