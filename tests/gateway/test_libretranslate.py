"""LibreTranslate's API, through one of its own clients and on the wire."""

from urllib.error import HTTPError

import pytest
from libretranslatepy import LibreTranslateAPI

HELLO = {"q": "Hello.", "source": "en", "target": "fr"}


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")


def test_a_real_client_works_unchanged(real):
    client = LibreTranslateAPI(real.url)
    assert client.translate("The dog sleeps.", "en", "fr") == "Le chien dort."
    assert client.translate("Le chien est âgé.\nZzz", "auto", "fr") == "Le chien est âgé.\nZzz"
    assert client.translate("Je vois le chat noir.", "auto", "en") == "I see the black cat."
    [found] = client.detect("Le chat dort dans la maison.")
    assert found["language"] == "fr" and 90 < found["confidence"] <= 100
    names = {each["code"]: each["name"] for each in client.languages()}
    assert names == {"en": "English", "fr": "French"}


def test_a_real_client_presents_its_key(start):
    front, _ = start(token="sesame")
    assert LibreTranslateAPI(front.url, "sesame").translate("Hello.", "en", "fr") == "Bonjour."
    assert front.get("/frontend/settings").json()["keyRequired"] is True
    for key, status in (("wrong", 403), (None, 401)):
        with pytest.raises(HTTPError) as refused:
            LibreTranslateAPI(front.url, key).translate("Hello.", "en", "fr")
        assert refused.value.code == status
        refused.value.close()


@pytest.mark.parametrize(
    "parts",
    [
        {"json": HELLO},
        {"json": HELLO | {"api_key": "", "format": None, "alternatives": 0, "secret": "x"}},
        {"json": HELLO | {"source": "en-US", "target": "FR_ca"}},
        {"data": HELLO},
        {"params": HELLO},
        {"files": {name: (None, value) for name, value in HELLO.items()}},
        {"data": {"q": "Hello."}, "params": HELLO | {"q": "Bye."}},
    ],
)
def test_every_way_of_sending_parameters(fake, parts):
    response = fake.post("/translate", **parts)
    assert response.headers["Content-Type"].startswith("application/json")
    assert response.json() == {"translatedText": "Bonjour."}


@pytest.mark.parametrize("way", ["json", "data", "params", "files"])
def test_any_text_survives_the_way_in(fake, way):
    fields = {"q": "Œuf + thé & 100%\r\n=🙂\n", "source": "fr", "target": "fr"}
    sent = {name: (None, value) for name, value in fields.items()} if way == "files" else fields
    assert fake.post("/translate", **{way: sent}).json() == {"translatedText": fields["q"]}


def test_an_array_is_answered_with_arrays(fake):
    fields = HELLO | {"q": ["Hello.", "", "Bye."], "alternatives": 2}
    expected = {
        "translatedText": ["Bonjour.", "", "Adieu."],
        "alternatives": [["Salut."], [], ["Ciao."]],
    }
    assert fake.answer("/translate", **fields) == expected
    assert fake.post("/translate", data=fields).json() == expected
    one = fake.post("/translate", data={"q[]": "Bye.", "source": "en", "target": "fr"})
    assert one.json() == {"translatedText": ["Adieu."]}


def test_alternatives_of_one_text(fake):
    assert fake.answer("/translate", **HELLO, alternatives="3")["alternatives"] == ["Salut."]
    assert "alternatives" not in fake.answer("/translate", **HELLO, alternatives=-1)


def test_each_text_of_an_array_is_detected(real):
    texts = ["The dog sleeps.", "Je vois le chat noir."]
    answer = real.answer("/translate", q=texts, source="auto", target="fr")
    assert answer["translatedText"] == ["Le chien dort.", texts[1]]
    assert [each["language"] for each in answer["detectedLanguage"]] == ["en", "fr"]


def test_html_keeps_its_markup(real):
    page = '<p class="the-main-text">Je vois un chat <b>noir</b>.</p>'
    answer = real.answer(
        "/translate", q=page, source="auto", target="en", format="html", alternatives=2
    )
    assert answer["translatedText"] == '<p class="the-main-text">I see a <b>black</b> cat.</p>'
    assert answer["detectedLanguage"]["language"] == "fr"
    assert answer["alternatives"] == []


def test_a_text_with_no_words_is_english_with_no_confidence(fake):
    assert fake.answer("/detect", q="123") == [{"confidence": 0, "language": "en"}]


def test_languages_may_be_posted_for(fake):
    assert fake.post("/languages", data={"api_key": ""}).json() == fake.get("/languages/").json()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"q": ""}, "Invalid request: missing q parameter"),
        ({"q": []}, "Invalid request: missing q parameter"),
        ({"source": None}, "Invalid request: missing source parameter"),
        ({"target": ""}, "Invalid request: missing target parameter"),
        ({"target": "de"}, "de is not supported"),
        ({"target": "auto"}, "auto is not supported"),
        ({"format": "pdf"}, "pdf format is not supported"),
        ({"alternatives": "few"}, "Invalid request: alternatives parameter is not a number"),
        ({"alternatives": True}, "Invalid request: alternatives parameter is not a number"),
        ({"source": ["en"]}, "Invalid request: source parameter is not a string"),
        ({"q": [1]}, "Invalid request: q parameter is neither a string nor an array of strings"),
        ({"q": "a\ud800"}, "the text has a lone surrogate at index 1"),
    ],
)
def test_mistakes_are_named(fake, changes, message):
    response = fake.post("/translate", HELLO | changes)
    assert (response.status_code, response.json()["error"]) == (400, message)


@pytest.mark.parametrize(
    ("kind", "body", "message"),
    [
        ("application/json", b'{"q": }', "not JSON, at line 1, column 7"),
        ("application/json", b'["q"]', "not a JSON object"),
        ("application/json", b'{"q": "\xe9"}', "not JSON"),
        pytest.param("application/json", b"[" * 100_000, "not JSON", id="deep"),
        ("application/x-www-form-urlencoded", b"q=caf%E9", "not in UTF-8"),
        ("multipart/form-data; boundary=x", b"q=Hello", "malformed"),
        ("multipart/form-data", b"", "malformed"),
    ],
)
def test_a_body_that_cannot_be_read(fake, kind, body, message):
    response = fake.post("/translate", data=body, headers={"Content-Type": kind})
    assert response.status_code == 400 and message in response.json()["error"]
