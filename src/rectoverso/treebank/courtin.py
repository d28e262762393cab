"""Courtin's dependency parser (1973): every projective structure that the weights allow.

The paper enumerates. Here each governor's left and right halves are tabled, as Eisner does, so
the structures are packed. A half remembers the least weight that its outermost dependent can
have, which is the paper's M, and what agreement has left of its governor's features.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from rectoverso.treebank.conll import Word
from rectoverso.treebank.forest import Choice, Node, best_trees
from rectoverso.treebank.morphology import Agreement, Reading
from rectoverso.treebank.relations import Relation, Relations

ROOT = -1
_LEFT, _RIGHT = -1, 1

Score: TypeAlias = Callable[[int, int], float | None]
"""Scores a governor, or ROOT, and a dependent, by their readings' numbers. None forbids it."""
_Link: TypeAlias = tuple[int, int, str] | None
_Half: TypeAlias = dict[tuple[int, int], Node[_Link]]


class Structures(NamedTuple):
    """The best structures with their scores, and the number of them all."""

    best: list[tuple[list[Word], float]]
    total: int


class Parser:
    """Parses with one table of relations."""

    def __init__(self, relations: Relations) -> None:
        self._roots = relations.roots
        self._table: dict[tuple[str, str, int], list[Relation]] = {}
        for each in relations.relations:
            side = _LEFT if each.weight < 0 else _RIGHT
            self._table.setdefault((each.governor, each.dependent, side), []).append(each)

    def relations(self, governor: Reading, dependent: Reading) -> Sequence[Relation]:
        """Give the relations that two readings may have, where they stand."""
        if dependent.end > governor.start and dependent.start < governor.end:
            return ()
        side = _LEFT if dependent.start < governor.start else _RIGHT
        return self._table.get((governor.word.category, dependent.word.category, side), ())

    def parse(
        self,
        readings: Sequence[Reading],
        end: int,
        score: Score,
        agreement: Agreement,
        limit: int | None,
    ) -> Structures:
        """Find the structures over any path of readings from position 0 to `end`."""
        chart = _Chart(self, readings, score, agreement)
        top: Node[_Link] = Node()
        for tier in self._roots:
            for root, reading in enumerate(readings):
                if reading.word.category in tier and (gain := score(ROOT, root)) is not None:
                    for (_, first), left in chart.half(root, _LEFT, 0).items():
                        for (_, second), right in chart.half(root, _RIGHT, end).items():
                            if agreement.possible(first & second):
                                top.add(gain, (ROOT, root, "root"), left, right)
            if top.count:
                break
        best = [(_words(tree, readings), tree.score) for tree in best_trees(top, limit)]
        return Structures(best, top.count)


class _Chart:
    def __init__(
        self, parser: Parser, readings: Sequence[Reading], score: Score, agreement: Agreement
    ) -> None:
        self._readings, self._agreement = readings, agreement
        self._arcs: dict[tuple[int, int], dict[int, tuple[float, Sequence[Relation]]]] = {}
        for head, governor in enumerate(readings):
            for index, dependent in enumerate(readings):
                gain = score(head, index)
                if gain is not None and (relations := parser.relations(governor, dependent)):
                    side = _LEFT if dependent.start < governor.start else _RIGHT
                    self._arcs.setdefault((head, side), {})[index] = gain, relations
        self._nothing: Node[_Link] = Node()
        self._nothing.add(0.0, None)
        self.half, self._linked = cache(self._half), cache(self._link)

    def _edge(self, index: int, side: int) -> int:
        return self._readings[index].start if side == _LEFT else self._readings[index].end

    def _half(self, head: int, side: int, boundary: int) -> _Half:
        """Give a governor with all its dependents on one side, which reach just to a boundary."""
        if boundary == self._edge(head, side):
            return {(0, self._readings[head].features): self._nothing}
        found: _Half = {}
        for index in self._arcs.get((head, side), ()):
            if (boundary - self._edge(index, side)) * side < 0:
                continue
            for (_, outer), beyond in self.half(index, side, boundary).items():
                for (weight, features, inner), link in self._linked(head, side, index).items():
                    if self._agreement.possible(inner & outer):
                        node = found.get(state := (weight, features)) or Node()
                        found.setdefault(state, node).add(0.0, None, link, beyond)
        return found

    def _link(self, head: int, side: int, index: int) -> dict[tuple[int, int, int], Node[_Link]]:
        """Give a governor, one dependent, and all that lies between them."""
        gain, relations = self._arcs[head, side][index]
        found: dict[tuple[int, int, int], Node[_Link]] = {}
        for middle in range(self._edge(head, side), self._edge(index, -side) + side, side):
            for (reached, ours), near in self.half(head, side, middle).items():
                for (_, theirs), far in self.half(index, -side, middle).items():
                    if fitting := list(self._fitting(relations, reached, ours, theirs)):
                        _, name, *features = fitting[0]
                        state = min(fitting)[0], features[0], features[1]
                        node = found.get(state) or found.setdefault(state, Node())
                        node.add(gain, (head, index, name), near, far)
        return found

    def _fitting(
        self, relations: Sequence[Relation], reached: int, ours: int, theirs: int
    ) -> Iterator[tuple[int, str, int, int]]:
        """Give the relations that are heavy enough and agree, with both words' features after."""
        shared = self._agreement.shared or {}
        for _, name, _, weight, once in relations:
            if 2 * abs(weight) >= reached:  # Doubled, so that `once` fits between two weights.
                apart = ~shared.get(name, 0)
                if apart == -1 or self._agreement.possible(ours & (theirs | apart)):
                    narrowed = ours & (theirs | apart), theirs & (ours | apart)
                    yield 2 * abs(weight) + once, name, *narrowed


def _words(tree: Choice[_Link], readings: Sequence[Reading]) -> list[Word]:
    links = []
    waiting = [tree]
    while waiting:
        choice = waiting.pop()
        links += [choice.label] if choice.label else []
        waiting += choice.parts
    links.sort(key=lambda link: readings[link[1]].start)
    numbers = {ROOT: 0} | {link[1]: number for number, link in enumerate(links, 1)}
    return [readings[n].word._replace(head=numbers[head], relation=name) for head, n, name in links]
