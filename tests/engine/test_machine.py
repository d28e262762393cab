import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from rectoverso.cancellation import Cancellation, Cancelled
from rectoverso.errors import SourceError
from rectoverso.semantics import from_penman

TREES = "S -> S' S''; S -> a;"
# Explores 2^40 branches in little memory.
SLOW = f"S -> a, {'bit(_), ' * 40} bit(two); bit(zero); bit(one);"


def counts(grammar, *sentences):
    return [grammar.parse(sentence, 0).count for sentence in sentences]


def test_readings_come_cheapest_first(grammar):
    costly = grammar("""
        S -> A A', S.first = A.v, S.second = A'.v;
        A -> a, A.v = dear, cost 2; A -> a, A.v = free; A -> a, A.v = cheap, cost 0.5;
    """)
    analysis = costly.parse("a a", None)
    assert [reading.cost for reading in analysis.readings] == [0, 0.5, 0.5, 1, 2, 2, 2.5, 2.5, 4]
    assert analysis.readings[0].features == {"first": "free", "second": "free"}
    assert not analysis.truncated
    assert costly.parse("a a", 2).truncated


def test_an_inequality_waits_for_a_value_from_another_phrase(grammar):
    differ = grammar("""
        S -> Pair A A', Pair.left = A.v, Pair.right = A'.v;
        Pair -> , Pair.left != Pair.right;
        A -> a, A.v.x = a; A -> b, A.v.x = b;
    """)
    assert counts(differ, "a b", "b a", "a a") == [1, 1, 0]


def test_a_frozen_goal_runs_in_a_later_phrase(grammar):
    frozen = grammar("""
        S -> Early Late, Early.in = Late.v, S.out = Early.out;
        Early -> , freeze(Early.in, double(Early.in, Early.out));
        Late -> one, Late.v = one; Late -> nine, Late.v = nine; Late -> any;
        double(one, two); double(two, four);
    """)
    assert frozen.parse("one").readings[0].features == {"out": "two"}
    assert counts(frozen, "one", "nine", "any") == [1, 0, 1]


def test_choices_intersect_across_features(grammar):
    choices = grammar("""
        feature small = a | b | c; feature large = d | c | b; feature v;
        S -> A B, S.v = A.small, S.v = B.large;
        A -> x, A.small != a; A -> y, A.small = a | b;
        B -> x, B.large != d; B -> y, B.large = d | c;
    """)
    assert choices.parse("x x").readings[0].features == {"v": ["b", "c"]}
    assert choices.parse("y x").readings[0].features == {"v": "b"}
    assert choices.parse("y y").count == 0


def test_an_integrity_constraint_holds_in_both_modes(grammar):
    constrained = grammar("""
        prototype [sem, person = p1 | p3, kind = human | thing];
        never [person = p1, kind != human];
        S[sem, person, kind] -> Person[person] Kind[sem, kind];
        Person[person = p1] -> i; Person[person = p3] -> the;
        Kind[sem, kind = human] -> cook, {Sem / cook}; Kind[sem, kind = thing] -> pot, {Sem / pot};
    """)
    assert counts(constrained, "i cook", "the pot", "i pot") == [1, 1, 0]
    wordings = constrained.generate(from_penman("(p / pot)"), None).wordings
    assert [wording.text for wording in wordings] == ["the pot"]


def test_coord_generates(grammar):
    joined = grammar("""
        prototype [sem, gender = masc | fem];
        S[sem] -> N[sem = A] et N'[sem = B] Adj, coord(N, N', Adj), {Sem / et :op1 A :op2 B};
        N[sem, gender = masc] -> lui, {Sem / lui}; N[sem, gender = fem] -> elle, {Sem / elle};
        Adj[gender = masc] -> beaux; Adj[gender = fem] -> belles;
        coord(sem, _, _, _); coord(gender, masc, _, masc); coord(gender, fem, G, G);
    """)
    for second, adjective in (("lui", "beaux"), ("elle", "belles")):
        form = from_penman(f"(x / et :op1 (a / elle) :op2 (b / {second}))")
        [wording] = joined.generate(form, None).wordings
        assert wording.text == f"elle et {second} {adjective}"


MODIFIED = """
    N[sem] -> cat, {Sem / cat};
    N[sem] -> A[sem = M] N'[sem], {Sem :mod M};
    A[sem] -> big, {Sem / big}; A[sem] -> red, {Sem / red};
"""


def test_generation_says_every_fact_once_and_follows_their_order(grammar):
    nouns = grammar(MODIFIED)
    wordings = nouns.generate(from_penman("(c / cat :mod (r / red) :mod (b / big))"), None).wordings
    assert [wording.text for wording in wordings] == ["big red cat", "red big cat"]
    assert not nouns.generate(from_penman("(c / cat :number pl)")).wordings


def test_a_form_with_more_facts_than_a_machine_word_has_bits(grammar):
    chain = grammar("L[sem] -> end, {Sem / end}; L[sem] -> on L'[sem = R], {Sem / on :next R};")
    sentence = "on " * 100 + "end"
    [wording] = chain.generate(chain.parse(sentence).readings[0].form, None).wordings
    assert wording.text == sentence


def test_endless_derivations_are_reported(grammar):
    analysis = grammar("S -> T; T -> S; S -> a;").parse("a", 3)
    assert len(analysis.readings) == 3
    assert analysis.truncated
    assert "infinitely many" in analysis.problem


@pytest.mark.parametrize("clause", ["p(X): p(X);", "p(X): p(X.next);", "p(X): p(X), p(X);"])
def test_a_predicate_that_never_ends(grammar, clause):
    endless = grammar(f"S -> a, p(S); {clause}")
    endless.budget = 200_000
    analysis = endless.parse("a")
    assert (analysis.count, analysis.truncated) == (0, True)
    assert "never ends" in analysis.problem


def test_memory_is_bounded_and_the_grammar_survives(grammar):
    endless = grammar("S -> a, p(S); S -> b; p(X): p(X.next);")
    assert "the memory limit" in endless.parse("a").problem
    assert endless.parse("b").count == 1


def test_a_cyclic_structure(grammar):
    analysis = grammar("S -> A, S = A.inner, S.inner = A; A -> a, A.inner = A;").parse("a")
    assert analysis.truncated
    assert "cyclic structure" in analysis.problem


def test_deep_nesting(grammar):
    sentence = "open " * 10_000 + "x" + " close" * 10_000
    assert grammar("S -> open S' close; S -> x;").parse(sentence).count == 1
    deep_result = grammar("S -> x, S" + ".inner" * 10_000 + " = end;").parse("x")
    assert "nested more than 200 deep" in deep_result.problem


def test_deep_brackets_in_a_grammar(grammar):
    with pytest.raises(SourceError, match="nested too deeply"):
        grammar("S -> x, S = " + "[a = " * 10_000 + "b" + "]" * 10_000 + ";").parse("x")


def test_another_thread_cancels_a_search(grammar):
    slow = grammar(SLOW)
    slow.budget = 1 << 60
    slow.parse("b")  # Compiles it, so that the search is what gets cancelled.
    cancellation = Cancellation()
    timer = threading.Timer(0.05, cancellation.cancel)
    timer.start()
    with cancellation.scope(), pytest.raises(Cancelled):
        slow.parse("a")


def test_threads_share_a_grammar(grammar):
    trees = grammar(TREES)
    sentences = ["a " * (1 + number % 12) for number in range(200)]
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(lambda sentence: trees.parse(sentence).count, sentences))
    assert found == counts(trees, *sentences)
    assert found[11] == 58786


def test_many_modifiers_do_not_make_generation_exponential(grammar):
    nouns = grammar(MODIFIED)
    nouns.budget = 2_000_000
    sentence = "big red red " * 7 + "cat"
    realisation = nouns.generate(nouns.parse(sentence).readings[0].form)
    assert [wording.text for wording in realisation.wordings] == [sentence]
    assert not realisation.problem


def test_an_open_choice_is_decided_within_a_waiting_inequality(grammar):
    choosing = grammar(
        "S[sem] -> $W end, {Sem / a}, W = x | y, other(W); other(W): W != x; other(z);"
    )
    assert [w.text for w in choosing.generate(from_penman("(a / a)"), None).wordings] == ["y end"]
