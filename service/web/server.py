"""Runs an app: under gunicorn, or under waitress where there is no gunicorn, as on Windows."""

import logging.config
from collections.abc import Callable
from typing import Any

from schemas.wire.body import MAX_BODY_BYTES
from service.web import lanes

LOGS: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "service.web.observation.JsonFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json", "stream": "ext://sys.stderr"}},
    "root": {"level": "WARNING", "handlers": ["stderr"]},
    "loggers": {
        name: {"level": "INFO", "handlers": ["stderr"], "propagate": False} for name in ("gunicorn.error", "waitress")
    },
}


def serve(make_app: Callable[[], Any], host: str, port: int, workers: int, seconds: float) -> None:
    try:
        from service.web import gunicorn_server
    except ImportError:
        _serve_in_one_process(make_app(), host, port)
    else:
        gunicorn_server.serve(make_app, host, port, workers, seconds, LOGS)


def _serve_in_one_process(app: Any, host: str, port: int) -> None:
    import waitress

    logging.config.dictConfig(LOGS)
    # waitress stores a whole body before the app can refuse it.
    limits = {"threads": lanes.THREADS, "connection_limit": 500, "max_request_body_size": 8 * MAX_BODY_BYTES}
    waitress.serve(app, host=host, port=port, **limits)
