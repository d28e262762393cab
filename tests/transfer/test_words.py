"""Word entries, conditions and packs."""

import pytest

from rectoverso.semantics import from_penman

WORDS = """
nouns:
  cat: chat
  river: rivière, fleuve
  market: marché
verbs:
  look (for): chercher
  close: fermer
  shut: {fr: fermer, only: en-fr}
  leave: [partir, "quitter, laisser", {fr: abandonner, cost: {en-fr: 0.5}}]
  know: [{fr: savoir}, {fr: connaître, if_en: "(x :ARG2 (y :class human|place))", cost: -1}]
adjectives:
  small, little: petit
  big: grand
  tall: {fr: grand, cost: 1}
  large: grand
  hungry: avoir faim.v, affamé
  French: Français
pronouns:
  you: [{fr: vous, formality: formal}, {fr: tu, formality: informal, cost: -1}]
names:
  United States: États-Unis
"""


@pytest.mark.parametrize(
    ("concept", "way", "expected"),
    [
        ("cat.n", "en-fr", [("chat.n", 0)]),
        ("chat.n", "fr-en", [("cat.n", 0)]),
        ("river.n", "en-fr", [("rivière.n", 0), ("fleuve.n", 1)]),
        ("fleuve.n", "fr-en", [("river.n", 0)]),
        ("little.adj", "en-fr", [("petit.adj", 0)]),
        ("petit.adj", "fr-en", [("small.adj", 0), ("little.adj", 1)]),
        ("grand.adj", "fr-en", [("big.adj", 0), ("large.adj", 0), ("tall.adj", 1)]),
        ("look_for.v", "en-fr", [("chercher.v", 0)]),
        ("french.adj", "en-fr", [("français.adj", 0)]),
        ("hungry.adj", "en-fr", [("avoir_faim.v", 0), ("affamé.adj", 1)]),
        ("shut.v", "en-fr", [("fermer.v", 0)]),
        ("fermer.v", "fr-en", [("close.v", 0)]),
        (
            "leave.v",
            "en-fr",
            [("partir.v", 0), ("quitter.v", 1), ("laisser.v", 2), ("abandonner.v", 3.5)],
        ),
        ("abandonner.v", "fr-en", [("leave.v", 0)]),
        ('"United States"', "en-fr", [('"États-Unis"', 0)]),
        ('"Fort McMurray"', "en-fr", [('"Fort McMurray"', 0)]),
        ("1,250.50", "fr-en", [("1,250.50", 0)]),
    ],
)
def test_words(lexicon, concept, way, expected):
    assert lexicon(WORDS).roots(f"(x / {concept})", way) == expected


def test_formality_restricts_only_french_targets(lexicon):
    words = lexicon(WORDS)
    assert words.roots("(y / you.pron)") == [("vous.pron", 0)]
    assert words.roots("(y / you.pron)", formality="informal") == [("tu.pron", 0)]
    assert words.best("(t / tu.pron)", "fr-en") == from_penman("(y / you.pron)")


def test_everything_but_the_concepts_is_copied_in_order(lexicon):
    shape = "(c / {} :number sg :hint-class animal :rel (k / {} :ARG2 c) :ARG1-of (s / {}))"
    result = lexicon(WORDS).best(shape.format("cat.n", "close.v", "small.adj"))
    assert result.nodes == from_penman(shape.format("chat.n", "fermer.v", "petit.adj")).nodes


def test_unknown_concepts_are_named(lexicon):
    result = lexicon(WORDS).result("(g / give_up.v :ARG1 (c / cat.n) :ARG2 (y / yak.n))")
    assert (result.readings, result.unknown) == ((), ("give up", "yak"))
    assert "'give up' (give_up.v), 'yak' (yak.n)" in result.problem


def test_a_condition_restricts_its_own_language_only(lexicon):
    words = lexicon(WORDS)
    place = '(k / know.v :ARG2 (t / "Toronto" :hint-class place))'
    assert words.roots(place) == [("connaître.v", 0), ("savoir.v", 0)]
    assert words.roots("(k / know.v :ARG2 (c / cat.n))") == [("savoir.v", 0)]
    assert words.roots("(c / connaître.v)", "fr-en") == [("know.v", -1)]


@pytest.mark.parametrize(
    ("keys", "form", "holds"),
    [
        ('if_en: "(x :ARG1 (y / b.n))"', "(a / a.n :ARG1 (b / b.n))", True),
        ('if_en: "(x :ARG1 (y / b.n))"', "(b / b.n :ARG1-of (a / a.n))", True),
        ('if_en: "(y :ARG1-of x)"', "(a / a.n :ARG1 (b / b.n))", False),
        ('if_en: "(v / b.n :ARG2 x)"', "(b / b.n :ARG2 (a / a.n))", True),
        ('if_en: "(v / b.n :ARG2 x)"', "(b / b.n :ARG1 (a / a.n))", False),
        ('if_en: "(x :mod (y / *.n))"', "(a / a.n :mod (n / 3) :mod (b / b.n))", True),
        ('if_en: "(x :mod (y / *.v|*.adj))"', "(a / a.n :mod (b / b.n))", False),
        ("""if_en: '(x :mod (y / "A B"|"C"))'""", '(a / a.n :mod (c / "A B"))', True),
        ('if_en: "(q :mood question)"', "(b / b.n :mood question :mod (a / a.n))", True),
        ('if_en: "(x :number n :mod (y :number n))"', "(a / a.n :number sg :mod a)", True),
        ('if_en: "(x :number (n :number sg))"', "(a / a.n :number sg)", False),
        ('if_en: ["(x :mod y)", "(y / b.n)"]', "(a / a.n :mod (b / b.n))", True),
        ('if_en: ["(x :mod y)", "(y / b.n)"]', "(a / a.n :mod (n / 3) :of (b / b.n))", False),
        ('unless_en: "(x :voice passive)"', "(a / a.n :hint-voice passive)", False),
        ('unless_en: ["(x :det d)", "(x :number pl)"]', "(a / a.n :number pl)", False),
        ('unless_en: ["(x :det d)", "(x :number pl)"]', "(a / a.n :number sg)", True),
        ('if_en: "(x :mod y)", unless_en: "(y / b.n)"', "(a / a.n :mod (b / b.n))", False),
        ('if_fr: "(x :number pl)"', "(a / a.n)", True),
    ],
)
def test_conditions(lexicon, keys, form, holds):
    result = lexicon(f"nouns:\n  b: b\n  a: {{fr: a, {keys}}}").result(form)
    assert result.unknown == (() if holds else ("a",))


def test_a_pack_outranks_every_general_entry(lexicon):
    words = lexicon("""
        adjectives:
          strong: {fr: "fort, solide", cost: -3}
          weak: faible
        rules:
          - {en: "(x / strong.adj :degree more)", fr: "(x / meilleur.adj)", cost: -4}
    """)
    words.write("packs/markets/senses.yaml", "adjectives: {strong: 'soutenu, ferme'}")
    assert words.roots("(s / strong.adj :degree more)", domain="markets") == [
        ("soutenu.adj", 0),
        ("ferme.adj", 1),
        ("meilleur.adj", 2),
        ("fort.adj", 3),
        ("solide.adj", 4),
    ]
    assert words.roots("(w / weak.adj)", domain="markets") == [("faible.adj", 0)]
    for domain in ("general", "weather"):
        assert words.roots("(s / strong.adj)", domain=domain) == [
            ("fort.adj", -3),
            ("solide.adj", -2),
        ]
