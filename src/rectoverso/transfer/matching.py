# cython: auto_pickle=False, binding=False
"""Finds every place in a form where an entry applies."""

from collections.abc import Sequence
from operator import attrgetter
from typing import TYPE_CHECKING

import cython

from rectoverso.semantics import Node, is_name, is_number
from rectoverso.transfer.candidates import Candidate, Shelf
from rectoverso.transfer.entries import CONCEPT, OF_THE_UTTERANCE, USER_LAYER, Key, Template
from rectoverso.transfer.graph import Binding, Fact, Facts, Graph, Vertex
from rectoverso.transfer.outranking import outrank, put_general_entries_last

if TYPE_CHECKING:
    from rectoverso.transfer.image import Index

BY_COST = attrgetter("cost")

_NEW_TOP = "new top"


@cython.no_gc
@cython.cclass
class Match:
    """One way of translating some facts."""

    def __init__(self, entry: Candidate | None, covers: Facts, produces: Facts) -> None:
        self.entry = entry
        """None for a plain copy."""
        self.covers = covers
        self.produces = produces
        self.hints: tuple[tuple[int, str, str], ...] = ()
        self.new_top: Fact | None = None
        """Leads from a node to the one that takes over the edges into it."""
        self.deleted: tuple[int, ...] = ()
        self.reshapes = False
        """Whether it changes which nodes there are, or parts two that were linked."""
        self.insists_on: Facts = ()
        """Of a required rule: the facts that it forbids to copy."""
        self.reset()

    def reset(self) -> None:
        """Go back to what the entry says."""
        self.cost = 0 if self.entry is None else self.entry.cost
        self.learned = 0
        """The part of the cost that was learned."""
        self.evidence: tuple[tuple[str, float], ...] = ()
        self.is_firm = False
        """Whether a condition, formality or an edit asks for it. Learning must not undo that."""


@cython.no_gc
@cython.cclass
class Matches:
    """All the matches of a lexicon in one form."""

    def __init__(self, nodes: Sequence[Node], index: "Index", formality: str | None) -> None:
        """With no formality, the entries of both apply."""
        self.graph = Graph(nodes)
        self.words: list[list[Match]] = [[] for _ in nodes]
        """For each node, the translations of its concept alone, cheapest first."""
        self.rules: list[Match] = []
        self.has_pack = False
        self.user_layers: set[int] = set()
        self._formality = formality
        self._next_node = len(nodes)
        self._insertions: list[Fact] = []
        self._look_up(index)
        self._wordless = [number for number, words in enumerate(self.words) if not words]
        self._settle()

    def add_last_resorts(self, spare: "Index") -> None:
        """Match a second index as well, and forget what was learned."""
        for match in self.rules:
            match.reset()
        for number in self._wordless:
            self.words[number].clear()
        for words in self.words:
            for match in words:
                match.reset()
            words.sort(key=attrgetter("entry.rank"))
        self._look_up(spare)
        for words in self.words:
            words.sort(key=BY_COST)
        self._settle()

    def untranslated(self) -> list[str]:
        """List the concepts that no match covers, each once."""
        concepts: list[str] = []
        for number, words in enumerate(self.words):
            if not words:
                vertex = self.graph.vertices[number]
                for match in self.rules:
                    if vertex.concept in match.covers:
                        break
                else:
                    concepts.append(vertex.concept.end)
        return list(dict.fromkeys(concepts)) if concepts else concepts

    def _settle(self) -> None:
        """Do what depends on all the matches together."""
        for match in self.rules:
            for fact in match.insists_on:
                fact.is_copyable = False
            if match.deleted:  # Nothing can be added to a node that goes.
                for fact in self._insertions:
                    if fact.node in match.deleted and fact not in match.covers:
                        match.covers += (fact,)
        if self.has_pack:
            put_general_entries_last(self)
        if self.user_layers:
            outrank(self)
        for number in self._wordless:
            vertex = self.graph.vertices[number]
            fact = vertex.concept
            if fact.is_copyable and (is_name(fact.end) or is_number(fact.end)):
                self.words[number].insert(0, Match(None, (fact,), (fact,)))

    def _look_up(self, index: "Index") -> None:
        shelves = index.shelves
        for vertex in self.graph.vertices:
            self._try(vertex.concept.end, vertex, shelves, index)
            for fact in vertex.stated:
                if not fact.is_edge:
                    self._try((fact.label or "", fact.end), vertex, shelves, index)
            for fact in vertex.stated:
                for first in vertex.stated:
                    if first is fact:
                        self._try((fact.label or "",), vertex, shelves, index)
                    if first.label == fact.label:
                        break
            self._try((), vertex, shelves, index)

    def _try(self, key: Key, vertex: Vertex, shelves: dict[Key, Shelf], index: "Index") -> None:
        shelf = shelves.get(key)
        if shelf is None:
            shelf = index.shelf(key)
        graph, node = self.graph, vertex.concept.node
        alone: Facts = ()  # A word's translations share it.
        for entry in shelf.suited_to(graph.concepts):
            if entry.clues_here & ~vertex.clues or entry.clues_anywhere & ~graph.clues:
                continue
            if entry.formality and self._formality and entry.formality != self._formality:
                continue
            entry.unpack()
            if entry.is_rule:
                for binding in graph.solve(node, entry.steps, entry.conditions, entry.exceptions):
                    self._add_rule(entry, binding)
            elif not (entry.conditions or entry.exceptions) or graph.solve(
                node, (), entry.conditions, entry.exceptions
            ):
                produces = (graph.fact(node, CONCEPT, entry.target),)
                alone = alone or (vertex.concept,)
                self._keep(Match(entry, alone, produces), self.words[node])

    def _keep(self, match: Match, matches: list[Match]) -> None:
        matches.append(match)
        layer = 0 if match.entry is None else match.entry.layer
        if layer >= USER_LAYER:
            self.user_layers.add(layer)
        elif layer:
            self.has_pack = True

    def _add_rule(self, entry: Candidate, binding: Binding) -> None:
        covers: list[Fact] = []
        for template in entry.covers:
            if template[1] is CONCEPT:
                vertex = self.graph.vertices[binding[template[0]]]
                fact = vertex.concept
            else:
                fact = self._fact(template, binding)
            if fact in covers:
                return
            covers.append(fact)
        deleted = []
        for slot in entry.deleted:
            if not isinstance(binding[slot], str):
                if not self._can_delete(binding[slot], entry, binding, covers):
                    return
                deleted.append(binding[slot])
        for _ in range(entry.created):
            binding.append(self._next_node)
            self._next_node += 1
        old_top, top = binding[entry.source_top], binding[entry.target_top]
        # A bare variable may have bound a value where the other side needs a node.
        if isinstance(top, str):
            return
        for template in entry.produces + entry.hints:
            if isinstance(binding[template[0]], str):
                return
        if not covers:
            # A rule that only adds covers a fact of its own, so that it applies once or not at all.
            covers.append(self.graph.fact(old_top, f"rule {entry.order}", ""))
            self._insertions += covers
        produces = [self._fact(each, binding) for each in entry.produces]
        match = Match(entry, tuple(covers), tuple(produces))
        match.deleted = tuple(deleted)
        if entry.hints:
            match.hints = tuple([(binding[slot], name, value) for slot, name, value in entry.hints])
        if top != old_top:
            match.new_top = self.graph.fact(old_top, _NEW_TOP, top)
        match.reshapes = bool(deleted or entry.created) or top != old_top or _parts_nodes(match)
        if entry.required:
            changed = [fact for fact in covers if fact not in match.produces]
            match.insists_on = tuple(changed or covers)
        self._keep(match, self.rules)

    def _fact(self, template: Template, binding: Binding) -> Fact:
        slot, label, end = template
        return self.graph.fact(binding[slot], label, end if isinstance(end, str) else binding[end])

    def _can_delete(
        self, node: int, entry: Candidate, binding: Binding, covers: list[Fact]
    ) -> bool:
        for slot in entry.kept:
            if binding[slot] == node:
                return False
        vertex = self.graph.vertices[node]
        is_top = node == binding[entry.source_top]
        if vertex.concept not in covers or (node == 0 and not is_top):
            return False
        for fact in vertex.stated:
            if fact not in covers and not (is_top and fact.label in OF_THE_UTTERANCE):
                return False
        if not is_top:  # The edges into a top go to the new one.
            for fact in self.graph.edges_into(node):
                if fact not in covers:
                    return False
        return True


def _parts_nodes(match: Match) -> bool:
    for old in match.covers:
        if old.is_edge:
            for made in match.produces:
                if made.node == old.node and made.end == old.end:
                    break
            else:
                return True
    return False
