"""The HTTP server: aiohttp, on an event loop in a thread of its own."""

import asyncio
import logging
import time
from collections.abc import Coroutine
from http import HTTPStatus
from threading import Thread

from aiohttp import web

from rectoverso.errors import InputError
from rectoverso_services.gateway.failures import Failure
from rectoverso_services.gateway.handler import NO_ROUTE, Handler, response_of
from rectoverso_services.gateway.headers import common_headers
from rectoverso_services.logs import log_fault, request_id_of
from rectoverso_services.ports import CAN_SHARE, Reservation, cannot_listen, shown
from rectoverso_services.replicas import Backend
from rectoverso_services.security import https_context
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry

_LONGEST_LINE = 2**16
"""A query string may hold the text."""
_IDLE_SECONDS = 75.0
_LAST_WORDS_SECONDS = 1.0
_PAUSE = 0.02

# aiohttp's own lines quote the bytes of a malformed request.
_SILENCE = logging.Logger("silence", logging.CRITICAL + 1)


class Gateway:
    """Listens from the moment it is made."""

    def __init__(self, settings: Settings, telemetry: Telemetry, shares_port: bool = False) -> None:
        if not settings.translator:
            raise InputError("say where the translator is, with --translator HOST:PORT")
        self._settings, self._log, self._tls = settings, telemetry.log, https_context(settings)
        self._is_draining = False
        port = settings.gateway_port()
        self._reservation = None if shares_port else Reservation(settings.host, port)
        port = self._reservation.port if self._reservation else port
        self.address, self.url = shown(settings.host, port), settings.gateway_url(port)
        self._translator = Backend("translator", settings.translator, settings, telemetry)
        self.handler = Handler(self._translator, settings, telemetry)
        self._loop = asyncio.new_event_loop()
        self._loop.set_exception_handler(self._log_stray)
        self._thread = Thread(target=self._loop.run_forever, name="http", daemon=True)
        self._thread.start()
        try:
            self._run(self._listen(port))
        except OSError as error:
            self._close()
            raise cannot_listen(settings.host, port, error) from None

    def check(self) -> bool:
        """Ask after the translator's replicas, and say whether we serve. One thread calls this."""
        self.handler.is_ready = self._translator.check() and not self._is_draining
        return self.handler.is_ready

    def stop(self, drain_seconds: float = 0, grace_seconds: float = 0) -> None:
        """Fail health checks, then take no more connections, then end the requests under way."""
        self._is_draining, self.handler.is_ready = True, False
        time.sleep(drain_seconds)
        self._run(self._finish(grace_seconds))
        self._close()

    def _run(self, task: Coroutine[None, None, None]) -> None:
        asyncio.run_coroutine_threadsafe(task, self._loop).result()

    async def _listen(self, port: int) -> None:
        server = _Server(self.handler)
        self._runner = web.ServerRunner(server, shutdown_timeout=_LAST_WORDS_SECONDS)
        await self._runner.setup()
        host = self._settings.host.strip("[]")
        self._site = web.TCPSite(
            self._runner, host, port, ssl_context=self._tls, reuse_port=CAN_SHARE, backlog=1024
        )
        await self._site.start()

    async def _finish(self, grace_seconds: float) -> None:
        await self._site.stop()
        deadline = time.monotonic() + grace_seconds
        while self.handler.under_way and time.monotonic() < deadline:
            await asyncio.sleep(_PAUSE)
        for errand in self.handler.errands:
            errand.cancel()
        await self._runner.cleanup()

    def _close(self) -> None:
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()
        self.handler.close()
        self._translator.close()
        if self._reservation:
            self._reservation.release()

    def _log_stray(self, loop: asyncio.AbstractEventLoop, context: dict[str, object]) -> None:
        error = context.get("exception")
        if isinstance(error, Exception) and not isinstance(error, OSError):  # A peer's doing.
            log_fault(self._log, error)


class _Server(web.Server):
    def __init__(self, handler: Handler) -> None:
        super().__init__(handler, handler_cancellation=True)
        self._handler = handler

    def __call__(self) -> web.RequestHandler:
        return _Connection(self, self._handler)


class _Connection(web.RequestHandler):
    def __init__(self, server: web.Server, handler: Handler) -> None:
        super().__init__(
            server,
            loop=asyncio.get_running_loop(),
            logger=_SILENCE,
            access_log=_SILENCE,
            keepalive_timeout=_IDLE_SECONDS,
            max_line_size=_LONGEST_LINE,
            auto_decompress=False,
        )
        self._record = handler.record

    def handle_error(
        self,
        request: web.BaseRequest,
        status: int = HTTPStatus.INTERNAL_SERVER_ERROR,
        exc: BaseException | None = None,
        message: str | None = None,
    ) -> web.StreamResponse:
        """Answer what is not HTTP. aiohttp would send its parser's exception as the body."""
        request_id = request_id_of(None)
        self._record(NO_ROUTE, status, request_id)
        problem = "the request is not well-formed HTTP, or its address or a header is too long"
        response = response_of(Failure(HTTPStatus(status), problem), request_id)
        response.headers.update(common_headers(request_id))
        response.force_close()
        return response
