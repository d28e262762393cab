"""Forms as PENMAN text, and the kinds of concept."""

import random

import pytest

from rectoverso.errors import InputError
from rectoverso.semantics import (
    Form,
    Node,
    forms_in,
    from_penman,
    is_name,
    is_number,
    lemma_of,
    to_penman,
)
from rectoverso.semantics.trees import trees_in


@pytest.mark.parametrize(
    "text",
    [
        "(c / cat.n :rel (s / see.v :ARG1 (i / i.pron) :ARG2 c))",
        "(c / cat.n :number sg :ARG1-of (b / big.adj) :ARG1-of (b2 / black.adj))",
        '(s / s\'asseoir.v :polarity - :ARG1 (f / "Fort McMurray") :ARG1-of (l / à_la_nage.adv))',
        "(d / dollar.n :quant (n / 1,250.50))",
        "(a2 / apple.n :det a)",
    ],
)
def test_normal_text_is_printed_as_it_was_read(text):
    assert to_penman(from_penman(text)) == text


def test_a_shared_node_is_defined_at_its_shallowest_place():
    form = from_penman(
        "(p / persuade.v :ARG2 (w / wait.v :ARG1 (x / buyer.n)) :ARG3 x :tense past)"
    )
    assert to_penman(form, indent=True).split("\n") == [
        "(p / persuade.v :tense past",
        "   :ARG2 (w / wait.v",
        "      :ARG1 b)",
        "   :ARG3 (b / buyer.n))",
    ]


def test_every_atom_survives():
    rng = random.Random(1)
    pieces = [*'an"\\/:~#() \t\n\r\x1c\x85\u00a0\u2028é1', "hint-", "\\u0041", "a2"]

    def atom(least=0):
        text = "".join(rng.choices(pieces, k=rng.randint(least, 4)))
        return f'"{text}"' if rng.random() < 0.3 else text

    for _ in range(2000):
        form = Form([Node(atom(1), ((atom(), atom()),), ((atom(), 1),)), Node(atom(1))])
        assert from_penman(to_penman(form)) == form


def test_several_forms_with_comments():
    forms = forms_in('# one (\n(c / cat.n # two\n :number sg)\n\n(c / "C # )")\n# three')
    assert [form.nodes[0].concept for form in forms] == ["cat.n", '"C # )"']
    assert forms_in(" \n") == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "line 1, column 1: expected a form"),
        ("cat", "line 1, column 1: expected '(' to begin a form, not 'cat'"),
        ("(c / cat.n))", "line 1, column 12: expected '('"),
        ("(c / cat.n\n  :mod (b / big.adj", "line 2, column 8: this '(' is never closed"),
        ("(c / cat.n # note\n  sg)", "line 2, column 3: expected a role"),
        ("(c / cat.n :number)", "column 19: expected a value or a node after :number"),
        ("(c / :number sg)", "column 6: expected a concept"),
        ("(c / cat.n :mod (b))", "column 17: 'b' has no concept"),
        ("(c / cat.n :mod (c / big.adj))", "column 17: 'c' already names a node"),
        ('(m / "Mary)', "column 6: this quotation mark is never closed"),
        ("()", "column 1: expected a variable"),
        ("(a / a.n) (b / b.n)", "column 11: expected one form"),
        pytest.param("(a / a.n :of " * 5000 + "x" + ")" * 5000, "nested too deeply", id="deep"),
    ],
)
def test_mistakes_are_located(text, message):
    with pytest.raises(InputError) as caught:
        from_penman(text)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("concept", "lemma", "name", "number"),
    [
        ("à_la_nage.adv", "à la nage", False, False),
        ("a.m..adv", "a.m.", False, False),
        ("three.num", "three", False, False),
        ("3d.adj", "3d", False, False),
        ('"St. John_s.x"', "St. John_s.x", True, False),
        ("1,250.50", "1,250.50", False, True),
        ("-5", "-5", False, True),
    ],
)
def test_kinds_of_concept(concept, lemma, name, number):
    assert (lemma_of(concept), is_name(concept), is_number(concept)) == (lemma, name, number)


def test_the_quick_reader_agrees_with_penman():
    def outcome(text):
        try:
            return trees_in(text)
        except InputError:
            return None

    rng = random.Random(4)
    sound = ["(", "x", "/", "a.n", ":of", "(", "y", ":det", '"b (c"', ")", ":mod", "x", ")"]
    others = ["(", ")", "/", ":", ":r", "z", '"n"', '"', "a~1", "\n", ""]
    read = 0
    for _ in range(2000):
        tokens = list(sound)
        for _ in range(rng.randint(0, 3)):
            tokens[rng.randrange(len(tokens))] = rng.choice(others)
        text = rng.choice([" ", " ", ""]).join(tokens).replace("(c", rng.choice(["c", "(c"]))
        read += outcome(text) is not None
        assert outcome(text) == outcome(text + "\n# A comment leaves the text to penman.")
    assert read > 200
