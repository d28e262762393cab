"""The routes under /v1, and the OpenAPI document that describes every route."""

import pytest
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate

from rectoverso import Translator
from rectoverso.documents.formats import FORMATS, PLAIN_TEXT
from rectoverso.resources import DOMAINS
from rectoverso.stages import FORMALITIES
from rectoverso_services.gateway.routes import Operation, routes

EN_FR = {"source": "en", "target": "fr"}
JSON = "application/json"


@pytest.fixture(scope="module")
def document(fake):
    return fake.get("/openapi.json").json()


def conform(value, schema, document):
    Draft202012Validator(schema | {"components": document["components"]}).validate(value)


def request_of(document, path):
    return document["paths"][path]["post"]["requestBody"]["content"][JSON]


def test_the_document_is_valid_and_has_every_route(document):
    validate(document)
    served = {
        path: {"post" if isinstance(route, Operation) else "get"}
        for path, route in routes(False, dict).items()
        if isinstance(route, Operation) or route.media_type == JSON
    }
    assert {path: set(methods) for path, methods in document["paths"].items()} == served
    fields = request_of(document, "/v1/translate")["schema"]["properties"]
    assert fields["domain"]["enum"] == list(DOMAINS)
    assert fields["formality"]["enum"] == list(FORMALITIES)
    assert fields["format"]["enum"] == [PLAIN_TEXT, *FORMATS]


def test_every_example_works_and_is_answered_as_described(real, document):
    for path, methods in document["paths"].items():
        [(method, operation)] = methods.items()
        example = None
        if method == "post":
            request = request_of(document, path)
            conform(example := request["example"], request["schema"], document)
        response = real.request(method, path, json=example)
        assert response.status_code == 200, path
        assert not example or "problem" not in response.json(), path
        conform(response.json(), operation["responses"]["200"]["content"][JSON]["schema"], document)


@pytest.mark.parametrize("name", ["translate", "paraphrase", "round-trip", "parse", "generate"])
def test_the_described_fields_are_those_that_are_read(fake, document, name):
    request = request_of(document, f"/v1/{name}")
    refused = fake.post(f"/v1/{name}", request["example"] | {"zzz": 1}).json()
    conform(refused, {"$ref": "#/components/schemas/Error"}, document)
    listed = refused["error"].partition("'zzz': use ")[2]
    assert set(listed.split(", ")) == set(request["schema"]["properties"])


def test_translation_is_the_librarys(real, server, document):
    text = "You see the black cat.\n\nThe dog zorbles."
    asked = {"formality": "informal", "limit": 3, "verify": True, "explain": True}
    answer = real.answer("/v1/translate", text=text, source="auto", target="auto", **asked)
    with Translator(server) as translator:
        expected = translator.translate(text, "auto", "auto", **asked)
    conform(answer, {"$ref": "#/components/schemas/Translation"}, document)
    assert answer["text"] == expected.text and answer["text"].startswith("Tu vois")
    assert answer["alternatives"] == list(expected.alternatives)
    assert (answer["language"], answer["unknown"]) == ("en", ["zorbles"])
    first, second = answer["sentences"]
    assert (first["status"], first["round_trip"]) == ("complete", True)
    assert (second["status"], second["failed_stage"]) == ("partial", "parse")


def test_real_entries_are_linked_to_their_nodes(real):
    answer = real.answer("/v1/translate", text="I miss the cat.", explain=True, **EN_FR)
    found = answer["sentences"][0]["explanation"]
    pairs = {
        (found["parse"]["nodes"][a]["concept"], found["transfer"]["nodes"][b]["concept"])
        for link in found["links"]
        for a in link["source_nodes"]
        for b in link["target_nodes"]
        if link["place"].startswith("transfer/")
    }
    assert pairs == {("miss.v", "manquer_à.v"), ("i.pron", "je.pron"), ("cat.n", "chat.n")}


def test_a_document_and_a_glossary(real):
    asked = {"format": "markdown", "glossary": {"cat": "matou"}, **EN_FR}
    answer = real.answer("/v1/translate", text="# I see a *black* cat.\n", **asked)
    assert answer["text"] == "# Je vois un matou *noir*.\n"


def test_a_parsed_form_generates_its_sentences(fake):
    hello, blank, unknown = fake.answer("/v1/parse", text=["Hi.", "", "Zorble."], language="en")
    assert (hello["count"], blank["count"], unknown["unknown"]) == (1, 0, ["Zorble"])
    form = hello["readings"][0]["form"]
    answer = fake.answer("/v1/generate", form=form, language="en", limit="all")
    assert answer == {"sentences": ["Hello.", "Hi."], "truncated": False}
    assert fake.answer("/v1/parse", text="Hi.", language="en", limit=0)["readings"] == []


def test_paraphrase_and_round_trip(fake):
    answer = fake.answer("/v1/paraphrase", text="Hi.", language="en")
    assert answer["paraphrases"] == ["Hello.", "Hi."]
    kept, lost = fake.answer("/v1/round-trip", text=["Hi.", "Odd."], **EN_FR)
    assert (kept["there"]["text"], kept["back"]["text"]) == ("Bonjour.", "Hello.")
    assert (kept["form_kept"], lost["form_kept"]) == (True, False)
    assert fake.answer("/v1/round-trip", text=[], **EN_FR) == []


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"text": None}, "missing text"),
        ({"target": "en"}, "both 'en'"),
        ({"domain": "law"}, "unknown domain 'law'"),
        ({"formality": "rude", "format": "html"}, "unknown formality 'rude'"),
        ({"formalty": "informal"}, "did you mean 'formality'?"),
        ({"\ud800": 1}, "unknown parameter"),
        ({"format": "pdf"}, "unknown format 'pdf'"),
        ({"format": "html", "limit": 2}, "for text/plain alone"),
        ({"limit": 0}, "cannot give 0 results"),
        ({"limit": 1.5}, "limit parameter is not a number"),
        ({"limit": 10**6}, "--max-results"),
        ({"verify": "yes"}, "neither true nor false"),
        ({"glossary": "terms.csv"}, "a glossary gives each English term"),
        ({"glossary": {"cat": ""}}, "'cat' has no French"),
    ],
)
def test_mistakes_are_named(fake, changes, message):
    response = fake.post("/v1/translate", {"text": "Hello.", **EN_FR} | changes)
    assert response.status_code == 400 and message in response.json()["error"]


def test_a_malformed_form_is_a_mistake(fake):
    response = fake.post("/v1/generate", {"form": "(h / hello", "language": "en"})
    assert response.status_code == 400
