"""Prometheus metrics. Labels come from fixed sets, never from a request's text."""

import os

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
"""The variable that names the folder through which workers add up their counts."""
_SECONDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60)


class Metrics:
    def __init__(self) -> None:
        self._registry = own = CollectorRegistry()
        self.requests = Counter("teul_requests", "Requests answered.", ["route", "status"], registry=own)
        self.seconds = Histogram("teul_request_seconds", "Time to answer.", ["route"], buckets=_SECONDS, registry=own)
        self.sentences = Counter("teul_sentences", "Sentences translated, by parse status.", ["status"], registry=own)
        if SHARED_FOLDER in os.environ:
            self._registry = CollectorRegistry()
            MultiProcessCollector(self._registry)  # type: ignore[no-untyped-call]

    def exposition(self) -> bytes:
        return generate_latest(self._registry)
