"""The example grammars give the results of the papers that they follow."""

import pytest

from rectoverso.semantics import to_penman


def only_reading(grammar, sentence):
    [reading] = grammar.parse(sentence, None).readings
    return reading


def texts(realisation):
    return [wording.text for wording in realisation.wordings]


def number(structure):
    return 0 if structure == "zero" else 1 + number(structure["pred"])


@pytest.mark.parametrize(("verb", "singer"), [("promised", "max"), ("persuaded", "ada")])
def test_control(example, verb, singer):
    reading = only_reading(example("control"), f"max has {verb} ada to greet zoe")
    assert reading.features["head"]["meaning"] == {
        "pred": "perfect",
        "arg1": {
            "pred": verb[:-1],
            "arg1": "max",
            "arg2": "ada",
            "arg3": {"pred": "greet", "arg1": singer, "arg2": "zoe"},
        },
    }


def test_selectional_restrictions(example):
    grammar = example("selection")
    passive = only_reading(grammar, "the apples are eaten").features
    assert passive["arg1"] == {"sort": {"animate": "yes"}}
    assert passive["arg2"]["noun"] == "apple"
    assert grammar.parse("the apples eat a goat").count == 0


def test_a_shared_part_is_printed_once_with_a_tag(example):
    lines = only_reading(example("selection"), "a goat eats the apples").structure.split("\n")
    assert lines[:3] == ["arg1: <1>", "  det: a", "  noun: goat"]
    assert "subject: <1>" in lines
    assert lines.count("  noun: goat") == 1


def test_three_times_two(example):
    [solution] = example("arithmetic").query("three(A), two(B), times(A, B, C)", None).readings
    assert number(solution.features["C"]) == 6


def test_a_predicate_runs_backwards(example):
    analysis = example("arithmetic").query("two(C), plus(A, B, C)", None)
    pairs = [(number(r.features["A"]), number(r.features["B"])) for r in analysis.readings]
    assert pairs == [(0, 2), (1, 1), (2, 0)]
    assert not analysis.truncated


def test_a_query_with_endless_solutions_stops_at_those_asked_for(example):
    analysis = example("arithmetic").query("plus(A, zero, C)", 3)
    assert [number(reading.features["A"]) for reading in analysis.readings] == [0, 1, 2]
    assert analysis.truncated
    assert not analysis.problem


def test_a_finite_category_is_enumerated_whole(example):
    phrases = example("control", "NP").generate(limit=None)
    assert texts(phrases) == ["max", "ada", "zoe", "singers"]
    assert not phrases.truncated


def test_phrases_come_shortest_first_and_all_parse(example):
    grammar = example("control")
    phrases = grammar.generate(limit=60)
    lengths = [len(text.split()) for text in texts(phrases)]
    assert phrases.truncated
    assert lengths == sorted(lengths)
    assert lengths.count(2) == 4
    assert len(set(texts(phrases))) == 60
    assert all(grammar.parse(text).count for text in texts(phrases))


def test_enumeration_obeys_features(example):
    phrases = example("selection").generate("[voice = passive]", None)
    assert texts(phrases) == ["the apples are eaten"]


@pytest.mark.parametrize(
    ("phrase", "gender", "sort"),
    [
        ("marie et paul", "masc", "human"),
        ("marie et la chatte", "fem", "animate"),
        ("la chatte et paul", "masc", "animate"),
        ("marie et la chatte et la table", "fem", "entity"),
    ],
)
def test_coord(example, phrase, gender, sort):
    features = only_reading(example("descriptors", "NP"), phrase).features
    assert features["agr"] == {"gender": gender, "number": "pl", "person": "p3"}
    assert features["meaning"] == {"sort": sort}


def test_transf_changes_one_feature(example):
    features = only_reading(example("descriptors", "NP"), "moi marie").features
    assert features["agr"] == {"gender": "fem", "number": "sg", "person": "p1"}
    assert features["meaning"] == {"sort": "human"}


def test_an_adjective_moves_from_a_subject_only(example):
    grammar = example("gapping")
    moved = only_reading(grammar, "confortable , cette maison domine ce jardin").form
    assert "maison :ARG1-of (c / confortable)" in to_penman(moved)
    assert set(texts(grammar.generate(moved, None))) == {
        "cette maison confortable domine ce jardin",
        "confortable , cette maison domine ce jardin",
    }
    of_object = only_reading(grammar, "ce jardin entoure cette maison confortable").form
    assert texts(grammar.generate(of_object, None)) == [
        "ce jardin entoure cette maison confortable"
    ]


def test_an_idiom_inflects_and_means_its_synonym(example):
    grammar = example("critter")
    plain = only_reading(grammar, "the farmer dies").features
    assert only_reading(grammar, "the farmer kicks the bucket").features == plain
    meaning = "[sem = [pred = die, arg = [pred = farmer, number = pl, mods = nil]]]"
    wordings = grammar.generate(meaning, None).wordings
    assert [(w.text, w.cost) for w in wordings] == [
        ("the farmers die", 0),
        ("the farmers kick the bucket", 2),
    ]


def test_a_generation_only_constraint(example):
    grammar = example("critter", "NP")
    assert grammar.parse("the farmer nigh toronto").count == 1
    near = "[pred = near, arg = [pred = toronto, mods = nil]]"
    meaning = f"[sem = [pred = farmer, number = sg, mods = [first = {near}, rest = nil]]]"
    assert texts(grammar.generate(meaning, None)) == ["the farmer near toronto"]


@pytest.mark.parametrize(
    "name", ["arithmetic", "control", "critter", "descriptors", "gapping", "selection"]
)
def test_the_examples_in_each_file(example, name):
    examples = example(name).programs.source().examples
    assert examples
    for text, category, accepted in ((e.text, e.category, e.accepted) for e in examples):
        assert bool(example(name, category).parse(text).count) == accepted, text
