"""The `example` and `reject` lines of a grammar file."""

RULES = ("NP[n = pl] -> cats;", "VP[n = pl] -> sleep;", "VP[n = sg] -> sleeps;")


def test_examples_that_hold(check):
    assert not check(
        "% example: cats   sleep",
        "  %reject: cats sleeps",
        "S -> NP[n] VP[n];",
        "\t% example: cats",
        "% reject: sleep",
        *RULES,
    )


def test_examples_that_fail(check):
    assert check(
        "  % example: cats sleep",
        "% reject: cats sleeps",
        "% reject\u00a0: cats slep",
        "S -> NP VP[n = sg];",
        *RULES,
    ) == [
        "1:14 error: 'S' does not accept this: not a sentence of the grammar: "
        "no rule fits at 'sleep' or just before it",
        "2:11 error: 'S' accepts this, and should not",
        "3:12 error: this is rejected only for an unknown word: 'slep'",
    ]


def test_an_example_inside_a_rule_belongs_to_that_rule(check):
    assert not check("S ->", "    % example: cats sleep", "    NP[n] VP[n];", *RULES)


def test_an_example_that_no_rule_follows(check):
    assert check("S -> a;", "% example: a") == [
        "2:12 warning: this is never run: it has to stand above a rule whose left side has no hole"
    ]


def test_an_example_s_form_has_to_generate(check):
    (found,) = check("% example: hi", "S[sem] -> hi, {Sem / hello}, generating fail;")
    assert found.startswith("1:12 error: 'S' accepts this, and generates nothing from")
    assert not check("% example: hi", "S[sem] -> hi, {Sem / hello};")
