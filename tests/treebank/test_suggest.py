"""Frames that a treebank attests and the lexicon lacks."""

import pytest
import yaml

from rectoverso.resources import LANGUAGES, grammar_layers
from rectoverso.treebank.rules import shipped_folder

KNOWN = "il//PRON/2/nsubj voit/voir/VERB/0/root Paul//PROPN/2/obj"
NEW_FRAME = "il//PRON/2/nsubj dort/dormir/VERB/0/root contre//ADP/4/case Paul//PROPN/2/obl:arg"
ADJUNCT = NEW_FRAME.replace("obl:arg", "obl:mod")
NEW_WORD = "il//PRON/3/nsubj s'/soi/PRON/3/expl:pv abroute/abrouter/VERB/0/root lire//VERB/3/xcomp"


def test_missing_frames_are_listed_by_frequency(run, conllu, tmp_path):
    path = tmp_path / "t.conllu"
    sentences = [KNOWN, ADJUNCT, NEW_FRAME] * 3 + [f"{NEW_WORD}/VerbForm=Inf"] * 2
    path.write_text(conllu(*sentences), encoding="utf-8")
    first, second = run("suggest", path, "--lang", "fr", "--json").records
    assert (first["frequency"], first["example"]) == (3, "il dort contre Paul")
    assert first["entry"]
    assert not second["entry"]
    entries = yaml.safe_load(run("suggest", path, "--lang", "fr").out)
    assert entries == {
        "format": 1,
        "verbs": {"dormir": "pp:contre", "(s')abrouter": "inf reflexive"},
    }
    assert len(run("suggest", path, "--lang", "fr", "--json", "--least", 3).records) == 1


def test_the_summary_counts_uses_and_distinct_frames(run, conllu, tmp_path):
    path = tmp_path / "t.conllu"
    path.write_text(conllu(KNOWN, KNOWN, KNOWN, ADJUNCT, NEW_FRAME), encoding="utf-8")
    [figures] = run("suggest", path, "--lang", "fr", "--summary", "--json").records
    assert figures == {"uses": 4, "uses_covered": 0.75, "frames": 2, "frames_covered": 0.5}
    path.write_text(conllu(ADJUNCT), encoding="utf-8")
    [figures] = run("suggest", path, "--lang", "fr", "--summary", "--json").records
    assert set(figures.values()) == {0}


def test_particles_and_passives(run, conllu, tmp_path):
    path = tmp_path / "t.conllu"
    active = "blick//VERB/0/root it//PRON/1/obj up//ADP/1/compound:prt"
    passive = "blicked/blick/VERB/0/root/Voice=Pass to//ADP/3/case me//PRON/1/obl"
    path.write_text(conllu(active, passive))
    [found] = run("suggest", path, "--lang", "en", "--least", 1, "--json").records
    assert (found["key"], found["tags"]) == ("blick (up)", "np particle:up")


def test_each_likely_preposition_makes_a_frame(run, conllu, tmp_path):
    path = tmp_path / "t.conllu"
    words = ("to", "about", "during")
    path.write_text(conllu(*(f"blick//VERB/0/root {w}//ADP/3/case it//PRON/1/obl" for w in words)))
    found = run("suggest", path, "--lang", "en", "--least", 1, "--json").records
    assert {each["tags"] for each in found} == {"pp:to", "pp:about"}


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_frame_is_a_tag_of_the_lexicon(language):
    frames = yaml.safe_load((shipped_folder(language) / "frames.yaml").read_bytes())
    classes = yaml.safe_load((grammar_layers(language)[0] / "word-classes.yaml").read_bytes())
    named = {frame for section in frames["frames"].values() for frame in section.values()}
    named |= {tag.split(":")[0] for line in frames["covered"].values() for tag in line.split()}
    assert named <= set(classes["tags"])
