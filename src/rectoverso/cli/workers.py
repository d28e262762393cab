"""Sharing a stream of work among copies of this process, which have all that it has loaded."""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, Any, Generic, NoReturn, TypeVar

from rectoverso.errors import RectoversoError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Input = TypeVar("Input")
Output = TypeVar("Output")

_AHEAD = 4
"""How many outputs for each worker may wait for an earlier one."""


def can_fork() -> bool:
    """Say whether a copy would be sound. It would lack any other thread, but keep its locks."""
    return hasattr(os, "fork") and threading.active_count() == 1


def in_order(
    call: Callable[[Input], Output], inputs: Iterable[Input], jobs: int
) -> Generator[Output, None, None]:
    """Yield what `map` would, errors included, by way of up to `jobs` other processes."""
    if jobs < 2 or not can_fork():
        yield from map(call, inputs)
        return
    failure: list[Exception] = []
    rest = _until_failure(inputs, failure)
    opening = [each for _, each in zip(range(2), rest, strict=False)]
    if len(opening) < 2:
        yield from map(call, opening)
    else:
        pool = _Pool(call, jobs)
        try:
            yield from pool.outputs(chain(opening, rest))
        finally:
            pool.close()
    if failure:
        raise failure[0]


def _until_failure(inputs: Iterable[Input], failure: list[Exception]) -> Iterator[Input]:
    """Hold an error back, so that reading ahead loses none of the outputs that come before it."""
    try:
        yield from inputs
    except Exception as error:
        failure.append(error)


class _Pool(Generic[Input, Output]):
    """Workers that take one input at a time. One is started only when the others are busy."""

    def __init__(self, call: Callable[[Input], Output], jobs: int) -> None:
        self._call, self._jobs = call, jobs
        self._processes: dict[Connection, int] = {}
        self._idle: list[Connection] = []
        self._busy: dict[Connection, list[Any]] = {}
        """For each worker, the place for its answer."""

    def outputs(self, inputs: Iterator[Input]) -> Iterator[Output]:
        answers: deque[list[Any]] = deque()
        while True:
            while len(self._busy) < self._jobs and len(answers) < _AHEAD * self._jobs:
                try:
                    answers.append(self._hand_out(next(inputs)))
                except StopIteration:
                    break
            if not answers:
                return
            if not answers[0]:
                self._collect()
                continue
            output, error = answers.popleft()
            if error:
                raise error
            yield output

    def close(self) -> None:
        for connection, process in self._processes.items():
            os.kill(process, signal.SIGKILL)
            os.waitpid(process, 0)
            connection.close()

    def _hand_out(self, each: Input) -> list[Any]:
        try:
            worker = self._idle.pop() if self._idle else self._start()
        except OSError:  # The system allows no more processes.
            return [self._call(each), None]
        try:
            worker.send(each)
        except OSError:
            _mourn()
        return self._busy.setdefault(worker, [])

    def _collect(self) -> None:
        from multiprocessing.connection import wait

        ready = wait(list(self._busy))
        for worker in [each for each in self._busy if each in ready]:
            try:
                self._busy.pop(worker).extend(worker.recv())
            except (EOFError, OSError):
                _mourn()
            self._idle.append(worker)

    def _start(self) -> "Connection":
        from multiprocessing.connection import Pipe

        ours, theirs = Pipe()
        # Ctrl-C is left to this process: the copy never lifts the block.
        blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            if not (process := os.fork()):
                self._work(theirs, [ours, *self._processes])
            self._processes[ours] = process
        finally:
            theirs.close()
            signal.pthread_sigmask(signal.SIG_SETMASK, blocked)
        return ours

    def _work(self, parent: "Connection", inherited: list["Connection"]) -> NoReturn:
        """Answer until the parent has gone, and run none of its code on the way out."""
        try:
            for connection in inherited:
                connection.close()
            while True:
                each = parent.recv()
                try:
                    parent.send((self._call(each), None))
                except Exception as error:
                    parent.send((None, _with_origin(error)))
        finally:
            os._exit(0)


def _with_origin(error: Exception) -> Exception:
    """Keep a fault's traceback, which would not cross to the other process."""
    from traceback import format_exception

    if not isinstance(error, RectoversoError):
        error.add_note("".join(format_exception(error)))
    return error


def _mourn() -> NoReturn:
    raise RectoversoError("a worker process died: try again with fewer --jobs") from None
