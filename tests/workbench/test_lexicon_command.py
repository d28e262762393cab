"""`rectoverso lexicon`, and what it does to a pack's files."""

import json
import os
from pathlib import Path

import pytest

from rectoverso import Translator, resources
from rectoverso.cli import main
from rectoverso.packs.template import write_pack
from rectoverso.text import Vocabulary
from rectoverso.text.suggestions import Speller

NOTED = """\
# Ours.
format: 1

nouns:   # things
    zorblon: m    # on trial
    # zorblette: f

# Deeds.
verbs:
    zorber: intr
"""


@pytest.fixture
def pack(tmp_path, monkeypatch):
    write_pack(tmp_path / "ours", examples=False)
    monkeypatch.setenv("RECTOVERSO_PACKS", str(tmp_path / "ours"))
    (tmp_path / "ours/fr/lexicon").mkdir(parents=True)
    (tmp_path / "ours/fr/lexicon/words.yaml").write_text(NOTED)
    return tmp_path / "ours"


@pytest.fixture
def lexicon(capfd):
    def call(*arguments, status=0):
        assert main(["lexicon", *arguments]) == status
        output = capfd.readouterr()
        return output.err if status else output.out

    return call


def contents(pack):
    return {path: path.read_bytes() for path in pack.rglob("*") if path.is_file()}


def french(sentence):
    return Translator().translate(sentence, "en", "fr").text


def test_show_gives_entries_and_translations_with_their_places(lexicon):
    shown = [json.loads(line) for line in lexicon("show", "cows", "--json").splitlines()]
    cow = next(each for each in shown if each["concept"] == "cow.n")
    file, line = cow["place"].split(":")
    assert "cow" in (resources.ROOT / file).read_text(encoding="utf-8").split("\n")[int(line) - 1]
    assert "vache.n" in [each["target"] for each in cow["translations"]]
    assert "did you mean horse" in lexicon("show", "hrose", "--lang", "en", status=2)


@pytest.mark.parametrize(
    ("arguments", "forms"),
    [
        (("cheval",), "cheval, chevaux"),
        (("zorblal",), "zorblal, zorblaux"),
        (("zorblal", "--like", "bal"), "zorblal, zorblals"),
        (("zorbeux", "--as", "adj"), "zorbeux, zorbeuse, zorbeuses"),
        (("zorbir",), "zorbis, zorbis, zorbit, zorbissons, zorbissez, zorbissent"),
    ],
)
def test_inflect_serves_known_and_new_words(lexicon, arguments, forms):
    assert forms in lexicon("inflect", "--lang", "fr", *arguments)


def test_a_word_is_taught_by_example_and_comments_stay(lexicon, pack):
    assert "zorbisson, zorbissons" in lexicon(
        "add", "zeifer", "zorbisson", "--like", "cow", "vache"
    )
    assert french("The zeifers are black.") == "Les zorbissons sont noires."
    words = pack / "fr/lexicon/words.yaml"
    added = next(line for line in words.read_text().splitlines(True) if "zorbisson" in line)
    assert added.startswith("    zorbisson: f")
    assert words.read_text() == NOTED.replace("trial\n", "trial\n" + added)
    lexicon("remove", "zeifer")
    assert words.read_text() == NOTED
    assert not any(b"zeifer" in data for data in contents(pack).values())


def test_teaching_again_corrects_a_word_in_place(lexicon, pack):
    lexicon("add", "zorble", "zorblon")
    lexicon("add", "zorble", "zorblon", "--gender", "f")
    expected = NOTED.replace("zorblon: m", "zorblon: f")
    assert (pack / "fr/lexicon/words.yaml").read_text() == expected
    lexicon("add", "zorble", "chose")
    assert "zorble: chose, zorblon\n" in (pack / "transfer/words.yaml").read_text()
    lexicon("remove", "chose")
    assert french("I see a zorble.") == "Je vois une zorblon."


def test_phrasal_verbs_and_changes_of_number_are_saved_and_removed(lexicon, pack):
    lexicon("add", "zorb in", "se zorbifier")
    lexicon("add", "settings", "zorbification")
    assert french("She has zorbed in.") == "Elle s'est zorbifiée."
    assert french("The settings are black.") == "La zorbification est noire."
    lexicon("remove", "zorb in")
    lexicon("remove", "zorbification")
    assert not any(b"zorbifi" in data for data in contents(pack).values())


def test_a_file_keeps_its_encoding_line_ends_and_mode(lexicon, pack):
    words = pack / "fr/lexicon/words.yaml"
    words.write_bytes(NOTED.replace("\n", "\r\n").encode("utf-16"))
    words.chmod(0o600)
    lexicon("add", "zorbize", "zorbéer")
    assert "zorber: intr\r\n    zorbéer: intr np\r\n" in words.read_bytes().decode("utf-16")
    assert words.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(("owner", "step"), [(os, "fsync"), (Path, "replace")])
def test_an_interrupted_write_leaves_the_lexicon_whole(lexicon, pack, monkeypatch, owner, step):
    lexicon("add", "cat", "zorblette", "--dry-run")  # Compiling is over before the interruption.
    before = contents(pack)

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(owner, step, interrupt)
    lexicon("add", "cat", "zorblette", status=130)
    assert contents(pack) == before


def test_a_refusal_changes_nothing(lexicon, pack):
    (pack / "transfer").mkdir()
    (pack / "transfer/words.yaml").write_text("format: 1\nnouns: {dog: chien}\n")
    before = contents(pack)
    assert "written in brackets" in lexicon("add", "zorble", "zorblette", status=2)
    assert "cannot inflect like" in lexicon("add", "a", "zorb", "--like", "", "cheval", status=2)
    assert "shipped words are not removed" in lexicon("remove", "cat", status=2)
    assert contents(pack) == before


def test_adding_needs_a_pack(lexicon):
    assert "--pack DIR" in lexicon("add", "zorble", "zorblon", status=2)


@pytest.mark.parametrize(
    ("language", "slips"),
    [
        ("en", {"hosue": "house", "Beautifull": "Beautiful", "neccesary": "necessary"}),
        ("fr", {"ecole": "école", "mangeaint": "mangeaient", "soeurr": "sœur"}),
    ],
)
def test_the_first_suggestion_is_the_word_that_was_meant(language, slips):
    speller = Speller(Vocabulary(resources.grammar_layers(language), ()))
    assert {slip: speller.suggestions(slip)[0] for slip in slips} == slips
    assert speller.suggestions("qqqxxx") == speller.suggestions("?") == []
