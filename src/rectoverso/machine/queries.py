"""A sentence or a form, laid out for the machine."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from rectoverso.machine.layout import ATOM, FACT_OUTER, NODE, WORD_BITS
from rectoverso.machine.program import Program

Payload = TypeVar("Payload")

_FIRST_PASSING_ATOM = 1 << 30
_END_OF_ARCS = -1
_MODIFIERS_IN_ANY_ORDER = 6
"""Every order of n modifiers takes 2^n phrases, so more than a few stay near the order given."""
_WORD_MASK = (1 << WORD_BITS) - 1


class Entry(NamedTuple):
    """A lexeme as the machine sees it."""

    symbol: int
    cost: int
    block: list[int]


class Fact(NamedTuple):
    """One thing that a form says of a node. The value of an edge is a node's index."""

    node: int
    label: str
    value: str | int


class Query(Generic[Payload]):
    """Cells to load above a program. `payloads` says what each lexeme's arc stands for."""

    def __init__(self, program: Program, start: str | None = None) -> None:
        self.program = program
        self.root = program.roots[start] if start else next(iter(program.roots.values()))
        self.base = len(program.code)
        self.cells: list[int] = []
        self.payloads: dict[int, Payload] = {}
        self.passing_atoms: dict[str, int] = {}
        self.every_span = False
        """Find the start symbol between any two positions, and not only over the whole input."""
        self.most_skipped = 0
        """If not 0, how many modifiers a phrase may pass over. Some wordings are then not found."""
        self.enough = 0
        """Stop at this many derivations, which need not be the best. Zero asks for all."""
        self.arcs = self.end = self.facts = self.nodes = 0
        self.node_count = self.width = self.hints = 0

    @property
    def top(self) -> int:
        """The address of the next cell."""
        return self.base + len(self.cells)

    def atom(self, name: str) -> int:
        """Give an atom's cell. One that the program lacks lives only as long as the query."""
        if cell := self.passing_atoms.get(name) or self.program.cells.get(name):
            return cell
        cell = (_FIRST_PASSING_ATOM + len(self.passing_atoms)) << 3 | ATOM
        self.passing_atoms[name] = cell
        return cell

    def name(self, cell: int) -> str:
        """Give an atom's name."""
        if cell >> 3 < _FIRST_PASSING_ATOM:
            return self.program.atoms[cell >> 3]
        return list(self.passing_atoms)[(cell >> 3) - _FIRST_PASSING_ATOM]

    def add_arc(self, entry: Entry, end: int, payload: Payload | None) -> None:
        """Add a word or a lexeme to the current list."""
        if payload is not None:
            self.payloads[self.top] = payload
        self.cells += (entry.symbol, end, entry.cost, len(entry.block))
        self.cells += entry.block

    def end_of(self, arc: int) -> int:
        """Give the position to which the arc at an address leads."""
        return self.cells[arc - self.base + 1]

    def lay_out_sentence(self, arcs: Sequence[Iterable[tuple[Entry, int, Payload | None]]]) -> None:
        """Add, for each position before the end, the arcs that leave it, with where they lead."""
        starts = []
        for leaving in (*arcs, ()):
            starts.append(self.top)
            for entry, end, payload in leaving:
                self.add_arc(entry, end, payload)
            self.cells.append(_END_OF_ARCS)
        self.arcs, self.end = self.top, len(arcs)
        self.cells += starts

    def lay_out_form(
        self,
        node_count: int,
        facts: Sequence[Fact],
        hints: Iterable[Fact],
        lexemes: Iterable[tuple[Entry, int | None, Payload]],
    ) -> None:
        """Add a form's facts, node by node, and lexemes, each with the fact that it expresses."""
        self.node_count = node_count
        self.width = len(facts) // WORD_BITS + 1
        self.facts = self.top
        stride = FACT_OUTER + self.width
        first = [0] * self.node_count
        own = [0] * self.node_count
        incoming = [0] * self.node_count
        outer = [0] * len(facts)
        later: dict[tuple[int, str], int] = {}
        for index in reversed(range(len(facts))):
            node, label, value = facts[index]
            first[node] = self.facts + index * stride
            own[node] |= 1 << index
            if isinstance(value, int):
                incoming[value] |= 1 << index
                outer[index] = later.get((node, label), 0)
                later[node, label] = outer[index] | 1 << index
        widest = max((siblings.bit_count() for siblings in later.values()), default=0)
        if widest > _MODIFIERS_IN_ANY_ORDER:
            self.most_skipped = 1 if widest > 2 * _MODIFIERS_IN_ANY_ORDER else 2
        for index, fact in enumerate(facts):
            self.cells += (*self._fact(fact), index, *self._words(outer[index]))
        self.cells.append(0)
        self.nodes = self.top
        for address, mine, leading in zip(first, own, incoming, strict=True):
            self.cells += (address, 0, *self._words(mine), *self._words(mine | leading))
        self.hints = self.top
        for hint in hints:
            self.cells += self._fact(hint)
        self.cells.append(0)
        self.arcs = self.top
        self.cells.append(self.top + 1)
        for entry, expressed, payload in lexemes:
            self.add_arc(
                entry, 0 if expressed is None else self.facts + expressed * stride, payload
            )
        self.cells.append(_END_OF_ARCS)

    def _fact(self, fact: Fact) -> tuple[int, int, int]:
        node, label, value = fact
        cell = value << 3 | NODE if isinstance(value, int) else self.atom(value)
        return node << 3 | NODE, self.atom(label), cell

    def _words(self, bits: int) -> Sequence[int]:
        if self.width == 1:
            return (bits,)
        return [bits >> (WORD_BITS * index) & _WORD_MASK for index in range(self.width)]
