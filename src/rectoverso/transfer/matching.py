"""Finds every place in a form where an entry applies."""

from collections.abc import Sequence
from typing import NamedTuple

from rectoverso.semantics import Node, is_name, is_number
from rectoverso.transfer.clues import clues_in
from rectoverso.transfer.entries import (
    CONCEPT,
    COST_UNIT,
    OF_THE_UTTERANCE,
    USER_LAYER,
    Entry,
    Fact,
    Key,
    Rewrite,
)
from rectoverso.transfer.graph import Binding, Graph
from rectoverso.transfer.image import Index
from rectoverso.transfer.outranking import outrank

_MAX_BINDINGS = 256
"""How many ways of matching one rule at one node are tried."""


class Match(NamedTuple):
    """One way of translating some facts."""

    cost: int
    entry: Entry | None
    """None for a plain copy."""
    covers: tuple[Fact, ...]
    produces: tuple[Fact, ...]
    hints: tuple[tuple[int, str, str], ...] = ()
    new_top: tuple[int, int] | None = None
    """A node, and the one that takes over the edges into it."""
    deleted: tuple[int, ...] = ()
    learned: int = 0
    """The part of the cost that was learned."""
    evidence: tuple[tuple[str, float], ...] = ()
    is_firm: bool = False
    """Whether a condition, formality or an edit asks for it, so that learning must not undo it."""


def copy_of(fact: Fact) -> Match:
    """Make the match that keeps a fact as it is."""
    return Match(0, None, (fact,), (fact,))


class Matches:
    """All the matches of a lexicon in one form."""

    def __init__(
        self,
        nodes: Sequence[Node],
        index: Index,
        formalities: Sequence[str],
        spare: Index | None = None,
    ) -> None:
        self.graph = Graph(nodes)
        self.words: list[list[Match]] = [[] for _ in nodes]
        """For each node, the translations of its concept alone, cheapest first."""
        self.rules: list[Match] = []
        self.uncopied: set[Fact] = set()
        """The facts that a required rule forbids to copy."""
        self.truncated = False
        self._formalities = ("", *formalities)
        self._next_node = len(nodes)
        self._has_pack = False
        self.user_layers: set[int] = set()
        self._insertions: list[Fact] = []
        self._look_up(index)
        needs_copy = [not words for words in self.words]
        if spare is not None:
            self._look_up(spare)
        if self._insertions:
            self._rule_out_insertions_on_deleted_nodes()
        if self._has_pack:
            self._put_general_entries_last()
        if self.user_layers:
            outrank(self, _stakes)
        for number, words in enumerate(self.words):
            if needs_copy[number]:
                concept = nodes[number].concept
                fact = (number, CONCEPT, concept)
                if (is_name(concept) or is_number(concept)) and fact not in self.uncopied:
                    words.insert(0, copy_of(fact))

    def untranslated(self) -> list[str]:
        """List the concepts that no match covers, each once."""
        if all(self.words):
            return []
        covered = {fact for match in self.rules for fact in match.covers}
        concepts = [
            node.concept
            for number, node in enumerate(self.graph.nodes)
            if not self.words[number] and (number, CONCEPT, node.concept) not in covered
        ]
        return list(dict.fromkeys(concepts))

    def _look_up(self, index: Index) -> None:
        clues = clues_in(self.graph.nodes)
        by_key: dict[Key, Sequence[Entry]] = {}
        for number, node in enumerate(self.graph.nodes):
            keys: list[Key] = [node.concept, *node.attributes]
            keys += [(label,) for label, _ in self.graph.pairs[number]]
            for key in dict.fromkeys([*keys, ()]):
                if key not in by_key:
                    by_key[key] = index.candidates(key, clues)
                if by_key[key]:
                    self._try(by_key[key], number)

    def _try(self, entries: Sequence[Entry], node: int) -> None:
        covers = ((node, CONCEPT, self.graph.nodes[node].concept),)
        for entry in entries:
            if entry.formality not in self._formalities:
                continue
            if entry.layer >= USER_LAYER:
                self.user_layers.add(entry.layer)
            elif entry.layer:
                self._has_pack = True
            if entry.rewrite is not None:
                for count, binding in enumerate(self.graph.solve(entry.rewrite.steps, (node,))):
                    if count == _MAX_BINDINGS:
                        self.truncated = True
                        break
                    if not (entry.conditions or entry.exceptions) or self._allows(entry, binding):
                        self._add_rule(entry, entry.rewrite, binding)
            elif not (entry.conditions or entry.exceptions) or self._allows(entry, (node,)):
                produces = ((node, CONCEPT, entry.target),)
                self.words[node].append(Match(entry.cost, entry, covers, produces))

    def _allows(self, entry: Entry, binding: Binding) -> bool:
        context = self.graph.context()
        for extended in context.solve(entry.conditions, binding):
            if not any(next(context.solve(steps, extended), None) for steps in entry.exceptions):
                return True
        return False

    def _add_rule(self, entry: Entry, rewrite: Rewrite, binding: Binding) -> None:
        covers: list[Fact] = []
        for slot, label, end in rewrite.covers:
            if label is CONCEPT:
                end = self.graph.nodes[binding[slot]].concept
            covers.append((binding[slot], label, binding[end] if isinstance(end, int) else end))
        if len(set(covers)) < len(covers):
            return
        deleted: tuple[int, ...] = ()
        if rewrite.deleted:
            deleted = tuple(binding[s] for s in rewrite.deleted if isinstance(binding[s], int))
            if not all(self._can_delete(node, rewrite, binding, covers) for node in deleted):
                return
        if rewrite.created:
            binding += tuple(range(self._next_node, self._next_node + rewrite.created))
            self._next_node += rewrite.created
        produces = tuple(
            [
                (binding[slot], label, binding[end] if isinstance(end, int) else end)
                for slot, label, end in rewrite.produces
            ]
        )
        hints = tuple([(binding[slot], name, value) for slot, name, value in rewrite.hints])
        old_top, top = binding[rewrite.source_top], binding[rewrite.target_top]
        # A bare variable may have bound a value where the other side needs a node.
        if str in [type(top), *[type(fact[0]) for fact in produces + hints]]:
            return
        if not covers:
            # A rule that only adds covers a fact of its own, so that it applies once or not at all.
            covers.append((old_top, f"rule {entry.order}", ""))
            self._insertions += covers
        if rewrite.required:
            self.uncopied.update(set(covers).difference(produces) or covers)
        new_top = None if top == old_top else (old_top, top)
        self.rules.append(
            Match(entry.cost, entry, tuple(covers), produces, hints, new_top, deleted)
        )

    def _can_delete(
        self, node: int, rewrite: Rewrite, binding: Binding, covers: list[Fact]
    ) -> bool:
        if any(binding[slot] == node for slot in rewrite.kept):
            return False
        left = [fact for fact in self.graph.facts_of(node) if fact not in covers]
        if node == binding[rewrite.source_top]:  # The edges into it go to the new top.
            return all(label in OF_THE_UTTERANCE for _, label, _ in left)
        return node != 0 and not left and set(covers).issuperset(self.graph.facts_into(node))

    def _rule_out_insertions_on_deleted_nodes(self) -> None:
        for place, match in enumerate(self.rules):
            if lost := [fact for fact in self._insertions if fact[0] in match.deleted]:
                self.rules[place] = match._replace(covers=(*match.covers, *lost))

    def _put_general_entries_last(self) -> None:
        """Raise the costs of general entries until each is 1 above its rivals in the pack."""
        dearest: dict[object, int] = {}
        cheapest: dict[object, int] = {}
        for matches in (*self.words, self.rules):
            for match in matches:
                costs, pick = (dearest, max) if is_in_pack(match) else (cheapest, min)
                for stake in _stakes(match):
                    costs[stake] = pick(costs.get(stake, match.cost), match.cost)
        gaps = {s: dearest[s] + COST_UNIT - cheapest[s] for s in dearest if s in cheapest}
        for matches in (*self.words, self.rules) if gaps else ():
            for place, match in enumerate(matches):
                gap = max(gaps.get(stake, 0) for stake in _stakes(match))
                if gap > 0 and not is_in_pack(match):
                    matches[place] = match._replace(cost=match.cost + gap)
            matches.sort(key=lambda match: match.cost)


def is_in_pack(match: Match) -> bool:
    """Say whether a match is of a domain pack's entry."""
    return match.entry is not None and 0 < match.entry.layer < USER_LAYER


def _stakes(match: Match) -> Sequence[object]:
    """Give what makes two matches rivals: a concept, or failing that the very same facts."""
    return [fact for fact in match.covers if fact[1] is CONCEPT] or [frozenset(match.covers)]
