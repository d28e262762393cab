"""A language's lexicon against its grammar and the transfer lexicon, on a pair of tiny ones."""

import shutil
from pathlib import Path

import pytest

from rectoverso import resources
from rectoverso.checking import check_languages

GRAMMAR = """include "../common.rvg";
% example: {noun}
S[sem] -> Noun[sem = X, num = sg], {{Sem / {verb} :ARG1 X}};
"""
CLASSES = """format: 1
classes:
  nouns: {category: Noun, suffix: n}
  fillers: {category: Filler}
"""
FILES = {
    "common.rvg": "feature sem;\nfeature num = sg | pl;\nlexical Noun;\n",
    "en/grammar.rvg": GRAMMAR.format(noun="cat", verb="exist.v"),
    "fr/grammar.rvg": GRAMMAR.format(noun="chat", verb="exister.v"),
    "en/word-classes.yaml": CLASSES,
    "fr/word-classes.yaml": CLASSES,
    "en/lexicon/words.yaml": "format: 1\nnouns:\n  cat: num=sg\n",
    "fr/lexicon/words.yaml": "format: 1\nnouns:\n  chat: num=sg\n",
    "transfer/words.yaml": "format: 1\nverbs:\n  exist: exister\nnouns:\n  cat: chat\n",
}


@pytest.fixture
def check(tmp_path):
    """Check the tiny languages, with some text added to the ends of their files."""

    def findings(added, languages=resources.LANGUAGES):
        for name, text in FILES.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text + added.get(name, ""), encoding="utf-8")
        for language in resources.LANGUAGES:
            shutil.copy(
                resources.grammar_layers(language)[0] / "spelling.yaml", tmp_path / language
            )
        found = check_languages(
            languages,
            grammar_layers=lambda language, _: [tmp_path / language],
            transfer_layers=lambda _: [tmp_path / "transfer"],
        )
        return [
            f"{Path(file).relative_to(tmp_path).as_posix()}:{line}:{column} {severity}: {message}"
            for (file, line, column), _, message, severity in found
        ]

    return findings


def test_sound_languages(check):
    assert not check({"transfer/words.yaml": "names:\n  London: Londres\n"})


def test_entries_are_checked_though_no_example_uses_them(check):
    assert check(
        {
            "en/lexicon/words.yaml": "  dog: num=pll\n  cow: nmu=sg\n  hen: sex=female\n",
            "transfer/words.yaml": "  dog, cow, hen: chat\n",
        }
    ) == [
        "en/lexicon/words.yaml:4:3 error: in the entry 'dog', 'pll' is not a value of 'num'; "
        "did you mean 'pl'?",
        "en/lexicon/words.yaml:5:3 error: in the entry 'cow', the grammar has no feature 'nmu'; "
        "did you mean 'num'?",
    ]


def test_gaps_between_the_lexicons(check):
    added = {"fr/lexicon/words.yaml": "  chien: num=sg\n", "transfer/words.yaml": "  cats: chat\n"}
    unknown = (
        "transfer/words.yaml:6:9 error: neither the lexicon nor the grammar of 'en' has 'cats.n'; "
        "did you mean 'cat.n'?"
    )
    assert check(added) == [
        "fr/lexicon/words.yaml:4:3 warning: 'chien.n' has no transfer entry",
        unknown,
    ]
    assert check(added, ["en"]) == [unknown]


def test_a_concept_that_a_rule_passes_to_a_predicate(check):
    rules = 'S[sem] -> hello, is(Sem, "hello.intj");\nis(X, Concept): {X / $Concept};\n'
    assert check({"en/grammar.rvg": rules}) == [
        "en/grammar.rvg:4:26 warning: 'hello.intj' has no transfer entry"
    ]


def test_a_lexicon_that_does_not_load_makes_no_concept_unknown(check):
    (found,) = check({"en/lexicon/words.yaml": "  dog: plural\n"})
    assert found == "en/lexicon/words.yaml:4:8 error: unknown tag 'plural'"


def test_a_shared_definition_needs_one_language_to_use_it(check):
    shared = {"common.rvg": "fine(_);\n"}
    assert check(shared) == ["common.rvg:4:1 warning: 'fine/1' cannot be reached from 'S'"]
    french = "S[sem] -> voici Noun[sem], fine(Sem);\n"
    assert not check(shared | {"fr/grammar.rvg": french}, ["en"])


def test_the_lexicon_says_which_words_mean_something(check):
    (hanging,) = check({"en/grammar.rvg": "S[sem] -> Noun S'[sem];\n"})
    assert hanging.startswith("en/grammar.rvg:4:11 error: not reversible (properties 2 and 3)")
    endless, *_ = check(
        {
            "en/grammar.rvg": "S[sem] -> Filler S'[sem], generating cost 9;\nlexical Filler;\n",
            "en/lexicon/words.yaml": "fillers:\n  um: num=sg\n",
        }
    )
    assert endless.startswith("en/grammar.rvg:4:1 error: not reversible (properties 2 and 4)")


def test_a_language_s_examples_are_run(check):
    assert check({"en/grammar.rvg": "% reject: cat\nS[sem] -> the Noun[sem];\n"}) == [
        "en/grammar.rvg:4:11 error: 'S' accepts this, and should not"
    ]


def test_a_curly_apostrophe_names_the_same_concept_in_both_lexicons(check):
    assert not check(
        {
            "fr/lexicon/words.yaml": "  prud’homme: num=sg\n",
            "transfer/words.yaml": "  cat, cat: prud’homme\n",
        }
    )


@pytest.mark.parametrize(
    ("text", "column", "blank"),
    [("\tdog: chien\n", 1, "tab"), ("  dog:\u00a0chien\n  cow: vache\n", 7, "no-break space")],
)
def test_a_blank_that_is_no_space_is_named(check, text, column, blank):
    assert check({"transfer/words.yaml": text}) == [
        f"transfer/words.yaml:6:{column} error: bad YAML: this is a {blank}; type a plain space"
    ]
