"""Readings, held to the rules of spelling that changed their word or would have."""

from collections.abc import Iterable, Iterator

from rectoverso.lexicon.features import interned, narrow, subtract
from rectoverso.lexicon.words import Features
from rectoverso.text.lattice import Demand, Reading
from rectoverso.text.spelling import Change

Conditions = tuple[Change | None, tuple[Change, ...], tuple[Demand, ...]]
"""The rule that spelt a word as its token; the rules that would have changed it here, had its
reading met their conditions; and what it asks of the next word in any case."""


def held(readings: Iterable[Reading], conditions: Conditions | None) -> list[Reading]:
    """Keep and narrow the readings that agree with a spelling, each with its demands."""
    if conditions is None:
        return list(readings)
    change, unused, demands = conditions
    if change:
        return [each for reading in readings for each in _changed(reading, change)]
    return [each for reading in readings for each in _unchanged(reading, unused, demands)]


def _changed(reading: Reading, change: Change) -> Iterator[Reading]:
    features = _narrowed(reading.features, change)
    if change.covers(reading.lexeme) and features is not None:
        demand = Demand(True, change.next_onset, change.next_categories)
        yield _with(reading, features, (demand,) if demand.onset or demand.categories else ())


def _unchanged(
    reading: Reading, unused: tuple[Change, ...], demands: tuple[Demand, ...]
) -> Iterator[Reading]:
    features = reading.features
    for change in unused:
        narrowed = _narrowed(features, change)
        if change.covers(reading.lexeme) and narrowed is not None:
            for others in subtract(features, change.features) if change.features else ():
                yield _with(reading, interned(others), demands)
            features = narrowed
            demands += (Demand(False, change.next_onset, change.next_categories),)
    yield _with(reading, features, demands)


def _narrowed(features: Features, change: Change) -> Features | None:
    if not change.features:
        return features
    narrowed = narrow(features, change.features)
    return narrowed and interned(narrowed)


def _with(reading: Reading, features: Features, demands: tuple[Demand, ...]) -> Reading:
    return Reading(reading.word, reading.lexeme, features, reading.onset, demands)
