"""The k best results: their order, their number and their cost on large forms."""

import itertools
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from rectoverso.semantics import Form, Node
from rectoverso.transfer import MAX_READINGS


def chain(concepts):
    nodes = [Node(concept, edges=(("of", at + 1),)) for at, concept in enumerate(concepts)]
    return Form([*nodes[:-1], Node(concepts[-1])])


def star(concept, size):
    edges = tuple(("mod", at + 1) for at in range(size))
    return Form([Node("0", edges=edges), *[Node(concept)] * size])


def rule_for(before, after, cost):
    """A rule that rewrites a run of a chain, and leaves its ends attached."""

    def side(concepts):
        return " :of ".join(f"(x{at} / {c})"[:-1] for at, c in enumerate(concepts))

    closing = ")" * len(before)
    return f'  - {{en: "{side(before)}{closing}", fr: "{side(after)}{closing}", cost: {cost}}}\n'


def every_rewriting(concepts, rules):
    if not concepts:
        yield (), 0
    for before, after, cost in rules:
        if concepts[: len(before)] == before:
            for rest, more in every_rewriting(concepts[len(before) :], rules):
                yield after + rest, cost + more


@pytest.mark.parametrize("seed", range(15))
def test_ranking_agrees_with_brute_force(lexicon, seed):
    rng = random.Random(seed)
    rules = [(("a",), ("p",), 0), (("b",), ("q",), 0)]
    for size in rng.choices([1, 2, 2, 3], k=6):
        before, after = rng.choices("ab", k=size), rng.choices("pqr", k=size)
        rules.append((tuple(before), tuple(after), rng.randint(-4, 6) / 2))
    bench = lexicon("rules:\n" + "".join(rule_for(*rule) for rule in rules))
    concepts = tuple(rng.choices("ab", k=6))
    expected = {}
    for after, cost in every_rewriting(concepts, rules):
        expected[chain(after)] = min(cost, expected.get(chain(after), cost))
    result = bench.result(chain(concepts))
    assert not result.truncated
    assert {reading.form: reading.cost for reading in result.readings} == expected
    assert [reading.cost for reading in result.readings] == sorted(expected.values())
    assert bench.result(chain(concepts), limit=3).readings == result.readings[:3]


def test_independent_choices_are_merged_in_order(lexicon):
    words = lexicon("nouns: {a: 'p, q, r', b: [s, {fr: t, cost: -0.75}], c: [u, {fr: v, cost: 3}]}")
    readings = words.result(chain(["a.n", "b.n", "c.n"])).readings
    sums = sorted(map(sum, itertools.product([0, 1, 2], [0, 0.25], [0, 4])))
    assert [reading.cost for reading in readings] == sums
    assert len({reading.form for reading in readings}) == len(sums)


@pytest.mark.parametrize(("limit", "truncated"), [(1, True), (2, False), (3, False), (None, False)])
def test_truncation_is_reported(lexicon, limit, truncated):
    assert lexicon("nouns: {a: 'p, q'}").result("(a / a.n)", limit=limit).truncated == truncated


def test_results_that_differ_only_in_order_are_one(lexicon):
    readings = lexicon("nouns: {a: 'p, q'}").result(star("a.n", 3)).readings
    assert [reading.cost for reading in readings] == [0, 1, 2, 3]


def test_all_results_means_up_to_the_cap(lexicon):
    result = lexicon("nouns: {a: 'p, q'}").result(chain(["a.n"] * 30))
    assert (len(result.readings), result.truncated) == (MAX_READINGS, True)


def test_a_long_chain_of_overlapping_rules(lexicon):
    pair = rule_for(["a.n", "a.n"], ["r.n", "s.n"], -1)
    same_as_words = rule_for(["a.n", "a.n"], ["p.n", "p.n"], 0)
    bench = lexicon("nouns: {a: 'p, q'}\nrules:\n" + pair + same_as_words)
    readings = bench.result(chain(["a.n"] * 200), limit=5).readings
    assert readings[0].form == chain(["r.n", "s.n"] * 100)
    assert [reading.cost for reading in readings] == [-100, -99, -99, -99, -99]


def test_a_wide_node_with_too_many_covers_is_cut_short(lexicon):
    bench = lexicon("""
        nouns: {a: p}
        rules: [{en: "(x :mod y :mod z)", fr: "(x :mod y :and z)", cost: -1}]
    """)
    result = bench.result(star("a.n", 200), limit=3)
    assert result.truncated
    assert result.readings[0].cost < 0


def test_rules_of_any_kind_that_give_the_same_facts_give_one_result(lexicon):
    bench = lexicon("""
        rules:
          - {en: "(x :of (y / 2))", fr: "(x :de (y / 3))", cost: 1}
          - {en: "(x :of (y / 2))", fr: "(x :de (z / 3))", cost: 2}
          - {en: "(x :a one)", fr: "(x :c same)", cost: 4}
          - {en: "(x :b one)", fr: "(x :b one :c same)", cost: 8}
    """)
    readings = bench.result("(n / 1 :a one :b one :of (m / 2))").readings
    assert [reading.cost for reading in readings] == [0, 1, 4, 5, 8, 9]


def test_threads_may_read_the_results_of_one_form(lexicon):
    bench = lexicon("""
        nouns: {a: 'p, q'}
        rules: [{en: "(x :of y)", fr: "(x :with (z / 1 :de y))", cost: 0.5}]
    """)
    form = chain(["a.n"] * 4)
    expected = [reading.form.nodes for reading in bench.result(form).readings]
    with ThreadPoolExecutor(8) as pool:
        tables = pool.map(lambda reading: reading.form.nodes, bench.result(form).readings * 2)
    assert list(tables) == expected * 2
