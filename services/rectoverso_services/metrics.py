"""Prometheus metrics. No label holds anything that a caller can choose freely.

Under a launcher every process writes to files in the folder that PROMETHEUS_MULTIPROC_DIR names,
and the launcher serves their sum. The variable has to be set before this module is imported.
"""

import os
from collections.abc import Callable
from functools import cache, partial
from typing import Any, Generic, TypeVar

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    generate_latest,
    multiprocess,
)

from rectoverso_services.lifecycle import METRICS_FOLDER

Metric = TypeVar("Metric", Counter, Gauge, Histogram)

_SECONDS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 120)


class Family(Generic[Metric]):
    """A metric of one service. Calling it with the other labels' values gives a series."""

    def __init__(self, metric: Metric, service: str) -> None:
        self._series: Callable[..., Metric] = cache(partial(metric.labels, service))

    def __call__(self, *labels: str) -> Metric:
        """Give the series."""
        return self._series(*labels)


class Metrics:
    """The metrics of one process."""

    def __init__(self, service: str) -> None:
        self._service = service
        self._registry = CollectorRegistry()
        self.calls = self.counter("calls", "Calls that ended", "method", "code")
        self.call_seconds = self.histogram("call_seconds", "From arrival to answer", "method")
        self.stage_seconds = self.histogram("stage_seconds", "Waiting for a back end", "stage")
        self.held = self.gauge("calls_held", "Calls at work or waiting", "livesum")
        self.sentences = self.counter("sentences", "Sentences translated", "domain", "status")
        self.refusals = self.counter("refusals", "Calls refused", "reason")
        self.retries = self.counter("failed_attempts", "Attempts that a replica lost", "backend")
        self.replicas = self.gauge("healthy_replicas", "Replicas in use", "livemin", "backend")
        self.mismatch = self.gauge("mismatch", "1 if the services' editions differ", "livemax")
        self.reloads = self.counter("reloads", "Reloads", "outcome")
        self.restarts = self.counter("restarts", "Children started again", "child")
        if METRICS_FOLDER not in os.environ:
            ProcessCollector(registry=self._registry)

    def counter(self, name: str, purpose: str, *labels: str) -> Family[Counter]:
        """Declare a counter."""
        return Family(Counter(**self._described(name, purpose, labels)), self._service)

    def histogram(self, name: str, purpose: str, *labels: str) -> Family[Histogram]:
        """Declare a histogram of seconds."""
        described = self._described(name, purpose, labels)
        return Family(Histogram(**described, buckets=_SECONDS), self._service)

    def gauge(self, name: str, purpose: str, merging: Any, *labels: str) -> Family[Gauge]:
        """Declare a gauge. `merging` says how the values of several processes make one."""
        described = self._described(name, purpose, labels)
        return Family(Gauge(**described, multiprocess_mode=merging), self._service)

    def render(self) -> bytes:
        """Give the text that Prometheus scrapes."""
        if METRICS_FOLDER not in os.environ:
            return generate_latest(self._registry)
        together = CollectorRegistry()
        multiprocess.MultiProcessCollector(together)  # type: ignore[no-untyped-call]
        return generate_latest(together)

    def forget(self, pid: int) -> None:
        """Drop the gauges of a child that has ended. Its counts stay."""
        if METRICS_FOLDER in os.environ:
            multiprocess.mark_process_dead(pid)  # type: ignore[no-untyped-call]

    def _described(self, name: str, purpose: str, labels: tuple[str, ...]) -> dict[str, Any]:
        return {
            "name": f"rectoverso_{name}",
            "documentation": purpose,
            "labelnames": ("service", *labels),
            "registry": self._registry,
        }
