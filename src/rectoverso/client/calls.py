"""The parts of one gRPC call: its method, who waits for it, and how it can fail."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

import grpc
from google.protobuf.message import Message

from rectoverso.errors import ServiceError

Request = TypeVar("Request", bound=Message)
Response = TypeVar("Response", bound=Message)
Metadata = tuple[tuple[str, str], ...]

REQUEST_ID = "x-request-id"
REFUSAL = "rectoverso-refusal"
"""The trailer that says why a service refused a call: a limit's name, or one of these."""
OVERLOAD, BACK_END, STARTING, TOKEN = "overload", "back-end", "starting", "token"


@dataclass(frozen=True)
class Method(Generic[Response]):
    """A unary method, apart from any channel."""

    path: str
    decode: Callable[[bytes], Response]


class CallError(ServiceError):
    """A call that failed, with its gRPC status and any `REFUSAL` trailer."""

    def __init__(self, message: str, code: grpc.StatusCode, refusal: str = "") -> None:
        super().__init__(message, code, refusal)
        self.code = code
        self.refusal = refusal

    def __str__(self) -> str:
        return str(self.args[0])


class Caller(Protocol):
    """Decides how long one call may take, with all its attempts, and what ends it early."""

    def time_left(self) -> float | None:
        """Give the seconds until the deadline, if there is one."""

    def attempt(
        self,
        send: "grpc.UnaryUnaryMultiCallable[Request, Response]",
        request: Request,
        metadata: Metadata,
    ) -> Response:
        """Send the request once."""

    def pause(self, seconds: float) -> None:
        """Wait before another attempt."""


class Waiting:
    """Implements `Caller` by blocking, for at most `timeout` seconds from now."""

    def __init__(self, timeout: float | None = None, metadata: Metadata = ()) -> None:
        self._deadline = None if timeout is None else time.monotonic() + timeout
        self._metadata = metadata

    def time_left(self) -> float | None:
        """Give the seconds until the deadline, if there is one."""
        return None if self._deadline is None else max(self._deadline - time.monotonic(), 0)

    def attempt(
        self,
        send: "grpc.UnaryUnaryMultiCallable[Request, Response]",
        request: Request,
        metadata: Metadata,
    ) -> Response:
        """Send the request once."""
        return send(request, timeout=self.time_left(), metadata=metadata + self._metadata)

    def pause(self, seconds: float) -> None:
        """Wait before another attempt."""
        time.sleep(seconds)


def trailers_of(call: "grpc.Call | grpc.RpcError") -> dict[str, str]:
    """Give the metadata that came with a call's status."""
    pairs: Any = call.trailing_metadata() or ()
    return {key: value for key, value in pairs if isinstance(value, str)}
