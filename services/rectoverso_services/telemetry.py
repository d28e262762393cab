"""All that one process tells its operator."""

from typing import NamedTuple

from structlog.typing import FilteringBoundLogger

from rectoverso_services.logs import open_log
from rectoverso_services.metrics import Metrics
from rectoverso_services.settings import Settings
from rectoverso_services.tracing import Tracing, open_tracing


class Telemetry(NamedTuple):
    """A service's name, and the three records that carry it."""

    service: str
    log: FilteringBoundLogger
    metrics: Metrics
    tracing: Tracing


def open_telemetry(service: str, settings: Settings) -> Telemetry:
    """Open them as the settings say."""
    log = open_log(service, settings.log_level, settings.log_format)
    return Telemetry(service, log, Metrics(service), open_tracing(service, settings.otlp_endpoint))
