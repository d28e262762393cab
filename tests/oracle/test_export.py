"""The export as a person runs it, and on the shipped grammars."""

import subprocess
import sys
from collections import Counter

import pytest

from oracle import Case
from rectoverso.grammar import LanguageGrammar
from rectoverso.prolog import export, swipl
from rectoverso.prolog.answers import machine_answer
from rectoverso.prolog.inputs import generator_input, parser_input
from rectoverso.semantics import from_penman
from rectoverso.stages import Options

CATS = """
S[sem] -> NP[sem = X, num] VP[sem, num], {Sem :ARG1 X};
NP[sem, num = pl] -> cats, {Sem / cat};
VP[sem, num != sg] -> sleep, {Sem / sleep}, cost 0.5;
VP[sem, num] -> VP'[sem, num] Adverb[sem];
Adverb[sem] -> well, {Sem :manner good};
"""
SENTENCES = {
    "en": ["The black cat that Mary saw sleeps in the house.", "Who doesn't give it to Jack?"],
    "fr": ["Le chat noir dort.", "Il ne l'a pas vu."],
}


def python(*arguments):
    return subprocess.run([sys.executable, "-m", *arguments], capture_output=True, encoding="utf-8")


def printed_by_prolog(goal, *files):
    command = [swipl.COMMAND, "-q", "-g", goal, "-t", "halt", *files]
    process = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert process.stderr == ""
    return process.stdout.splitlines()


@pytest.fixture
def cats(tmp_path):
    path = tmp_path / "cats.rvg"
    path.write_text(CATS)
    return path


@pytest.mark.parametrize(
    ("flags", "goal"),
    [
        ([], "parse([cats, sleep, well])"),
        (
            ["--mode", "generate"],
            "generate([fact(0,/,sleep), fact(0,manner,good), fact(0,'ARG1',1), fact(1,/,cat)])",
        ),
    ],
)
def test_the_command_writes_a_file_that_runs_alone(prolog, cats, flags, goal):
    output = cats.with_suffix(".pl")
    python("rectoverso", "compile", "--grammar", cats, "--emit", "prolog", *flags, "-o", output)
    lines = printed_by_prolog(goal, output)
    assert (lines[0], lines[-1]) == ("0.500  [cats,sleep,well]", "1 in all")


def test_a_mode_is_refused_for_a_listing(cats):
    flags = ["--emit", "parse", "--mode", "generate"]
    process = python("rectoverso", "compile", "--grammar", cats, *flags)
    assert process.returncode and "--mode needs --emit prolog" in process.stderr


def test_the_driver_writes_a_sentence_for_a_language_s_export(prolog, tmp_path):
    program, sentence = tmp_path / "en.pl", tmp_path / "sentence.pl"
    python("rectoverso", "compile", "--lang", "en", "--emit", "prolog", "-o", program)
    sentence.write_text(python("rectoverso.prolog", "--lang", "en", "Dogs slept.").stdout, "utf-8")
    assert printed_by_prolog("true", program, sentence)[0].endswith("[dog,sleep,.]")


def test_only_a_category_that_could_loop_is_tabled(cats):
    programs = {m: export(Case(cats, m, []).compile(), m) for m in ("parse", "generate")}
    assert "    memo('" not in programs["parse"]
    assert programs["generate"].count("    memo('") == 1


def test_names_that_mean_something_to_prolog_are_only_names(prolog, tmp_path):
    path = tmp_path / "names.rvg"
    path.write_text(
        r"""S -> dynamic "it's" "\\" "\"" é 3 "|" From, length(S.a, To), freeze(S.a, S.b = table),
            S.c = + | - | is, S.d = mod;
        From[] -> ; length(table, _); length(",", _);""",
        encoding="utf-8",
    )
    case = Case(path, "parse", [("dynamic", "it's", "\\", '"', "é", "3", "|")])
    (result,), (answers,) = case.on_machine(), case.in_prolog()
    assert result.count == 2
    assert Counter(answers) == Counter(result.answers)


def test_a_start_symbol_may_have_no_words(prolog, tmp_path):
    path = tmp_path / "silent.rvg"
    path.write_text("S -> , digit(S.value); digit(0); digit(1);")
    (answers,) = Case(path, "parse", [()]).in_prolog()
    assert [answer.structure for answer in answers] == ["[value = 0]", "[value = 1]"]


def test_every_phrase_that_stays_frozen_is_written(prolog, tmp_path):
    path = tmp_path / "frozen.rvg"
    path.write_text(
        """S[sem] -> B[sem = X] B'[sem = Y] end, {Sem / a :left X :right Y}
            << gen: freeze: B until: S.g  freeze: B' until: S.g >>;
        B[sem] -> b, {Sem / b};"""
    )
    case = Case(path, "generate", [from_penman("(a / a :left (b / b) :right (c / b))")])
    assert [answer.words for answer in case.in_prolog()[0]] == [("b", "b", "end")]
    assert case.on_machine()[0].answers == case.in_prolog()[0]


@pytest.mark.parametrize("mode", ["parse", "generate"])
@pytest.mark.parametrize("language", SENTENCES)
def test_a_shipped_grammar_has_the_same_answers_in_prolog(prolog, language, mode):
    grammar = LanguageGrammar(language).domain()
    parser, generator = grammar.parser, grammar.generator
    if mode == "parse":
        lattices = map(parser.vocabulary.read, SENTENCES[language])
        inputs = [(parser.query(lattice), parser_input(parser, lattice)) for lattice in lattices]
    else:
        forms = (parser.parse(text, Options()).readings[0].form for text in SENTENCES[language])
        inputs = [(generator.query(form), generator_input(generator, form)) for form in forms]
    program = export(grammar.programs.compile(mode), mode, table_all=True)
    outcomes = swipl.run(program, mode, [term for _, term in inputs])
    for (query, _), outcome in zip(inputs, outcomes, strict=True):
        with grammar.programs.runner(mode).search(query, parser.budget) as machine:
            ours = [
                machine_answer(mode, query, c, machine.events(d)) for c, d in machine.derivations()
            ]
        assert ours
        assert Counter(ours) == Counter(outcome.answers)
