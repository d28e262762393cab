"""The shipped grammars on the machine, and their export on `swipl -O`."""

import random
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

from rectoverso.grammar import LanguageGrammar
from rectoverso.grammar.language import STEP_BUDGET, LayeredGrammar
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Runner
from rectoverso.notation.syntax import Mode
from rectoverso.prolog import export, swipl
from rectoverso.prolog.answers import machine_answer
from rectoverso.prolog.inputs import generator_input, parser_input
from rectoverso.semantics import Form
from rectoverso.stages import Options

MAX_ANSWERS = 2000
"""An input with more is left out, so that a few do not make the whole total."""


class Case(NamedTuple):
    """One input, prepared for both sides."""

    sentence: str
    query: Query[Lexeme]
    term: str


def report(corpora: Path, size: int) -> int:
    """Print the figures of both languages and both modes. Count the inputs that differ."""
    rows = (corpora / "tatoeba" / "train.tsv").read_text(encoding="utf-8").splitlines()
    random.Random(0).shuffle(rows)
    differences = 0
    for column, language in enumerate(("en", "fr")):
        grammar = LanguageGrammar(language).domain()
        sentences = dict.fromkeys(row.split("\t")[column] for row in rows)
        parser, generator = grammar.parser, grammar.generator
        parses: list[Case] = []
        forms: dict[Form, str] = {}
        for sentence in sentences:
            if len(parses) == size:
                break
            if readings := parser.parse(sentence, Options(limit=1)).readings:
                lattice = parser.vocabulary.read(sentence)
                parses.append(Case(sentence, parser.query(lattice), parser_input(parser, lattice)))
                forms.setdefault(readings[0].form, sentence)
        generations = [
            Case(sentence, generator.query(form), generator_input(generator, form))
            for form, sentence in forms.items()
        ]
        differences += _compare(language, grammar, "parse", parses)
        differences += _compare(language, grammar, "generate", generations)
    return differences


def _compare(language: str, grammar: LayeredGrammar, mode: Mode, offered: Sequence[Case]) -> int:
    runner = grammar.programs.runner(mode)
    found = [(case, _on_machine(runner, mode, case.query)) for case in offered]
    ours = [(case, outcome) for case, outcome in found if outcome]
    answers = sum(len(outcome.answers) for _, outcome in ours)
    print(
        f"\n{language} {mode}: {len(ours)} inputs, {answers} answers; {len(found) - len(ours)} "
        f"more left out for a limit of the machine or over {MAX_ANSWERS} answers"
    )
    compilation = grammar.programs.compile(mode)
    differences = 0
    for name, table_all in (("loops tabled", False), ("all tabled", True)):
        program = export(compilation, mode, table_all)
        theirs = swipl.run(program, mode, [case.term for case, _ in ours], timed=True)
        both = [(*pair, peer) for pair, peer in zip(ours, theirs, strict=True) if peer]
        wrong = [case for case, a, b in both if Counter(a.answers) != Counter(b.answers)]
        machine = sum(outcome.seconds for _, outcome, _ in both)
        prolog = sum(outcome.seconds for _, _, outcome in both)
        print(
            f"  {name}: machine {machine / len(both) * 1e3:.3f} ms an input, "
            f"swipl {prolog / len(both) * 1e3:.3f} ms, ratio {prolog / machine:.2f} "
            f"(median {median(b.seconds / a.seconds for _, a, b in both):.2f}); "
            f"{len(wrong)} differ; swipl gave up on {len(ours) - len(both)}"
        )
        for case in wrong[:5]:
            print(f"    differs: {case.sentence}")
        differences += len(wrong)
    return differences


def _on_machine(runner: Runner, mode: Mode, query: Query[Lexeme]) -> swipl.Outcome | None:
    """As in Prolog, a first search warms up and checks the limits, and a second is timed."""
    with runner.search(query, STEP_BUDGET) as machine:
        count = machine.count()
        if machine.limit or count is None or count > MAX_ANSWERS:
            return None
    before = time.process_time()
    with runner.search(query, STEP_BUDGET) as machine:
        found = [(cost, machine.events(derivation)) for cost, derivation in machine.derivations()]
    seconds = time.process_time() - before
    return swipl.Outcome([machine_answer(mode, query, *pair) for pair in found], seconds)
