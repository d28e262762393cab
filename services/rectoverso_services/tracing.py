"""OpenTelemetry traces, which cost nothing and need no package unless a collector is named."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext

from rectoverso.errors import InputError

Finish = Callable[[str, bool], None]
"""Gives a span its status code, and says whether that is a failure."""

_TRACES = "/v1/traces"
_EXPORT_SECONDS = 2


class Tracing:
    """Records nothing."""

    def span(
        self, name: str, headers: Mapping[str, str], request_id: str
    ) -> AbstractContextManager[Finish]:
        """Cover the answering of a request, within any trace that its headers name."""
        return nullcontext(lambda code, failed: None)

    def headers(self) -> tuple[tuple[str, str], ...]:
        """Give what makes an outgoing call part of this thread's span."""
        return ()

    def close(self) -> None:
        """Send the spans that are waiting."""


class _OpenTelemetry(Tracing):
    def __init__(self, service: str, endpoint: str) -> None:
        from opentelemetry.exporter.otlp.proto.http.trace_exporter import OTLPSpanExporter
        from opentelemetry.sdk.resources import Resource
        from opentelemetry.sdk.trace import TracerProvider
        from opentelemetry.sdk.trace.export import BatchSpanProcessor
        from opentelemetry.trace.propagation.tracecontext import TraceContextTextMapPropagator

        resource = Resource.create({"service.name": f"rectoverso {service}"})
        self._provider = TracerProvider(resource=resource, shutdown_on_exit=False)
        url = endpoint.rstrip("/").removesuffix(_TRACES) + _TRACES
        exporter = OTLPSpanExporter(url, timeout=_EXPORT_SECONDS)
        self._provider.add_span_processor(BatchSpanProcessor(exporter))
        self._tracer = self._provider.get_tracer("rectoverso")
        self._propagator = TraceContextTextMapPropagator()

    @contextmanager
    def span(self, name: str, headers: Mapping[str, str], request_id: str) -> Iterator[Finish]:
        from opentelemetry.trace import SpanKind, StatusCode

        with self._tracer.start_as_current_span(
            name,
            self._propagator.extract(headers),
            SpanKind.SERVER,
            {"rectoverso.request_id": request_id},
            # An exception's message may quote a user's text.
            record_exception=False,
            set_status_on_exception=False,
        ) as span:

            def finish(code: str, failed: bool) -> None:
                span.set_attribute("rectoverso.code", code)
                if failed:
                    span.set_status(StatusCode.ERROR)

            yield finish

    def headers(self) -> tuple[tuple[str, str], ...]:
        carrier: dict[str, str] = {}
        self._propagator.inject(carrier)
        return tuple(carrier.items())

    def close(self) -> None:
        self._provider.shutdown()


def open_tracing(service: str, endpoint: str | None) -> Tracing:
    """Give what sends spans to a collector, if there is one."""
    if endpoint is None:
        return Tracing()
    try:
        return _OpenTelemetry(service, endpoint)
    except ImportError:
        raise InputError("--otlp-endpoint needs: pip install 'rectoverso[tracing]'") from None
