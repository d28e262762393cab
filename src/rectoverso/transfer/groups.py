"""Splits a form's matches into groups whose choices do not affect each other."""

from collections.abc import Iterator
from typing import TypeAlias

from rectoverso.transfer.entries import CONCEPT, Fact
from rectoverso.transfer.lattice import Cover, Lattice, place_of
from rectoverso.transfer.matching import Match, Matches, copy_of

_SMALL_GROUP = 12
"""Up to this many facts, their order cannot make a lattice large."""

_Stake: TypeAlias = Fact | tuple[int, str]


class Group:
    """The ways of covering some facts, found cheapest first as they are asked for."""

    def __init__(self, covers: Iterator[Cover], truncated: bool = False) -> None:
        self.truncated = truncated
        self._rest = covers
        self._found: list[Cover] = []

    def cover(self, rank: int) -> Cover | None:
        """Give the cover of a rank, if there is one. Ranks are first asked for in order."""
        if rank == len(self._found):
            if (cover := next(self._rest, None)) is None:
                return None
            self._found.append(cover)
        return self._found[rank]


class Groups:
    """The choices that a form leaves."""

    def __init__(self, matches: Matches) -> None:
        self.settled: list[Match] = []
        """The matches that have no rival."""
        self.open: list[Group] = []
        self.uncovered: list[Fact] = []
        """The facts of the groups that have no cover at all."""
        ruled: set[int] = set()
        for rules, facts in _entangled(matches):
            options = sorted(rules, key=_precedence)
            facts = list(dict.fromkeys([*options[0].covers, *facts]))
            if len(facts) > _SMALL_GROUP:
                facts.sort(key=lambda fact: _rank_in_walk(fact, matches))
            for fact in facts:
                if fact[1] is CONCEPT:
                    ruled.add(fact[0])
                    options += matches.words[fact[0]]
                elif fact not in matches.uncopied:
                    options.append(copy_of(fact))
            lattice = Lattice(facts, options)
            self.open.append(group := Group(lattice.covers(), lattice.truncated))
            if group.cover(0) is None:
                self.uncovered += facts
        for node, words in enumerate(matches.words):
            if node in ruled:
                continue
            if len(words) == 1:
                self.settled += words
            else:
                self.open.append(Group(_distinct(words)))


def _distinct(words: list[Match]) -> Iterator[Cover]:
    seen = set()
    for match in words:
        if match.produces not in seen:
            seen.add(match.produces)
            yield match.cost, [match]


def _precedence(match: Match) -> tuple[int, tuple[bool, int]]:
    assert match.entry is not None
    return -len(match.covers), match.entry.precedence()


def _rank_in_walk(fact: Fact, matches: Matches) -> int:
    ranks = matches.graph.depth_first
    node = fact[0]
    return ranks.get(fact, ranks[node, CONCEPT, matches.graph.nodes[node].concept])


def _entangled(matches: Matches) -> list[tuple[list[Match], list[Fact]]]:
    """Gather the rules that cover the same fact or fill the same place, with the facts at stake."""
    pairs = matches.graph.pairs
    facts_of: list[list[Fact]] = []
    stakes_of: list[list[_Stake]] = []
    contenders: dict[_Stake, list[int]] = {}
    for number, match in enumerate(matches.rules):
        facts = list(match.covers)
        places = []
        for fact in match.produces:
            if fact[0] < len(pairs) and (place := place_of(fact)):
                places.append(place)
                node, label = place
                facts += [(node, label, end) for other, end in pairs[node] if other == label]
        facts_of.append(facts)
        stakes_of.append([*facts, *places])
        for stake in stakes_of[-1]:
            contenders.setdefault(stake, []).append(number)
    groups = []
    taken: set[int] = set()
    for first in range(len(matches.rules)):
        if first in taken:
            continue
        taken.add(first)
        members = [first]
        for member in members:
            for stake in stakes_of[member]:
                for other in contenders.pop(stake, ()):
                    if other not in taken:
                        taken.add(other)
                        members.append(other)
        members.sort()
        rules = [matches.rules[member] for member in members]
        groups.append((rules, [fact for member in members for fact in facts_of[member]]))
    return groups
