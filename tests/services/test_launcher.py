"""The launcher over cheap stages: restarts, reloads, draining and several processes."""

import os
import signal
import socket
import sys

import pytest
from grpc import StatusCode

from clusters import request, value_in
from fake_serve import COMMAND
from fleets import Load, fake, fetch, is_listening, stub_of
from processes import PATIENCE, run, wait_for
from rectoverso import Credentials, ServiceError, Translator
from rectoverso_services.plans import all_services
from rectoverso_services.settings import Settings

PATIENT = (f"--retry-seconds={PATIENCE}", f"--grace-seconds={PATIENCE}")
needs_shared_ports = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def test_restarts_reloads_and_a_last_drain_lose_no_request(tmp_path):
    (tmp_path / "pack.yaml").write_text("format: 1\nname: greetings\nversion: 1\n")
    (greeting := tmp_path / "greeting.txt").write_text("Salut")
    gate = tmp_path / "gate"
    flags = ("--port=0", "--metrics-port=0", f"--pack={tmp_path}", *PATIENT)
    with fake(*flags, env=os.environ | {"FAKE_GATE": str(gate)}) as serving:
        address = serving.wait_until_ready()
        metrics = serving.events("metrics")[0]["address"]
        with Load(address) as load:
            os.kill(serving.listeners()["fr grammar"]["pid"], signal.SIGKILL)
            wait_for(lambda: len(serving.events("listening")) == 5)
            load.go_on()
            assert "the fr grammar service was killed by signal 9" in serving.log()

            greeting.write_text("")  # Only the French grammar objects.
            serving.process.send_signal(signal.SIGHUP)
            wait_for(lambda: "reload abandoned" in serving.log())
            load.go_on()
            assert "greeting.txt is empty" in serving.log()
            assert load.texts() == {"Salut."}

            greeting.write_text("Coucou")
            serving.process.send_signal(signal.SIGHUP)
            wait_for(lambda: len(serving.events("reloaded")) == 4)
            wait_for(lambda: "Coucou." in load.texts())
        assert load.losses == []
        matched = {each.translations[0].text for each in load.answers if not each.mismatch}
        assert matched <= {"Salut.", "Coucou."}

        exposition = fetch(metrics, "/metrics")[1]
        assert value_in(exposition, "restarts_total", child="fr grammar") == 1
        assert value_in(exposition, "calls_total", service="translator") == len(load.answers)
        assert value_in(exposition, "calls_total", service="transfer") >= len(load.answers)
        wait_for(lambda: fetch(metrics, "/readyz")[0] == 200)

        with stub_of(address) as stub:
            under_way = stub.Translate.future(request("Gate."))
            wait_for(lambda: list(tmp_path.glob("gate.*")))
            serving.process.terminate()
            wait_for(lambda: not is_listening(address))
            assert fetch(metrics, "/readyz")[0] == 503
            gate.touch()
            assert under_way.result().translations[0].text == "Coucou."
        assert serving.process.wait(PATIENCE) == 0


def test_a_token_guards_the_back_ends_too_and_none_outlives_a_killed_launcher():
    with fake("--port=0", env=os.environ | {"RECTOVERSO_TOKEN": "s3cret"}) as serving:
        address, ours = serving.wait_until_ready(), Credentials("s3cret")
        with Translator(address, credentials=ours) as translator:
            assert translator.translate("Hello.", "en", "fr").text == "Bonjour."
        behind = Translator(serving.listeners()["en grammar"]["address"])
        with behind, pytest.raises(ServiceError, match=StatusCode.UNAUTHENTICATED.name):
            behind.parse("Hello.", "en")

        serving.process.kill()
        wait_for(lambda: len(serving.events("stopped")) == 4)
        assert not any(is_listening(each["address"]) for each in serving.listeners().values())


@needs_shared_ports
def test_the_translator_reaches_every_process_on_a_shared_port(cluster):
    with fake("grammar", "--lang=en", "--processes=2", "--port=0") as serving:
        address = serving.wait_until_ready()
        assert [each["address"] for each in serving.events("listening")] == [address] * 2
        cluster.start_translator(en=address)

        def processes() -> float:
            cluster.translator.is_able()
            return cluster.metric("translator", "healthy_replicas", backend="en grammar")

        wait_for(lambda: processes() == 2)
        assert cluster.stub().Translate(request()).translations[0].text == "Bonjour."

        second = run("serve", "--port", address.split(":")[1], command=COMMAND)
        assert second.returncode == 2
        assert f"cannot listen on {address}: Address already in use" in second.stderr


def test_a_taken_metrics_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as holder:
        port = holder.getsockname()[1]
        done = run("serve", "--port=0", f"--metrics-port={port}", command=COMMAND)
    assert (done.returncode, done.stdout) == (2, "")
    assert f"cannot listen on 127.0.0.1:{port}: Address already in use" in done.stderr


@needs_shared_ports
def test_limits_for_callers_do_not_bind_what_the_translator_asks_of_its_back_ends():
    asked = Settings(port=0, processes=2, max_results=3, max_batch=10**6, tls_cert="c", tls_key="k")
    plan = all_services(asked, [])
    backends, translators = plan.tiers[:2]
    assert len({role.settings.port for role in backends}) == 6
    assert {
        (r.settings.max_results, r.settings.max_batch, r.settings.tls_cert) for r in backends
    } == {(Settings.max_results, 10**6, None)}
    assert [role.settings.max_results for role in translators] == [3, 3]
    for port in (plan.front, *plan.reservations):
        port.release()
