"""The first sentence in each direction, from an empty cache."""

import tempfile

from measuring import cost_of, translating
from samples import Setup

from rectoverso.cli.first_run import QUIET
from rectoverso.resources import LANGUAGES


def report(setup: Setup) -> None:
    """Print each run's time and its first message. The second finds the lexicons compiled."""
    print("\nFirst run from an empty cache, and then the first in the other direction")
    total = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for source in LANGUAGES:
            sample = setup.draw("tatoeba", source, None).shortest()
            variables = {"RECTOVERSO_CACHE": folder, QUIET: ""}
            cost = cost_of(translating(sample), sample.sentences, variables)
            total += cost.wall
            message = cost.messages.partition("\n")[0].partition(";")[0]
            print(
                f"  {sample.label}: {cost.wall:.1f} s of wall time, {cost.cpu:.1f} CPU s, "
                f"{cost.megabytes:.0f} MB at peak\n    {message or 'no progress message'}"
            )
    print(f"  both: {total:.1f} s of wall time")
