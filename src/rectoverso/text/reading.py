"""A sentence, read as a lattice of full words."""

from rectoverso.lexicon.words import Lattice
from rectoverso.text import lattice
from rectoverso.text.casing import Casing
from rectoverso.text.cutting import Cutter
from rectoverso.text.guessing import Guesser
from rectoverso.text.holding import Conditions, held
from rectoverso.text.known import Found, KnownWords
from rectoverso.text.lattice import NOTHING_MAY_FOLLOW, SLOTS_A_TOKEN, Piece, Reading
from rectoverso.text.memory import Memory
from rectoverso.text.spelling import Spelling
from rectoverso.text.steps import Expander, Step, Word
from rectoverso.text.tokens import FULL_STOP, is_abbreviation

_SHORTER_MATCH_COST = 0.5

_Use = tuple[Found, tuple[str, ...], frozenset[str], Conditions | None]
"""A key, the words present that its idioms need, and what spelling asks of its readings."""


class Reader:
    """Tokenises, undoes capitals and spelling, looks words up and guesses names."""

    def __init__(self, spelling: Spelling, known: KnownWords) -> None:
        self._spelling = spelling
        self._known = known
        self.cutter = Cutter(spelling, known)
        self._casing = Casing(spelling.settings["capitals"], known.is_listed)
        self._expander = Expander(spelling, known)
        self._guesser = Guesser(spelling, known)
        self._held = Memory(self._hold)

    def read(self, sentence: str, is_whole: bool = False) -> Lattice:
        """Give every way to read a sentence. If it `is_whole`, no particle can be elsewhere."""
        tokens = self.cutter.tokens(sentence)
        if tokens and is_abbreviation(tokens[-1][1]):
            tokens.append(("", FULL_STOP))
        texts = [token[1] for token in tokens]
        words: list[Word] = [self._expander.words[text] for text in texts]
        capitalised, unlisted = [], []
        for index in range(len(words)):
            word = words[index]
            if word.may_be_unlisted:
                unlisted.append(index)
            if word.has_capitals:
                capitalised.append(index)
        cased = self._casing.analyse(texts, capitalised)
        steps: dict[int, list[Step]] = {}
        present: set[str] = set()
        for step in self._expander.steps(words, cased):
            steps.setdefault(step.start, []).append(step)
            present.update(step.word.parts)
        pieces: list[Piece] = []
        common = []
        for slot, firsts in steps.items():
            listed = self._listed(firsts, steps, present if is_whole else None)
            pieces += listed
            index, inside = divmod(slot, SLOTS_A_TOKEN)
            if not inside and index in cased and texts[index][0].isupper() and _is_common(listed):
                common.append(index)
        if unlisted:
            pieces += self._guesser.guess(tokens, unlisted, cased, common)
        unknown = self._unknown(words, pieces)
        self._add_bare(steps, pieces)
        return lattice.assemble(pieces, tokens, unknown)

    def _listed(
        self, firsts: list[Step], steps: dict[int, list[Step]], present: set[str] | None
    ) -> list[Piece]:
        """Give the terminals and lexemes that start at a slot, the longest being cheapest."""
        pieces: list[Piece] = []
        longest = ways = 0
        for first in firsts:
            paths = [(first.word.found, first, first.cost)]
            for found, last, cost in paths:
                readings = self._readings(found, first, last, present)
                ways += len(readings) > 0
                for reading in readings:
                    pieces.append(Piece(first.start, last.end, reading, cost + reading.cost))
                    if last is not first and reading.lexeme is not None:
                        longest = max(longest, last.end)
                # Inside an entry, spelling is already applied; only its ends meet other words.
                if found.followers and (last.literal or (last is first and not _is_changed(last))):
                    for step in steps.get(last.end, ()):
                        if step.word.first_token in found.followers:
                            longer = self._known.by_key[f"{found.key} {step.word.key}"]
                            paths.append((longer, step, cost + step.cost))
        if ways > 1:
            pieces = _without_repeats(pieces)
        for piece in pieces:
            if piece.end < longest:
                piece.cost += _SHORTER_MATCH_COST
        return pieces

    def _readings(
        self, found: Found, first: Step, last: Step, present: set[str] | None
    ) -> list[Reading]:
        idioms = found.idioms
        needed = tuple(idioms if present is None else idioms.keys() & present) if idioms else ()
        if needed or first.categories or last.conditions is not None:
            return self._held[found, needed, first.categories, last.conditions]
        return found.readings

    def _hold(self, use: _Use) -> list[Reading]:
        found, needed, categories, conditions = use
        readings = self._known.with_idioms(found, needed) if needed else found.readings
        if categories:
            readings = [r for r in readings if r.lexeme and r.lexeme.category in categories]
        return held(readings, conditions)

    def _unknown(self, words: list[Word], pieces: list[Piece]) -> list[str]:
        covered, slots_a_token = [False] * len(words), SLOTS_A_TOKEN
        for piece in pieces:
            for index in range(piece.start // slots_a_token, (piece.end - 1) // slots_a_token + 1):
                covered[index] = True
        unknown: dict[str, None] = {}
        for index in range(len(words)):
            word = words[index]
            if not covered[index] and word.lowered not in self._spelling.products:
                unknown[word.text] = None
        return list(unknown)

    def _add_bare(self, steps: dict[int, list[Step]], pieces: list[Piece]) -> None:
        """Add a bare word where there is none yet, as for a name or an unknown word."""
        served, slots_a_token = set(), SLOTS_A_TOKEN
        for piece in pieces:
            if piece.start % slots_a_token or (
                piece.reading.lexeme is None and piece.end - piece.start <= slots_a_token
            ):
                served.add(piece.start)
        for slot, firsts in steps.items():
            if slot in served:
                continue
            count = len(pieces)
            for step in firsts:
                is_product = step.literal and step.word.lowered in self._spelling.products
                if not (step.cost or step.categories or is_product):
                    text = step.word.text
                    onset = None if self._spelling.is_doubtful(text) else self._spelling.onset(text)
                    for reading in held([Reading(text, None, (), onset)], step.conditions):
                        pieces.append(Piece(slot, step.end, reading, 0.0))
            if len(pieces) == count:
                step = firsts[0]
                dead_end = Reading(step.word.text, None, (), None, (NOTHING_MAY_FOLLOW,))
                pieces.append(Piece(slot, step.end, dead_end, 0.0))


def _is_changed(step: Step) -> bool:
    return step.conditions is not None and step.conditions[0] is not None


def _is_common(pieces: list[Piece]) -> bool:
    """Tell whether a token was read as a word in lower case."""
    for piece in pieces:  # noqa: SIM110 (a generator cannot be compiled here)
        if piece.reading.word[0].islower():
            return True
    return False


def _without_repeats(pieces: list[Piece]) -> list[Piece]:
    """Keep the cheapest of the pieces that reach one reading by different spellings."""
    best: dict[object, Piece] = {}
    for piece in pieces:
        reading = piece.reading
        key = piece.end, reading.lexeme or reading.word, reading.features, reading.demands
        rival = best.setdefault(key, piece)
        if piece.cost < rival.cost:
            best[key] = piece
    return list(best.values())
