"""Real gRPC servers on loopback, in the test's own process, over stages that answer from tables."""

from dataclasses import replace
from threading import Event

import grpc

from fake_serve import loaded, translating
from fakes import pipeline_of, small_world
from processes import wait_for
from rectoverso import cancellation
from rectoverso.client.connection import Connection
from rectoverso.client.remote import RemoteEngine
from rectoverso.v1.translator_pb2 import TranslateRequest
from rectoverso.v1.translator_pb2_grpc import TranslatorServiceStub
from rectoverso_services.backends import Backends
from rectoverso_services.grammar import GrammarService
from rectoverso_services.limits import Limits
from rectoverso_services.server import Server
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry, open_telemetry
from rectoverso_services.transfer import TransferService
from rectoverso_services.translator import TranslatorService

NAMES = {"en": "en grammar", "fr": "fr grammar", "transfer": "transfer"}
DIRECT = [("grpc.enable_http_proxy", 0)]


def request(*texts: str, **fields) -> TranslateRequest:
    usual = {"texts": texts or ["Hello."], "source_language": "en", "target_language": "fr"}
    return TranslateRequest(**usual | fields)


class EndlessParse:
    """Works on "Endless." until it is cancelled, as the machine would on a hard sentence."""

    def __init__(self, parse):
        self.started, self.stopped, self._parse = Event(), Event(), parse
        self._instead = None

    def release(self, sentence: str) -> None:
        """Let the work end, as if on another sentence."""
        self._instead = sentence

    def __call__(self, sentences, options):
        if "Endless." not in sentences:
            return self._parse(sentences, options)
        self.started.set()
        flag = cancellation.current()
        wait_for(lambda: flag.flag[0] or self._instead)
        self.stopped.set()
        flag.check()
        return self._parse([self._instead], options)


class Cluster:
    """The four servers. Each back end has one thread unless told, so a test can occupy it."""

    def __init__(self, behind: dict | None = None, **front) -> None:
        self.english, self.transfer, self.french = small_world()
        self.english.parse = self.endless = EndlessParse(self.english.parse)
        self.local = pipeline_of(self.english, self.transfer, self.french)
        self.servers: dict[str, Server] = {}
        self.telemetry: dict[str, Telemetry] = {}
        self._behind = Settings(**{"port": 0, "threads": 1} | (behind or {}))
        self._to_close: list = []
        self._started: list[Server] = []
        addresses = {name: self.start(name) for name in NAMES}
        self.start_translator(**addresses | front)
        self.remote = RemoteEngine(Connection("translator", self.address))
        self._to_close.append(self.remote)

    def start(self, name: str, packs: str = "none", **changes) -> str:
        """Start a back end, or another replica of one."""
        settings = replace(self._behind, **changes)
        stage = loaded({"en": self.english, "fr": self.french}.get(name, self.transfer), packs)
        if name == "transfer":
            service = TransferService(lambda: stage, Limits(settings))
        else:
            service = GrammarService(name, lambda: stage, Limits(settings))
        return self._serve(name, service, settings, open_telemetry(NAMES[name], settings))

    def start_translator(self, **changes) -> None:
        known = {name: self.servers[name].address for name in NAMES}
        settings = Settings(**{"port": 0, "retry_seconds": 0.2} | known | changes)
        telemetry = open_telemetry("translator", settings)
        self.backends = Backends(settings, telemetry)
        self._to_close.append(self.backends)
        self.translator = TranslatorService(translating, Limits(settings), self.backends)
        self.address = self._serve("translator", self.translator, settings, telemetry)

    def channel(self, name: str = "translator") -> grpc.Channel:
        self._to_close.append(grpc.insecure_channel(self.servers[name].address, DIRECT))
        return self._to_close[-1]

    def stub(self) -> TranslatorServiceStub:
        return TranslatorServiceStub(self.channel())

    def metric(self, name: str, series: str, **labels: str) -> float:
        return value_in(self.telemetry[name].metrics.render().decode(), series, **labels)

    def stop(self) -> None:
        for each in reversed(self._to_close):
            each.close()
        for server in reversed(self._started):
            server.stop()

    def _serve(self, name, service, settings, telemetry) -> str:
        service.load()()
        server = self.servers[name] = Server(service, settings, telemetry)
        self._started.append(server)
        self.telemetry[name] = telemetry
        server.health.set(True)
        return server.address


def value_in(exposition: str, series: str, **labels: str) -> float:
    """Add up the samples of a metric that have some labels, as Prometheus would read them."""
    from prometheus_client.parser import text_string_to_metric_families

    samples = (s for family in text_string_to_metric_families(exposition) for s in family.samples)
    wanted = (s for s in samples if s.name == f"rectoverso_{series}")
    return sum(s.value for s in wanted if labels.items() <= s.labels.items())
