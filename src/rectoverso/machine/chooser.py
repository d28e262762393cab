"""The alternatives of a goal, without those that a quick check rules out."""

from rectoverso.machine.heap import Heap
from rectoverso.machine.layout import (
    ANSWER_CONSUMED,
    ANSWER_HEAD,
    ANSWER_NEXT,
    ARC_BLOCK,
    ARC_END,
    ARC_SIZE,
    ARC_SYMBOL,
    CALL,
    CLAUSE_BLOCK,
    CLAUSE_GUARD,
    CLAUSE_NEXT_LIVE,
    CLAUSE_PLACES,
    ENTRY_BLOCK,
    FACT,
    FACT_LABEL,
    FACT_NODE,
    NIL,
    NODE,
    PROCEDURE_NODE,
    REF,
    SOLVE,
    STR,
    TAG,
    TERMINAL,
)
from rectoverso.machine.outlook import Outlook
from rectoverso.machine.resolver import Resolver
from rectoverso.machine.supply import Supply


class Chooser(Resolver):
    """A resolver that finds its own choices."""

    def __init__(self, heap: Heap, supply: Supply, outlook: Outlook) -> None:
        Resolver.__init__(self, heap, supply, False)
        self.outlook = outlook

    def first_choice(self, goal: int, functor: int) -> int:
        """Give a goal's first alternative. A call's alternatives are its table's answers."""
        if functor == SOLVE:
            return self.outlook.first_clause(self.heap.at(goal + 1) >> 3)
        if functor == FACT:
            return self.supply.first_fact(self.heap.at(goal + 1))
        return self.supply.first_arc(self.position)

    def next_choice(self, functor: int, choice: int) -> int:
        """Give the alternative after this one."""
        if functor == CALL:
            return self.store.data[choice + ANSWER_NEXT]
        if functor == SOLVE:
            return self.store.data[choice + CLAUSE_NEXT_LIVE]
        if functor == FACT:
            return self.supply.next_fact(choice)
        return self.supply.next_arc(choice)

    def viable(self, goal: int, functor: int, choice: int) -> int:
        """Skip the alternatives that a quick check rules out. Give 0 if none is left."""
        if functor == CALL:
            while choice and not self.answer_fits(goal, choice):
                choice = self.store.data[choice + ANSWER_NEXT]
        elif functor == SOLVE:
            place = self.place_of(goal) if choice else 0
            while choice and not self.clause_fits(goal, choice, place):
                choice = self.store.data[choice + CLAUSE_NEXT_LIVE]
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

    def place_of(self, goal: int) -> int:
        """Give the outlook's bit for the position or the node of a call."""
        if not self.supply.generating:
            return self.outlook.place_of_position(self.position)
        way = (self.heap.at(goal + 1) >> 3) + PROCEDURE_NODE
        arguments = self.heap.at(goal + 2) >> 3
        term = self.heap.at(arguments + 1) if self.heap.arity(arguments) else NIL
        for step in range(way, way + 2):
            if self.store.data[step] and term & TAG == STR:
                term = self.heap.at((term >> 3) + self.store.data[step])
        return self.outlook.place_of_node(term)

    def clause_fits(self, goal: int, clause: int, place: int) -> bool:
        """Quickly check a clause."""
        if not self.store.data[clause + CLAUSE_PLACES] & place:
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
