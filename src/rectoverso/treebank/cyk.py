"""Probabilistic CYK over typed words, with smoothing and the k best derivations."""

from collections.abc import Sequence
from math import log
from typing import NamedTuple

from rectoverso.treebank.categories import FORWARD, split
from rectoverso.treebank.extraction import Grammar
from rectoverso.treebank.forest import Choice, Node, best_trees
from rectoverso.treebank.trees import Derivation

Supertags = list[tuple[str, float]]
"""A word's types with their probabilities, best first."""

_GRAMMAR_WEIGHT = 0.3
"""The supertagger sees the words and the grammar does not, so the grammar counts for less."""


class Parses(NamedTuple):
    """The best derivations with their scores, and the number of them all."""

    best: list[tuple[Derivation, float]]
    total: int


class _Cell:
    """The types of one span, and its functors by the side on which they look."""

    def __init__(self, nodes: dict[str, Node[str]]) -> None:
        self.nodes = nodes
        functors = [(name, parts) for name in nodes if (parts := split(name))]
        self.forward = [(name, each) for name, each in functors if each.slash == FORWARD]
        self.backward = [(name, each) for name, each in functors if each.slash != FORWARD]


def parse(
    grammar: Grammar,
    words: Sequence[str],
    supertags: Sequence[Supertags],
    limit: int | None = 1,
    smoothed: bool = True,
) -> Parses:
    """Find the derivations whose type is one of the grammar's roots."""
    size = len(words)
    chart = {(start, start + 1): _word_cell(grammar, tags) for start, tags in enumerate(supertags)}
    for width in range(2, size + 1):
        for start in range(size - width + 1):
            end = start + width
            nodes: dict[str, Node[str]] = {}
            for middle in range(start + 1, end):
                if (left := chart.get((start, middle))) and (right := chart.get((middle, end))):
                    for result, first, second in _eliminations(left, right):
                        if (score := grammar.score((result, first, second), smoothed)) is not None:
                            node = nodes.get(result) or nodes.setdefault(result, Node())
                            parts = left.nodes[first], right.nodes[second]
                            node.add(_GRAMMAR_WEIGHT * score, result, *parts)
            if nodes:
                chart[start, end] = _Cell(nodes)
    top: Node[str] = Node()
    for root, count in grammar.roots.items():
        if (whole := chart.get((0, size))) and root in whole.nodes:
            share = count / sum(grammar.roots.values())
            top.add(_GRAMMAR_WEIGHT * log(share), root, whole.nodes[root])
    trees = best_trees(top, limit)
    best = [(_derivation(tree.parts[0], list(words[::-1])), tree.score) for tree in trees]
    return Parses(best, top.count)


def _word_cell(grammar: Grammar, tags: Supertags) -> _Cell:
    nodes: dict[str, Node[str]] = {}
    for category, probability in tags:
        # By Bayes, P(word | type) is P(type | word) over the type's count, up to a constant.
        prior = log(max(grammar.totals[category], 1))
        nodes.setdefault(category, Node()).add(log(probability) - _GRAMMAR_WEIGHT * prior, category)
    return _Cell(nodes)


def _eliminations(left: _Cell, right: _Cell) -> list[tuple[str, str, str]]:
    found = [(f.result, name, f.argument) for name, f in left.forward if f.argument in right.nodes]
    found += [
        (f.result, f.argument, name) for name, f in right.backward if f.argument in left.nodes
    ]
    return found


def _derivation(choice: Choice[str], words_backwards: list[str]) -> Derivation:
    if not choice.parts:
        return Derivation(choice.label, word=words_backwards.pop())
    return Derivation(choice.label, tuple(_derivation(p, words_backwards) for p in choice.parts))
