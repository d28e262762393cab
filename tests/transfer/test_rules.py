"""Structural rules, read both ways."""

import random

import pytest

from rectoverso.semantics import Form, Node, from_penman

ROLES = ("ARG1", "mod")
RULES = """
nouns: {cat: chat, river: rivière}
verbs: {miss: rater, swim: nager, leave: partir, think: penser}
adjectives: {big: grand, black: noir}
adverbs: {just: juste}
prepositions: {across: à travers}
rules:
  - {en: "(x / miss.v :ARG1 a :ARG2 b)", fr: "(x / manquer.v :ARG1 b :ARG2 a)"}
  - en: "(x / swim.v :ARG1-of (p / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (m / à_la_nage.adv))"
    cost: -1
  - en: "(x :tense present :perfect + :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :ARG2 x)"
  - {en: "(x :modal can)", fr: "(v / pouvoir.v :ARG2 x)"}
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    unless_en: "(y :class pronoun)"
  - en: "(x / happen.v :tense t :ARG2 (y / rain.v))"
    fr: "(y / pleuvoir.v :tense t :by chance)"
"""
JUST_LEFT = "(l / leave.v :tense present :perfect + :ARG1 {} :ARG1-of (j / just.adv))"
VIENT_DE_PARTIR = "(v / venir_de.v :tense present :ARG2 (p / partir.v :ARG1 {}))"


@pytest.mark.parametrize(
    ("english", "french"),
    [
        (
            '(m / miss.v :tense past :ARG1 (a / "Al") :ARG2 (c / cat.n))',
            '(m / manquer.v :tense past :ARG2 (a / "Al") :ARG1 (c / chat.n))',
        ),
        ("(m / miss.v :ARG1 (c / cat.n) :ARG2 c)", "(m / manquer.v :ARG1 (c / chat.n) :ARG2 c)"),
        (
            "(s / swim.v :ARG1-of (p / across.prep :ARG2 (r / river.n)))",
            "(t / traverser.v :ARG2 (r / rivière.n) :ARG1-of (m / à_la_nage.adv))",
        ),
        (JUST_LEFT.format("(c / cat.n)"), VIENT_DE_PARTIR.format("(c / chat.n)")),
        (
            f"(c / cat.n :rel {JUST_LEFT.format('c')})",
            f"(c / chat.n :rel {VIENT_DE_PARTIR.format('c')})",
        ),
        (
            "(m / miss.v :ARG1 (c / cat.n) :ARG2 (s / swim.v :modal can))",
            "(m / manquer.v :ARG2 (c / chat.n) :ARG1 (p / pouvoir.v :ARG2 (n / nager.v)))",
        ),
        (
            "(s / swim.v :modal can :tense present :perfect + :ARG1-of (j / just.adv))",
            "(v / venir_de.v :tense present :ARG2 (p / pouvoir.v :ARG2 (n / nager.v)))",
        ),
        (
            '(c / cat.n :poss (a / "Al"))',
            '(c / chat.n :det def :ARG1-of (d / de.prep :ARG2 (a / "Al")))',
        ),
        (
            "(h / happen.v :tense past :ARG2 (r / rain.v))",
            "(p / pleuvoir.v :tense past :by chance)",
        ),
    ],
)
def test_divergences_both_ways(lexicon, english, french):
    rules = lexicon(RULES)
    assert rules.best(english) == from_penman(french)
    assert rules.best(french, "fr-en") == from_penman(english)


@pytest.mark.parametrize(
    "form",
    [
        "(s / swim.v :ARG1-of (p / across.prep :degree more :ARG2 (r / river.n)))",
        "(s / swim.v :ARG1-of (p / across.prep :ARG2 (r / river.n :mod p)))",
        "(s / swim.v :ARG1-of (p / across.prep :ARG2 p))",
        "(p / across.prep :ARG2 (s / swim.v :ARG1-of p))",
    ],
    ids=["attribute", "edge into it", "also kept", "root"],
)
def test_a_node_is_deleted_only_with_all_its_facts(lexicon, form):
    [(text, _)] = lexicon(RULES).ranked(form)
    assert "nager.v" in text


def test_a_rule_can_be_the_only_way_to_translate_a_concept(lexicon):
    result = lexicon(RULES).result("(v / venir_de.v :tense past :ARG2 (p / partir.v))", "fr-en")
    assert result.unknown == ("venir de",)


def test_a_produced_edge_takes_the_place_of_the_covered_one(lexicon):
    form = lexicon(RULES).best(
        '(c / cat.n :ARG1-of (k / black.adj) :poss (a / "Al") :ARG1-of (b / big.adj))'
    )
    ends = [form.nodes[end].concept for _, end in form.nodes[0].edges]
    assert ends == ["noir.adj", "de.prep", "grand.adj"]


def test_a_condition_shares_the_variables_of_its_rule(lexicon):
    ranked = lexicon(RULES).ranked('(c / cat.n :poss (a / "Al" :hint-class pronoun))')
    assert ranked == [('(c / chat.n :poss (a / "Al"))', 0)]


def test_a_place_is_never_filled_twice(lexicon):
    rules = lexicon(RULES)
    assert len(rules.ranked('(c / cat.n :det def :poss (a / "Al"))')) == 2
    assert len(rules.ranked('(c / cat.n :det indef :poss (a / "Al"))')) == 1
    swim = "(s / swim.v :ARG2 (n / 5) :ARG1-of (p / across.prep :ARG2 (r / river.n)))"
    assert rules.roots(swim) == [("nager.v", 0)]


def test_hints_are_written_but_never_needed(lexicon):
    rules = lexicon("""
        rules: [{en: "(x / like.v|love.v)", fr: "(x / plaire.v :hint-voice active)"}]
    """)
    form = rules.best("(l / love.v :hint-voice passive :hint-class state)")
    assert form.nodes[0].hints == (("class", "state"), ("voice", "active"))
    assert rules.roots("(p / plaire.v)", "fr-en") == [("like.v", 0)]


def test_a_choice_of_values_writes_the_first(lexicon):
    rules = lexicon("""
        rules: [{en: "(x :det a|some)", fr: "(x :det un)", required: both}]
    """)
    assert rules.ranked("(n / 1 :det some)") == [("(n / 1 :det un)", 0)]
    assert rules.ranked("(n / 1 :det un)", "fr-en") == [("(n / 1 :det a)", 0)]


def test_a_required_rule_forbids_the_copy_in_its_direction(lexicon):
    rules = lexicon("""
        rules:
          - en: "(x :tense present :progressive +)"
            fr: "(x :tense present)"
            cost: {en-fr: 0, fr-en: 1}
            required: en-fr
          - {en: "(x :progressive +)", fr: "(x :en_train +)", cost: 2}
    """)
    assert rules.ranked("(n / 1 :tense present :progressive +)") == [
        ("(n / 1 :tense present)", 0),
        ("(n / 1 :en_train + :tense present)", 2),
    ]
    assert rules.ranked("(n / 1 :tense present)", "fr-en") == [
        ("(n / 1 :tense present)", 0),
        ("(n / 1 :progressive + :tense present)", 1),
    ]


def test_required_rules_that_overlap_are_reported(lexicon):
    result = lexicon("""
        verbs: {eat: manger}
        rules:
          - {en: "(x :tense present :progressive +)", fr: "(x :tense present)", required: en-fr}
          - {en: "(x :tense present :perfect +)", fr: "(x :tense past)", required: en-fr}
    """).result("(e / eat.v :tense present :perfect + :progressive +)")
    assert result.readings == ()
    assert "eat.v :progressive +, eat.v :perfect +" in result.problem


def test_a_side_that_covers_nothing_adds_at_most_once(lexicon):
    rules = lexicon("""
        nouns: {cat: chat}
        rules:
          - {en: "(x)", fr: "(x :det def)", if_en: "(x / *.n)", required: en-fr, cost: 1}
          - {en: "(x :of (y / kind.n))", fr: "(x :kind +)"}
    """)
    assert rules.ranked("(c / cat.n :of (k / kind.n))") == [("(c / chat.n :det def :kind +)", 1)]
    assert rules.ranked("(c / chat.n :det def)", "fr-en") == [
        ("(c / cat.n :det def)", 0),
        ("(c / cat.n)", 1),
    ]


def test_a_value_is_not_taken_for_a_node(lexicon):
    rules = lexicon('rules: [{en: "(x :of y)", fr: "(x :de (y :det def))"}]')
    assert rules.ranked("(n / 1 :of cats)") == [("(n / 1 :of cats)", 0)]


def test_a_result_that_is_not_a_rooted_graph_is_skipped(lexicon):
    rules = lexicon('rules: [{en: "(x :back (y :of x))", fr: "(x :both y)", cost: -1}]')
    cycle = "(n / 1 :of (n2 / 2 :back n))"
    assert rules.ranked(cycle) == [(cycle, 0)]


def test_a_node_does_not_inherit_a_second_value(lexicon):
    stacked = (
        "(v / venir_de.v :tense present :ARG2 (p / pouvoir.v :ARG2 (n / nager.v :tense past)))"
    )
    result = lexicon(RULES).result(stacked, "fr-en")
    assert result.readings == ()
    assert "no well-formed graph" in result.problem


def random_side(rng, variables, concepts):
    """A tree over some variables, with a concept on those that are listed."""
    top, *rest = variables
    parts = [f"{top} / {rng.choice('123')}" if top in concepts else top]
    if rng.random() < 0.3:
        parts.append(f":det {rng.choice(['def', 'indef'])}")
    while rest:
        size = rng.randint(1, len(rest))
        parts.append(f":{rng.choice(ROLES)} {random_side(rng, rest[:size], concepts)}")
        rest = rest[size:]
    return f"({' '.join(parts)})"


def random_rule(rng):
    shared = ["x", "y"][: rng.randint(1, 2)]
    concepts = ["e", "f", *rng.sample(shared, rng.randint(0, 1))]
    sides = [shared + [own] * rng.randint(0, 1) for own in "ef"]
    en, fr = (random_side(rng, rng.sample(side, len(side)), concepts) for side in sides)
    return f'  - {{en: "{en}", fr: "{fr}", cost: {rng.randint(-1, 2)}}}\n'


def random_form(rng):
    size = rng.randint(1, 5)
    edges = [[] for _ in range(size)]
    for end in range(1, size):
        rng.choice(edges[:end]).append((rng.choice(ROLES), end))
    if rng.random() < 0.5:
        rng.choice(edges).append((rng.choice(ROLES), rng.randrange(size)))
    attributes = [(), (("det", "def"),)]
    return Form([Node(rng.choice("123"), rng.choice(attributes), tuple(own)) for own in edges])


@pytest.mark.parametrize("seed", range(10))
def test_any_rules_give_distinct_well_formed_results_in_order(lexicon, seed):
    rng = random.Random(seed)
    rules = lexicon("rules:\n" + "".join(random_rule(rng) for _ in range(6)))
    for _ in range(30):
        result = rules.result(random_form(rng), rng.choice(["en-fr", "fr-en"]), limit=20)
        costs = [reading.cost for reading in result.readings]
        assert costs == sorted(costs)
        assert costs or result.problem
        # Hashing a form checks it.
        assert len({reading.form for reading in result.readings}) == len(costs)


def test_what_is_said_of_the_utterance_goes_to_the_new_top(lexicon):
    bench, said = lexicon(RULES), ':mood question :vocative (t / "Tom")'
    english = from_penman(JUST_LEFT.format(f'(a / "Al") {said}'))
    french = from_penman(VIENT_DE_PARTIR.format('(a / "Al")').replace(":tense", f"{said} :tense"))
    assert bench.best(english) == french
    assert bench.best(french, "fr-en") == english
