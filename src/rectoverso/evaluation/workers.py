"""Sharing a list of inputs among processes."""

import signal
from collections.abc import Callable, Sequence
from multiprocessing import get_context
from typing import TypeVar

Input = TypeVar("Input")
Output = TypeVar("Output")


def in_workers(
    call: Callable[[Sequence[Input]], list[Output]], inputs: Sequence[Input], jobs: int
) -> list[Output]:
    """Give `call(inputs)`, by way of up to `jobs` processes that each take a share."""
    jobs = min(jobs, len(inputs) - 1)
    if jobs < 2:
        return call(inputs)
    # The first input is done here, so that grammars are compiled once and not by every worker.
    first, rest = call(inputs[:1]), inputs[1:]
    # Ctrl-C is left to this process, which ends the workers as it leaves the block.
    with get_context("spawn").Pool(jobs, signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
        shares = pool.map(call, [rest[job::jobs] for job in range(jobs)])
    return first + [shares[index % jobs][index // jobs] for index in range(len(rest))]
