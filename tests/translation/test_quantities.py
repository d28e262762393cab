"""Quantities keep their digits and their order, and the last check refuses any that do not."""

import random
import re
from datetime import date, timedelta
from decimal import Decimal

import pytest
from babel.dates import format_date
from babel.numbers import format_currency, format_decimal, format_percent

from rectoverso import Translator
from rectoverso.semantics import from_penman
from rectoverso.translation.quantities import Side, altered_quantity

LOCALES = {"en": "en_CA", "fr": "fr_CA"}
OTHER = {"en": "fr", "fr": "en"}
SAMPLES = 8
FRAMES = [
    ("general", "It costs {money}.", "Ça coûte {money}."),
    ("general", "It costs between {money} and {money}.", "Ça coûte entre {money} et {money}."),
    ("general", "The price rose by {percent}.", "Le prix a augmenté de {percent}."),
    ("general", "She sold {number} kg on {date}.", "Elle a vendu {number} kg le {date}."),
    ("weather", "Amount {number} to {number} mm.", "Hauteur prévue de {number} à {number} mm."),
    (
        "markets",
        "Exports fell {percent} to {number} t on {date}.",
        "Les exportations ont baissé de {percent} pour s'établir à {number} t le {date}.",
    ),
    (
        "markets",
        "Steers sold between {money} and {money}, up {percent} from last week.",
        "Les bouvillons se sont vendus entre {money} et {money}, en hausse de {percent}.",
    ),
]


@pytest.fixture(scope="module")
def translator():
    return Translator()


def generated(kind, chance):
    """Give a random quantity as Babel writes it in each language, trailing zeros and all."""
    if kind == "date":
        # Babel writes "1 mai", where the product writes "1er mai".
        day = date(1990, 1, 1) + timedelta(chance.randrange(15_000))
        day = day.replace(day=max(day.day, 2))
        return {key: format_date(day, "long", locale) for key, locale in LOCALES.items()}
    places = 2 if kind == "money" else chance.randrange(4)
    value = Decimal(chance.randrange(1, 10 ** chance.randrange(1, 10))).scaleb(-places)
    digits = "#,##0" + ("." + "0" * places if places else "")

    def write(locale):
        if kind == "money":
            return format_currency(value, "CAD", locale=locale)
        number = format_decimal(value, digits, locale)
        return (
            format_percent(0, locale=locale).replace("0", number) if kind == "percent" else number
        )

    return {key: write(locale) for key, locale in LOCALES.items()}


def plain(text):
    return re.sub(r"\s", " ", text)


@pytest.mark.parametrize("source", LOCALES)
@pytest.mark.parametrize(("domain", "english", "french"), FRAMES, ids=[f[1] for f in FRAMES])
def test_no_quantity_is_changed_dropped_or_reordered(translator, domain, english, french, source):
    frame, target = {"en": english, "fr": french}[source], OTHER[source]
    chance = random.Random(frame)
    for _ in range(SAMPLES):
        quantities = [generated(kind, chance) for kind in re.findall(r"{(\w+)}", frame)]
        sentence = re.sub(r"{\w+}", "{}", frame).format(*(each[source] for each in quantities))
        result = translator.translate(sentence, source, target, domain=domain)
        assert result.status == "complete", sentence
        text = re.sub(r"(?<=[0-9])(?:st|nd|rd|th)\b", "", plain(result.text))
        wanted = (re.escape(plain(each[target])) for each in quantities)
        assert re.fullmatch(r"\D*" + r"\D+".join(wanted) + r"\D*", text), (sentence, text)


def problem(english, french):
    """Check a pair in both directions, which have to agree."""
    form = from_penman("(x / thing.n)")
    sides = Side(english, "en", form), Side(french.replace("_", "\u00a0"), "fr", form)
    there, back = altered_quantity(*sides), altered_quantity(*reversed(sides))
    assert bool(there) == bool(back)
    return there


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("$1,250.50", "1_250,50_$"),
        ("$1.5 billion", "1,5 milliard de dollars"),
        ("7 percent", "7_%"),
        ("$180-195", "180_$ à 195_$"),
        ("at 8 p.m.", "à 20 h"),
        ("at 7:20 p.m.", "à 19 h 20"),
        ("at 8:00", "à 8 h"),
        ("at 12:30 a.m.", "à 0 h 30"),
        ("at eight in the evening", "à 20 h"),
        ("twenty-one cows", "21 vaches"),
        ("May 1, 2026", "le 1er mai 2026"),
        ("5 kg and 5 km", "5 km et 5 kg"),
    ],
)
def test_the_check_accepts_the_same_quantity_in_another_convention(english, french):
    assert not problem(english, french)


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("1,250 cows", "1,250 vaches"),
        ("2.50", "2,5"),
        ("5 and 5", "5"),
        ("-5", "5"),
        ("$5", "5_€"),
        ("5%", "5"),
        ("2 billion", "2 millions"),
        ("5 lb", "5 kg"),
        ("from 5 to 7", "de 7 à 5"),
        ("at 8 a.m.", "à 20 h"),
        ("three cows", "4 vaches"),
    ],
)
def test_the_check_finds_an_altered_quantity(english, french):
    assert problem(english, french)


def pack_with(folder, transfer):
    (folder / "transfer").mkdir()
    (folder / "pack.yaml").write_text("format: 1\nname: faulty\nversion: 1\n")
    (folder / "transfer" / "rules.yaml").write_text(f"format: 1\n{transfer}", encoding="utf-8")
    return Translator(packs=[folder])


def test_a_rule_that_changes_a_figure_never_gives_a_complete_translation(tmp_path):
    rule = 'rules:\n  - {en: "(x / 41)", fr: "(x / 14)", required: both}\n'
    result = pack_with(tmp_path, rule).translate("Mary has 41 cows.", "en", "fr", limit=5)
    assert "14" not in " ".join([result.text, *result.alternatives])
    assert result.status != "complete" or "41" in result.text
