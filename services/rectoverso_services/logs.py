"""The services' log, on standard error: for people on a terminal, and otherwise in JSON."""

import contextlib
import logging
import os

import structlog
from structlog.typing import FilteringBoundLogger

_STANDARD_ERROR = 2


class _Sink:
    """Writes each line at one go, so that four processes do not interleave theirs."""

    def _write(self, line: str) -> None:
        with contextlib.suppress(OSError):  # A full disk or a closed pipe must not fail a call.
            os.write(_STANDARD_ERROR, f"{line}\n".encode(errors="backslashreplace"))

    debug = info = warning = error = _write


def open_log(service: str, level: str) -> FilteringBoundLogger:
    """Give a logger whose every line names the service."""
    on_terminal = os.isatty(_STANDARD_ERROR)
    log: FilteringBoundLogger = structlog.wrap_logger(
        _Sink(),
        processors=[
            structlog.processors.add_log_level,
            structlog.processors.TimeStamper(fmt="iso"),
            structlog.dev.ConsoleRenderer() if on_terminal else structlog.processors.JSONRenderer(),
        ],
        wrapper_class=structlog.make_filtering_bound_logger(
            logging.getLevelNamesMapping()[level.upper()]
        ),
    ).bind(service=service)
    return log
