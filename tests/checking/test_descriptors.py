"""Prototypes, integrity constraints and the built-in predicates."""

from pathlib import Path

import pytest

from rectoverso.checking import check_file

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.rvg"))
PROTOTYPE = "prototype [agr = [number = sg | pl, person = p1 | p3], kind = human | thing];"
NEVER = "error: this rule can never apply:"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_the_example_grammars_are_clean(path):
    assert not [finding.render() for finding in check_file(path)]


def test_every_feature_that_is_out_of_place(check):
    assert check(PROTOTYPE, "S[number = sg] -> a, S.agr.kind = human, S.agr.person = p2;") == [
        "2:3 error: the prototype has no 'number'; it belongs in 'agr'",
        "2:28 error: 'agr' has no 'kind'; it holds number, person",
        "2:57 error: 'p2' is not a value of 'person'; it has p1 | p3",
    ]


def test_a_rule_that_breaks_a_constraint(check):
    declarations = (PROTOTYPE, "never [agr = [person = p1], kind = thing];")
    assert check(*declarations, "S[kind = thing] -> me, S.agr.person = p1;") == [
        f"3:1 {NEVER} 'S' has values that the 'never' at grammar.rvg:2 forbids"
    ]
    assert not check(*declarations, "S[kind = thing] -> me, S.agr.person = p1 | p3;")


def test_a_built_in_that_cannot_hold(check):
    rule = "S[kind = human] -> N[kind = thing], aunif({}, S, N);"
    assert check(PROTOTYPE, rule.format("kind"), "N -> it;") == [
        f"2:37 {NEVER} 'aunif(kind, S, N)' contradicts 'S[kind = human]' and 'N[kind = thing]'"
    ]
    assert not check(PROTOTYPE, rule.format("number"), "N -> it;")


def test_a_misused_built_in_is_not_also_undefined(check):
    assert check(PROTOTYPE, "S -> N, aunif(numbr, S, N), union(all, S, N);", "N -> it;") == [
        "2:15 error: undeclared feature 'numbr'; did you mean 'number'?"
    ]
