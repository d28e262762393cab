"""The learned costs that need more than one stage's view: attachment, and target fluency."""

from collections.abc import Sequence
from dataclasses import replace

from rectoverso.ranking import Ranking
from rectoverso.stages import Reading, Wording
from rectoverso.translation.limits import total


def with_attachments(reading: Reading, ranking: Ranking) -> Reading:
    """Add to a reading the cost of where its prepositions hang."""
    for head, preposition, aversion in ranking.aversions(reading.form):
        cost = ranking.attachment_cost(aversion)
        line = f"learned: {preposition} modifies {head}, cost {cost:g}"
        reading = replace(
            reading,
            cost=total(reading.cost, cost),
            trace=(*reading.trace, line) if reading.trace and cost else reading.trace,
            evidence=(*reading.evidence, ("attachment", aversion)),
        )
    return reading


def fluency_costs(texts: Sequence[str], ranking: Ranking) -> dict[str, float]:
    """Give what each of some rival texts costs beyond the most fluent."""
    if len(texts) < 2:
        return {}
    costs = [ranking.fluency_cost(text) for text in texts]
    return {text: round(cost - min(costs), 2) for text, cost in zip(texts, costs, strict=True)}


def with_fluency(wording: Wording, cost: float) -> Wording:
    """Add to a wording the cost of its fluency."""
    line = f"learned: fluency, cost {cost:g} above the most fluent rival"
    trace = wording.trace and (*wording.trace, line)
    return Wording(wording.text, total(wording.cost, cost), trace, wording.words)
