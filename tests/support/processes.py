"""Running the real command, as a user would."""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from queue import SimpleQueue
from threading import Thread

COMMAND = (sys.executable, "-m", "rectoverso")
PATIENCE = 600
"""Seconds after which a test is taken to have hung. No test measures time."""


def run(*arguments, stdin: str | bytes = b"", command: Sequence = COMMAND, **settings):
    """Run a command to its end. Its streams come back as text, with their line ends intact."""
    data = stdin.encode() if isinstance(stdin, str) else stdin
    done = subprocess.run(
        [*command, *arguments], input=data, capture_output=True, timeout=PATIENCE, **settings
    )
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode(errors="replace")
    assert "Traceback" not in done.stderr, done.stderr
    return done


def records(*arguments, **settings) -> list[dict]:
    """Run a command that must succeed, with --json."""
    done = run(*arguments, "--json", **settings)
    assert done.returncode == 0, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def wait_for(condition: Callable[[], object], pause: float = 0.02) -> None:
    """Return once a condition holds."""
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "the condition never came to hold"
        time.sleep(pause)


class Serving:
    """A `rectoverso serve` process, which is stopped when the block ends."""

    def __init__(self, *arguments: str, command: Sequence = COMMAND, **settings) -> None:
        self._log = tempfile.NamedTemporaryFile("ab")  # noqa: SIM115
        self.process = subprocess.Popen(
            [*command, "serve", *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=self._log,
            text=True,
            **settings,
        )
        self._lines: SimpleQueue[str] = SimpleQueue()
        Thread(target=self._read_output, daemon=True).start()

    def _read_output(self) -> None:
        with self.process.stdout as lines:
            for line in lines:
                self._lines.put(line)
        self._lines.put("")

    def wait_until_ready(self) -> str:
        """Give the address in the ready line."""
        while line := self._lines.get(timeout=PATIENCE):
            if line.startswith("ready on "):
                return line.split()[-1]
        raise AssertionError(f"the server ended before it was ready:\n{self.log()}")

    def log(self) -> str:
        """Give all of standard error so far."""
        with open(self._log.name, encoding="utf-8") as log:  # noqa: PTH123
            return log.read()

    def listeners(self) -> dict[str, dict]:
        """Give each service's log line about its address and process id."""
        return {event["service"]: event for event in self.events("listening")}

    def events(self, name: str) -> list[dict]:
        """Give the log's whole lines about one kind of event."""
        lines = self.log().split("\n")[:-1]
        events = (json.loads(line) for line in lines if line.startswith("{"))
        return [event for event in events if event["event"] == name]

    def __enter__(self) -> "Serving":
        return self

    def __exit__(self, *exception: object) -> None:
        self.process.terminate()
        self.process.wait(PATIENCE)
        self._log.close()
