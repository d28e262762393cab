"""Random grammars have the same answers however they are compiled, and whatever runs them.

RECTOVERSO_SEEDS=100:600 tries other grammars than the usual ones.
"""

import os
import pickle
import random
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import oracle
import rectoverso
from oracle import Case
from random_grammars import RandomGrammar
from rectoverso.compiler.passes import OPTIONAL_PASSES
from rectoverso.grammar import GrammarFile
from rectoverso.notation.syntax import MODES
from rectoverso.semantics import Form, to_penman

SEEDS = range(*map(int, os.environ.get("RECTOVERSO_SEEDS", "0:24").split(":")))
SENTENCES = 16
FORMS = 10
MAX_STEPS_FOR_PROLOG = 2000
"""Prolog packs nothing, so it is spared the few inputs that are hard even for the machine."""


class Trial:
    """One grammar's cases, with the answers of the fully compiled machine."""

    def __init__(self, seed, folder):
        grammar = RandomGrammar(seed)
        self.path = folder / f"seed-{seed}.rvg"
        self.path.write_text(grammar.text)
        self.cases, self.results = {}, {}
        self.keep("parse", grammar.sentences(SENTENCES))
        readings = [
            (form, answer.words)
            for result in self.results["parse"]
            for answer, forms in zip(result.answers, result.forms, strict=True)
            for form in sorted(forms, key=to_penman)
        ]
        draw = random.Random(seed)
        drawn = draw.sample(readings, min(FORMS, len(readings)))
        self.sources = list({form: (form, words) for form, words in drawn}.values())
        forms = [form for form, _ in self.sources]
        self.keep("generate", forms + [near_miss(form, draw) for form in forms[::2]])

    def keep(self, mode, inputs):
        results = Case(self.path, mode, inputs).on_machine()
        kept = [item for item, result in zip(inputs, results, strict=True) if result]
        self.cases[mode] = Case(self.path, mode, kept)
        self.results[mode] = [result for result in results if result]

    def beside(self, mode, others):
        return zip(self.cases[mode].inputs, self.results[mode], others, strict=True)


def near_miss(form, draw):
    nodes = list(form.nodes)
    index = draw.randrange(len(nodes))
    attributes = nodes[index].attributes
    changed = (
        attributes[1:] if attributes and draw.random() < 0.5 else (*attributes, ("mark", "plain"))
    )
    nodes[index] = nodes[index]._replace(attributes=changed)
    return Form(nodes)


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grammars")
    return {seed: Trial(seed, folder) for seed in SEEDS}


@pytest.mark.parametrize("mode", MODES)
def test_the_inputs_are_a_mix_of_refused_plain_and_ambiguous(trials, mode):
    counts = Counter(min(r.count, 2) for trial in trials.values() for r in trial.results[mode])
    assert all(counts[kind] >= len(SEEDS) for kind in (0, 1, 2)), counts


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(
    "skipped", [*((name,) for name in OPTIONAL_PASSES), OPTIONAL_PASSES], ids="+".join
)
def test_no_optional_pass_changes_an_answer(trials, mode, skipped):
    for trial in trials.values():
        for item, usual, other in trial.beside(mode, trial.cases[mode].on_machine(skipped)):
            assert other and other.observed() == usual.observed(), (trial.path, item)


def test_the_uncompiled_machine_takes_the_same_steps_to_the_same_answers(trials):
    pairs = [(t.cases[mode], t.results[mode]) for t in list(trials.values())[::4] for mode in MODES]
    process = subprocess.run(
        [sys.executable, oracle.__file__, Path(rectoverso.__file__).parent],
        input=pickle.dumps([tuple(case) for case, _ in pairs]),
        stdout=subprocess.PIPE,
        check=True,
    )
    for (case, compiled), uncompiled in zip(pairs, pickle.loads(process.stdout), strict=True):
        assert uncompiled == compiled, case.path


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("seed", SEEDS)
def test_prolog_finds_the_same_answers(trials, prolog, seed, mode):
    # A process for each variant would take too long, so the grammars take turns.
    skipped = OPTIONAL_PASSES if seed % 2 else ()
    whole, results = trials[seed].cases[mode], trials[seed].results[mode]
    easy = [i for i, r in zip(whole.inputs, results, strict=True) if r.steps < MAX_STEPS_FOR_PROLOG]
    case = whole._replace(inputs=easy)
    theirs = case.in_prolog(skipped, table_all=seed % 5 == 0)
    for item, result, answers in zip(case.inputs, case.on_machine(skipped), theirs, strict=True):
        assert answers is not None, (case.path, item)
        assert Counter(result.answers) == Counter(answers), (case.path, item)
        assert [a.cost for a in result.answers] == sorted(a.cost for a in answers)


@pytest.mark.parametrize("mode", MODES)
def test_derivations_come_cheapest_first_and_as_many_as_were_counted(trials, mode):
    for trial in trials.values():
        for result in trial.results[mode]:
            costs = [answer.cost for answer in result.answers]
            assert (len(costs), costs) == (result.count, sorted(costs)), trial.path


def test_the_k_best_are_the_first_k_of_all_the_readings_sorted(trials):
    for trial in trials.values():
        grammar = GrammarFile(trial.path)
        for sentence in map(" ".join, trial.cases["parse"].inputs):
            every = sorted(grammar.parse(sentence, None).readings, key=lambda r: r.cost)
            for k in (1, 3):
                assert list(grammar.parse(sentence, k).readings) == every[:k], trial.path


def test_a_sentence_is_generated_from_each_of_its_forms(trials):
    for trial in trials.values():
        results = Case(trial.path, "generate", [form for form, _ in trial.sources]).on_machine()
        for (form, sentence), result in zip(trial.sources, results, strict=True):
            if result:
                written = [tuple(w.partition("[")[0] for w in a.words) for a in result.answers]
                assert sentence in written, (trial.path, to_penman(form))
