"""One step of backward chaining: the alternatives of a goal, and the effect of taking one."""

from rectoverso.machine.heap import Heap
from rectoverso.machine.layout import (
    ANSWER,
    ANSWER_CONSUMED,
    ANSWER_HEAD,
    ANSWER_NEXT,
    ANSWER_PENDING,
    ARC_BLOCK,
    ARC_COST,
    ARC_END,
    ARC_SIZE,
    ARC_SYMBOL,
    CALL,
    CLAUSE_BLOCK,
    CLAUSE_COST,
    CLAUSE_FULL_SIZE,
    CLAUSE_GUARD,
    CLAUSE_LIVE_SIZE,
    CLAUSE_NEXT,
    CLAUSE_NODE_GUARD,
    DIFFER,
    ENTRY_BLOCK,
    ENTRY_OWNER,
    ENTRY_POSITION,
    ENTRY_SIZE,
    FACT,
    FACT_LABEL,
    FACT_NODE,
    FACT_VALUE,
    FREEZE,
    HINT,
    HINT_ABSENT_COST,
    HINT_FOLLOWED_COST,
    INT,
    LEXICAL,
    NIL,
    NODE,
    PROCEDURE_NODE,
    REF,
    SOLVE,
    STR,
    TAG,
    TERMINAL,
    TUPLE,
    UNIFY,
)
from rectoverso.machine.supply import Supply


class Resolver:
    """The registers of one clause's computation. A search and a replay both drive them.

    Goals are given by their address on the heap, and choices by their address in the store.
    """

    def __init__(self, heap: Heap, supply: Supply, replaying: bool) -> None:
        self.heap = heap
        self.store = heap.store
        self.supply = supply
        self.replaying = replaying
        self.goals = NIL
        self.pending = NIL
        self.choices = NIL
        self.consumed = NIL
        self.position = 0
        self.cost = 0

    def begin(self, table: int) -> int:
        """Start to solve a table's call, and give the goal that tries its clauses."""
        key = self.heap.thaw(table + ENTRY_BLOCK, self.store.data[table + ENTRY_SIZE])
        head = self.heap.structure(TUPLE, 2)
        self.heap.cells.data[head + 1] = key << 3
        goal = self.heap.structure(SOLVE, 3)
        self.heap.cells.data[goal + 1] = self.store.data[table + ENTRY_OWNER] << 3 | INT
        self.heap.cells.data[goal + 2] = head << 3 | STR
        answer = self.heap.structure(ANSWER, 2)
        self.heap.cells.data[answer + 1] = table << 3 | INT
        self.heap.cells.data[answer + 2] = head << 3 | STR
        self.goals = self.heap.link(goal << 3 | STR, self.heap.link(answer << 3 | STR, NIL))
        self.pending = NIL
        self.choices = NIL
        self.consumed = self.supply.nothing_consumed()
        self.position = self.store.data[table + ENTRY_POSITION]
        self.cost = 0
        return goal

    def next_goal(self) -> int:
        """Take the next goal, which is a delayed one if any has become ready."""
        waiting = self.pending
        while waiting != NIL:
            if self.is_ready(self.heap.at((waiting >> 3) + 1) >> 3):
                self.post(self.pending)  # Those that are not ready will delay themselves again.
                self.pending = NIL
                break
            waiting = self.heap.at((waiting >> 3) + 2)
        first = self.heap.deref(self.goals) >> 3
        self.goals = self.heap.cells.data[first + 2]
        return self.heap.at(first + 1) >> 3

    def post(self, goals: int) -> int:
        """Put a list of goals in front of the others."""
        while goals != NIL:
            self.goals = self.heap.link(self.heap.at((goals >> 3) + 1), self.goals)
            goals = self.heap.at((goals >> 3) + 2)
        return 0

    def is_ready(self, goal: int) -> bool:
        """Say whether an inequality is decided, or whether a frozen goal has what it waits for."""
        if self.heap.functor(goal) == DIFFER:
            trail_size = self.heap.trail.size
            unified = self.heap.unify((goal + 1) << 3, (goal + 2) << 3)
            decided = not unified or self.heap.identical(trail_size)
            self.heap.undo(trail_size)
            return decided
        awaited = self.heap.at(goal + 1) >> 3
        for index in range(self.heap.arity(awaited)):
            if self.heap.at(awaited + 1 + index) & TAG == REF:
                break
        else:
            return True
        return False

    def perform(self, goal: int, functor: int) -> bool:
        """Run a goal that has no alternatives."""
        if functor == UNIFY:
            return self.heap.unify((goal + 1) << 3, (goal + 2) << 3)
        if functor == HINT:
            followed = self.supply.has_hint(
                self.heap.at(goal + 1), self.heap.at(goal + 2), self.heap.at(goal + 3)
            )
            self.cost += HINT_FOLLOWED_COST if followed else HINT_ABSENT_COST
        elif not self.is_ready(goal):
            self.pending = self.heap.link(goal << 3 | STR, self.pending)
        elif functor == FREEZE:
            self.goals = self.heap.link(self.heap.at(goal + 2), self.goals)
        else:
            trail_size = self.heap.trail.size
            equal = self.heap.unify((goal + 1) << 3, (goal + 2) << 3)
            self.heap.undo(trail_size)
            return not equal
        return True

    def force_delayed_words(self) -> bool:
        """Run a frozen phrase that nothing woke, since a sentence cannot do without its words."""
        waiting = self.pending
        self.pending = NIL
        forced = 0
        while waiting != NIL:
            goal = self.heap.at((waiting >> 3) + 1) >> 3
            if not forced and self.heap.functor(goal) == FREEZE:
                inner = self.heap.at(goal + 2)
                if self.heap.functor(inner >> 3) in (CALL, LEXICAL):
                    # A new goal: a replay has yet to unify the old one with its original.
                    nothing = self.heap.structure(TUPLE, 0)
                    goal = self.heap.structure(FREEZE, 2)
                    self.heap.cells.data[goal + 1] = nothing << 3 | STR
                    self.heap.cells.data[goal + 2] = inner
                    forced = goal
            self.pending = self.heap.link(goal << 3 | STR, self.pending)
            waiting = self.heap.at((waiting >> 3) + 2)
        return forced != 0

    def outcome(self, answer_goal: int) -> int:
        """Make the term that an answer stores: the head, the delayed goals and the facts used."""
        outcome = self.heap.structure(TUPLE, 3)
        self.heap.cells.data[outcome + 1] = self.heap.at(answer_goal + 2)
        self.heap.cells.data[outcome + 2] = self.pending
        self.heap.cells.data[outcome + 3] = self.consumed
        return outcome << 3 | STR

    def first_choice(self, goal: int, functor: int) -> int:
        """Give a goal's first alternative. A call's alternatives are its table's answers."""
        if functor == SOLVE:
            return self.store.data[self.heap.at(goal + 1) >> 3]
        if functor == FACT:
            return self.supply.first_fact(self.heap.at(goal + 1))
        return self.supply.first_arc(self.position)

    def next_choice(self, functor: int, choice: int) -> int:
        """Give the alternative after this one."""
        if functor == CALL:
            return self.store.data[choice + ANSWER_NEXT]
        if functor == SOLVE:
            return self.store.data[choice + CLAUSE_NEXT]
        if functor == FACT:
            return self.supply.next_fact(choice)
        return self.supply.next_arc(choice)

    def viable(self, goal: int, functor: int, choice: int) -> int:
        """Skip the alternatives that a quick check rules out. Give 0 if none is left."""
        if functor == CALL:
            while choice and not self.answer_fits(goal, choice):
                choice = self.store.data[choice + ANSWER_NEXT]
        elif functor == SOLVE:
            place = self.place_of_node(goal)
            while choice and not self.clause_fits(goal, choice, place):
                choice = self.store.data[choice + CLAUSE_NEXT]
        elif functor == FACT:
            return self.viable_fact(goal, choice)
        else:
            symbol = self.heap.at(goal + 1)
            while self.store.data[choice + ARC_SYMBOL] >= 0:
                if self.store.data[choice + ARC_SYMBOL] == symbol:
                    if functor == TERMINAL or self.lexeme_fits(goal, choice):
                        return choice
                elif symbol & TAG == REF and self.store.data[choice + ARC_SIZE] == 0:
                    return choice
                choice = self.supply.next_arc(choice)
            return 0
        return choice

    def answer_fits(self, goal: int, answer: int) -> bool:
        """Quickly check an answer."""
        block = answer + ENTRY_BLOCK
        if self.supply.generating:
            bits = block + (self.store.data[block + ANSWER_CONSUMED] >> 3) + 1
            return not self.supply.overlaps(self.consumed, bits, 3)
        head = self.store.data[block + ANSWER_HEAD]
        return not self.heap.clashes(block, head, self.heap.at(goal + 2), 3)

    def place_of_node(self, goal: int) -> int:
        """Give the position at which the symbols of a call's node are, or 0 if it has none yet."""
        way = (self.heap.at(goal + 1) >> 3) + PROCEDURE_NODE
        if not self.store.data[way]:
            return 0
        term = self.heap.at((self.heap.at(goal + 2) >> 3) + 1)
        for step in range(way, way + 2):
            if self.store.data[step] and term & TAG == STR:
                term = self.heap.at((term >> 3) + self.store.data[step])
        return (term >> 3) + 1 if term & TAG == NODE else 0

    def clause_fits(self, goal: int, clause: int, place: int) -> bool:
        """Quickly check a clause."""
        guard = self.store.data[clause + CLAUSE_NODE_GUARD]
        if guard and place and not self.supply.passes(guard, place):
            return False
        guard = self.store.data[clause + CLAUSE_GUARD]
        if guard and not self.supply.passes(guard, self.position):
            return False
        block = clause + CLAUSE_BLOCK
        return not self.heap.clashes(block, self.store.data[block], self.heap.at(goal + 2), 3)

    def lexeme_fits(self, goal: int, arc: int) -> bool:
        """Quickly check a lexeme of the right category."""
        concept = self.store.data[arc + ARC_END]
        if self.supply.generating and concept:
            node = self.heap.at(goal + 4)
            if node & TAG != REF and node != self.store.data[concept + FACT_NODE]:
                return False
            if self.supply.is_consumed(self.consumed, concept):
                return False
        block = arc + ARC_BLOCK
        features = self.heap.at(goal + 2)
        return features & TAG != STR or not self.heap.clashes(
            block, self.store.data[block], features, 0
        )

    def viable_fact(self, goal: int, fact: int) -> int:
        """Find the next unused fact with the goal's node and label."""
        node = self.heap.at(goal + 1)
        label = self.heap.at(goal + 2)
        while self.store.data[fact + FACT_NODE]:
            if node & TAG == NODE and self.store.data[fact + FACT_NODE] != node:
                break
            if (
                label & TAG == REF or self.store.data[fact + FACT_LABEL] == label
            ) and not self.supply.is_consumed(self.consumed, fact):
                return fact
            fact = self.supply.next_fact(fact)
        return 0

    def take(self, goal: int, functor: int, choice: int) -> bool:
        """Apply one alternative, and note it so that a replay can take it again."""
        self.choices = self.heap.link((choice << 3 | functor) << 3 | INT, self.choices)
        if functor == CALL:
            return self.take_answer(goal, choice) != 0
        if functor == SOLVE:
            return self.take_clause(goal, choice)
        if functor == LEXICAL:
            return self.take_lexeme(goal, choice)
        if functor == TERMINAL:
            self.position = self.store.data[choice + ARC_END]
            self.cost += self.store.data[choice + ARC_COST]
            return self.heap.unify((goal + 1) << 3, self.store.data[choice + ARC_SYMBOL])
        self.consumed = self.supply.consume(self.consumed, choice)
        return (
            self.heap.unify((goal + 3) << 3, self.store.data[choice + FACT_VALUE])
            and self.heap.unify((goal + 2) << 3, self.store.data[choice + FACT_LABEL])
            and self.heap.unify((goal + 1) << 3, self.store.data[choice + FACT_NODE])
        )

    def take_answer(self, goal: int, answer: int) -> int:
        """Use a memoised answer. Give the address of its copy, or 0 if it does not unify."""
        copy = self.heap.thaw(answer + ENTRY_BLOCK, self.store.data[answer + ENTRY_SIZE])
        if not self.heap.unify((copy + ANSWER_HEAD) << 3, (goal + 2) << 3):
            return 0
        self.position = self.store.data[answer + ENTRY_POSITION]
        if self.supply.generating:
            self.consumed = self.supply.absorb(self.heap.at(copy + ANSWER_CONSUMED), self.consumed)
        self.post(self.heap.at(copy + ANSWER_PENDING))
        return copy

    def take_clause(self, goal: int, clause: int) -> bool:
        """Replace a goal by a clause's goals."""
        live_size = self.store.data[clause + CLAUSE_LIVE_SIZE]
        size = self.store.data[clause + CLAUSE_FULL_SIZE] if self.replaying else live_size
        copy = self.heap.thaw(clause + CLAUSE_BLOCK, size)
        if not self.heap.unify(copy << 3, (goal + 2) << 3):
            return False
        self.heap.cells.data[copy + 2] = self.goals
        self.goals = self.heap.cells.data[copy + 1]
        self.cost += self.store.data[clause + CLAUSE_COST]
        return not self.replaying or self.heap.unify((goal + 3) << 3, (copy + live_size) << 3 | STR)

    def take_lexeme(self, goal: int, arc: int) -> bool:
        """Read a word's features, or use a lexeme to express a node's concept."""
        copy = self.heap.thaw(arc + ARC_BLOCK, self.store.data[arc + ARC_SIZE])
        if not self.heap.unify(copy << 3, (goal + 2) << 3):
            return False
        self.cost += self.store.data[arc + ARC_COST]
        end = self.store.data[arc + ARC_END]
        if not self.supply.generating:
            self.position = end
        elif end:
            self.consumed = self.supply.consume(self.consumed, end)
            if not self.heap.unify((goal + 4) << 3, self.store.data[end + FACT_NODE]):
                return False
        return not self.replaying or self.heap.unify((goal + 3) << 3, arc << 3 | INT)
