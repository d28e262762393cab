"""The memo: a table for each distinct call, its answers, and the calls that wait for them."""

from rectoverso.machine.cells import Cells
from rectoverso.machine.layout import (
    ANSWER_BEST_EDGE,
    ANSWER_COST,
    ANSWER_EDGES,
    ANSWER_NEXT,
    CONSUMER_IS_READY,
    CONSUMER_LAST_ANSWER,
    CONSUMER_NEXT,
    CONSUMER_NEXT_READY,
    CONSUMER_TABLE,
    EDGE_ANSWER,
    EDGE_COST,
    EDGE_NEXT,
    ENTRY_BLOCK,
    ENTRY_CHAIN,
    ENTRY_HASH,
    ENTRY_OWNER,
    ENTRY_POSITION,
    ENTRY_SIZE,
    TABLE_CALLER,
    TABLE_CONSUMERS,
    TABLE_DEPTH,
    TABLE_FIRST_ANSWER,
    TABLE_LAST_ANSWER,
    TABLE_LINK,
    TABLE_READY_BEFORE,
)


class Tables:
    """Tabling with local scheduling: a table is complete before its caller sees an answer.

    Tables that need one another are completed together, as a strongly connected component.
    """

    def __init__(self, store: Cells) -> None:
        self.store = store
        self.buckets = Cells(1 << 10)
        self.entries = Cells(1 << 10)
        self.edges = Cells(1 << 10)
        self.unfinished = Cells(1 << 8)
        self.is_new = False
        self.hash_mask = (1 << 54) - 1

    def clear(self) -> int:
        """Forget every table."""
        self.entries.size = 0
        self.edges.size = 0
        self.unfinished.size = 0
        self.active = 0
        self.ready = 0
        self.has_cycles = False
        return self.rehash(1 << 9)

    def rehash(self, bucket_count: int) -> int:
        """Spread the entries over this many buckets, a power of two."""
        self.buckets.size = 0
        self.buckets.allocate(bucket_count)
        for index in range(self.entries.size):
            self.chain(self.entries.data[index])
        return 0

    def chain(self, entry: int) -> int:
        """Put an entry in its bucket."""
        bucket = self.store.data[entry + ENTRY_HASH] & (self.buckets.size - 1)
        self.store.data[entry + ENTRY_CHAIN] = self.buckets.data[bucket]
        self.buckets.data[bucket] = entry
        return 0

    def intern(self, owner: int, position: int, size: int) -> int:
        """Find or keep the entry whose block was just frozen above the store. Sets `is_new`."""
        draft = self.store.size
        data, mask = self.store.data, self.hash_mask
        code = owner * 8191 + position
        for address in range(draft + ENTRY_BLOCK, draft + ENTRY_BLOCK + size):
            code = (code * 31 + (data[address] >> 2)) & mask
        code = ((code ^ (code >> 27)) & 0x7FFFFFFF) * 16777619
        code ^= code >> 23
        entry = self.buckets.data[code & (self.buckets.size - 1)]
        while entry:
            if (
                self.store.data[entry + ENTRY_HASH] == code
                and self.store.data[entry + ENTRY_OWNER] == owner
                and self.store.data[entry + ENTRY_POSITION] == position
                and self.store.data[entry + ENTRY_SIZE] == size
                and self.same_block(entry + ENTRY_BLOCK, draft + ENTRY_BLOCK, size)
            ):
                self.is_new = False
                return entry
            entry = self.store.data[entry + ENTRY_CHAIN]
        self.store.allocate(ENTRY_BLOCK)
        self.store.size += size
        self.store.data[draft + ENTRY_HASH] = code
        self.store.data[draft + ENTRY_OWNER] = owner
        self.store.data[draft + ENTRY_POSITION] = position
        self.store.data[draft + ENTRY_SIZE] = size
        self.chain(draft)
        self.entries.push(draft)
        if self.entries.size > self.buckets.size:
            self.rehash(4 * self.buckets.size)
        self.is_new = True
        return draft

    def same_block(self, left: int, right: int, size: int) -> bool:
        """Compare two blocks."""
        while size > 0 and self.store.data[left + size - 1] == self.store.data[right + size - 1]:
            size -= 1
        return size == 0

    def enter(self, table: int) -> int:
        """Make a new table the one being filled."""
        self.unfinished.push(table)
        self.store.data[table + TABLE_DEPTH] = self.unfinished.size
        self.store.data[table + TABLE_LINK] = self.unfinished.size
        self.store.data[table + TABLE_CALLER] = self.active
        self.store.data[table + TABLE_READY_BEFORE] = self.ready
        self.active = table
        return 0

    def leads(self, table: int) -> bool:
        """Say whether a table needs no unfinished table older than itself."""
        return self.store.data[table + TABLE_LINK] == self.store.data[table + TABLE_DEPTH]

    def leave(self, table: int) -> int:
        """Go back to a table's caller. If it leads a component, all of that is now complete."""
        self.active = self.store.data[table + TABLE_CALLER]
        if self.leads(table):
            while self.store.data[table + TABLE_DEPTH]:
                self.unfinished.size -= 1
                self.store.data[self.unfinished.data[self.unfinished.size] + TABLE_DEPTH] = 0
        return 0

    def add_answer(self, table: int, answer: int) -> int:
        """Put a new answer at the end of its table, and alert the table's consumers."""
        last = self.store.data[table + TABLE_LAST_ANSWER]
        self.store.data[last + ANSWER_NEXT if last else table + TABLE_FIRST_ANSWER] = answer
        self.store.data[table + TABLE_LAST_ANSWER] = answer
        consumer = self.store.data[table + TABLE_CONSUMERS]
        while consumer:
            self.alert(consumer)
            consumer = self.store.data[consumer + CONSUMER_NEXT]
        return 0

    def add_edge(self, answer: int, edge: int) -> int:
        """Pack one more derivation under an answer."""
        self.store.data[edge + EDGE_ANSWER] = answer
        self.store.data[edge + EDGE_NEXT] = self.store.data[answer + ANSWER_EDGES]
        self.store.data[answer + ANSWER_EDGES] = edge
        self.edges.push(edge)
        self.improves(edge)
        return 0

    def improves(self, edge: int) -> bool:
        """Make an edge its answer's best if it is the first, or cheaper than the best so far."""
        answer = self.store.data[edge + EDGE_ANSWER]
        cost = self.store.data[edge + EDGE_COST]
        if self.store.data[answer + ANSWER_BEST_EDGE] and (
            cost >= self.store.data[answer + ANSWER_COST]
        ):
            return False
        self.store.data[answer + ANSWER_BEST_EDGE] = edge
        self.store.data[answer + ANSWER_COST] = cost
        return True

    def add_consumer(self, table: int, consumer: int) -> int:
        """Make a suspended call wait for an unfinished table."""
        self.has_cycles = True
        if self.store.data[table + TABLE_LINK] < self.store.data[self.active + TABLE_LINK]:
            self.store.data[self.active + TABLE_LINK] = self.store.data[table + TABLE_LINK]
        self.store.data[consumer + CONSUMER_TABLE] = table
        self.store.data[consumer + CONSUMER_NEXT] = self.store.data[table + TABLE_CONSUMERS]
        self.store.data[table + TABLE_CONSUMERS] = consumer
        return self.alert(consumer)

    def alert(self, consumer: int) -> int:
        """Put a consumer on the stack of those that may have an answer to take."""
        if not self.store.data[consumer + CONSUMER_IS_READY]:
            self.store.data[consumer + CONSUMER_IS_READY] = 1
            self.store.data[consumer + CONSUMER_NEXT_READY] = self.ready
            self.ready = consumer
        return 0

    def next_consumer(self, leader: int) -> int:
        """Move a consumer within a leader's component on to its next answer, and give it."""
        while self.ready != self.store.data[leader + TABLE_READY_BEFORE]:
            consumer = self.ready
            last = self.store.data[consumer + CONSUMER_LAST_ANSWER]
            table = self.store.data[consumer + CONSUMER_TABLE]
            answer = self.store.data[last + ANSWER_NEXT if last else table + TABLE_FIRST_ANSWER]
            if answer:
                self.store.data[consumer + CONSUMER_LAST_ANSWER] = answer
                return consumer
            self.store.data[consumer + CONSUMER_IS_READY] = 0
            self.ready = self.store.data[consumer + CONSUMER_NEXT_READY]
        return 0
