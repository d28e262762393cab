"""How many calls a server holds, on which threads, and for how long."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event, Lock, Thread

import grpc

from rectoverso.client.calls import OVERLOAD
from rectoverso_services.call import Call
from rectoverso_services.limits import Refusal, over_limit

_LONGEST_ROUND = 1.0


class Lane:
    """Threads for one kind of call, and room for a bounded number of calls to wait for them."""

    def __init__(self, kind: str, threads: int, room: int, setting: str) -> None:
        self.threads = ThreadPoolExecutor(threads, kind)
        self.held = 0
        self._kind, self._room, self._setting = kind, room, setting
        self._lock = Lock()

    def enter(self) -> Refusal | None:
        """Take a place, or give the refusal if there is none."""
        with self._lock:
            if self.held < self._room:
                self.held += 1
                return None
        finding = f"overloaded: there is no room for more {self._kind}"
        code = grpc.StatusCode.RESOURCE_EXHAUSTED
        return over_limit(finding, self._setting, self._room, code, OVERLOAD)

    def leave(self) -> None:
        """Give the place back."""
        with self._lock:
            self.held -= 1


class Watchdog:
    """Ends the calls that outlast the server's own limit. One thread serves for all."""

    def __init__(self, max_seconds: float) -> None:
        self._round = min(max_seconds / 4, _LONGEST_ROUND)
        self._calls: set[Call] = set()
        self._closed = Event()
        Thread(target=self._patrol, name="watchdog", daemon=True).start()

    @contextmanager
    def watching(self, call: Call) -> Iterator[None]:
        """Watch a call for the length of the block."""
        self._calls.add(call)
        try:
            yield
        finally:
            self._calls.remove(call)

    def close(self) -> None:
        """Stop watching."""
        self._closed.set()

    def _patrol(self) -> None:
        while not self._closed.wait(self._round):
            for call in self._calls.copy():
                if call.is_overdue():
                    call.end()
