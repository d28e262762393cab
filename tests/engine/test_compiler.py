import re
from math import comb

import pytest

from rectoverso.errors import InputError, SourceError

STACKING = """
NP -> NP' PP, NP.num = NP'.num;
NP -> Det cat, NP.num = sg;
Det -> the;
Det -> NP s;
PP -> near NP;
"""


def listing(grammar, mode):
    return grammar.compilation(mode).listing()


def first_goals(listing):
    """Map each procedure of a listing to the procedures that its clauses begin with."""
    beginnings = {}
    for head, first in re.findall(r"^([\w/]+)\b.* :-\n    ([\w/]+)", listing, re.MULTILINE):
        beginnings.setdefault(head, set()).add(first)
    return beginnings


def goal_order(listing, procedure):
    clause = re.search(rf"^{procedure}\b.* :-\n((?:    .*\n)+)", listing, re.MULTILINE)[1]
    return re.findall(r"^    (\w+)", clause, re.MULTILINE)


def test_direct_and_indirect_left_recursion_is_removed(grammar):
    beginnings = first_goals(listing(grammar(STACKING), "parse"))
    assert {"NP", "after_NP", "after_Det"} <= set(beginnings)
    for procedure in beginnings:
        reached, frontier = set(), [procedure]
        while frontier:
            found = beginnings.get(frontier.pop(), set()) - reached
            reached |= found
            frontier += found
        assert procedure not in reached


def test_the_generate_program_keeps_the_rule_as_written(grammar):
    assert goal_order(listing(grammar(STACKING), "generate"), "NP")[:2] == ["NP", "PP"]


@pytest.mark.parametrize(("phrases", "count"), [(1, 1), (3, 5), (8, 1430), (35, None)])
def test_stacked_phrases_have_catalan_counts(grammar, phrases, count):
    count = count or comb(2 * phrases, phrases) // (phrases + 1)
    assert grammar(STACKING).parse("the cat" + " near the cat" * phrases, 0).count == count


def test_left_recursion_behind_an_empty_category(grammar):
    hidden = grammar("S -> Nothing S' b; S -> a; Nothing -> ;")
    assert [hidden.parse(text).count for text in ("a", "a b b b", "b")] == [1, 1, 0]


def test_generation_runs_the_semantic_head_first(grammar):
    compiled = grammar("""
        S[sem] -> NP[sem = X] VP[sem, subject = X];
        VP[sem, subject] -> sleeps, {Sem / sleep :ARG1 Subject};
        NP[sem] -> max, {Sem / max};
    """)
    assert goal_order(listing(compiled, "parse"), "S")[:2] == ["NP", "VP"]
    assert goal_order(listing(compiled, "generate"), "S")[:2] == ["VP", "NP"]


def test_an_annotation_overrides_the_order(grammar):
    compiled = grammar("""
        S -> 1: A 2: B, 3: p(A, B) << parse: order: 3 < 1; gen: 2 < 1 freeze: 3 until: A.x >>;
        A -> a; B -> b; p(X, X); p(a, b);
    """)
    assert goal_order(listing(compiled, "parse"), "S") == ["p", "A", "B"]
    assert goal_order(listing(compiled, "generate"), "S")[:3] == ["freeze", "B", "A"]


def test_includes_are_relative_and_an_edit_is_noticed(grammar, tmp_path):
    (tmp_path / "words").mkdir()
    (tmp_path / "words" / "nouns.rvg").write_text("N -> cat;")
    text = 'S -> N; include "words/nouns.rvg";'
    assert grammar(text).parse("dog").count == 0
    (tmp_path / "words" / "nouns.rvg").write_text("N -> dog;")
    assert grammar(text).parse("dog").count == 1


def test_no_word_is_reserved(grammar):
    plain = grammar("""
        S -> feature cost start, S.cost = gen, feature(S), start(S.order);
        feature(X): X.include = freeze; start(parse);
    """)
    [reading] = plain.parse("feature cost start").readings
    assert reading.features == {"cost": "gen", "include": "freeze", "order": "parse"}


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        ("S -> a,\n  S.x = ;", (2, 9), "syntax error: unexpected ';'"),
        ("S -> a\nT -> b;", (2, 3), "is a ';' missing?"),
        ("S -> Nown;\nNoun -> a;", (1, 6), "no rule defines 'Nown'; did you mean 'Noun'?"),
        ("S -> a, p(S);", (1, 9), "no clause defines 'p/1'"),
        ("feature num = sg;\nS -> a, S.numb = sg;", (2, 11), "did you mean 'num'?"),
        ("feature num = sg | pl;\nS[num = du] -> a;", (2, 9), "'du' is not a value of 'num'"),
        ("S -> A B << parse: B < A >>;\nA -> a; B -> b;", (1, 13), "goal orders conflict"),
        ("S -> a, parsing fail;", (1, 9), "only a cost can be for parsing alone"),
        ("prototype [agr = [num]];\nS -> a, S.num = sg;", (2, 11), "it belongs in 'agr'"),
        ("prototype [agr = [num]];\nS[agr = sg] -> a;", (2, 9), "'agr' holds features"),
        ("S -> A, coord(A, A, S); A -> a;", (1, 9), "declare them with 'prototype"),
        ("S -> A / B; A -> a; B -> b;", (1, 10), "no 'B' can move out of 'A'"),
        ('S -> a; include "absent.rvg";', (1, 17), "cannot read"),
        ("format 2; S -> a;", (1, 8), "this release reads format 1"),
    ],
)
def test_a_mistake_is_placed_and_named(grammar, text, place, message):
    with pytest.raises(SourceError) as raised:
        grammar(text).parse("a")
    [diagnostic] = raised.value.diagnostics
    assert diagnostic.position[1:] == place
    assert message in diagnostic.message


def test_an_unknown_start_symbol(grammar):
    with pytest.raises(InputError, match="did you mean 'Noun'"):
        grammar("Noun -> a;", start="Nown").parse("a")


def test_rules_that_begin_alike_share_their_beginning(grammar):
    alike = grammar("""
        S -> A b, S.v = b; S -> A c, S.v = c, cost 1; S -> A, S.v = alone; S -> A A' c, S.v = two;
        A -> a; A -> a a;
    """)
    assert goal_order(listing(alike, "parse"), "S") == ["A", "S_past_A"]
    readings = alike.parse("a a c", None).readings
    assert [(r.features["v"], r.cost) for r in readings] == [("two", 0), ("c", 1)]
