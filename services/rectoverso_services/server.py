"""One gRPC server, with the standard health and reflection services beside its own."""

import errno
import os
import socket
from concurrent.futures import ThreadPoolExecutor
from typing import Protocol

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection
from structlog.typing import FilteringBoundLogger

from rectoverso.client.connection import MESSAGE_LIMIT
from rectoverso.errors import ServiceError
from rectoverso_services.guard import Guard

_HEALTH_THREADS = 2
# More than the cores, so that a short call need not wait behind long ones.
_WORKERS = min(64, 8 * (os.cpu_count() or 1))
_SERVER_OPTIONS = (
    MESSAGE_LIMIT,
    ("grpc.so_reuseport", 0),  # Otherwise a second server shares a taken port in silence.
)


class Service(Protocol):
    """What one server process does."""

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server, and give the full names of their gRPC services."""

    def prepare(self) -> None:
        """Load what the first call would otherwise wait for."""

    def is_able(self) -> bool:
        """Say whether all that the service depends on is there."""


class Server:
    """Listens from the moment it is made, and is not healthy until it is told so."""

    def __init__(
        self,
        service: Service,
        host: str,
        port: int,
        log: FilteringBoundLogger,
        workers: int = _WORKERS,
    ) -> None:
        self._server = grpc.server(
            ThreadPoolExecutor(_HEALTH_THREADS, "health"),
            interceptors=[Guard(workers, log)],
            options=_SERVER_OPTIONS,
        )
        self._names = service.register(self._server)
        self._health = health.HealthServicer()
        self.set_healthy(False)
        health_pb2_grpc.add_HealthServicer_to_server(self._health, self._server)
        standard_names = [health.SERVICE_NAME, reflection.SERVICE_NAME]
        reflection.enable_server_reflection([*self._names, *standard_names], self._server)
        self.address = _address(host, self._bind(host.strip("[]"), port))
        self._server.start()

    def set_healthy(self, healthy: bool) -> None:
        """Set the answer to health checks, for the server and for each of its services."""
        answers = health_pb2.HealthCheckResponse
        for name in (health.OVERALL_HEALTH, *self._names):
            self._health.set(name, answers.SERVING if healthy else answers.NOT_SERVING)

    def stop(self, grace: float) -> None:
        """Refuse new calls, and give those under way `grace` seconds before cancelling them."""
        self._health.enter_graceful_shutdown()
        self._server.stop(grace).wait()

    def _bind(self, host: str, port: int) -> int:
        try:
            # gRPC gives no reason for a failure, and is content with one address of several.
            for family, _, _, _, place in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM):
                _try_binding(family, place)
            return self._server.add_insecure_port(_address(host, port))
        except (OSError, RuntimeError, UnicodeError) as error:
            reason = getattr(error, "strerror", None) or "the address cannot be used"
            raise ServiceError(f"cannot listen on {_address(host, port)}: {reason}") from None


def _try_binding(family: socket.AddressFamily, place: tuple[object, ...]) -> None:
    """Raise if the place is taken. Other failures are left for gRPC, which may do without it."""
    try:
        with socket.socket(family) as probe:
            if os.name == "posix":  # As gRPC does, so that a restart need not wait.
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind(place)
    except OSError as error:
        if error.errno in (errno.EADDRINUSE, errno.EACCES):
            raise


def _address(host: str, port: int) -> str:
    return f"[{host.strip('[]')}]:{port}" if ":" in host else f"{host}:{port}"
