"""Deadlines, cancellation, missing back ends and internal errors."""

from threading import Event

import grpc
import pytest

from processes import PATIENCE, wait_for
from rectoverso import InputError, ServiceError, Translator, cancellation
from rectoverso.stages import Options
from rectoverso.v1.translator_pb2 import TranslateRequest
from rectoverso.v1.translator_pb2_grpc import TranslatorServiceStub
from rectoverso_services.backends import Stages
from rectoverso_services.transfer import TransferService

REQUEST = TranslateRequest(texts=["Hello."], source_language="en", target_language="fr")


class EndlessParse:
    """Works until it is cancelled, as the machine would on a hard sentence."""

    def __init__(self):
        self.started, self.stopped = Event(), Event()

    def __call__(self, sentences, options):
        self.started.set()
        flag = cancellation.current()
        wait_for(lambda: flag.flag[0])
        self.stopped.set()
        flag.check()


def test_cancelling_a_translation_stops_the_work_in_the_back_end(cluster):
    cluster.english.parse = parse = EndlessParse()
    call = TranslatorServiceStub(cluster.channel()).Translate.future(REQUEST)
    assert parse.started.wait(PATIENCE)
    call.cancel()
    assert parse.stopped.wait(PATIENCE)


def test_a_deadline_ends_the_call_and_frees_the_back_end(cluster):
    cluster.english.parse = EndlessParse()
    address = cluster.servers["translator"].address
    with Translator(address, timeout=0.3) as hurried, pytest.raises(ServiceError, match="in time"):
        hurried.translate("Hello.", "en", "fr")
    # The English grammar's only worker must be free again for this to be answered.
    assert cluster.remote.translate(["Bonjour."], "fr", "en", Options())[0].text == "Hello."


def test_the_remaining_time_is_passed_on(cluster):
    class Expired:
        def add_callback(self, callback):
            return True

        def is_active(self):
            return True

        def time_remaining(self):
            return 0

    with pytest.raises(ServiceError, match=r"en grammar service .* did not answer in time"):
        Stages(cluster.backends, Expired()).grammars["en"].parse(["Hello."], Options())


def test_health_is_answered_while_every_worker_is_busy(cluster):
    cluster.english.parse = parse = EndlessParse()
    call = TranslatorServiceStub(cluster.channel()).Translate.future(REQUEST)
    assert parse.started.wait(PATIENCE)
    assert cluster.backends.are_healthy()
    call.cancel()


def test_a_missing_back_end_is_named_and_its_return_noticed(cluster):
    address = cluster.servers["transfer"].address
    cluster.servers["transfer"].stop(0)
    translate = TranslatorServiceStub(cluster.channel()).Translate
    call = translate.future(REQUEST)
    assert call.code() is grpc.StatusCode.UNAVAILABLE
    assert f"the transfer service at {address} is unavailable" in call.details()
    assert not cluster.backends.are_healthy()

    cluster.start("transfer", TransferService(cluster.transfer), int(address.split(":")[1]))
    wait_for(cluster.backends.are_healthy)
    assert translate(REQUEST).translations[0].text == "Bonjour."


def test_an_internal_error_is_logged_without_the_text_and_not_sent(cluster, capfd):
    def broken_parse(sentences, options):
        raise KeyError(sentences[0])

    cluster.english.parse = broken_parse
    call = TranslatorServiceStub(cluster.channel()).Translate.future(REQUEST)
    assert call.code() is grpc.StatusCode.INTERNAL
    assert "KeyError" not in call.details()
    log = capfd.readouterr().err
    assert "KeyError" in log
    assert "broken_parse" in log
    assert "Hello" not in log + call.details()


def test_a_second_server_cannot_share_a_port(cluster):
    address = cluster.servers["en"].address
    with pytest.raises(ServiceError, match=f"cannot listen on {address}: Address already in use"):
        cluster.start("second", TransferService(cluster.transfer), int(address.split(":")[1]))


@pytest.mark.parametrize("address", ["", "localhost", "localhost:0", "localhost:99999", ":1"])
def test_an_address_needs_a_host_and_a_port(address):
    with pytest.raises(InputError, match="write HOST:PORT"):
        Translator(address)
