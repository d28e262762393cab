# cython: auto_pickle=False, binding=False
"""Applies matches to a table of nodes, keeping what they leave."""

from collections.abc import Sequence
from operator import itemgetter
from typing import TypeAlias

import cython

from rectoverso.semantics import Node
from rectoverso.transfer.entries import OF_THE_UTTERANCE
from rectoverso.transfer.graph import Fact, Facts
from rectoverso.transfer.matching import Match

_Edge: TypeAlias = tuple[int, str, int, int]
"""A place among a node's original edges, a role, an end, and the rule that made the edge."""

_NO_RULE = -1
_BY_PLACE = itemgetter(0)
_BLANK = Node("")
_new_tuple = tuple.__new__  # Much quicker than Node's own constructor.


@cython.no_gc
@cython.cclass
class Draft:
    """A node that rules may change."""

    def __init__(self, origin: int, node: Node) -> None:
        self.origin = origin
        """Its number in the source form, or among the nodes that rules create."""
        self.concept = node.concept
        self.attributes = tuple(node.attributes)
        self.edges = tuple(node.edges)
        self.hints = tuple(node.hints)
        self.added: list[_Edge] | None = None
        """The edges that rules give it, once any touches its edges."""
        self.number = -1
        """Its place in the result."""
        self.digest = 0

    def has_clash(self) -> bool:
        """Say whether an attribute has two values."""
        return len(dict(self.attributes)) < len(set(self.attributes))


@cython.no_gc
@cython.cclass
class Rewriting:
    """What some rules, in file order, make of a form. Threads may share one."""

    def __init__(self, nodes: Sequence[Node], rules: list[Match]) -> None:
        self._size = len(nodes)
        self._drafts = {number: Draft(number, node) for number, node in enumerate(nodes)}
        self._successors: dict[int, list[tuple[int, int]]] = {}
        """For a node that stops being a top: each rule that says so, and its new top."""
        self._heirs: dict[int, int] = {}
        """For a deleted top: the new top, which gets whatever other rules would give it."""
        self._covered: set[tuple[int, str | None, int]] = set()
        self._rule_count = len(rules)
        self.drafts = self._rewrite(rules)
        """The nodes that result, the root first. There are none if they are no rooted graph."""

    def words(self, matches: list[Match]) -> list[str | None]:
        """Give for each source node the word that some matches put there, if any."""
        words: list[str | None] = [None] * self._size
        for match in matches:
            if match.entry is not None and not match.entry.is_rule:
                fact = match.covers[0]
                words[fact.node] = match.entry.target
        return words

    def concept(self, draft: Draft, words: list[str | None]) -> str:
        """Give a node's concept, once the words are in."""
        word = words[draft.origin] if draft.origin < self._size else None
        return draft.concept if word is None else word

    def nodes(self, matches: list[Match]) -> list[Node]:
        """Give the table that results, with the words of some matches."""
        words = self.words(matches)
        nodes = []
        for draft in self.drafts:
            fields = (self.concept(draft, words), draft.attributes, draft.edges, draft.hints)
            nodes.append(_new_tuple(Node, fields))
        return nodes

    def _rewrite(self, rules: list[Match]) -> list[Draft]:
        reshapes = False
        for match in rules:
            self._take_away(match)
            reshapes |= match.reshapes
        for rule, match in enumerate(rules):
            self._produce(rule, match)
        for draft in self._drafts.values():
            # Any edge may lead to a top that has changed.
            if draft.added is not None or (self._successors and draft.edges):
                self._merge_edges(draft)
        if not reshapes:
            return list(self._drafts.values())
        for heir in self._heirs.values():
            if self._draft(heir).has_clash():  # The lattice cannot foresee what a node inherits.
                return []
        for old_top in self._successors:
            if not self._hand_over(old_top, self._follow(old_top, _NO_RULE)):
                return []
        for match in rules:
            for number in match.deleted:
                self._drafts.pop(number, None)
        return self._renumbered(self._follow(0, _NO_RULE))

    def _take_away(self, match: Match) -> None:
        if match.new_top is not None and match.new_top.node in match.deleted:
            self._heirs[match.new_top.node] = match.new_top.end
        for fact in match.covers:
            if fact.is_edge:
                self._covered.add((fact.node, fact.label, fact.end))
                self._edges_of(fact.node)
            elif fact.label is not None:
                draft, pair = self._draft(fact.node), (fact.label, fact.end)
                draft.attributes = tuple([each for each in draft.attributes if each != pair])

    def _produce(self, rule: int, match: Match) -> None:
        edges = []
        for fact in match.produces:
            if fact.is_edge:
                edges.append(fact)
                continue
            draft = self._draft(self._heir(fact.node))
            if fact.label is None:
                draft.concept = fact.end
            elif (pair := (fact.label, fact.end)) not in draft.attributes:
                draft.attributes += (pair,)
        if edges:
            self._place_edges(rule, edges, match.covers)
        for node, name, value in match.hints:
            draft = self._draft(self._heir(node))
            draft.hints = (*[hint for hint in draft.hints if hint[0] != name], (name, value))
        if match.new_top is not None:
            self._successors.setdefault(match.new_top.node, []).append((rule, match.new_top.end))

    def _place_edges(self, rule: int, waiting: list[Fact], covers: Facts) -> None:
        """Put each edge where a covered one was: itself, or one with its end, its role, or any."""
        covered = [(self._place_of(old), old) for old in covers if old.is_edge]
        covered.sort(key=_BY_PLACE)
        free = list(covered)
        for likeness in range(4):
            for edge in waiting[:] if free else []:
                node = self._heir(edge.node)
                for at, (place, old) in enumerate(free):
                    has_end = likeness >= 2 or old.end == edge.end
                    if old.node == node and has_end and (likeness & 1 or old.label == edge.label):
                        self._edges_of(node).append((place, edge.label or "", edge.end, rule))
                        waiting.remove(edge)
                        del free[at]
                        break
        for edge in waiting:
            node = self._heir(edge.node)
            place = len(self._draft(node).edges)
            for other, old in covered:
                if old.node == node:
                    place = other
            self._edges_of(node).append((place, edge.label or "", edge.end, rule))

    def _merge_edges(self, draft: Draft) -> None:
        """Merge the edges that rules made with those that are copied."""
        placed = draft.added or []
        for place, (role, end) in enumerate(draft.edges):
            if draft.added is None or (draft.origin, role, end) not in self._covered:
                placed.append((place, role, end, _NO_RULE))
        if len(placed) > 1:
            placed.sort(key=_BY_PLACE)
        edges = [(role, self._follow(end, rule)) for _, role, end, rule in placed]
        draft.edges = tuple(dict.fromkeys(edges) if len(edges) > 1 else edges)

    def _hand_over(self, old_top: int, top: int) -> bool:
        """Move what is said of the utterance to its new head. Say False if that has its own."""
        old, new = self._draft(old_top), self._draft(top)
        attributes = [pair for pair in old.attributes if pair[0] in OF_THE_UTTERANCE]
        edges = [edge for edge in old.edges if edge[0] in OF_THE_UTTERANCE]
        if top == old_top or not (attributes or edges):
            return True
        old.attributes = tuple([pair for pair in old.attributes if pair not in attributes])
        old.edges = tuple([edge for edge in old.edges if edge not in edges])
        new.attributes = tuple(dict.fromkeys([*new.attributes, *attributes]))
        new.edges += tuple(edges)
        return not new.has_clash()

    def _renumbered(self, root: int) -> list[Draft]:
        if root not in self._drafts:
            return []
        top = self._drafts.pop(root)
        drafts = [top, *self._drafts.values()]
        self._drafts[root] = top
        for number, draft in enumerate(drafts):
            draft.number = number
        reached = [False] * len(drafts)
        reached[0] = True
        queue = [top]
        for draft in queue:
            edges = []
            for role, end in draft.edges:
                below = self._drafts.get(end)
                if below is None:
                    return []
                edges.append((role, below.number))
                if not reached[below.number]:
                    reached[below.number] = True
                    queue.append(below)
            draft.edges = tuple(edges)
            if not draft.concept:
                return []
        return drafts if len(queue) == len(drafts) else []

    def _draft(self, node: int) -> Draft:
        draft = self._drafts.get(node)
        if draft is None:
            draft = self._drafts[node] = Draft(node, _BLANK)
        return draft

    def _edges_of(self, node: int) -> list[_Edge]:
        draft = self._draft(node)
        if draft.added is None:
            draft.added = []
        return draft.added

    def _place_of(self, edge: Fact) -> int:
        return self._draft(edge.node).edges.index((edge.label, edge.end))

    def _heir(self, node: int) -> int:
        for _ in range(len(self._heirs)):
            node = self._heirs.get(node, node)
        return node

    def _follow(self, node: int, rule: int) -> int:
        """Find where a rule's edge ends. Rules that wrap one node nest, the first outermost."""
        for _ in range(self._rule_count):
            successors = self._successors.get(node)
            if successors is None:
                break
            passed = 0
            for at, successor in enumerate(successors):
                if successor[0] == rule:
                    passed = at + 1
            if passed == len(successors):
                break
            rule, node = successors[passed]
        return node
