"""Which nodes of two forms each transfer entry joins, for drawing them.

A trace gives each entry's two sides but not the nodes that it met, so these are found by name.
Entries come in the order of their source nodes, which tells the uses of a repeated word apart.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rectoverso.semantics import Form

_LINE = re.compile(r"(?P<place>.+?:\d+): (?P<source>.+?) -> (?P<target>.+), cost (?P<cost>\S+).*")
_CONCEPTS = re.compile(r'/\s*((?:"[^"]*"|[^\s()|"]+)(?:\s*\|\s*(?:"[^"]*"|[^\s()|"]+))*)')
_ATTRIBUTE = re.compile(r":([^\s()]+) ([^\s():]+)")


class Link(NamedTuple):
    """An entry, or with no `place` a node that crossed unchanged, such as a name."""

    source: str
    target: str
    source_nodes: list[int]
    target_nodes: list[int]
    place: str | None = None
    cost: float | None = None


def links_between(source: Form, target: Form, trace: Sequence[str]) -> list[Link]:
    """Give the entries of a transfer's trace, in its order, and then the copied nodes."""
    entries = [found for line in trace if (found := _LINE.fullmatch(line))]
    before, after = _Nodes(source), _Nodes(target)
    links: dict[int, Link] = {}
    # Words go first: a rule may mention a word that another entry translates.
    for index, entry in sorted(enumerate(entries), key=lambda each: _is_rule(each[1]["source"])):
        sides = entry["source"], entry["target"]
        nodes = before.named_by(sides[0]), after.named_by(sides[1])
        links[index] = Link(*sides, *nodes, entry["place"], float(entry["cost"]))
    copies = [
        Link(concept, concept, before.take([concept]), after.take([concept]))
        for concept in list(before.free.values())
        if concept in after.free.values()
    ]
    ordered = [links[index] for index in sorted(links)] + copies
    words = [each for each in ordered if not _is_rule(each.source)]
    return [_completed(each, words) for each in ordered]


def _completed(link: Link, words: Sequence[Link]) -> Link:
    """A rule that is placed on one side alone follows that node's word to the other."""
    for word in words:
        if link.source_nodes == word.source_nodes != [] and not link.target_nodes:
            return link._replace(target_nodes=word.target_nodes)
        if link.target_nodes == word.target_nodes != [] and not link.source_nodes:
            return link._replace(source_nodes=word.source_nodes)
    return link


class _Nodes:
    def __init__(self, form: Form) -> None:
        self._nodes = form.nodes
        self.free = {index: node.concept for index, node in enumerate(form.nodes)}
        """The nodes that no entry has taken yet."""

    def named_by(self, side: str) -> list[int]:
        if not _is_rule(side):
            return self.take([side])
        choices = ([c.strip() for c in found.split("|")] for found in _CONCEPTS.findall(side))
        taken = [index for concepts in choices for index in self.take(concepts)]
        return list(dict.fromkeys(taken)) or self._alone_with(side)

    def take(self, concepts: Sequence[str]) -> list[int]:
        """Give the first free node that has one of the concepts, or else the first of all."""
        having = [index for index, node in enumerate(self._nodes) if node.concept in concepts]
        chosen = [index for index in having if index in self.free][:1] or having[:1]
        for index in chosen:
            self.free.pop(index, None)
        return chosen

    def _alone_with(self, side: str) -> list[int]:
        """A rule that names no word, as on tense, is placed only where one node can be meant."""
        stated = {(n, v) for n, values in _ATTRIBUTE.findall(side) for v in values.split("|")}
        shared = [len(stated.intersection(node.attributes)) for node in self._nodes]
        most = max(shared)
        return [shared.index(most)] if most and shared.count(most) == 1 else []


def _is_rule(side: str) -> bool:
    return side.startswith("(")
