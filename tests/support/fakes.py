"""Stages that answer from tables, so that a test chooses every cost.

A form here is one node, and is named by its concept.
"""

import re
from dataclasses import replace

from rectoverso.semantics import Form, Node
from rectoverso.stages import Analysis, Options, Reading, Realisation, Transferred, Wording
from rectoverso.translation import Pipeline

Table = dict[str, dict[str, float]]
"""For each input, its results and their costs."""


def segment(text: str, language: str) -> list[tuple[str, bool]]:
    """Cut after each full stop."""
    pieces = re.findall(r"\s+|[^.]+\.?|\.", text)
    return [(piece, not piece.isspace()) for piece in pieces]


class _TableStage:
    def __init__(self) -> None:
        self.calls: list[tuple[str, list[str], Options]] = []
        self.out_of_budget: set[str] = set()

    def warm(self, domain: str) -> None:
        """There is nothing to load."""

    def version(self, domain: str) -> str:
        return f"{domain}-1"

    def asked(self, operation: str) -> list[str]:
        """List every input of an operation so far."""
        return [key for name, keys, _ in self.calls if name == operation for key in keys]

    def _look_up(self, operation: str, table: Table, keys: list[str], options: Options):
        self.calls.append((operation, keys, options))
        for key in keys:
            ranked = sorted(table.get(key, {}).items(), key=lambda result: result[1])
            best = ranked[: options.limit]
            trace = (f"{operation} rule for {key}",) if options.explain else ()
            yield key, best, trace, len(best) < len(ranked) or key in self.out_of_budget


class TableGrammar(_TableStage):
    """`wordings` gives each form's sentences. Parsing reads it backwards, or reads `readings`."""

    def __init__(self, wordings: Table | None = None, readings: Table | None = None) -> None:
        super().__init__()
        self._wordings = wordings or {}
        self._readings = _inverse(self._wordings) | (readings or {})

    def parse(self, sentences, options):
        results = self._look_up("parse", self._readings, list(sentences), options)
        return [
            Analysis(_readings(best, trace), len(self._readings[sentence]), truncated)
            if sentence in self._readings
            else Analysis(truncated=truncated, unknown=(sentence.rstrip("."),))
            for sentence, best, trace, truncated in results
        ]

    def generate(self, forms, options):
        results = self._look_up("generate", self._wordings, _names(forms), options)
        return [
            Realisation(
                tuple(Wording(text, cost, trace) for text, cost in best),
                truncated,
                "" if best else f"no frame fits {name}",
            )
            for name, best, trace, truncated in results
        ]


class TableTransfer(_TableStage):
    """`entries` goes from English to French, and is read backwards unless `back` is given."""

    def __init__(self, entries: Table, back: Table | None = None) -> None:
        super().__init__()
        self._tables = {"en": entries, "fr": _inverse(entries) if back is None else back}

    def apply(self, forms, source, target, options, goals=()):
        if goals:
            everything = self.apply(forms, source, target, replace(options, limit=None))
            return [
                Transferred(tuple(reading for reading in each.readings if reading.form == goal))
                for each, goal in zip(everything, goals, strict=True)
            ]
        results = self._look_up("transfer", self._tables[source], _names(forms), options)
        return [
            Transferred(_readings(best, trace), truncated, () if best else (name,))
            for name, best, trace, truncated in results
        ]


def pipeline_of(english: TableGrammar, transfer: TableTransfer, french: TableGrammar) -> Pipeline:
    return Pipeline({"en": english, "fr": french}, transfer, segment)


def small_world() -> tuple[TableGrammar, TableTransfer, TableGrammar]:
    """Two translatable sentences, and one that fails in each later stage."""
    english = {
        "hello": {"Hello.": 0, "Hi.": 1},
        "bye": {"Bye.": 0},
        "gadget": {"Gadget.": 0},
        "odd": {"Odd.": 0},
    }
    entries = {"hello": {"bonjour": 0.1}, "bye": {"adieu": 0}, "odd": {"bizarre": 0}}
    french = {"bonjour": {"Bonjour.": 0.2, "Salut.": 1}, "adieu": {"Adieu.": 0, "Ciao.": 3}}
    return TableGrammar(english), TableTransfer(entries), TableGrammar(french)


def _inverse(table: Table) -> Table:
    inverse: Table = {}
    for key, results in table.items():
        for result, cost in results.items():
            inverse.setdefault(result, {})[key] = cost
    return inverse


def _names(forms) -> list[str]:
    return [form.nodes[0].concept for form in forms]


def _readings(results, trace) -> tuple[Reading, ...]:
    hints = (("voice", "active"),)
    return tuple(Reading(Form([Node(name, hints=hints)]), cost, trace) for name, cost in results)
