"""Packed forests, with exact counts and the k best trees. Both parsers build them."""

from heapq import heapify, heappop, heappush
from typing import Generic, NamedTuple, TypeVar

Label = TypeVar("Label")


class Node(Generic[Label]):
    """All the ways to build one item. Its parts must be finished before they are added."""

    __slots__ = ("best", "count", "edges")

    def __init__(self) -> None:
        self.edges: list[tuple[float, Label, tuple[Node[Label], ...]]] = []
        self.best = float("-inf")
        self.count = 0

    def add(self, score: float, label: Label, *parts: "Node[Label]") -> None:
        """Record one more way."""
        self.edges.append((score, label, parts))
        count = 1
        for part in parts:
            score += part.best
            count *= part.count
        self.count += count
        if score > self.best:
            self.best = score


class Choice(NamedTuple, Generic[Label]):
    """One tree of a forest, with its total score."""

    score: float
    label: Label
    parts: "tuple[Choice[Label], ...]"


def best_trees(root: Node[Label], limit: int | None) -> list[Choice[Label]]:
    """List trees from the highest score down, by Huang and Chiang's lazy method."""
    found: dict[Node[Label], list[Choice[Label]]] = {}
    queues: dict[Node[Label], list[tuple[float, int, tuple[int, ...]]]] = {}
    last: dict[Node[Label], tuple[int, tuple[int, ...]]] = {}

    def tree(node: Node[Label], rank: int) -> Choice[Label]:
        if node not in found:
            found[node] = []
            queues[node] = [
                (-score - sum(part.best for part in parts), edge, (0,) * len(parts))
                for edge, (score, _, parts) in enumerate(node.edges)
            ]
            heapify(queues[node])
        while len(found[node]) <= rank:
            if node in last:
                queue_successors(node, *last[node])
            cost, edge, ranks = heappop(queues[node])
            last[node] = edge, ranks
            _, label, parts = node.edges[edge]
            found[node].append(Choice(-cost, label, tuple(map(tree, parts, ranks))))
        return found[node][rank]

    def queue_successors(node: Node[Label], edge: int, ranks: tuple[int, ...]) -> None:
        score, _, parts = node.edges[edge]
        for index, rank in enumerate(ranks):
            if rank + 1 < parts[index].count:
                after = (*ranks[:index], rank + 1, *ranks[index + 1 :])
                total = score + sum(each.score for each in map(tree, parts, after))
                heappush(queues[node], (-total, edge, after))
            if rank:  # Raising only up to the first raised rank reaches each tuple once.
                break

    return [
        tree(root, rank) for rank in range(root.count if limit is None else min(root.count, limit))
    ]
