"""Trees, entries, and why a sentence is rejected."""

import re

import pytest

from rectoverso import Translator, yamlfile
from rectoverso.grammar import LanguageGrammar
from rectoverso.grammar.derivations import tree_of
from rectoverso.grammar.traces import places_in
from rectoverso.machine.layout import ITEMS
from rectoverso.resources import LANGUAGES


def test_a_left_recursive_rule_gets_its_first_daughter_back(bench):
    shown = bench.command(
        "translate", "--from", "fr", "--explain", "La vache noire rouge dort."
    ).out
    nominal = "[Nominal [Nominal [Noun vache] [Adjective noire]] [Adjective rouge]]"
    assert f"| tree: [S [NP [Article la] {nominal}] [Verb dort] .]\n" in shown
    assert "Noun 'vache': vache.n  (grammars/fr/lexicon/words.yaml:9)\n" in shown
    assert "| transfer/words.yaml:3: vache.n -> cow.n, cost 0\n" in shown
    assert "| tree: [S [NP the [Nominal [Adjective red] [Nominal [Adjective black]" in shown


def test_the_costs_that_beat_the_nearest_rival_are_shown(bench):
    command = ("translate", "--from", "en", "The river sleeps.")
    shown = bench.command(*command, "--explain").out
    assert shown.startswith(bench.command(*command).out)
    assert shown.endswith(
        "  nearest rival, total cost 1 (+1)\n"
        "    Le fleuve dort.\n"
        "    parse: 0 for the winner (-), 0 for the rival (+)\n"
        "    transfer: 0 for the winner (-), 1 for the rival (+)\n"
        "    - transfer/words.yaml:6: river.n -> rivière.n, cost 0\n"
        "    + transfer/words.yaml:6: river.n -> fleuve.n, cost 1\n"
        "    generate: 0 for the winner (-), 0 for the rival (+)\n"
    )
    assert "rival" not in bench.command(*command[:-1], "The cow sleeps.", "--explain").out


def test_a_factored_rule_gets_its_first_daughter_back(bench):
    rules = "".join(f"Nominal[sem, num] -> Quote {w} Noun[sem, num], cost 2;\n" for w in "xyz")
    bench.plant("grammars/en/grammar.rvg", "Piece[sem] ->", f"Quote -> q;\n{rules}Piece[sem] ->")
    shown = bench.command("translate", "--from", "en", "--explain", "The q y cow sleeps.").out
    assert "| tree: [S [NP the [Nominal q y [Noun cow]]] [Verb sleeps] .]\n" in shown
    assert "Nominal -> Quote y Noun  (grammars/en/grammar.rvg:28), cost 2\n" in shown


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_tree_has_every_rule_of_its_derivation(language):
    grammar = LanguageGrammar(language).domain()
    for sentence in yamlfile.load(grammar.layers[0] / "carriers.yaml").find("variations"):
        query = grammar.parser.query(grammar.parser.vocabulary.read(sentence))
        with grammar.parser.runner.search(query, 10**6) as machine:
            _, derivation = next(machine.derivations())
            events = machine.events(derivation)
        trees = [tree_of(query, events)]
        for tree in trees:
            trees += tree.daughters + tree.conditions
        rules = [query.program.rules[e[1]] for e in events if e[0] == ITEMS and e[1]]
        assert sorted(tree.rule for tree in trees if tree.rule) == sorted(rules)
        assert len(list(places_in(rules))) == len(rules)


@pytest.fixture(scope="module")
def translator():
    with Translator() as opened:
        yield opened


@pytest.mark.parametrize(
    ("language", "sentence", "clash", "remedy"),
    [
        ("fr", "les poules mange", 'number clash between "les poules" and "mange"', "mangent"),
        ("fr", "Je dort.", 'person clash between "Je" and "dort"', "dors"),
        ("fr", "Le vache dort.", 'gender clash between "Le" and "vache"', "la"),
        ("fr", "Je vois les poules noir.", 'number clash between "poules" and "noir"', "noires"),
        ("en", "She will sings.", 'verb form clash between "will" and "sings"', "sing"),
        ("en", "Them sleep.", 'case clash between "Them" and "sleep"', "they"),
    ],
)
def test_a_rejection_is_explained_in_a_linguists_terms(
    translator, language, sentence, clash, remedy
):
    problem = translator.parse(sentence, language).problem
    assert re.search(
        rf"{clash}, in the rule \w+ -> .* \(grammars/{language}/\S+\.rvg:\d+\)", problem
    )
    assert problem.endswith(f"needs another form here: '{remedy}'")


def test_only_an_explanation_pays_for_spelling_suggestions(translator):
    assert translator.parse("The dog slepes.", "en").problem == "unknown word: 'slepes'"
    assert (
        "(did you mean 'sleeps'" in translator.parse("The dog slepes.", "en", explain=True).problem
    )


def test_a_server_explains_alike(translator, server):
    text = "Les poules noires dorment. Les poules mange. Les poules dormnet."
    with Translator(server) as remote:
        there = remote.translate(text, "fr", "en", explain=True)
    assert there == translator.translate(text, "fr", "en", explain=True)
    assert there.sentences[0].explanation.parse.trace[0].startswith("tree: [")
    assert there.sentences[0].explanation.rival.generate.text not in there.text
    assert "number clash" in there.problem
    assert "did you mean 'dorment'" in there.problem
