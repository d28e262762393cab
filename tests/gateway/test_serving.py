"""The gateway as a process: with the other services, and alone."""

import socket

import pytest
import requests
import trustme

from clusters import Cluster
from fake_serve import COMMAND
from gateways import Client
from processes import PATIENCE, Serving, run
from rectoverso import InputError, ServiceError
from rectoverso_services import plans
from rectoverso_services.gateway.headers import origins_of
from rectoverso_services.settings import Settings

HELLO = {"q": "Hello.", "source": "en", "target": "fr"}


@pytest.fixture
def taken():
    with socket.create_server(("127.0.0.1", 0)) as holder:
        yield holder.getsockname()[1]


def test_one_command_serves_everything_with_tls_and_a_token(tmp_path):
    authority, ca, pair = trustme.CA(), str(tmp_path / "ca.pem"), str(tmp_path / "pair.pem")
    authority.cert_pem.write_to_path(ca)
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(pair)
    (tokens := tmp_path / "tokens").write_text("sesame\n")
    flags = "--tls-cert", pair, "--tls-key", pair, "--tls-ca", ca, "--token-file", str(tokens)
    with Serving("--port", "0", "--http-port", "0", *flags, command=COMMAND) as serving:
        serving.wait_until_ready()
        client = Client(serving.listeners()["gateway"]["url"])
        assert client.url.startswith("https://127.0.0.1:")
        answer = client.post("/translate", HELLO | {"api_key": "sesame"}, verify=ca)
        assert answer.json() == {"translatedText": "Bonjour."}
        assert client.post("/translate", HELLO, verify=ca).status_code == 401
        with pytest.raises(requests.ConnectionError):
            Client(client.url.replace("https", "http")).get("/")
        serving.process.terminate()
        assert serving.process.wait(PATIENCE) == 0
        assert serving.events("stopped")[0]["service"] == "gateway"
        assert "Traceback" not in serving.log()


def test_alone_it_is_a_client_of_a_translator():
    cluster = Cluster()
    flags = "--translator", cluster.address, "--http-port", "0", "--metrics-port", "0"
    try:
        with Serving("gateway", *flags) as serving:
            client = Client(f"http://{serving.wait_until_ready()}/")
            assert client.answer("/translate", **HELLO) == {"translatedText": "Bonjour."}
            probes = Client(f"http://{serving.listeners()['gateway']['metrics']}/")
            assert probes.get("/readyz").ok and 'method="/translate"' in probes.get("/metrics").text
    finally:
        cluster.stop()


def test_a_taken_port_is_named(taken):
    address = f"127.0.0.1:{taken}"
    done = run("serve", "gateway", "--translator", address, "--http-port", str(taken))
    assert done.returncode == 2 and f"cannot listen on {address}" in done.stderr
    with pytest.raises(ServiceError, match=f"cannot listen on {address}"):
        plans.all_services(Settings(port=0, http_port=taken), [])


def test_the_processes_of_a_gateway_share_its_port():
    plan = plans.gateway_alone(Settings(http_port=0, processes=2))
    plan.front.release()
    assert [role.settings.http_port for role in plan.tiers[0]] == [plan.front.port] * 2


def test_mistakes_in_the_settings_are_reported_before_anything_starts():
    with pytest.raises(InputError, match="needs --tls-ca"):
        plans.all_services(Settings(port=0, http_port=0, tls_cert="a", tls_key="b"), [])
    with pytest.raises(InputError, match="'example' is not"):
        origins_of("*,example")
    done = run("serve", "gateway", "--port", "0")
    assert done.returncode == 2 and "listens on --http-port" in done.stderr
