"""A grammar file on its own, with no lexicon or spelling: its input is split on blanks."""

from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from rectoverso.grammar.forms import forms_of
from rectoverso.grammar.programs import Programs
from rectoverso.grammar.results import MAX_DERIVATIONS, stopped_by, stuck_at
from rectoverso.grammar.structures import Features, FrozenStructure, Unprintable
from rectoverso.grammar.synthesis import NO_FACTS, enumerate_phrases, generate
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine.layout import SHOW
from rectoverso.machine.queries import Entry, Query
from rectoverso.machine.runner import Events, Machine
from rectoverso.semantics import Form
from rectoverso.stages import Realisation

if TYPE_CHECKING:
    from rectoverso.compiler import Compilation
    from rectoverso.notation.syntax import Mode

STEP_BUDGET = 200_000_000
_MOST_SOLUTIONS = 1000
_ENDLESS_SAMPLE = 100
"""How many readings stand for all, where there is no end to them."""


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
            analysis = _analysis(machine, query, limit)
            if analysis.count or machine.limit:
                return analysis
            unknown = [word for word in words if word not in runner.program.cells]
            problem = f"the grammar has no word '{unknown[0]}'" if unknown else ""
            return replace(analysis, problem=problem or stuck_at(machine, query, words))

    def query(self, goals: str, limit: int | None = 1) -> FileAnalysis:
        """Solve goals such as `mult(D), D.result = X`. A reading's features are their variables."""
        from rectoverso.grammar.requests import goals_rule

        runner = self.programs.runner_from(goals_rule(goals), "parse")
        query: Query[Lexeme] = Query(runner.program)
        query.lay_out_sentence([])
        query.enough = (limit or _MOST_SOLUTIONS) + 1
        with runner.search(query, self.budget) as machine:
            analysis = _analysis(machine, query, query.enough - 1)
        if analysis.count == query.enough:
            return replace(analysis, problem="")
        return analysis

    def generate(self, meaning: Form | str = "", limit: int | None = 1) -> Realisation:
        """Give the phrases of a form, or those with features such as `[num = pl]`, or any.

        Features that include `sem` are a meaning, and go to the generate program like a form.
        Otherwise the phrases are enumerated, shortest first.
        """
        if isinstance(meaning, Form):
            return generate(self.programs.runner("generate"), meaning, limit, self.budget)
        if not meaning.strip():
            return enumerate_phrases(self.programs.runner("parse"), limit, self.budget)
        from rectoverso.grammar.requests import features_rule

        start = next(iter(self.programs.runner("parse").program.roots))
        rule, features = features_rule(meaning, start)
        if "sem" in features:
            return generate(
                self.programs.runner_from(rule, "generate"), NO_FACTS, limit, self.budget
            )
        return enumerate_phrases(self.programs.runner_from(rule, "parse"), limit, self.budget)


def _analysis(machine: Machine, query: Query[Lexeme], limit: int | None) -> FileAnalysis:
    count = machine.count()
    if limit is None:
        limit = _ENDLESS_SAMPLE if count is None else MAX_DERIVATIONS
    readings = []
    problem = ""
    for cost, derivation in islice(machine.derivations(), limit):
        try:
            readings.append(_reading(query, cost, machine.events(derivation)))
        except Unprintable as error:
            problem = str(error)
            break
    if count is None:
        problem = "a cycle of rules that read no word gives infinitely many derivations"
        return FileAnalysis(tuple(readings), max(len(readings), 1), True, problem)
    if machine.limit:
        return FileAnalysis(tuple(readings), count, True, stopped_by(machine))
    return FileAnalysis(tuple(readings), count, limit != 0 and len(readings) < count, problem)


def _reading(query: Query[Lexeme], cost: float, events: Events) -> FileReading:
    structure = FrozenStructure(query, next(event[2:] for event in events if event[0] == SHOW))
    form = next(iter(forms_of(query, events)), None)
    return FileReading(form, cost, structure.features(), structure.text())
