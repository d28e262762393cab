"""What surrounds every call: its token, its place, its cancellation, its status and its record."""

import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

import grpc
from google.protobuf.message import DecodeError

from rectoverso.client import calls
from rectoverso.client.calls import CallError
from rectoverso.errors import InputError
from rectoverso_services.admission import Lane, Watchdog
from rectoverso_services.call import Call
from rectoverso_services.limits import Limits, Refusal
from rectoverso_services.logs import log_fault, request_id_of
from rectoverso_services.outcomes import Outcome, outcome_of, texts_of
from rectoverso_services.security import Tokens
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry

_REFUSING_THREADS = 2
_HEALTH = "/grpc.health.v1.Health/"
_OURS = "/rectoverso."


class _Arrival(NamedTuple):
    method: str
    headers: Mapping[str, str]
    time: float


class Guard(grpc.ServerInterceptor):
    """Lets calls in or refuses them at once, and leaves the server's own threads to health checks.

    Every handler is given to gRPC as one that reads a stream of bytes. It then always runs, so it
    always gives its place back, and a message that is late, large or malformed is ours to answer.
    """

    def __init__(self, settings: Settings, telemetry: Telemetry, tokens: Tokens) -> None:
        self.is_loaded = False
        self._settings, self._telemetry, self._tokens = settings, telemetry, tokens
        self._limits = Limits(settings)
        self._calls = Lane("calls", settings.threads, settings.max_calls, "max_calls")
        self._streams = Lane("streams", settings.max_streams, settings.max_streams, "max_streams")
        self._refusers = ThreadPoolExecutor(_REFUSING_THREADS, "refusals")
        self._watchdog = Watchdog(settings.max_seconds)

    def is_idle(self) -> bool:
        """Say whether no call is held."""
        return not (self._calls.held or self._streams.held)

    def close(self) -> None:
        """Let the threads end."""
        self._watchdog.close()
        for threads in (self._calls.threads, self._streams.threads, self._refusers):
            threads.shutdown(wait=False)

    def intercept_service(
        self,
        continuation: "Callable[[grpc.HandlerCallDetails], grpc.RpcMethodHandler[Any, Any] | None]",
        handler_call_details: grpc.HandlerCallDetails,
    ) -> "grpc.RpcMethodHandler[Any, Any] | None":
        """Give the handler of a call. This runs on gRPC's one thread, so it must not wait."""
        handler, path = continuation(handler_call_details), handler_call_details.method
        if handler is None or path.startswith(_HEALTH):
            return handler
        headers = headers_of(handler_call_details.invocation_metadata)
        arrival = _Arrival(path.rpartition("/")[2], headers, time.perf_counter())
        lane = self._streams if handler.response_streaming else self._calls
        if refusal := self._turn_away(path, headers) or lane.enter():
            refuse = partial(self._refuse, arrival, refusal)
            return grpc.stream_unary_rpc_method_handler(run_on(self._refusers, refuse))
        self._telemetry.metrics.held().inc()
        if handler.response_streaming:
            stream = run_on(lane.threads, partial(self._stream, arrival, handler))
            stream.experimental_non_blocking = True  # type: ignore[attr-defined]
            return grpc.stream_stream_rpc_method_handler(stream, None, handler.response_serializer)
        answer = run_on(lane.threads, partial(self._answer, arrival, handler))
        return grpc.stream_unary_rpc_method_handler(answer, None, handler.response_serializer)

    def _turn_away(self, path: str, headers: Mapping[str, str]) -> Refusal | None:
        if not self._tokens.accepts_header(headers.get("authorization")):
            problem = "the token is wrong" if "authorization" in headers else "a token is needed"
            message = f"{problem}: send 'authorization: Bearer TOKEN', or set RECTOVERSO_TOKEN"
            return Refusal(message, grpc.StatusCode.UNAUTHENTICATED, calls.TOKEN)
        if not self.is_loaded and path.startswith(_OURS):
            return Refusal("it is still loading", grpc.StatusCode.UNAVAILABLE, calls.STARTING)
        return None

    def _refuse(
        self, arrival: _Arrival, refusal: Refusal, _: object, context: grpc.ServicerContext
    ) -> None:
        with self._attending(arrival, context, None):
            raise refusal

    def _answer(
        self,
        arrival: _Arrival,
        handler: Any,
        messages: Iterator[bytes],
        context: grpc.ServicerContext,
    ) -> object:
        with self._attending(arrival, context, self._calls) as call:
            request = next(self._requests(call, handler, messages, context), None)
            if request is None:
                raise InputError("the call has no request")
            return handler.unary_unary(request, context)

    def _stream(
        self,
        arrival: _Arrival,
        handler: Any,
        messages: Iterator[bytes],
        context: grpc.ServicerContext,
        send: Callable[[object], None],
    ) -> None:
        with self._attending(arrival, context, self._streams) as call:
            requests = self._requests(call, handler, messages, context)
            for response in handler.stream_stream(requests, context):
                call.renew()
                with call.interrupted_by(context.cancel):  # The caller may never read.
                    send(response)
                call.check()
                call.renew()
        send(None)

    def _requests(
        self, call: Call, handler: Any, messages: Iterator[bytes], context: grpc.ServicerContext
    ) -> Iterator[object]:
        while True:
            with call.interrupted_by(context.cancel):  # The caller may never write.
                message = next(messages, None)
            call.check()
            if message is None:
                return
            call.renew()
            self._limits.check_message(message)
            try:
                request = handler.request_deserializer(message)
            except DecodeError:
                raise InputError("the request is not a message of the method's type") from None
            if self._settings.log_text and (texts := texts_of(request)):
                self._telemetry.log.info("text", request_id=call.request_id, texts=texts)
            yield request

    @contextmanager
    def _attending(
        self, arrival: _Arrival, context: grpc.ServicerContext, lane: Lane | None
    ) -> Iterator[Call]:
        request_id = request_id_of(arrival.headers.get(calls.REQUEST_ID))
        call, outcome = Call(context, request_id, self._settings.max_seconds), Outcome()
        with self._telemetry.tracing.span(arrival.method, arrival.headers, request_id) as finish:
            try:
                with self._watchdog.watching(call), call.scope():
                    yield call
            except Exception as error:
                outcome = outcome_of(error, call, self._settings.max_seconds)
                facts = {"method": arrival.method, "request_id": request_id}
                if outcome.is_fault:
                    log_fault(self._telemetry.log, error, **facts)
                elif isinstance(error, CallError):
                    self._telemetry.log.warning("back end failed", problem=str(error), **facts)
            finally:
                if lane:
                    self._telemetry.metrics.held().dec()
                    lane.leave()
            finish(outcome.code.name, outcome.code is not grpc.StatusCode.OK)
        self._record(arrival, request_id, outcome)
        refusal = {calls.REFUSAL: outcome.refusal} if outcome.refusal else {}
        context.set_trailing_metadata(tuple((call.trailers | refusal).items()))
        if outcome.code is not grpc.StatusCode.OK:
            context.abort(outcome.code, outcome.details)

    def _record(self, arrival: _Arrival, request_id: str, outcome: Outcome) -> None:
        _, log, metrics, _ = self._telemetry
        seconds = time.perf_counter() - arrival.time
        metrics.calls(arrival.method, outcome.code.name).inc()
        if outcome.refusal:
            metrics.refusals(outcome.refusal).inc()
        else:
            metrics.call_seconds(arrival.method).observe(seconds)
        # The details are left out: they may quote the request.
        (log.debug if outcome.code is grpc.StatusCode.OK else log.info)(
            "call",
            method=arrival.method,
            code=outcome.code.name,
            milliseconds=round(seconds * 1000, 1),
            request_id=request_id,
            **({"refusal": outcome.refusal} if outcome.refusal else {}),
        )


def headers_of(metadata: Any) -> dict[str, str]:
    """Give the metadata of a call that is text."""
    return {key: value for key, value in metadata or () if isinstance(value, str)}


def run_on(threads: ThreadPoolExecutor, behaviour: Callable[..., Any]) -> Callable[..., Any]:
    """Mark a behaviour with the pool that gRPC is to run it on."""
    marked = partial(behaviour)
    marked.experimental_thread_pool = threads  # type: ignore[attr-defined]
    return marked
