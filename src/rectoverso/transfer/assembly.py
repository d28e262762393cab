# cython: auto_pickle=False, binding=False
"""Gives the distinct, well-formed results of a form, and builds only those that are looked at.

Equal forms have equal digests, and a digest follows from the matches alone. So two results are
built and compared only when their digests are equal.
"""

from collections.abc import Iterable, Sequence

import cython

from rectoverso.semantics import Form, Node
from rectoverso.transfer.combining import Combinations
from rectoverso.transfer.graph import Fact, Graph
from rectoverso.transfer.matching import Match
from rectoverso.transfer.rewriting import Rewriting

_REWRITINGS_KEPT = 64
_DIGEST_BITS = 0x1FFFFFFFFFFFFFFF
_DIGEST_FACTOR = 0x1E3779B97F4A7C15
_deferred = Form.deferred


@cython.no_gc
@cython.cclass
class _Recipe:
    """What a deferred form needs, to make its nodes."""

    def __init__(
        self, nodes: Sequence[Node], matches: list[Match], rewriting: Rewriting | None
    ) -> None:
        self._nodes, self._rewriting = nodes, rewriting
        self._matches = tuple(matches)  # Unlike a list, the collector looks at it only once.

    def __call__(self) -> list[Node]:
        rewriting, matches = self._rewriting, list(self._matches)
        if rewriting is None:
            rewriting = Rewriting(self._nodes, _rules_among(matches))
        return rewriting.nodes(matches)


@cython.no_gc
@cython.cclass
class Assembler:
    """Turns combinations into forms, in a limited number of attempts."""

    def __init__(self, graph: Graph, combinations: Combinations, attempts: int) -> None:
        self.truncated = False
        """Whether the last call left combinations untried."""
        self._graph, self._combinations, self._attempts = graph, combinations, attempts
        self._rewritings: dict[tuple[Match, ...], Rewriting] = {}
        self._by_digest: dict[int, Form] = {}
        self._compared: set[Form] = set()
        self._waiting = self._combinations.next()
        self._digest_source()

    def take(self, limit: int) -> list[tuple[Form, int, list[Match]]]:
        """Give the next forms, each with its cost and its matches."""
        found: list[tuple[Form, int, list[Match]]] = []
        while self._waiting is not None and self._attempts and len(found) < limit:
            self._attempts -= 1
            cost, matches = self._waiting
            form = self._new_form(matches)
            if form is not None:
                found.append((form, cost, matches))
            self._waiting = self._combinations.next()
        self.truncated = self._waiting is not None
        return found

    def _new_form(self, matches: list[Match]) -> Form | None:
        rewriting = None
        for match in matches:
            if match.reshapes:  # Only such a match can leave a node out of reach.
                rewriting = self._rewriting(_rules_among(matches))
                break
        if rewriting is None:
            digest = self._digest_in_place(matches)
        elif rewriting.drafts:
            digest = _digest_reshaped(rewriting, matches)
        else:
            return None
        form = _deferred(_Recipe(self._graph.nodes, matches, rewriting))
        first = self._by_digest.setdefault(digest, form)
        if first is not form:
            self._compared.add(first)
            if form in self._compared:
                return None
            self._compared.add(form)
        return form

    def _rewriting(self, rules: list[Match]) -> Rewriting:
        """Results that differ only in their words share this."""
        key = tuple(rules)
        rewriting = self._rewritings.get(key)
        if rewriting is None:
            if len(self._rewritings) == _REWRITINGS_KEPT:
                self._rewritings.clear()
            rewriting = self._rewritings[key] = Rewriting(self._graph.nodes, rules)
            for draft in rewriting.drafts:
                for name, value in _each_once(draft.attributes):
                    draft.digest += _scrambled(hash(name)) ^ _scrambled(_scrambled(hash(value)))
                for role, _ in _each_once(draft.edges):
                    draft.digest += _scrambled(hash(role))
        return rewriting

    def _digest_source(self) -> None:
        for vertex in self._graph.vertices:
            vertex.digest = _digest_of(vertex.concept)
            for fact in vertex.stated:
                vertex.digest += _digest_of(fact)

    def _digest_in_place(self, matches: list[Match]) -> int:
        """Take from each node the facts that are covered, and add those that it then lacks."""
        vertices = self._graph.vertices
        covered, produced = self._graph.new_mark(), self._graph.new_mark()
        for vertex in vertices:
            vertex.tally = vertex.digest
        for match in matches:
            for fact in match.covers:
                if fact.is_stated:
                    fact.mark = covered
                    vertex = vertices[fact.node]
                    vertex.tally -= _digest_of(fact)
        for match in matches:
            for fact in match.produces:
                if fact.mark == covered or not (fact.is_stated or fact.mark == produced):
                    fact.mark = produced
                    vertex = vertices[fact.node]
                    vertex.tally += _digest_of(fact)
        digest = 0
        for vertex in vertices:
            digest += _scrambled(vertex.tally)
        return digest & _DIGEST_BITS


def _digest_reshaped(rewriting: Rewriting, matches: list[Match]) -> int:
    words = rewriting.words(matches)
    digest = 0
    for draft in rewriting.drafts:
        concept = hash(rewriting.concept(draft, words))
        digest += _scrambled(draft.digest + concept)
    return digest & _DIGEST_BITS


def _digest_of(fact: Fact) -> int:
    """Hash a fact without the numbers of its nodes."""
    if fact.label is None:
        return hash(fact.end)
    if fact.is_edge:
        return _scrambled(hash(fact.label))
    return _scrambled(hash(fact.label)) ^ _scrambled(_scrambled(hash(fact.end)))


def _scrambled(bits: int) -> int:
    bits = (bits * _DIGEST_FACTOR) & _DIGEST_BITS
    return bits ^ (bits >> 29)


def _each_once(pairs: tuple[tuple[str, object], ...]) -> Iterable[tuple[str, object]]:
    return pairs if len(pairs) < 2 else set(pairs)


def _rules_among(matches: list[Match]) -> list[Match]:
    """List the rules in file order."""
    rules: list[Match] = []
    for match in matches:
        if match.entry is not None and match.entry.is_rule:
            place = len(rules)
            while place and _order(rules[place - 1]) > match.entry.order:
                place -= 1
            rules.insert(place, match)
    return rules


def _order(match: Match) -> int:
    return 0 if match.entry is None else match.entry.order
