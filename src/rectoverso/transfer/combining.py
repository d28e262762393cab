"""A lazy merge of the ranked covers of a form's groups."""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import TypeAlias

from rectoverso import cancellation
from rectoverso.transfer.groups import Group, Groups
from rectoverso.transfer.lattice import Cover
from rectoverso.transfer.matching import Match

_Departures: TypeAlias = tuple[tuple[int, int], ...]
"""The groups that do not take their best cover, each with the rank that it takes."""


def combinations(groups: Groups) -> Iterator[Cover]:
    """Give each choice of one cover from every group, cheapest first."""
    base_cost = sum([match.cost for match in groups.settled])
    fixed = list(groups.settled)
    choices: list[tuple[int, Group, list[Match]]] = []
    for group in groups.open:
        best, second = group.cover(0), group.cover(1)
        assert best is not None
        base_cost += best[0]
        if second is None:
            fixed += best[1]
        else:
            choices.append((second[0] - best[0], group, best[1]))
    # In this order every combination has one cheaper parent, and at most three children.
    choices.sort(key=lambda choice: choice[0])
    ticket = count()
    heap: list[tuple[int, int, _Departures]] = [(base_cost, next(ticket), ())]
    flag = cancellation.current()
    while heap:
        flag.check()
        cost, _, departures = heappop(heap)
        covers = [best for _, _, best in choices]
        last, rank, current = -1, 0, None
        for last, rank in departures:
            current = choices[last][1].cover(rank)
            assert current is not None
            covers[last] = current[1]
        yield cost, fixed + [match for cover in covers for match in cover]
        children = []
        if current and (dearer := choices[last][1].cover(rank + 1)):
            children.append((dearer[0] - current[0], (*departures[:-1], (last, rank + 1))))
        if last + 1 < len(choices):
            extra = choices[last + 1][0]
            if rank == 1:
                children.append((extra - choices[last][0], (*departures[:-1], (last + 1, 1))))
            children.append((extra, (*departures, (last + 1, 1))))
        for extra, child in children:
            heappush(heap, (cost + extra, next(ticket), child))
