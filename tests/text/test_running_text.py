"""Text as people have it, through the whole translator."""

from pathlib import Path

import pytest

from rectoverso import InputError, Translator, detect_language, to_penman

OTHER = {"en": "fr", "fr": "en"}
LINES = Path(__file__).with_name("running.tsv").read_text(encoding="utf-8").splitlines()
CASES = [line.split("\t") for line in LINES if not line.startswith("#")]
FOREIGN = {
    "es": "El gato negro duerme en la casa.",
    "de": "Die Katze schläft in dem Haus.",
    "it": "Il gatto dorme sulla sedia.",
    "pt": "Você não tem um gato em casa.",
    "nl": "De kat is in het huis.",
    "ru": "Мы видим кошку на стуле.",
    "ja": "猫は椅子の上で寝ています。",
}


@pytest.fixture(scope="module")
def translator():
    return Translator()


@pytest.mark.parametrize(("language", "text", "wanted"), CASES, ids=[case[1] for case in CASES])
def test_a_text_is_translated_whole(translator, language, text, wanted):
    result = translator.translate(text, language, OTHER[language])
    assert result.text in wanted.replace("~", "\u00a0").split(" | ")
    assert result.status == "complete"


@pytest.mark.parametrize(
    ("language", "text", "wanted"),
    [
        ("en", "\ue0001 has \ue0002 books.", "\ue0001 a \ue0002 livres."),
        ("en", "I see the \uf8f07 cats.", "Je vois les chats \uf8f07."),
        ("fr", "Le cafe\u0301 est tre\u0300s chaud.", "The coffee is very hot."),
        ("fr", "La voi\u00adture\u2009est\u00a0rouge.", "The car is red."),
        ("en", "\x1b[1mI sleep.\x1b[0m", "\x1b[1mJe dors.\x1b[0m"),
        (
            "en",
            "  - The cat sleeps in\r\n    Toronto.\r\n",
            "  - Le chat dort à\r\n    Toronto.\r\n",
        ),
        ("en", "## 2.1 The car\n\n> (a) I sleep.", "## 2.1 La voiture\n\n> (a) Je dors."),
        ("en", "The cat\tThe dog", "Le chat\tLe chien"),
    ],
)
def test_what_cannot_be_seen_is_read_and_kept(translator, language, text, wanted):
    result = translator.translate(text, language, OTHER[language])
    assert (result.text, result.status) == (wanted, "complete")


def test_positional_placeholders_that_would_change_places_are_not_complete(translator):
    result = translator.translate("%s's %d is red.", "en", "fr")
    assert result.status != "complete"
    assert result.text.index("%s") < result.text.index("%d")
    assert "order" in translator.translate("%s's %s is red.", "en", "fr").problem


def test_no_alternative_or_paraphrase_reorders_positional_placeholders(translator):
    result = translator.translate("Tom gives %s to %r.", "en", "fr", limit=20)
    paraphrases = translator.paraphrase("Tom gives %s to %r.", "en").paraphrases
    assert result.status == "complete"
    assert all(t.index("%s") < t.index("%r") for t in (result.text, *result.alternatives))
    assert all(text.index("%s") < text.index("%r") for text in paraphrases)
    named = translator.paraphrase("Tom gives {a} to {b}.", "en").paraphrases
    assert "Tom gives {b} {a}." in named


def test_a_partial_translation_keeps_its_placeholders(translator):
    result = translator.translate("The cat zorbles {{user}} in <b>%s</b>.", "en", "fr")
    assert (result.status, result.unknown) == ("partial", ("zorbles",))
    assert "{{user}}" in result.text and "<b>%s</b>" in result.text


def test_words_hidden_in_an_icu_choice_are_not_called_translated(translator):
    choice = "{n, plural, one {# cat} other {# cats}}"
    for text in (f"Tom sees {choice}.", choice):
        result = translator.translate(text, "en", "fr")
        assert choice in result.text
        assert result.status != "complete"


def test_an_explanation_shows_the_placeholder_itself(translator):
    result = translator.translate("Tom sees {user}.", "en", "fr", explain=True, verify=True)
    assert '"{user}"' in to_penman(result.sentences[0].explanation.transfer.form)
    assert result.round_trip


@pytest.mark.parametrize(
    ("typography", "wanted"),
    [
        ("standard", "«\u00a0L'enfant dort-il\u00a0?\u00a0» Lisez `l'a !`\u00a0:"),
        ("curly,narrow", "«\u202fL’enfant dort-il\u202f?\u202f» Lisez `l'a !`\u00a0:"),
        ("canadian", "«\u00a0L'enfant dort-il?\u00a0» Lisez `l'a !`\u00a0:"),
        ("tight", "«L'enfant dort-il?» Lisez `l'a !`:"),
        ("plain", "« L'enfant dort-il ? » Lisez `l'a !` :"),
    ],
)
def test_a_typography_changes_all_but_code(translator, typography, wanted):
    text = '"Is the child sleeping?" Read `l\'a !`:'
    assert translator.translate(text, "en", "fr", typography=typography).text == wanted


def test_typography_reaches_english_and_the_generator(translator):
    text = "« Le chien de Tom est noir. »"
    assert (
        translator.translate(text, "fr", "en", typography="curly").text == "“Tom’s dog is black.”"
    )
    form = translator.parse("L'enfant dort.", "fr").readings[0].form
    assert translator.generate(form, "fr", typography="curly").wordings[0].text == "L’enfant dort."
    with pytest.raises(InputError, match="unknown typography 'swiss'"):
        translator.translate(text, "fr", "en", typography="swiss")


@pytest.mark.parametrize(
    ("language", "text"),
    [*FOREIGN.items(), ("en", "Dogs bark."), ("fr", "Mangez lentement."), ("en", "Open %s now")],
)
def test_a_language_is_detected(language, text):
    found = detect_language(text)
    assert found.language == language
    assert 0.5 < found.confidence <= 1


def test_a_text_with_no_words_has_no_language():
    found = detect_language("42 %s https://example.com/the/cat")
    assert (found.language, found.confidence) == ("und", 0)


@pytest.mark.parametrize("source", ["en", "fr", "auto"])
def test_a_third_language_is_copied(translator, source):
    texts = [*FOREIGN.values(), "Guten Morgen."]
    results = translator.translate_many(texts, source, OTHER.get(source, "auto"))
    assert [(each.text, each.status) for each in results] == [(t, "untranslated") for t in texts]
    assert "Spanish" in results[0].problem


def test_auto_takes_each_text_its_own_way(translator):
    texts = ["The car is red.", "La voiture est rouge."]
    results = translator.translate_many(texts, "auto", "auto")
    assert [each.text for each in results] == texts[::-1]
    assert [each.detected.language for each in results] == ["en", "fr"]


def test_auto_leaves_what_is_already_in_the_target_language(translator):
    result = translator.translate("Le chien est dans la maison. Merci. I sleep.", "auto", "fr")
    assert result.text == "Le chien est dans la maison. Merci. Je dors."
    assert [each.status for each in result.sentences] == ["untranslated"] * 2 + ["complete"]


@pytest.mark.parametrize("text", ["the cat sees " * 3333 + "it", "a-" * 50_000 + "a"])
def test_an_endless_sentence_is_copied_unread(translator, text):
    result = translator.translate(text, "en", "fr")
    assert (result.text, result.status, result.truncated) == (text, "untranslated", True)
    assert "has over" in result.problem
