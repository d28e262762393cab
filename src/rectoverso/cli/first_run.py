"""Compiling what the cache lacks: on several cores, and with word of it to the user."""

import gc
import os
import time
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, suppress

from rectoverso import cache
from rectoverso.cli.cores import usable_cores
from rectoverso.cli.streams import warn
from rectoverso.cli.workers import in_order

QUIET = "RECTOVERSO_QUIET"


class _NotCompiled(Exception):
    """Ends a load that was to use only the cache."""


def announcing() -> AbstractContextManager[None]:
    """Say so whenever the block starts a long compilation."""
    return cache.before_long_builds(lambda name: _say(f"compiling {name} for the cache"))


def load(parts: Mapping[str, Callable[[], object]]) -> None:
    """Load some named parts, first compiling side by side those that need it."""
    with cache.without_collection():
        missing = [name for name, part in parts.items() if not _loads_from_cache(part)]
        if missing:
            started = time.monotonic()
            _say(f"compiling {', '.join(missing)}; later runs find this in {cache.directory()}")
            with cache.before_long_builds(lambda name: None):
                _compile({name: parts[name] for name in missing})
            _say(f"compiled in {time.monotonic() - started:.0f} s")
    gc.freeze()  # All this lasts as long as the process, so no collection need look at it.


def _loads_from_cache(part: Callable[[], object]) -> bool:
    def refuse(name: str) -> None:
        raise _NotCompiled

    with suppress(_NotCompiled), cache.before_long_builds(refuse):
        part()
        return True
    return False


def _compile(parts: Mapping[str, Callable[[], object]]) -> None:
    def fill_cache(name: str) -> None:
        parts[name]()

    # The workers' images reach this process only through the cache.
    if usable_cores() > 1 and _has_writable_cache():
        # All start at once, so that no core is left with two parts while another has none.
        for _ in in_order(fill_cache, parts, len(parts)):
            pass
    for part in parts.values():
        part()


def _has_writable_cache() -> bool:
    with suppress(OSError):
        cache.directory().mkdir(parents=True, exist_ok=True)
    return os.access(cache.directory(), os.W_OK)


def _say(message: str) -> None:
    if not os.environ.get(QUIET):
        warn(message)
