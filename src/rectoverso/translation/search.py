"""Beam search through the three stages, for a batch of sentences at once.

A candidate is a reading with one of its transfers. Candidates go to the generator cheapest
first, in waves, until no remaining one could displace the translations already found.
Fluency then chooses among a shortlist of those that cost little more than the cheapest.
"""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import inf
from typing import NamedTuple

from rectoverso.ranking import Beam, Ranking
from rectoverso.semantics import Node
from rectoverso.stages import Analysis, Reading, Realisation, Transferred, Wording
from rectoverso.translation import limits
from rectoverso.translation.batches import Route
from rectoverso.translation.limits import Width, total
from rectoverso.translation.rescoring import fluency_costs, with_attachments, with_fluency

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
    candidates: list[Candidate] = field(default_factory=list)
    """Those of the last round, cheapest first."""
    untried: list[Candidate] = field(default_factory=list)
    contenders: list[Candidate] = field(default_factory=list)
    """Those among which fluency chose."""
    fluency: dict[str, float] = field(default_factory=dict)
    """For each translation on the shortlist, a cost that `found` leaves out."""
    attempts: int = 0
    overruns: int = 0
    rival_nodes: int = 0
    horizon: float = inf
    """The least cost that a candidate might have which the round's width shut out."""
    truncated: bool = False

    def best(self, count: int) -> list[Derivation]:
        """Give the cheapest derivation of each of the best distinct translations."""
        if not self.fluency:
            return self.cheapest(count)
        # What is not on the shortlist counts as no more fluent than anything on it.
        worst = max(self.fluency.values())
        costs = {text: self.fluency.get(text, worst) for text in self.found}
        rescored = (
            each._replace(cost=total(each.cost, cost), wording=with_fluency(each.wording, cost))
            for each, cost in zip(self.found.values(), costs.values(), strict=True)
        )
        return heapq.nsmallest(count, rescored)

    def cheapest(self, count: int) -> list[Derivation]:
        """Give the best derivations, leaving fluency aside."""
        return sorted(self.found.values())[:count]

    def needs_wider_round(self) -> bool:
        """Say whether a candidate that was shut out could be cheaper than the winner's."""
        return self.horizon < (self.cheapest(1)[0].candidate.cost if self.found else inf)

    def line_up(self, width: Width, ranking: Ranking | None = None) -> None:
        """Make the round's candidates from its readings and their transfers."""
        self.untried, self.attempts, self.horizon = [], 0, inf
        self.truncated = _out_of_budget(self.analysis, width.readings)
        readings = self.analysis.readings
        if any(each.from_pack for transferred in self.transfers for each in transferred.readings):
            ranking = None
        for rank, (parsed, transferred) in enumerate(zip(readings, self.transfers, strict=False)):
            reading = with_attachments(parsed, ranking) if ranking else parsed
            self.untried += [
                Candidate(total(reading.cost, each.cost), (rank, transfer_rank), reading, each)
                for transfer_rank, each in enumerate(transferred.readings)
            ]
            if _out_of_budget(transferred, width.transfers):
                self.truncated = True
            elif transferred.truncated:
                self.horizon = min(self.horizon, self.untried[-1].cost)
        if self.analysis.truncated and len(self.transfers) == width.readings:
            # A further reading is assumed to transfer no more cheaply than these did.
            cheapest = min((each.transfer.cost for each in self.untried), default=0.0)
            self.horizon = min(self.horizon, total(readings[-1].cost, cheapest))
        self.untried.sort()
        self.candidates = list(self.untried)

    def near_winner(self, beam: Beam) -> list[Candidate]:
        """Give the candidates among which fluency may choose: none, where a pack has spoken."""
        if not self.found or (winner := self.cheapest(1)[0].candidate).transfer.from_pack:
            return []
        chosen = {winner.transfer.form.nodes: winner}
        concessions = winner.transfer.concessions
        room = 1 if self.overruns else 1 + limits.RIVAL_NODES // len(winner.transfer.form.nodes)
        for each in self.candidates:
            if len(chosen) == min(beam.forms, room):
                break
            if (excess := total(each.cost, -winner.cost)) > beam.margin:
                break
            if excess <= _margin(each, winner, beam) and each.transfer.concessions <= concessions:
                nodes = each.transfer.form.nodes
                if nodes not in self.realisations or self.realisations[nodes].wordings:
                    chosen.setdefault(nodes, each)
        return list(chosen.values())

    def shortlist(self, beam: Beam) -> list[str]:
        """Give the translations of the contenders that cost little more than the cheapest."""
        winner = self.cheapest(1)[0]
        texts = (
            wording.text
            for each in self.contenders
            for wording in self.realisations[each.transfer.form.nodes].wordings[:1]
            if total(each.cost, wording.cost, -winner.cost) <= _margin(each, winner.candidate, beam)
        )
        return list(dict.fromkeys(texts))

    def next_wave(self, count: int, size: int) -> list[Candidate]:
        """Take the next candidates that could still be among the `count` best."""
        if len(self.found) >= count:
            last = self.cheapest(count)[-1]
            bar = last.cost + limits.GENERATION_MARGIN
            self.untried = [each for each in self.untried if each.cost < bar]
            if count == 1 and self.untried:
                self.untried = _able_to_beat(last, self.untried)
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
    if route.ranking:
        _weigh_fluency(route, route.ranking, searches)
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
        search.line_up(width, route.ranking)


def _generate(route: Route, searches: Sequence[Search], count: int) -> None:
    size = 1
    while wave := [(each, taken) for each in searches for taken in each.next_wave(count, size)]:
        _word(route, wave, count)
        size *= _WAVE_GROWTH


def _weigh_fluency(route: Route, ranking: Ranking, searches: Sequence[Search]) -> None:
    for search in searches:
        search.contenders = search.near_winner(ranking.beam)
    _word(route, [(search, each) for search in searches for each in search.contenders], count=1)
    for search in searches:
        if search.contenders:
            search.fluency = fluency_costs(search.shortlist(ranking.beam), ranking)


def _word(route: Route, wave: Sequence[tuple[Search, Candidate]], count: int) -> None:
    """Generate the candidates' forms, each only once."""
    unseen = {
        candidate.transfer.form.nodes: candidate.transfer.form
        for search, candidate in wave
        if candidate.transfer.form.nodes not in search.realisations
    }
    answers = dict(zip(unseen, route.generate(list(unseen.values()), count), strict=True))
    for search, candidate in wave:
        search.record(candidate, answers, count)


def _able_to_beat(winner: Derivation, rivals: list[Candidate]) -> list[Candidate]:
    """Drop the dearer rivals that have the winner's hints, and so have no more to gain by them."""
    bar = max(winner.cost, winner.candidate.cost)
    hints = _hints_of(winner.candidate)
    return [each for each in rivals if each.cost < bar or not hints.issuperset(_hints_of(each))]


def _hints_of(candidate: Candidate) -> set[tuple[str, str]]:
    return {hint for node in candidate.transfer.form.nodes for hint in node.hints}


def _margin(rival: Candidate, winner: Candidate, beam: Beam) -> float:
    """Give how much more than the winner a rival may cost, and still be chosen for its fluency."""
    is_same_reading = rival.ranks[0] == winner.ranks[0]
    return beam.margin if is_same_reading else min(beam.margin, limits.OTHER_READING_MARGIN)


def _out_of_budget(result: Analysis | Transferred, limit: int) -> bool:
    """Tell a stage that gave up from one that merely had more results than were asked for."""
    return result.truncated and len(result.readings) < limit
