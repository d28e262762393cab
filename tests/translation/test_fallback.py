import pytest

from rectoverso import Translator


@pytest.fixture(scope="module")
def translator():
    with Translator() as opened:
        yield opened


@pytest.mark.parametrize(
    ("language", "source", "wanted", "unknown"),
    [
        ("en", "The black cat frobs the hens.", "Le chat noir frobs les poules.", ("frobs",)),
        ("en", "We do not want zorbing?", "Nous ne voulons pas zorbing\u00a0?", ("zorbing",)),
        ("fr", "Le chat noir zibule les poules !", "The black cat zibule the hens!", ("zibule",)),
        ("fr", "Nous mangeons l'ourgle.", "We're eating the ourgle.", ("ourgle",)),
    ],
)
def test_an_unknown_word_is_copied_among_translated_phrases(
    translator, language, source, wanted, unknown
):
    result = translator.translate(source, language, "fr" if language == "en" else "en")
    assert (result.text, result.status, result.unknown) == (wanted, "partial", unknown)
    assert unknown[0] in result.problem


@pytest.mark.parametrize(
    ("sentence", "wanted"),
    [
        ("He is zorbier than a cat.", "zorbier qu'un chat"),
        ("Zorb that he sleeps zorb.", "qu'il dort"),
    ],
)
def test_pieces_are_elided_where_they_meet(translator, sentence, wanted):
    assert wanted in translator.translate(sentence, "en", "fr").text


def test_the_pieces_of_a_statement_avoid_direct_questions(translator):
    result = translator.translate("Zibule, vous dormiez, zibule.", "fr", "en")
    assert result.status == "partial"
    assert ", you " in result.text
    indirect = translator.translate("Whether she sleeps zorbs.", "en", "fr")
    assert indirect.text.startswith("Si elle dort")


def test_an_ungrammatical_sentence_is_never_complete(translator):
    result = translator.translate("Les poules mange la soupe.", "fr", "en", verify=True)
    assert (result.status, result.round_trip) == ("partial", False)
    assert "hens" in result.text
    assert "soup" in result.text
    assert translator.parse("Les poules mange la soupe.", "fr").count == 0


def test_marks_and_numbers_survive(translator):
    result = translator.translate("The cow ** sleeps [xq/zq=7] in the field ~ 12.", "en", "fr")
    assert result.status == "partial"
    for kept in ("**", "[xq/zq=7]", "~ 12."):
        assert kept in result.text


def test_another_language_is_left_alone(translator):
    text = "Der Hund schläft unter einem großen Baum."
    result = translator.translate(text, "en", "fr")
    assert (result.text, result.status) == (text, "untranslated")


def test_the_services_fall_back_alike(translator, server):
    text = "The black cat frobs the hens, and xyzzy she does not think."
    with Translator(server) as remote:
        assert remote.translate(text, "en", "fr") == translator.translate(text, "en", "fr")


@pytest.mark.parametrize(
    ("language", "sentence", "word"),
    [
        ("fr", "Les poules mange la soupe.", "mange"),
        ("fr", "La vache est vieux.", "vieux"),
        ("en", "The farmers sells the cow.", "sells"),
    ],
)
def test_a_rejection_names_the_word_that_does_not_agree(translator, language, sentence, word):
    assert f"'{word}' needs another form" in translator.parse(sentence, language).problem
