"""The semantic form: a rooted graph of concepts, as in CRITTER's figure 1."""

from collections.abc import Sequence
from typing import NamedTuple

from rectoverso.errors import InputError
from rectoverso.semantics.normal import NormalForm, normal_form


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


class Form:
    """A table of nodes. The first is the root, from which edges lead to all the others.

    Forms are equal when they state the same facts, whatever their numbering, order and hints.
    """

    def __init__(self, nodes: Sequence[Node]) -> None:
        self.nodes = tuple(nodes)
        self._key: NormalForm | None = None
        self._hash: int | None = None

    @classmethod
    def rooted(cls, nodes: Sequence[Node], root: int) -> "Form":
        """Make a form from a table whose root is anywhere. The other nodes keep their order."""
        check_form(nodes, root)
        if root == 0:
            return cls(nodes)
        order = [root, *range(root), *range(root + 1, len(nodes))]
        number = {old: new for new, old in enumerate(order)}
        return cls(
            [
                node._replace(edges=tuple((role, number[end]) for role, end in node.edges))
                for node in map(nodes.__getitem__, order)
            ]
        )

    @property
    def key(self) -> NormalForm:
        """The normal form, which equal forms share and which can be sorted."""
        if self._key is None:
            check_form(self.nodes)
            self._key = normal_form(self.nodes)
        return self._key

    def without_hints(self) -> "Form":
        """Give the same nodes and edges, in the same order, with no hints."""
        return Form([Node(node.concept, node.attributes, node.edges) for node in self.nodes])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Form):
            return NotImplemented
        return self.nodes == other.nodes or (hash(self) == hash(other) and self.key == other.key)

    def __hash__(self) -> int:
        """Hash what each node says of its neighbours, which seldom leaves need for `key`."""
        if self._hash is None:
            check_form(self.nodes)
            concepts = [node[0] for node in self.nodes]
            facts = [
                (concept, frozenset([*attributes, *[(r, concepts[end]) for r, end in edges]]))
                for concept, attributes, edges, _ in self.nodes
            ]
            self._hash = hash(frozenset(facts))
        return self._hash

    def __reduce__(self) -> tuple[type["Form"], tuple[tuple[Node, ...]]]:
        """Leave the hash behind, since strings hash differently in another process."""
        return Form, (self.nodes,)

    def __repr__(self) -> str:
        return f"Form({list(self.nodes)!r})"


def check_form(nodes: Sequence[Node], root: int = 0) -> None:
    """Refuse a table of nodes that is not a rooted graph of concepts."""
    size = len(nodes)
    if not size:
        raise InputError("a semantic form needs at least one node")
    if not 0 <= root < size:
        raise InputError(f"the root is node {root}, but the nodes are numbered 0 to {size - 1}")
    reached = {root}
    queue = [root]
    for index in queue:
        node = nodes[index]
        if not node.concept:
            raise InputError(f"node {index} has no concept")
        for role, end in node.edges:
            if end not in reached:
                if not 0 <= end < size:
                    raise InputError(
                        f"the :{role} edge of node {index} ({node.concept}) leads to node {end}, "
                        f"but the nodes are numbered 0 to {size - 1}"
                    )
                reached.add(end)
                queue.append(end)
    if len(reached) < size:
        lost = next(index for index in range(size) if index not in reached)
        raise InputError(f"node {lost} ({nodes[lost].concept}) cannot be reached from the root")
