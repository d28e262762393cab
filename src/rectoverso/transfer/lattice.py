# cython: auto_pickle=False, binding=False
"""Ranks the exact covers of some facts: dynamic programming, then A* with the exact remainder.

Facts are covered in a fixed order, and partial covers that leave the same work share a state.
Sets of facts are the bits of integers.
"""

from heapq import heappop, heappush
from operator import itemgetter
from typing import Any, TypeAlias

import cython

from rectoverso import cancellation
from rectoverso.transfer.graph import Fact, Graph
from rectoverso.transfer.matching import BY_COST, Match

Cover: TypeAlias = tuple[int, list[Match]]
"""Matches that cover each fact once, after their total cost. Copies are left out."""

_Option: TypeAlias = tuple[Match, int, int, int]
"""A match, what it covers, what it produces, and what others produce that cannot stand by that."""

_BEAM = 128
"""How many states go on from each fact."""
_BY_REMAINDER = itemgetter(0)
_ONE = 1


@cython.no_gc
@cython.cclass
class _State:
    def __init__(self, cost: int, covered: int, produced: int) -> None:
        self.cost = cost
        """The cheapest way here."""
        self.covered = covered
        self.produced = produced
        """As far as later options may object to it."""
        self.arcs: list[tuple[int, Match, int, _State]] = []
        """The ways on: the cheapest cost of finishing so, a match, what it produces, its end."""


@cython.no_gc
@cython.cclass
class Lattice:
    """The covers of some facts by some matches. Among equal costs, earlier matches win."""

    def __init__(self, graph: Graph, facts: list[Fact], matches: list[Match]) -> None:
        self.truncated = False
        self._start = _State(0, 0, 0)
        self._end = _State(0, (_ONE << len(facts)) - 1, 0)
        self._work_back(self._expand(_options_by_first_fact(graph, facts, matches)))
        # A total, a tie-breaker, a state, the arc to take, what is produced, and a linked list.
        self._heap: list[tuple[int, int, _State, int, int, Any]] = []
        self._pushed = 0
        self._seen: set[tuple[_State, int]] = set()
        if self._start.arcs:
            self._heap.append((self._start.arcs[0][0], 0, self._start, 0, 0, None))

    def next_cover(self) -> Cover | None:
        """Give the cheapest cover that produces other facts than those given so far."""
        while self._heap:
            total, _, state, rank, produced, path = heappop(self._heap)
            while state is not self._end:
                remainder, match, produces, after = state.arcs[rank]
                if rank + 1 < len(state.arcs):
                    self._pushed += 1
                    dearer = total - remainder + state.arcs[rank + 1][0]
                    heappush(self._heap, (dearer, self._pushed, state, rank + 1, produced, path))
                state, rank, produced = after, 0, produced | produces
                if match.entry is not None:
                    path = (match, path)
                if len(state.arcs) != 1:
                    visit = (state, produced)
                    if visit in self._seen:
                        break
                    self._seen.add(visit)
            else:
                matches = []
                while path:
                    match, path = path
                    matches.append(match)
                matches.reverse()
                return total, matches
        return None

    def _expand(self, options: list[list[_Option]]) -> list[_State]:
        """Make the states, and list them so that arcs lead forward."""
        size = len(options)
        contested = [0] * (size + 1)  # What the options from each fact onward can exclude.
        for first in range(size - 1, -1, -1):
            contested[first] = contested[first + 1]
            for option in options[first]:
                contested[first] |= option[3]
        levels: list[list[_State]] = [[] for _ in contested]
        levels[0].append(self._start)
        known = {(self._end.covered, 0): self._end}
        states: list[_State] = []
        for first in range(size):
            level = levels[first]
            if len(level) > _BEAM:
                cancellation.current().check()
                self.truncated = True
                level = sorted(level, key=BY_COST)[:_BEAM]
            states += level
            for state in level:
                for match, covers, produces, excludes in options[first]:
                    if covers & state.covered or excludes & state.produced:
                        continue
                    now = state.covered | covers
                    following = (now ^ (now + 1)).bit_length() - 1
                    key = (now, (state.produced | produces) & contested[following])
                    cost = state.cost + match.cost
                    after = known.get(key)
                    if after is None:
                        after = known[key] = _State(cost, now, key[1])
                        levels[following].append(after)
                    elif cost < after.cost:
                        after.cost = cost
                    state.arcs.append((match.cost, match, produces, after))
        return states

    def _work_back(self, states: list[_State]) -> None:
        """Add to each arc the cost of finishing after it, and drop those that lead nowhere."""
        for state in reversed(states):
            arcs = []
            for cost, match, produces, after in state.arcs:
                if after is self._end:
                    arcs.append((cost, match, produces, after))
                elif after.arcs:
                    arcs.append((cost + after.arcs[0][0], match, produces, after))
            if len(arcs) > 1:
                arcs.sort(key=_BY_REMAINDER)
            state.arcs = arcs


def _options_by_first_fact(
    graph: Graph, facts: list[Fact], matches: list[Match]
) -> list[list[_Option]]:
    """Give each fact a bit, in its note: first those to cover, then those that are new."""
    mark, count = graph.new_mark(), 0
    for fact in facts:
        fact.mark, fact.note = mark, count
        count += 1
    for match in matches:
        for fact in match.produces if match.new_top is None else (*match.produces, match.new_top):
            if fact.mark != mark:
                fact.mark, fact.note = mark, count
                count += 1
    options: list[list[_Option]] = [[] for _ in facts]
    for match in matches:
        first = len(facts)
        covers = excludes = 0
        produces = 0 if match.new_top is None else _ONE << match.new_top.note
        for fact in match.covers:
            covers |= _ONE << fact.note
            first = min(first, fact.note)
        for fact in match.produces:
            produces |= _ONE << fact.note
            if fact.node < len(graph.vertices):
                excludes |= _clashes(graph, fact, len(facts))
        options[first].append((match, covers, produces, excludes & ~produces))
    return options


def _clashes(graph: Graph, fact: Fact, given: int) -> int:
    """Two fillers of one place clash, unless the source form already had them both."""
    clashes = 0
    if fact.label is not None:
        rivals = graph.fillers(fact, False)
        is_contested = False
        for rival in rivals if len(rivals) > 1 else []:
            if rival.mark == fact.mark and (rival.note >= given or fact.note >= given):
                clashes |= _ONE << rival.note
                is_contested = is_contested or (rival.note >= given and rival.fills_place())
        if is_contested:
            return clashes
    return 0
