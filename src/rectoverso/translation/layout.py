"""Running text: taking its sentences out, and putting other wordings in their places."""

import heapq
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

from rectoverso.stages import Wording
from rectoverso.translation import limits
from rectoverso.translation.batches import in_batches
from rectoverso.translation.results import SentenceTranslation, Status, Translation

Result = TypeVar("Result")

Pieces = Sequence[tuple[str, bool]]
"""Strings that add up to a text, each marked True if it is a sentence."""
Segmenter = Callable[[str, str], Pieces]
"""Cuts a text, given its language."""

_Combination = tuple[float, tuple[tuple[int, int], ...]]
"""An extra cost, and the sentences that do not take their best wording, with the rank taken."""


def for_each_sentence(
    call: Callable[[Sequence[str]], list[Result]], layouts: Sequence[Pieces], limit: int | None
) -> list[list[Result]]:
    """Run the sentences of all the texts through `call` together, and regroup them by text."""
    sentences = [piece for pieces in layouts for piece, is_sentence in pieces if is_sentence]
    results = iter(in_batches(call, sentences, limit))
    return [[next(results) for _, is_sentence in pieces if is_sentence] for pieces in layouts]


def best_texts(pieces: Pieces, choices: Sequence[Sequence[Wording]], count: int) -> list[str]:
    """Give the `count` cheapest distinct texts that take one wording for each sentence."""
    if len(pieces) == len(choices) == 1 == len(choices[0]):
        return [choices[0][0].text]
    combinations: list[_Combination] = [(0.0, ())]
    for index, wordings in enumerate(choices):
        if len(wordings) > 1:
            varied = (_vary(combinations, index, wordings, rank) for rank in range(len(wordings)))
            combinations = list(islice(heapq.merge(*varied, key=lambda each: each[0]), count))
    texts = (_fill(pieces, choices, dict(ranks)) for _, ranks in combinations)
    return list(dict.fromkeys(texts))


def assemble(
    pieces: Pieces, sentences: Sequence[SentenceTranslation], limit: int | None, verify: bool
) -> Translation:
    """Make a text's translation from those of its sentences."""
    count = limits.result_count(limit)
    choices = [each.wordings or (Wording(each.source, 0.0),) for each in sentences]
    texts = best_texts(pieces, choices, count + 1)
    status, truncated = Status.COMPLETE, len(texts) > count
    for each in sentences:
        truncated = truncated or each.truncated
        if each.status is not status and each.status.rank > status.rank:
            status = each.status
    source = "".join([piece for piece, _ in pieces])
    round_trip = all(each.round_trip for each in sentences) if verify else None
    alternatives = tuple(texts[1:count])
    return Translation(
        source, texts[0], status, alternatives, truncated, round_trip, tuple(sentences)
    )


def _vary(
    combinations: Sequence[_Combination], index: int, wordings: Sequence[Wording], rank: int
) -> Iterator[_Combination]:
    extra = wordings[rank].cost - wordings[0].cost
    for cost, ranks in combinations:
        yield limits.total(cost, extra), ((*ranks, (index, rank)) if rank else ranks)


def _fill(pieces: Pieces, choices: Sequence[Sequence[Wording]], ranks: dict[int, int]) -> str:
    chosen = (wordings[ranks.get(index, 0)].text for index, wordings in enumerate(choices))
    return "".join(next(chosen) if is_sentence else piece for piece, is_sentence in pieces)
