"""The lattice of a sentence: its shape, its costs, and the names and numbers that pass through."""

import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from rectoverso import resources
from rectoverso.text import Vocabulary


def costs(vocabulary: Vocabulary, sentence: str) -> dict[str | None, float]:
    arcs = vocabulary.read(sentence).arcs
    return {arc.lexeme.concept: arc.cost for arc in arcs if arc.lexeme}


def names(vocabulary: Vocabulary, sentence: str) -> set[str]:
    return {c.strip('"') for c in costs(vocabulary, sentence) if c and c.startswith('"')}


def test_cells_with_one_spelling_are_merged(fr):
    found = [dict(arc.features) for arc in fr.read("mange").arcs if arc.lexeme]
    assert sorted((features["form"], features["pn"]) for features in found) == [
        (("imperative",), ("s2",)),
        (("present", "subjunctive"), ("s1", "s3")),
    ]


def test_the_longest_match_is_cheapest_and_shorter_ones_stay(en):
    found = costs(en, "ice creams")
    assert found["ice_cream.n"] < found["ice.n"] + found["cream.n"]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Blork sleeps.", {"Blork"}),
        ("Bill sleeps.", set()),
        ("I see Bill.", {"Bill"}),
        ("The OHMB sleeps.", {"OHMB"}),
        ("Fort McMurray sleeps.", {"Fort McMurray", "McMurray"}),
        ("I see Mary Smith.", {"Mary", "Mary Smith", "Smith"}),
        ("I see Jean-Paul O'Brien.", {"Jean-Paul", "O'Brien", "Jean-Paul O'Brien"}),
        ("Blork's cat sleeps.", {"Blork"}),
        ("THE CAT SLEEPS.", set()),
        ("I see COVID-19 and A4.", {"COVID-19", "A4"}),
        ("I see the U.S.", {"U.S."}),
    ],
)
def test_names_are_guessed(en, sentence, expected):
    assert names(en, sentence) == expected


def test_a_listed_name_is_cheaper_and_marked(en):
    found = costs(en, "Mary sees Blork.")
    assert found['"Mary"'] < found['"Blork"']
    assert dict(en.lexemes('"Mary"')[0].features)["guessed"] == ("no",)
    assert dict(en.lexemes('"Blork"')[0].features) == {"guessed": ("yes",), "num": ("sg",)}


@pytest.mark.parametrize(
    ("language", "text", "concept", "number"),
    [
        ("en", "1", "1", "sg"),
        ("en", "0", "0", "pl"),
        ("en", "1.0", "1.0", "pl"),
        ("en", "-12,345.60", "-12,345.60", "pl"),
        ("en", "007", "007", "pl"),
        ("fr", "0", "0", "sg"),
        ("fr", "1,5", "1.5", "sg"),
        ("fr", "1,250", "1.250", "sg"),
        ("fr", "1\u202f250,50", "1,250.50", "pl"),
        ("fr", "2000", "2000", "pl"),
    ],
)
def test_digits_are_a_number(vocabularies, language, text, concept, number):
    vocabulary = vocabularies[language]
    (arc,) = [arc for arc in vocabulary.read(text).arcs if arc.lexeme]
    assert arc.lexeme is vocabulary.lexemes(concept)[0]
    features = dict(arc.features)
    assert (features["digits"], features["num"]) == (("yes",), (number,))


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("fr", "2.10"),
        ("fr", "1,2,3"),
        ("fr", "-2.5"),
        ("en", "1,25"),
        ("en", "1,2345"),
        ("en", "1.2.3"),
        ("en", "10:30"),
        ("en", ".5"),
    ],
)
def test_other_digits_pass_through_whole(vocabularies, language, text):
    assert set(costs(vocabularies[language], text)) == {f'"{text}"'}


def test_a_year_does_not_swallow_the_next_number(fr):
    assert set(costs(fr, "2010 100")) == {"2010", "100"}


def test_listed_numbers_are_marked(en):
    assert dict(en.lexemes("three.num")[0].features)["digits"] == ("no",)


def test_other_concepts_have_no_lexeme(en):
    assert [en.lexemes(concept) for concept in ("blork.n", '"', '""', "", "1.2.3")] == [()] * 5


def test_unknown_words_are_listed_whole_and_once(en):
    assert en.read("The blork sees a cat-zib, a blork ¤.").unknown == ["blork", "cat-zib", "¤"]


def test_each_position_names_its_token(fr):
    assert fr.read("Du chat d'abord").written == ["Du", "Du", "chat", "d'", "abord"]


def test_blank_input_has_no_words(en):
    assert en.read(" \u00ad\n") == ([], 0, [], [], {0: 0}, [])


@pytest.mark.parametrize("language", ["en", "fr"])
def test_any_input_gives_a_well_formed_lattice(vocabularies, language):
    parts = "l' d' du de le - -t- il m' en n't 's ' ca A . , 1 000 É İ ß Ⅷ ǅ ² _ / « \0 \ud800 St."
    pieces = [*parts.split(), " ", " ", " ", "\u0301"]
    generator = random.Random(1)
    for _ in range(3000):
        text = "".join(generator.choices(pieces, k=generator.randint(1, 9)))
        lattice = vocabularies[language].read(text)
        assert len(lattice.written) == lattice.end, repr(text)
        assert all(0 <= arc.start < arc.end <= lattice.end for arc in lattice.arcs), repr(text)
        assert bool(lattice.arcs) == bool(text.strip()), repr(text)


def test_threads_get_the_same_lexemes():
    vocabulary = Vocabulary(resources.grammar_layers("fr"), [])
    concepts = [*vocabulary.concepts(), '"Blork"', "12"]
    with ThreadPoolExecutor(4) as pool:
        runs = list(pool.map(lambda _: [vocabulary.lexemes(c) for c in concepts], range(4)))
    assert runs[1:] == runs[:-1]


def _modules_after(code: str) -> list[str]:
    command = [sys.executable, "-c", f"import sys; {code}; print(*sys.modules)"]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()


def test_a_compiled_vocabulary_needs_no_yaml():
    Vocabulary(resources.grammar_layers("en"), [])
    assert "yaml" not in _modules_after(
        "from rectoverso import resources, text;"
        "text.Vocabulary(resources.grammar_layers('en'), []).read('Cats sleep.')"
    )


def test_segmenting_needs_no_lexicon():
    loaded = _modules_after("from rectoverso.text import segment; segment('A. B.', 'en')")
    assert "rectoverso.lexicon" not in loaded
