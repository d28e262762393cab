"""The translator's view of the three services behind it."""

from collections.abc import Mapping
from typing import Any

import grpc
from grpc_health.v1 import health_pb2, health_pb2_grpc

from rectoverso.cancellation import Cancelled
from rectoverso.client.connection import Connection, Request, Response
from rectoverso.client.stages import RemoteGrammar, RemoteTransfer

# With no deadline, gRPC reports about 9e18 seconds left, and then refuses that as a timeout.
_NO_DEADLINE = 1e9
_HEALTH_TIMEOUT = 5.0


class Backends:
    """The connections, which every call shares."""

    def __init__(self, grammar_addresses: Mapping[str, str], transfer_address: str) -> None:
        self.grammars = {
            language: Connection(f"{language} grammar", address)
            for language, address in grammar_addresses.items()
        }
        self.transfer = Connection("transfer", transfer_address)

    def are_healthy(self) -> bool:
        """Ask each service whether it is serving."""
        return all(map(_is_healthy, [*self.grammars.values(), self.transfer]))


class Stages:
    """The back ends as one incoming call uses them: under its deadline, and no longer than it."""

    def __init__(self, backends: Backends, context: grpc.ServicerContext) -> None:
        self._context = context
        self._awaited: grpc.Future[Any] | None = None
        context.add_callback(self._abandon)
        self.grammars = {
            language: RemoteGrammar(connection, self._call, language)
            for language, connection in backends.grammars.items()
        }
        self.transfer = RemoteTransfer(backends.transfer, self._call)

    def versions(self, domain: str) -> dict[str, str]:
        """Give the version of each back end that has answered."""
        versions = {language: each.version(domain) for language, each in self.grammars.items()}
        versions["transfer"] = self.transfer.version(domain)
        return {name: version for name, version in versions.items() if version}

    def _call(
        self, method: "grpc.UnaryUnaryMultiCallable[Request, Response]", request: Request
    ) -> Response:
        remaining = self._context.time_remaining()
        future = method.future(request, timeout=remaining if remaining < _NO_DEADLINE else None)
        self._awaited = future
        if not self._context.is_active():  # It ended before there was this call to abandon.
            future.cancel()
        try:
            return future.result()
        except grpc.FutureCancelledError:
            raise Cancelled("the call was cancelled") from None
        finally:
            self._awaited = None

    def _abandon(self) -> None:
        if awaited := self._awaited:
            awaited.cancel()


def _is_healthy(connection: Connection) -> bool:
    stub: Any = health_pb2_grpc.HealthStub(connection.channel)  # Its type stubs omit the methods.
    try:
        answer = stub.Check(health_pb2.HealthCheckRequest(), timeout=_HEALTH_TIMEOUT)
    except grpc.RpcError:
        return False
    return bool(answer.status == health_pb2.HealthCheckResponse.SERVING)
