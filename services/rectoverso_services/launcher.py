"""Running services as child processes that start, reload and stop together.

This process creates no gRPC object, so it may fork. It keeps every port for as long as it runs,
so a child that dies comes back at the same address.
"""

import os
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Literal

from rectoverso.errors import ServiceError
from rectoverso_services import lifecycle
from rectoverso_services.children import Child, stop_together
from rectoverso_services.plans import Plan
from rectoverso_services.settings import Settings

_News = tuple[Child, str | None] | Literal["stop", "reload"]
"""A line that a child printed, or None when it has ended; or a signal."""


def launch(
    plan: Plan, settings: Settings, command: Sequence[str], supervised: bool = False
) -> None:
    """Serve until a signal comes. A child that ends before all are ready raises `ServiceError`."""
    with _metrics_folder(settings):
        launcher = _Launcher(plan, settings)
        if supervised:
            Thread(target=launcher.stop_at_end_of_input, daemon=True).start()
        launcher.run(command)


@contextmanager
def _metrics_folder(settings: Settings) -> Iterator[None]:
    if settings.metrics_port is None:
        yield
        return
    with tempfile.TemporaryDirectory(prefix="rectoverso-metrics-") as folder:
        os.environ[lifecycle.METRICS_FOLDER] = folder
        yield


class _Launcher:
    def __init__(self, plan: Plan, settings: Settings) -> None:
        # Imported only now: prometheus_client looks for its folder as it is imported.
        from rectoverso_services.telemetry import open_telemetry

        self._plan, self._settings = plan, settings
        _, self._log, self._metrics, _ = open_telemetry("launcher", settings)
        self._tiers: list[list[Child]] = []
        self._news: SimpleQueue[_News] = SimpleQueue()
        self._has_started = self._is_stopping = self._must_reload = False
        self._loading: dict[Child, bool | None] = {}
        """During a reload: whether each child has loaded the files, or None until it says."""

    def run(self, command: Sequence[str]) -> None:
        lifecycle.on_stop_signal(lambda: self._news.put("stop"))
        lifecycle.on_reload_signal(lambda: self._news.put("reload"), lambda: self._news.put("stop"))
        if (port := self._settings.metrics_port) is not None:
            from rectoverso_services.probes import Probes

            probes = Probes(self._settings.host, port, self._metrics.render, self._is_ready)
            self._log.info("metrics", address=probes.address)
        try:
            for roles in self._plan.tiers:
                self._tiers.append(tier := [])
                for role in roles:
                    tier.append(Child(role, command, lambda *news: self._news.put(news)))
            self._follow_news()
        finally:
            self._is_stopping = True
            for tier in reversed(self._tiers):  # The calls that one is finishing need the others.
                stop_together(tier)

    def stop_at_end_of_input(self) -> None:
        for _ in lifecycle.orders():
            pass
        self._news.put("stop")

    def _children(self) -> list[Child]:
        return [child for tier in self._tiers for child in tier]

    def _is_ready(self) -> bool:
        ready = {child.role.name for child in self._children() if child.is_ready}
        everyone = {child.role.name for child in self._children()}
        return self._has_started and not self._is_stopping and ready == everyone

    def _follow_news(self) -> None:
        while True:
            try:
                news = self._news.get(timeout=self._restart_the_due())
            except Empty:
                continue
            if news == "stop":
                return
            if news == "reload":
                self._must_reload = True
            elif news[1] is None:
                self._mourn(news[0])
            else:
                self._hear(news[0], news[1])
            self._advance_reload()

    def _hear(self, child: Child, line: str) -> None:
        if line.startswith((lifecycle.READY, lifecycle.NOT_READY)):
            child.is_ready = line.startswith(lifecycle.READY)
        elif line.startswith((lifecycle.LOADED, lifecycle.NOT_LOADED)) and child in self._loading:
            self._loading[child] = line.startswith(lifecycle.LOADED)
        if not self._has_started and all(each.is_ready for each in self._children()):
            self._has_started = True
            lifecycle.announce(lifecycle.READY, self._plan.front.address)
            if self._plan.page:
                lifecycle.announce(lifecycle.PAGE, self._plan.page)

    def _mourn(self, child: Child) -> None:
        ending = child.bury()
        if not self._has_started:
            raise ServiceError(f"{ending}, so the others were stopped")
        self._log.error("child died, and will be started again", problem=ending)
        self._metrics.forget(child.process.pid)
        self._loading.pop(child, None)  # Its successor reads the files as they now are.

    def _restart_the_due(self) -> float | None:
        """Give the seconds until another child is due, if any is."""
        for child in self._children():
            if child.restart_at is not None and child.restart_at <= time.monotonic():
                self._metrics.restarts(child.role.name).inc()
                try:
                    child.start()
                except OSError as error:
                    self._log.error("child cannot be started", problem=error.strerror)
                    child.bury()
        times = [child.restart_at for child in self._children() if child.restart_at is not None]
        return max(min(times) - time.monotonic(), 0) if times else None

    def _advance_reload(self) -> None:
        if self._loading and None not in self._loading.values():
            is_sound = all(self._loading.values())
            for child in self._loading:
                child.order(lifecycle.SWITCH if is_sound else lifecycle.DISCARD)
            self._loading = {}
            if is_sound:
                self._log.info("reloading all the services")
            else:
                self._log.error("reload abandoned: every service keeps what it had")
        if self._must_reload and self._has_started and not self._loading:
            self._must_reload = False
            living = (child for child in self._children() if child.restart_at is None)
            self._loading = dict.fromkeys(child for child in living if child.role.reloads)
            for child in self._loading:
                child.order(lifecycle.LOAD)
