"""How time and memory grow with the input."""

from measuring import ONE_PROCESS, cost_of, ratio, start_up_of, translating
from samples import Setup


def report(setup: Setup) -> None:
    """Print the cost of a sample, and of one several times as long that begins with it."""
    print(f"\n{setup.times} times the input")
    size = max(setup.large // setup.times, 1)
    sample = setup.draw("tatoeba", "en", size * setup.times, "train")
    command = translating(sample, *ONE_PROCESS)
    start = start_up_of(command, sample).cpu
    short, long = (cost_of(command, each.sentences) for each in (sample.first(size), sample))
    print(
        f"  {sample.label}, {size:,} and {len(sample.sentences):,} sentences: {short.cpu:.2f} and "
        f"{long.cpu:.2f} CPU s, ratio {long.cpu / short.cpu:.1f} "
        f"({ratio(long.cpu - start, short.cpu - start):.1f} without start-up); "
        f"{short.megabytes:.0f} and {long.megabytes:.0f} MB at peak"
    )
