"""Running one derivation again, whole, to read what the search left out of its answers."""

from rectoverso.machine.heap import Heap
from rectoverso.machine.layout import (
    ANSWER,
    CALL,
    DIFFER,
    EDGE_ANSWER,
    EDGE_CHOICES,
    ENTRY_OWNER,
    FACT,
    FREEZE,
    HINT,
    ITEMS,
    LEXICAL,
    NIL,
    REF,
    SET,
    SHOW,
    SOLVE,
    STR,
    TAG,
    TERMINAL,
)
from rectoverso.machine.resolver import Resolver
from rectoverso.machine.supply import Supply


class Replay(Resolver):
    """Repeats each edge's choices under the conditions of the search, so that none can fail.

    Each clause is then unified with the copy of its answer that its caller used. That joins the
    variables that packing had kept apart: the nodes of a parse, the agreement of a generation.
    """

    def __init__(self, heap: Heap, supply: Supply) -> None:
        Resolver.__init__(self, heap, supply, True)
        self.left_waiting = NIL

    def run(self, derivation: list[int]) -> list[tuple[int, ...]]:
        """List a derivation's events, in the order of its words. See `events`."""
        self.heap.clear()
        root = self.heap.structure(CALL, 3)
        callers = [(root, 0)]
        for edge in derivation:
            caller, copy = callers.pop()
            callers.extend(reversed(self.repeat(edge, caller, copy)))
        return self.events(root)

    def repeat(self, edge: int, caller: int, copy: int) -> list[tuple[int, int]]:
        """Run one edge for its caller. List the calls that it made, with their answers' copies."""
        calls = []
        table = self.store.data[self.store.data[edge + EDGE_ANSWER] + ENTRY_OWNER]
        entry = self.begin(table)
        script = edge + EDGE_CHOICES
        while True:
            goal = self.next_goal()
            functor = self.heap.functor(goal)
            if functor == ANSWER:
                if copy or not self.force_delayed_words():
                    break
                self.goals = self.heap.link(goal << 3 | STR, NIL)
            elif functor > FACT:
                self.perform(goal, functor)
            else:
                choice, functor = self.store.data[script] >> 3, self.store.data[script] & TAG
                script += 1
                if functor == CALL:
                    calls.append((goal, self.take_answer(goal, choice)))
                else:
                    self.take(goal, functor, choice)
        if not copy:
            self.left_waiting = self.pending
        else:
            outcome = self.outcome(goal) >> 3
            self.heap.unify((outcome + 1) << 3, (copy + 2) << 3)
            self.heap.unify((outcome + 2) << 3, (copy + 3) << 3)
        self.heap.unify((caller + 3) << 3, (entry + 3) << 3)
        return calls

    def events(self, root: int) -> list[tuple[int, ...]]:
        """Flatten the items of a replayed derivation into tuples that begin with a functor.

        They are (ITEMS, rule), (TERMINAL, word), (LEXICAL, arc, node, *features),
        (FACT or HINT, node, label, value) and (SHOW, node, *block).
        """
        events: list[tuple[int, ...]] = []
        stack = [root << 3 | STR]
        while stack:
            term = self.heap.deref(stack.pop())
            if term & TAG != STR:  # The result of a goal that stayed frozen.
                continue
            goal = term >> 3
            functor = self.heap.functor(goal)
            if functor in (CALL, SOLVE):
                stack.append((goal + 3) << 3)
            elif functor == ITEMS:
                events.append((ITEMS, self.heap.at(goal + 1) >> 3))
                for index in range(self.heap.arity(goal) - 1):
                    stack.append((goal + self.heap.arity(goal) - index) << 3)
            elif functor == FREEZE:
                stack.append((goal + 2) << 3)
            elif functor == TERMINAL:
                events.append((TERMINAL, self.value(goal + 1, True)))
            elif functor == LEXICAL:
                events.append(self.lexical_event(goal))
            elif functor in (FACT, HINT):
                node = self.heap.at(goal + 1)
                events.append(
                    (functor, node, self.value(goal + 2, True), self.value(goal + 3, False))
                )
            elif functor == SHOW:
                events.append(self.show_event(goal))
        return events

    def value(self, address: int, decide: bool) -> int:
        """Give a term. For a set, give the set, or else `decide` on one atom for good."""
        term = self.heap.at(address)
        if term & TAG != REF or self.heap.cells.data[term >> 3] & TAG != SET:
            return term
        if decide:
            self.decide(term >> 3)
        return self.heap.cells.data[term >> 3]

    def decide(self, variable: int) -> None:
        """Bind a set to its first atom that no waiting inequality forbids, or else to its last."""
        domain = self.heap.members(self.heap.cells.data[variable])
        choice = self.heap.cells.data[variable]
        for index in range(self.store.data[domain]):
            atom = self.store.data[domain + 1 + index]
            if self.heap.allows(choice, atom):
                self.heap.bind(variable, atom)
                if not self.breaks_an_inequality():
                    return

    def breaks_an_inequality(self) -> bool:
        """Test the inequalities that the whole derivation left waiting."""
        waiting = self.heap.deref(self.left_waiting)
        while waiting != NIL:
            goal = self.heap.at((waiting >> 3) + 1) >> 3
            if self.heap.functor(goal) == DIFFER and not self.perform(goal, DIFFER):
                return True
            waiting = self.heap.at((waiting >> 3) + 2)
        return False

    def lexical_event(self, goal: int) -> tuple[int, ...]:
        """Report a word. Only generation needs its features, to inflect it."""
        event = [LEXICAL, self.heap.at(goal + 3) >> 3, self.heap.at(goal + 4)]
        if self.supply.generating:
            features = self.heap.at(goal + 2) >> 3
            for index in range(self.heap.arity(features)):
                event.append(self.value(features + 1 + index, True))
        return tuple(event)

    def show_event(self, goal: int) -> tuple[int, ...]:
        """Report the root's node, then its structure as a block."""
        event = [SHOW, self.heap.at(goal + 1)]
        for index in range(self.heap.freeze((goal + 2) << 3, 0)):
            event.append(self.store.data[self.store.size + index])
        return tuple(event)
