"""The life of a process that runs one service."""

import os
import time
from collections.abc import Callable
from queue import SimpleQueue
from threading import Thread

from structlog.typing import FilteringBoundLogger

from rectoverso_services import lifecycle
from rectoverso_services.server import Server, Service

_PAUSE_WHILE_UNABLE = 0.1
_PAUSE_WHILE_ABLE = 1.0


def run_service(
    service: Service, host: str, port: int, log: FilteringBoundLogger, supervised: bool
) -> None:
    """Serve until a signal comes or, if `supervised`, until standard input is closed."""
    endings: SimpleQueue[Exception | None] = SimpleQueue()
    lifecycle.on_stop_signal(lambda: endings.put(None))
    server = Server(service, host, port, log)
    lifecycle.announce(lifecycle.LISTENING, server.address)
    log.info("listening", address=server.address, pid=os.getpid())

    def end_with(task: Callable[[], None]) -> None:
        try:
            task()
            endings.put(None)
        except Exception as error:
            endings.put(error)

    # Daemons, so that a signal need not wait for a grammar to compile.
    Thread(
        target=end_with, args=[lambda: _report_health(service, server, log)], daemon=True
    ).start()
    if supervised:
        Thread(target=end_with, args=[_wait_for_end_of_input], daemon=True).start()
    failure = endings.get()
    server.stop(lifecycle.GRACE)
    if failure:
        raise failure
    log.info("stopped")


def _report_health(service: Service, server: Server, log: FilteringBoundLogger) -> None:
    service.prepare()
    was_able = announced = False
    while True:
        if (able := service.is_able()) != was_able:
            server.set_healthy(able)
            if able:
                log.info("serving")
            else:
                log.warning("not serving: a back end is missing")
        if able and not announced:
            lifecycle.announce(lifecycle.READY, server.address)
        was_able, announced = able, announced or able
        time.sleep(_PAUSE_WHILE_ABLE if able else _PAUSE_WHILE_UNABLE)


def _wait_for_end_of_input() -> None:
    """Return when the launcher's end of the pipe closes, as it does even if it is killed."""
    while os.read(0, 1024):
        pass
