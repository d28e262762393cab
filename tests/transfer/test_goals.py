"""Seeking one target form, and the entries that are a last resort."""

import pytest

from rectoverso.errors import InputError, SourceError
from rectoverso.semantics import from_penman
from rectoverso.stages import Options
from rectoverso.transfer import search
from rectoverso.transfer.matching import Matches

ENTRIES = """
nouns: {door: porte, shop: magasin}
verbs:
  close: fermer
  shut: {fr: fermer, mainly: en-fr}
  slam: {fr: fermer, only: en-fr}
  bolt: {fr: verrouiller, mainly: en-fr, if_en: "(x :ARG2 (y / door.n))"}
rules:
  - {en: "(x / close.v :tense future|conditional)", fr: "(x / fermer.v :tense soon)"}
"""


def reaches(bench, french, english):
    [result] = bench.apply([from_penman(french)], "fr", "en", Options(), [from_penman(english)])
    return [reading.form for reading in result.readings] == [from_penman(english)]


@pytest.mark.parametrize(
    ("french", "english", "expected"),
    [
        ("(f / fermer.v)", "(c / close.v)", True),
        ("(f / fermer.v)", "(s / shut.v)", True),
        ("(f / fermer.v)", "(s / slam.v)", False),
        ("(f / fermer.v :tense past)", "(c / close.v :tense present)", False),
        ("(f / fermer.v :tense soon)", "(c / close.v :tense conditional)", True),
        ("(f / fermer.v :ARG1 (p / porte.n))", "(c / close.v :ARG2 (d / door.n))", False),
    ],
)
def test_a_goal_is_reached_only_by_the_entries(lexicon, french, english, expected):
    assert reaches(lexicon(ENTRIES), french, english) is expected


def test_a_last_resort_is_not_among_the_results_where_there_are_others(lexicon):
    assert lexicon(ENTRIES).roots("(f / fermer.v)", "fr-en") == [("close.v", 0)]


def test_a_last_resort_serves_only_where_its_condition_holds_of_the_result(lexicon):
    bench = lexicon(ENTRIES)
    assert bench.roots("(v / verrouiller.v :ARG2 (p / porte.n))", "fr-en") == [("bolt.v", 3)]
    assert bench.result("(v / verrouiller.v :ARG2 (m / magasin.n))", "fr-en").unknown


def test_a_last_resort_serves_beside_an_entry_that_is_mainly_read_this_way(lexicon):
    bench = lexicon("""
        nouns: {gate: {fr: portillon, mainly: fr-en}}
        verbs: {latch: {fr: enclencher, mainly: en-fr}}
    """)
    french = "(e / enclencher.v :ARG2 (p / portillon.n))"
    english = "(l / latch.v :ARG2 (g / gate.n))"
    assert bench.ranked(french, "fr-en") == [(english, 3)]
    assert reaches(bench, french, english)


def test_a_form_is_matched_once_even_if_it_needs_a_last_resort(lexicon, monkeypatch):
    matched = []

    def noted(nodes, *arguments):
        matched.append(nodes[0].concept)
        return Matches(nodes, *arguments)

    monkeypatch.setattr(search, "Matches", noted)
    assert lexicon(ENTRIES).roots("(v / verrouiller.v :ARG2 (p / porte.n))", "fr-en")
    assert matched == ["verrouiller.v"]


def test_each_form_needs_a_goal(lexicon):
    form = from_penman("(f / fermer.v)")
    with pytest.raises(InputError, match="1 goals for 2 forms"):
        lexicon(ENTRIES).apply([form, form], "fr", "en", Options(), [form])


def test_an_entry_is_not_marked_both_ways(lexicon):
    with pytest.raises(SourceError, match="not both"):
        lexicon("nouns: {cat: {fr: chat, only: en-fr, mainly: en-fr}}").warm()
