"""Runs an app: under gunicorn, or under waitress where there is no gunicorn, as on Windows."""

import logging.config
from collections.abc import Callable
from typing import Any

from schemas.wire.body import MAX_BODY_BYTES
from service.web import lanes
from service.web.cores import share_one_heap
from service.web.settings import Settings, start_up_warnings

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


def warn_at_start(settings: Settings, host: str) -> None:
    for message in start_up_warnings(settings, host):
        logging.getLogger(__name__).warning(message)


def serve(make_app: Callable[[], Any], host: str, port: int, workers: int, settings: Settings) -> None:
    try:
        from service.web import gunicorn_server
    except ImportError:
        logging.config.dictConfig(LOGS)
        warn_at_start(settings, host)
        share_one_heap()
        _serve_in_one_process(make_app(), host, port)
    else:
        gunicorn_server.serve(make_app, host, port, workers)


def _serve_in_one_process(app: Any, host: str, port: int) -> None:
    import waitress

    # waitress stores a whole body before the app can refuse it.
    limits = {"threads": lanes.THREADS, "connection_limit": 500, "max_request_body_size": 8 * MAX_BODY_BYTES}
    waitress.serve(app, host=host, port=port, **limits)
