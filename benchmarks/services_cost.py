"""The four services: CPU time against in process, a second core, and memory."""

import sys
from pathlib import Path
from typing import NamedTuple

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests" / "support"))

from measuring import (
    ONE_PROCESS,
    Cost,
    differences,
    has_two_cores,
    net_cost_of,
    on_cores,
    peak_megabytes_of,
    ratio,
    status_of,
    translating,
)
from samples import Sample, Setup

from processes import Serving
from rectoverso.resources import LANGUAGES


class Served(NamedTuple):
    """One sample, sent by `rectoverso translate --server` to services that have just started."""

    client: Cost
    seconds: dict[str, float]
    """The CPU time of each service."""
    megabytes: dict[str, float]


def report(setup: Setup) -> int:
    """Print the figures. Count the translations that differ from those made in process."""
    print("\nThrough the four services, without start-up")
    if sys.platform != "linux":
        print("  skipped: this needs Linux")
        return 0
    differing = 0
    for source in LANGUAGES:
        sample = setup.draw("tatoeba", source, setup.sample)
        local = net_cost_of(translating(sample, *ONE_PROCESS), sample)
        with on_cores(1):
            alone = _serve(sample, processes=1)
        spent = {**alone.seconds, "client": alone.client.cpu}
        total = sum(spent.values())
        print(
            f"  {sample.label}, {len(sample.sentences):,} sentences: {total:.2f} CPU s against "
            f"{local.cpu:.2f} in process, ratio {ratio(total, local.cpu):.2f}\n"
            f"    CPU s: {', '.join(f'{name} {each:.2f}' for name, each in spent.items())}\n"
            f"    peak MB: {', '.join(f'{name} {mb:.0f}' for name, mb in alone.megabytes.items())}"
        )
        differing += differences(local, alone.client)
        if not has_two_cores():
            print("    skipped: there is no second core")
            continue
        with on_cores(2):
            both = _serve(sample, setup.processes)
        one, two = alone.client.wall, both.client.wall
        print(f"    wall: {one:.2f} s on one core, {two:.2f} on two, ratio {ratio(one, two):.2f}")
        differing += differences(local, both.client)
    return differing


def _serve(sample: Sample, processes: int) -> Served:
    with Serving("--port", "0", "--processes", str(processes)) as serving:
        command = translating(sample, "--server", serving.wait_until_ready())
        pids = dict(sorted((name, each["pid"]) for name, each in serving.listeners().items()))
        before = {name: status_of(pid)[1] for name, pid in pids.items()}
        client = net_cost_of(command, sample)
        seconds = {name: status_of(pid)[1] - before[name] for name, pid in pids.items()}
        return Served(client, seconds, {name: peak_megabytes_of(pid) for name, pid in pids.items()})
