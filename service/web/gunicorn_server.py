"""Runs an app under gunicorn."""

import os
import shutil
import socket
import tempfile
from collections.abc import Callable
from typing import Any

from gunicorn import glogging
from gunicorn.app.base import BaseApplication
from gunicorn.workers.gthread import ThreadWorker

from service.web import lanes


class Logger(glogging.Logger):  # type: ignore[misc]
    def access(self, *_: Any) -> None:
        """The app writes its own line for each request."""


class _HeadWithBody:
    """A socket that sends an answer's head in one write with its body.

    gunicorn writes them apart. If the worker dies in between, a proxy has an answer begun, and cannot ask elsewhere.
    """

    def __init__(self, connection: socket.socket) -> None:
        self._connection, self._head, self._begun = connection, b"", False

    def __getattr__(self, name: str) -> Any:
        return getattr(self._connection, name)

    def sendall(self, data: bytes) -> None:
        if self._begun:
            data, self._head = self._head + data, b""
            self._connection.sendall(data)
        else:
            self._head, self._begun = data, True

    def sendfile(self, *arguments: Any, **options: Any) -> int:
        self.send_lone_head()
        return self._connection.sendfile(*arguments, **options)

    def send_lone_head(self) -> None:
        if self._head:
            self.sendall(b"")


class Worker(ThreadWorker):  # type: ignore[misc]
    def handle_request(self, req: Any, conn: Any) -> bool:
        plain = conn.sock
        conn.sock = joined = _HeadWithBody(plain)
        try:
            keep_alive: bool = super().handle_request(req, conn)
            joined.send_lone_head()
            return keep_alive
        finally:
            conn.sock = plain

    def set_accept_enabled(self, enabled: bool) -> None:
        """On SIGTERM, take the connections that the kernel has accepted, and let no more in.

        gunicorn leaves the socket open while it finishes, and then resets whoever has connected meanwhile.
        """
        super().set_accept_enabled(enabled)
        if not enabled and not self.alive:
            for listener in self.sockets:
                before = -1
                while before < self.nr_conns:
                    before = self.nr_conns
                    self.accept(listener)
                listener.close()


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, make_app: Callable[[], Any], options: dict[str, Any]) -> None:
        self.load, self._options = make_app, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)


def serve(
    make_app: Callable[[], Any], host: str, port: int, workers: int, seconds: float, logs: dict[str, Any]
) -> None:
    """`make_app` must be the first to import prometheus_client, which reads its folder's name on import."""
    folder = os.environ["PROMETHEUS_MULTIPROC_DIR"] = tempfile.mkdtemp(prefix="knick-metrics-")
    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": workers,
        "worker_class": f"{__name__}.Worker",
        "threads": lanes.THREADS,
        "preload_app": True,
        "keepalive": 5,
        "graceful_timeout": int(lanes.longest_stay(seconds)) + 4,
        "timeout": 60,
        "control_socket_disable": True,
        "logconfig_dict": logs,
        "logger_class": f"{__name__}.Logger",
        "on_exit": lambda _: shutil.rmtree(folder, ignore_errors=True),
    }
    _Server(make_app, options).run()
