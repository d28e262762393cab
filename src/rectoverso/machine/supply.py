"""What a search consumes: a sentence's words to parse, or a form's facts to generate."""

import cython

from rectoverso.machine.heap import Heap
from rectoverso.machine.layout import (
    ARC_BLOCK,
    ARC_SIZE,
    ARC_SYMBOL,
    ATOM,
    FACT_BIT,
    FACT_LABEL,
    FACT_NODE,
    FACT_OUTER,
    FACT_VALUE,
    GUARD_COUNT,
    GUARD_VERDICT,
    GUARD_WORDS,
    INT,
    NIL,
    NODE,
    NODE_FIRST_FACT,
    NODE_OWN,
    NODE_STAMP,
    PROGRAM_SYMBOL_WORDS,
    STR,
    TAG,
    TUPLE,
    WORD_BITS,
)


class Supply:
    """A view of the query, which lies in the store just above the program.

    A parse has consumed the words before a position. A generation has consumed a set of facts,
    held as a tuple of bit-set words on the heap.
    """

    def __init__(self, heap: Heap) -> None:
        self.heap = heap
        self.store = heap.store
        self.most_skipped = 0
        self.queries = 0

    def open(
        self, arcs: int, end: int, facts: int, nodes: int, node_count: int, width: int, hints: int
    ) -> None:
        """Take up a query. A sentence has no nodes, and a form has the one position 0."""
        self.queries += 1
        self.arcs = arcs
        self.end = end
        self.facts = facts
        self.nodes = nodes
        self.node_count = node_count
        self.width = width
        self.hints = hints
        self.generating = node_count > 0
        self.stamp = 0
        self.symbol_words = self.store.data[PROGRAM_SYMBOL_WORDS]
        if not self.generating:
            self.symbols = self.store.allocate((end + 1) * self.symbol_words)
            self.note_symbols()

    def note_symbols(self) -> int:
        """Record what is on offer at each position of a sentence."""
        for position in range(self.end + 1):
            arc = self.first_arc(position)
            while self.store.data[arc + ARC_SYMBOL] >= 0:
                self.note_symbol(position, self.store.data[arc + ARC_SYMBOL])
                arc = self.next_arc(arc)
        return self.note_symbol(self.end, NIL)

    def note_symbol(self, position: int, cell: int) -> int:
        """Record that a symbol is on offer, if it is one that the program's guards know."""
        word = (cell >> 3) // WORD_BITS
        if cell & TAG == ATOM and word < self.symbol_words:
            address = self.symbols + position * self.symbol_words + word
            self.store.set_bits(address, self.bit(cell >> 3))
        return 0

    def bit(self, index: int) -> int:
        """Give the mask of a bit within its word."""
        one: int = cython.cast(cython.longlong, 1)  # A plain 1 would have 32 bits in C.
        return one << (index % WORD_BITS)

    def passes(self, guard: int, position: int) -> bool:
        """Test a guard of a parse: one of its symbols comes next."""
        occasion = (self.queries << 24) + position
        if self.store.data[guard + GUARD_VERDICT] >> 1 != occasion:
            self.store.data[guard + GUARD_VERDICT] = occasion << 1 | self.judge(guard, position)
        return self.store.data[guard + GUARD_VERDICT] & 1 == 1

    def judge(self, guard: int, position: int) -> bool:
        """Compare a guard with the symbols on offer."""
        offered = self.symbols + position * self.symbol_words
        for index in range(self.store.data[guard + GUARD_COUNT]):
            pair = guard + GUARD_WORDS + 2 * index
            if self.store.data[offered + self.store.data[pair]] & self.store.data[pair + 1]:
                break
        else:
            return False
        return True

    def first_arc(self, position: int) -> int:
        """Give the first arc that leaves a position."""
        return self.store.data[self.arcs + position]

    def next_arc(self, arc: int) -> int:
        """Give the arc after this one."""
        return arc + ARC_BLOCK + self.store.data[arc + ARC_SIZE]

    def node_record(self, index: int) -> int:
        """Give the address of a node."""
        return self.nodes + index * (NODE_OWN + 2 * self.width)

    def first_fact(self, node: int) -> int:
        """Give a node's first fact, or the form's if the node is not known."""
        if node & TAG == NODE:
            return self.store.data[self.node_record(node >> 3) + NODE_FIRST_FACT]
        return self.facts

    def next_fact(self, fact: int) -> int:
        """Give the fact after this one."""
        return fact + FACT_OUTER + self.width

    def has_hint(self, node: int, label: int, value: int) -> bool:
        """Say whether the form carries a hint."""
        hint = self.hints
        while self.store.data[hint + FACT_NODE]:
            if (
                self.store.data[hint + FACT_NODE] == node
                and self.store.data[hint + FACT_LABEL] == label
                and self.store.data[hint + FACT_VALUE] == value
            ):
                return True
            hint += FACT_BIT
        return False

    def nothing_consumed(self) -> int:
        """Give the empty set of facts."""
        if not self.generating:
            return NIL
        address = self.heap.structure(TUPLE, self.width)
        for index in range(self.width):
            self.heap.cells.data[address + 1 + index] = INT
        return address << 3 | STR

    def word(self, consumed: int, index: int) -> int:
        """Give one word of a set of facts."""
        return self.heap.cells.data[(consumed >> 3) + 1 + index] >> 3

    def is_consumed(self, consumed: int, fact: int) -> bool:
        """Say whether a set holds a fact."""
        index = self.store.data[fact + FACT_BIT]
        return self.word(consumed, index // WORD_BITS) & self.bit(index) != 0

    def consume(self, consumed: int, fact: int) -> int:
        """Give a set with one more fact."""
        address = self.heap.structure(TUPLE, self.width)
        for index in range(self.width):
            self.heap.cells.data[address + 1 + index] = self.word(consumed, index) << 3 | INT
        added = self.store.data[fact + FACT_BIT]
        self.heap.cells.set_bits(address + 1 + added // WORD_BITS, self.bit(added) << 3)
        return address << 3 | STR

    def overlaps(self, consumed: int, bits: int, shift: int) -> bool:
        """Say whether a set shares a fact with a bit set in the store, tagged or not."""
        for index in range(self.width):
            if self.word(consumed, index) & (self.store.data[bits + index] >> shift):
                break
        else:
            return False
        return True

    def absorb(self, fresh: int, consumed: int) -> int:
        """Add a set's facts to one that was just thawed, and that nothing else refers to."""
        for index in range(self.width):
            self.heap.cells.set_bits((fresh >> 3) + 1 + index, self.word(consumed, index) << 3)
        return fresh

    def skipped(self, consumed: int) -> int:
        """Count the edges that are not yet used, though one that should be further out is."""
        count = 0
        fact = self.facts
        while self.store.data[fact + FACT_NODE]:
            if not self.is_consumed(consumed, fact) and self.overlaps(
                consumed, fact + FACT_OUTER, 0
            ):
                count += 1
            fact = self.next_fact(fact)
        return count

    def can_be_finished(self, consumed: int, block: int, size: int, whole: bool) -> bool:
        """Refuse a phrase that leaves facts of a node that no larger phrase can reach.

        This is Kay's test for chart generation. The nodes within reach are those in the answer's
        block. If the phrase is the `whole` sentence, every node has to be finished.
        """
        if self.most_skipped and self.skipped(consumed) > self.most_skipped:
            return False
        self.stamp += 1
        for address in range(block, block + size):
            cell = self.store.data[address]
            if cell & TAG == NODE:
                self.store.data[self.node_record(cell >> 3) + NODE_STAMP] = self.stamp
        for node in range(self.node_count):
            record = self.node_record(node)
            if whole or (
                self.store.data[record + NODE_STAMP] != self.stamp
                and self.overlaps(consumed, record + NODE_OWN + self.width, 0)
            ):
                for index in range(self.width):
                    if self.store.data[record + NODE_OWN + index] & ~self.word(consumed, index):
                        return False
        return True
