"""Two translator processes behind the real HAProxy, with deploy/haproxy.cfg as it is shipped."""

import os
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from signal import SIGKILL, SIGTERM

import pytest
from grpc import StatusCode

from clusters import NAMES, request, value_in
from fleets import Load, Replica, fetch, is_listening, stub_of
from processes import PATIENCE, wait_for
from rectoverso.v1.translator_pb2 import TranslateStreamRequest
from rectoverso_services.ports import Reservation

CONFIGURATION = Path(__file__).resolve().parents[2] / "deploy" / "haproxy.cfg"
HAPROXY = shutil.which("haproxy") or shutil.which("haproxy", path="/usr/sbin")

pytestmark = pytest.mark.skipif(
    not HAPROXY or sys.platform != "linux", reason="needs Linux and the haproxy package"
)


def free_port() -> str:
    held = Reservation("127.0.0.1", 0)
    held.release()
    return str(held.port)


class Site:
    def __init__(self, stack: ExitStack, cluster, folder: Path) -> None:
        flags = [f"--{name}={cluster.servers[name].address}" for name in NAMES]
        flags += ["--retry-seconds=0", "--drain-seconds=1.5", f"--grace-seconds={PATIENCE}"]
        self.ports = [free_port(), free_port()]
        self.translators = [
            stack.enter_context(Replica("translator", *flags, f"--metrics-port={port}"))
            for port in self.ports
        ]
        for each in self.translators:
            each.serving.wait_until_ready()
        self.address, self._log = f"127.0.0.1:{free_port()}", folder / "haproxy.log"
        places = {"PROXY_LISTEN": self.address}
        for number, (each, port) in enumerate(zip(self.translators, self.ports, strict=True), 1):
            places |= {f"TRANSLATOR_{number}": each.address, f"METRICS_PORT_{number}": port}
        proxy = subprocess.Popen(
            [HAPROXY, "-db", "-f", CONFIGURATION],
            env=os.environ | places,
            stdout=subprocess.DEVNULL,
            stderr=stack.enter_context(self._log.open("ab")),
        )
        stack.callback(proxy.wait)
        stack.callback(proxy.kill)
        wait_for(lambda: proxy.poll() is not None or is_listening(self.address))
        assert proxy.poll() is None, self._log.read_text()

    def metric(self, index: int, series: str) -> float:
        return value_in(fetch(f"127.0.0.1:{self.ports[index]}", "/metrics")[1], series)

    def wait_until(self, index: int, state: str) -> None:
        """Wait for the proxy to hold a translator UP or DOWN."""
        server = f"Server calls/{('one', 'two')[index]} is "

        def is_so() -> bool:
            _, found, rest = self._log.read_text().rpartition(server)
            return (rest if found else "UP").startswith(state)

        wait_for(is_so)


@pytest.fixture
def site(start_cluster, tmp_path):
    with ExitStack() as stack:
        cluster = start_cluster(behind={"threads": 32})
        yield cluster, Site(stack, cluster, tmp_path)


def test_translators_are_balanced_killed_and_restarted_and_no_call_is_lost(site):
    cluster, site = site
    with Load(site.address, clients=1) as load, stub_of(site.address) as stub:
        # The calls of one connection reach both.
        wait_for(lambda: all(site.metric(index, "calls_total") for index in (0, 1)), pause=0.25)
        first = TranslateStreamRequest(text="Hi.", source_language="en", target_language="fr")
        assert [each.translation.text for each in stub.TranslateStream(iter([first]))] == [
            "Bonjour."
        ]
        assert stub.Translate.future(request(source_language="de")).details().startswith("unknown")

        held = []
        while site.metric(0, "calls_held") < 2:  # The load's one client may account for one.
            assert len(held) < 12
            held.append(stub.Translate.future(request("Endless.")))
            wait_for(lambda: cluster.metric("en", "calls_held") >= len(held), pause=0.1)
        site.translators[0].end(SIGKILL)
        cluster.endless.release("Hello.")
        assert {call.result().translations[0].text for call in held} == {"Bonjour."}

        site.wait_until(0, "DOWN")
        site.translators[0].start()
        site.wait_until(0, "UP")
        assert site.translators[1].end(SIGTERM) == 0
        load.go_on(3)
    assert load.losses == []

    cluster.servers["fr"].stop()
    site.wait_until(0, "DOWN")
    with stub_of(site.address) as stub:
        call = stub.Translate.future(request(), timeout=PATIENCE)
        assert call.code() is StatusCode.UNAVAILABLE
        assert call.details().startswith("the fr grammar service at ")
