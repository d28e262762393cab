"""One gRPC server, with the standard health and reflection services beside its own."""

import os
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Protocol

import grpc
from grpc_reflection.v1alpha import reflection

from rectoverso.client.calls import Metadata
from rectoverso.client.channels import PING_SECONDS
from rectoverso_services import editions, health, ports
from rectoverso_services.guard import Guard
from rectoverso_services.security import Tokens, identity_of
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry

_HEALTH_THREADS = 2
_LAST_WRITES = 1.0
"""The seconds for answers that are already made to leave a server that is stopping."""
_POLL = 0.02


class Service(Protocol):
    """What one server process does."""

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server, and give the full names of their gRPC services."""

    def load(self) -> Callable[[], None]:
        """Read the files afresh, changing nothing. Give what switches the service to them."""

    def edition(self) -> str:
        """Name the files in use, or nothing before the first switch."""

    def is_able(self) -> bool:
        """Say whether all that the service depends on is there."""


class Server:
    """Listens from the moment it is made. It serves, and is healthy, only once it is told to."""

    def __init__(
        self, service: Service, settings: Settings, telemetry: Telemetry, shares_port: bool = False
    ) -> None:
        self._service, self._settings, self._name = service, settings, telemetry.service
        self._instance = os.urandom(6).hex()
        tokens = Tokens(settings.tokens())
        self._guard = Guard(settings, telemetry, tokens)
        options = (
            # Up to twice the limit the guard refuses a message, in words that name the setting.
            ("grpc.max_receive_message_length", 2 * settings.max_message_bytes),
            # By default a second server shares a taken port in silence.
            ("grpc.so_reuseport", int(shares_port)),
            ("grpc.http2.min_ping_interval_without_data_ms", PING_SECONDS * 1000 // 2),
            ("grpc.keepalive_permit_without_calls", 1),
        )
        threads = ThreadPoolExecutor(_HEALTH_THREADS, "health")
        self._server = grpc.server(threads, interceptors=[self._guard], options=options)
        names = service.register(self._server)
        self.health = health.Health(names, tokens, self._describe)
        self.health.register(self._server)
        standard_names = [health.NAME, reflection.SERVICE_NAME]
        reflection.enable_server_reflection([*names, *standard_names], self._server)
        self.address = ports.shown(settings.host, self._bind(shares_port))
        self._guard.is_loaded = bool(service.edition())
        self._server.start()

    def open(self) -> None:
        """Begin to take calls."""
        self._guard.is_loaded = True

    def stop(self, drain: float = 0, grace: float = 0) -> None:
        """Report not serving, take calls for `drain` seconds more, then give them `grace`."""
        self.health.drain()
        time.sleep(drain)
        self.health.close()
        stopped = self._server.stop(grace)
        # gRPC would also wait for every idle connection to answer its farewell.
        while not stopped.wait(_POLL):
            if self._guard.is_idle():
                self._server.stop(_LAST_WRITES).wait()
        self._guard.close()

    def _describe(self) -> Metadata:
        return (
            (health.SERVICE, self._name),
            (health.PROCESS, self._instance),
            (health.PROCESSES, str(self._settings.processes)),
            (editions.TRAILER, self._service.edition()),
        )

    def _bind(self, shares_port: bool) -> int:
        host, port = self._settings.host, self._settings.port
        identity = identity_of(self._settings)
        if not shares_port:  # gRPC gives no reason, and is content with one address of several.
            ports.Reservation(host, port).release()
        try:
            if identity is None:
                return self._server.add_insecure_port(ports.shown(host, port))
            authorities = identity.client_authorities
            credentials = grpc.ssl_server_credentials(
                [(identity.key, identity.chain)], authorities, authorities is not None
            )
            return self._server.add_secure_port(ports.shown(host, port), credentials)
        except RuntimeError as error:
            raise ports.cannot_listen(host, port, error) from None
