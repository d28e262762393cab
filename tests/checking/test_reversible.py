"""The paper's conditions for reversibility, with meaning as facts and as structures."""

import pytest

from rectoverso.grammar import GrammarFile

CATS = ("NP[sem, num = pl] -> cats, {Sem / cat.n};", "VP[sem, num = pl] -> sleep, {Sem / sleep.v};")
TERMS = ("NP -> cats, NP.sem = cat, NP.num = pl;", "VP -> sleep, VP.sem.pred = sleep;")
CONSEQUENCE = "so generation cannot know what it should say, and parsing leaves it hanging"


def hanging(place, daughter, mother):
    return (
        f"{place} error: not reversible (properties 2 and 3): '{daughter}' says something, but "
        f"nothing ties its 'sem' to that of '{mother}', {CONSEQUENCE}"
    )


def endless_sentences(place, rules):
    return (
        f"{place} error: not reversible (properties 2 and 4): {rules} can repeat without "
        "expressing any part of the meaning, and no feature counts the turns, so one form has "
        "endless sentences"
    )


def endless_parses(place, rules):
    return (
        f"{place} error: not reversible (property 4): {rules} can repeat without reading a word, "
        "and no feature counts the turns, so one sentence has endless parses"
    )


def test_agreement_does_not_tie_a_daughter(check):
    assert check("S[sem] -> NP[num] VP[sem, num];", *CATS) == [hanging("1:11", "NP", "S")]


@pytest.mark.parametrize(
    "rules",
    [
        ["S[sem] -> NP[sem = X, num] VP[sem, num], {Sem :ARG1 X};"],
        ["S[sem] -> NP[sem = X] VP[sem], {Sem :ARG1 P}, {P / group.n :of X};"],
        ["S[sem] -> NP[sem = X] VP[sem], agent(Sem, X);", "agent(E, X): {E :ARG1 X};"],
        ["S[sem] -> NP VP[sem], by(Sem, NP);", "by(E, [sem]): {E :ARG1 Sem};", "by(E, [sem = E]);"],
        ["S[sem] -> NP V[sem, subj = NP];", "V[sem, subj] -> VP[sem], {Sem :ARG1 Subj.sem};"],
    ],
)
def test_facts_predicates_and_other_features_tie_a_daughter(check, rules):
    assert not check(*rules, *CATS)


def test_a_mother_with_no_meaning_is_one_finding(check):
    assert check("S -> NP[sem = X] VP[sem = E], {E :ARG1 X};", *CATS) == [
        "1:6 error: not reversible (property 1): 'NP' says something, but 'S' has no 'sem' to "
        f"pass it on, {CONSEQUENCE}"
    ]


def test_a_daughter_that_says_nothing_needs_no_tie(check):
    rest = (
        "Det[sem, kind] -> Word[sem, kind];",
        "Word[kind = article] -> the;",
        "Word[sem, kind = amount] -> many, {Sem / many.det};",
        "N[sem] -> cats, {Sem / cat.n};",
    )
    assert not check("NP[sem] -> Det[kind = article] N[sem];", *rest)
    assert check("NP[sem] -> Det[kind = amount] N[sem];", *rest) == [hanging("1:12", "Det", "NP")]
    assert check("NP[sem] -> Det N[sem];", *rest) == [hanging("1:12", "Det", "NP")]


def test_a_moved_phrase_is_tied_through_its_hole(check):
    rest = ("S[sem] -> NP[sem = X] VP[sem], {Sem :ARG1 X};", *CATS)
    assert not check("Q[sem] -> NP[sem = X] S[sem] / NP'[sem = X];", *rest)
    assert check("Q[sem] -> NP S[sem] / NP';", *rest) == [hanging("1:11", "NP", "Q")]


def test_meaning_built_by_equations(check):
    rule = "S -> NP VP, S.sem = VP.sem, NP.num = VP.num"
    assert check(f"{rule};", *TERMS) == [hanging("1:6", "NP", "S")]
    assert not check(f"{rule}, VP.sem.arg1 = NP.sem;", *TERMS)


def test_meaning_built_by_predicates(check):
    rules = ("S -> NP VP, combine(NP, VP, S) << gen: combine < VP < NP >>;", *TERMS)
    assert check(*rules, "combine(N, V, S): S.sem = V.sem;") == [hanging("1:6", "NP", "S")]
    assert not check(*rules, "combine(N, V, S): S.sem = V.sem, V.sem.arg1 = N.sem;")


def test_an_idiom_or_an_expletive_is_fixed_by_its_rule(check):
    words = (
        "NP -> bucket, NP.sem = bucket, NP.kind = full;",
        "NP[sem = none, kind = dummy] -> it;",
    )
    assert not check("S -> kick NP, S.sem = die, NP.sem = bucket;", *words)
    assert not check("S -> NP[kind = dummy] rains, S.sem = rain;", *words)


def test_a_word_with_no_meaning_that_can_repeat(check):
    assert check("S[sem] -> well S'[sem];", "S[sem] -> VP[sem];", CATS[1]) == [
        endless_sentences("1:1", "'S -> well S''")
    ]


@pytest.mark.parametrize(
    "rule",
    [
        "S[sem] -> well S'[sem], generating fail;",
        "S[sem] -> well S'[sem], {Sem :tone soft};",
        "S[sem, bar = two] -> well S'[sem, bar = one];",
        "S[sem, bar = two] -> well S'[sem], S'.bar != two;",
        "S[sem] -> VP[sem = M] S'[sem], {Sem :mod M};",
    ],
)
def test_a_repetition_that_is_bounded_or_paid_for(check, rule):
    assert not check(rule, "S[sem, bar = one] -> VP[sem];", CATS[1])


def test_a_cycle_through_several_rules_and_a_mute_sister_is_one_finding(check):
    assert check(
        "S[sem] -> Filler T[sem];",
        "T[sem] -> S[sem];",
        "T[sem] -> VP[sem];",
        "Filler -> um;",
        CATS[1],
    ) == [endless_sentences("1:1", "'S -> Filler T' and 'T -> S'")]


def test_a_predicate_can_bound_a_cycle(check):
    rules = (
        "S[sem, bar] -> well S'[sem, bar = Lower], above(Bar, Lower);",
        "S[sem, bar = zero] -> VP[sem];",
        CATS[1],
        "above(one, zero);",
        "above(two, one);",
    )
    assert not check(*rules)
    assert check(*rules, "above(zero, zero);") == [endless_sentences("1:1", "'S -> well S''")]


def test_a_cycle_that_reads_no_word_is_one_that_the_parser_meets(check, tmp_path):
    rules = ("S[sem] -> S'[sem] Mark[sem];", "S[sem] -> VP[sem];", CATS[1])
    assert check(*rules, "Mark[sem] -> , {Sem :tone soft};") == [
        endless_parses("1:1", "'S -> S' Mark'")
    ]
    assert "infinitely many" in GrammarFile(tmp_path / "grammar.rvg").parse("sleep").problem
    assert not check(*rules, "Mark[sem] -> softly, {Sem :tone soft};")


def test_a_subcategorisation_list_counts_the_turns(check):
    assert not check(
        "S -> VP, S.sem = VP.sem, VP.subcat = nil;",
        "VP -> VP1 X, VP.sem = VP1.sem, VP1.subcat.first = X, VP1.subcat.rest = VP.subcat;",
        "VP1 -> VP, VP1 = VP;",
        "VP -> sees, VP.sem = [pred = see, arg = VP.subcat.first.sem], VP.subcat.rest = nil;",
        "X -> it, X.sem = it;",
        "X -> ;",
    )


def test_cycles_of_structures(check):
    base = "S -> rains, S.sem = rain;"
    assert check("S -> well S', S.sem = S'.sem;", base) == [
        endless_sentences("1:1", "'S -> well S''")
    ]
    assert not check("S -> not S', S.sem = [op = not, arg = S'.sem];", base)
    assert check("S -> S', S.sem = [op = not, arg = S'.sem];", base) == [
        endless_parses("1:1", "'S -> S''")
    ]


def test_a_daughter_that_means_more_than_its_mother(check):
    assert check("S -> so S', S'.sem.arg = S.sem;", "S -> rains, S.sem.arg = rain;") == [
        "1:1 error: not reversible (property 2): through 'S -> so S'' a daughter's meaning is "
        "larger than its mother's at every turn, so generation never ends"
    ]


def test_a_grammar_with_no_semantics_has_nothing_to_reverse(check):
    assert not check("S -> S';", "S -> well S';", "S -> NP sleep;", "NP -> cats, NP.num = pl;")
    assert not check(
        "S -> NP VP, VP.wants = NP.sem;",
        "NP -> cats, NP.sem = animate;",
        "VP -> sleep, VP.wants = animate;",
        "VP -> VP' well, VP = VP';",
    )
