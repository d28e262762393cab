"""The calls to the translator that one HTTP request makes."""

import time
from collections.abc import Callable, Sequence
from http import HTTPStatus
from threading import Event

import grpc

from rectoverso.client.calls import Metadata, Request, Response
from rectoverso.client.connection import Connection
from rectoverso.client.remote import TRANSLATE, RemoteEngine
from rectoverso.client.wire.options import encode_options
from rectoverso.client.wire.results import decode_translation
from rectoverso.documents.formats import PLAIN_TEXT, format_named
from rectoverso.stages import Options
from rectoverso.translation import Translation
from rectoverso.translation.checks import check_open_direction, check_options
from rectoverso.v1.translator_pb2 import TranslateRequest
from rectoverso_services.gateway.failures import Failure
from rectoverso_services.limits import Limits
from rectoverso_services.settings import Settings


class Errand:
    """Implements `Caller`: all its calls share one deadline, and end when it is cancelled."""

    def __init__(self, translator: Connection, settings: Settings, metadata: Metadata) -> None:
        self.engine = RemoteEngine(translator, caller=lambda: self)
        self.limits = Limits(settings)
        self._translator, self._metadata = translator, metadata
        self._deadline = time.monotonic() + settings.http_seconds
        self._cancelled = Event()
        self._interrupt: Callable[[], object] = lambda: None

    def translate(
        self,
        texts: Sequence[str],
        direction: tuple[str, str],
        options: Options,
        format_name: str = PLAIN_TEXT,
        verify: bool = False,
    ) -> list[Translation]:
        """Translate running texts, or whole documents."""
        if format_name == PLAIN_TEXT:
            return self.engine.translate(texts, *direction, options, verify)
        check_open_direction(*direction)
        check_options(options)
        request = TranslateRequest(
            texts=texts,
            source_language=direction[0],
            target_language=direction[1],
            options=encode_options(options),
            verify=verify,
            media_type=format_named(format_name).media_types[0],
        )
        response = self._translator.call(self, TRANSLATE, request)
        return [decode_translation(each) for each in response.translations]

    def cancel(self) -> None:
        """Stop the translator's work on it. Any thread may do so."""
        self._cancelled.set()
        self._interrupt()

    def time_left(self) -> float:
        """Give the seconds until the deadline."""
        return max(self._deadline - time.monotonic(), 0)

    def attempt(
        self,
        send: "grpc.UnaryUnaryMultiCallable[Request, Response]",
        request: Request,
        metadata: Metadata,
    ) -> Response:
        """Send a request once."""
        self.pause(0)
        future = send.future(request, timeout=self.time_left(), metadata=metadata + self._metadata)
        self._interrupt = future.cancel
        if self._cancelled.is_set():  # It came before there was anything to interrupt.
            future.cancel()
        try:
            return future.result()
        except grpc.FutureCancelledError:
            raise _stopped() from None

    def pause(self, seconds: float) -> None:
        """Wait before another attempt, unless the errand is cancelled."""
        if self._cancelled.wait(seconds):
            raise _stopped()


def _stopped() -> Failure:
    """Only a client that is still there can read this, so the cause is our own stopping."""
    return Failure(HTTPStatus.SERVICE_UNAVAILABLE, "the gateway is stopping")
