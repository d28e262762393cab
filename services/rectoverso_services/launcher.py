"""Running the four services as child processes that start and stop together.

This process creates no gRPC object, so it may fork. Each back end binds a port that the system
chooses and then announces it, so no port is ever picked first and taken later.
"""

import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from queue import SimpleQueue
from threading import Thread
from typing import NamedTuple

from rectoverso.errors import ServiceError
from rectoverso.resources import LANGUAGES
from rectoverso_services import lifecycle

LOOPBACK = "127.0.0.1"
_TRANSLATOR = "translator"
_BACKENDS = {language: ["grammar", "--lang", language] for language in LANGUAGES} | {
    "transfer": ["transfer"]
}
"""The arguments that start each back end, under the translator's flag for its address."""
_PATIENCE = lifecycle.GRACE + 2


class _News(NamedTuple):
    """A line that a child printed, or None when it has ended."""

    child: str
    line: str | None


class Launcher:
    """Starts the services, and stops them all on a signal or when one ends."""

    def __init__(
        self,
        host: str,
        port: int,
        log_level: str,
        weights: str | None = None,
        packs: Sequence[str] = (),
    ) -> None:
        self._front = ["--host", host, "--port", str(port)]
        self._common = ["--log-level", log_level, *([f"--weights={weights}"] if weights else [])]
        self._common += [f"--pack={folder}" for folder in packs]
        self._children: dict[str, subprocess.Popen[str]] = {}
        self._news: SimpleQueue[_News | None] = SimpleQueue()

    def run(self) -> None:
        """Serve until a signal comes. A service that ends by itself raises `ServiceError`."""
        lifecycle.on_stop_signal(lambda: self._news.put(None))
        try:
            for name, arguments in _BACKENDS.items():
                self._start(name, [*arguments, "--host", LOOPBACK, "--port", "0"])
            self._follow_news()
        finally:
            # The translator first: the calls that it is finishing need the others.
            if translator := self._children.pop(_TRANSLATOR, None):
                _stop([translator])
            _stop(list(self._children.values()))

    def _follow_news(self) -> None:
        addresses: dict[str, str] = {}
        while news := self._news.get():
            if news.line is None:
                raise ServiceError(_describe_end(news.child, self._children[news.child].wait()))
            if news.child == _TRANSLATOR:
                # It is ready once the health checks of all the others have passed.
                if news.line.startswith(lifecycle.READY):
                    lifecycle.announce(lifecycle.READY, news.line.removeprefix(lifecycle.READY))
            elif news.line.startswith(lifecycle.LISTENING):
                addresses[news.child] = news.line.removeprefix(lifecycle.LISTENING)
                if len(addresses) == len(_BACKENDS):
                    flags = [f"--{name}={address}" for name, address in addresses.items()]
                    self._start(_TRANSLATOR, [_TRANSLATOR, *flags, *self._front])

    def _start(self, name: str, arguments: Sequence[str]) -> None:
        # -P keeps the working folder off the module path.
        command = [sys.executable, "-P", "-m", "rectoverso", "serve", *arguments]
        child = self._children[name] = subprocess.Popen(
            [*command, *self._common, "--supervised"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            start_new_session=True,  # Ctrl-C then reaches only us, and we stop them in order.
        )
        Thread(target=self._relay, args=(name, child.stdout), daemon=True).start()

    def _relay(self, name: str, lines: Iterable[str]) -> None:
        for line in lines:
            self._news.put(_News(name, line.strip()))
        self._news.put(_News(name, None))


def _stop(children: Sequence[subprocess.Popen[str]]) -> None:
    for child in children:
        child.terminate()
    deadline = time.monotonic() + _PATIENCE
    for child in children:
        try:
            child.wait(max(deadline - time.monotonic(), 0))
        except subprocess.TimeoutExpired:
            child.kill()
            child.wait()


def _describe_end(name: str, status: int) -> str:
    service = f"{name} grammar" if name in LANGUAGES else name
    how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
    return f"the {service} service {how}, so the others were stopped"
