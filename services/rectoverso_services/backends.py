"""The translator's view of the three services behind it."""

import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import grpc

from rectoverso.client.calls import REQUEST_ID, Metadata, Request, Response, trailers_of
from rectoverso.client.stages import RemoteGrammar, RemoteTransfer
from rectoverso.errors import InputError
from rectoverso.resources import LANGUAGES
from rectoverso_services import editions
from rectoverso_services.call import Call
from rectoverso_services.replicas import Backend
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry


class Backends:
    """The connections, which every call shares."""

    def __init__(self, settings: Settings, telemetry: Telemetry) -> None:
        def connect(name: str, service: str) -> Backend:
            if not (addresses := getattr(settings, name)):
                raise InputError(f"say where the {service} service is, with --{name} HOST:PORT")
            return Backend(service, addresses, settings, telemetry)

        self.telemetry = telemetry
        self.grammars = {each: connect(each, f"{each} grammar") for each in LANGUAGES}
        self.transfer = connect("transfer", "transfer")
        self.mismatch = ""
        """How the healthy replicas differed at the last check."""
        self._all = [*self.grammars.values(), self.transfer]
        self._checkers = ThreadPoolExecutor(len(self._all), "checks")

    def check(self, own_edition: str) -> bool:
        """Say whether each service has a healthy replica, and report any mismatch among them."""
        are_there = list(self._checkers.map(Backend.check, self._all))
        found = [(each.service, edition) for each in self._all for edition in each.editions]
        mismatch = editions.mismatch_of([(self.telemetry.service, own_edition), *found])
        if mismatch and mismatch != self.mismatch:
            self.telemetry.log.warning("mismatch", problem=mismatch)
        elif self.mismatch and not mismatch:
            self.telemetry.log.info("the services match again")
        self.mismatch = mismatch
        self.telemetry.metrics.mismatch().set(bool(mismatch))
        return all(are_there)

    def close(self) -> None:
        """Close the connections."""
        self._checkers.shutdown()
        for each in self._all:
            each.close()


class Stages:
    """The back ends as one incoming call uses them: under its deadline, and no longer than it."""

    def __init__(self, backends: Backends, call: Call, own_edition: str) -> None:
        self._editions = {(backends.telemetry.service, own_edition)}
        caller = partial(_OnBehalf, call, backends.telemetry, self._editions)
        self.grammars = {
            language: RemoteGrammar(backend, partial(caller, backend.service), language)
            for language, backend in backends.grammars.items()
        }
        self.transfer = RemoteTransfer(backends.transfer, partial(caller, "transfer"))

    def versions(self, domain: str) -> dict[str, str]:
        """Give the version of each back end that has answered."""
        versions = {language: each.version(domain) for language, each in self.grammars.items()}
        versions["transfer"] = self.transfer.version(domain)
        return {name: version for name, version in versions.items() if version}

    def mismatch(self) -> str:
        """Say how the services that have answered differ, or nothing if they agree."""
        return editions.mismatch_of(self._editions)


class _OnBehalf:
    """Implements `Caller`. gRPC passes on neither a deadline nor a cancellation by itself."""

    def __init__(
        self, call: Call, telemetry: Telemetry, seen: set[tuple[str, str]], service: str
    ) -> None:
        self._call, self._telemetry, self._seen, self._service = call, telemetry, seen, service
        self._started = time.perf_counter()

    def time_left(self) -> float:
        return self._call.time_left()

    def pause(self, seconds: float) -> None:
        self._call.pause(seconds)

    def attempt(
        self,
        send: "grpc.UnaryUnaryMultiCallable[Request, Response]",
        request: Request,
        metadata: Metadata,
    ) -> Response:
        metadata += ((REQUEST_ID, self._call.request_id), *self._telemetry.tracing.headers())
        future = send.future(request, timeout=self.time_left(), metadata=metadata)
        response = self._call.wait_for(future)
        self._seen.add((self._service, trailers_of(future).get(editions.TRAILER, "")))
        stage = type(request).__name__.removesuffix("Request").lower()
        self._telemetry.metrics.stage_seconds(stage).observe(time.perf_counter() - self._started)
        return response
