"""Finding the nodes that a transfer's entries joined."""

from rectoverso.semantics import Form, Node
from rectoverso_services.gateway.links import Link, links_between

PAST = (("tense", "past"),)


def form(*nodes):
    return Form([Node(each) if isinstance(each, str) else each for each in nodes])


def joined(source, target, *entries):
    trace = [f"transfer/a.yaml:1: {entry}, cost 0" for entry in entries]
    return [(each.source_nodes, each.target_nodes) for each in links_between(source, target, trace)]


def test_an_entry_keeps_its_place_and_cost_and_a_number_is_copied():
    trace = ["C:/my packs/farm.yaml:12: cat.n -> chat.n, cost -0.5 (learned +1)", "a remark"]
    assert links_between(form("cat.n", "2"), form("2", "chat.n"), trace) == [
        Link("cat.n", "chat.n", [0], [1], "C:/my packs/farm.yaml:12", -0.5),
        Link("2", "2", [1], [0]),
    ]


def test_each_use_of_a_word_has_its_own_node():
    entries = "cat.n -> chatte.n", "cat.n -> chat.n", "cat.n -> chat.n"
    found = joined(form("cat.n", "cat.n", "cat.n"), form("chatte.n", "chat.n", "chat.n"), *entries)
    assert found == [([0], [0]), ([1], [1]), ([2], [2])]


def test_a_rule_joins_all_its_words():
    rule = "(x / run.v|swim.v :ARG1-of (p / across.prep)) -> (x / traverser.v)"
    assert joined(form("swim.v", "across.prep"), form("traverser.v"), rule) == [([0, 1], [0])]


def test_a_rule_without_words_is_placed_only_if_there_is_no_doubt():
    rule, target = "(x :tense past) -> (x :tense past)", form("a.n", Node("b.v", PAST))
    assert joined(form(Node("c.v", PAST)), target, rule) == [([0], [1])]
    assert joined(form(Node("c.v", PAST), Node("d.v", PAST)), target, rule) == [([], [1])]


def test_a_rule_placed_on_one_side_follows_its_word_to_the_other():
    source = form(Node("a.v", PAST), Node("b.v", (("perfect", "+"),)))
    target = form(Node("d.v", PAST), Node("c.v", PAST))
    entries = "a.v -> c.v", "(x :perfect +) -> (x :tense past)", "b.v -> d.v"
    assert joined(source, target, *entries) == [([0], [1]), ([1], [0]), ([1], [0])]
