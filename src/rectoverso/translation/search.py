"""Beam search through the three stages, for a batch of sentences at once.

A candidate is a reading with one of its transfers. Candidates go to the generator cheapest
first, in waves, until no remaining one could displace the translations already found.
"""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import inf
from typing import NamedTuple

from rectoverso.semantics import Node
from rectoverso.stages import Analysis, Reading, Realisation, Transferred, Wording
from rectoverso.translation import limits
from rectoverso.translation.batches import Route
from rectoverso.translation.limits import Width, total

_WAVE_GROWTH = 4

Realisations = dict[tuple[Node, ...], Realisation]
"""By node table, because equal forms with other hints are worded at other costs."""


class Candidate(NamedTuple):
    """A target form, and the reading that it came from."""

    cost: float
    ranks: tuple[int, int]
    """Its places in the parser's and the transfer's lists, which settle ties."""
    reading: Reading
    transfer: Reading


class Derivation(NamedTuple):
    """One way through all three stages. Derivations sort best first."""

    cost: float
    ranks: tuple[int, ...]
    candidate: Candidate
    wording: Wording


@dataclass
class Search:
    """What is known so far about one sentence."""

    sentence: str
    analysis: Analysis = field(default_factory=Analysis)
    transfers: list[Transferred] = field(default_factory=list)
    """For each reading that is being followed, in order."""
    realisations: Realisations = field(default_factory=dict)
    found: dict[str, Derivation] = field(default_factory=dict)
    untried: list[Candidate] = field(default_factory=list)
    attempts: int = 0
    overruns: int = 0
    rival_nodes: int = 0
    horizon: float = inf
    """The least cost that a candidate might have which the round's width shut out."""
    truncated: bool = False

    def best(self, count: int) -> list[Derivation]:
        """Give the cheapest derivation of each of the best distinct translations."""
        return heapq.nsmallest(count, self.found.values())

    def needs_wider_round(self) -> bool:
        """Say whether a candidate that was shut out could be cheaper than the winner's."""
        return self.horizon < (self.best(1)[0].candidate.cost if self.found else inf)

    def line_up(self, width: Width) -> None:
        """Make the round's candidates from its readings and their transfers."""
        self.untried, self.attempts, self.horizon = [], 0, inf
        self.truncated = _out_of_budget(self.analysis, width.readings)
        readings = self.analysis.readings
        for rank, (reading, transferred) in enumerate(zip(readings, self.transfers, strict=False)):
            self.untried += (
                Candidate(total(reading.cost, each.cost), (rank, transfer_rank), reading, each)
                for transfer_rank, each in enumerate(transferred.readings)
            )
            if _out_of_budget(transferred, width.transfers):
                self.truncated = True
            elif transferred.truncated:
                self.horizon = min(self.horizon, self.untried[-1].cost)
        if self.analysis.truncated and len(self.transfers) == width.readings:
            # A further reading is assumed to transfer no more cheaply than these did.
            cheapest = min((each.transfer.cost for each in self.untried), default=0.0)
            self.horizon = min(self.horizon, total(readings[-1].cost, cheapest))
        self.untried.sort()

    def next_wave(self, count: int, size: int) -> list[Candidate]:
        """Take the next candidates that could still be among the `count` best."""
        if len(self.found) >= count:
            bar = self.best(count)[-1].cost + limits.GENERATION_MARGIN
            self.untried = [each for each in self.untried if each.cost < bar]
        wave: list[Candidate] = []
        for candidate in self.untried[: 1 if self.overruns else size]:
            if not self._can_afford_more(count):
                break
            wave.append(candidate)
            self.attempts += 1
            nodes = candidate.transfer.form.nodes
            if self.found and nodes not in self.realisations:
                self.rival_nodes += len(nodes)
        if self.untried and not wave:
            self.truncated, self.untried = True, []
        del self.untried[: len(wave)]
        return wave

    def _can_afford_more(self, count: int) -> bool:
        return (
            self.attempts < limits.MOST_ATTEMPTS
            and self.overruns < limits.MOST_OVERRUNS
            and self.rival_nodes < limits.RIVAL_NODES * count
        )

    def record(self, candidate: Candidate, answers: Realisations, count: int) -> None:
        """Add the translations that the generator gave for a candidate."""
        nodes = candidate.transfer.form.nodes
        if nodes not in self.realisations:
            self.realisations[nodes] = answers[nodes]
            self.overruns += answers[nodes].truncated and not answers[nodes].wordings
        realisation = self.realisations[nodes]
        self.truncated |= realisation.truncated and len(realisation.wordings) < count
        for rank, wording in enumerate(realisation.wordings):
            cost = total(candidate.cost, wording.cost)
            ranks, known = (*candidate.ranks, rank), self.found.get(wording.text)
            if known is None or (cost, ranks) < (known.cost, known.ranks):
                self.found[wording.text] = Derivation(cost, ranks, candidate, wording)


def find_best(route: Route, sentences: Sequence[str]) -> list[Search]:
    """Find each sentence's best translation, widening the search only where that is needed."""
    searches = unsettled = [Search(sentence) for sentence in sentences]
    for width in limits.ROUNDS:
        _parse(route, unsettled, width)
        _transfer(route, unsettled, width, ceilings=[inf] * len(unsettled))
        _generate(route, unsettled, count=1)
        unsettled = [search for search in unsettled if search.needs_wider_round()]
    for search in unsettled:
        search.truncated = True
    return searches


def find_alternatives(route: Route, searches: Sequence[Search], count: int) -> None:
    """Go on from the best translations to the `count` best, from readings near the winner's."""
    translated = [search for search in searches if search.found]
    winners = [search.best(1)[0].candidate.reading for search in translated]
    ceilings = [total(reading.cost, limits.READING_MARGIN) for reading in winners]
    for search in translated:
        search.realisations.clear()  # They hold one wording each.
        search.overruns = search.rival_nodes = 0
    _parse(route, translated, limits.WIDEST)
    _transfer(route, translated, limits.WIDEST, ceilings)
    _generate(route, translated, count + 1)  # One more shows whether the list is whole.
    for search in translated:
        search.truncated |= len(search.found) > count or search.horizon < inf


def _parse(route: Route, searches: Sequence[Search], width: Width) -> None:
    incomplete = [each for each in searches if each.analysis.truncated or not each.transfers]
    analyses = route.parse([search.sentence for search in incomplete], width.readings)
    for search, analysis in zip(incomplete, analyses, strict=True):
        search.analysis = analysis


def _transfer(
    route: Route, searches: Sequence[Search], width: Width, ceilings: Sequence[float]
) -> None:
    followed = [
        [reading.form for reading in search.analysis.readings if total(reading.cost) <= ceiling]
        for search, ceiling in zip(searches, ceilings, strict=True)
    ]
    results = iter(route.transfer([form for forms in followed for form in forms], width.transfers))
    for search, forms in zip(searches, followed, strict=True):
        search.transfers = [next(results) for _ in forms]
        search.line_up(width)


def _generate(route: Route, searches: Sequence[Search], count: int) -> None:
    size = 1
    while wave := [(each, taken) for each in searches for taken in each.next_wave(count, size)]:
        unseen = {
            candidate.transfer.form.nodes: candidate.transfer.form
            for search, candidate in wave
            if candidate.transfer.form.nodes not in search.realisations
        }
        answers = dict(zip(unseen, route.generate(list(unseen.values()), count), strict=True))
        for search, candidate in wave:
            search.record(candidate, answers, count)
        size *= _WAVE_GROWTH


def _out_of_budget(result: Analysis | Transferred, limit: int) -> bool:
    """Tell a stage that gave up from one that merely had more results than were asked for."""
    return result.truncated and len(result.readings) < limit
