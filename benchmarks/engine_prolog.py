"""The shipped grammars on the machine, and their export on `swipl -O`."""

import shutil
import time
from collections import Counter
from collections.abc import Sequence
from statistics import mean, median
from typing import NamedTuple

from samples import Setup

from rectoverso.grammar import LanguageGrammar
from rectoverso.grammar.language import STEP_BUDGET, LayeredGrammar
from rectoverso.lexicon.words import Lexeme
from rectoverso.machine.queries import Query
from rectoverso.machine.runner import Runner
from rectoverso.notation.syntax import Mode
from rectoverso.prolog import export, swipl
from rectoverso.prolog.answers import machine_answer
from rectoverso.prolog.inputs import generator_input, parser_input
from rectoverso.resources import LANGUAGES
from rectoverso.semantics import Form
from rectoverso.stages import Options

MAX_ANSWERS = 2000
"""An input with more is left out, so that a few do not make the whole total."""
VARIANTS = (("loops tabled", False, 500_000), ("all tabled", True, swipl.INFERENCE_LIMIT))
"""Each with its limit of inferences. Plain backtracking is exponential, so it gives up early."""


class Case(NamedTuple):
    """One input, prepared for both sides."""

    sentence: str
    query: Query[Lexeme]
    term: str


def report(setup: Setup) -> int:
    """Print the figures of both languages and both modes. Count the inputs that differ."""
    if not shutil.which("swipl"):
        print("\nskipped: SWI-Prolog is not installed")
        return 0
    differences = 0
    for language in LANGUAGES:
        grammar = LanguageGrammar(language).domain()
        sentences = setup.draw("tatoeba", language, None, "train").sentences
        parser, generator = grammar.parser, grammar.generator
        parses: list[Case] = []
        forms: dict[Form, str] = {}
        for sentence in sentences:
            if len(parses) == setup.prolog:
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
    terms = [case.term for case, _ in ours]
    runs = {
        name: swipl.run(export(compilation, mode, table_all), mode, terms, True, limit)
        for name, table_all, limit in VARIANTS
    }
    differing = {
        case.sentence
        for theirs in runs.values()
        for (case, outcome), peer in zip(ours, theirs, strict=True)
        if peer and Counter(outcome.answers) != Counter(peer.answers)
    }
    runs["the faster for each input"] = [
        min(filter(None, peers), key=lambda peer: peer.seconds, default=None)
        for peers in zip(*runs.values(), strict=True)
    ]
    for name, theirs in runs.items():
        times = [(a.seconds, b.seconds) for (_, a), b in zip(ours, theirs, strict=True) if b]
        print(f"  {name}: {_figures(times)}; swipl gave up on {len(ours) - len(times)}")
    print(f"  answers differ for {len(differing)}", *sorted(differing)[:5], sep="\n    ")
    return len(differing)


def _figures(times: list[tuple[float, float]]) -> str:
    if not times:
        return "nothing to compare"
    machine, prolog = map(mean, zip(*times, strict=True))
    return (
        f"machine {machine * 1e3:.2f} ms an input, swipl {prolog * 1e3:.2f} ms, "
        f"ratio {prolog / machine:.1f} (median {median(b / a for a, b in times):.1f})"
    )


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
