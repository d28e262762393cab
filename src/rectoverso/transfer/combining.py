# cython: auto_pickle=False, binding=False
"""Splits a form's choices into independent groups, and merges their ranked covers lazily."""

from heapq import heappop, heappush
from typing import Any

import cython

from rectoverso import cancellation
from rectoverso.transfer.graph import Fact, Graph
from rectoverso.transfer.lattice import Cover, Lattice
from rectoverso.transfer.matching import BY_COST, Match, Matches

_SMALL_GROUP = 12
"""Up to this many facts, their order cannot make a lattice large."""
_CHECKED_EVERY = 16


@cython.no_gc
@cython.cclass
class _Group:
    """The ways of covering some facts: by a lattice, or by any one of some matches."""

    def __init__(self, rivals: list[Match], lattice: Lattice | None) -> None:
        self.covers: list[Cover] = []
        """Those found so far, cheapest first."""
        self.cost = 0
        """How much more the second costs than the first."""
        self.rank = 0
        """That of its cover in the combination at hand."""
        self._rivals = rivals
        self._taken = 0
        self._lattice = lattice

    def has(self, rank: int) -> bool:
        """Find the cover of a rank, if there is one. Ranks are first asked for in order."""
        if rank == len(self.covers):
            cover = self._next_rival() if self._lattice is None else self._lattice.next_cover()
            if cover is None:
                return False
            self.covers.append(cover)
        return True

    def _next_rival(self) -> Cover | None:
        while self._taken < len(self._rivals):
            match = self._rivals[self._taken]
            self._taken += 1
            for earlier in range(self._taken - 1):
                if _produce_alike(match, self._rivals[earlier]):
                    break
            else:
                return match.cost, [match]
        return None


@cython.no_gc
@cython.cclass
class Combinations:
    """Gives each choice of one cover from every group, cheapest first."""

    def __init__(self, matches: Matches) -> None:
        self.truncated = False
        self.uncovered: list[Fact] = []
        """The facts of the groups that have no cover at all."""
        self._cost = self._pushed = self._popped = 0
        self._settled: list[Match] = []
        """The matches that have no rival."""
        self._open: list[_Group] = []
        self._divide(matches)
        # A cost, a tie-breaker, then a group that does not take its best cover, the rank that it
        # takes, and in the same shape the previous such group.
        self._heap: list[tuple[int, int, int, int, Any]] = [(self._cost, 0, -1, 0, None)]
        self._last: tuple[int, int, int, int, Any] | None = None

    def next(self) -> Cover | None:
        """Give the next, if there is one."""
        if self._last is not None:
            self._branch(self._last)
        if not self._heap:
            self._last = None
            return None
        self._popped += 1
        if self._popped % _CHECKED_EVERY == 0:
            cancellation.current().check()
        self._last = heappop(self._heap)
        return self._last[0], self._used(self._last)

    def _used(self, choice: Any) -> list[Match]:
        while choice[3]:
            group = self._open[choice[2]]
            group.rank = choice[3]
            choice = choice[4]
        used = list(self._settled)
        for group in self._open:
            cover = group.covers[group.rank]
            used.extend(cover[1])
            group.rank = 0
        return used

    def _branch(self, choice: tuple[int, int, int, int, Any]) -> None:
        """Groups are in such an order that each choice has one parent, and up to three children."""
        cost, _, number, rank, before = choice
        saved = 0
        if rank:
            group = self._open[number]
            saved = group.cost
            if group.has(rank + 1):
                extra = group.covers[rank + 1][0] - group.covers[rank][0]
                self._push(cost + extra, number, rank + 1, before)
        if number + 1 < len(self._open):
            group = self._open[number + 1]
            if rank == 1:
                self._push(cost + group.cost - saved, number + 1, 1, before)
            self._push(cost + group.cost, number + 1, 1, choice)

    def _push(self, cost: int, number: int, rank: int, before: Any) -> None:
        self._pushed += 1
        heappush(self._heap, (cost, self._pushed, number, rank, before))

    def _divide(self, matches: Matches) -> None:
        words = list(matches.words)  # A node's leave this list when they join a group of rules.
        groups = []
        for rules, facts in _entangled(matches.graph, matches.rules):
            groups.append(self._group(matches.graph, rules, facts, words))
        for rivals in words:
            if len(rivals) == 1:
                match = rivals[0]
                self._cost += match.cost
                self._settled.append(match)
            elif rivals:
                groups.append(_Group(rivals, None))
        for group in groups:
            if not group.has(0):
                continue
            cost, best = group.covers[0]
            self._cost += cost
            if group.has(1):
                group.cost = group.covers[1][0] - cost
                self._open.append(group)
            else:
                self._settled += best
        self._open.sort(key=BY_COST)

    def _group(
        self, graph: Graph, options: list[Match], at_stake: list[Fact], words: list[list[Match]]
    ) -> _Group:
        if len(options) > 1:
            options.sort(key=_precedence)
        match = options[0]
        facts, mark = [], graph.new_mark()
        for fact in [*match.covers, *at_stake]:
            if fact.mark != mark:
                fact.mark = mark
                facts.append(fact)
        if len(facts) > _SMALL_GROUP:
            facts = _in_walking_order(graph, facts)
        for fact in facts:
            if fact.label is None:
                options += words[fact.node]
                words[fact.node] = []
            elif fact.is_copyable:
                # Not to add anything produces nothing, just like a rule that only writes a hint.
                options.append(Match(None, (fact,), (fact,) if fact.is_stated else ()))
        for match in options:
            if len(match.covers) < len(facts):
                lattice = Lattice(graph, facts, options)
                self.truncated |= lattice.truncated
                group = _Group([], lattice)
                if not group.has(0):
                    self.uncovered += facts
                return group
        options.sort(key=BY_COST)
        return _Group(options, None)


def _produce_alike(one: Match, other: Match) -> bool:
    if one.new_top is not other.new_top or len(one.produces) != len(other.produces):
        return False
    for fact in one.produces:  # noqa: SIM110 (a generator is slow when compiled)
        if fact not in other.produces:
            return False
    return True


def _precedence(match: Match) -> tuple[int, bool, int]:
    entry = match.entry
    assert entry is not None
    return -len(match.covers), not entry.has_conditions, entry.order


def _in_walking_order(graph: Graph, facts: list[Fact]) -> list[Fact]:
    """Sort facts as in a walk that takes each edge just before the node it leads to."""
    ranks: dict[Fact, int] = {}
    vertex = graph.vertices[0]
    stack = [vertex.concept]
    while stack:
        fact = stack.pop()
        if fact not in ranks:
            ranks[fact] = len(ranks)
            if fact.label is None:
                vertex = graph.vertices[fact.node]
                stack += vertex.stated[::-1]
            elif fact.is_edge:
                vertex = graph.vertices[fact.end]
                stack.append(vertex.concept)
    for fact in facts:
        vertex = graph.vertices[fact.node]
        ranks.setdefault(fact, ranks[vertex.concept])
    return sorted(facts, key=ranks.__getitem__)


def _entangled(graph: Graph, rules: list[Match]) -> list[tuple[list[Match], list[Fact]]]:
    """Gather the rules that cover the same fact or fill the same place, with the facts at stake."""
    mark = graph.new_mark()
    leaders: list[int] = []
    facts_of = []
    for number, match in enumerate(rules):
        leaders.append(number)
        facts = list(match.covers)
        for fact in match.produces:
            if fact.node < len(graph.vertices) and fact.fills_place():
                stated = graph.fillers(fact, True)
                facts += stated
                if not stated:  # The first fact that was made for the place stands for it.
                    _claim(graph.fillers(fact, False)[0], mark, number, leaders)
        for fact in facts:
            _claim(fact, mark, number, leaders)
        facts_of.append(facts)
    groups: dict[int, tuple[list[Match], list[Fact]]] = {}
    for number, match in enumerate(rules):
        leader = _leader(number, leaders)
        if leader == number:
            groups[number] = ([match], facts_of[number])
        else:
            members, facts = groups[leader]
            members.append(match)
            facts += facts_of[number]
    return list(groups.values())


def _claim(fact: Fact, mark: int, number: int, leaders: list[int]) -> None:
    """Unite a rule's group with that of the rule which last claimed a fact."""
    if fact.mark == mark:
        one, other = _leader(fact.note, leaders), _leader(number, leaders)
        leaders[max(one, other)] = min(one, other)
    fact.mark, fact.note = mark, number


def _leader(number: int, leaders: list[int]) -> int:
    while (above := leaders[number]) != number:
        leaders[number] = leaders[above]
        number = above
    return number
