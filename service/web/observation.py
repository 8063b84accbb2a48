"""JSON logs and Prometheus metrics. Neither ever contains a request's body, query or key."""

import logging
import os
import sys
import traceback
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache
from typing import Any

import orjson
from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

_BUCKETS = 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30
_METHODS = "GET", "HEAD", "POST", "OPTIONS"


def log(level: str, **fields: Any) -> None:
    """Write one line of the log in a single write, so that the lines of several workers do not mix."""
    sys.stderr.write(_line(level, fields) + "\n")


def _line(level: str, fields: dict[str, Any]) -> str:
    return orjson.dumps({"time": datetime.now(UTC), "level": level, **fields}).decode()


def where_raised(error: BaseException) -> dict[str, Any]:
    """Return an exception's type and trace for the log, without its message, which may quote the request."""
    frames = traceback.extract_tb(error.__traceback__)
    return {"error": type(error).__name__, "trace": [f"{frame.filename}:{frame.lineno}" for frame in frames]}


class JsonFormatter(logging.Formatter):
    """Formats the server's own messages as JSON lines."""

    def format(self, record: logging.LogRecord) -> str:
        message = record.getMessage()
        if message.startswith("Invalid request"):  # The rest quotes the request, and perhaps its key.
            message = "Invalid HTTP request"
        error = record.exc_info and record.exc_info[1]
        return _line(record.levelname.lower(), {"message": message} | (where_raised(error) if error else {}))


class Metrics:
    def __init__(self) -> None:
        self._registry = CollectorRegistry()
        requests = Counter(
            "knick_requests", "Requests answered.", ["route", "method", "status"], registry=self._registry
        )
        seconds = Histogram(
            "knick_request_seconds", "Time to answer.", ["route"], registry=self._registry, buckets=_BUCKETS
        )
        self._count, self._time = cache(requests.labels), cache(seconds.labels)
        self._are_files_open = False

    def record(self, route: str, method: str, status: int, seconds: float) -> None:
        """Count a request. A count that cannot be stored is lost, so that it never fails its request."""
        with suppress(OSError):
            if not self._are_files_open:
                self._restore_folder()
            self._count(route, method if method in _METHODS else "other", status).inc()
            self._time(route).observe(seconds)
            self._are_files_open = True

    def _restore_folder(self) -> None:
        """Create the metrics' folder again, in case a cleaner of temporary files has removed it."""
        if folder := os.environ.get("PROMETHEUS_MULTIPROC_DIR"):
            os.makedirs(folder, mode=0o700, exist_ok=True)

    def exposition(self) -> bytes:
        """Return the metrics in Prometheus's format, summed over all workers where they share a folder."""
        if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
            return generate_latest(self._registry)
        self._restore_folder()
        registry = CollectorRegistry()
        multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry)
