"""A progress bar, which is drawn only on a terminal."""

import shutil
import time
from typing import TextIO

_WIDEST_BAR = 30


class Progress:
    """One line that is redrawn in place, and wiped before anything else is printed."""

    def __init__(self, total: int, stream: TextIO | None) -> None:
        self._total = total
        self._stream = stream if stream is not None and stream.isatty() else None
        self._done = self._failed = self._drawn = 0
        self._start = time.monotonic()

    def advance(self, done: int, failed: int) -> None:
        """Count more work, and draw the bar."""
        self._done += done
        self._failed += failed
        if self._stream is None or not self._total:
            return
        counts = f" {self._done}/{self._total}, {self._failed} failed"
        if 0 < self._done < self._total:
            left = (time.monotonic() - self._start) * (self._total / self._done - 1)
            counts += f", {int(left // 60)}:{int(left % 60):02} left"
        columns = shutil.get_terminal_size().columns - 1
        width = max(min(_WIDEST_BAR, columns - len(counts) - 2), 0)
        line = f"[{'#' * (width * self._done // self._total):{width}}]{counts}"[:columns]
        self._stream.write(f"\r{line:{self._drawn}}")
        self._stream.flush()
        self._drawn = len(line)

    def wipe(self) -> None:
        """Leave the line empty."""
        if self._stream is not None and self._drawn:
            self._stream.write(f"\r{'':{self._drawn}}\r")
            self._stream.flush()
            self._drawn = 0
