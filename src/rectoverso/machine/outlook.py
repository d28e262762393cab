"""Which clauses could succeed on an input, and at which of its places, known before the search.

A place is a position to parse and a node to generate. A premise is a word, a symbol or a
procedure, and has a bit set of the places where it may hold. The sets are a least fixed point
that errs only by being too large, so no answer is lost.
"""

from rectoverso.machine.cells import Cells
from rectoverso.machine.heap import Heap
from rectoverso.machine.layout import (
    ANY_WORD,
    ARC_BLOCK,
    ARC_END,
    ARC_SIZE,
    ARC_SYMBOL,
    ATOM,
    CLAUSE_NEXT_LIVE,
    CLAUSE_PLACES,
    FACT_LABEL,
    FACT_NODE,
    FACT_VALUE,
    LAST_PLACE,
    NODE,
    OUTLOOK_ATOMS,
    OUTLOOK_CLAUSES,
    OUTLOOK_MISSING,
    OUTLOOK_OFFERS,
    OUTLOOK_OWNERS,
    OUTLOOK_PREMISES,
    OUTLOOK_RECORDS,
    OUTLOOK_WATCHERS,
    PROCEDURE_PREMISE,
    RECORD_CLAUSE,
    RECORD_COUNT,
    RECORD_OWNER,
    RECORD_TESTS,
    TAG,
    TEST_EDGE,
    TEST_OTHER,
    TEST_OWN,
    TEST_WORD,
)
from rectoverso.machine.supply import Supply


class Outlook:
    """Links each procedure's live clauses, and marks each with its places."""

    def __init__(self, heap: Heap, supply: Supply) -> None:
        self.heap = heap
        self.store = heap.store
        self.supply = supply
        self.premise_count = self.store.data[OUTLOOK_PREMISES]
        self.clause_count = self.store.data[OUTLOOK_CLAUSES]
        self.places = Cells(self.premise_count + 1)
        self.long_words = Cells(self.premise_count + 1)
        self.firsts = Cells(self.premise_count + 1)
        self.queue = Cells(self.premise_count + 1)
        self.missing = Cells(self.clause_count + 1)
        self.live = Cells(2 * self.clause_count + 1)
        self.no_words = 2 * self.supply.bit(LAST_PLACE)
        self.everywhere = self.no_words - 1

    def survey(self, filters: bool) -> None:
        """Take up the supply's query. Unless it `filters`, every clause is live everywhere."""
        for premise in range(self.premise_count):
            self.places.data[premise] = self.long_words.data[premise] = 0
            self.firsts.data[premise] = 0
        self.queue.size = 0
        if filters:
            self.note_input()
            self.count_down()
        self.list_live(filters)
        while filters and self.sweep():
            pass
        self.link()

    def first_clause(self, procedure: int) -> int:
        """Give a procedure's first live clause, or 0."""
        return self.firsts.data[self.store.data[procedure + PROCEDURE_PREMISE]]

    def place_of_position(self, position: int) -> int:
        """Give a position's bit. The last stands for all the later ones too."""
        return self.supply.bit(min(position, LAST_PLACE))

    def place_of_node(self, node: int) -> int:
        """Give a node's bit, which it shares with others in a large form."""
        return self.supply.bit(node >> 3) if node & TAG == NODE else self.everywhere

    def note_input(self) -> int:
        """Note where the premises that are words and symbols hold."""
        data = self.store.data
        for position in range(self.supply.end + 1):
            arc = self.supply.first_arc(position)
            while data[arc + ARC_SYMBOL] >= 0:
                end = data[arc + ARC_END]
                if self.supply.generating:
                    place = self.place_of_node(data[end + FACT_NODE] if end else 0)
                    is_long = False
                else:
                    place = self.place_of_position(position)
                    is_long = end != position + 1 or end > LAST_PLACE
                self.offer(data[arc + ARC_SYMBOL], arc, place, is_long)
                if not data[arc + ARC_SIZE]:
                    self.hold(ANY_WORD, place, is_long)
                arc = self.supply.next_arc(arc)
        fact = self.supply.facts
        while self.supply.generating and data[fact + FACT_NODE]:
            place = self.place_of_node(data[fact + FACT_NODE])
            self.offer(data[fact + FACT_LABEL], 0, place, False)
            self.offer(data[fact + FACT_VALUE], 0, place, False)
            fact = self.supply.next_fact(fact)
        return 0

    def offer(self, symbol: int, arc: int, place: int, is_long: bool) -> int:
        """Note the premises that a symbol meets, with the features of its arc if it has one."""
        data = self.store.data
        if symbol & TAG != ATOM or symbol >> 3 >= data[OUTLOOK_ATOMS]:
            return 0
        features = arc + ARC_BLOCK + 2
        feature_count = data[arc + ARC_SIZE] - 2 if arc else 0
        pattern = data[data[OUTLOOK_OFFERS] + (symbol >> 3)]
        while data[pattern] >= 0:
            want = pattern + 2
            following = want + 2 * data[pattern + 1]
            while want < following and not (
                data[want] < feature_count
                and self.heap.excludes(data[want + 1], data[features + data[want]])
            ):
                want += 2
            if want == following:
                self.hold(data[pattern], place, is_long)
            pattern = following
        return 0

    def hold(self, premise: int, place: int, is_long: bool) -> int:
        """Add a place to those of a word or a symbol."""
        if not self.places.data[premise] | self.long_words.data[premise]:
            self.queue.push(premise)
        if is_long:
            self.long_words.set_bits(premise, place)
        else:
            self.places.set_bits(premise, place)
        return 0

    def count_down(self) -> int:
        """Leave nothing missing for the clauses whose premises all hold somewhere."""
        data, missing, met = self.store.data, self.missing.data, self.firsts.data
        counts, owners = data[OUTLOOK_MISSING], data[OUTLOOK_OWNERS]
        for clause in range(self.clause_count):
            missing[clause] = data[counts + clause]
            if not missing[clause] and not met[data[owners + clause]]:
                met[data[owners + clause]] = 1
                self.queue.push(data[owners + clause])
        while self.queue.size:
            self.queue.size -= 1
            premise = self.queue.data[self.queue.size]
            watcher = data[data[OUTLOOK_WATCHERS] + premise]
            while data[watcher] >= 0:
                clause = data[watcher]
                watcher += 1
                missing[clause] -= 1
                if not missing[clause] and not met[data[owners + clause]]:
                    met[data[owners + clause]] = 1
                    self.queue.push(data[owners + clause])
        for premise in range(self.premise_count):
            met[premise] = 0
        return 0

    def list_live(self, filters: bool) -> int:
        """List the record of each clause that lacks nothing, followed by its places."""
        data, live, missing = self.store.data, self.live.data, self.missing.data
        size = 0
        for clause in range(self.clause_count):
            if not filters or not missing[clause]:
                live[size] = data[data[OUTLOOK_RECORDS] + clause]
                live[size + 1] = 0 if filters else self.everywhere
                size += 2
        self.live.size = size
        return 0

    def sweep(self) -> bool:
        """Work out each clause's places once, and say whether any procedure gained some."""
        data, live, places = self.store.data, self.live.data, self.places.data
        has_grown = False
        for index in range(0, self.live.size, 2):
            record = live[index]
            found = self.nodes_for(record) if self.supply.generating else self.starts_for(record)
            live[index + 1] = found
            owner = data[record + RECORD_OWNER]
            if found & ~places[owner]:
                places[owner] = places[owner] | found
                has_grown = True
        return has_grown

    def starts_for(self, record: int) -> int:
        """Give the positions where a clause's words may begin, and `no_words` if it needs none."""
        data = self.store.data
        starts = self.no_words
        for test in range(
            record + RECORD_TESTS, record + RECORD_TESTS + data[record + RECORD_COUNT]
        ):
            premise = data[test] >> 3
            own = self.places.data[premise]
            ends = self.everywhere if starts & self.no_words else starts
            if data[test] & TAG == TEST_WORD:
                starts = own & ends >> 1
                if self.long_words.data[premise]:
                    starts |= self.long_words.data[premise] & self.before(ends)
            else:
                starts = own & self.before(ends) | (starts if own & self.no_words else 0)
            if not starts:
                break
        return starts

    def before(self, positions: int) -> int:
        """Give the positions that come before one of these."""
        spread = positions | positions >> 1
        spread |= spread >> 2
        spread |= spread >> 4
        spread |= spread >> 8
        spread |= spread >> 16
        spread |= spread >> 32
        return spread if positions >> LAST_PLACE else spread >> 1

    def nodes_for(self, record: int) -> int:
        """Give the nodes for which a clause may find a phrase."""
        data = self.store.data
        own = other = self.everywhere
        for test in range(
            record + RECORD_TESTS, record + RECORD_TESTS + data[record + RECORD_COUNT]
        ):
            kind = data[test] & TAG
            if kind == TEST_OWN:
                own &= self.places.data[data[test] >> 3]
            elif kind == TEST_OTHER:
                other &= self.places.data[data[test] >> 3]
            else:
                if kind == TEST_EDGE:
                    own &= self.holders(data[test] >> 3, other)
                other = self.everywhere
            if not own or not other:
                return 0
        return own

    def holders(self, role: int, nodes: int) -> int:
        """Give the nodes from which a role leads to one of these."""
        data = self.store.data
        found = 0
        fact = self.supply.facts
        while data[fact + FACT_NODE]:
            if data[fact + FACT_LABEL] == role and nodes & self.place_of_node(
                data[fact + FACT_VALUE]
            ):
                found |= self.place_of_node(data[fact + FACT_NODE])
            fact = self.supply.next_fact(fact)
        return found

    def link(self) -> int:
        """Chain the clauses that have a place, in their order."""
        data, live, firsts = self.store.data, self.live.data, self.firsts.data
        index = self.live.size
        while index:
            index -= 2
            if places := live[index + 1]:
                clause, owner = data[live[index] + RECORD_CLAUSE], data[live[index] + RECORD_OWNER]
                data[clause + CLAUSE_PLACES] = self.everywhere if places & self.no_words else places
                data[clause + CLAUSE_NEXT_LIVE] = firsts[owner]
                firsts[owner] = clause
        return 0
