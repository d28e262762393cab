"""Two real processes of each back end, killed and restarted under load."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from signal import SIGKILL, SIGTERM

import pytest
from grpc import StatusCode

from clusters import NAMES, request, value_in
from fake_serve import in_process
from fleets import ARGUMENTS, Load, Replica, fetch, stub_of
from processes import PATIENCE, wait_for
from soak import FAKE_TEXTS, Soak

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="ports are kept as Linux allows")


class Fleet:
    """A translator that never waits for a back end, so only another replica can save a call."""

    def __init__(self, stack: ExitStack, gate) -> None:
        self.gate, environment = gate, os.environ | {"FAKE_GATE": str(gate)}
        self.replicas = {
            name: [stack.enter_context(Replica(*arguments, env=environment)) for _ in range(2)]
            for name, arguments in ARGUMENTS.items()
        }
        flags = [f"--{k}={','.join(r.address for r in pair)}" for k, pair in self.replicas.items()]
        own = Replica("translator", *flags, "--retry-seconds=0", "--metrics-port=0")
        self.translator = stack.enter_context(own)
        self.address = own.serving.wait_until_ready()
        self.metrics = own.serving.listeners()["translator"]["metrics"]

    def wait_for_healthy(self, count: int, **labels: str) -> None:
        def healthy() -> float:
            return value_in(fetch(self.metrics, "/metrics")[1], "healthy_replicas", **labels)

        wait_for(lambda: healthy() == count, pause=0.25)

    def replace(self, index: int, signal: int, load: Load) -> None:
        """End one replica of each back end, and start it again."""
        for pair in self.replicas.values():
            assert pair[index].end(signal) == (0 if signal == SIGTERM else -SIGKILL)
            load.go_on(3)
        self.wait_for_healthy(3)
        for pair in self.replicas.values():
            pair[index].start()
        self.wait_for_healthy(6)


@pytest.fixture(scope="module")
def fleet(tmp_path_factory) -> Iterator[Fleet]:
    with ExitStack() as stack:
        fleet = Fleet(stack, tmp_path_factory.mktemp("fleet") / "gate")
        fleet.wait_for_healthy(6)
        yield fleet


def test_a_mixed_load_from_32_clients_gets_the_answers_given_in_process(fleet):
    tally = Soak(fleet.address, in_process(), FAKE_TEXTS).run(32, 200, PATIENCE)
    assert tally.faults == []
    assert tally.kinds.total() == 200
    assert set(tally.kinds) == {"known", "odd", "new word", "bad"}


def test_no_request_is_lost_when_replicas_are_killed_or_restarted(fleet):
    doomed = fleet.replicas["en"][0].serving.process.pid
    with stub_of(fleet.address) as stub:
        held = [stub.Translate.future(request("Gate.")) for _ in range(2)]  # One in each replica.
        wait_for(fleet.gate.with_suffix(f".{doomed}").exists)
        with Load(fleet.address) as load:
            fleet.replace(0, SIGKILL, load)
            fleet.gate.touch()
            assert [call.result().translations[0].text for call in held] == ["Bonjour."] * 2
            fleet.replace(1, SIGTERM, load)
    assert load.losses == []
    assert load.texts() == {"Bonjour."}


def test_with_every_replica_gone_the_back_end_is_named_and_then_it_recovers(fleet):
    for replica in fleet.replicas["transfer"]:
        replica.end(SIGKILL)
    with stub_of(fleet.address) as stub:
        call = stub.Translate.future(request(), timeout=PATIENCE)
        assert call.code() is StatusCode.UNAVAILABLE
        assert call.details().startswith(f"the {NAMES['transfer']} service at ")
        wait_for(lambda: fetch(fleet.metrics, "/readyz")[0] == 503, pause=0.25)
        assert fetch(fleet.metrics, "/livez")[0] == 200

        fleet.replicas["transfer"][0].start()
        wait_for(lambda: fetch(fleet.metrics, "/readyz")[0] == 200, pause=0.25)
        assert stub.Translate(request()).translations[0].text == "Bonjour."
