"""Stopping work from another thread."""

from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from rectoverso.errors import RectoversoError


class Cancelled(RectoversoError):
    """The work was stopped at its caller's request."""


class Cancellation:
    """A flag that the machine polls without holding the GIL."""

    def __init__(self) -> None:
        self.flag = array("q", [0])

    def cancel(self) -> None:
        """Make the work under this flag raise `Cancelled`. Any thread may call this."""
        self.flag[0] = 1

    def check(self) -> None:
        """Raise `Cancelled` if the flag is set."""
        if self.flag[0]:
            raise Cancelled("the work was cancelled")

    @contextmanager
    def scope(self) -> Iterator["Cancellation"]:
        """Put the work that this thread does in the block under the flag."""
        token = _current.set(self)
        try:
            yield self
        finally:
            _current.reset(token)


_current: ContextVar[Cancellation | None] = ContextVar("cancellation", default=None)


def current() -> Cancellation:
    """Give the flag in scope, or one that nobody else holds."""
    return _current.get() or Cancellation()
