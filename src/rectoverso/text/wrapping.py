"""Hard-wrapped text: the breaks that only the margin caused, and filling lines again."""

import re
import textwrap
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

_LINE = re.compile(r"\S(?:[^\r\n]*\S)?")
_ONE_BREAK = re.compile(r"[ \t]*\r?\n[ \t]*")
_BULLET = re.compile(r"[-*•–—]\s")
_STOPS = ".?!…:"
_NARROWEST_MARGIN = 40
"""Below this width, lines are short because their writer ended them."""


class Unwrapped(NamedTuple):
    """A text with blanks for its soft breaks, so that each character keeps its place."""

    text: str
    width: int = 0
    """The margin, or 0 if the text was not filled to one."""
    line_break: str = "\n"
    """With the indent of the line after it."""

    def refill(self, translation: str) -> str:
        """Wrap a translation as its source was wrapped."""
        if not self.width:
            return translation
        return re.sub(r"[^\r\n]+", lambda line: self._fill(line[0]), translation)

    def _fill(self, line: str) -> str:
        if len(line) <= self.width or _is_headline(line):
            return line
        indent = self.line_break.lstrip("\r\n")
        lines = textwrap.wrap(
            line,
            self.width,
            subsequent_indent=indent,
            break_long_words=False,
            break_on_hyphens=False,
        )
        return self.line_break.removesuffix(indent).join(lines)


def unwrap(text: str, opens_paragraph: Callable[[str], bool]) -> Unwrapped:
    """Find the soft breaks of the paragraphs that have one in the middle of a sentence."""
    if "\n" not in text:
        return Unwrapped(text)
    lines = list(_LINE.finditer(text))
    width = max((_end_column(line) for line in lines if not _is_headline(line[0])), default=0)
    paragraphs: list[list[tuple[int, int]]] = [[]]
    for line, following in pairwise(lines):
        gap = line.end(), following.start()
        is_plain = _ONE_BREAK.fullmatch(text, *gap) and not opens_paragraph(following[0])
        if is_plain and _runs_on(line, following[0], width):
            paragraphs[-1].append(gap)
        else:
            paragraphs.append([])
    wrapped = (gaps for gaps in paragraphs if any(text[at - 1] not in _STOPS for at, _ in gaps))
    soft = [gap for gaps in wrapped for gap in gaps]
    if not soft:
        return Unwrapped(text)
    characters = list(text)
    for start, end in soft:
        characters[start:end] = " " * (end - start)
    line_break = text[slice(*soft[0])].lstrip(" \t")
    return Unwrapped("".join(characters), width * (width >= _NARROWEST_MARGIN), line_break)


def _runs_on(line: re.Match[str], following: str, width: int) -> bool:
    text = line[0]
    if _BULLET.match(following) or _is_headline(following):
        return False
    if _is_headline(text) and not following.isupper():
        return False
    if text[-1] not in _STOPS and (following[0].islower() or following[0].isdigit()):
        return True
    is_full = _NARROWEST_MARGIN <= width <= _end_column(line) + len(following.split()[0])
    # Lines with no stop at all, one under the other, are a list.
    return is_full and "." in text + following and not text.istitle()


def _is_headline(line: str) -> bool:
    """Tell a line that opens in capitals and has no stop, but in a name after a comma."""
    opening = line.partition(",")[0]
    return opening.isupper() and "." not in opening and not (line.isupper() and line[-1] == ".")


def _end_column(line: re.Match[str]) -> int:
    return line.end() - line.string.rfind("\n", 0, line.start()) - 1
