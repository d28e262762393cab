"""A sentence or a form, laid out for the machine."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple, TypeAlias, TypeVar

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


Fact: TypeAlias = tuple[int, str, str | int]
"""A node, a label and a value. The value of an edge is a node's index."""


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
        return _atom(self.program.cells, self.passing_atoms, name)

    def name(self, cell: int) -> str:
        """Give an atom's name."""
        if cell >> 3 < _FIRST_PASSING_ATOM:
            return self.program.atoms[cell >> 3]
        return list(self.passing_atoms)[(cell >> 3) - _FIRST_PASSING_ATOM]

    def end_of(self, arc: int) -> int:
        """Give the position to which the arc at an address leads."""
        return self.cells[arc - self.base + 1]

    def lay_out_sentence(self, arcs: Sequence[Iterable[tuple[Entry, int, Payload | None]]]) -> None:
        """Add, for each position before the end, the arcs that leave it, with where they lead."""
        cells, payloads, base = self.cells, self.payloads, self.base
        starts = []
        for leaving in (*arcs, ()):
            starts.append(base + len(cells))
            for entry, end, payload in leaving:
                if payload is not None:
                    payloads[base + len(cells)] = payload
                _add_arc(cells, entry, end)
            cells.append(_END_OF_ARCS)
        self.arcs, self.end = self.top, len(arcs)
        cells.extend(starts)

    def lay_out_form(
        self,
        node_count: int,
        facts: Sequence[Fact],
        hints: Iterable[Fact],
        lexemes: Iterable[tuple[Entry, int | None, Payload]],
    ) -> None:
        """Add a form's facts, node by node, and lexemes, each with the fact that it expresses."""
        cells, payloads, base = self.cells, self.payloads, self.base
        known, passing = self.program.cells, self.passing_atoms
        self.node_count = node_count
        self.width = width = len(facts) // WORD_BITS + 1
        self.facts = start = base + len(cells)
        stride = FACT_OUTER + width
        first = [0] * node_count
        own = [0] * node_count
        incoming = [0] * node_count
        outer = [0] * len(facts)
        later: dict[tuple[int, str], int] = {}
        for index in reversed(range(len(facts))):
            node, label, value = facts[index]
            bit = 1 << index
            first[node] = start + index * stride
            own[node] |= bit
            if isinstance(value, int):
                incoming[value] |= bit
                outer[index] = later.get((node, label), 0)
                later[node, label] = outer[index] | bit
        widest = max(map(int.bit_count, later.values()), default=0)
        if widest > _MODIFIERS_IN_ANY_ORDER:
            self.most_skipped = 1 if widest > 2 * _MODIFIERS_IN_ANY_ORDER else 2
        for index, fact in enumerate(facts):
            _add_fact(cells, known, passing, fact)
            cells.append(index)
            _add_bits(cells, outer[index], width)
        cells.append(0)
        self.nodes = base + len(cells)
        for node in range(node_count):
            cells.append(first[node])
            cells.append(0)
            _add_bits(cells, own[node], width)
            _add_bits(cells, own[node] | incoming[node], width)
        self.hints = base + len(cells)
        for hint in hints:
            _add_fact(cells, known, passing, hint)
        cells.append(0)
        self.arcs = base + len(cells)
        cells.append(self.arcs + 1)
        for entry, expressed, payload in lexemes:
            payloads[base + len(cells)] = payload
            _add_arc(cells, entry, 0 if expressed is None else start + expressed * stride)
        cells.append(_END_OF_ARCS)


def _atom(known: dict[str, int], passing: dict[str, int], name: str) -> int:
    cell = passing.get(name) or known.get(name)
    if not cell:
        cell = passing[name] = (_FIRST_PASSING_ATOM + len(passing)) << 3 | ATOM
    return cell


def _add_arc(cells: list[int], entry: Entry, end: int) -> None:
    symbol, cost, block = entry
    cells.extend([symbol, end, cost, len(block)])
    cells.extend(block)


def _add_fact(cells: list[int], known: dict[str, int], passing: dict[str, int], fact: Fact) -> None:
    node, label, value = fact
    cells.append(node << 3 | NODE)
    cells.append(_atom(known, passing, label))
    cells.append(value << 3 | NODE if isinstance(value, int) else _atom(known, passing, value))


def _add_bits(cells: list[int], bits: int, width: int) -> None:
    if width == 1:
        cells.append(bits)
    else:
        cells.extend([bits >> (WORD_BITS * index) & _WORD_MASK for index in range(width)])
