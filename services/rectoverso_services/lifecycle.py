"""What the launcher and a service agree on: announcements, signals, and the time to stop."""

import contextlib
import os
import signal
from collections.abc import Callable

LISTENING = "listening on "
READY = "ready on "
GRACE = 5.0
"""The seconds that calls under way are given when a service stops."""


def announce(state: str, address: str) -> None:
    """Tell whoever started this process, on standard output, how far it has got."""
    with contextlib.suppress(OSError):  # A reader that has gone is no reason to stop serving.
        os.write(1, f"{state}{address}\n".encode())


def on_stop_signal(stop: Callable[[], None]) -> None:
    """Call `stop` on Ctrl-C or SIGTERM. It runs as a signal handler, so it may take no lock."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop())
