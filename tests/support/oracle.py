"""Runs a grammar's inputs on the machine or in Prolog, for tests that compare the answers.

As a script, it runs pickled cases on the machine's Python sources, whatever has been compiled.
"""

import importlib.machinery
import pickle
import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

if __name__ == "__main__":
    machine_folder = str(Path(sys.argv[1], "machine"))
    sources_only = (importlib.machinery.SourceFileLoader, [".py"])
    sys.path_importer_cache[machine_folder] = importlib.machinery.FileFinder(
        machine_folder, sources_only
    )

from random_grammars import LEXEMES
from rectoverso.compiler import compile_clauses
from rectoverso.grammar.entries import Entries
from rectoverso.grammar.forms import CONCEPT, facts_of, forms_of
from rectoverso.grammar.structures import FrozenStructure
from rectoverso.lexicon.words import Arc
from rectoverso.machine import COMPILED
from rectoverso.machine.layout import SHOW
from rectoverso.machine.queries import Entry, Query
from rectoverso.machine.runner import Runner
from rectoverso.notation.reader import read_grammar
from rectoverso.prolog import export, swipl
from rectoverso.prolog.answers import machine_answer
from rectoverso.prolog.inputs import form_term, lattice_term

BUDGET = 2_000_000
MAX_ANSWERS = 60


class Result(NamedTuple):
    """What the machine found for one input, in the order in which it gave the derivations."""

    count: int
    steps: int
    answers: list
    printed: list
    """Each parse's structure as a user sees it, which does not depend on layouts."""
    forms: list

    def observed(self):
        """Give what no optional pass may change."""
        plain = (answer._replace(structure="") for answer in self.answers)
        return self.count, Counter(zip(plain, self.printed, self.forms, strict=True))


class Case(NamedTuple):
    """A grammar file, with sentences to parse or forms to generate from."""

    path: Path
    mode: str
    inputs: list

    def compile(self, skipped=()):
        return compile_clauses(read_grammar([self.path]), self.mode, skipped=skipped)

    def on_machine(self, skipped=()):
        """Give each input's Result, or None if it has too many answers to compare."""
        runner = Runner(self.compile(skipped).program())
        entries = Entries(runner.program)
        lay_out = _sentence_query if self.mode == "parse" else _form_query
        return [self._search(runner, lay_out(entries, item)) for item in self.inputs]

    def in_prolog(self, skipped=(), table_all=False):
        """Give each input's answers."""
        if self.mode == "parse":
            terms = [lattice_term(_arcs(words), len(words)) for words in self.inputs]
        else:
            terms = [form_term(form, LEXEMES) for form in self.inputs]
        outcomes = swipl.run(export(self.compile(skipped), self.mode, table_all), self.mode, terms)
        return [outcome and outcome.answers for outcome in outcomes]

    def _search(self, runner, query):
        with runner.search(query, BUDGET) as machine:
            count = machine.count()
            assert count is not None and not machine.limit, f"{self.path}: {machine.limit}"
            if count > MAX_ANSWERS:
                return None
            result = Result(count, machine.steps, [], [], [])
            for cost, derivation in machine.derivations():
                events = machine.events(derivation)
                result.answers.append(machine_answer(self.mode, query, cost, events))
                parsing = self.mode == "parse"
                root = next(event[2:] for event in events if event[0] == SHOW)
                result.printed.append(FrozenStructure(query, root).text() if parsing else "")
                result.forms.append(frozenset(forms_of(query, events) if parsing else ()))
            return result


def _arcs(words):
    for start, word in enumerate(words):
        yield Arc(start, start + 1, word)
        for lexeme in LEXEMES:
            if lexeme.lemma == word:
                yield Arc(start, start + 1, word, lexeme, lexeme.features, lexeme.cost)


def _sentence_query(entries, words):
    query = Query(entries.program)
    leaving = [[] for _ in words]
    for start, end, word, lexeme, features, cost in _arcs(words):
        entry = entries.entry(lexeme, features, cost) if lexeme else Entry(query.atom(word), 0, [])
        if entry:
            leaving[start].append((entry, end, lexeme))
    query.lay_out_sentence(leaving)
    return query


def _form_query(entries, form):
    query = Query(entries.program)
    facts, hints = facts_of(form)
    lexemes = [
        (entry, index, lexeme)
        for index, (_, label, value) in enumerate(facts)
        for lexeme in LEXEMES
        if (label, value) == (CONCEPT, lexeme.concept)
        and (entry := entries.entry(lexeme, lexeme.features, lexeme.cost))
    ]
    query.lay_out_form(len(form.nodes), facts, hints, lexemes)
    return query


if __name__ == "__main__":
    assert not COMPILED
    cases = [Case(*fields) for fields in pickle.load(sys.stdin.buffer)]
    pickle.dump([[tuple(r) for r in case.on_machine()] for case in cases], sys.stdout.buffer)
