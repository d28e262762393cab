"""Syntax, declarations, undefined symbols and goal orders: all in one run, and each once."""

import pytest

from rectoverso.errors import InputError


def test_every_kind_of_mistake_is_found_in_one_run(check):
    assert check(
        "feature num = sg | pl;",
        "S -> NP[nmu = sg] VP[num = plu], agree(NP) << gen: NP < VP, VP < NP >>;",
        "NP -> cats, NP.num = ;",
        "VP -> sleep Advrb;",
        "Adverb -> well;",
    ) == [
        "2:9 error: undeclared feature 'nmu'; did you mean 'num'?",
        "2:28 error: 'plu' is not a value of 'num'; did you mean 'pl'?",
        "2:34 error: no clause defines 'agree/1'",
        "2:47 error: these goal orders conflict",
        "3:22 error: syntax error: unexpected ';'; expected '[', a category or variable, "
        "a lower-case name, a number, a quoted word",
        "4:13 error: no rule defines 'Advrb'; did you mean 'Adverb'?",
    ]


def test_the_same_grammar_repaired_is_clean(check):
    assert not check(
        "feature num = sg | pl;",
        "S -> NP[num = pl] VP[num = pl], agree(NP) << gen: VP < NP >>;",
        "NP -> cats, NP.num = pl;",
        "VP -> sleep Adverb;",
        "Adverb -> well;",
        "agree(_);",
    )


def test_any_number_of_syntax_errors(check):
    message = "syntax error: unexpected '->'; is a ';' missing?"
    found = check("S -> a;", *["S -> b ->;"] * 30)
    assert found == [f"{line}:8 error: {message}" for line in range(2, 32)]


def test_a_missing_semicolon_is_one_finding(check):
    assert check("S -> NP VP", "NP -> Det cats;", "Det -> the;", "VP -> sleep;") == [
        "2:4 error: syntax error: unexpected '->'; is a ';' missing?"
    ]


def test_an_unclosed_annotation_is_one_finding(check):
    assert check("S -> A B << parse: A < B; gen: B < A;", "A -> a;", "B -> b;") == [
        "1:37 error: syntax error: unexpected ';'; is a '>>' missing?"
    ]


@pytest.mark.parametrize(
    "broken", ["featur num = sg | pl;", "feature num = sg | ;", 'include "absent.rvg";']
)
def test_a_lost_declaration_makes_nothing_undeclared(check, broken):
    (found,) = check("feature case;", broken, "S[num = sg, case = nom] -> a;")
    assert found.startswith("2:")


def test_a_mistake_in_a_predicate_is_not_repeated_for_its_callers(check):
    assert check(
        "feature num;", "S -> a, plural(S);", "S -> b, plural(S);", "plural(X): X.nums = pl;"
    ) == ["4:14 error: undeclared feature 'nums'; did you mean 'num'?"]


def test_a_mistake_is_not_repeated_for_the_rules_derived_for_holes(check):
    assert check(
        "feature num;", "Q -> what S / NP;", "S -> NP[nun = sg] saw NP';", "NP -> it;"
    ) == ["3:9 error: undeclared feature 'nun'; did you mean 'num'?"]


def test_a_feature_used_once_near_a_common_one(check):
    rules = ("S -> NP VP, NP.number = VP.number;", "VP -> sleep;")
    assert check(*rules, "NP -> cats, NP.numbre = pl;") == [
        "3:16 warning: the feature 'numbre' is used only here; did you mean 'number'?"
    ]
    assert not check(*rules, "NP -> cats, NP.number = pl;")


@pytest.mark.parametrize(("common", "rare"), [("arg1", "arg2"), ("obj", "iobj"), ("subj", "obj")])
def test_features_that_linguists_tell_apart_are_no_slips(check, common, rare):
    assert not check(f"S -> A, S.{common} = A.{common};", f"A -> a, A.{rare} = x;")


def test_every_unknown_goal_of_an_annotation(check):
    assert check("S -> A B << gen: X < Y >>;", "A -> a;", "B -> b;") == [
        "1:18 error: the rule has no goal 'X'",
        "1:22 error: the rule has no goal 'Y'",
    ]


def test_a_parser_cannot_read_words_out_of_order(check):
    assert check("S -> A B << parse: B < A >>;", "A -> a;", "B -> b;") == [
        "1:13 error: these goal orders conflict, with each other or with the words' order"
    ]


def test_start_symbols(check):
    assert check("start Sentense;", "Sentence -> a B;") == [
        "1:7 error: no rule defines the start symbol 'Sentense'; did you mean 'Sentence'?",
        "2:15 error: no rule defines 'B'",
    ]
    with pytest.raises(InputError, match="start symbol 'T'"):
        check("S -> a;", start="T")


def test_a_category_without_rules_is_only_a_warning_in_nltk(check):
    assert check("S -> 'a' | 'b' X", name="g.cfg") == ["1:16 warning: no rule defines 'X'"]
    assert not check("S -> 'a' | 'b' S", name="g.cfg")
