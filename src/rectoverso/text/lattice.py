"""Readings that make demands of the next word, laid out so that only lawful paths remain."""

from collections.abc import Iterable
from typing import NamedTuple

from rectoverso.lexicon.words import Arc, Lattice
from rectoverso.text.known import Reading
from rectoverso.text.tokens import Token

SLOTS_A_TOKEN = 256
"""Token `i` begins at slot `i * SLOTS_A_TOKEN`. The slots between lie inside contractions."""


class Demand(NamedTuple):
    """The next word must, or must not, have this onset and one of these categories."""

    wanted: bool
    onset: str = ""
    categories: frozenset[str] = frozenset()

    def allows(self, reading: Reading | None) -> bool:
        """Judge the next word, or the end of the sentence."""
        if reading is None:
            return not self.wanted and self != NOTHING_MAY_FOLLOW
        if self.categories and not (reading.lexeme and reading.lexeme.category in self.categories):
            return not self.wanted
        if not self.onset:
            return self.wanted
        return reading.onset is None or (reading.onset == self.onset) == self.wanted


NOTHING_MAY_FOLLOW = Demand(wanted=False)


class Piece(NamedTuple):
    """A reading between two slots."""

    start: int
    end: int
    reading: Reading
    cost: float
    demands: tuple[Demand, ...] = ()


_Node = tuple[int, tuple[int, ...]]
"""A slot, and which of the pieces that start there may be taken."""


def assemble(pieces: Iterable[Piece], tokens: list[Token], unknown: list[str]) -> Lattice:
    """Make a position for each slot and each different set of words that may follow there."""
    starting: dict[int, list[Piece]] = {}
    for piece in pieces:
        starting.setdefault(piece.start, []).append(piece)
    final: _Node = (len(tokens) * SLOTS_A_TOKEN, (0,))
    leaving: dict[int, list[tuple[Piece, _Node]]] = {}
    targets: dict[tuple[int, tuple[Demand, ...]], _Node] = {}
    for slot in sorted(starting, reverse=True):
        links = []
        for piece in starting[slot]:
            if (way_on := (piece.end, piece.demands)) not in targets:
                targets[way_on] = _target(piece, leaving, final)
            links.append((piece, targets[way_on]))
        # A misspelt word keeps its arcs, which lead nowhere, for whoever explains the failure.
        leaving[slot] = [link for link in links if link[1][1]] or links
    nodes = {final, *(node for links in leaving.values() for _, node in links)}
    entered = {slot for slot, allowed in nodes if allowed}
    nodes.update(
        (slot, tuple(range(len(links)))) for slot, links in leaving.items() if slot not in entered
    )
    positions = {node: position for position, node in enumerate(sorted(nodes))}
    arcs = []
    for (slot, allowed), position in positions.items():
        for index in allowed if slot in leaving else ():
            piece, target = leaving[slot][index]
            word, lexeme, features, _ = piece.reading
            arcs.append(Arc(position, positions[target], word, lexeme, features, piece.cost))
    last = len(tokens) - 1
    written = [tokens[min(n[0] // SLOTS_A_TOKEN, last)].text for n in positions if n != final]
    spaced = [" " * token.spaced + token.text for token in tokens]
    boundaries = {
        position: slot // SLOTS_A_TOKEN
        for (slot, _), position in positions.items()
        if slot % SLOTS_A_TOKEN == 0
    }
    return Lattice(arcs, positions[final], written, spaced, boundaries, unknown)


def _target(piece: Piece, leaving: dict[int, list[tuple[Piece, _Node]]], final: _Node) -> _Node:
    if piece.end == final[0]:
        return final if all(demand.allows(None) for demand in piece.demands) else (piece.end, ())
    following = leaving.get(piece.end, [])
    if not piece.demands:
        return piece.end, tuple(range(len(following)))
    return piece.end, tuple(
        index
        for index, (other, _) in enumerate(following)
        if all(demand.allows(other.reading) for demand in piece.demands)
    )
