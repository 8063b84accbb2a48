"""What surrounds every request: the path prefix, the request id, CORS, common headers, the log line and the metrics."""

import os
import re
import time
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from service import __version__
from service.web.observation import Metrics, log
from service.web.settings import Settings

_REQUEST_ID = re.compile(r"[\w\-.:/+=]{1,128}", re.ASCII)
_NOTHING_RUNS = "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'"
_EXPOSED = "Content-Disposition, Knick-Summary, Knick-Version, Knick-Warnings, Retry-After, X-Api-Version, X-Request-Id"
_PREFLIGHT = [
    ("Access-Control-Allow-Methods", "GET, POST"),
    ("Access-Control-Allow-Headers", "Api-Key, Authorization, Content-Type, X-API-Key, X-Api-Version, X-Request-Id"),
    ("Access-Control-Max-Age", "3600"),
]


class Envelope:
    def __init__(self, app: WSGIApplication, settings: Settings, metrics: Metrics, routes: Iterable[str]) -> None:
        self.app, self.settings, self.metrics, self.routes = app, settings, metrics, set(routes)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started, prefix, method = time.perf_counter(), self.settings.prefix, environ["REQUEST_METHOD"]
        if prefix:
            # The proxy may pass the prefix on or take it off.
            if (environ["PATH_INFO"] + "/").startswith(prefix + "/"):
                environ["PATH_INFO"] = environ["PATH_INFO"][len(prefix) :] or "/"
            environ["SCRIPT_NAME"] = prefix
        given = environ.get("HTTP_X_REQUEST_ID", "")
        request_id = environ["knick.request_id"] = given if _REQUEST_ID.fullmatch(given) else os.urandom(8).hex()

        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            if not any(name == _NOTHING_RUNS[0] for name, _ in headers):
                headers.append(_NOTHING_RUNS)
            headers += [("Knick-Version", __version__), ("X-Request-Id", request_id)]
            headers += [("X-Content-Type-Options", "nosniff"), *self._cors(environ)]
            seconds, code, path = time.perf_counter() - started, int(status[:3]), environ["PATH_INFO"]
            route = path if path in self.routes else "other"
            self.metrics.record(route, method, code, seconds)
            if self.settings.access_log:
                log(
                    "info",
                    request_id=request_id,
                    method=method[:10],
                    route=route,
                    status=code,
                    ms=round(1000 * seconds, 2),
                )
            return start_response(status, headers, exc_info)

        return self.app(environ, start)

    def _cors(self, environ: WSGIEnvironment) -> list[tuple[str, str]]:
        allowed, origin = self.settings.cors_origins, environ.get("HTTP_ORIGIN")
        if not allowed:
            return []
        headers = [("Vary", "Origin")]
        if origin in allowed or (origin and "*" in allowed):
            headers.append(("Access-Control-Allow-Origin", str(origin) if origin in allowed else "*"))
            headers.append(("Access-Control-Expose-Headers", _EXPOSED))
            headers += _PREFLIGHT if environ["REQUEST_METHOD"] == "OPTIONS" else []
        return headers
