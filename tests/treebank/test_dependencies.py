"""Courtin's dependency parser."""

from itertools import product
from math import comb

import conllu as library
import pytest

from rectoverso.cli import main
from rectoverso.treebank.conll import Word
from rectoverso.treebank.courtin import Parser
from rectoverso.treebank.morphology import Agreement, Reading
from rectoverso.treebank.relations import Relation, Relations


def heads(run, text, *flags):
    [record] = run("dependencies", "parse", text, "--all", "--json", *flags).records
    assert record["count"] == len(record["structures"])
    return [[word["head"] for word in each["words"]] for each in record["structures"]]


def test_the_papers_sentences(run):
    assert heads(run, "le petit chien noir mange la soupe chaude") == [[3, 3, 5, 3, 0, 7, 5, 7]]
    assert sorted(heads(run, "le pilote ferme la porte")) == [[2, 3, 0, 5, 3], [2, 5, 2, 5, 0]]


@pytest.mark.parametrize(
    "text", ["la chien dort", "les chiens dort", "le chien dors", "la pilote heureux dort"]
)
def test_agreement_is_a_second_level(run, text):
    assert not heads(run, text)
    assert heads(run, text, "--no-agreement")


def test_weights_give_the_order(run):
    assert heads(run, "le joli chien dort.") == [[3, 3, 4, 0, 4]]
    assert not heads(run, "joli le chien dort.")


@pytest.mark.parametrize("size", [1, 2, 5, 30])
def test_every_projective_structure_is_counted_once(size):
    table = Relations([Relation("X", "r", "X", weight) for weight in (-2, -1, 1, 2)], [["X"]])
    readings = [Reading(n, n + 1, Word("x", category="X")) for n in range(size)]
    best, total = Parser(table).parse(readings, size, lambda h, d: h * d % 7, Agreement(), 200)
    assert total == comb(3 * size - 2, size - 1) // size
    assert len({tuple(words) for words, _ in best}) == min(total, 200)
    assert [score for _, score in best] == sorted((score for _, score in best), reverse=True)


@pytest.fixture(scope="module")
def treebank(tmp_path_factory, conllu):
    path = tmp_path_factory.mktemp("dependencies") / "small.conllu"
    sentences = []
    for noun, verb in product(("chat", "pilote", "livre"), ("voit", "cherche")):
        start = f"il//PRON/2/nsubj {verb}//VERB/0/root le//DET/4/det {noun}//NOUN/2/obj"
        sentences.append(f"{start} de//ADP/6/case Paul//PROPN/4/nmod")
        sentences.append(f"{start} avec//ADP/6/case Paul//PROPN/2/obl")
    path.write_text(conllu(*sentences), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def model(treebank):
    path = str(treebank.with_name("model"))
    assert main(["treebank", "dependencies", "train", str(treebank), "--lang=fr", "-o", path]) == 0
    return path


def test_learned_scores_rank_the_structures(run, model):
    for word, ranked in (("de", [4, 2]), ("avec", [2, 4])):
        found = heads(run, f"il voit le chat {word} Paul", "--model", model)
        assert [each[-1] for each in found] == ranked


def test_learned_relations_can_be_written_and_read(run, model, treebank, tmp_path):
    path = tmp_path / "relations.yaml"
    run("dependencies", "relations", "--model", model, "-o", path)
    assert "VERB obl PROPN +20" in path.read_text()
    flags = "--model", model, "--relations", path, "--json"
    [figures] = run("dependencies", "evaluate", treebank, *flags).records
    assert figures["labelled_attachment"] == 1


def test_conllu_in_and_out_past_a_malformed_sentence(run, model, conllu):
    good = conllu("il//PRON/_/_ voit//VERB/_/_ le//DET/_/_ chat//NOUN/_/_")
    flags = "--conllu", "--format", "conllu", "--model", model
    result = run("dependencies", "parse", f"{good}1\tbroken\n\n{good}", *flags)
    found = [[word["head"] for word in each] for each in library.parse(result.out)]
    assert found == [[2, 0, 4, 2]] * 2
    assert ":6: malformed sentence" in result.err


def test_a_cycle_is_not_learned_from(run, conllu, tmp_path):
    (tmp_path / "t").write_text(conllu("a//X/2/r b//X/1/r"))
    result = run("dependencies", "train", tmp_path / "t", "--lang", "fr", "-o", tmp_path / "m")
    assert result.status == 2
    assert "do not lead to the root" in result.err


def test_a_bad_relation_is_shown_with_its_line(run, tmp_path):
    (tmp_path / "r.yaml").write_text("format: 1\nrelations:\n  - NOUN det DET 16\n")
    result = run("dependencies", "parse", "le chat", "--relations", tmp_path / "r.yaml")
    assert result.status == 2
    assert "r.yaml:3:5: write a relation" in result.err
