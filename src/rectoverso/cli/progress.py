"""A progress bar, for a person at a terminal."""

import time
from typing import Self, TextIO

_WIDTH = 24


class ProgressBar:
    """Redraws one line, and clears it at the end. It writes nothing to a file or a pipe."""

    def __init__(self, stream: TextIO | None, unit: str) -> None:
        self._stream = stream if stream and stream.isatty() else None
        self._unit = unit
        self._started = time.monotonic()
        self._drawn = 0

    def show(self, done: int, total: int) -> None:
        """Draw the bar, unless the work is over."""
        if 0 < done < total:
            filled = _WIDTH * done // total
            left = round((time.monotonic() - self._started) * (total - done) / done)
            bar = "#" * filled + "-" * (_WIDTH - filled)
            self._draw(f"[{bar}] {done:,}/{total:,} {self._unit}, {left // 60}:{left % 60:02} left")

    def _draw(self, line: str) -> None:
        if self._stream and (line or self._drawn):
            self._stream.write(f"\r{line:{self._drawn}}" + "\r" * (not line))
            self._stream.flush()
            self._drawn = len(line)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._draw("")
