"""Terms are inflected and agreed with, and outrank the lexicon."""

from concurrent.futures import ThreadPoolExecutor
from itertools import islice, product
from pathlib import Path

import pytest

from rectoverso import Glossary, GlossaryEntry, InputError, Term, Translator, load_glossary
from rectoverso.glossary.store import Glossaries
from rectoverso.terms import GLOSSARIES_KEPT

LINES = Path(__file__).with_name("cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [line.split("\t") for line in LINES if not line.startswith("#")]
OTHER = {"en": "fr", "fr": "en"}


@pytest.mark.parametrize(("terms", "source", "sentence", "wanted"), CASES)
def test_a_term_is_used_and_leads_back(translator, tmp_path, terms, source, sentence, wanted):
    (tmp_path / "terms.txt").write_text("en = fr\n" + terms.replace("; ", "\n"), encoding="utf-8")
    glossary = load_glossary(tmp_path / "terms.txt")
    result = translator.translate(sentence, source, OTHER[source], glossary=glossary, verify=True)
    assert wanted in result.text
    assert (result.status, result.round_trip) == ("complete", True)


@pytest.mark.parametrize(
    ("english", "french", "sentence", "wanted"),
    [
        (Term("zorble"), Term("zorblal", model="bal"), "two zorbles", "deux zorblals"),
        (
            Term("zorble", model="sheep"),
            Term("zorblon", model="vache"),
            "one zorble",
            "une zorblon",
        ),
        (Term("zorble", model="sheep"), Term("zorblon"), "two zorble", "deux zorblons"),
        (Term("zorble"), Term("zorbo zorbi", head="2"), "two zorbles", "deux zorbo zorbis"),
        (Term("zorble"), Term("hurblon", tags="h"), "the zorble", "le hurblon"),
        (Term("zorble"), Term("chat", gender="feminine"), "the zorble", "la chat"),
        (Term("zorbize", "noun"), Term("zorbiser"), "two zorbizes", "deux zorbisers"),
    ],
)
def test_what_is_given_is_not_guessed(translator, english, french, sentence, wanted):
    glossary = Glossary([GlossaryEntry(english, french)])
    result = translator.translate(f"I see {sentence}.", "en", "fr", glossary=glossary)
    assert result.text == f"Je vois {wanted}."


def test_other_words_keep_their_translations(translator):
    sentences = ["I don't know the man.", "She has a black cat.", "The setting is black."]
    terms = {"zorble": "chat (f)", "Cat Food": None, "settings": "configuration"}
    results = (translator.translate_many(sentences, "en", "fr", glossary=g) for g in (None, terms))
    plain, with_terms = ([each.text for each in some] for some in results)
    assert plain == with_terms


def test_a_glossary_outranks_a_domain(translator):
    terms = {"shower": "ondée", "zorble": "grésil"}
    results = translator.translate_many(
        ["A few showers.", "Chance of zorble."], "en", "fr", domain="weather", glossary=terms
    )
    assert results[0].text == "Quelques ondées."
    assert results[1].text.endswith(" de grésil.")


def test_an_explanation_names_the_entry(translator):
    terms = {"dog": "cabot", "cat": "minou"}
    result = translator.translate("The cat sleeps.", "en", "fr", glossary=terms, explain=True)
    trace = result.sentences[0].explanation.transfer.trace
    assert any(line.startswith("<glossary>:2: cat.n -> minou.n") for line in trace)


def test_one_call_never_affects_another(translator):
    words = [None, "minou", "matou", "greffier"] * 4

    def translate(word):
        glossary = word and {"cat": word, "zorb up": "sauvegarder"}
        return translator.translate("The cat sleeps.", "en", "fr", glossary=glossary).text

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(translate, words)) == [f"Le {word or 'chat'} dort." for word in words]
    assert translator.translate("We zorb.", "en", "fr").unknown == ("zorb",)


def test_a_call_may_replace_the_translators_glossary():
    translator = Translator(glossary={"cat": "minou"})
    assert translator.translate("The cat sleeps.", "en", "fr").text == "Le minou dort."
    assert translator.translate("The cat sleeps.", "en", "fr", glossary={}).text == "Le chat dort."


def test_only_a_few_glossaries_are_kept():
    store = Glossaries()
    first = store.built(Glossary({"cat": "minou"}), "general")
    assert store.built(Glossary({"cat": "minou"}), "general") is first
    for number in range(GLOSSARIES_KEPT):
        store.built(Glossary({"cat": "minou" + "x" * (number + 1)}), "general")
    assert store.built(Glossary({"cat": "minou"}), "general") is not first


def test_a_thousand_terms(translator):
    stems = ["z" + "".join(each) for each in islice(product("aeiou", "bdglmnr", repeat=3), 1000)]
    glossary = Glossary({f"{stem}et": f"{stem}ette" for stem in stems})
    result = translator.translate(f"The {stems[-1]}ets are black.", "en", "fr", glossary=glossary)
    assert result.text == f"Les {stems[-1]}ettes sont noires."


@pytest.mark.parametrize(
    ("english", "french", "message"),
    [
        (Term("cat"), Term(""), "has no French"),
        (Term("?"), Term("chat"), "no letter or digit"),
        (Term("a" * 300), Term("chat"), "over 200 characters"),
        (Term("cat", "gerund"), Term("chat"), "unknown part of speech 'gerund'"),
        (Term("cat"), Term("chat", gender="neuter"), "unknown gender 'neuter'"),
        (Term("cat"), Term("zorblon", model="cheval"), "cannot inflect like 'cheval'"),
        (Term("zorb", "verb"), Term("zorbo"), "no verb ends like 'zorbo'"),
        (Term("cat"), Term("zorblon", tags="humain"), "did you mean 'human'"),
        (Term("cat"), Term("zorblon", tags="gender=x"), "give tags by name"),
        (Term("cat"), Term("zorbo zorbi", head="3"), "from 1 to 2"),
        (Term("cat (pet"), Term("chat"), "parentheses"),
    ],
)
def test_a_bad_entry_is_named(translator, english, french, message):
    with pytest.raises(InputError, match=f"glossary entry 1.*{message}"):
        glossary = Glossary([GlossaryEntry(english, french)])
        translator.translate("The cat sleeps.", "en", "fr", glossary=glossary)
