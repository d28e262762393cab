"""What a client of the protos may rely on."""

import grpc
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)

from rectoverso import Analysis, Form, Node, Reading
from rectoverso.client.wire.stages import decode_analysis, encode_analysis
from rectoverso.stages import Options
from rectoverso.v1 import form_pb2, options_pb2, translator_pb2
from rectoverso.v1.grammar_pb2 import GenerateRequest, ParseRequest
from rectoverso.v1.grammar_pb2_grpc import GrammarServiceStub
from rectoverso.v1.transfer_pb2 import TransferRequest
from rectoverso.v1.transfer_pb2_grpc import TransferServiceStub
from rectoverso.v1.translator_pb2_grpc import TranslatorServiceStub

TEXTS = ["Hello.  Bye.\n", "", "Xyzzy.", "Gadget.", "Odd.", "Hi."]
INVALID, UNIMPLEMENTED = grpc.StatusCode.INVALID_ARGUMENT, grpc.StatusCode.UNIMPLEMENTED


def translate(cluster, **fields):
    usual = {"texts": ["Hello."], "source_language": "en", "target_language": "fr"}
    request = translator_pb2.TranslateRequest(**usual | fields)
    return TranslatorServiceStub(cluster.channel()).Translate(request)


@pytest.mark.parametrize(
    "options", [Options(), Options(limit=2, explain=True), Options("weather", "informal", None)]
)
def test_every_operation_answers_as_it_does_in_process(cluster, options):
    forms = [Form([Node("bonjour")]), Form([Node("bizarre")])]
    for operation, arguments in [
        ("translate", (TEXTS, "en", "fr", options)),
        ("translate", (TEXTS, "en", "fr", options, True)),
        ("round_trip", (TEXTS, "en", "fr", options)),
        ("paraphrase", (TEXTS, "en", options)),
        ("parse", (TEXTS, "en", options)),
        ("parse", (TEXTS, "en", Options(limit=0))),
        ("generate", (forms, "fr", options)),
    ]:
        remote, local = getattr(cluster.remote, operation), getattr(cluster.local, operation)
        assert remote(*arguments) == local(*arguments)


def test_options_reach_the_back_ends(cluster):
    options = Options("markets", "informal", explain=True)
    cluster.remote.translate(["Hello."], "en", "fr", options)
    through_servers, cluster.french.calls = cluster.french.calls, []
    cluster.local.translate(["Hello."], "en", "fr", options)
    assert through_servers == cluster.french.calls
    assert through_servers[0] == ("generate", ["bonjour"], options)


def test_a_long_text_gets_the_same_result(cluster):
    arguments = (
        ["Hi.", "Hello.\n\nBye. Xyzzy. " * 600, "Bye."],
        "en",
        "fr",
        Options(limit=2),
        True,
    )
    assert cluster.remote.translate(*arguments) == cluster.local.translate(*arguments)


def test_a_form_keeps_its_hints_and_order_and_numbers_keep_their_precision():
    nodes = (
        Node("voir.v", (("tense", "past"), ("aspect", "x")), (("mod", 2), ("ARG1", 1), ("mod", 1))),
        Node('"Zoé"', hints=(("place", "front"),)),
        Node("ici.adv", edges=(("ARG1", 0),)),
    )
    analysis = Analysis((Reading(Form(nodes), 0.1 + 0.2),), count=10**30)
    sent = encode_analysis(analysis)
    received = decode_analysis(type(sent).FromString(sent.SerializeToString()))
    assert received == analysis
    assert received.readings[0].form.nodes == nodes


def test_a_request_needs_no_options_and_its_reply_names_the_versions(cluster):
    response = translate(cluster, texts=["Hello.", "Xyzzy."])
    done, failed = response.translations
    assert (done.text, done.status) == ("Bonjour.", translator_pb2.STATUS_COMPLETE)
    assert not done.alternatives
    assert not done.HasField("round_trip")
    assert failed.unknown == ["Xyzzy"]
    assert dict(response.versions) == dict.fromkeys(["en", "fr", "transfer"], "general-1")


def test_presegmented_text_is_not_cut_again(cluster):
    translate(cluster, texts=["Hello. Bye."], presegmented=True)
    assert cluster.english.asked("parse") == ["Hello. Bye."] * 2  # Whole, then for its pieces.


@pytest.mark.parametrize(
    ("fields", "code", "cause"),
    [
        ({"source_language": "de"}, INVALID, "unknown language 'de'"),
        ({"source_language": "é" * 50_000}, INVALID, "unknown language"),
        ({"options": {"domain": "law"}}, INVALID, "unknown domain 'law'"),
        ({"options": {"formality": 7}}, INVALID, "unknown formality '7'"),
        ({"options": {"all": True, "limit": 2}}, INVALID, "not both"),
        ({"options": {"glossary": [options_pb2.GlossaryEntry()]}}, INVALID, "there is no term"),
        ({"options": {"typography": "swiss"}}, INVALID, "typography"),
        ({"media_type": "application/pdf"}, UNIMPLEMENTED, "media_type"),
    ],
)
def test_a_request_that_cannot_be_served_gets_its_status_and_cause(cluster, fields, code, cause):
    with pytest.raises(grpc.RpcError) as refusal:
        translate(cluster, **fields)
    assert refusal.value.code() is code
    assert cause in refusal.value.details()


@pytest.mark.parametrize(
    "nodes", [[], [{"concept": "a", "edges": [{"role": "r", "target": 9}]}], [{"concept": "a"}] * 2]
)
def test_a_malformed_form_is_an_invalid_argument(cluster, nodes):
    forms = [form_pb2.Form(nodes=nodes)]
    generate = GrammarServiceStub(cluster.channel("fr")).Generate
    transfer = TransferServiceStub(cluster.channel("transfer")).Transfer
    assert generate.future(GenerateRequest(forms=forms, language="fr")).code() is INVALID
    request = TransferRequest(forms=forms, source_language="en", target_language="fr")
    assert transfer.future(request).code() is INVALID


def test_a_grammar_server_refuses_the_other_language(cluster):
    parse = GrammarServiceStub(cluster.channel("en")).Parse
    call = parse.future(ParseRequest(sentences=["Bonjour."], language="fr"))
    assert call.code() is INVALID
    assert call.details() == "the 'en' grammar service was asked for 'fr'"


@pytest.mark.parametrize(
    ("server", "service"),
    [("en", "Grammar"), ("transfer", "Transfer"), ("translator", "Translator")],
)
def test_each_server_has_health_and_reflection(cluster, server, service):
    channel, name = cluster.channel(server), f"rectoverso.v1.{service}Service"
    reflection = ProtoReflectionDescriptorDatabase(channel)
    assert {name, "grpc.health.v1.Health"} <= set(reflection.get_services())
    assert reflection.FindFileContainingSymbol(name).package == "rectoverso.v1"
    for asked in ("", name):
        request = health_pb2.HealthCheckRequest(service=asked)
        answer = health_pb2_grpc.HealthStub(channel).Check(request)
        assert answer.status == health_pb2.HealthCheckResponse.SERVING
