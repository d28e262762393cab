"""The normal form of a rooted graph, by colour refinement and individualisation.

Nodes are coloured by what can be said of them without their numbers, then renumbered by a walk
that takes edges in the order of role and colour. A tie in that walk is harmless once every shared
node has a colour of its own, for the tied nodes then head identical trees. If shared nodes look
alike, each is singled out in turn and the least result wins, as in McKay's canonical labelling.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from rectoverso import cancellation

_Pairs: TypeAlias = tuple[tuple[str, str], ...]
_Edges: TypeAlias = tuple[tuple[str, int], ...]
NormalForm: TypeAlias = tuple[tuple[str, _Pairs, _Edges], ...]
"""The concept, sorted attributes and sorted edges of each node, in breadth-first order."""


def normal_form(nodes: Sequence[tuple[str, _Pairs, _Edges, _Pairs]]) -> NormalForm:
    """Give the one table that stands for every numbering and ordering of a well-formed graph."""
    graph = _Graph(nodes)
    if len(set(graph.labels)) == len(nodes):
        return graph.table(graph.walk(graph.labels))
    colours = graph.refine(_ranks(graph.labels))
    if graph.lookalikes(colours):
        return _least_table(graph, colours)
    return graph.table(graph.walk(colours))


class _Graph:
    def __init__(self, nodes: Sequence[tuple[str, _Pairs, _Edges, _Pairs]]) -> None:
        self.edges = [node[2] if len(node[2]) < 2 else tuple(set(node[2])) for node in nodes]
        self.incoming: list[list[tuple[str, int]]] = [[] for _ in nodes]
        depths = {0: 0}
        queue = [0]
        for start in queue:
            for role, end in self.edges[start]:
                self.incoming[end].append((role, start))
                if end not in depths:
                    depths[end] = depths[start] + 1
                    queue.append(end)
        # The depth marks the root, and spares a long chain one round of refinement a node.
        self.labels = [
            (depths[index], concept, pairs if len(pairs) < 2 else tuple(sorted(set(pairs))))
            for index, (concept, pairs, _, _) in enumerate(nodes)
        ]

    def refine(self, colours: list[int]) -> list[int]:
        """Split colours until nodes of one colour have neighbours of the same colours."""
        while True:
            finer = _ranks(
                [
                    (
                        colour,
                        tuple(sorted([(role, colours[end]) for role, end in edges])),
                        tuple(sorted([(role, colours[start]) for role, start in incoming])),
                    )
                    for colour, edges, incoming in zip(
                        colours, self.edges, self.incoming, strict=True
                    )
                ]
            )
            if max(finer) in (max(colours), len(colours) - 1):
                return finer
            colours = finer

    def lookalikes(self, colours: list[int]) -> list[int]:
        """Give the shared nodes of the first colour that several of them have."""
        cells: dict[int, list[int]] = {}
        for index, incoming in enumerate(self.incoming):
            if len(incoming) > 1:
                cells.setdefault(colours[index], []).append(index)
        return next((cell for _, cell in sorted(cells.items()) if len(cell) > 1), [])

    def walk(self, colours: Sequence[Any]) -> dict[int, int]:
        """Give each node its new number, in the order of those numbers."""
        numbers = {0: 0}
        queue = [0]
        for start in queue:
            edges: Sequence[tuple[str, int]] = self.edges[start]
            if len(edges) > 1:
                edges = sorted(edges, key=lambda edge: (edge[0], colours[edge[1]]))
            for _, end in edges:
                if end not in numbers:
                    numbers[end] = len(queue)
                    queue.append(end)
        return numbers

    def table(self, numbers: dict[int, int]) -> NormalForm:
        """Write the graph out under a numbering."""
        rows = []
        for index in numbers:
            _, concept, attributes = self.labels[index]
            edges = [(role, numbers[end]) for role, end in self.edges[index]]
            edges.sort()
            rows.append((concept, attributes, tuple(edges)))
        return tuple(rows)


@dataclass
class _Choice:
    """A step of the search, at which one of some lookalikes is singled out."""

    colours: list[int]
    untried: list[int]
    tried: list[int] = field(default_factory=list)
    orbits: dict[int, set[int]] = field(default_factory=dict)
    """The nodes onto which known symmetries map each node, while fixing the earlier choices."""

    def advance(self) -> bool:
        """Choose the next node that no symmetry equates with a tried one."""
        while self.untried:
            node = self.untried.pop()
            if self.orbits.get(node, set()).isdisjoint(self.tried):
                self.tried.append(node)
                return True
        return False

    def learn(self, symmetry: list[tuple[int, int]]) -> None:
        """Merge the orbits that a symmetry links."""
        for one, other in symmetry:
            orbit = self.orbits.get(one, {one}) | self.orbits.get(other, {other})
            self.orbits.update(dict.fromkeys(orbit, orbit))


def _least_table(graph: _Graph, colours: list[int]) -> NormalForm:
    leaves: dict[tuple[NormalForm, tuple[int, ...]], tuple[list[int], list[int]]] = {}
    stack = [_Choice(colours, graph.lookalikes(colours))]
    while stack:
        cancellation.current().check()
        if not stack[-1].advance():
            stack.pop()
            continue
        path = [choice.tried[-1] for choice in stack]
        marked = [(colour, index == path[-1]) for index, colour in enumerate(stack[-1].colours)]
        colours = graph.refine(_ranks(marked))
        if lookalikes := graph.lookalikes(colours):
            stack.append(_Choice(colours, lookalikes))
            continue
        numbers = graph.walk(colours)
        leaf = (graph.table(numbers), tuple(numbers[node] for node in path))
        first_path, first_order = leaves.setdefault(leaf, (path, list(numbers)))
        if first_path != path:
            # A symmetry maps this branch onto one already searched: leave it at the fork.
            fork = next(depth for depth, node in enumerate(path) if node != first_path[depth])
            del stack[fork + 1 :]
            moved = [pair for pair in zip(first_order, numbers, strict=True) if pair[0] != pair[1]]
            for choice in stack:
                choice.learn(moved)
    return min(table for table, _ in leaves)


def _ranks(labels: Sequence[Any]) -> list[int]:
    rank = {label: index for index, label in enumerate(sorted(set(labels)))}
    return [rank[label] for label in labels]
