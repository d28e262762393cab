"""How a failure reaches an HTTP client. Only what we raise on purpose is quoted."""

import re
from collections.abc import Mapping
from http import HTTPStatus

import grpc

from rectoverso.client.calls import OVERLOAD, CallError
from rectoverso.errors import InputError, RectoversoError
from rectoverso_services.limits import Refusal

_LONGEST_MESSAGE = 500
_RETRY = {"Retry-After": "1"}
_WORTH_RETRYING = (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)
_MISSING = re.compile(r"the ([a-z ]+) service at \S+ is unavailable")
_STATUSES = {
    grpc.StatusCode.INVALID_ARGUMENT: HTTPStatus.BAD_REQUEST,
    grpc.StatusCode.RESOURCE_EXHAUSTED: HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    grpc.StatusCode.UNAVAILABLE: HTTPStatus.SERVICE_UNAVAILABLE,
    grpc.StatusCode.DEADLINE_EXCEEDED: HTTPStatus.GATEWAY_TIMEOUT,
}


class Failure(RectoversoError):
    """An answer other than a success. `refusal` labels a metric."""

    def __init__(
        self,
        status: HTTPStatus,
        message: str,
        refusal: str = "",
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(message[:_LONGEST_MESSAGE])
        self.status, self.refusal = status, refusal
        self.headers = {**(_RETRY if status in _WORTH_RETRYING else {}), **(headers or {})}


def failure_of(error: Exception) -> Failure | None:
    """Give the answer to an error, or None if it is a fault that nothing should have raised."""
    if isinstance(error, Failure):
        return error
    if isinstance(error, InputError):
        return Failure(HTTPStatus.BAD_REQUEST, str(error))
    if isinstance(error, Refusal):
        return Failure(_status_of(error.code, error.reason), str(error), error.reason)
    if isinstance(error, CallError):
        status = _status_of(error.code, error.refusal)
        return Failure(status, _public_message(error, status), error.refusal)
    return None


def _status_of(code: grpc.StatusCode, refusal: str) -> HTTPStatus:
    if refusal == OVERLOAD:
        return HTTPStatus.TOO_MANY_REQUESTS
    return _STATUSES.get(code, HTTPStatus.BAD_GATEWAY)


def _public_message(error: CallError, status: HTTPStatus) -> str:
    """Leave out the addresses and gRPC's own words, which are the operator's business."""
    if status is HTTPStatus.SERVICE_UNAVAILABLE:
        *_, innermost = "translator", *_MISSING.findall(str(error))
        return f"the {innermost} service is unavailable"
    if status is HTTPStatus.GATEWAY_TIMEOUT:
        return "time ran out before the translator answered: send less text at once"
    if status is HTTPStatus.TOO_MANY_REQUESTS:
        return "the translator is overloaded: try again shortly"
    if status is HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
        return f"the request passes the translator's --{error.refusal or 'max-message-bytes'}"
    return "the translator failed; its log has this request's id"
