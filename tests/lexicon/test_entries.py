"""The format of a lexicon file, and packs."""

import shutil
from pathlib import Path

import pytest

from rectoverso import resources
from rectoverso.errors import SourceError
from rectoverso.text import Vocabulary

CLASSES = """
classes:
  nouns: {category: Noun, suffix: n, inflection: noun, requires: gender, defaults: thing}
  verbs: {category: Verb, suffix: v, inflection: verb, defaults: inf:de avoir}
  adjectives: {category: Adjective, suffix: adj, inflection: adjective}
  names: {category: Name, names: "yes"}
  pronouns: {category: Pronoun, defaults: case=nom}
tags:
  m: {gender: masc}
  f: {gender: fem}
  pl: {num: pl}
  thing: {kind: thing, hint: class thing}
  human: {kind: human, hint: class human}
  intr: {frame: intr}
  np: {frame: np}
  pp: {frame: pp, marker: $}
  inf: {frame: inf, marker: $}
  avoir: {auxiliary: avoir}
"""


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"format: 1\n{text}\n", encoding="utf-8")


@pytest.fixture
def load(tmp_path):
    shipped, folder = resources.grammar_layers("fr")[0], tmp_path / "test"
    shutil.copytree(shipped / "morphology", folder / "morphology")
    shutil.copy(shipped / "spelling.yaml", folder)
    write(folder / "word-classes.yaml", CLASSES)

    def vocabulary(text: str) -> Vocabulary:
        write(folder / "lexicon" / "topic" / "words.yaml", text)
        return Vocabulary([folder, tmp_path / "pack"], [])

    return vocabulary


def features(vocabulary: Vocabulary, concept: str, *names: str) -> list[tuple[str, ...]]:
    sets = [dict(lexeme.features) for lexeme in vocabulary.lexemes(concept)]
    return [tuple("|".join(some.get(name, ())) for name in names) for some in sets]


def written(vocabulary: Vocabulary, concept: str) -> list[str]:
    forms = vocabulary.forms(vocabulary.lexemes(concept)[0])
    return [form.spelling for form in forms if form.written]


def test_parentheses_belong_to_the_concept_only(load):
    vocabulary = load("""
verbs: {(se) lever: "", (s')asseoir: "", avoir (faim): ""}
nouns: {livre (poids): f, indice UV: m, bagnole: {is: f, concept: voiture.n, cost: 1.5}}
names: {La Havane: ""}""")
    assert {c: vocabulary.lexemes(c)[0].lemma for c in vocabulary.concepts()} == {
        "se_lever.v": "lever",
        "s'asseoir.v": "asseoir",
        "avoir_faim.v": "avoir",
        "livre_poids.n": "livre",
        "indice_uv.n": "indice UV",
        "voiture.n": "bagnole",
        '"La Havane"': "La Havane",
    }
    assert vocabulary.lexemes("voiture.n")[0].cost == 1.5


def test_frames_merge_unless_their_markers_differ(load):
    vocabulary = load("verbs: {penser: intr np pp:à inf:à inf, finir: ''}")
    assert features(vocabulary, "penser.v", "frame", "marker", "auxiliary") == [
        ("intr|np", "", "avoir"),
        ("inf|pp", "à", "avoir"),
        ("inf", "none", "avoir"),
    ]
    assert features(vocabulary, "finir.v", "frame", "marker") == [("inf", "de")]


def test_tags_unite_and_displace_defaults(load):
    vocabulary = load("nouns: {élève: m f human, tour: [m, f case=a|b]}")
    assert features(vocabulary, "élève.n", "gender", "kind") == [("fem|masc", "human")]
    assert vocabulary.lexemes("élève.n")[0].hints == (("class", "human"),)
    assert features(vocabulary, "tour.n", "gender", "case") == [("masc", ""), ("fem", "a|b")]


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ("vacances: f pl", ["vacances"]),
        ("chacal: {is: m, like: cheval}", ["chacal", "chacaux"]),
        ("ail: {is: m, forms: {aulx: pl}}", ["ail", "aulx"]),
        ("clé: {is: f, also: [clef]}", ["clé", "clés"]),
        ("carte bleue: {is: f, head: 1 2}", ["carte bleue", "cartes bleues"]),
        ("lieu-dit: {is: m, head: 1 2}", ["lieu-dit", "lieux-dits"]),
    ],
)
def test_an_entry_can_steer_its_inflection(load, entry, expected):
    vocabulary = load(f"nouns:\n  {entry}")
    assert written(vocabulary, next(iter(vocabulary.concepts()))) == expected


def test_a_plural_noun_is_only_plural(load):
    assert features(load("nouns: {gens: m pl}"), "gens.n", "num") == [("pl",)]


def test_a_variant_is_read_in_every_form(load):
    arcs = load("nouns: {clé: {is: f, also: [clef]}}").read("clefs").arcs
    assert [dict(arc.features)["num"] for arc in arcs if arc.lexeme] == [("pl",)]


def test_overlapping_cells_give_disjoint_arcs(load):
    vocabulary = load("""
pronouns:
  nous: {forms: {nous: [case=nom|acc, case=acc|dat], notre: case=gen}}""")
    (lexeme,) = vocabulary.grammatical_words()
    assert lexeme.features == (("case", ("acc", "dat", "gen", "nom")),)
    arcs = vocabulary.read("nous").arcs
    assert [arc.features for arc in arcs if arc.lexeme] == [(("case", ("acc", "dat", "nom")),)]


def test_a_pack_replaces_and_adds(load, tmp_path):
    write(tmp_path / "pack" / "word-classes.yaml", "tags: {sky: {kind: sky}}")
    write(tmp_path / "pack" / "lexicon" / "words.yaml", "nouns: {vent: m sky, averse: f sky}")
    vocabulary = load("nouns: {vent: m, chat: m}")
    assert list(vocabulary.concepts()) == ["vent.n", "chat.n", "averse.n"]
    assert features(vocabulary, "vent.n", "kind") == [("sky",)]
    read = [arc.lexeme for arc in vocabulary.read("vents").arcs if arc.lexeme]
    assert read == list(vocabulary.lexemes("vent.n"))


def test_an_edit_is_seen(load):
    assert not load("nouns: {chat: m}").lexemes("chien.n")
    assert load("nouns: {chien: m}").lexemes("chien.n")


def test_all_mistakes_are_reported_together(load):
    with pytest.raises(SourceError) as caught:
        load("""nouns:
  chat: m humain
  chien: human
  rat: {is: m:x}
  loup: {is: m, like: cheval}
  ours: {is: m, cost: low}
  lion: {is: m, head: 2}
  tigre (: m
  veau: {is: m, forms: {veaus: case=nom}}
  pou: {iss: m}
verbs:
  blork:
noms: {}""")
    assert [(*d.position[1:], d.message) for d in caught.value.diagnostics] == [
        (3, 11, "unknown tag 'humain'; did you mean 'human'?"),
        (4, 3, "'chien' needs its gender: add m or f"),
        (5, 13, "the tag 'm' takes no parameter"),
        (6, 23, "'loup' cannot inflect like 'cheval': they end differently"),
        (7, 23, "a cost is a number, not 'low'"),
        (8, 23, "'head' takes word numbers from 1 to 1"),
        (9, 3, "the parentheses of 'tigre (' do not match"),
        (10, 25, "no form of a noun has the features given to 'veaus'"),
        (11, 9, "unknown key 'iss'; did you mean 'is'?"),
        (13, 3, "no verb ends like 'blork': name its model with 'like'"),
        (14, 1, "unknown section 'noms'; did you mean 'nouns'?"),
    ]


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("spelling.yaml", "onsets: {vowel: '[a'}", "spelling.yaml:2:17: bad regular expression"),
        ("spelling.yaml", "change: []", "did you mean 'changes'"),
        ("morphology/more.yaml", "verb: {models: {xer: a b}}", "expected 1 or 6 words, not 2"),
        ("word-classes.yaml", "classes: {x: {category: X, inflection: nun}}", "mean 'noun'"),
    ],
)
def test_a_mistake_in_the_tables_is_placed(load, tmp_path, file, text, message):
    write(tmp_path / "test" / file, text)
    with pytest.raises(SourceError, match=message):
        load("")


def concepts_read(vocabulary: Vocabulary, sentence: str, is_whole: bool) -> list[str]:
    arcs = vocabulary.read(sentence, is_whole).arcs
    return list(dict.fromkeys(arc.lexeme.concept for arc in arcs if arc.lexeme))


def test_an_idiom_is_read_in_its_place_only_where_its_particle_is(load):
    vocabulary = load(
        "verbs:\n  porter (à cœur): np particle=à_cœur\n  porter: np\n"
        "  porter (plainte): intr particle=plainte"
    )
    everything = ["porter_à_cœur.v", "porter.v", "porter_plainte.v"]
    assert concepts_read(vocabulary, "portons", False) == everything
    assert concepts_read(vocabulary, "portons", True) == ["porter.v"]
    assert concepts_read(vocabulary, "portons à coeur", True) == everything[:2]
    assert concepts_read(vocabulary, "Portons plainte", True) == everything[1:]


def test_equal_features_are_one_object(load):
    vocabulary = load("nouns:\n  chat: m\n  cheval: m")
    cats, horses = (arc for arc in vocabulary.read("chats chevaux").arcs if arc.lexeme)
    assert cats.features is horses.features
    assert cats.lexeme.features is horses.lexeme.features


def test_the_index_finds_whole_keys_only(load):
    vocabulary = load("nouns:\n  pomme de terre: f\n  cœur: {is: m, also: coeur}")
    lexicon = vocabulary.lexicon
    assert sorted(lexicon.keys()) == ["coeur", "coeurs", "pomme de terre", "pommes de terre"]
    assert not any(map(lexicon.has, ["pomme", "pomme de", "oeur", "coeu", "", "\ud800", "\t"]))
    assert [spelling for spelling, _, _ in lexicon.readings("coeurs")] == ["cœurs"]
    assert written(vocabulary, "pomme_de_terre.n") == ["pomme de terre", "pommes de terre"]
