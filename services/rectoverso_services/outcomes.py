"""How a call ended: its status for the caller, and its record for the operator."""

from typing import NamedTuple

import grpc
from google.protobuf.message import Message

from rectoverso.cancellation import Cancelled
from rectoverso.client.calls import BACK_END, CallError
from rectoverso.client.wire.options import Unimplemented
from rectoverso.errors import InputError
from rectoverso_services.call import Call
from rectoverso_services.limits import Refusal, over_limit

# A status travels in a header, which a client refuses past 8 KiB; one character may take 12 bytes.
_LONGEST_DETAILS = 500
_TEXT_FIELDS = ("texts", "sentences", "text")


class Outcome(NamedTuple):
    """A status, and the reason if it is a refusal."""

    code: grpc.StatusCode = grpc.StatusCode.OK
    details: str = ""
    refusal: str = ""
    is_fault: bool = False
    """Whether the cause is an exception that nothing should have raised."""


def outcome_of(error: Exception, call: Call, max_seconds: float) -> Outcome:
    """Give the status of a failure. Only the errors that we raise on purpose are quoted."""
    codes = grpc.StatusCode
    # gRPC raises its own error in a handler that reads from a call which has been cancelled.
    was_stopped = isinstance(error, Cancelled | grpc.RpcError)
    timed_out = isinstance(error, CallError) and error.code is codes.DEADLINE_EXCEEDED
    if (was_stopped or timed_out) and call.is_overdue():
        error = over_limit("time ran out", "max_seconds", max_seconds, codes.DEADLINE_EXCEEDED)
    elif was_stopped:
        return Outcome(codes.DEADLINE_EXCEEDED if call.is_late() else codes.CANCELLED, "stopped")
    details = str(error)[:_LONGEST_DETAILS]
    if isinstance(error, Refusal):
        return Outcome(error.code, details, error.reason)
    if isinstance(error, CallError):
        is_missing = error.code is codes.UNAVAILABLE
        return Outcome(error.code, details, BACK_END if is_missing else error.refusal)
    if isinstance(error, InputError):
        return Outcome(codes.INVALID_ARGUMENT, details)
    if isinstance(error, Unimplemented):
        return Outcome(codes.UNIMPLEMENTED, details)
    details = f"internal error; see request {call.request_id} in the service's log"
    return Outcome(codes.INTERNAL, details, is_fault=True)


def texts_of(request: Message) -> list[str]:
    """Give the user's text in a request, for a log that is asked to hold it."""
    values = [value for field, value in request.ListFields() if field.name in _TEXT_FIELDS]
    return [text for value in values for text in ([value] if isinstance(value, str) else value)]
