"""A source form as a set of facts, in which the steps of a pattern are run."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, TypeAlias

from rectoverso.semantics import Node
from rectoverso.transfer.entries import (
    BIND_ANY,
    BIND_END,
    BIND_START,
    CONCEPT,
    HAS_SLOT,
    HAS_SUFFIX,
    HAS_VALUE,
    IS_CONCEPT,
    IS_VALUE,
    Fact,
    Step,
)

Binding: TypeAlias = tuple[Any, ...]
"""The content of each slot: a node's number or an attribute's value."""

_Pairs: TypeAlias = tuple[tuple[str, str | int], ...]
_INVERSE = "-of"


class Graph:
    """What each node has under each label."""

    def __init__(self, nodes: Sequence[Node], pairs: list[_Pairs] | None = None) -> None:
        self.nodes = nodes
        self.pairs: list[_Pairs] = pairs or [node.attributes + node.edges for node in nodes]
        self._context: Graph | None = None

    def context(self) -> "Graph":
        """Give what conditions see: hints too, and `a :ARG1-of b` also as `b :ARG1 a`."""
        if self._context is None:
            pairs = [own + node.hints for own, node in zip(self.pairs, self.nodes, strict=True)]
            for start, node in enumerate(self.nodes):
                for role, end in node.edges:
                    if role.endswith(_INVERSE):
                        pairs[end] += ((role.removesuffix(_INVERSE), start),)
            self._context = Graph(self.nodes, pairs)
        return self._context

    def facts_of(self, node: int) -> list[Fact]:
        """List the concept, the attributes and the outgoing edges of a node."""
        concept = (node, CONCEPT, self.nodes[node].concept)
        return [concept, *[(node, label, end) for label, end in self.pairs[node]]]

    def facts_into(self, end: str | int) -> list[Fact]:
        """List the edges that lead to a node, or the attributes that have a value."""
        return [
            (start, label, end)
            for start, pairs in enumerate(self.pairs)
            for label, other in pairs
            if other == end
        ]

    @cached_property
    def depth_first(self) -> dict[Fact, int]:
        """The rank of each fact in a walk that takes each edge just before the node it leads to."""
        ranks: dict[Fact, int] = {}
        reached = {0}
        stack = self.facts_of(0)[::-1]
        while stack:
            fact = stack.pop()
            ranks.setdefault(fact, len(ranks))
            if isinstance(end := fact[2], int) and end not in reached:
                reached.add(end)
                stack += self.facts_of(end)[::-1]
        return ranks

    def solve(self, steps: Sequence[Step], binding: Binding) -> Iterator[Binding]:
        """Give each extension of a binding that passes the steps, in the order of the form."""
        stack = [(0, binding)]
        while stack:
            done, binding = stack.pop()
            for operation, slot, label, operand in steps[done:]:
                done += 1
                held = binding[slot]
                found: Sequence[str | int]
                if operation == IS_VALUE:
                    if held in operand:
                        continue
                    break
                if operation == BIND_ANY:
                    found = range(len(self.nodes))
                elif operation == BIND_START:
                    found = [start for start, role, _ in self.facts_into(held) if role == label]
                elif isinstance(held, str):  # The other operations need a node.
                    break
                elif operation == BIND_END:
                    found = [end for role, end in self.pairs[held] if role == label]
                elif (
                    (operation == HAS_VALUE and (label, operand) in self.pairs[held])
                    or (operation == IS_CONCEPT and self.nodes[held].concept in operand)
                    or (operation == HAS_SLOT and (label, binding[operand]) in self.pairs[held])
                    or (operation == HAS_SUFFIX and _fits(self.nodes[held].concept, operand))
                ):
                    continue
                else:
                    break
                if len(found) != 1:
                    stack += [(done, (*binding, each)) for each in reversed(found)]
                    break
                binding = (*binding, found[0])
            else:
                yield binding


def _fits(concept: str, choices: Sequence[str]) -> bool:
    return any(
        concept.endswith(choice[1:]) if choice.startswith("*") else concept == choice
        for choice in choices
    )
