# cython: auto_pickle=False, binding=False
"""The semantic form: a rooted graph of concepts, as in CRITTER's figure 1."""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple, TypeVar

import cython

from rectoverso.errors import InputError
from rectoverso.semantics.normal import NormalForm, normal_form

_Pair = TypeVar("_Pair")
_HASH_BITS = 0x1FFFFFFFFFFFFFFF
_HASH_FACTOR = 0x1E3779B97F4A7C15


class Node(NamedTuple):
    """One concept, with what is said of it."""

    concept: str
    """A word sense (`give.v`), a name in its quotes (`"Mary"`) or a number (`1,250.50`)."""
    attributes: tuple[tuple[str, str], ...] = ()
    """Pairs such as `("tense", "past")`."""
    edges: tuple[tuple[str, int], ...] = ()
    """Roles and the indexes of their nodes. The order is a hint: inner modifiers come first."""
    hints: tuple[tuple[str, str], ...] = ()
    """Pairs such as `("voice", "passive")`, which are not part of the meaning."""


@cython.no_gc
@cython.cclass
class Form:
    """A table of nodes. The first is the root, from which edges lead to all the others.

    Forms are equal when they state the same facts, whatever their numbering, order and hints.
    """

    def __init__(self, nodes: Sequence[Node]) -> None:
        self._nodes = tuple(nodes)
        self._make: Callable[[], Sequence[Node]] | None = None
        self._key: NormalForm | None = None
        self._hash = -1
        self._is_checked = False

    @classmethod
    def rooted(cls, nodes: Sequence[Node], root: int) -> "Form":
        """Make a form from a table whose root is anywhere. The other nodes keep their order."""
        table = tuple(nodes)
        _check(table, root)
        form = cls(_with_root_first(table, root) if root else table)
        form._is_checked = True
        return form

    @staticmethod
    def deferred(make: Callable[[], Sequence[Node]]) -> "Form":
        """Make a form whose nodes are asked for when first needed, by any thread."""
        form = Form(())
        form._make = make
        return form

    @property
    def nodes(self) -> tuple[Node, ...]:
        """The table."""
        make = self._make
        if make is not None:
            self._nodes = tuple(make())
            self._make = None
        return self._nodes

    @property
    def key(self) -> NormalForm:
        """The normal form, which equal forms share and which can be sorted."""
        if self._key is None:
            _check(self.nodes, 0)
            self._key = normal_form(self.nodes)
        return self._key

    def without_hints(self) -> "Form":
        """Give the same nodes and edges, in the same order, with no hints."""
        return Form([Node(node.concept, node.attributes, node.edges) for node in self.nodes])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Form):
            return NotImplemented
        nodes = other.nodes
        if self.nodes == nodes:
            return True
        return hash(self) == hash(other) and (_pair_off(self.nodes, nodes) or self.key == other.key)

    def __hash__(self) -> int:
        if self._hash < 0:
            if not self._is_checked:
                _check(self.nodes, 0)
            self._hash = _hash_of(self.nodes)
        return self._hash

    def __reduce__(self) -> tuple[type["Form"], tuple[tuple[Node, ...]]]:
        """Leave the hash behind, since strings hash differently in another process."""
        return Form, (self.nodes,)

    def __repr__(self) -> str:
        return f"Form({list(self.nodes)!r})"


def check_form(nodes: Sequence[Node], root: int = 0) -> None:
    """Refuse a table of nodes that is not a rooted graph of concepts."""
    _check(tuple(nodes), root)


def _check(nodes: tuple[Node, ...], root: int) -> None:
    size = len(nodes)
    if not size:
        raise InputError("a semantic form needs at least one node")
    if not 0 <= root < size:
        raise InputError(f"the root is node {root}, but the nodes are numbered 0 to {size - 1}")
    reached = [False] * size
    reached[root] = True
    queue = [root]
    for index in queue:
        node = nodes[index]
        if not node.concept:
            raise InputError(f"node {index} has no concept")
        for role, end in node.edges:
            if not 0 <= end < size:
                raise InputError(
                    f"the :{role} edge of node {index} ({node.concept}) leads to node {end}, "
                    f"but the nodes are numbered 0 to {size - 1}"
                )
            if not reached[end]:
                reached[end] = True
                queue.append(end)
    if len(queue) < size:
        lost = reached.index(False)
        raise InputError(f"node {lost} ({nodes[lost].concept}) cannot be reached from the root")


def _with_root_first(nodes: tuple[Node, ...], root: int) -> list[Node]:
    table = []
    for node in nodes:
        if node.edges:
            edges = [(role, 0 if end == root else end + (end < root)) for role, end in node.edges]
            node = Node(node.concept, node.attributes, tuple(edges), node.hints)
        table.append(node)
    table.insert(0, table.pop(root))
    return table


def _hash_of(nodes: tuple[Node, ...]) -> int:
    """Add up what each node says of its neighbours, which seldom leaves two meanings alike."""
    total = hash(nodes[0].concept)
    for node in nodes:
        own = hash(node.concept)
        for pair in _without_repeats(node.attributes):
            own += _scrambled(hash(pair))
        for role, end in _without_repeats(node.edges):
            own += _scrambled(_scrambled(hash(role)) + hash(nodes[end].concept))
        total += _scrambled(own)
    return total & _HASH_BITS


def _scrambled(bits: int) -> int:
    bits = (bits * _HASH_FACTOR) & _HASH_BITS
    return bits ^ (bits >> 29)


def _without_repeats(pairs: Collection[_Pair]) -> Collection[_Pair]:
    """Spare the making of a set, unless two hashes end alike."""
    if len(pairs) > 1:
        seen = 0
        for pair in pairs:
            bit = 1
            bit <<= hash(pair) & 63
            if seen & bit:
                return set(pairs)
            seen |= bit
    return pairs


def _pair_off(ours: tuple[Node, ...], theirs: tuple[Node, ...]) -> bool:
    """Try to prove two graphs equal by walking both, never going back on a choice."""
    if len(ours) != len(theirs):
        return False
    partners = {0: 0}
    taken = {0}
    queue = [0]
    for index in queue:
        node, partner = ours[index], theirs[partners[index]]
        if node.concept != partner.concept or len(node.edges) != len(partner.edges):
            return False
        attributes = node.attributes
        if attributes != partner.attributes and set(attributes) != set(partner.attributes):
            return False
        free = list(partner.edges)
        for role, end in node.edges:
            for edge in free:
                if edge[0] != role:
                    continue
                far = edge[1]
                if end in partners:
                    if partners[end] == far:
                        break
                elif far not in taken and ours[end].concept == theirs[far].concept:
                    partners[end] = far
                    taken.add(far)
                    queue.append(end)
                    break
            else:
                return False
            free.remove(edge)
    return True
