"""What a command costs, with all the processes that it waits for."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple, TypeVar

from samples import Sample

Result = TypeVar("Result")

RECTOVERSO = (sys.executable, "-m", "rectoverso")
ONE_PROCESS = ("--jobs", "1")
_STARTS = 2


class Cost(NamedTuple):
    """A finished command. Times are in seconds."""

    cpu: float
    wall: float
    megabytes: float
    """The peak of its largest process."""
    output: list[str]
    messages: str


def cost_of(
    command: Sequence[str | Path],
    lines: Sequence[str] = (),
    variables: Mapping[str, str] | None = None,
) -> Cost:
    """Run a command on some lines. Its failure ends the benchmark."""
    with tempfile.TemporaryDirectory() as folder:
        given, output, messages = (Path(folder, name) for name in ("in", "out", "messages"))
        given.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        with given.open("rb") as stdin, output.open("wb") as stdout, messages.open("wb") as stderr:
            started, env = time.perf_counter(), {**os.environ, **(variables or {})}
            process = subprocess.Popen(command, stdin=stdin, stdout=stdout, stderr=stderr, env=env)
            _, status, usage = os.wait4(process.pid, 0)
            wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        said = messages.read_text(encoding="utf-8", errors="replace")
        if process.returncode:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{said}")
        megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        printed = output.read_text(encoding="utf-8").split("\n")[:-1]
    return Cost(usage.ru_utime + usage.ru_stime, wall, megabytes, printed, said)


def start_up_of(command: Sequence[str | Path], sample: Sample) -> Cost:
    """Run a command on a sample's shortest sentence, and keep the cheapest run."""
    return min(cost_of(command, sample.shortest().sentences) for _ in range(_STARTS))


def net_cost_of(command: Sequence[str | Path], sample: Sample) -> Cost:
    """Run a command on a sample, and take its start-up off the times."""
    start, whole = start_up_of(command, sample), cost_of(command, sample.sentences)
    return whole._replace(cpu=whole.cpu - start.cpu, wall=whole.wall - start.wall)


def translating(sample: Sample, *flags: str) -> list[str]:
    """Give the command that translates a sample's lines."""
    direction = ("--from", sample.source, "--to", sample.target)
    return [*RECTOVERSO, "translate", *direction, "--domain", sample.domain, "--lines", *flags]


def differences(one: Cost, other: Cost) -> int:
    """Count the lines on which two runs differ."""
    return sum(a != b for a, b in zip(one.output, other.output, strict=True))


def ratio(numerator: float, denominator: float) -> float:
    """Divide. On a tiny sample, a time less its start-up may be no time at all."""
    return numerator / denominator if numerator > 0 and denominator > 0 else float("nan")


def apart(call: Callable[..., Result], *arguments: object) -> Result:
    """Make a call in a new process, in which nothing has been loaded or looked up."""
    sys.stdout.flush()
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(call, *arguments).result()


def has_two_cores() -> bool:
    """Say whether `on_cores` can give one core and then two."""
    return hasattr(os, "sched_getaffinity") and len(os.sched_getaffinity(0)) > 1


@contextmanager
def on_cores(count: int) -> Iterator[None]:
    """Confine the processes that the block starts."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(allowed)[:count])
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)


def status_of(pid: int) -> tuple[float, float]:
    """Give a living process's resident MiB and its CPU seconds. This needs Linux."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    seconds = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
    return int(fields[21]) * os.sysconf("SC_PAGESIZE") / 2**20, seconds


def peak_megabytes_of(pid: int) -> float:
    """Give the most memory that a living process has had resident. This needs Linux."""
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
