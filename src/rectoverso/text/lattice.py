"""Readings that make demands of the next word, laid out so that only lawful paths remain."""

from typing import NamedTuple

from rectoverso.lexicon.words import Arc, Features, Lattice, Lexeme
from rectoverso.text.tokens import Token

SLOTS_A_TOKEN = 256
"""Token `i` begins at slot `i * SLOTS_A_TOKEN`. The slots between lie inside contractions."""

_new_tuple = tuple.__new__  # A named tuple's own constructor takes three times as long.


class Demand(NamedTuple):
    """The next word must, or must not, have this onset and one of these categories."""

    wanted: bool
    onset: str = ""
    categories: frozenset[str] = frozenset()


NOTHING_MAY_FOLLOW = Demand(wanted=False)


class Reading:
    """One thing that some tokens may be.

    Its `onset` is None where it may be either. Its `rank` is its place under its key.
    """

    def __init__(
        self,
        word: str,
        lexeme: Lexeme | None,
        features: Features,
        onset: str | None,
        demands: tuple[Demand, ...] = (),
        rank: int = 0,
    ) -> None:
        self.word = word
        self.lexeme = lexeme
        self.features = features
        self.onset = onset
        self.demands = demands
        self.rank = rank
        self.cost = 0.0 if lexeme is None else lexeme.cost

    def meets(self, demands: tuple[Demand, ...]) -> bool:
        """Tell whether it may follow a word that makes these demands."""
        for demand in demands:
            wanted, onset, categories = demand[0], demand[1], demand[2]
            if categories and (self.lexeme is None or self.lexeme.category not in categories):
                if wanted:
                    return False
            elif not onset:
                if not wanted:
                    return False
            elif self.onset is not None and (self.onset == onset) != wanted:
                return False
        return True


class Piece:
    """A reading between two slots."""

    def __init__(self, start: int, end: int, reading: Reading, cost: float) -> None:
        self.start = start
        self.end = end
        self.reading = reading
        self.cost = cost


class _Node:
    """A position of the lattice: some of the pieces that start at one slot."""

    def __init__(self, pieces: list[Piece], targets: "list[_Node]", is_open: bool) -> None:
        self.pieces = pieces
        self.targets = targets
        self.is_open = is_open
        self.is_reached = False
        self.position = 0


class _Slot:
    """A place between words, with a node for each different set of words that may follow."""

    def __init__(self, is_final: bool) -> None:
        self.is_final = is_final
        self.whole = _Node([], [], is_final)
        self.partial: dict[tuple[int, ...], _Node] = {}
        self.entrances: dict[tuple[Demand, ...], _Node] = {}

    def link(self, slots: "dict[int, _Slot]") -> None:
        """Find where each piece leads. The later slots must be linked already."""
        whole, pieces, targets, live = self.whole, self.whole.pieces, self.whole.targets, 0
        following, end = self, -1
        for piece in pieces:
            if piece.end != end:
                following, end = slots[piece.end], piece.end
            demands = piece.reading.demands
            target = following.entrance(demands) if demands else following.whole
            targets.append(target)
            live += target.is_open
        # A misspelt word keeps its arcs, which lead nowhere, for whoever explains the failure.
        if 0 < live < len(pieces):
            whole.pieces, whole.targets = [], []
            for index in range(len(pieces)):
                target = targets[index]
                if target.is_open:
                    whole.pieces.append(pieces[index])
                    whole.targets.append(target)
        for target in whole.targets:
            target.is_reached = True
        whole.is_open = self.is_final or len(pieces) > 0

    def entrance(self, demands: tuple[Demand, ...]) -> _Node:
        """Give the node to which a word with these demands leads."""
        if demands in self.entrances:
            return self.entrances[demands]
        whole, allowed, node = self.whole, [], _Node([], [], False)
        for index in range(len(whole.pieces)):
            piece = whole.pieces[index]
            if piece.reading.meets(demands):
                allowed.append(index)
                node.pieces.append(piece)
                node.targets.append(whole.targets[index])
                node.is_open = True
        is_whole = len(allowed) == len(whole.pieces)
        for demand in demands if self.is_final else ():
            is_whole = is_whole and not demand[0] and demand != NOTHING_MAY_FOLLOW
        node = whole if is_whole else self.partial.setdefault(tuple(allowed), node)
        self.entrances[demands] = node
        return node

    def nodes(self) -> list[_Node]:
        """Give the nodes that are reached, or the whole if no way leads through this slot."""
        whole = self.whole
        if not self.partial:
            return [whole] if whole.is_reached or whole.is_open else []
        reached, is_entered = {}, False
        for allowed, node in self.partial.items():
            if node.is_reached:
                reached[allowed] = node
                is_entered = is_entered or node.is_open
        if whole.is_reached or (whole.is_open and not is_entered):
            reached[(0,) if self.is_final else tuple(range(len(whole.pieces)))] = whole
        return [reached[allowed] for allowed in sorted(reached)]


def assemble(pieces: list[Piece], tokens: list[Token], unknown: list[str]) -> Lattice:
    """Make a position for each slot and each different set of words that may follow there."""
    slots_a_token, count = SLOTS_A_TOKEN, len(tokens)
    slots = _slots_of(pieces, count * slots_a_token)
    places = sorted(slots)
    for place in reversed(places):
        slot = slots[place]
        slot.link(slots)
    nodes: list[_Node] = []
    written, boundaries = [], {}
    for place in places:
        slot, index = slots[place], place // slots_a_token
        for node in slot.nodes():
            node.position = len(nodes)
            nodes.append(node)
            if place % slots_a_token == 0:
                boundaries[node.position] = index
            if not (slot.is_final and node is slot.whole):
                written.append(tokens[min(index, count - 1)][1])
    arcs = []
    for node in nodes:
        for index in range(len(node.pieces)):
            piece, target = node.pieces[index], node.targets[index]
            reading, start, end = piece.reading, node.position, target.position
            fields = start, end, reading.word, reading.lexeme, reading.features, piece.cost
            arcs.append(_new_tuple(Arc, fields))
    spaced = [token[0] + token[1] for token in tokens]
    return _new_tuple(Lattice, (arcs, len(nodes) - 1, written, spaced, boundaries, unknown))


def _slots_of(pieces: list[Piece], final: int) -> dict[int, _Slot]:
    slot = _Slot(True)
    slots, start, end = {final: slot}, -1, -1
    for piece in pieces:
        if piece.end != end:
            end = piece.end
            if end not in slots:
                slots[end] = _Slot(False)
        if piece.start != start:
            start = piece.start
            if start not in slots:
                slots[start] = _Slot(False)
            slot = slots[start]
        slot.whole.pieces.append(piece)
    return slots
