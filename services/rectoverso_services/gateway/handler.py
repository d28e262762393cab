"""What surrounds every HTTP request: its route, token, size, place, cancellation and record."""

import asyncio
import time
from http import HTTPStatus

import grpc
from aiohttp import HttpVersion11, web
from aiohttp.http import HttpProcessingError

from rectoverso.client import calls
from rectoverso.client.calls import CallError
from rectoverso.client.connection import Connection
from rectoverso_services.admission import Lane
from rectoverso_services.gateway.errand import Errand
from rectoverso_services.gateway.failures import Failure, failure_of
from rectoverso_services.gateway.fields import Body, Fields, any_fields, json_fields
from rectoverso_services.gateway.headers import REQUEST_ID, common_headers, origins_of
from rectoverso_services.gateway.routes import JSON, Operation, Resource, encoded, routes
from rectoverso_services.limits import over_limit
from rectoverso_services.logs import log_fault, request_id_of
from rectoverso_services.security import Tokens
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry

NO_ROUTE = "other"
"""Stands in logs and metrics for a path that is not ours, since its caller chose it."""

_CLIENT_LEFT = 499
_CHALLENGE = {"WWW-Authenticate": "Bearer"}


class Handler:
    """Answers requests on the event loop, and hands all that takes time to worker threads."""

    def __init__(self, translator: Connection, settings: Settings, telemetry: Telemetry) -> None:
        self.is_ready = False
        self.errands: set[Errand] = set()
        self.under_way = 0
        self._translator, self._settings, self._telemetry = translator, settings, telemetry
        tokens = settings.tokens()
        self._tokens = Tokens(tokens)
        self._origins = origins_of(settings.http_origins)
        self._routes = routes(bool(tokens), self._health)
        self._lane = Lane("requests", settings.threads, settings.max_calls, "max_calls")

    async def __call__(self, request: web.BaseRequest) -> web.StreamResponse:
        """Answer a request, whatever goes wrong."""
        path = "/" + request.path.strip("/")
        name = path if path in self._routes else NO_ROUTE
        request_id, started = request_id_of(request.headers.get(REQUEST_ID)), time.perf_counter()
        status, refusal = _CLIENT_LEFT, ""
        with self._telemetry.tracing.span(name, request.headers, request_id) as finish:
            self.under_way += 1
            try:
                try:
                    response = await self._route(request, path, request_id)
                except Exception as error:
                    failure = self._failure_of(error, name, request_id)
                    response, refusal = response_of(failure, request_id), failure.refusal
                status = response.status
            finally:
                self.under_way -= 1
                finish(str(status), status >= HTTPStatus.BAD_REQUEST)
                self.record(name, status, request_id, time.perf_counter() - started, refusal)
        origin = request.headers.get("Origin", "")
        response.headers.update(common_headers(request_id, origin, self._origins))
        return response

    def record(
        self, name: str, status: int, request_id: str, seconds: float = 0, refusal: str = ""
    ) -> None:
        """Count and log a request. Its query and its error are left out: both may hold text."""
        _, log, metrics, _ = self._telemetry
        metrics.calls(name, str(status)).inc()
        if refusal:
            metrics.refusals(refusal).inc()
        else:
            metrics.call_seconds(name).observe(seconds)
        (log.debug if status < HTTPStatus.BAD_REQUEST else log.info)(
            "call",
            method=name,
            code=status,
            milliseconds=round(seconds * 1000, 1),
            request_id=request_id,
            **({"refusal": refusal} if refusal else {}),
        )

    def close(self) -> None:
        """Let the threads end."""
        self._lane.threads.shutdown(wait=False, cancel_futures=True)

    async def _route(self, request: web.BaseRequest, path: str, request_id: str) -> web.Response:
        if (route := self._routes.get(path)) is None:
            raise Failure(HTTPStatus.NOT_FOUND, "there is no such route: /docs lists them")
        methods = ("GET", "HEAD") if isinstance(route, Resource) else ("POST",)
        allow = {"Allow": ", ".join((*methods, "OPTIONS"))}
        if request.method == "OPTIONS":
            return web.Response(status=HTTPStatus.NO_CONTENT, headers=allow)
        # Some of LibreTranslate's clients post everything, to send their key.
        if request.method not in methods and (request.method, path) != ("POST", "/languages"):
            raise Failure(HTTPStatus.METHOD_NOT_ALLOWED, f"{path} takes {methods[0]}", "", allow)
        if isinstance(route, Operation):
            answer = await self._operate(request, route, request_id)
            return web.Response(body=answer, content_type=JSON, charset="utf-8")
        if path == "/docs" and request.path.endswith("/"):  # Its links are relative.
            return web.Response(status=HTTPStatus.FOUND, headers={"Location": "../docs"})
        return web.Response(body=route.content(), content_type=route.media_type, charset="utf-8")

    async def _operate(self, request: web.BaseRequest, route: Operation, request_id: str) -> bytes:
        is_let_in = self._tokens.accepts_header(request.headers.get("Authorization"))
        if not is_let_in and not route.is_libretranslate:
            raise _unauthorised()
        content_type = request.headers.get("Content-Type", "")
        body = Body(content_type, await self._read(request), request.rel_url.raw_query_string)
        if not body.is_json and not route.is_libretranslate:
            raise Failure(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, f"send 'Content-Type: {JSON}'")
        metadata = ((calls.REQUEST_ID, request_id), *self._telemetry.tracing.headers())
        errand = Errand(self._translator, self._settings, metadata)

        def work() -> bytes:
            fields = Fields(any_fields(body) if route.is_libretranslate else json_fields(body.data))
            if not is_let_in:
                self._check_key(fields.string("api_key", ""))
            try:
                return encoded(route.work(fields, errand))
            finally:
                if self._settings.log_text and fields.user_texts:
                    self._telemetry.log.info("text", request_id=request_id, texts=fields.user_texts)

        if refusal := self._lane.enter():
            raise refusal
        self.errands.add(errand)
        self._telemetry.metrics.held().inc()
        try:
            return await asyncio.wrap_future(self._lane.threads.submit(work))
        finally:
            errand.cancel()  # If the client has left, the translator is still at work.
            self.errands.remove(errand)
            self._telemetry.metrics.held().dec()
            self._lane.leave()

    async def _read(self, request: web.BaseRequest) -> bytes:
        if request.headers.get("Content-Encoding", "identity").lower() != "identity":
            raise Failure(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "send the body uncompressed")
        self._check_size(request.content_length or 0)
        expects = request.headers.get("Expect", "").lower() == "100-continue"
        if expects and request.version == HttpVersion11 and request.transport:
            request.transport.write(b"HTTP/1.1 100 Continue\r\n\r\n")
        data = bytearray()
        try:
            async with asyncio.timeout(self._settings.http_seconds):
                while block := await request.content.readany():
                    data += block
                    self._check_size(len(data))
        except TimeoutError:
            raise Failure(HTTPStatus.REQUEST_TIMEOUT, "the body did not arrive in time") from None
        except (web.RequestPayloadError, HttpProcessingError, ConnectionError):
            raise Failure(HTTPStatus.BAD_REQUEST, "the body is cut short or malformed") from None
        return bytes(data)

    def _check_size(self, size: int) -> None:
        if size > (most := self._settings.max_body_bytes):
            code = grpc.StatusCode.RESOURCE_EXHAUSTED
            raise over_limit("the body is too large", "max_body_bytes", most, code)

    def _check_key(self, key: str) -> None:
        if not key:
            raise _unauthorised()
        if not self._tokens.accepts(key):
            raise Failure(HTTPStatus.FORBIDDEN, "Invalid API key", calls.TOKEN)

    def _health(self) -> object:
        if not self.is_ready:
            raise Failure(HTTPStatus.SERVICE_UNAVAILABLE, "not serving")
        return {"status": "ok"}

    def _failure_of(self, error: Exception, name: str, request_id: str) -> Failure:
        facts = {"method": name, "request_id": request_id}
        if isinstance(error, CallError):
            self._telemetry.log.warning("back end failed", problem=str(error), **facts)
        if failure := failure_of(error):
            return failure
        log_fault(self._telemetry.log, error, **facts)
        message = "internal error; the gateway's log has this request's id"
        return Failure(HTTPStatus.INTERNAL_SERVER_ERROR, message)


def response_of(failure: Failure, request_id: str) -> web.Response:
    """Write a failure as LibreTranslate does, with the id under which it is logged."""
    return web.Response(
        status=failure.status,
        body=encoded({"error": str(failure), "request_id": request_id}),
        content_type=JSON,
        charset="utf-8",
        headers=failure.headers,
    )


def _unauthorised() -> Failure:
    message = "a valid token is needed: send 'Authorization: Bearer TOKEN'"
    return Failure(HTTPStatus.UNAUTHORIZED, message, calls.TOKEN, _CHALLENGE)
