# cython: auto_pickle=False, binding=False
"""A source form as a set of facts, in which the steps of a pattern are run."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import cython

from rectoverso.semantics import Node
from rectoverso.transfer.entries import (
    BIND_ANY,
    BIND_END,
    CONCEPT,
    HAS_SLOT,
    HAS_VALUE,
    IS_CONCEPT,
    IS_VALUE,
    Steps,
)

Binding: TypeAlias = list[Any]
"""The content of each slot: a node's number or an attribute's value."""
Facts: TypeAlias = tuple["Fact", ...]

_MAX_BINDINGS = 256
"""How many ways of matching one rule at one node are tried."""
_RULE = 0
_CONDITION = 1
_EXCEPTION = 2


def clue(label: str, value: str) -> int:
    """Give the bit that stands for a label, its value, or both, the same in every process."""
    bit = 1
    return bit << (_digest(label) * 7 + _digest(value)) % 61


def _digest(text: str) -> int:
    size = len(text)
    if not size:
        return 0
    first, middle, last = text[0], text[size // 2], text[size - 1]
    return size + 3 * ord(first) + 11 * ord(middle) + 29 * ord(last)


@cython.no_gc
@cython.cclass
class Fact:
    """A node's concept, attribute or edge. A graph has one object for each: compare with `is`."""

    def __init__(self, node: int, label: str | None, end: Any) -> None:
        self.node = node
        self.label = label
        self.end = end
        """A concept, an attribute's value or another node's number."""
        self.is_edge = not isinstance(end, str)
        self.is_stated = False
        """Whether the source form has it."""
        self.is_copyable = True
        """False where a required rule forbids the copy."""
        self.mark = self.note = 0
        """The last pass that visited the fact, and a number that it left."""

    def fills_place(self) -> bool:
        """Say whether the label holds one thing only, as an attribute's or an argument's does."""
        label = self.label
        if label is None:
            return False
        return not self.is_edge or label.removeprefix("ARG").isdigit()


@cython.no_gc
@cython.cclass
class Vertex:
    """The facts of one node."""

    def __init__(self, concept: Fact) -> None:
        self.concept = concept
        self.concept.is_stated = True
        self.stated: list[Fact] = []
        """Its attributes, and then its edges."""
        self.context: list[Fact] = []
        """What conditions see: hints too, and `a :ARG1-of b` also as `b :ARG1 a`."""
        self.made: list[Fact] = []
        """What matches would give it."""
        self.clues = 0
        self.digest = self.tally = 0
        """The sum of its facts' hashes: as they are stated, and in the result at hand."""


@cython.no_gc
@cython.cclass
class Graph:
    """What each node of a well-formed table has under each label."""

    def __init__(self, nodes: Sequence[Node]) -> None:
        self.nodes = tuple(nodes)
        self.vertices: list[Vertex] = []
        self.concepts: set[str] = set()
        self.clues = 0
        """A bit for each concept, label and attribute. What has no bit here is not in the form."""
        self.truncated = False
        self._marks = self._tried = 0
        self._slots: Binding = [0]
        self._found: list[Binding] = []
        self._conditions: Steps = ()
        self._exceptions: tuple[Steps, ...] = ()
        for number, node in enumerate(self.nodes):
            concept = str(node.concept)
            self.concepts.add(concept)
            self.clues |= clue("", concept)
            self.vertices.append(Vertex(Fact(number, CONCEPT, concept)))
        for number, node in enumerate(self.nodes):
            for label, value in node.attributes:
                self._add(number, str(label), str(value), True)
            for label, end in node.edges:
                role = str(label)
                self._add(number, role, end, True)
                if role.endswith("-of"):
                    self._add(end, role[:-3], number, False)
            for label, value in node.hints:
                self._add(number, str(label), str(value), False)

    def _add(self, node: int, label: str, end: Any, is_stated: bool) -> None:
        vertex = self.vertices[node]
        if is_stated and _find(vertex.stated, label, end) is not None:
            return
        fact = Fact(node, label, end)
        if is_stated:
            fact.is_stated = True
            vertex.stated.append(fact)
        vertex.context.append(fact)
        vertex.clues |= clue(label, "") if fact.is_edge else clue(label, "") | clue(label, end)
        self.clues |= vertex.clues

    def fact(self, node: int, label: str | None, end: Any) -> Fact:
        """Give the object for a fact, stated or not. Nothing is shared on a node that is new."""
        if node >= len(self.vertices):
            return Fact(node, label, end)
        vertex = self.vertices[node]
        if label is None:
            fact = vertex.concept if vertex.concept.end == end else None
        else:
            fact = _find(vertex.stated, label, end)
        if fact is None:
            fact = _find(vertex.made, label, end)
        if fact is None:
            fact = Fact(node, label, end)
            vertex.made.append(fact)
        return fact

    def fillers(self, place: Fact, stated_only: bool) -> list[Fact]:
        """List the facts that have the node and the label of one, the stated ones first."""
        vertex = self.vertices[place.node]
        found = []
        for fact in vertex.stated if stated_only else vertex.stated + vertex.made:
            if fact.label == place.label:
                found.append(fact)
        return found

    def edges_into(self, node: int) -> list[Fact]:
        """List the edges that lead to a node."""
        found = []
        for vertex in self.vertices:
            for fact in vertex.stated:
                if fact.is_edge and fact.end == node:
                    found.append(fact)
        return found

    def new_mark(self) -> int:
        """Give a mark that no fact bears yet."""
        self._marks += 1
        return self._marks

    def solve(
        self, node: int, steps: Steps, conditions: Steps, exceptions: tuple[Steps, ...]
    ) -> list[Binding]:
        """List the bindings that pass some steps and conditions. An empty list is used again."""
        if self._found:
            self._found = []
        self._slots[0] = node
        self._conditions, self._exceptions, self._tried = conditions, exceptions, 0
        self._run(steps, 0, 1, _RULE)
        return self._found

    def _run(self, steps: Steps, done: int, bound: int, part: int) -> bool:
        """Take the steps that remain, with some slots bound. Say True to end the search."""
        for at in range(done, len(steps)):
            operation, slot, label, operand = steps[at]
            held = self._slots[slot]
            if operation == IS_VALUE:
                if held not in operand:
                    return False
            elif operation == BIND_END:
                if not isinstance(held, str):
                    for fact in _seen(self.vertices[held], part):
                        if fact.label == label and self._bind(fact.end, steps, at, bound, part):
                            return True
                return False
            elif operation > BIND_END:
                for vertex in self.vertices:
                    if operation != BIND_ANY and _find(_seen(vertex, part), label, held) is None:
                        continue
                    if self._bind(vertex.concept.node, steps, at, bound, part):
                        return True
                return False
            elif isinstance(held, str) or not self._passes(operation, held, label, operand, part):
                return False
        return self._finish(bound, part)

    def _bind(self, content: Any, steps: Steps, at: int, bound: int, part: int) -> bool:
        if bound == len(self._slots):
            self._slots.append(content)
        else:
            self._slots[bound] = content
        return self._run(steps, at + 1, bound + 1, part)

    def _passes(self, operation: int, node: int, label: str, operand: Any, part: int) -> bool:
        vertex = self.vertices[node]
        if operation == HAS_VALUE:
            return _find(_seen(vertex, part), label, operand) is not None
        if operation == HAS_SLOT:
            return _find(_seen(vertex, part), label, self._slots[operand]) is not None
        concept: str = vertex.concept.end
        if operation == IS_CONCEPT:
            return concept in operand
        return concept.endswith(operand[1]) or concept in operand[0]

    def _finish(self, bound: int, part: int) -> bool:
        """Go on from a rule's own steps to its conditions, and from those to its exceptions."""
        if part == _RULE:
            if self._tried == _MAX_BINDINGS:
                self.truncated = True
                return True
            self._tried += 1
            if self._run(self._conditions, 0, bound, _CONDITION):
                self._found.append(self._slots[:bound])
            return False
        if part == _CONDITION:
            for steps in self._exceptions:
                if self._run(steps, 0, bound, _EXCEPTION):
                    return False
        return True


def _seen(vertex: Vertex, part: int) -> list[Fact]:
    return vertex.stated if part == _RULE else vertex.context


def _find(facts: list[Fact], label: str | None, end: Any) -> Fact | None:
    for fact in facts:
        if fact.label == label and fact.end == end:
            return fact
    return None
