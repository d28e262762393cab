"""A channel to one service, and how its failures reach the caller."""

import re
from typing import Protocol, TypeVar

import grpc

from rectoverso.errors import InputError, ServiceError

Request = TypeVar("Request")
Response = TypeVar("Response")

MESSAGE_LIMIT = ("grpc.max_receive_message_length", 32 * 2**20)

_CHANNEL_OPTIONS = (
    MESSAGE_LIMIT,
    # Text goes to the address that was named, whatever http_proxy says.
    ("grpc.enable_http_proxy", 0),
    ("grpc.service_config_disable_resolution", 1),
    # The default pause grows to two minutes, long after a service has come back.
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.max_reconnect_backoff_ms", 1000),
)
_ADDRESS = re.compile(r"(?:\[[0-9A-Fa-f:.]+\]|[\w.-]+):([0-9]{1,5})")
_LAST_PORT = 65535


class CallError(ServiceError):
    """A call that failed, with its gRPC status."""

    def __init__(self, message: str, code: grpc.StatusCode) -> None:
        super().__init__(message, code)
        self.code = code

    def __str__(self) -> str:
        return str(self.args[0])


class Caller(Protocol):
    """Decides how long a call may take, and what ends it early."""

    def __call__(
        self, method: "grpc.UnaryUnaryMultiCallable[Request, Response]", request: Request
    ) -> Response:
        """Make the call."""


class Connection:
    """A channel that knows what to call its service. Threads may share it."""

    def __init__(self, service: str, address: str) -> None:
        found = _ADDRESS.fullmatch(address)
        if not found or not 0 < int(found[1]) <= _LAST_PORT:
            raise InputError(f"'{address}' is not an address: write HOST:PORT, as 127.0.0.1:50051")
        self.name = f"the {service} service at {address}"
        # Without a scheme, a host that is named like one ("unix") would be taken for it.
        self.channel = grpc.insecure_channel(f"dns:///{address}", options=_CHANNEL_OPTIONS)

    def call(
        self,
        caller: Caller,
        method: "grpc.UnaryUnaryMultiCallable[Request, Response]",
        request: Request,
    ) -> Response:
        """Make a call, raising the library's own errors."""
        try:
            return caller(method, request)
        except grpc.RpcError as error:
            code, details = error.code(), error.details() or ""
        if code is grpc.StatusCode.INVALID_ARGUMENT:
            raise InputError(details)
        if code is grpc.StatusCode.UNAVAILABLE:
            raise CallError(f"{self.name} is unavailable: {details}", code)
        if code is grpc.StatusCode.DEADLINE_EXCEEDED:
            raise CallError(f"{self.name} did not answer in time", code)
        raise CallError(f"{self.name} answered {code.name}: {details}", code)

    def close(self) -> None:
        """Close the channel."""
        self.channel.close()
