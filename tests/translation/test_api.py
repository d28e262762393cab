"""The public Python API, on the shipped grammars, in process and through the services."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import rectoverso
from rectoverso import Form, InputError, Node, Status, Translator, to_penman

CAT, CHAT = "Mary sees the black cat.", "Mary voit le chat noir."
GIFT, SHIFTED = "Mary gives a black cat to Jack.", "Mary gives Jack a black cat."


@pytest.fixture(scope="module", params=["in process", "remote"])
def translator(request):
    address = request.getfixturevalue("server") if request.param == "remote" else None
    with Translator(address) as translator:
        yield translator


def test_every_public_name_exists_and_no_other_is_offered():
    assert [getattr(rectoverso, name).__name__ for name in rectoverso.__all__] == rectoverso.__all__
    assert not hasattr(rectoverso, "Pipeline")


def test_translate(translator):
    result = translator.translate(CAT, "en", "fr", verify=True)
    assert (result.text, result.status, result.round_trip) == (CHAT, Status.COMPLETE, True)


def test_translate_many_takes_any_iterable_but_a_string(translator):
    results = translator.translate_many(iter([CAT, ""]), "en", "fr")
    assert [each.text for each in results] == [CHAT, ""]
    with pytest.raises(TypeError):
        translator.translate_many(CAT, "en", "fr")


def test_paraphrase(translator):
    assert {GIFT, SHIFTED} <= set(translator.paraphrase(GIFT, "en").paraphrases)


def test_round_trip(translator):
    trip = translator.round_trip(CAT, "en", "fr")
    assert (trip.there.text, trip.back.text, trip.form_kept) == (CHAT, CAT, True)


def test_generate_takes_a_form_or_its_text(translator):
    form = translator.parse(CHAT, "fr").readings[0].form
    for given in (form, to_penman(form)):
        assert translator.generate(given, "fr").wordings[0].text == CHAT


def test_mistakes_raise_input_error(translator):
    with pytest.raises(InputError, match="unknown language 'de'"):
        translator.parse(CAT, "de")
    with pytest.raises(InputError, match="leads to node -1"):
        translator.generate(Form([Node("cat.n", edges=(("mod", -1),))]), "en")


def test_threads_may_share_a_translator(translator):
    def translate(text):
        return translator.translate(text, "en", "fr", limit=3)

    texts = [CAT, GIFT, SHIFTED, "The cat zorbles."] * 10
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(translate, texts)) == list(map(translate, texts))


def test_the_example_in_the_manual_holds():
    page = (Path(__file__).parents[2] / "docs" / "api.md").read_text(encoding="utf-8")
    names = {}
    exec(page.split("```python\n")[1].split("```")[0], names)
    assert names["result"].text == CHAT
