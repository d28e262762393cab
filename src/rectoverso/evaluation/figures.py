"""The figures of one run over a parallel file."""

from collections import Counter
from collections.abc import Sequence
from importlib import import_module
from typing import NamedTuple

from rectoverso.errors import InputError
from rectoverso.evaluation.corpus import normalised
from rectoverso.evaluation.outcomes import Outcome
from rectoverso.translation import Stage, Status

_WORDS_LISTED = 20


class Scores(NamedTuple):
    """How near some translations are to their references."""

    chrf: float
    bleu: float
    identical: float
    """A share, from 0 to 1."""


class Figures(NamedTuple):
    """What `rectoverso evaluate` reports."""

    rows: int
    statuses: dict[Status, int]
    overall: Scores
    on_complete: Scores | None
    verified: int | None
    """How many complete rows lead back to their form, if that was checked."""
    failures: dict[Stage, int]
    missing_words: list[tuple[str, int]]
    """The commonest, each with its number of rows."""


class Metrics:
    """sacrebleu's chrF and BLEU, with their default settings."""

    def __init__(self) -> None:
        try:
            metrics = import_module("sacrebleu.metrics")
        except ModuleNotFoundError:
            raise InputError(
                "scoring needs sacrebleu: run pip install 'rectoverso[evaluate]'"
            ) from None
        self._chrf, self._bleu = metrics.CHRF(), metrics.BLEU(force=True)

    def scores(self, pairs: Sequence[tuple[str, str]]) -> Scores:
        """Score translations, each given with its reference."""
        outputs = [normalised(output) for output, _ in pairs]
        references = [normalised(reference) for _, reference in pairs]
        return Scores(
            self._chrf.corpus_score(outputs, [references]).score,
            self._bleu.corpus_score(outputs, [references]).score,
            sum(map(str.__eq__, outputs, references)) / len(pairs),
        )


def figures_of(outcomes: Sequence[Outcome], references: Sequence[str], metrics: Metrics) -> Figures:
    """Compare outcomes with their references."""
    rows = list(zip(outcomes, references, strict=True))
    complete = [(each, reference) for each, reference in rows if each.status is Status.COMPLETE]
    statuses = Counter(each.status for each in outcomes)
    stages = Counter(each.failed_stage for each in outcomes)
    missing = Counter(word for each in outcomes for word in each.unknown)
    was_verified = any(each.round_trip is not None for each in outcomes)
    return Figures(
        rows=len(rows),
        statuses={status: statuses[status] for status in Status},
        overall=metrics.scores([(each.text, reference) for each, reference in rows]),
        on_complete=metrics.scores([(each.text, r) for each, r in complete]) if complete else None,
        verified=sum(bool(each.round_trip) for each, _ in complete) if was_verified else None,
        failures={stage: stages[stage] for stage in Stage},
        missing_words=missing.most_common(_WORDS_LISTED),
    )
