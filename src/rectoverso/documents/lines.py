"""The lines of a document, whatever ends them."""

import re
from bisect import bisect_right

_LINE_END = re.compile(r"\r\n|\r|\n")


class Lines:
    """Converts between offsets and lines, which count from 0."""

    def __init__(self, text: str) -> None:
        found = list(_LINE_END.finditer(text))
        self.starts = [0, *(each.end() for each in found)]
        self.ends = [*(each.start() for each in found), len(text)]
        self.newline = found[0][0] if found else "\n"
        """What to end a new line with."""

    def number_at(self, offset: int) -> int:
        """Give the number, from 1, of the line that an offset is in."""
        return bisect_right(self.starts, offset)
