"""Inline markup follows its words, and is never lost."""

import random
import re
from xml.etree import ElementTree

import pytest

from rectoverso import Status, Translator

INTO_FRENCH = [
    ("I see a <b>black</b> cat.", "Je vois un chat <b>noir</b>."),
    ("I see <a href='x'>the black cat</a>.", "Je vois <a href='x'>le chat noir</a>."),
    (
        "The <b>big</b> <i>black</i> <u>cat</u> eats.",
        "Le <b>gros</b> <u>chat</u> <i>noir</i> mange.",
    ),
    ("The <a>big <b>black</b></a> cat sleeps.", "Le <a>gros chat <b>noir</b></a> dort."),
    ("I <i>miss</i> <b>you</b>.", "<b>Vous</b> me <i>manquez</i>."),
    ("<b>John</b>'s cat sleeps.", "Le chat de <b>John</b> dort."),
    ("She sees the <b>man</b>.", "Elle voit l'<b>homme</b>."),
    ("I talk to <a>the cat</a>.", "Je parle <a>au chat</a>."),
    ("I <b>talk</b> to the cat.", "Je <b>parle</b> au chat."),
    ("I do <b>not</b> sleep.", "Je ne dors <b>pas</b>."),
    ("I <b>did not sleep</b>.", "Je <b>n'ai pas dormi</b>."),
    ("He <b>will</b> sleep.", "Il <b>dormira</b>."),
    ("I am <b>hungry</b>.", "J'<b>ai faim</b>."),
    ("Turn the light <b>off</b>.", "<b>Éteignez</b> la lumière."),
    ("<b>T</b>he cat sleeps.", "<b>Le</b> chat dort."),
    ("<b>The cat sleeps. The dog</b> eats.", "<b>Le chat dort. Le chien</b> mange."),
    ("The black cat<sup>1</sup> sleeps<!-- x -->.", "Le chat noir<sup>1</sup> dort<!-- x -->."),
    ("The cat <a id=x></a>sleeps.", "Le chat <a id=x></a>dort."),
    ("The black cat<br>sleeps.", "Le chat noir<br>dort."),
    ("The cat sleeps<br>The dog eats", "Le chat dort<br>Le chien mange"),
    ("<a>The cat</a> | <a>The dog</a>", "<a>Le chat</a> | <a>Le chien</a>"),
]
INTO_ENGLISH = [
    ("Je vois <a>l'homme</a>.", "I see <a>the man</a>."),
    ("Je vois le chat <b>noir</b>.", "I see the <b>black</b> cat."),
    ("Je <b>la</b> vois.", "I see <b>her</b>."),
    ("Je vois l'<i>ami</i> de Marie.", "I see Marie's <i>friend</i>."),
]
SENTENCES = [
    "The big black cat does not eat the man's red apples.",
    "I miss you, but you will talk to the old dog. She has just left!",
    "The zorble cat eats frob the red apples",
]


@pytest.mark.parametrize(("english", "expected"), INTO_FRENCH)
def test_markup_follows_its_words_into_french(french, english, expected):
    assert french(english, "html") == expected


@pytest.mark.parametrize(("text", "expected"), INTO_ENGLISH)
def test_markup_follows_its_words_into_english(translator, text, expected):
    assert translator.translate_document(text, "fr", "en", format="html").text == expected


def test_markup_follows_its_words_in_a_partial_translation(translator):
    text = "Zorble frob, the <b>black</b> cat eats <i>frob</i> the <u>red</u> apples."
    result = translator.translate_document(text, "en", "fr", format="html")
    assert result.status is Status.PARTIAL
    assert re.findall(r"<.>(.*?)</.>", result.text) == ["noir", "frob", "rouges"]


def test_the_services_place_markup_in_the_same_way(server):
    page = "".join(f"<p>{english}</p>" for english, _ in INTO_FRENCH)
    with Translator(server) as remote:
        text = remote.translate_document(page, "en", "fr", format="html").text
    assert text == "".join(f"<p>{expected}</p>" for _, expected in INTO_FRENCH)


def marked(text, chance, tags, depth=0):
    """Put elements around random stretches of a text, even inside its words."""
    if depth == 3 or not chance.randrange(5):
        return text
    start, end = sorted(chance.randint(0, len(text)) for _ in range(2))
    before, inside, after = (
        marked(part, chance, tags, depth + 1)
        for part in (text[:start], text[start:end], text[end:])
    )
    tag = chance.choice(["b", "i", "span"])
    return f'{before}<{tag} id="{next(tags)}">{inside}</{tag}>{after}'


@pytest.mark.parametrize("sentence", SENTENCES)
def test_any_markup_stays_whole_and_balanced_and_changes_no_word(french, sentence):
    chance, tags = random.Random(sentence), iter(range(10_000))
    page = "".join(f"<p>{marked(sentence, chance, tags)}</p>" for _ in range(30))
    plain = french(sentence, "html")
    before, after = (ElementTree.fromstring(f"<r>{t}</r>") for t in (page, french(page, "html")))
    for source, target in zip(before, after, strict=True):
        ids = [sorted((e.tag, e.get("id", "")) for e in p.iter()) for p in (source, target)]
        assert ids[0] == ids[1]
        assert "".join(target.itertext()).split() == plain.split()


def test_a_link_is_never_put_inside_another(french):
    assert not re.search(
        "<a>[^/]*<a>", french("<a>Will</a> <a>sleep</a>, zzz.<a>T</a><a>om</a>", "html")
    )
    assert not re.search("<a>[^/]*<a>", french("The <a>ca</a><a>t</a> sleeps.", "html"))


def test_tags_that_cross_keep_their_order(french):
    text = french("The <b>black <i>cat</b> sleeps</i>.", "html")
    assert re.findall("<.*?>", text) == ["<b>", "<i>", "</b>", "</i>"]


def test_a_word_may_have_thousands_of_nested_tags(french):
    text = french(f"The {'<b>' * 3000}black{'</b>' * 3000} cat sleeps.", "html")
    assert (text.count("<b>"), text.count("</b>")) == (3000, 3000)
    assert re.sub("<.*?>", "", text) == "Le chat noir dort."


def test_plain_text_is_not_aligned(translator):
    sentence = translator.translate("The black cat sleeps.", "en", "fr", explain=True).sentences[0]
    assert sentence.tokens == sentence.words == ()
    assert all("origin" not in dict(node.hints) for node in sentence.explanation.parse.form.nodes)
