"""The life of a process that runs one service."""

import functools
import gc
import os
from collections.abc import Callable
from queue import SimpleQueue
from threading import Event, Thread

from rectoverso import cache
from rectoverso.errors import RectoversoError
from rectoverso_services import lifecycle
from rectoverso_services.logs import log_fault
from rectoverso_services.probes import Probes
from rectoverso_services.server import Server, Service
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import Telemetry

_PAUSE_WHILE_UNABLE = 0.1
_PAUSE_WHILE_ABLE = 1.0


class Process:
    """Serves until a signal comes or, if `supervised`, until standard input is closed.

    `prepare` is called when the cache lacks an image, and may fill it.
    """

    def __init__(
        self,
        service: Service,
        settings: Settings,
        telemetry: Telemetry,
        supervised: bool,
        prepare: Callable[[], None],
    ) -> None:
        self._prepare = prepare
        self._service, self._settings, self._supervised = service, settings, supervised
        self._telemetry, self._log = telemetry, telemetry.log
        self._endings: SimpleQueue[Exception | None] = SimpleQueue()
        self._orders: SimpleQueue[str] = SimpleQueue()
        self._stopping = Event()

    def run(self, shares_port: bool = False) -> None:
        """Listen, load, serve and drain."""
        settings = self._settings
        if settings.processes > 1:  # Connections would come to us that the others could serve.
            self._load()
        lifecycle.on_stop_signal(self._end)
        lifecycle.on_reload_signal(self._ask_for_reload, self._end)
        server = Server(self._service, settings, self._telemetry, shares_port)
        try:
            self._listen(server)
            # Daemons, so that a signal need not wait for a grammar to compile.
            self._in_background(lambda: self._report_health(server))
            if self._supervised:
                self._in_background(self._take_orders)
            failure = self._endings.get()
        finally:
            drain = settings.drain_seconds if server.health.is_serving else 0
            self._log.info("draining")
            server.stop(drain, settings.grace_seconds)
            self._stopping.set()  # Only now: the last calls need the back ends followed too.
            self._telemetry.tracing.close()
        if failure:
            raise failure
        self._log.info("stopped")

    def _load(self) -> None:
        self._read()()
        _settle()

    def _read(self) -> Callable[[], None]:
        def announce(image: str) -> None:
            self._log.info("compiling", image=image)
            prepare()

        prepare = functools.cache(self._prepare)
        with cache.before_long_builds(announce):
            return self._service.load()

    def _listen(self, server: Server) -> None:
        facts = {"address": server.address, "pid": os.getpid()}
        if (port := self._settings.metrics_port) is not None:
            render = self._telemetry.metrics.render
            probes = Probes(self._settings.host, port, render, lambda: server.health.is_serving)
            facts["metrics"] = probes.address
        self._log.info("listening", **facts)
        lifecycle.announce(lifecycle.LISTENING, server.address)

    def _end(self) -> None:
        self._endings.put(None)

    def _in_background(self, task: Callable[[], None]) -> None:
        """Run a task whose end is the process's."""

        def run() -> None:
            try:
                task()
                self._endings.put(None)
            except Exception as error:
                self._endings.put(error)

        Thread(target=run, daemon=True).start()

    def _report_health(self, server: Server) -> None:
        if not self._service.edition():
            self._load()
        server.open()
        self._in_background(lambda: self._follow_orders(server.address))
        was_able = announced = False
        while not self._stopping.is_set():
            if (able := self._service.is_able()) != was_able:
                server.health.set(able)
                if able:
                    self._log.info("serving", edition=self._service.edition())
                else:
                    self._log.warning("not serving: a back end is missing")
                if self._supervised or not announced:
                    state = lifecycle.READY if able else lifecycle.NOT_READY
                    lifecycle.announce(state, server.address)
            was_able, announced = able, announced or able
            self._stopping.wait(_PAUSE_WHILE_ABLE if able else _PAUSE_WHILE_UNABLE)

    def _ask_for_reload(self) -> None:
        self._orders.put(lifecycle.LOAD)
        self._orders.put(lifecycle.SWITCH)

    def _take_orders(self) -> None:
        for order in lifecycle.orders():
            self._orders.put(order)

    def _follow_orders(self, address: str) -> None:
        switch = None
        while True:
            order = self._orders.get()
            if order == lifecycle.LOAD:
                switch = self._load_again()
                if self._supervised:
                    lifecycle.announce(
                        lifecycle.LOADED if switch else lifecycle.NOT_LOADED, address
                    )
                continue
            if switch and order == lifecycle.SWITCH:
                switch()
                self._telemetry.metrics.reloads("done").inc()
                self._log.info("reloaded", edition=self._service.edition())
            switch = None
            _settle()

    def _load_again(self) -> Callable[[], None] | None:
        try:
            return self._read()
        except RectoversoError as error:
            self._log.error("reload failed, so nothing has changed", problem=str(error))
        except Exception as error:
            log_fault(self._log, error, during="reload")
        self._telemetry.metrics.reloads("failed").inc()
        return None


def _settle() -> None:
    """Free what is no longer loaded, which holds cycles, and keep the rest out of collections."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()
