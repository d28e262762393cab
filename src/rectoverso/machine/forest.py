"""Counting and ranking the derivations that a search packed."""

import heapq
from collections.abc import Iterator
from math import prod

from rectoverso.machine.layout import (
    ANSWER_BEST_EDGE,
    ANSWER_COST,
    ANSWER_COUNT,
    ANSWER_EDGES,
    ANSWER_NEXT,
    CALL,
    EDGE_ANSWER,
    EDGE_CHOICES,
    EDGE_COST,
    EDGE_COUNT,
    EDGE_NEXT,
    EDGE_OWN_COST,
    ENTRY_POSITION,
    MAX_CELLS,
    TABLE_FIRST_ANSWER,
    TAG,
)
from rectoverso.machine.tables import Tables


class Forest:
    """What the tables hold. A derivation is the list of its edges, in preorder."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.store = self.tables.store

    def answers(self, table: int) -> list[tuple[int, int]]:
        """List a table's answers, each after the position where its phrase ends."""
        answers = []
        answer = self.store.data[table + TABLE_FIRST_ANSWER]
        while answer:
            answers.append((self.store.data[answer + ENTRY_POSITION], answer))
            answer = self.store.data[answer + ANSWER_NEXT]
        return answers

    def children(self, edge: int) -> list[int]:
        """List the answers that an edge uses."""
        children = []
        for index in range(self.store.data[edge + EDGE_COUNT]):
            choice = self.store.data[edge + EDGE_CHOICES + index]
            if choice & TAG == CALL:
                children.append(choice >> 3)
        return children

    def edges(self, answer: int) -> list[int]:
        """List the edges of an answer."""
        edges = []
        edge = self.store.data[answer + ANSWER_EDGES]
        while edge:
            edges.append(edge)
            edge = self.store.data[edge + EDGE_NEXT]
        return edges

    def count(self, roots: list[int]) -> int | None:
        """Count the derivations exactly. Give None if a cycle of rules makes them infinite."""
        if not self.tables.has_cycles and self.tally():
            return sum([self.store.data[root + ANSWER_COUNT] for root in roots])
        counts: dict[int, int] = {}
        expansions: dict[int, list[list[int]]] = {}
        stack = list(roots)
        while stack:
            answer = stack[len(stack) - 1]
            if answer in counts:
                stack.pop()
            elif answer in expansions:
                counts[answer] = _sum_of_products(expansions.pop(answer), counts)
            else:
                expansions[answer] = [self.children(edge) for edge in self.edges(answer)]
                for children in expansions[answer]:
                    for child in children:
                        if child in expansions:
                            return None
                        stack.append(child)
        return _sum_of_products([[root] for root in roots], counts)

    def tally(self) -> bool:
        """Count in place, where edges use only finished answers. Say False if a count is large."""
        data = self.store.data
        for number in range(self.tables.edges.size):
            data[data[self.tables.edges.data[number] + EDGE_ANSWER] + ANSWER_COUNT] = 0
        for number in range(self.tables.edges.size):
            edge = self.tables.edges.data[number]
            ways = 1
            for index in range(data[edge + EDGE_COUNT]):
                choice = data[edge + EDGE_CHOICES + index]
                if choice & TAG == CALL:
                    ways *= data[(choice >> 3) + ANSWER_COUNT]
                    if ways > MAX_CELLS:
                        return False
            counter = data[edge + EDGE_ANSWER] + ANSWER_COUNT
            data[counter] = data[counter] + ways
            if data[counter] > MAX_CELLS:
                return False
        return True

    def relax(self) -> bool:
        """Pass better costs up once, and say whether any answer became cheaper."""
        improved = False
        for number in range(self.tables.edges.size):
            edge = self.tables.edges.data[number]
            cost = self.store.data[edge + EDGE_OWN_COST]
            for index in range(self.store.data[edge + EDGE_COUNT]):
                choice = self.store.data[edge + EDGE_CHOICES + index]
                if choice & TAG == CALL:
                    cost += self.store.data[(choice >> 3) + ANSWER_COST]
            self.store.data[edge + EDGE_COST] = cost
            if self.tables.improves(edge):
                improved = True
        return improved

    def settle(self) -> bool:
        """Make each cost final, as Bellman and Ford do. Say False if a cycle pays to repeat."""
        if not self.tables.has_cycles:
            return True
        passes = min(self.tables.entries.size, 1000)
        while passes and self.relax():
            passes -= 1
        return passes > 0

    def runner_up(self, edge: int) -> int:
        """Give the next edge of the same answer, by cost and then by age, or 0."""
        answer = self.store.data[edge + EDGE_ANSWER]
        best = self.store.data[answer + ANSWER_BEST_EDGE]
        found = 0
        other = self.store.data[answer + ANSWER_EDGES]
        while other:
            if (
                other != best
                and (edge == best or self.precedes(edge, other))
                and (not found or self.precedes(other, found))
            ):
                found = other
            other = self.store.data[other + EDGE_NEXT]
        return found

    def precedes(self, left: int, right: int) -> bool:
        """Order two edges."""
        difference = self.store.data[left + EDGE_COST] - self.store.data[right + EDGE_COST]
        return difference < 0 or (difference == 0 and left < right)

    def edge_cost(self, edge: int) -> int:
        """Give the cost of the best derivation that begins with an edge."""
        return self.store.data[edge + EDGE_COST]

    def best_edge(self, answer: int) -> int:
        """Give an answer's cheapest edge."""
        return self.store.data[answer + ANSWER_BEST_EDGE]

    def complete(self, prefix: list[int]) -> list[int]:
        """Extend the first edges of a derivation with the best edge of each open answer."""
        derivation: list[int] = []
        open_answers = [0]
        while open_answers:
            answer = open_answers.pop()
            done = len(derivation)
            edge = prefix[done] if done < len(prefix) else self.best_edge(answer)
            derivation.append(edge)
            open_answers.extend(reversed(self.children(edge)))
        return derivation

    def derivations(self, roots: list[int]) -> Iterator[tuple[int, list[int]]]:
        """Yield each derivation with its cost, cheapest first, by Lawler's method.

        A candidate keeps an earlier derivation up to some index, takes the next edge there, and
        takes the best edges after it. Each derivation arises that way exactly once.
        """
        candidates: list[tuple[int, int, list[int], int, int]] = []
        for serial, root in enumerate(roots):
            edge = self.best_edge(root)
            heapq.heappush(candidates, (self.edge_cost(edge), serial, [], 0, edge))
        serial = len(candidates)
        while candidates:
            cost, _, earlier, fixed, edge = heapq.heappop(candidates)
            derivation = self.complete([*earlier[:fixed], edge])
            yield cost, derivation
            for index in range(fixed, len(derivation)):
                other = self.runner_up(derivation[index])
                if other:
                    serial += 1
                    dearer = cost + self.edge_cost(other) - self.edge_cost(derivation[index])
                    heapq.heappush(candidates, (dearer, serial, derivation, index, other))


def _sum_of_products(expansions: list[list[int]], counts: dict[int, int]) -> int:
    return sum([prod([counts[child] for child in children]) for children in expansions])
