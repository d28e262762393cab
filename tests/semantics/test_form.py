"""Equality, renumbering and validation of forms."""

import itertools
import pickle
import random

import pytest

from rectoverso.errors import InputError
from rectoverso.semantics import Form, Node, check_form, from_penman, to_penman


def shuffled(form, rng):
    order = rng.sample(range(len(form.nodes)), len(form.nodes))
    nodes = []
    for old in order:
        concept, attributes, edges, _ = form.nodes[old]
        edges = [(role, order.index(end)) for role, end in rng.sample(edges, len(edges))]
        nodes.append(Node(concept, tuple(rng.sample(attributes, len(attributes))), tuple(edges)))
    return Form.rooted(nodes, order.index(0))


def least_numbering(form):
    """A normal form by brute force."""
    return min(
        sorted(
            (number[index], node.concept, sorted({(r, number[end]) for r, end in node.edges}))
            for index, node in enumerate(form.nodes)
        )
        for number in ((0, *rest) for rest in itertools.permutations(range(1, len(form.nodes))))
    )


def rings(*sizes):
    """A root over nodes that refinement cannot tell apart, linked in rings."""
    nodes = [Node("and.conj", edges=tuple(("op", n + 1) for n in range(sum(sizes))))]
    for size in sizes:
        first = len(nodes)
        nodes += [Node("x.n", edges=(("next", first + (n + 1) % size),)) for n in range(size)]
    return Form(nodes)


def test_order_and_hints_are_not_meaning():
    one = from_penman("(s / see.v :tense past :neg + :ARG1 (i / i.pron) :ARG2 (c / cat.n))")
    other = from_penman(
        "(s / see.v :hint-voice passive :ARG2 (c / cat.n) :neg + :ARG1 (i / i.pron) :tense past)"
    )
    assert len({one, other}) == 1
    assert other.nodes[0].hints == (("voice", "passive"),)
    assert other.without_hints().nodes[0] == other.nodes[0]._replace(hints=())


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (
            "(s / see.v :ARG1 (c / cat.n) :ARG2 c)",
            "(s / see.v :ARG1 (c / cat.n) :ARG2 (d / cat.n))",
        ),
        ("(c / cat.n :ARG1-of (b / big.adj))", "(b / big.adj :ARG1 (c / cat.n))"),
        ("(c / cat.n :mod (b / big.adj))", "(c / cat.n :mod (b / big.adj) :mod (d / big.adj))"),
        ("(c / cat.n :number sg)", "(c / cat.n :number pl)"),
        ("(a / x.n :mod (b / y.n :mod a))", "(b / y.n :mod (a / x.n :mod b))"),
    ],
)
def test_different_meanings_differ(one, other):
    assert from_penman(one) != from_penman(other)


def test_equality_agrees_with_brute_force():
    rng = random.Random(1)
    keys = {}
    for _ in range(1500):
        size = rng.randint(2, 6)
        edges = [[] for _ in range(size)]
        for end in range(1, size):
            edges[rng.choice([0, rng.randrange(end)])].append(("r", end))
        for _ in range(rng.randint(0, 4)):
            rng.choice(edges).append(("r", rng.randrange(size)))
        form = Form([Node(rng.choice("aaaaab"), edges=tuple(own)) for own in edges])
        assert shuffled(form, rng) == form
        assert keys.setdefault(form, least_numbering(form)) == least_numbering(form)


def test_shared_nodes_that_refinement_cannot_tell_apart():
    rng = random.Random(2)
    forms = [rings(*sizes) for sizes in [(12,), (6, 6), (3, 3, 6), (3, 4, 5), (2, 2, 4, 4)]]
    assert len(set(forms)) == len(forms)
    for form in forms:
        assert {to_penman(shuffled(form, rng)) for _ in range(10)} == {to_penman(form)}


@pytest.mark.parametrize(
    "form",
    [
        rings(*[2] * 20),
        Form(
            [Node("and.conj", edges=tuple(("op", n + 1) for n in range(500))), *[Node("x")] * 500]
        ),
        Form([*(Node("x", edges=(("of", n + 1),)) for n in range(3000)), Node("x")]),
    ],
    ids=["symmetric", "wide", "deep"],
)
def test_large_forms(form):
    assert to_penman(shuffled(form, random.Random(3))) == to_penman(form)


def test_a_fact_that_is_stated_twice_counts_once():
    plain = Form([Node("a.n", (("det", "def"),), (("mod", 1),)), Node("b.adj")])
    twice = Form([Node("a.n", (("det", "def"),) * 2, (("mod", 1),) * 2), Node("b.adj")])
    assert len({plain, twice}) == 1


def test_a_deferred_form_is_made_once_and_only_when_needed():
    calls = []
    form = Form.deferred(lambda: calls.append(1) or [Node("cat.n")])
    assert not calls
    assert pickle.loads(pickle.dumps(form)) == form == Form([Node("cat.n")])
    assert calls == [1]


def test_rooted_moves_the_root_first():
    cat = Node("cat.n", hints=(("class", "animal"),))
    form = Form.rooted([cat, Node("sleep.v", edges=(("ARG1", 0),))], 1)
    assert form.nodes == (Node("sleep.v", edges=(("ARG1", 1),)), cat)


@pytest.mark.parametrize(
    ("root", "message"), [(0, r"node 1 \(sleep.v\) cannot be reached"), (2, "the root is node 2")]
)
def test_rooted_drops_nothing(root, message):
    with pytest.raises(InputError, match=message):
        Form.rooted([Node("cat.n"), Node("sleep.v", edges=(("ARG1", 0),))], root)


@pytest.mark.parametrize(
    ("nodes", "message"),
    [
        ([], "at least one node"),
        ([Node("")], "node 0 has no concept"),
        ([Node("a.n", edges=(("mod", 1),))], ":mod edge of node 0 .* leads to node 1"),
        ([Node("a.n", edges=(("mod", -1),))], "leads to node -1"),
        ([Node("a.n"), Node("b.n")], r"node 1 \(b.n\) cannot be reached"),
    ],
)
def test_bad_tables_are_refused(nodes, message):
    with pytest.raises(InputError, match=message):
        check_form(nodes)
    with pytest.raises(InputError, match=message):
        hash(Form(nodes))
