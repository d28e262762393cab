"""Words a CPU second, beside Apertium's on the same lines."""

import shutil

from measuring import ONE_PROCESS, cost_of, ratio, start_up_of, translating
from samples import Sample, Setup

APERTIUM_PAIRS = {"en": "eng-spa", "fr": "fr-es"}


def report(setup: Setup) -> None:
    """Print both commands' rates, whole and without start-up."""
    print("\nWords a CPU second. Net is less the same command's time on the shortest sentence.")
    installed = " ".join(cost_of(["apertium", "-l"]).output) if shutil.which("apertium") else ""
    pairs = {source: pair for source, pair in APERTIUM_PAIRS.items() if pair in installed.split()}
    for source in sorted(APERTIUM_PAIRS.keys() - pairs.keys()):
        print(f"  skipped: apertium {APERTIUM_PAIRS[source]} is not installed")
    print(f"{'':31}{'whole command':>28}{'net':>28}")
    print(f"{'':15}{'lines':>8}{'words':>8}" + f"{'ours':>10}{'Apertium':>10}{'ratio':>8}" * 2)
    for sample in setup.every_sample(setup.rows):
        ours = _rates(translating(sample, *ONE_PROCESS), sample)
        if pair := pairs.get(sample.source):
            both = zip(ours, _rates(["apertium", "-u", pair], sample), strict=True)
            columns = [f"{a:10,.0f}{b:10,.0f}{a / b:8.2f}" for a, b in both]
        else:
            columns = [f"{rate:10,.0f}{'-':>10}{'-':>8}" for rate in ours]
        print(f"  {sample.label}{len(sample.sentences):8,}{sample.words:8,}{''.join(columns)}")


def _rates(command: list[str], sample: Sample) -> tuple[float, float]:
    start, whole = start_up_of(command, sample).cpu, cost_of(command, sample.sentences).cpu
    return sample.words / whole, ratio(sample.words - sample.shortest().words, whole - start)
