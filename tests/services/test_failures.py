"""Deadlines, cancellation, missing back ends and internal errors."""

import grpc
import pytest
from grpc import StatusCode

from clusters import DIRECT, request
from fake_serve import loaded
from fakes import small_world
from processes import PATIENCE, wait_for
from rectoverso import InputError, ServiceError, Translator
from rectoverso.client.calls import Waiting
from rectoverso.client.stages import RemoteGrammar
from rectoverso.stages import Options
from rectoverso.v1.grammar_pb2 import ParseRequest
from rectoverso.v1.grammar_pb2_grpc import GrammarServiceStub
from rectoverso_services.call import current_call
from rectoverso_services.grammar import GrammarService
from rectoverso_services.limits import Limits
from rectoverso_services.server import Server
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import open_telemetry


def port_of(address: str) -> int:
    return int(address.rpartition(":")[2])


def test_cancelling_a_translation_stops_the_work_in_the_back_end(cluster):
    call = cluster.stub().Translate.future(request("Endless."))
    assert cluster.endless.started.wait(PATIENCE)
    call.cancel()
    assert cluster.endless.stopped.wait(PATIENCE)


def test_a_deadline_ends_the_call_and_frees_the_back_end(cluster):
    with (
        Translator(cluster.address, timeout=0.3) as hurried,
        pytest.raises(ServiceError, match="in time"),
    ):
        hurried.translate("Endless.", "en", "fr")
    # The English grammar's only thread must be free again for this to be answered.
    assert cluster.remote.translate(["Bonjour."], "fr", "en", Options())[0].text == "Hello."


@pytest.mark.parametrize(("timeout", "most"), [(PATIENCE, PATIENCE), (None, 3600)])
def test_the_remaining_time_is_passed_on(start_cluster, timeout, most):
    cluster = start_cluster(behind={"max_seconds": 10**6})
    parse, seen = cluster.english.parse, []

    def watched(sentences, options):
        seen.append(current_call().time_left())
        return parse(sentences, options)

    cluster.english.parse = watched
    cluster.stub().Translate(request(), timeout=timeout)
    assert 0 < seen[0] < 1.05 * most  # gRPC rounds a timeout up.


def test_the_servers_own_time_limit_is_named(start_cluster):
    call = start_cluster(max_seconds=0.3).stub().Translate.future(request("Endless."))
    assert call.code() is StatusCode.DEADLINE_EXCEEDED
    assert call.details() == "time ran out, and the server's --max-seconds is 0.3"


def test_a_back_end_stops_its_machine_at_its_own_time_limit(start_cluster):
    parse = GrammarServiceStub(start_cluster(behind={"max_seconds": 0.3}).channel("en")).Parse
    call = parse.future(ParseRequest(sentences=["Endless."], language="en"))
    assert call.code() is StatusCode.DEADLINE_EXCEEDED
    assert "--max-seconds" in call.details()


def test_a_hard_sentence_does_not_hold_up_other_callers(start_cluster):
    cluster = start_cluster(behind={"threads": 2})
    translate = cluster.stub().Translate
    hard = translate.future(request("Endless."))
    assert cluster.endless.started.wait(PATIENCE)
    assert translate(request()).translations[0].text == "Bonjour."
    assert hard.cancel()


def test_health_is_answered_while_every_thread_is_busy(cluster):
    call = cluster.stub().Translate.future(request("Endless."))
    assert cluster.endless.started.wait(PATIENCE)
    wait_for(cluster.translator.is_able)
    assert call.cancel()


def test_a_missing_back_end_is_named_and_its_return_noticed(cluster):
    address = cluster.servers["transfer"].address
    cluster.servers["transfer"].stop()
    translate = cluster.stub().Translate
    call = translate.future(request())
    assert call.code() is StatusCode.UNAVAILABLE
    assert f"the transfer service at {address} is unavailable" in call.details()
    assert not cluster.translator.is_able()

    cluster.start("transfer", port=port_of(address))
    wait_for(cluster.translator.is_able)
    assert translate(request()).translations[0].text == "Bonjour."


def test_retries_end_in_time_to_name_the_back_end_within_the_deadline(start_cluster):
    class Hurried(Waiting):
        paused = 0.0

        def time_left(self):
            return 0.4

        def attempt(self, send, request, metadata):
            return send(request)

        def pause(self, seconds):
            self.paused += seconds
            super().pause(seconds)

    cluster, caller = start_cluster(retry_seconds=PATIENCE), Hurried()
    cluster.servers["fr"].stop()
    french = RemoteGrammar(cluster.backends.grammars["fr"], lambda: caller, "fr")
    with pytest.raises(ServiceError, match=r"the fr grammar service at \S+ is unavailable"):
        french.parse(["Bonjour."], Options())
    assert caller.paused <= 0.2


def test_a_server_that_is_still_loading_turns_calls_away():
    settings = Settings(port=0)
    service = GrammarService("en", lambda: loaded(small_world()[0]), Limits(settings))
    server = Server(service, settings, open_telemetry("en grammar", settings))
    with grpc.insecure_channel(server.address, DIRECT) as channel:
        parse, asked = GrammarServiceStub(channel).Parse, ParseRequest(language="en")
        assert parse.future(asked).code() is StatusCode.UNAVAILABLE
        service.load()()
        server.open()
        assert parse(asked).version == "general-1"
    server.stop()


def test_a_call_waits_for_a_back_end_that_is_coming_back(start_cluster):
    cluster = start_cluster(retry_seconds=PATIENCE)
    cluster.servers["fr"].stop()
    call = cluster.stub().Translate.future(request())
    wait_for(lambda: cluster.metric("translator", "failed_attempts_total", backend="fr grammar"))
    cluster.start("fr", port=port_of(cluster.servers["fr"].address))
    assert call.result().translations[0].text == "Bonjour."


def test_an_internal_error_is_logged_without_the_text_and_not_sent(cluster, capfd):
    def broken_parse(sentences, options):
        raise KeyError(sentences[0])

    cluster.english.parse = broken_parse
    call = cluster.stub().Translate.future(request(), metadata=[("x-request-id", "abc-1")])
    assert call.code() is StatusCode.INTERNAL
    assert "KeyError" not in call.details()
    assert "request abc-1" in call.details()
    log = capfd.readouterr().err
    assert "KeyError" in log
    assert "broken_parse" in log
    assert "Hello" not in log + call.details()


def test_bytes_that_are_no_request_are_an_invalid_argument(cluster):
    send = cluster.channel().unary_unary("/rectoverso.v1.TranslatorService/Translate")
    with pytest.raises(grpc.RpcError) as refusal:
        send(b"\x0a\x7fshort")
    assert refusal.value.code() is StatusCode.INVALID_ARGUMENT


def test_a_second_server_cannot_share_a_port(cluster):
    address = cluster.servers["en"].address
    with pytest.raises(ServiceError, match=f"cannot listen on {address}: Address already in use"):
        cluster.start("transfer", port=port_of(address))


@pytest.mark.parametrize(
    "address", ["", "localhost", "localhost:0", "localhost:99999", ":1", "localhost:1,"]
)
def test_an_address_needs_a_host_and_a_port(address):
    with pytest.raises(InputError, match="write HOST:PORT"):
        Translator(address)
