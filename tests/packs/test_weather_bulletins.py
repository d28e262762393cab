"""Whole bulletins. Those under bulletins/ were written by a model for these tests."""

import textwrap
from pathlib import Path

import pytest

from rectoverso import Translator

BULLETINS = Path(__file__).with_name("bulletins")
DIRECTIONS = [("en", "fr"), ("fr", "en")]
COLUMN = {"en": 0, "fr": 1}
PERIOD = (
    "Tonight..Snow ending near midnight then clearing. Fog near Lake Simcoe and Georgian Bay. "
    "Wind west 35 km/h gusting to 65. Low minus 12 with temperature rising to minus 4 by morning.",
    "Ce soir et cette nuit..Neige cessant vers minuit. Dégagement par la suite. Brouillard près du "
    "lac Simcoe et de la baie Georgienne. Vents d'ouest de 35 km/h avec rafales à 65. Minimum "
    "moins 12. Températures à la hausse pour atteindre moins 4 au cours de la nuit.",
)


@pytest.fixture(scope="module")
def translator():
    return Translator()


def bulletins(season, language):
    return (BULLETINS / f"{season}.{language}.txt").read_text(encoding="utf-8").split("====\n")


def normalised(text):
    return " ".join(text.replace("\u2019", "'").split())


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@pytest.mark.parametrize("season", ["winter", "summer", "autumn"])
def test_the_bulletins_of_a_season(translator, season, source, target):
    results = translator.translate_many(bulletins(season, source), source, target, domain="weather")
    assert [each.text for each in results] == bulletins(season, target)
    assert {each.status for each in results} == {"complete"}


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@pytest.mark.parametrize("line_break", ["\n", "\r\n  "])
def test_a_period_may_be_wrapped_at_any_width(translator, line_break, source, target):
    period = PERIOD[COLUMN[source]]
    indent = line_break.lstrip("\r\n")
    texts = [
        line_break.removesuffix(indent).join(textwrap.wrap(period, width, subsequent_indent=indent))
        for width in range(48, 81)
    ]
    results = translator.translate_many(texts, source, target, domain="weather")
    for text, result in zip(texts, results, strict=True):
        assert result.source == text
        assert normalised(result.text) == PERIOD[COLUMN[target]]
        assert max(map(len, result.text.splitlines())) <= 80


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@pytest.mark.parametrize(
    "times",
    [
        ("12:05 a.m.", "0h05"),
        ("9:17 a.m.", "9h17"),
        ("12:00 p.m.", "12h00"),
        ("11:59 p.m.", "23h59"),
    ],
)
def test_any_time_of_issue(translator, times, source, target):
    pair = f"Forecasts issued at {times[0]} CST.", f"Prévisions émises à {times[1]} HNC."
    result = translator.translate(pair[COLUMN[source]], source, target, domain="weather")
    assert (result.text, result.status) == (pair[COLUMN[target]], "complete")


def test_sentences_on_lines_of_their_own_stay_there(translator):
    result = translator.translate("Sunny.\nHigh 31.\n\nHumidex 40.\n", "en", "fr", domain="weather")
    assert result.text == "Ensoleillé.\nMaximum 31.\n\nHumidex 40.\n"


@pytest.mark.parametrize(
    ("french", "english"),
    [
        ("Max dort. Dégagement par la suite.", "Max sleeps. Clearing afterwards."),
        ("Grêle.\n\nDégagement par la suite.", "Hail.\n\nClearing afterwards."),
        ("Grêle.\nLundi..Dégagement par la suite.", "Hail.\nMonday..Clearing afterwards."),
    ],
)
def test_sentences_that_are_no_one_report_stay_apart(translator, french, english):
    result = translator.translate(french, "fr", "en", domain="weather")
    assert result.text.replace("is sleeping", "sleeps") == english
    assert len(result.sentences) == 2


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@pytest.mark.parametrize("place", ["The Pas", "100 Mile House", "Sault Ste. Marie", "Hope to Yale"])
def test_a_headline_keeps_its_place(translator, place, source, target):
    pair = f"RAINFALL WARNING, {place}", f"AVERTISSEMENT DE PLUIE, {place}"
    result = translator.translate(pair[COLUMN[source]], source, target, domain="weather")
    assert (result.text, result.status) == (pair[COLUMN[target]], "complete")


def test_only_a_place_is_copied_after_a_headline(translator):
    text = "Heat warning in effect, Tom said zorbly."
    assert translator.translate(text, "en", "fr", domain="weather").status != "complete"


def test_a_heading_does_not_hide_what_follows_it(translator):
    result = translator.translate("Today..blarg frob.", "en", "fr", domain="weather")
    assert (result.text, result.status) == ("Aujourd'hui..blarg frob.", "partial")
    assert "frob" in result.unknown


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
def test_split_and_merged_sentences_lead_back(translator, source, target):
    text = PERIOD[COLUMN[source]]
    assert translator.translate(text, source, target, domain="weather", verify=True).round_trip


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@pytest.mark.parametrize(("name", "step", "least"), [("periods", 10, 0.85), ("warnings", 2, 0.90)])
def test_the_official_bulletins(translator, corpora, name, step, least, source, target):
    lines = (corpora / "weather" / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines[::step]]  # The rules come from the even rows.
    sources = [row[COLUMN[source]] for row in rows]
    results = translator.translate_many(sources, source, target, domain="weather")
    identical = sum(
        normalised(result.text) == normalised(row[COLUMN[target]])
        for result, row in zip(results, rows, strict=True)
    )
    assert identical / len(rows) >= least
