"""What surrounds every call: its threads, its cancellation, its status and its log line."""

import time
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

import grpc
from structlog.typing import FilteringBoundLogger

from rectoverso.cancellation import Cancellation, Cancelled
from rectoverso.client.connection import CallError
from rectoverso.client.wire.options import Unimplemented
from rectoverso.errors import InputError

# A status travels in a header, which a client refuses past 8 KiB; one character may take 12 bytes.
_LONGEST_DETAILS = 500
_REFLECTION_THREADS = 4


class Guard(grpc.ServerInterceptor):
    """Keeps work and reflection off the server's own threads, which are left to health checks."""

    def __init__(self, workers: int, log: FilteringBoundLogger) -> None:
        self._workers = ThreadPoolExecutor(workers, "work")
        self._reflectors = ThreadPoolExecutor(_REFLECTION_THREADS, "reflection")
        self._log = log

    def intercept_service(
        self,
        continuation: "Callable[[grpc.HandlerCallDetails], grpc.RpcMethodHandler[Any, Any] | None]",
        handler_call_details: grpc.HandlerCallDetails,
    ) -> "grpc.RpcMethodHandler[Any, Any] | None":
        """Give the handler of a call."""
        handler, method = continuation(handler_call_details), handler_call_details.method
        if handler is None:
            return None
        codecs = handler.request_deserializer, handler.response_serializer
        if handler.unary_unary and method.startswith("/rectoverso."):
            guarded = partial(self._answer, method, handler.unary_unary)
            return grpc.unary_unary_rpc_method_handler(_on(self._workers, guarded), *codecs)
        if handler.stream_stream and method.startswith("/grpc.reflection."):
            reflect = _on(self._reflectors, handler.stream_stream)
            return grpc.stream_stream_rpc_method_handler(reflect, *codecs)
        return handler

    def _answer(
        self,
        method: str,
        behaviour: Callable[[Any, grpc.ServicerContext], object],
        request: object,
        context: grpc.ServicerContext,
    ) -> object:
        started, code = time.perf_counter(), grpc.StatusCode.OK
        # gRPC lets a handler run on after its deadline, or after its caller has gone.
        cancellation = Cancellation()
        if not context.add_callback(cancellation.cancel):
            cancellation.cancel()
        try:
            with cancellation.scope():
                cancellation.check()
                return behaviour(request, context)
        except Exception as error:
            code, details = self._status_of(error, method)
            context.abort(code, details[:_LONGEST_DETAILS])
        finally:
            milliseconds = round((time.perf_counter() - started) * 1000, 1)
            self._log.debug("call", method=method, code=code.name, milliseconds=milliseconds)

    def _status_of(self, error: Exception, method: str) -> tuple[grpc.StatusCode, str]:
        if isinstance(error, InputError):
            return grpc.StatusCode.INVALID_ARGUMENT, str(error)
        if isinstance(error, Unimplemented):
            return grpc.StatusCode.UNIMPLEMENTED, str(error)
        if isinstance(error, Cancelled):
            return grpc.StatusCode.CANCELLED, str(error)
        if isinstance(error, CallError):
            self._log.warning("back end failed", method=method, problem=str(error))
            return error.code, str(error)
        # An exception's own message may quote the user's text, so only its type and place are kept.
        stack = "".join(traceback.format_tb(error.__traceback__))
        self._log.error("internal error", method=method, error=type(error).__name__, stack=stack)
        return grpc.StatusCode.INTERNAL, "internal error; see the service's log"


def _on(threads: ThreadPoolExecutor, behaviour: Callable[..., Any]) -> Callable[..., Any]:
    """Mark a behaviour with the pool that gRPC is to run it on."""
    marked = partial(behaviour)
    marked.experimental_thread_pool = threads  # type: ignore[attr-defined]
    return marked
