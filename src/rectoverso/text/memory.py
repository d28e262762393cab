"""What has been worked out for each word, kept within bounds."""

from collections.abc import Callable
from typing import TypeVar

WORDS_REMEMBERED = 1 << 14
_LONGEST_REMEMBERED = 80

Fact = TypeVar("Fact")


class ByWord(dict[str, Fact]):
    """Works a word's fact out when first asked, and starts again once full. Threads share it."""

    def __init__(self, work_out: Callable[[str], Fact]) -> None:
        self._work_out = work_out

    def __missing__(self, word: str) -> Fact:
        fact = self._work_out(word)
        if len(word) <= _LONGEST_REMEMBERED:
            if len(self) >= WORDS_REMEMBERED:
                self.clear()
            self[word] = fact
        return fact
