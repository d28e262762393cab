"""Keeping track of the replicas of one back end: which there are, and which are fit to call."""

import socket
import time
from collections.abc import Callable, Sequence
from typing import Any

import grpc
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse

from rectoverso.client import calls
from rectoverso.client.calls import Caller, CallError, Method, trailers_of
from rectoverso.client.channels import Address, Replica
from rectoverso.client.connection import Connection
from rectoverso.errors import RectoversoError
from rectoverso_services import editions, health
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry

_CHECK = Method(f"/{health.NAME}/Check", HealthCheckResponse.FromString)
_CHECK_SECONDS = 5.0
_RESOLVE_SECONDS = 5.0
_QUIET_SECONDS = 15.0
"""How long after our own start a replica may take to appear without being reported."""
_MOST_PROCESSES = 256
_OUR_OWN_FAULTS = (grpc.StatusCode.UNAUTHENTICATED, grpc.StatusCode.UNIMPLEMENTED)
"""What a back end answers when we are wrongly set up. Our caller could do nothing about it."""


def resolve(address: Address) -> list[Address]:
    """Give every address that a name stands for."""
    places = socket.getaddrinfo(address.host, address.port, type=socket.SOCK_STREAM)
    return list(dict.fromkeys(Address(str(place[4][0]), address.port) for place in places))


class Backend(Connection):
    """A connection that follows DNS and health checks, each time that `check` is called.

    gRPC would resolve a name again only when a connection broke, and so miss a new replica.
    """

    def __init__(
        self,
        service: str,
        addresses: str,
        settings: Settings,
        telemetry: Telemetry,
        resolver: Callable[[Address], list[Address]] = resolve,
    ) -> None:
        self.service = service
        self.editions: set[str] = set()
        """Those of the healthy replicas."""
        self._telemetry, self._resolver = telemetry, resolver
        self._places: dict[Address, list[Address]] = {}
        self._problems: dict[Address, str] = {}
        self._retired: list[Replica] = []
        self._resolve_at = 0.0
        self._quiet_until = time.monotonic() + _QUIET_SECONDS
        self._missing_since: float | None = None
        super().__init__(service, addresses, settings.credentials(), settings.retry_seconds)

    def check(self) -> bool:
        """Bring the replicas up to date, and say whether any is healthy. One thread calls this."""
        for idle in [each for each in self._retired if not each.calls]:
            self._retired.remove(idle)
            idle.channel.close()
        if time.monotonic() >= self._resolve_at:
            self._resolve()
        asked = {each: self._ask(each) for each in self.replicas}
        answers = {each: self._read(each, future) for each, future in asked.items()}
        self._keep([each for place in self._hosts() for each in self._spread(place, answers)])
        fit = [trailers for trailers in answers.values() if trailers]
        self.editions = {trailers.get(editions.TRAILER, "") for trailers in fit}
        processes = {trailers.get(health.PROCESS) for trailers in fit}
        self._telemetry.metrics.replicas(self.service).set(len(processes))
        self._missing_since = None if fit else self._missing_since or time.monotonic()
        if not fit:  # A name may soon stand for a replica's successor.
            self._resolve_at = min(self._resolve_at, time.monotonic() + 1)
        return bool(fit)

    def close(self) -> None:
        """Close the channels."""
        for replica in (*self.replicas, *self._retired):
            replica.channel.close()

    def _first_replicas(self) -> Sequence[Replica]:
        self.replicas = []
        self._resolve()
        return self.replicas

    def _resolve(self) -> None:
        self._resolve_at = time.monotonic() + _RESOLVE_SECONDS
        for address in self._addresses:
            try:
                self._places[address] = self._resolver(address)
            except (OSError, UnicodeError):  # The places that were last known stay.
                if address not in self._places:
                    self._report(address, "its name cannot be resolved")
        hosts, known = self._hosts(), {each.address for each in self.replicas}
        kept = [each for each in self.replicas if each.address in hosts]
        self._keep(kept + [self._open(place) for place in hosts if place not in known])
        self._problems = {
            a: p for a, p in self._problems.items() if a in (*hosts, *self._addresses)
        }

    def _hosts(self) -> dict[Address, str]:
        return {place: named.host for named, places in self._places.items() for place in places}

    def _open(self, place: Address) -> Replica:
        replica = Replica(place, self._dialler.open(place, self._hosts()[place]))
        replica.is_healthy = False
        return replica

    def _keep(self, replicas: list[Replica]) -> None:
        self._retired += [each for each in self.replicas if each not in replicas]
        self.replicas = replicas

    def _spread(self, place: Address, answers: dict[Replica, dict[str, str]]) -> list[Replica]:
        """Seek one connection to each process on a port, which shares out connections alone."""
        here = {each: trailers for each, trailers in answers.items() if each.address == place}
        by_process = {t.get(health.PROCESS): each for each, t in reversed(here.items()) if t}
        if not by_process:
            return list(here)[:1]
        counts = (trailers.get(health.PROCESSES, "") for trailers in here.values())
        wanted = min(max((int(n) for n in counts if n.isdecimal()), default=1), _MOST_PROCESSES)
        kept = [each for each in here if each in by_process.values()]
        return kept + [self._open(place) for _ in range(wanted - len(kept))]

    def _ask(self, replica: Replica) -> Any:
        return replica.sender(_CHECK).future(
            HealthCheckRequest(), timeout=_CHECK_SECONDS, metadata=self._dialler.metadata
        )

    def _read(self, replica: Replica, future: Any) -> dict[str, str]:
        """Give the trailers of a replica that is fit to call, or else none."""
        trailers = trailers_of(future)
        if future.code() is not grpc.StatusCode.OK:
            problem = future.details() or future.code().name
        elif health.SERVICE not in trailers:
            problem = "it does not accept our token"
        elif trailers[health.SERVICE] != self.service:
            problem = f"it is the {trailers[health.SERVICE]} service"
        else:
            problem = "" if future.result().status == HealthCheckResponse.SERVING else "not serving"
        may_be_starting = future.code() is not grpc.StatusCode.OK or problem == "not serving"
        self._report(replica.address, problem, may_be_starting)
        replica.is_healthy = not problem
        return {} if problem else trailers

    def _report(self, address: Address, problem: str, may_be_starting: bool = True) -> None:
        before = self._problems.get(address)
        if before is None and problem and may_be_starting and time.monotonic() < self._quiet_until:
            return
        self._problems[address] = problem
        facts = {"backend": self.service, "address": str(address)}
        if problem and not before:
            self._telemetry.log.warning("replica down", problem=problem, **facts)
        elif before and not problem:
            self._telemetry.log.info("replica up", **facts)

    def _patience(self, caller: Caller) -> float:
        """Once an outage has outlasted the time for retries, callers are not kept waiting."""
        since = self._missing_since
        outage = time.monotonic() - since if since else 0
        return min(super()._patience(caller), self._retry_seconds - outage)

    def _note_failure(self, replica: Replica, failure: CallError) -> None:
        self._telemetry.metrics.retries(self.service).inc()
        if failure.refusal != calls.OVERLOAD:
            replica.is_healthy = False

    def _error_of(self, error: grpc.RpcError) -> RectoversoError:
        if error.code() in _OUR_OWN_FAULTS:
            message = f"{self.name} is unavailable: it answered {error.code().name}"
            return CallError(message, grpc.StatusCode.UNAVAILABLE)
        return super()._error_of(error)
