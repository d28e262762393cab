"""The standard health service.

grpcio's own writes to its watchers under a lock that the server's one thread also takes, so a
watcher that leaves at the wrong moment can stop the whole server.
"""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from threading import Condition, Event

import grpc
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse

from rectoverso.client.calls import Metadata
from rectoverso_services.guard import headers_of, run_on
from rectoverso_services.security import Tokens

NAME = "grpc.health.v1.Health"
SERVICE, PROCESS, PROCESSES = "rectoverso-service", "rectoverso-process", "rectoverso-processes"
"""Trailers of a check: what answered, and how many processes share its port."""

_WATCHERS = 256


class Health:
    """Answers anyone. A caller who would be served is also told who answered."""

    def __init__(
        self, services: Sequence[str], tokens: Tokens, describe: Callable[[], Metadata]
    ) -> None:
        self.is_serving = False
        self._services = {"", *services}
        self._tokens, self._describe = tokens, describe
        self._is_draining = self._is_closed = False
        self._changed = Condition()
        self._watchers = ThreadPoolExecutor(_WATCHERS, "watchers")

    def register(self, server: grpc.Server) -> None:
        """Add the handlers to a server."""
        codecs = HealthCheckRequest.FromString, HealthCheckResponse.SerializeToString
        watch = run_on(self._watchers, self._watch)
        handlers = {
            "Check": grpc.unary_unary_rpc_method_handler(self._check, *codecs),
            "Watch": grpc.unary_stream_rpc_method_handler(watch, *codecs),
        }
        server.add_generic_rpc_handlers([grpc.method_handlers_generic_handler(NAME, handlers)])

    def set(self, is_serving: bool) -> None:
        """Change the answer, unless the server is stopping."""
        with self._changed:
            self.is_serving = is_serving and not self._is_draining
            self._changed.notify_all()

    def drain(self) -> None:
        """Answer NOT_SERVING from now on."""
        self._is_draining = True
        self.set(False)

    def close(self) -> None:
        """End the watches, for which a stopping server would otherwise wait."""
        self._is_closed = True
        self.drain()

    def _check(
        self, request: HealthCheckRequest, context: grpc.ServicerContext
    ) -> HealthCheckResponse:
        if request.service not in self._services:
            context.abort(grpc.StatusCode.NOT_FOUND, "unknown service")
        headers = headers_of(context.invocation_metadata())
        if self._tokens.accepts_header(headers.get("authorization")):
            context.set_trailing_metadata(self._describe())
        return self._answer(request.service)

    def _watch(
        self, request: HealthCheckRequest, context: grpc.ServicerContext
    ) -> Iterator[HealthCheckResponse]:
        has_left = Event()

        def leave() -> None:
            with self._changed:
                has_left.set()
                self._changed.notify_all()

        def has_news() -> bool:
            return has_left.is_set() or self._is_closed or self._answer(request.service) != sent

        if not context.add_callback(leave):
            return
        sent = None
        while True:
            with self._changed:
                self._changed.wait_for(has_news)
                answer = self._answer(request.service)
            if has_left.is_set() or answer == sent:
                return
            yield (sent := answer)

    def _answer(self, service: str) -> HealthCheckResponse:
        answers = HealthCheckResponse
        if service not in self._services:
            return answers(status=answers.SERVICE_UNKNOWN)
        return answers(status=answers.SERVING if self.is_serving else answers.NOT_SERVING)
