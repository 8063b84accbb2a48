"""Knick's gunicorn configuration, which `knick serve` uses too.

gunicorn -c python:service.web.gunicorn_config 'service.web.app:create_app()'
"""

from service.web.cores import default_workers, keep_freed_memory, limit_blas_to_one_thread, share_one_heap

limit_blas_to_one_thread()  # This must come before the imports below load numpy.
share_one_heap()
keep_freed_memory()

# ruff: noqa: E402
import os
import shutil
import tempfile
from typing import Any

from service.web import gunicorn_server, lanes, server
from service.web.settings import Settings

_settings = Settings.from_environment()

bind = gunicorn_server.address(os.environ.get("KNICK_HOST") or "127.0.0.1", os.environ.get("KNICK_PORT") or 8000)
workers = int(os.environ.get("KNICK_WORKERS") or default_workers())
worker_class = "service.web.gunicorn_server.Worker"
threads = lanes.THREADS
preload_app = True
keepalive = 5
graceful_timeout = int(lanes.longest_stay(_settings.seconds)) + 4
timeout = 60
control_socket_disable = True
logconfig_dict = server.LOGS
logger_class = "service.web.gunicorn_server.Logger"

# The workers share their metrics through this folder.
_metrics = os.environ["PROMETHEUS_MULTIPROC_DIR"] = tempfile.mkdtemp(prefix="knick-metrics-")


def on_starting(arbiter: Any) -> None:
    for address in arbiter.cfg.address:
        server.warn_at_start(_settings, address[0] if isinstance(address, tuple) else "localhost")


def on_exit(_: Any) -> None:
    shutil.rmtree(_metrics, ignore_errors=True)
