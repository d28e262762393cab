"""`rectoverso serve`, as real processes on loopback."""

import signal
import socket

import grpc
from grpc_health.v1 import health_pb2, health_pb2_grpc

from fleets import is_listening
from processes import PATIENCE, Serving, run
from rectoverso import Translator

SERVICES = {"en grammar", "fr grammar", "transfer", "translator"}
SENTENCE, TRANSLATION = "Mary sees the black cat.", "Mary voit le chat noir."


def any_is_listening(serving: Serving) -> bool:
    return any(is_listening(each["address"]) for each in serving.listeners().values())


def is_healthy(address: str) -> bool:
    with grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
        answer = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest())
    return answer.status == health_pb2.HealthCheckResponse.SERVING


def test_four_healthy_processes_serve_until_a_signal():
    with Serving("--port", "0", "--log-level", "debug") as serving:
        address = serving.wait_until_ready()
        listeners = serving.listeners()
        assert set(listeners) == SERVICES
        assert len({each["pid"] for each in listeners.values()}) == len(SERVICES)
        assert all(each["address"].startswith("127.0.0.1:") for each in listeners.values())
        assert all(is_healthy(each["address"]) for each in listeners.values())
        with Translator(address) as translator:
            assert translator.translate(SENTENCE, "en", "fr").text == TRANSLATION

        serving.process.send_signal(signal.SIGINT)
        assert serving.process.wait(PATIENCE) == 0
        assert not any_is_listening(serving)
        assert '"Translate"' in serving.log()
        assert "Mary" not in serving.log()
        assert "Traceback" not in serving.log()


def test_a_taken_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as holder:
        port = holder.getsockname()[1]
        done = run("serve", "--port", str(port))
    assert (done.returncode, done.stdout) == (2, "")
    assert f"cannot listen on 127.0.0.1:{port}: Address already in use" in done.stderr
