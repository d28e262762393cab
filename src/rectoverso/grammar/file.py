"""A grammar file on its own, with no lexicon or spelling: its input is split on blanks."""

from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from rectoverso.grammar.forms import forms_of
from rectoverso.grammar.programs import Programs
from rectoverso.grammar.results import MAX_DERIVATIONS, stuck_at
from rectoverso.grammar.structures import Features, FrozenStructure
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine.layout import SHOW
from rectoverso.machine.queries import Entry, Query
from rectoverso.machine.runner import Events
from rectoverso.semantics import Form

if TYPE_CHECKING:
    from rectoverso.compiler import Compilation
    from rectoverso.notation.syntax import Mode

STEP_BUDGET = 200_000_000


@dataclass(frozen=True)
class FileReading:
    """One derivation."""

    form: Form | None
    cost: float
    features: Features
    structure: str


@dataclass(frozen=True)
class FileAnalysis:
    """What a grammar file makes of one input."""

    readings: tuple[FileReading, ...]
    count: int
    truncated: bool
    problem: str = ""


class GrammarFile:
    """The grammar in one file and its includes."""

    def __init__(self, path: str | Path, start: str | None = None) -> None:
        self.programs = Programs(f"file-{Path(path).name}", [Path(path)], [start] if start else [])
        self.budget = STEP_BUDGET

    def compilation(self, mode: "Mode") -> "Compilation":
        """Compile one mode's clauses, to print or export them."""
        return self.programs.compile(mode)

    def parse(self, sentence: str, limit: int | None = 1) -> FileAnalysis:
        """Count the derivations, and give the best `limit` of them, or all for None."""
        runner = self.programs.runner("parse")
        words = sentence.split()
        query: Query[Lexeme] = Query(runner.program)
        query.lay_out_sentence(
            [[(Entry(query.atom(word), 0, []), end, None)] for end, word in enumerate(words, 1)]
        )
        with runner.search(query, self.budget) as machine:
            count = machine.count()
            wanted = islice(machine.derivations(), MAX_DERIVATIONS if limit is None else limit)
            if count is None and limit is None:
                wanted = islice(wanted, 100)
            readings = tuple(_reading(query, cost, machine.events(d)) for cost, d in wanted)
            if count is None:
                problem = "a cycle of rules that read no word gives infinitely many derivations"
                return FileAnalysis(readings, max(len(readings), 1), True, problem)
            problem = ""
            if machine.limit or not count:
                unknown = [word for word in words if word in query.passing_atoms]
                problem = stuck_at(machine, words)
                if unknown and not machine.limit:
                    problem = f"the grammar has no word '{unknown[0]}'"
            truncated = bool(machine.limit) or (limit != 0 and len(readings) < count)
            return FileAnalysis(readings, count, truncated, problem)


def _reading(query: Query[Lexeme], cost: float, events: Events) -> FileReading:
    structure = FrozenStructure(query, next(event[2:] for event in events if event[0] == SHOW))
    form = next(forms_of(query, events), None)
    return FileReading(form, cost, structure.features(), structure.text())
