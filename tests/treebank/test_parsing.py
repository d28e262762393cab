"""The supertagger, CYK, and the ways to show a derivation."""

from math import comb
from xml.etree import ElementTree

import pytest

from rectoverso.cli import main
from rectoverso.treebank import cyk
from rectoverso.treebank.checker import fault_of
from rectoverso.treebank.extraction import Grammar
from rectoverso.treebank.showing import as_svg
from rectoverso.treebank.tagging import tokenise
from rectoverso.treebank.trees import Derivation

AMBIGUOUS = "le chat voit un chien dans le jardin."


@pytest.fixture(scope="module")
def model(bracketed):
    path = bracketed.with_name("ab.model")
    assert main(["treebank", "train", str(bracketed), "-o", str(path)]) == 0
    return path


def test_beta_decides_how_many_types_are_offered(run, model):
    def of_preposition(beta):
        [record] = run("tag", AMBIGUOUS, "--model", model, "--beta", beta, "--json").records
        return set(record["supertags"][5])

    assert len(of_preposition(1)) == 1
    assert of_preposition(0.1) == {"(n\\n)/np", "(s\\s)/np"}


def test_both_attachments_are_found(run, model):
    terms = run("parse", AMBIGUOUS, "--model", model, "-n", 2, "--format", "term").out
    assert set(terms.splitlines()) == {
        "(. ((dans (le jardin)) ((voit (un chien)) (le chat))))",
        "(. ((voit (un ((dans (le jardin)) chien))) (le chat)))",
    }


def test_a_sentence_with_no_derivation(run, model):
    result = run("parse", "le le", "--model", model, "--json")
    assert (result.status, result.records[0]["count"]) == (0, 0)
    assert "no derivation" in result.err


def test_evaluation(run, model, bracketed):
    [figures] = run("evaluate", bracketed, "--model", model, "--json").records
    assert figures["parsed"] == figures["right_type_offered"] == 1
    assert 0.8 < figures["typed_bracket_f"] <= figures["bracket_f"] < 1


def test_another_file_is_no_model(run, model, bracketed, tmp_path):
    (tmp_path / "cut").write_bytes(model.read_bytes()[:500])
    for path in (bracketed, tmp_path / "cut"):
        result = run("parse", "le chat", "--model", path)
        assert result.status == 2
        assert "is not a model" in result.err


def test_the_k_best_are_all_the_derivations_in_order():
    tags = [[("n", 0.5)], [("(n\\n)/n", 0.5)]] * 5 + [[("n", 0.5)]]
    words = list("abcdefghijk")
    best, total = cyk.parse(Grammar({}, {"n": 1}), words, tags, None)
    assert total == len({each for each, _ in best}) == comb(10, 5) // 6
    assert all(fault_of(each, words) is None for each, _ in best)


def test_the_grammar_ranks_and_smoothing_admits():
    tags = [[("n/n", 1.0)], [("n", 1.0)], [("n\\n", 1.0)]]
    grammar = Grammar({("n", "n/n", "n"): 1}, {"n": 1})
    assert cyk.parse(grammar, "abc", tags, smoothed=False).total == 0
    assert cyk.parse(grammar, "abc", tags).total == 2
    tags = [[("s/n", 0.5), ("s/np", 0.5)], [("n", 0.5), ("np", 0.5)]]
    grammar = Grammar({("s", "s/n", "n"): 1, ("s", "s/np", "np"): 9}, {"s": 1})
    best = cyk.parse(grammar, "ab", tags, 2).best
    assert [each.children[1].type for each, _ in best] == ["np", "n"]


def test_svg_holds_every_word_and_type():
    derivation = Derivation("s", (Derivation("np", word="R&D"), Derivation("np\\s", word="<")))
    texts = {each.text for each in ElementTree.fromstring(as_svg(derivation, derivation))}
    assert texts >= {"R&D", "<", "np", "np\\s", "s", "\\E"}


def test_text_is_cut_as_the_treebank_cuts_it():
    known = {"l'", "-vous", "à_cause_de", "-lrb-"}
    words = tokenise("Voyez-vous l’arc-en-ciel (à cause de 2,5 du", known, {"du": ["de", "le"]})
    assert " ".join(words) == "Voyez -vous l' arc-en-ciel -LRB- à_cause_de 2,5 de le"
