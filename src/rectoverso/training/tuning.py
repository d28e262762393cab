"""Tunes scales and rule costs for expected chrF by AdaGrad, then picks the narrowest good beam."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product
from math import exp, sqrt
from typing import NamedTuple

from rectoverso.ranking import Beam, Ranking, Scales
from rectoverso.ranking.model import RULE_CAP
from rectoverso.training.hypotheses import Hypothesis

Lists = Sequence[Sequence[Hypothesis]]

_STEPS = 40
_TEMPERATURE = 0.4
_RATE = 0.12
_PULL = 40.0
"""Holds each weight near its start: the characters of gain that a change of 1 must be worth."""
_LEAST_LISTS = 4
"""In how many lists a rule must make a difference, for its cost to be tuned."""
_LARGEST_SCALES = Scales(*[1.0] * len(Scales._fields))._replace(fluency=0.3, length=0.3)._asdict()
"""More fluency gains a little chrF, but lets a frequent phrase outweigh the grammar."""

_MARGINS = (0.25, 0.5, 0.75)
"""All under 1, the step between a word's translations: a frequent phrase does not pick a sense."""
_FORMS = (1, 2, 3, 4, 6)
_FORM_PRICE = 0.001
"""The share of the gain that generating one more form a sentence must bring."""

_ON_TEXTS = ("fluency", "length")


class Tuned(NamedTuple):
    """The outcome of tuning one direction."""

    scales: Scales
    beam: Beam
    rules: dict[str, float]


class _Rival(NamedTuple):
    """A hypothesis, with only the evidence in which it differs from the first of its list."""

    cost: float
    differences: list[tuple[str, float]]
    gain: float


def tune(lists: Lists, ranking: Ranking) -> Tuned:
    """Find the weights under which the lists' best translations are nearest their references."""
    contests = [_rivals(each, ranking.scales) for each in lists if len(each) > 1]
    spread = Counter(
        name
        for rivals in contests
        for name in dict.fromkeys(name for each in rivals for name, _ in each.differences)
    )
    start = ranking.scales._asdict()
    for name, count in spread.items():
        if name not in start and count >= _LEAST_LISTS:
            start[name] = ranking.look_up("rules", name)
    changes = _climb(contests, start)
    weights = {name: round(start[name] + change, 3) for name, change in changes.items()}
    scales = Scales(*(weights.pop(name) for name in Scales._fields))
    return Tuned(scales, _best_beam(lists, changes, scales), weights)


def _rivals(hypotheses: Sequence[Hypothesis], scales: Scales) -> list[_Rival]:
    first = hypotheses[0].evidence
    return [
        _Rival(
            each.cost + _fluency(each, scales),
            [
                (name, difference)
                for name in first | each.evidence
                if (difference := each.evidence.get(name, 0) - first.get(name, 0))
            ],
            each.gain,
        )
        for each in hypotheses
    ]


def _climb(contests: Sequence[Sequence[_Rival]], start: Mapping[str, float]) -> dict[str, float]:
    """Give the change to each weight."""
    changes = dict.fromkeys(start, 0.0)
    squares = dict.fromkeys(start, 1.0)
    tunable = [
        [
            (cost, [d for d in differences if d[0] in start], gain)
            for cost, differences, gain in rivals
        ]
        for rivals in contests
    ]
    for _ in range(_STEPS):
        slopes = {name: -2 * _PULL * change for name, change in changes.items()}
        for rivals in tunable:
            costs = [cost + sum([changes[n] * d for n, d in some]) for cost, some, _ in rivals]
            least = min(costs)
            odds = [exp((least - cost) / _TEMPERATURE) for cost in costs]
            whole = sum(odds)
            expected = (
                sum([each * rival[2] for each, rival in zip(odds, rivals, strict=True)]) / whole
            )
            for each, (_, differences, gain) in zip(odds, rivals, strict=True):
                push = each / whole * (expected - gain) / _TEMPERATURE
                for name, difference in differences:
                    slopes[name] += push * difference
        for name, slope in slopes.items():
            squares[name] += slope * slope
            weight = start[name] + changes[name] + _RATE * slope / sqrt(squares[name])
            low, high = (
                (0, _LARGEST_SCALES[name]) if name in _LARGEST_SCALES else (-RULE_CAP, RULE_CAP)
            )
            changes[name] = max(low, min(weight, high)) - start[name]
    return changes


def _best_beam(lists: Lists, changes: Mapping[str, float], scales: Scales) -> Beam:
    rescored = []
    for hypotheses in lists:
        costs = [_cost(each, changes) for each in hypotheses]
        order = sorted(range(len(costs)), key=costs.__getitem__)
        forms = list(dict.fromkeys(hypotheses[index].form for index in order))
        rescored.append(
            [
                (costs[i] - costs[order[0]], forms.index(each.form), each, _fluency(each, scales))
                for i, each in zip(order, map(hypotheses.__getitem__, order), strict=True)
            ]
        )

    def worth(beam: Beam) -> float:
        gain, forms = 0.0, 0
        for rivals in rescored:
            shortlist = [
                (extra + fluency, form, each.gain)
                for extra, form, each, fluency in rivals
                if extra <= beam.margin and form < beam.forms
            ] or [(0.0, 0, rivals[0][2].gain)]
            gain += min(shortlist, key=lambda each: each[0])[2]
            forms += len({form for _, form, _ in shortlist})
        return gain * (1 - _FORM_PRICE * forms / len(rescored))

    return max((Beam(*each) for each in product(_MARGINS, _FORMS)), key=worth)


def _cost(hypothesis: Hypothesis, changes: Mapping[str, float]) -> float:
    """Give a hypothesis's cost under changed weights, leaving fluency aside."""
    evidence = hypothesis.evidence.items()
    return hypothesis.cost + sum(changes.get(n, 0) * e for n, e in evidence if n not in _ON_TEXTS)


def _fluency(hypothesis: Hypothesis, scales: Scales) -> float:
    return sum(float(getattr(scales, name)) * hypothesis.evidence[name] for name in _ON_TEXTS)
