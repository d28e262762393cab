"""The semantic form: a rooted graph of concepts, as in CRITTER's figure 1."""

from collections.abc import Sequence
from typing import NamedTuple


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
    """A table of nodes. The first is the root, from which edges lead to all the others."""

    def __init__(self, nodes: Sequence[Node]) -> None:
        self.nodes = tuple(nodes)
