"""Cycles and reachability in a graph, such as that of calls."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from typing import TypeVar

Vertex = TypeVar("Vertex", bound=Hashable)


def reachable(starts: Iterable[Vertex], successors: Mapping[Vertex, set[Vertex]]) -> set[Vertex]:
    """Give some vertices with all that can be reached from them."""
    reached = set(starts)
    frontier = list(reached)
    while frontier:
        found = successors.get(frontier.pop(), set()) - reached
        reached |= found
        frontier += found
    return reached


def cycles(successors: Mapping[str, Collection[str]]) -> Iterator[list[str]]:
    """Yield each strongly connected component that has a cycle, by Tarjan's method."""
    depth: dict[str, float] = {}
    low: dict[str, float] = {}
    open_nodes: list[str] = []
    for start in successors:
        path = [] if start in depth else [(start, iter(successors[start]))]
        while path:
            node, remaining = path[-1]
            if node not in depth:
                depth[node] = low[node] = len(open_nodes)
                open_nodes.append(node)
            for following in remaining:
                if following not in depth:
                    path.append((following, iter(successors.get(following, ()))))
                    break
                low[node] = min(low[node], depth[following])
            else:
                path.pop()
                if low[node] < depth[node]:
                    low[path[-1][0]] = min(low[path[-1][0]], low[node])
                    continue
                component = open_nodes[int(depth[node]) :]
                del open_nodes[int(depth[node]) :]
                depth.update(dict.fromkeys(component, float("inf")))
                if len(component) > 1 or node in successors.get(node, ()):
                    yield component
