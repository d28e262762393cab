"""Memoised backward chaining, which leaves a packed forest of every derivation in the store."""

from array import array

import cython

from rectoverso.machine.cells import Cells, LimitReached
from rectoverso.machine.chooser import Chooser
from rectoverso.machine.heap import Heap
from rectoverso.machine.layout import (
    ANSWER,
    ANSWER_COST,
    CALL,
    CLAUSE_IS_LEAF,
    CONSUMER_BLOCK,
    CONSUMER_COST,
    CONSUMER_LAST_ANSWER,
    CONSUMER_SIZE,
    DISORDER_COST,
    EDGE_CHOICES,
    EDGE_COST,
    EDGE_COUNT,
    EDGE_OWN_COST,
    ENTRY_BLOCK,
    ENTRY_OWNER,
    FACT,
    FACT_OUTER,
    NIL,
    NODE,
    POINT_CHOICE,
    POINT_CHOICES,
    POINT_CONSUMED,
    POINT_COST,
    POINT_FUNCTOR,
    POINT_GOAL,
    POINT_GOALS,
    POINT_HEAP,
    POINT_PENDING,
    POINT_POSITION,
    POINT_SIZE,
    POINT_TRAIL,
    PROCEDURE_FOLLOWERS,
    SOLVE,
    STR,
    TABLE_DEPTH,
    TABLE_FIRST_ANSWER,
    TAG,
    TUPLE,
)
from rectoverso.machine.outlook import Outlook
from rectoverso.machine.supply import Supply
from rectoverso.machine.tables import Tables


class Search(Chooser):
    """Depth-first search over an explicit stack of choice points, without the GIL."""

    def __init__(self, heap: Heap, supply: Supply, outlook: Outlook, tables: Tables) -> None:
        Chooser.__init__(self, heap, supply, outlook)
        self.tables = tables
        self.points = Cells(1 << 10)
        self.root = 0
        self.steps = 0
        self.furthest = 0

    def prepare(self, budget: int, enough: int, every_span: bool, flag: "array[int]") -> None:
        """Forget the last query. The next stops at `enough` derivations, unless that is 0."""
        self.budget = budget
        self.enough = enough
        self.every_span = every_span
        self.cancel_flag = flag
        self.steps = 0
        self.furthest = 0
        self.root = 0
        self.tables.clear()

    def run(self, procedure: int, position: int) -> None:
        """Fill the table `root`. After `LimitReached`, the answers found so far still stand."""
        self.points.size = 0
        self.heap.clear()
        key = NODE if self.supply.generating else (self.heap.structure(TUPLE, 1) + 1) << 3
        size = self.heap.freeze(key, ENTRY_BLOCK)
        self.root = self.tables.intern(procedure, position, size)
        with cython.nogil:
            self.fill(0, self.root)
            going = True
            while self.points.size:
                going = self.advance() if going else self.backtrack()
                self.steps += 1
                if self.steps > self.budget or self.cancel_flag[0]:
                    break
        if self.points.size:
            raise LimitReached("the step budget" if self.budget else "the number asked for")

    def advance(self) -> bool:
        """Run the next goal."""
        self.furthest = max(self.furthest, self.position)
        goal = self.next_goal()
        functor = self.heap.functor(goal)
        if functor == CALL:
            return self.call(goal)
        if functor <= FACT:
            return self.choose(goal, functor, self.first_choice(goal, functor))
        if functor != ANSWER:
            return self.perform(goal, functor)
        table = self.heap.at(goal + 1) >> 3
        if table == self.root and self.force_delayed_words():
            self.goals = self.heap.link(goal << 3 | STR, NIL)
            return True
        self.record(goal, table)
        return False

    def choose(self, goal: int, functor: int, choice: int) -> bool:
        """Take the first viable alternative, leaving a choice point only if there is another."""
        choice = self.viable(goal, functor, choice)
        if not choice:
            return False
        following = self.viable(goal, functor, self.next_choice(functor, choice))
        if following:
            self.push_point(goal, functor, following)
        return self.take(goal, functor, choice)

    def push_point(self, goal: int, functor: int, choice: int) -> int:
        """Save the registers."""
        self.points.reserve(POINT_SIZE)
        point = self.points.size
        self.points.size += POINT_SIZE
        self.points.data[point + POINT_GOAL] = goal
        self.points.data[point + POINT_FUNCTOR] = functor
        self.points.data[point + POINT_CHOICE] = choice
        self.points.data[point + POINT_GOALS] = self.goals
        self.points.data[point + POINT_PENDING] = self.pending
        self.points.data[point + POINT_CHOICES] = self.choices
        self.points.data[point + POINT_CONSUMED] = self.consumed
        self.points.data[point + POINT_POSITION] = self.position
        self.points.data[point + POINT_COST] = self.cost
        self.points.data[point + POINT_HEAP] = self.heap.fresh = self.heap.cells.size
        self.points.data[point + POINT_TRAIL] = self.heap.trail.size
        return 0

    def backtrack(self) -> bool:
        """Restore the newest choice point and go on from it."""
        point = self.points.size - POINT_SIZE
        self.goals = self.points.data[point + POINT_GOALS]
        self.pending = self.points.data[point + POINT_PENDING]
        self.choices = self.points.data[point + POINT_CHOICES]
        self.consumed = self.points.data[point + POINT_CONSUMED]
        self.position = self.points.data[point + POINT_POSITION]
        self.cost = self.points.data[point + POINT_COST]
        self.heap.cells.size = self.heap.fresh = self.points.data[point + POINT_HEAP]
        self.heap.undo(self.points.data[point + POINT_TRAIL])
        goal = self.points.data[point + POINT_GOAL]
        functor = self.points.data[point + POINT_FUNCTOR]
        choice = self.points.data[point + POINT_CHOICE]
        if functor == ANSWER:
            return self.finish(goal, choice)
        following = self.viable(goal, functor, self.next_choice(functor, choice))
        if following:
            self.points.data[point + POINT_CHOICE] = following
        else:
            self.points.size = point
        return self.take(goal, functor, choice)

    def call(self, goal: int) -> bool:
        """Look a call up by its key and position, and solve it if it is new."""
        clause = self.viable(goal, SOLVE, self.first_choice(goal, SOLVE))
        if not clause:
            return False
        if self.store.data[clause + CLAUSE_IS_LEAF] and not self.viable(
            goal, SOLVE, self.next_choice(SOLVE, clause)
        ):
            return self.take(goal, SOLVE, clause)  # A table would cost more than it could save.
        key = self.heap.at((self.heap.at(goal + 2) >> 3) + 1)
        size = self.heap.freeze(key, ENTRY_BLOCK)
        self.steps += size >> 6
        table = self.tables.intern(self.heap.at(goal + 1) >> 3, self.position, size)
        if self.tables.is_new:
            self.fill(goal, table)
            return True
        return self.consume(goal, table)

    def fill(self, goal: int, table: int) -> int:
        """Start on a table's clauses, above a choice point that will finish the table."""
        self.push_point(goal, ANSWER, table)
        self.tables.enter(table)
        self.begin(table)
        return 0

    def finish(self, goal: int, table: int) -> bool:
        """With a table's clauses exhausted, resume its consumers, and at last its caller."""
        if self.tables.leads(table):
            consumer = self.tables.next_consumer(table)
            if consumer:
                return self.resume(consumer)
        self.points.size -= POINT_SIZE
        self.tables.leave(table)
        return goal != 0 and self.consume(goal, table)

    def consume(self, goal: int, table: int) -> bool:
        """Go through a complete table's answers, or wait for an unfinished table's."""
        if self.store.data[table + TABLE_DEPTH] == 0:
            return self.choose(goal, CALL, self.store.data[table + TABLE_FIRST_ANSWER])
        state = self.heap.structure(TUPLE, 5)
        self.heap.cells.data[state + 1] = goal << 3 | STR
        self.heap.cells.data[state + 2] = self.goals
        self.heap.cells.data[state + 3] = self.pending
        self.heap.cells.data[state + 4] = self.choices
        self.heap.cells.data[state + 5] = self.consumed
        size = self.heap.freeze(state << 3 | STR, CONSUMER_BLOCK)
        consumer = self.store.allocate(CONSUMER_BLOCK)
        self.store.size += size
        self.store.data[consumer + CONSUMER_SIZE] = size
        self.store.data[consumer + CONSUMER_COST] = self.cost
        self.tables.add_consumer(table, consumer)
        return False

    def resume(self, consumer: int) -> bool:
        """Continue a suspended call with one more answer."""
        size = self.store.data[consumer + CONSUMER_SIZE]
        state = self.heap.thaw(consumer + CONSUMER_BLOCK, size) + 1
        goal = self.heap.at(state + 1) >> 3
        self.goals = self.heap.at(state + 2)
        self.pending = self.heap.at(state + 3)
        self.choices = self.heap.at(state + 4)
        self.consumed = self.heap.at(state + 5)
        self.cost = self.store.data[consumer + CONSUMER_COST]
        answer = self.store.data[consumer + CONSUMER_LAST_ANSWER]
        return self.answer_fits(goal, answer) and self.take(goal, CALL, answer)

    def record(self, goal: int, table: int) -> int:
        """Keep the derivation just finished, under a new answer or one that it shares."""
        if table == self.root and self.position != self.supply.end and not self.every_span:
            return 0
        followers = self.store.data[self.store.data[table + ENTRY_OWNER] + PROCEDURE_FOLLOWERS]
        if followers and not self.supply.passes(followers, self.position):
            return 0
        size = self.heap.freeze(self.outcome(goal), ENTRY_BLOCK)
        self.steps += size >> 6
        if self.supply.generating and not self.supply.can_be_finished(
            self.consumed, self.store.size + ENTRY_BLOCK, size, table == self.root
        ):
            return 0
        answer = self.tables.intern(table, self.position, size)
        is_new = self.tables.is_new
        self.tables.add_edge(answer, self.write_edge())
        if is_new:  # Last, so that a limit never leaves an answer without an edge.
            self.tables.add_answer(table, answer)
        if table == self.root:
            self.enough -= 1
            if self.enough == 0:
                self.budget = 0
        return 0

    def write_edge(self) -> int:
        """Copy the choices made to the store, with what they cost."""
        count = 0
        link = self.choices
        while link != NIL:
            count += 1
            link = self.heap.cells.data[(link >> 3) + 2]
        edge = self.store.allocate(EDGE_CHOICES + count)
        self.store.data[edge + EDGE_COUNT] = count
        own_cost = self.cost
        inner_cost = 0
        link = self.choices
        while link != NIL:
            count -= 1
            choice = self.heap.cells.data[(link >> 3) + 1] >> 3
            self.store.data[edge + EDGE_CHOICES + count] = choice
            if choice & TAG == CALL:
                inner_cost += self.store.data[(choice >> 3) + ANSWER_COST]
            elif choice & TAG == FACT and self.supply.overlaps(
                self.consumed, (choice >> 3) + FACT_OUTER, 0
            ):
                own_cost += DISORDER_COST
            link = self.heap.cells.data[(link >> 3) + 2]
        self.store.data[edge + EDGE_OWN_COST] = own_cost
        self.store.data[edge + EDGE_COST] = own_cost + inner_cost
        return edge
