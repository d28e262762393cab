"""One incoming call, as the code that answers it sees it."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event
from typing import Any

import grpc

from rectoverso.cancellation import Cancellation, Cancelled
from rectoverso.client.calls import REQUEST_ID, Response

_SLACK = 0.01
"""gRPC keeps its own clock, in whole milliseconds, and may end a call a little before ours."""


class Call:
    """Ties all the work for a call to its life. gRPC would let that work run on after it."""

    def __init__(self, context: grpc.ServicerContext, request_id: str, max_seconds: float) -> None:
        self.request_id = request_id
        self.trailers = {REQUEST_ID: request_id}
        self.interrupt: Callable[[], object] | None = None
        """What wakes the call's thread, while it waits for something other than the machine."""
        self._max_seconds = max_seconds
        # With no deadline, gRPC reports about 9e18 seconds left, and refuses that as a timeout.
        self._deadline = time.monotonic() + context.time_remaining()
        self._ended = Event()
        self._cancellation = Cancellation()
        self.renew()
        if not context.add_callback(self.end):
            self.end()

    def renew(self) -> None:
        """Start the server's own limit on time afresh, as a stream does at each step."""
        self._overdue_at = time.monotonic() + self._max_seconds

    def is_overdue(self) -> bool:
        """Say whether the server's own limit has passed."""
        return time.monotonic() + _SLACK >= self._overdue_at

    def is_late(self) -> bool:
        """Say whether the caller's deadline has passed."""
        return time.monotonic() + _SLACK >= self._deadline

    def time_left(self) -> float:
        """Give the seconds until the nearer of the two."""
        return max(min(self._deadline, self._overdue_at) - time.monotonic(), 0)

    def end(self) -> None:
        """Stop the machine, and any call that this one has made. Any thread may do so."""
        self._cancellation.cancel()
        self._ended.set()
        if interrupt := self.interrupt:
            interrupt()

    def check(self) -> None:
        """Raise `Cancelled` if the call has ended."""
        self._cancellation.check()

    def pause(self, seconds: float) -> None:
        """Sleep, unless the call ends."""
        self._ended.wait(seconds)
        self.check()

    def wait_for(self, future: "grpc.Future[Response]") -> Response:
        """Give the result of an outgoing call, which is cancelled if this one ends."""
        try:
            with self.interrupted_by(future.cancel):
                return future.result()
        except grpc.FutureCancelledError:
            raise Cancelled("the call was cancelled") from None

    @contextmanager
    def interrupted_by(self, interrupt: Callable[[], Any]) -> Iterator[None]:
        """Say how to wake a block that waits."""
        self.interrupt = interrupt
        if self._ended.is_set():  # It ended before there was anything to interrupt.
            interrupt()
        try:
            yield
        finally:
            self.interrupt = None

    @contextmanager
    def scope(self) -> Iterator[None]:
        """Make this the call of the block."""
        token = _current.set(self)
        try:
            with self._cancellation.scope():
                yield
        finally:
            _current.reset(token)


_current: ContextVar[Call] = ContextVar("call")


def current_call() -> Call:
    """Give the call that this thread is answering."""
    return _current.get()
