"""Translating many texts, in one process or several, and keeping what the figures need."""

from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from typing import NamedTuple

from rectoverso.evaluation.workers import in_workers
from rectoverso.stages import Options
from rectoverso.translation import Engine, Stage, Status
from rectoverso.translation.batches import in_batches


class Outcome(NamedTuple):
    """What became of one text."""

    text: str
    status: Status
    failed_stage: Stage | None
    """That of the first sentence to fail."""
    unknown: tuple[str, ...]
    round_trip: bool | None


def outcomes_of(
    open_engine: Callable[[], Engine],
    texts: Sequence[str],
    direction: tuple[str, str],
    options: Options,
    verify: bool = False,
    jobs: int = 1,
) -> list[Outcome]:
    """Translate texts. The outcomes do not depend on the number of jobs."""
    return in_workers(partial(_translate, open_engine, direction, options, verify), texts, jobs)


def _translate(
    open_engine: Callable[[], Engine],
    direction: tuple[str, str],
    options: Options,
    verify: bool,
    texts: Sequence[str],
) -> list[Outcome]:
    def outcomes(batch: Sequence[str]) -> list[Outcome]:
        return [
            Outcome(
                each.text,
                each.status,
                next(filter(None, (sentence.failed_stage for sentence in each.sentences)), None),
                each.unknown,
                each.round_trip,
            )
            for each in engine.translate(batch, *direction, options, verify)
        ]

    with closing(open_engine()) as engine:
        return in_batches(outcomes, texts, options.limit)
