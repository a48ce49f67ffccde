"""Prometheus metrics. Labels are route templates, never paths, so their number is bounded."""

import os
from importlib.util import find_spec
from typing import Any

from idm_domain.kernel.errors import Misconfigured

MEDIA_TYPE = "text/plain; version=0.0.4"

_BUCKETS = (0.001, 0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10)
_METHODS = frozenset({"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"})


def require_extra() -> None:
    """Does not import it: the library decides at import whether workers share their counts."""
    if find_spec("prometheus_client") is None:
        raise Misconfigured(
            "IDM_METRICS needs the extra 'metrics': pip install '.[metrics]' in a clone of idm"
        )


class Metrics:
    def __init__(self) -> None:
        from prometheus_client import CollectorRegistry, Counter, Histogram

        self._registry = CollectorRegistry()
        self._requests = Counter(
            "idm_http_requests", "Requests answered.", ("method", "route", "status"), registry=self._registry
        )
        self._seconds = Histogram(
            "idm_http_request_duration_seconds",
            "Time from a request's arrival to the end of its answer.",
            ("method", "route"),
            buckets=_BUCKETS,
            registry=self._registry,
        )
        self._series: dict[tuple[str, str, int], tuple[Any, Any]] = {}

    def observe(self, method: str, route: str, status: int, seconds: float) -> None:
        key = (method if method in _METHODS else "OTHER", route, status)
        series = self._series.get(key)
        if series is None:
            series = self._series[key] = self._requests.labels(*key), self._seconds.labels(*key[:2])
        series[0].inc()
        series[1].observe(seconds)

    def render(self) -> bytes:
        """With several workers, each writes to a shared folder and any of them reports the sum."""
        from prometheus_client import CollectorRegistry, generate_latest
        from prometheus_client.multiprocess import MultiProcessCollector

        if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
            return generate_latest(self._registry)
        everyone = CollectorRegistry()
        MultiProcessCollector(everyone)  # type: ignore[no-untyped-call]
        return generate_latest(everyone)
