"""Ranks the exact covers of some facts: dynamic programming, then A* with the exact remainder.

Facts are covered in a fixed order, and partial covers that leave the same work share a state.
Sets of facts are the bits of integers.
"""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias

from rectoverso import cancellation
from rectoverso.transfer.entries import CONCEPT, Fact
from rectoverso.transfer.matching import Match

Cover: TypeAlias = tuple[int, list[Match]]
"""Matches that cover each fact once, after their total cost."""

_BEAM = 128
"""How many states go on from each fact."""


def place_of(fact: Fact) -> tuple[int, str] | None:
    """Give the place that a fact fills, if it holds one thing: an attribute or an argument."""
    node, label, end = fact
    if label is not CONCEPT and (isinstance(end, str) or label.removeprefix("ARG").isdigit()):
        return node, label
    return None


class _Option(NamedTuple):
    match: Match
    covers: int
    produces: int
    excludes: int
    """What other options produce that cannot stand beside what this one does."""


class _State:
    __slots__ = ("arcs", "cost")

    def __init__(self, cost: int) -> None:
        self.cost = cost
        """The cheapest way here."""
        self.arcs: list[tuple[int, _Option, _State]] = []
        """The ways on, each after the cheapest cost of finishing by it."""


class Lattice:
    """The covers of some facts by some matches. Among equal costs, earlier matches win."""

    def __init__(self, facts: Sequence[Fact], matches: Sequence[Match]) -> None:
        self.truncated = False
        self._start, self._end = _State(0), _State(0)
        for state in reversed(self._expand(_options_by_first_fact(facts, matches))):
            state.arcs = [
                (cost + (after.arcs[0][0] if after.arcs else 0), option, after)
                for cost, option, after in state.arcs
                if after.arcs or after is self._end
            ]
            state.arcs.sort(key=itemgetter(0))

    def covers(self) -> Iterator[Cover]:
        """Give the covers that produce different facts, cheapest first."""
        if not self._start.arcs:
            return
        # A total, a tie-breaker, a state, the arc to take, what is produced, and a linked list.
        heap: list[tuple[int, int, _State, int, int, Any]] = []
        heap.append((self._start.arcs[0][0], 0, self._start, 0, 0, None))
        pushed = 0
        seen: set[tuple[_State, int]] = set()
        while heap:
            total, _, state, rank, produced, path = heappop(heap)
            while state is not self._end:
                remainder, option, after = state.arcs[rank]
                if rank + 1 < len(state.arcs):
                    pushed += 1
                    dearer = total - remainder + state.arcs[rank + 1][0]
                    heappush(heap, (dearer, pushed, state, rank + 1, produced, path))
                state, rank, produced = after, 0, produced | option.produces
                if option.match.entry is not None:
                    path = (option.match, path)
                if len(state.arcs) != 1:
                    if (state, produced) in seen:
                        break
                    seen.add((state, produced))
            else:
                matches = []
                while path:
                    match, path = path
                    matches.append(match)
                yield total, matches[::-1]

    def _expand(self, options: list[list[_Option]]) -> list[_State]:
        """Make the states, and list them so that arcs lead forward."""
        size = len(options)
        contested = [0] * (size + 1)  # What the options from each fact onward can exclude.
        for first in reversed(range(size)):
            contested[first] = contested[first + 1]
            for option in options[first]:
                contested[first] |= option.excludes
        levels: list[dict[tuple[int, int], _State]] = [{} for _ in contested]
        levels[0][0, 0] = self._start
        levels[size][(1 << size) - 1, 0] = self._end
        states = []
        for first in range(size):
            level = levels[first]
            if len(level) > _BEAM:
                cancellation.current().check()
                self.truncated = True
                level = dict(sorted(level.items(), key=lambda item: item[1].cost)[:_BEAM])
            for (covered, produced), state in level.items():
                states.append(state)
                for option in options[first]:
                    if option.covers & covered or option.excludes & produced:
                        continue
                    now = covered | option.covers
                    following = (~now & (now + 1)).bit_length() - 1
                    key = (now, (produced | option.produces) & contested[following])
                    cost = state.cost + option.match.cost
                    after = levels[following].get(key)
                    if after is None:
                        after = levels[following][key] = _State(cost)
                    elif cost < after.cost:
                        after.cost = cost
                    state.arcs.append((option.match.cost, option, after))
        return states


def _options_by_first_fact(facts: Sequence[Fact], matches: Sequence[Match]) -> list[list[_Option]]:
    bits: dict[object, int] = {fact: 1 << place for place, fact in enumerate(facts)}
    given = (1 << len(facts)) - 1
    fresh: list[Fact] = []
    for match in matches:
        for fact in match.produces:
            if fact not in bits:
                bits[fact] = 1 << len(bits)
                fresh.append(fact)
    # Two fillers of one place clash, unless the source form already had them both.
    clashes: dict[Fact, int] = {}
    if contested := {place for fact in fresh if (place := place_of(fact))}:
        fillers: dict[object, list[Fact]] = {}
        for fact in (*facts, *fresh):
            if fact[:2] in contested:
                fillers.setdefault(fact[:2], []).append(fact)
        for rivals in fillers.values():
            together = sum([bits[fact] for fact in rivals])
            for fact in rivals:
                clashes[fact] = together & ~given if bits[fact] & given else together
    options: list[list[_Option]] = [[] for _ in facts]
    for match in matches:
        covers = produces = excludes = 0
        for fact in match.covers:
            covers |= bits[fact]
        for fact in match.produces:
            produces |= bits[fact]
            excludes |= clashes.get(fact, 0)
        if match.new_top:
            produces |= bits.setdefault(match.new_top, 1 << len(bits))
        first = (covers & -covers).bit_length() - 1
        options[first].append(_Option(match, covers, produces, excludes & ~produces))
    return options
