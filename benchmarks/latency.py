"""The time of one call with one sentence."""

import math
import time

from in_process import loaded_for
from measuring import apart
from samples import Sample, Setup

from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options

PERCENTILES = (50, 90, 99, 100)


def report(setup: Setup) -> None:
    """Print the percentiles, by nearest rank."""
    print("\nLatency in process, CPU ms")
    print(f"{'':15}", *(f"{f'p{each}':>8}" for each in PERCENTILES), " p99 / p50")
    for source in LANGUAGES:
        sample = setup.draw("tatoeba", source, setup.sample)
        times = sorted(apart(_measure, sample))
        at = {each: times[math.ceil(len(times) * each / 100) - 1] * 1e3 for each in PERCENTILES}
        print(
            f"  {sample.label}", *(f"{ms:8.2f}" for ms in at.values()), f"{at[99] / at[50]:10.1f}"
        )


def _measure(sample: Sample) -> list[float]:
    engine, options, times = loaded_for(sample), Options(sample.domain), []
    for sentence in sample.sentences:
        before = time.process_time()
        engine.translate([sentence], sample.source, sample.target, options)
        times.append(time.process_time() - before)
    return times
