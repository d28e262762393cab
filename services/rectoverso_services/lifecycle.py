"""What the launcher and a child agree on: announcements, orders and signals.

A child announces its state on standard output, and takes orders on standard input. The end of
that input, which comes even if the launcher is killed, is the order to stop.
"""

import contextlib
import os
import signal
from collections.abc import Callable, Iterator

LISTENING = "listening on "
READY = "ready on "
NOT_READY = "not ready on "
PAGE = "web page on "
LOADED = "loaded for "
NOT_LOADED = "not loaded for "

LOAD, SWITCH, DISCARD = "load", "switch", "discard"
"""The orders of a reload. No child switches to new files until every one has loaded them."""

METRICS_FOLDER = "PROMETHEUS_MULTIPROC_DIR"


def announce(state: str, address: str) -> None:
    """Tell whoever started this process, on standard output, how far it has got."""
    with contextlib.suppress(OSError):  # A reader that has gone is no reason to stop serving.
        os.write(1, f"{state}{address}\n".encode())


def orders() -> Iterator[str]:
    """Give the launcher's orders until it has gone."""
    unread = b""
    while block := os.read(0, 1024):  # sys.stdin has a lock, on which a daemon thread would die.
        *lines, unread = (unread + block).split(b"\n")
        yield from (line.decode(errors="replace").strip() for line in lines)


def on_stop_signal(stop: Callable[[], None]) -> None:
    """Call `stop` on Ctrl-C or SIGTERM. It runs as a signal handler, so it may take no lock."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop())


def on_reload_signal(reload: Callable[[], None], stop: Callable[[], None]) -> None:
    """Call `reload` on SIGHUP, or `stop` if it came because our terminal was closed."""
    if hasattr(signal, "SIGHUP"):
        had_terminal = os.isatty(2)
        signal.signal(
            signal.SIGHUP, lambda *_: stop() if had_terminal and not os.isatty(2) else reload()
        )
