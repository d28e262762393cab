"""Symbols that are never reached or derive nothing, and rules that can never apply."""

import pytest

NEVER = "error: this rule can never apply:"


def test_only_the_top_of_what_is_unreachable_is_reported(check):
    rules = ("PP -> in NP, fine(NP);", "NP -> town;", "NP -> NP' PP;", "fine(_);", "spare(_);")
    assert check("S -> a;", *rules) == [
        "2:1 warning: 'PP' cannot be reached from 'S', and so neither can 'NP' and 'fine/1'",
        "6:1 warning: 'spare/1' cannot be reached from 'S'",
    ]
    assert not check("S -> a PP, freeze(PP, spare(PP));", *rules)


def test_what_is_reachable_depends_on_the_start_symbols(check):
    assert check("S -> A;", "A -> a;", start="A") == ["1:1 warning: 'S' cannot be reached from 'A'"]
    assert not check("start A, B;", "A -> a;", "B -> b;")


def test_a_rule_for_a_hole_that_nothing_leaves(check):
    rules = ("S -> saw NP;", "NP -> it;", "S / NP -> left;")
    assert check("Q -> S;", *rules) == ["4:1 warning: 'S/NP' cannot be reached from 'Q'"]
    assert not check("Q -> who S / NP;", *rules)


def test_a_recursion_with_no_way_out_is_blamed_and_not_its_users(check):
    rules = ("S -> NP sleeps;", "NP -> N PP;", "PP -> of NP;", "N -> friend;")
    assert check(*rules) == [
        "2:1 error: 'NP' derives no phrase: every rule for it needs one of 'NP' and 'PP' again"
    ]
    assert not check(*rules, "NP -> N;")


def test_a_predicate_with_no_base_case(check):
    rules = ("S -> a, list(S.items);", "list(X): list(X.rest);")
    assert check(*rules) == [
        "2:1 error: 'list/1' never holds: every clause for it needs 'list/1' again"
    ]
    assert not check(*rules, "list(nil);")


@pytest.mark.parametrize(
    ("conditions", "column", "reason"),
    [
        ("S.n = sg, S.c = nom, S.n = pl", 30, "'S.n = pl' contradicts 'S.n = sg'"),
        ("S.n = X, X = sg, S.n = pl", 26, "'S.n = pl' contradicts 'S.n = X' and 'X = sg'"),
        ("S.n = sg, S.n.c = nom", 19, "'S.n.c = nom' contradicts 'S.n = sg'"),
        ("S.n != sg, S.n = sg", 20, "'S.n = sg' contradicts 'S.n != sg'"),
        ("sg = pl", 9, "'sg = pl' cannot hold"),
    ],
)
def test_contradictory_equations_are_named(check, conditions, column, reason):
    assert check(f"S -> a, {conditions};") == [f"1:{column} {NEVER} {reason}"]


def test_compatible_equations(check):
    assert not check("S -> a, S.n = sg | pl, S.n = pl, S.n != sg;")


def test_a_contradiction_between_a_symbol_and_a_predicate(check):
    rest = ("NP -> it;", "plural(X): X.n = pl;")
    assert check("S -> NP[c = nom, n = sg], plural(NP);", *rest) == [
        f"1:27 {NEVER} 'plural(NP)' contradicts 'NP[n = sg]'"
    ]
    assert not check("S -> NP[c = nom, n = pl], plural(NP);", *rest)


def test_a_contradiction_is_reported_where_it_is_and_nowhere_else(check):
    assert check(
        "S -> A[n = pl];", "A[n = sg] -> a;", "A -> b, odd(A.n);", "odd(pl): pl = sg;"
    ) == ["4:10 error: this clause can never apply: 'pl = sg' cannot hold"]


def test_failing_on_purpose_is_no_finding(check):
    assert not check("S -> A[n = pl];", "A[n = sg] -> a;", "A[n = pl] -> b, generating fail;")
    assert not check("S -> a;", "S -> b, generating never;", "never: fail;")


def test_a_contradiction_in_generation_alone_is_a_warning(check):
    assert check("S[n = sg] -> a, generating S.n = pl;") == [
        "1:28 warning: this rule is never generated: 'S.n = pl' contradicts 'S[n = sg]'; "
        "if that is meant, write 'generating fail'"
    ]


def test_a_daughter_that_fits_no_rule(check):
    rules = ("NP[agr = [n = sg]] -> it;", "NP[agr = [n = pl]] -> they;")
    assert check("S -> NP NP', NP'.agr.n = dual;", *rules) == [
        f"1:9 {NEVER} no rule for 'NP' fits here; 'agr.n' has to be dual, and is only ever pl | sg"
    ]
    assert not check("S -> NP NP', NP'.agr.n = pl;", *rules)


def test_a_call_that_fits_no_clause(check):
    clauses = ("pair(X, X);", "pair(a, b);")
    assert check("S -> w, pair(b, a);", *clauses) == [
        f"1:9 {NEVER} no clause for 'pair/2' fits here"
    ]
    assert not check("S -> w, pair(b, b);", *clauses)


def test_a_daughter_that_fits_only_its_own_rule(check):
    assert check("A[k = x] -> A'[k = x] b;", "A[k = y] -> a;") == [
        f"1:13 {NEVER} no other rule for 'A' fits here; 'k' has to be x, and is only ever y"
    ]


def test_a_rule_derived_for_a_hole_may_be_useless(check):
    assert not check(
        "Q -> whom S / NP[case = acc];",
        "S -> NP[case = nom] saw NP'[case = acc];",
        "NP -> you;",
    )
