"""`rectoverso translate` on a long input, with one core and with two."""

from measuring import cost_of, differences, has_two_cores, on_cores, translating
from samples import Setup


def report(setup: Setup) -> int:
    """Print the wall times. Count the translations that differ."""
    print("\nTwo cores against one, the whole command with no --jobs")
    if not has_two_cores():
        print("  skipped: this needs Linux and two cores")
        return 0
    sample = setup.draw("tatoeba", "en", setup.large, "train")
    with on_cores(1):
        one = cost_of(translating(sample), sample.sentences)
    with on_cores(2):
        two = cost_of(translating(sample), sample.sentences)
    print(
        f"  {sample.label}, {len(sample.sentences):,} sentences: {one.wall:.2f} s of wall time "
        f"against {two.wall:.2f}, ratio {one.wall / two.wall:.2f}; "
        f"{one.cpu:.2f} CPU s against {two.cpu:.2f}"
    )
    return differences(one, two)
