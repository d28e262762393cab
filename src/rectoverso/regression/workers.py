"""Running tasks in order, on one core or on several."""

import signal
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from rectoverso.errors import RectoversoError
from rectoverso.regression.results import Result


class Task(NamedTuple):
    """A batch of work, which can be sent to another process."""

    run: Callable[[], list[Result]]
    size: int


def tasks_of(
    call: Callable[[Sequence[Any]], list[Result]], inputs: Sequence[Any], size: int
) -> list[Task]:
    """Cut inputs into batches for a function."""
    batches = (inputs[start : start + size] for start in range(0, len(inputs), size))
    return [Task(partial(call, each), len(each)) for each in batches]


def results_of(tasks: Sequence[Task], jobs: int) -> Iterator[list[Result]]:
    """Yield each task's results, in the order of the tasks."""
    if jobs < 2 or len(tasks) < 3:
        yield from (task.run() for task in tasks)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import get_context

    # The first is done here, so that grammars are compiled once and not by every worker.
    yield tasks[0].run()
    # Ctrl-C is left to this process, which drops the tasks that have not begun.
    ignore_interrupts = partial(signal.signal, signal.SIGINT, signal.SIG_IGN)
    pool = ProcessPoolExecutor(min(jobs, len(tasks) - 1), get_context("spawn"), ignore_interrupts)
    try:
        for future in [pool.submit(task.run) for task in tasks[1:]]:
            yield future.result()
    except BrokenExecutor:
        raise RectoversoError("a worker process died: try again with fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)
