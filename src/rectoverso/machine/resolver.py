"""One step of backward chaining: the next goal, and the effect of taking an alternative."""

from rectoverso.machine.heap import Heap
from rectoverso.machine.layout import (
    ANSWER,
    ANSWER_CONSUMED,
    ANSWER_HEAD,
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
    CLAUSE_LIVE_SIZE,
    DIFFER,
    DISTINCT,
    ENTRY_BLOCK,
    ENTRY_OWNER,
    ENTRY_POSITION,
    ENTRY_SIZE,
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
    REF,
    SOLVE,
    STR,
    TAG,
    TERMINAL,
    TUPLE,
    UNDECIDED,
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
            return self.heap.compare((goal + 1) << 3, (goal + 2) << 3) != UNDECIDED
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
            return True
        if functor == DIFFER:
            verdict = self.heap.compare((goal + 1) << 3, (goal + 2) << 3)
            if verdict != UNDECIDED:
                return verdict == DISTINCT
        elif self.is_ready(goal):
            self.goals = self.heap.link(self.heap.at(goal + 2), self.goals)
            return True
        self.pending = self.heap.link(goal << 3 | STR, self.pending)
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
