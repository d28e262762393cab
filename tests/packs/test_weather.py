"""The weather pack, on sentences written for these tests and on the official translations."""

import re

import pytest

from rectoverso import Translator

FORECASTS = [
    ("Humidex 38 except 30 near Lake Simcoe.", "Humidex 38 sauf 30 près du lac Simcoe."),
    ("UV index 11 or extreme.", "Indice UV de 11 ou extrême."),
    ("Risk of frostbite.", "Risque d'engelures."),
    ("Local amount 35 cm.", "Accumulation de 35 cm par endroits."),
    ("Amount 2.5 to 7.50 mm.", "Hauteur prévue de 2,5 à 7,50 mm."),
    ("Ice fog dissipating near noon.", "Brouillard glacé se dissipant en mi-journée."),
    (
        "Wind chill minus 35 in the morning and minus 22 in the afternoon.",
        "Refroidissement éolien de moins 35 le matin et de moins 22 en après-midi.",
    ),
    (
        "Snow squalls ending late this evening then clearing.",
        "Bourrasques de neige cessant tard ce soir. Dégagement par la suite.",
    ),
    (
        "Risk of a severe thunderstorm late in the afternoon and early evening.",
        "Risque d'un orage violent tard en après-midi et tôt en soirée.",
    ),
    (
        "Temperature rising to minus 27 by morning.",
        "Températures à la hausse pour atteindre moins 27 au cours de la nuit.",
    ),
    (
        "Wind east 90 km/h gusting to 130 becoming north 70 then light overnight.",
        "Vents d'est de 90 km/h avec rafales à 130 devenant du nord à 70 puis légers "
        "au cours de la nuit.",
    ),
    (
        "Becoming overcast near midnight with a few rain showers or wet flurries.",
        "Devenant couvert vers minuit suivi de quelques averses de pluie ou de neige fondante.",
    ),
    (
        "Hail changing to snow near noon then to ice pellets.",
        "Grêle se changeant en neige en mi-journée puis en grésil.",
    ),
    ("80 percent chance of hail or snow.", "80 pour cent de probabilité de grêle ou de neige."),
    # Agreement
    ("Periods of ice pellets mixed with hail.", "Grésil intermittent mêlé de grêle."),
    ("Periods of drizzle mixed with hail.", "Bruine intermittente mêlée de grêle."),
    ("Snow squalls at times heavy.", "Bourrasques de neige parfois fortes."),
    (
        "Showers and thunderstorms becoming mixed with hail.",
        "Averses et orages devenant mêlés de grêle.",
    ),
    # Places
    ("Heavy snow near Zorbleton.", "Forte neige près de Zorbleton."),
    (
        "Fog near Lake Erie and the Bay of Fundy.",
        "Brouillard près du lac Érié et de la baie de Fundy.",
    ),
    ("Smoke over northern and western sections.", "Fumée sur les secteurs nord et ouest."),
]
DIRECTIONS = [("en", "fr"), ("fr", "en")]
COLUMN = {"en": 0, "fr": 1}


@pytest.fixture(scope="module")
def translator():
    return Translator()


def normalised(text):
    return " ".join(text.replace("\u2019", "'").split())


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
@pytest.mark.parametrize("pair", FORECASTS, ids=lambda pair: pair[0])
def test_a_forecast_gets_the_official_wording(translator, pair, source, target):
    result = translator.translate(pair[COLUMN[source]], source, target, domain="weather")
    assert (result.text, result.status) == (pair[COLUMN[target]], "complete")


@pytest.mark.parametrize("language", COLUMN)
def test_every_wording_parses_back_to_its_form(translator, language):
    def forms(text, limit):
        analysis = translator.parse(text, language, domain="weather", limit=limit)
        return [reading.form for reading in analysis.readings]

    for pair in FORECASTS:
        [form] = forms(pair[COLUMN[language]], 1)
        wordings = translator.generate(form, language, domain="weather", limit=None).wordings
        assert wordings
        for wording in wordings:
            assert form in forms(wording.text, None), wording.text


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("fr", "Vents devenant légères ce soir."),
        ("fr", "Pluie intermittent cessant ce soir."),
        ("fr", "Grésil mêlée de pluie."),
        ("en", "Wind west 20 cm."),
        ("en", "Humidex changing to snow."),
    ],
)
def test_what_does_not_agree_is_no_forecast(translator, language, text):
    analysis = translator.parse(text, language, domain="weather", limit=None)
    assert not any(".wx." in reading.form.nodes[0].concept for reading in analysis.readings)


@pytest.mark.parametrize(
    ("source", "target", "text"),
    [
        ("en", "fr", "Mary sees the snow."),
        ("en", "fr", "The wind is cold this morning."),
        ("en", "fr", "Max lives near Lake Erie."),
        ("en", "fr", "Look at your watch, Mom."),
        ("fr", "en", "Max aime la pluie et le vent."),
        ("fr", "en", "Le marché est fort ce matin."),
    ],
)
def test_an_ordinary_sentence_is_translated_as_without_the_pack(translator, source, target, text):
    general = translator.translate(text, source, target)
    assert general.status == "complete"
    assert translator.translate(text, source, target, domain="weather").text == general.text


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
def test_the_official_forecasts(translator, corpora, source, target):
    lines = (corpora / "weather" / "dev.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines]
    sources = [row[COLUMN[source]] for row in rows]
    results = translator.translate_many(sources, source, target, domain="weather")
    complete = [result for result in results if result.status == "complete"]
    identical = sum(
        normalised(result.text) == normalised(row[COLUMN[target]])
        for result, row in zip(results, rows, strict=True)
    )
    changed = sum(re.findall(r"\d+", r.source) != re.findall(r"\d+", r.text) for r in complete)
    assert len(complete) / len(rows) >= 0.98
    assert identical / len(rows) >= 0.90
    assert changed == 0
