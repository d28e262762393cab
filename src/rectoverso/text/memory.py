"""What has been worked out for each word, within one bound for the whole process."""

from collections.abc import Callable, Hashable
from itertools import count
from typing import Any, TypeVar
from weakref import WeakValueDictionary

FACTS_REMEMBERED = 1 << 17
"""Over all languages, domains and glossaries. A fact takes some 400 bytes."""
_LONGEST_REMEMBERED = 80

Key = TypeVar("Key", bound=Hashable)
Fact = TypeVar("Fact")


class Memory(dict[Key, Fact]):
    """Works a fact out when it is first asked for. Threads may share one.

    At the bound every memory starts again, which is cheaper than tracking what was last used.
    """

    def __init__(self, work_out: Callable[[Key], Fact]) -> None:
        self._work_out = work_out
        _memories[id(self)] = self

    def __missing__(self, key: Key) -> Fact:
        fact = self._work_out(key)
        if not (isinstance(key, str) and len(key) > _LONGEST_REMEMBERED):
            if next(_additions) % FACTS_REMEMBERED == 0:
                _forget_everything()
            self[key] = fact
        return fact


_memories: WeakValueDictionary[int, Memory[Any, Any]] = WeakValueDictionary()
_additions = count(1)


def _forget_everything() -> None:
    for reference in _memories.valuerefs():
        if memory := reference():
            memory.clear()
