"""How far the pipeline looks. docs/cli.md states these figures to users."""

from typing import NamedTuple


class Width(NamedTuple):
    """How many candidates one round of search lets each stage propose."""

    readings: int
    transfers: int
    """For each reading."""


ROUNDS = (Width(readings=4, transfers=8), Width(readings=16, transfers=64))
"""The search for the best translation. Only a sentence that needs it gets the next round."""
WIDEST = Width(readings=32, transfers=256)
"""The search for alternatives."""
VERIFIED_READINGS = (1, 8, 64)
"""How many readings of an output are tried, round by round, for one that leads back."""

MOST_ATTEMPTS = 512
"""How many target forms of one sentence a round may hand to the generator."""
MOST_OVERRUNS = 3
"""How often the generator may exhaust its budget on one sentence. Its other forms are alike."""
RIVAL_NODES = 512
"""For each result wanted: the total size of the forms to try once a translation is in hand."""
MOST_RESULTS = 1000
"""How many translations or paraphrases one text may get."""
USUAL_PARAPHRASES = 20

READING_MARGIN = 2.0
"""How much more than the winner's a reading may cost, and still give alternatives."""
OTHER_READING_MARGIN = 0.25
"""Another reading is another meaning, so fluency may choose it only in a tie as near as this."""
GENERATION_MARGIN = 1.0
"""The most that a generator is expected to take off a cost, by following hints."""


def result_count(limit: int | None) -> int:
    """Give how many results a request for `limit`, or for all, can get."""
    return MOST_RESULTS if limit is None else min(limit, MOST_RESULTS)


def total(*costs: float) -> float:
    """Add costs so that sums which are equal on paper tie, whatever their order."""
    return round(sum(costs), 6)
