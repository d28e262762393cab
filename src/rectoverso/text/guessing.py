"""The names and numbers of a sentence that no lexicon lists."""

import re
from collections.abc import Iterator
from itertools import count, pairwise

from rectoverso.lexicon.words import NAME
from rectoverso.text.casing import Cased
from rectoverso.text.known import KnownWords, Reading
from rectoverso.text.lattice import SLOTS_A_TOKEN, Piece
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
        self._name_endings = frozenset(spelling.settings["capitals"]["in_names"])

    def guess(self, tokens: list[Token], cased: list[Cased], common: list[bool]) -> Iterator[Piece]:
        """Give the pieces. `common` marks the tokens that were read as words in lower case."""
        doubts = [self._doubt(*word) for word in zip(tokens, cased, common, strict=True)]
        for start, token in enumerate(tokens):
            if kind_of(token.text) is not None:
                yield from self._pieces(f'"{token.text}"', start, start + 1, 0.0)
            elif _DIGIT.search(token.text) and not token.text[0].isupper():
                number = self._spelling.numbers.concept(token.text)
                if number or not self._known.look_up(token.text).readings:
                    yield from self._pieces(number or f'"{token.text}"', start, start + 1, 0.0)
                if not number:
                    yield from self._figures(token.text, start)
            elif doubts[start] is not None:
                yield from self._names(start, tokens, cased, doubts)

    def _figures(self, token: str, index: int) -> Iterator[Piece]:
        """Read a token such as `7:20` as numbers and a mark, through slots inside it."""
        start = index * SLOTS_A_TOKEN
        inner_slots = count(start + 1)
        for mark, numbers in self._spelling.figures.read(token):
            concepts = [self._spelling.numbers.concept(number) or "" for number in numbers]
            if not (all(concepts) and self._known.look_up(mark).readings):
                continue
            parts = [self._readings(concept) for concept in concepts]
            parts.insert(1, [Reading(mark, None, (), None)])
            slots = [start, *(next(inner_slots) for _ in numbers), start + SLOTS_A_TOKEN]
            for readings, (left, right) in zip(parts, pairwise(slots), strict=True):
                yield from (Piece(left, right, reading, 0.0) for reading in readings)

    def _doubt(self, token: Token, cased: Cased, common: bool) -> float | None:
        """Give what it costs to take a token as part of a name, or None if it cannot be."""
        text = token.text
        if text == text.lower() or text[0].isdigit() or kind_of(text) is not None:
            return None
        found = [self._known.look_up(spelling) for spelling in cased.spellings]
        if common and (any(f.grammatical for f in found) or not any(f.readings for f in found)):
            return None  # A capital on "The" or "L'" opens a sentence, not a name.
        listed = [reading.lexeme for reading in found[0].readings if reading.lexeme]
        if listed and not any(lexeme.category == NAME for lexeme in listed):
            return None if len(text) == 1 else _DOUBT_COST
        return _DOUBT_COST if common else 0.0

    def _names(
        self, start: int, tokens: list[Token], cased: list[Cased], doubts: list[float | None]
    ) -> Iterator[Piece]:
        cost, signalled = 0.0, False
        for end in range(start + 1, min(start + _LONGEST_NAME, len(tokens)) + 1):
            doubt = doubts[end - 1]
            if doubt is None:
                if end - start > 2 and signalled and tokens[end - 1].text in self._name_endings:
                    yield from self._name(tokens, start, end, cost + _DOUBT_COST)
                elif _VERSION.fullmatch(tokens[end - 1].text) and (
                    signalled or end + 1 < len(tokens)
                ):
                    yield from self._name(tokens, start, end, cost + _DOUBT_COST)  # Python 3.11
                return
            cost += doubt
            signalled = signalled or not (doubt and cased[end - 1].forced)
            if signalled:
                yield from self._name(tokens, start, end, cost)

    def _name(self, tokens: list[Token], start: int, end: int, cost: float) -> Iterator[Piece]:
        text = join(tokens[start:end])
        if not self._known.look_up(text).readings:
            yield from self._pieces(f'"{text}"', start, end, cost)

    def _pieces(self, concept: str, start: int, end: int, cost: float) -> Iterator[Piece]:
        for reading in self._readings(concept):
            own = reading.lexeme.cost if reading.lexeme else 0.0
            yield Piece(start * SLOTS_A_TOKEN, end * SLOTS_A_TOKEN, reading, own + cost)

    def _readings(self, concept: str) -> list[Reading]:
        return [
            Reading(lexeme.lemma, lexeme, lexeme.features, self._onset(lexeme.lemma))
            for lexeme in self._known.lexemes(concept)
            if lexeme.position is None  # A listed word with this concept has its own spelling.
        ]

    def _onset(self, word: str) -> str | None:
        is_doubtful = self._spelling.is_doubtful(word) or kind_of(word) is not None
        return None if is_doubtful else self._spelling.onset(word)
