"""Running queries on a program, from any number of threads."""

from array import array
from collections.abc import Iterator
from typing import Any, TypeAlias

from rectoverso import cancellation
from rectoverso.machine.layout import COST_SCALE
from rectoverso.machine.parts import (
    Cells,
    Forest,
    Heap,
    LimitReached,
    Outlook,
    Replay,
    Search,
    Supply,
    Tables,
)
from rectoverso.machine.program import Program
from rectoverso.machine.queries import Query

Events: TypeAlias = list[tuple[int, ...]]
Span: TypeAlias = tuple[int, int]

_MACHINES_KEPT = 6
"""Each holds a copy of the program, and a burst of threads should not leave one for each."""
_USUAL_CELLS = 1 << 15
_SPARE_CELLS_KEPT = 1 << 19
"""A machine that grew by more than this is dropped, so that one hard input pins no memory."""


class Machine:
    """One thread's memory for a program, and the outcome of its last search."""

    def __init__(self, program: Program, idle: list["Machine"]) -> None:
        self._idle = idle
        self._store = Cells(len(program.code) + _USUAL_CELLS)
        self._store.extend(program.code)
        self._heap = Heap(self._store)
        self._supply = Supply(self._heap)
        self._tables = Tables(self._store)
        self._outlook = Outlook(self._heap, self._supply)
        self._search = Search(self._heap, self._supply, self._outlook, self._tables)
        self._replay = Replay(self._heap, self._supply)
        self._code_size = len(program.code)
        self._forest = Forest(self._tables)
        self._budget = 0
        self.spans: dict[Span, list[int]] = {}
        """The answers found, by the positions that they lie between."""
        self.limit = ""
        """What cut the search short, if anything did."""

    @property
    def steps(self) -> int:
        """The steps that the search took, which do not depend on the hardware."""
        return self._search.steps

    def furthest(self, query: Query[Any]) -> int:
        """Give the last position that any beginning of a sentence reaches, by a new search."""
        self.search(query, self._budget, looks_ahead=False)
        return self._search.furthest

    def __enter__(self) -> "Machine":
        return self

    def __exit__(self, error: object, *_: object) -> None:
        """Wait for another query, unless it holds much more memory than an ordinary one needs."""
        spare = self._store.capacity - self._code_size + self._heap.cells.capacity
        if error is None and spare <= _SPARE_CELLS_KEPT and len(self._idle) < _MACHINES_KEPT:
            self._idle.append(self)

    def search(self, query: Query[Any], budget: int, looks_ahead: bool = True) -> None:
        """Pack every derivation, or as many as the budget of steps allows."""
        stop = cancellation.current()
        self._store.truncate(self._code_size)
        self._budget = budget
        self.limit = ""
        self.spans = {}
        try:
            self._store.extend(array("q", query.cells))
            self._supply.open(
                query.arcs,
                query.end,
                query.facts,
                query.nodes,
                query.node_count,
                query.width,
                query.hints,
            )
            self._supply.most_skipped = query.most_skipped
            self._outlook.survey(looks_ahead)
            self._search.prepare(budget, query.enough, query.every_span, stop.flag)
            for start in range(query.end if query.every_span else 1):
                try:
                    self._search.run(query.root, start)
                finally:
                    for end, answer in self._forest.answers(self._search.root):
                        self.spans.setdefault((start, end), []).append(answer)
        except LimitReached as reached:
            self.limit = str(reached)
        stop.check()
        if self.spans and not self._forest.settle():
            self.limit, self.spans = "a cycle of rules that gains by being repeated", {}

    def count(self) -> int | None:
        """Count the derivations found. Give None if they are infinitely many."""
        return self._forest.count([answer for found in self.spans.values() for answer in found])

    def derivations(self, span: Span | None = None) -> Iterator[tuple[float, list[int]]]:
        """Yield each derivation with its cost, cheapest first: of the whole input, or of a span."""
        stop = cancellation.current()
        answers = self.spans[span] if span else next(iter(self.spans.values()), [])
        for cost, derivation in self._forest.derivations(answers):
            stop.check()
            yield cost / COST_SCALE, derivation

    def events(self, derivation: list[int]) -> Events:
        """Give the words, facts and rules of a derivation. See `Replay.events`."""
        return self._replay.run(derivation)


class Runner:
    """Lends each search a machine of its own."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._idle: list[Machine] = []

    def search(self, query: Query[Any], budget: int) -> Machine:
        """Run a query. The machine holds its outcome until the end of a `with` block."""
        try:
            machine = self._idle.pop()
        except IndexError:
            machine = Machine(self.program, self._idle)
        machine.search(query, budget)
        return machine
