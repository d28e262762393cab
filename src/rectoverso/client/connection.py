"""Calling one service through any of its replicas, and how its failures reach the caller.

Every method is free of side effects, so a call may always be sent again. gRPC's own retries are
not used: they cannot span several addresses, nor end early enough to say what was missing.
"""

import time
from collections.abc import Sequence
from itertools import count

import grpc
from google.protobuf.message import Message

from rectoverso.client import calls
from rectoverso.client.calls import Caller, CallError, Method, Response, trailers_of
from rectoverso.client.channels import Dialler, Replica, addresses_of
from rectoverso.client.credentials import Credentials
from rectoverso.errors import InputError, RectoversoError

USUAL_RETRY_SECONDS = 2.0

_FIRST_PAUSE = 0.025
_LONGEST_PAUSE = 0.4
# A server that is stopping cancels the calls that it has not begun, or cannot finish.
_LOST = (grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.CANCELLED)
_NOT_WORTH_WAITING = (calls.OVERLOAD, calls.BACK_END)
"""Another replica may do better, but a caller who insisted would only add to the trouble."""


class Connection:
    """The replicas of one service, taken in turn. Threads may share it."""

    def __init__(
        self,
        service: str,
        addresses: str,
        credentials: Credentials | None = None,
        retry_seconds: float = USUAL_RETRY_SECONDS,
    ) -> None:
        self.name = f"the {service} service at {addresses}"
        self._addresses = addresses_of(addresses)
        self._dialler = Dialler(credentials or Credentials())
        self._retry_seconds = retry_seconds
        self._turns = count()
        self.replicas: Sequence[Replica] = self._first_replicas()

    def call(self, caller: Caller, method: Method[Response], request: Message) -> Response:
        """Make a call, trying each replica and then trying again. Errors are the library's own."""
        tried: list[Replica] = []
        failure = CallError(f"{self.name} has no address", grpc.StatusCode.UNAVAILABLE)
        give_up_at, pause = None, _FIRST_PAUSE
        while True:
            while replica := self._next_replica(tried):
                tried.append(replica)
                replica.calls.append(None)
                try:
                    return caller.attempt(replica.sender(method), request, self._dialler.metadata)
                except grpc.RpcError as error:
                    latest = self._error_of(error)
                finally:
                    replica.calls.pop()
                if not isinstance(latest, CallError) or not _may_be_tried_again(latest):
                    raise latest
                if latest.refusal or failure.refusal not in _NOT_WORTH_WAITING:
                    failure = latest  # An answer says more than a refused connection does.
                self._note_failure(replica, latest)
            give_up_at = give_up_at or time.monotonic() + self._patience(caller)
            if failure.refusal in _NOT_WORTH_WAITING or time.monotonic() + pause > give_up_at:
                raise failure
            caller.pause(pause)
            tried, pause = [], min(2 * pause, _LONGEST_PAUSE)

    def close(self) -> None:
        """Close the channels."""
        for replica in self.replicas:
            replica.channel.close()

    def _first_replicas(self) -> Sequence[Replica]:
        return [Replica(address, self._dialler.open(address)) for address in self._addresses]

    def _next_replica(self, tried: Sequence[Replica]) -> Replica | None:
        untried = [each for each in self.replicas if each not in tried]
        choice = [each for each in untried if each.is_healthy] or untried
        return choice[next(self._turns) % len(choice)] if choice else None

    def _patience(self, caller: Caller) -> float:
        """Give how long to go on trying. Time is kept to tell the caller what was missing."""
        left = caller.time_left()
        return self._retry_seconds if left is None else min(self._retry_seconds, left / 2)

    def _note_failure(self, replica: Replica, failure: CallError) -> None:
        """Do nothing: without health checks, a replica that was put last would stay there."""

    def _error_of(self, error: grpc.RpcError) -> RectoversoError:
        code, details = error.code(), error.details() or ""
        refusal = trailers_of(error).get(calls.REFUSAL, "")
        if code is grpc.StatusCode.INVALID_ARGUMENT:
            return InputError(details)
        if code in _LOST:
            message = f"{self.name} is unavailable: {details}"
            return CallError(message, grpc.StatusCode.UNAVAILABLE, refusal)
        if code is grpc.StatusCode.DEADLINE_EXCEEDED:
            cause = f": {details}" if refusal else ""
            return CallError(f"{self.name} did not answer in time{cause}", code, refusal)
        return CallError(f"{self.name} answered {code.name}: {details}", code, refusal)


def _may_be_tried_again(failure: CallError) -> bool:
    return failure.code is grpc.StatusCode.UNAVAILABLE or failure.refusal == calls.OVERLOAD
