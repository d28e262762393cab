"""Tokens and TLS, on servers and certificates that the tests make."""

import grpc
import pytest
import trustme
from grpc import StatusCode
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)

from clusters import request
from processes import wait_for
from rectoverso import Credentials, InputError, ServiceError, Translator
from rectoverso.client.connection import Connection
from rectoverso.client.remote import RemoteEngine
from rectoverso.stages import Options
from rectoverso_services.security import Tokens, check_security, exposures, https_context
from rectoverso_services.settings import Settings


@pytest.fixture(scope="module")
def pem(tmp_path_factory) -> dict[str, str]:
    """The files of our authority and its certificates, and of a stranger's."""
    folder, files = tmp_path_factory.mktemp("pem"), {}
    ours, strangers = trustme.CA(), trustme.CA()
    blobs = {"ca": ours.cert_pem, "stranger-ca": strangers.cert_pem}
    for name, issued in {
        "own": ours.issue_cert("127.0.0.1"),
        "named": ours.issue_cert("localhost"),
        "stranger": strangers.issue_cert("127.0.0.1"),
    }.items():
        blobs |= {name: issued.cert_chain_pems[0], f"{name}-key": issued.private_key_pem}
    for name, blob in blobs.items():
        files[name] = str(folder / f"{name}.pem")
        blob.write_to_path(files[name])
    return files


def hello(address: str, credentials: Credentials | None = None) -> str:
    engine = RemoteEngine(Connection("translator", address, credentials, retry_seconds=0))
    try:
        return engine.translate(["Hello."], "en", "fr", Options())[0].text
    finally:
        engine.close()


def test_any_listed_token_is_accepted_and_no_other(start_cluster, tmp_path, monkeypatch, capfd):
    (tmp_path / "tokens").write_text("# two, while one replaces the other\nnew-one\r\nold-one\n")
    address = start_cluster(token_file=str(tmp_path / "tokens"), log_level="debug").address
    assert hello(address, Credentials("new-one")) == "Bonjour."
    for wrong in (None, "old", "old-one-more"):
        with pytest.raises(ServiceError, match=r"UNAUTHENTICATED.*RECTOVERSO_TOKEN"):
            hello(address, Credentials(wrong))
    monkeypatch.setenv("RECTOVERSO_TOKEN", "old-one")
    with Translator(address) as translator:
        assert translator.translate("Hello.", "en", "fr").text == "Bonjour."
    assert "-one" not in capfd.readouterr().err


@pytest.mark.parametrize(
    "header", [None, "", "Bearer", "Bearer ", "right", "Basic right", "Bearer é"]
)
def test_a_header_without_the_token_is_not_accepted(header):
    assert not Tokens(["right"]).accepts_header(header)
    assert Tokens(["right"]).accepts_header("bearer right")


def test_health_needs_no_token_but_reflection_and_streams_do(start_cluster):
    cluster = start_cluster(token="right")
    check = health_pb2_grpc.HealthStub(cluster.channel()).Check
    answer, call = check.with_call(health_pb2.HealthCheckRequest())
    assert (answer.status, call.trailing_metadata()) == (answer.SERVING, ())
    assert cluster.stub().TranslateStream(iter([])).code() is StatusCode.UNAUTHENTICATED
    with pytest.raises(grpc.RpcError) as refusal:
        ProtoReflectionDescriptorDatabase(cluster.channel()).get_services()
    assert refusal.value.code() is StatusCode.UNAUTHENTICATED


def test_a_translator_whose_own_token_is_refused_is_not_serving(start_cluster, capfd):
    cluster = start_cluster(behind={"token": "inner"}, backend_token="stale")
    call = cluster.stub().Translate.future(request())
    assert call.code() is StatusCode.UNAVAILABLE  # The caller's own token is not at fault.
    assert "the en grammar service" in call.details()
    assert not cluster.translator.is_able()
    assert "it does not accept our token" in capfd.readouterr().err

    cluster.start_translator(token="outer", backend_token="inner")
    assert hello(cluster.address, Credentials("outer")) == "Bonjour."


def test_tls_needs_a_client_that_trusts_the_server(start_cluster, pem):
    address = start_cluster(tls_cert=pem["named"], tls_key=pem["named-key"]).address
    assert hello(address, Credentials(ca=pem["ca"], server_name="localhost")) == "Bonjour."
    for wrong in (
        Credentials(),
        Credentials(ca=pem["ca"]),
        Credentials(ca=pem["stranger-ca"], server_name="localhost"),
    ):
        with pytest.raises(ServiceError, match="unavailable"):
            hello(address, wrong)


def test_mutual_tls_holds_between_all_the_services(start_cluster, pem):
    mutual = {"tls_cert": pem["own"], "tls_key": pem["own-key"], "tls_client_ca": pem["ca"]}
    cluster = start_cluster(behind=mutual, tls_ca=pem["ca"], **mutual)
    wait_for(cluster.translator.is_able)
    ours = Credentials(ca=pem["ca"], cert=pem["named"], key=pem["named-key"])
    assert hello(cluster.address, ours) == "Bonjour."
    strangers = Credentials(ca=pem["ca"], cert=pem["stranger"], key=pem["stranger-key"])
    for server in ("translator", "en"):
        for wrong in (Credentials(ca=pem["ca"]), strangers):
            with pytest.raises(ServiceError, match="unavailable"):
                hello(cluster.servers[server].address, wrong)


def test_a_back_ends_certificate_is_checked_against_its_name_not_its_address(start_cluster, pem):
    behind = {"tls_cert": pem["named"], "tls_key": pem["named-key"]}
    cluster = start_cluster(behind=behind, tls_ca=pem["ca"])
    assert not cluster.translator.is_able()
    named = {k: v.address.replace("127.0.0.1", "localhost") for k, v in cluster.servers.items()}
    del named["translator"]
    cluster.start_translator(tls_ca=pem["ca"], **named)
    wait_for(cluster.translator.is_able)
    assert hello(cluster.address) == "Bonjour."


def test_unusable_secrets_are_reported_before_anything_starts(pem, tmp_path):
    (empty := tmp_path / "empty").write_text("# nothing\n")
    for settings, problem in [
        (Settings(tls_cert=pem["own"]), "needs both --tls-cert and --tls-key"),
        (Settings(tls_client_ca=pem["ca"]), "needs both --tls-cert and --tls-key"),
        (Settings(tls_cert=pem["own"], tls_key=pem["named-key"]), "are not a certificate and its"),
        (Settings(tls_ca=str(empty)), "holds no certificate"),
        (Settings(token_file=str(empty)), "holds no token"),
        (Settings(token_file=str(tmp_path / "absent")), "cannot read"),
        (Settings(token="two words"), "printable ASCII"),
        (Settings(token=" "), "printable ASCII"),
    ]:
        with pytest.raises(InputError, match=problem):
            check_security(settings)
    assert https_context(Settings(tls_cert=pem["own"], tls_key=pem["own-key"]))


def test_only_a_server_that_other_hosts_can_reach_is_warned_about():
    assert exposures(Settings()) == exposures(Settings(host="[::1]")) == []
    assert exposures(Settings(host="0.0.0.0")) == ["no TLS", "no authentication"]
    assert exposures(Settings(host="0.0.0.0", token="t")) == ["no TLS"]


def test_a_path_in_a_request_is_never_taken_for_one(cluster, tmp_path):
    translate = cluster.stub().Translate
    (own := tmp_path / "text.txt").write_text("Hello.")
    for fields in (
        {"options": {"domain": str(tmp_path)}},
        {"options": {"typography": str(own)}},
        {"source_language": str(tmp_path)},
    ):
        assert translate.future(request(**fields)).code() is StatusCode.INVALID_ARGUMENT
    assert translate(request(str(own))).translations[0].text == str(own)
