"""The CRITTER paper's examples, where they need more than a suite can assert."""

import pytest

from rectoverso import Translator

REPORT = "It is reported by the OHMB that the market remained strong in Toronto."
FRENCH_REPORTS = [
    "L'OHMB signale que le marché est resté soutenu à Toronto.",
    "Il est signalé par l'OHMB qu'à Toronto le marché est resté soutenu.",
]
ENGLISH_REPORTS = [
    "The OHMB reports that in Toronto the market remained strong.",
    REPORT,
    "The market is reported by the OHMB to have remained strong in Toronto.",
]
OTHER = {"en": "fr", "fr": "en"}


@pytest.fixture(scope="module")
def translator():
    with Translator() as opened:
        yield opened


@pytest.mark.parametrize(
    ("source", "language", "wanted"),
    [(REPORT, "en", FRENCH_REPORTS), (FRENCH_REPORTS[0], "fr", ENGLISH_REPORTS)],
)
def test_the_papers_first_example(translator, source, language, wanted):
    result = translator.translate(source, language, OTHER[language], domain="markets", limit=None)
    assert set(wanted) <= {result.text, *result.alternatives}


@pytest.mark.parametrize(
    ("language", "idiom", "synonym"),
    [
        ("en", "The farmer kicked the bucket.", "The farmer died."),
        ("en", "Will they kick the bucket?", "Will they die?"),
        ("fr", "Elles passeront l'arme à gauche.", "Elles mourront."),
    ],
)
def test_an_idiom_has_its_synonyms_form(translator, language, idiom, synonym):
    forms = [translator.parse(text, language).readings[0].form for text in (idiom, synonym)]
    assert forms[0] == forms[1]
    paraphrases = translator.paraphrase(idiom, language).paraphrases
    assert paraphrases[0] == synonym
    assert idiom in translator.paraphrase(synonym, language, limit=None).paraphrases


def test_a_contraction_is_one_wording_of_two(translator):
    for domain, wanted in (("general", "She isn't sick."), ("markets", "She is not sick.")):
        result = translator.translate("Elle n'est pas malade.", "fr", "en", domain=domain, limit=2)
        assert result.text == wanted
        assert {result.text, *result.alternatives} == {"She isn't sick.", "She is not sick."}


def test_apostrophe_s_can_be_has(translator):
    assert (
        translator.translate("She's eaten the soup.", "en", "fr").text == "Elle a mangé la soupe."
    )


@pytest.mark.parametrize("sentence", ["Tu vends ta vache.", "Vous vendez votre vache."])
def test_verification_leads_back_to_either_form_of_address(translator, sentence):
    assert translator.translate(sentence, "fr", "en", verify=True).round_trip


def test_seem_that_comes_before_seem_like(translator):
    found = translator.paraphrase("Mary seems to sleep.", "en").paraphrases
    assert found[:2] == ("Mary seems to sleep.", "It seems that Mary sleeps.")


@pytest.mark.parametrize(
    ("language", "sentence", "wrong"),
    [
        ("en", "Max is easy to convince.", "convinced by"),
        ("en", "Max seems to begin to understand.", "begun"),
        ("fr", "Le fermier signale que le marché est resté fort.", "C'est signalé"),
    ],
)
def test_a_passive_does_not_feed_every_other_rule(translator, language, sentence, wrong):
    found = translator.paraphrase(sentence, language, limit=None).paraphrases
    assert len(found) > 1
    assert not [paraphrase for paraphrase in found if wrong in paraphrase]
