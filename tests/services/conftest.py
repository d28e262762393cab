"""Real gRPC servers on loopback, in the test's own process, over stages that answer from tables."""

from collections.abc import Iterator

import grpc
import pytest

from fakes import pipeline_of, segment, small_world
from rectoverso.client.remote import RemoteEngine
from rectoverso_services.backends import Backends
from rectoverso_services.grammar import GrammarService
from rectoverso_services.logs import open_log
from rectoverso_services.server import Server
from rectoverso_services.transfer import TransferService
from rectoverso_services.translator import TranslatorService


class Cluster:
    """The four servers. Each back end has one worker, so a test can occupy it."""

    def __init__(self) -> None:
        self.english, self.transfer, self.french = small_world()
        self.local = pipeline_of(self.english, self.transfer, self.french)
        self.servers: dict[str, Server] = {}
        self._channels: list[grpc.Channel] = []
        grammars = {
            "en": self.start("en", GrammarService("en", self.english)),
            "fr": self.start("fr", GrammarService("fr", self.french)),
        }
        self.backends = Backends(grammars, self.start("transfer", TransferService(self.transfer)))
        translator = TranslatorService(self.backends, segment)
        self.remote = RemoteEngine(self.start("translator", translator, workers=8))

    def start(self, name: str, service, port: int = 0, workers: int = 1) -> str:
        log = open_log(name, "info")
        server = self.servers[name] = Server(service, "127.0.0.1", port, log, workers)
        server.set_healthy(True)
        return server.address

    def channel(self, name: str = "translator") -> grpc.Channel:
        options = [("grpc.enable_http_proxy", 0)]
        self._channels.append(grpc.insecure_channel(self.servers[name].address, options))
        return self._channels[-1]

    def stop(self) -> None:
        backends = (*self.backends.grammars.values(), self.backends.transfer)
        for each in (self.remote, *self._channels, *backends):
            each.close()
        for server in self.servers.values():
            server.stop(0)


@pytest.fixture
def cluster() -> Iterator[Cluster]:
    cluster = Cluster()
    yield cluster
    cluster.stop()
