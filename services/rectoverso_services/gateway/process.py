"""The life of a process that runs the gateway. It has nothing to load, and so nothing to reload."""

import os
from collections.abc import Callable
from queue import SimpleQueue
from threading import Event, Thread

from rectoverso_services import lifecycle
from rectoverso_services.gateway.server import Gateway
from rectoverso_services.probes import Probes
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry

_PAUSE_WHILE_UNABLE = 0.1
_PAUSE_WHILE_ABLE = 1.0


def run_gateway(
    settings: Settings, telemetry: Telemetry, supervised: bool, shares_port: bool
) -> None:
    """Serve until a signal comes or, if `supervised`, until standard input is closed."""
    endings: SimpleQueue[Exception | None] = SimpleQueue()
    stopping = Event()
    lifecycle.on_stop_signal(lambda: endings.put(None))
    lifecycle.on_reload_signal(lambda: None, lambda: endings.put(None))
    gateway = Gateway(settings, telemetry, shares_port)
    try:
        _announce(gateway, settings, telemetry)
        _in_background(lambda: _report_health(gateway, telemetry, supervised, stopping), endings)
        if supervised:
            _in_background(lambda: list(lifecycle.orders()), endings)
        failure = endings.get()
    finally:
        stopping.set()
        drain = settings.drain_seconds if gateway.handler.is_ready else 0
        telemetry.log.info("draining")
        gateway.stop(drain, settings.grace_seconds)
        telemetry.tracing.close()
    if failure:
        raise failure
    telemetry.log.info("stopped")


def _announce(gateway: Gateway, settings: Settings, telemetry: Telemetry) -> None:
    facts = {"address": gateway.address, "url": gateway.url, "pid": os.getpid()}
    if (port := settings.metrics_port) is not None:
        render = telemetry.metrics.render
        probes = Probes(settings.host, port, render, lambda: gateway.handler.is_ready)
        facts["metrics"] = probes.address
    telemetry.log.info("listening", **facts)
    lifecycle.announce(lifecycle.LISTENING, gateway.address)


def _in_background(task: Callable[[], object], endings: "SimpleQueue[Exception | None]") -> None:
    """Run a task whose end is the process's."""

    def run() -> None:
        try:
            task()
            endings.put(None)
        except Exception as error:
            endings.put(error)

    Thread(target=run, daemon=True).start()


def _report_health(
    gateway: Gateway, telemetry: Telemetry, supervised: bool, stopping: Event
) -> None:
    was_able = announced = False
    while not stopping.is_set():
        if (able := gateway.check()) != was_able and not stopping.is_set():
            if able:
                telemetry.log.info("serving")
            else:
                telemetry.log.warning("not serving: the translator is not")
            if supervised or not announced:
                state = lifecycle.READY if able else lifecycle.NOT_READY
                lifecycle.announce(state, gateway.address)
        was_able, announced = able, announced or able
        stopping.wait(_PAUSE_WHILE_ABLE if able else _PAUSE_WHILE_UNABLE)
