"""One child process of the launcher, through all its lives."""

import contextlib
import subprocess
import time
from collections.abc import Callable, Iterable, Sequence
from threading import Thread
from typing import NamedTuple

from rectoverso_services.settings import Settings

_FIRST_PAUSE = 0.1
_LONGEST_PAUSE = 10.0
_STEADY_SECONDS = 30.0
"""A child that lived this long is started again without delay."""
_TIME_TO_EXIT = 5.0


class Role(NamedTuple):
    """What a child is to be. It must announce `lifecycle.READY`, and take `--supervised`."""

    name: str
    arguments: Sequence[str]
    """What follows `rectoverso serve`."""
    settings: Settings
    reloads: bool = True
    """Whether it follows the orders of a reload."""


class Child:
    """A process, and what the launcher knows of it."""

    def __init__(
        self, role: Role, command: Sequence[str], hear: Callable[["Child", str | None], None]
    ) -> None:
        """`hear` gets each line that the child prints, and None when it ends."""
        self.role = role
        self.is_ready = False
        self.restart_at: float | None = None
        self._command = [*command, *role.arguments, "--supervised"]
        self._hear = hear
        self._pause = _FIRST_PAUSE
        self.start()

    def start(self) -> None:
        """Start the process."""
        self.process = subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            env=self.role.settings.environment(),
            start_new_session=True,  # Ctrl-C then reaches only us, and we stop them in order.
        )
        self.restart_at = None
        self._born = time.monotonic()
        Thread(target=self._relay, args=[self.process], daemon=True).start()

    def order(self, order: str) -> None:
        """Send one of `lifecycle`'s orders. If the child has died, we are about to hear so."""
        with contextlib.suppress(OSError, ValueError):
            if self.process.stdin:
                self.process.stdin.write(f"{order}\n".encode())

    def bury(self) -> str:
        """Say how the process ended, and plan its next start: later, if it keeps dying."""
        if self.process.stdin:
            self.process.stdin.close()
        status, now = self.process.wait(), time.monotonic()
        if now - self._born > _STEADY_SECONDS:
            self._pause = _FIRST_PAUSE
        self.is_ready, self.restart_at = False, now + self._pause
        self._pause = min(2 * self._pause, _LONGEST_PAUSE)
        how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        return f"the {self.role.name} service {how}"

    def _relay(self, process: "subprocess.Popen[bytes]") -> None:
        if process.stdout:
            with process.stdout as lines:
                for line in lines:
                    self._hear(self, line.decode(errors="replace").strip())
        self._hear(self, None)


def stop_together(children: Iterable[Child]) -> None:
    """Let children drain, and kill any that outstays the time that its settings give it."""
    children, now = list(children), time.monotonic()
    for child in children:
        child.process.terminate()
    for child in children:
        settings = child.role.settings
        deadline = now + settings.drain_seconds + settings.grace_seconds + _TIME_TO_EXIT
        try:
            child.process.wait(max(deadline - time.monotonic(), 0))
        except subprocess.TimeoutExpired:
            child.process.kill()
            child.process.wait()
