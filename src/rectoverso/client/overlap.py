"""Keeping several calls under way at once.

One call passes through the services in turn, and so keeps only one core busy.
"""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from rectoverso import cancellation
from rectoverso.client.calls import OVERLOAD, CallError
from rectoverso.translation.batches import batches, in_batches

Output = TypeVar("Output")

_CALLS_AT_ONCE = 4
_TEXTS_PER_CALL = 128


def in_overlapping_batches(
    send: Callable[[Sequence[str]], list[Output]], texts: Sequence[str], limit: int | None
) -> list[Output]:
    """Give the results of `send` on every text, in order."""
    shares = [
        share
        for start in range(0, len(texts), _TEXTS_PER_CALL)
        for share in batches(texts[start : start + _TEXTS_PER_CALL], limit)
    ]
    if len(shares) < 2:
        return in_batches(send, texts, limit)
    flag, is_crowded = cancellation.current(), False

    def attempt(share: Sequence[str]) -> list[Output] | None:
        nonlocal is_crowded
        flag.check()
        try:
            return None if is_crowded else send(share)
        except CallError as error:
            if error.refusal != OVERLOAD:
                raise
            is_crowded = True
            return None

    threads = ThreadPoolExecutor(_CALLS_AT_ONCE, "calls")
    try:
        answers = list(threads.map(attempt, shares))
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
    # A server that has no room for several calls may still have room for one.
    return [
        output
        for share, answer in zip(shares, answers, strict=True)
        for output in (in_batches(send, share, limit) if answer is None else answer)
    ]
