"""A sentence, read as a lattice of full words."""

import re
from collections.abc import Iterator
from functools import lru_cache

from rectoverso.lexicon.features import narrow, subtract
from rectoverso.lexicon.words import Lattice, parts_of
from rectoverso.text.casing import Casing
from rectoverso.text.compounds import Compounds
from rectoverso.text.guessing import Guesser
from rectoverso.text.known import WORDS_REMEMBERED, KnownWords, Reading
from rectoverso.text.lattice import NOTHING_MAY_FOLLOW, SLOTS_A_TOKEN, Demand, Piece, assemble
from rectoverso.text.spelling import Change, Spelling
from rectoverso.text.steps import Expander, Step
from rectoverso.text.tokens import FULL_STOP, Token, is_abbreviation
from rectoverso.text.verbatim import spans

_SHORTER_MATCH_COST = 0.5
_PARTICLE, _NONE = "particle", "none"
_FALSE_APOSTROPHE = re.compile(r"(?<=\w)[´`′](?=\w)")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"})

_Use = tuple[Reading, float, tuple[Demand, ...]]
"""A reading, its own cost, and what it asks of the next word."""


class Reader:
    """Tokenises, undoes capitals and spelling, looks words up and guesses names."""

    def __init__(self, spelling: Spelling, known: KnownWords) -> None:
        self._spelling = spelling
        self._known = known
        self._compounds = Compounds(spelling.settings["tokens"], known)
        self._apart = re.compile(spelling.settings["tokens"]["apart"] or "(?!)")
        self._casing = Casing(spelling.settings["capitals"], known.is_listed)
        self._expander = Expander(spelling)
        self._guesser = Guesser(spelling, known)
        self._plain = spelling.tokeniser.plain
        self._uses = lru_cache(WORDS_REMEMBERED)(self._find_uses)

    def tokens(self, text: str) -> list[Token]:
        """Cut a text into tokens, with compounds whole, and what is not translated as it is."""
        tokens, done = [], 0
        for start, end, _, _ in spans(text):
            tokens += self._words(text[done:start], follows=done > 0)
            tokens.append(Token(text[start:end], bool(tokens) and text[start - 1].isspace()))
            done = end
        return tokens + self._words(text[done:], follows=done > 0)

    def _words(self, text: str, follows: bool) -> list[Token]:
        text = _FALSE_APOSTROPHE.sub("'", text if text.isascii() else text.translate(_LIGATURES))
        words = self._compounds.regroup(self._spelling.tokeniser.split(self._apart.sub(" ", text)))
        if follows and words and text[0].isspace():
            words[0] = Token(words[0].text, True)
        return words

    def read(self, sentence: str, is_whole: bool = False) -> Lattice:
        """Give every way to read a sentence. If it `is_whole`, no particle can be elsewhere."""
        tokens = self.tokens(sentence)
        if tokens and is_abbreviation(tokens[-1].text):
            tokens.append(Token(FULL_STOP, False))
        texts = [token.text for token in tokens]
        cased = self._casing.analyse(texts)
        steps: dict[int, list[Step]] = {}
        for step in self._expander.steps(texts, cased):
            steps.setdefault(step.start, []).append(step)
        pieces: list[Piece] = []
        common = [False] * len(tokens)
        words = [*texts, *(step.word for some in steps.values() for step in some)]
        present = {"", *parts_of(self._plain(" ".join(words)))} if is_whole else None
        for slot in steps:
            found = self._listed(slot, steps, present)
            index = slot // SLOTS_A_TOKEN
            if found and texts[index][0].isupper() and slot % SLOTS_A_TOKEN == 0:
                common[index] = any(piece.reading.word[0].islower() for piece in found)
            pieces += found
        pieces += self._guesser.guess(tokens, cased, common)
        unknown = self._unknown(texts, pieces)
        return assemble([*pieces, *self._bare(steps, pieces)], tokens, unknown)

    def _listed(
        self, slot: int, steps: dict[int, list[Step]], present: set[str] | None
    ) -> list[Piece]:
        """Give the terminals and lexemes that start at a slot, the longest being cheapest."""
        pieces: list[Piece] = []
        longest = 0
        for first in steps[slot]:
            paths = [(self._known.key(first.word), first, first.cost)]
            for key, last, cost in paths:
                found = self._known.find(key)
                listed = self._uses(key, first.categories, last.change, last.unused, last.demands)
                uses = [use for needed, use in listed if present is None or needed in present]
                end = last.end
                pieces += [Piece(slot, end, r, cost + own, demands) for r, own, demands in uses]
                if last is not first and any(reading.lexeme for reading, _, _ in uses):
                    longest = max(longest, end)
                # Inside an entry, spelling is already applied; only its ends meet other words.
                if found.continues and (last.literal or (last is first and not last.change)):
                    paths += [
                        (f"{key} {self._known.key(step.word)}", step, cost + step.cost)
                        for step in steps.get(last.end, ())
                    ]
        if len(steps[slot]) > 1 or longest:
            pieces = _without_repeats(pieces)
        if not longest:
            return pieces
        return [
            piece._replace(cost=piece.cost + _SHORTER_MATCH_COST) if piece.end < longest else piece
            for piece in pieces
        ]

    def _find_uses(
        self,
        key: str,
        categories: frozenset[str],
        change: Change | None,
        unused: tuple[Change, ...],
        demands: tuple[Demand, ...],
    ) -> list[tuple[str, _Use]]:
        return [
            (self._plain(_word_needed(reading)), use)
            for reading in self._known.find(key).readings
            if not categories or (reading.lexeme and reading.lexeme.category in categories)
            for use in _held_to_rules(reading, change, unused, demands)
        ]

    def _unknown(self, tokens: list[str], pieces: list[Piece]) -> list[str]:
        covered = set[int]()
        for start, end in {(piece.start, piece.end) for piece in pieces}:
            covered.update(range(start // SLOTS_A_TOKEN, (end - 1) // SLOTS_A_TOKEN + 1))
        unknown = (token for index, token in enumerate(tokens) if index not in covered)
        return list(dict.fromkeys(t for t in unknown if t.lower() not in self._expander.products))

    def _bare(self, steps: dict[int, list[Step]], pieces: list[Piece]) -> Iterator[Piece]:
        """Give a bare word where there is none yet, as for a name or an unknown word."""
        served = {
            piece.start
            for piece in pieces
            if piece.start % SLOTS_A_TOKEN
            or (piece.reading.lexeme is None and piece.end - piece.start <= SLOTS_A_TOKEN)
        }
        for slot, some in steps.items():
            if slot in served:
                continue
            found: list[Piece] = []
            for step in some:
                word = step.word
                if not (step.cost or step.categories or self._is_product(step)):
                    onset = None if self._spelling.is_doubtful(word) else self._spelling.onset(word)
                    reading = Reading(word, None, (), onset)
                    uses = _held_to_rules(reading, step.change, step.unused, step.demands)
                    found += [Piece(slot, step.end, *use) for use in uses]
            dead_end = Reading(some[0].word, None, (), None)
            yield from found or [Piece(slot, some[0].end, dead_end, 0.0, (NOTHING_MAY_FOLLOW,))]

    def _is_product(self, step: Step) -> bool:
        return step.literal and step.word.lower() in self._expander.products


def _word_needed(reading: Reading) -> str:
    """Give the longest word of a lexeme's particle. A common verb has hundreds of such idioms."""
    particles = dict(reading.features).get(_PARTICLE, (_NONE,))
    if len(particles) > 1 or particles[0] == _NONE:
        return ""
    return max(parts_of(particles[0]), key=len)


def _held_to_rules(
    reading: Reading, change: Change | None, unused: tuple[Change, ...], demands: tuple[Demand, ...]
) -> Iterator[_Use]:
    """Hold a reading to the rule that changed its last word, or to those that would have."""
    cost = reading.lexeme.cost if reading.lexeme else 0.0
    if change:
        features = narrow(reading.features, change.features)
        if change.covers(reading.lexeme) and features is not None:
            demand = _demand(change, wanted=True)
            needed = (demand,) if demand.onset or demand.categories else ()
            yield reading._replace(features=features), cost, needed
        return
    for change in unused:
        features = narrow(reading.features, change.features)
        if change.covers(reading.lexeme) and features is not None:
            for others in subtract(reading.features, change.features):
                yield reading._replace(features=others), cost, demands
            reading = reading._replace(features=features)
            demands += (_demand(change, wanted=False),)
    yield reading, cost, demands


def _demand(change: Change, wanted: bool) -> Demand:
    return Demand(wanted, change.next_onset, change.next_categories)


def _without_repeats(pieces: list[Piece]) -> list[Piece]:
    """Keep the cheapest of the pieces that reach one reading by different spellings."""
    best: dict[object, Piece] = {}
    for piece in pieces:
        word, lexeme, features, _ = piece.reading
        key = (piece.end, lexeme or word, features, piece.demands)
        if key not in best or piece.cost < best[key].cost:
            best[key] = piece
    return list(best.values())
