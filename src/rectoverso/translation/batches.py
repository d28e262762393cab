"""Calling a stage on many inputs, in batches that keep each message small."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from rectoverso import cancellation
from rectoverso.ranking import Ranking
from rectoverso.semantics import Form
from rectoverso.stages import Analysis, Grammar, Options, Realisation, Transfer, Transferred

Input = TypeVar("Input")
Output = TypeVar("Output")

_INPUTS_PER_CALL = 512
_RESULTS_PER_CALL = 4096
_CHARACTERS_PER_CALL = 100_000
_RESULTS_EXPECTED_OF_ALL = 1024


def batches(inputs: Sequence[Input], limit: int | None) -> Iterator[Sequence[Input]]:
    """Cut inputs into runs that are small even when each yields `limit` results."""
    results_each = _RESULTS_EXPECTED_OF_ALL if limit is None else max(limit, 1)
    most = min(_INPUTS_PER_CALL, max(_RESULTS_PER_CALL // results_each, 1))
    start = characters = 0
    for index, each in enumerate(inputs):
        size = len(each) if isinstance(each, str) else 0
        if index > start and (index - start == most or characters + size > _CHARACTERS_PER_CALL):
            yield inputs[start:index]
            start, characters = index, 0
        characters += size
    if inputs:
        yield inputs[start:]


def in_batches(
    call: Callable[[Sequence[Input]], list[Output]], inputs: Sequence[Input], limit: int | None
) -> list[Output]:
    """Give the results of `call` on every input. With no inputs, nothing is called."""
    outputs: list[Output] = []
    for batch in batches(inputs, limit):
        cancellation.current().check()
        outputs += call(batch)
    return outputs


@dataclass(frozen=True)
class Route:
    """The three stages from one language to another, under one request's options."""

    parser: Grammar
    lexicon: Transfer
    generator: Grammar
    source: str
    target: str
    options: Options
    ranking: Ranking | None = None
    """What rescores the stages' results."""

    def reversed(self) -> "Route":
        """Give the way back, without explanations or rescoring."""
        options = replace(self.options, explain=False, align=False)
        return Route(self.generator, self.lexicon, self.parser, self.target, self.source, options)

    def in_pieces(self) -> "Route":
        """Give the same way for parts of sentences."""
        return replace(self, options=replace(self.options, pieces=True, explain=False))

    def parse(self, sentences: Sequence[str], limit: int) -> list[Analysis]:
        """Find the best readings of each source sentence."""
        options = replace(self.options, limit=limit)
        return in_batches(partial(self.parser.parse, options=options), sentences, limit)

    def transfer(self, forms: Sequence[Form], limit: int) -> list[Transferred]:
        """Find the best target forms of each source form."""
        options = replace(self.options, limit=limit)
        apply = partial(self.lexicon.apply, source=self.source, target=self.target, options=options)
        return in_batches(apply, forms, limit)

    def reaches(self, pairs: Sequence[tuple[Form, Form]]) -> list[bool]:
        """Say of each source form whether it transfers to the target form beside it."""

        def apply(batch: Sequence[tuple[Form, Form]]) -> list[Transferred]:
            forms, goals = zip(*batch, strict=True)
            return self.lexicon.apply(forms, self.source, self.target, self.options, goals)

        return [bool(each.readings) for each in in_batches(apply, pairs, 1)]

    def generate(self, forms: Sequence[Form], limit: int) -> list[Realisation]:
        """Find the best wordings of each target form."""
        options = replace(self.options, limit=limit)
        return in_batches(partial(self.generator.generate, options=options), forms, limit)
