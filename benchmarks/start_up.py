"""One sentence as a whole process, with the grammars compiled."""

from statistics import median

from measuring import RECTOVERSO, cost_of
from samples import Setup

from rectoverso.resources import LANGUAGES

SENTENCES = 5


def report(setup: Setup) -> None:
    """Print the medians of a few sentences, each in a process of its own."""
    print(f"\nOne sentence as a whole process, the median of {SENTENCES}")
    for source in LANGUAGES:
        sample = setup.draw("tatoeba", source, min(SENTENCES, setup.sample))
        command = [*RECTOVERSO, "translate", "--from", source, "--"]
        costs = [cost_of([*command, sentence]) for sentence in sample.sentences]
        print(
            f"  {sample.label}: {median(each.wall for each in costs):.2f} s of wall time, "
            f"{median(each.cpu for each in costs):.2f} CPU s, "
            f"{median(each.megabytes for each in costs):.0f} MB at peak"
        )
