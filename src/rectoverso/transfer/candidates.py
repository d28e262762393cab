# cython: auto_pickle=False, binding=False
"""The entries of one key as matching uses them, each unpacked when a form first suits it."""

import marshal
from collections.abc import Sequence
from typing import Any, TypeAlias

import cython

from rectoverso.transfer.entries import Entry, Rewrite, Steps, Template

Row: TypeAlias = tuple[int, int, int, str, str, bool, bool, int, int, Sequence[str], bytes | None]
"""A packed entry, as `rows.row_of` makes it."""
Batch: TypeAlias = tuple[Sequence[Row], int, int, int]
"""The rows of one file under one key, its layer, its number, and how many entries precede it."""


@cython.no_gc
@cython.cclass
class Candidate:
    """An entry. Its steps and templates are there only after `unpack`."""

    def __init__(self, row: Row, layer: int, file: int, start: int) -> None:
        self.cost, self.order, self.line = row[0], row[1], row[2]
        self.target, self.formality = row[3], row[4]
        self.is_rule, self.has_conditions = row[5], row[6]
        self.clues_here, self.clues_anywhere = row[7], row[8]
        self.concepts = row[9]
        """If there are any, the form must have one of them."""
        self._packed = row[10]
        self.order += start
        self.layer, self.file = layer, file
        self.rank = 0
        """Its place on its shelf."""
        self.is_weighed = False
        self.weight = 0.0
        """What was learned about it, which `Learning` looks up once."""
        self.conditions: Steps = ()
        self.exceptions: tuple[Steps, ...] = ()
        self.steps: Steps = ()
        self.covers: tuple[Template, ...] = ()
        self.produces: tuple[Template, ...] = ()
        self.hints: tuple[tuple[int, str, str], ...] = ()
        self.kept: tuple[int, ...] = ()
        self.deleted: tuple[int, ...] = ()
        self.source_top = self.target_top = self.created = 0
        self.required = False
        self._rewrite: tuple[Any, ...] | None = None

    def unpack(self) -> None:
        """Decode the conditions and the rule. Threads that race here store equal values."""
        packed = self._packed
        if packed is None:
            return
        self.conditions, self.exceptions, rewrite = marshal.loads(packed)
        if rewrite is not None:
            self._rewrite = rewrite
            self.steps, self.covers, self.produces, self.hints = rewrite[:4]
            self.source_top, self.target_top, self.created = rewrite[4:7]
            self.kept, self.deleted, self.required = rewrite[7:]
        self._packed = None

    def entry(self) -> Entry:
        """Give the entry in full."""
        self.unpack()
        place = (self.order, self.layer, self.file, self.line)
        rewrite = Rewrite._make(self._rewrite) if self._rewrite else None
        tests = (self.conditions, self.exceptions)
        return Entry(self.cost, *place, self.target, self.formality, *tests, rewrite)

    def precedence(self) -> tuple[int, bool, int]:
        """Give the cost and what settles a tie in it: having met a condition, then file order."""
        return self.cost, not self.has_conditions, self.order


@cython.no_gc
@cython.cclass
class Shelf:
    """The entries of one key, cheapest first, indexed by the other concepts that they need."""

    def __init__(self, batches: Sequence[Batch]) -> None:
        self.candidates: list[Candidate] = []
        self._anywhere: list[Candidate] = []
        self._by_concept: dict[str, list[Candidate]] = {}
        for rows, layer, file, start in batches:
            for row in rows:
                self.candidates.append(Candidate(row, layer, file, start))
        if len(self.candidates) > 1:
            self.candidates.sort(key=Candidate.precedence)
        self._index()

    def _index(self) -> None:
        for rank, candidate in enumerate(self.candidates):
            candidate.rank = rank
            if not candidate.concepts:
                self._anywhere.append(candidate)
            for concept in candidate.concepts:
                self._by_concept.setdefault(concept, []).append(candidate)

    def suited_to(self, concepts: set[str]) -> list[Candidate]:
        """Give, in their order, the entries that a form with these concepts may suit."""
        suited = self._anywhere
        if self._by_concept:
            for concept in concepts:
                if concept in self._by_concept:
                    suited = _merged(suited, self._by_concept[concept])
        return suited


def _merged(some: list[Candidate], others: list[Candidate]) -> list[Candidate]:
    merged = []
    taken = 0
    for other in others:
        while taken < len(some):
            candidate = some[taken]
            if candidate.rank > other.rank:
                break
            if candidate is not other:
                merged.append(candidate)
            taken += 1
        merged.append(other)
    return merged + some[taken:]
