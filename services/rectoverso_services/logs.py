"""The services' log, on standard error: for people on a terminal, and otherwise in JSON."""

import contextlib
import logging
import os
import re
import traceback

import structlog
from structlog.typing import FilteringBoundLogger

_STANDARD_ERROR = 2
_REQUEST_ID = re.compile(r"[\w.:-]{1,128}", re.ASCII)


class _Sink:
    """Writes each line at one go, so that four processes do not interleave theirs."""

    def _write(self, line: str) -> None:
        with contextlib.suppress(OSError):  # A full disk or a closed pipe must not fail a call.
            os.write(_STANDARD_ERROR, f"{line}\n".encode(errors="backslashreplace"))

    debug = info = warning = error = _write


def open_log(service: str, level: str, form: str = "auto") -> FilteringBoundLogger:
    """Give a logger whose every line names the service."""
    for_people = form == "console" or (form == "auto" and os.isatty(_STANDARD_ERROR))
    log: FilteringBoundLogger = structlog.wrap_logger(
        _Sink(),
        processors=[
            structlog.processors.add_log_level,
            structlog.processors.TimeStamper(fmt="iso"),
            structlog.dev.ConsoleRenderer(colors=os.isatty(_STANDARD_ERROR))
            if for_people
            else structlog.processors.JSONRenderer(),
        ],
        wrapper_class=structlog.make_filtering_bound_logger(
            logging.getLevelNamesMapping()[level.upper()]
        ),
    ).bind(service=service)
    return log


def request_id_of(offered: str | None) -> str:
    """Keep the id that a caller gave its request, if it is fit for a log, or else make one."""
    return offered if offered and _REQUEST_ID.fullmatch(offered) else os.urandom(8).hex()


def log_fault(log: FilteringBoundLogger, error: BaseException, **facts: object) -> None:
    """Log an exception's type and place. Its message is left out: it may quote a user's text."""
    stack = "".join(traceback.format_tb(error.__traceback__))
    log.error("internal error", error=type(error).__name__, stack=stack, **facts)
