"""Runs an app under gunicorn."""

import socket
from collections.abc import Callable
from typing import Any

from gunicorn import glogging, util
from gunicorn.app.base import Application
from gunicorn.workers.gthread import ThreadWorker


class Logger(glogging.Logger):  # type: ignore[misc]
    def access(self, *_: Any) -> None:
        """Write no access log, because the app writes its own line for each request."""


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
    def handle(self, conn: Any) -> Any:
        """Wait here for a client to close its side. gunicorn waits in its main thread, and serves nobody meanwhile."""
        if not (stays_open := super().handle(conn)):
            util.close_graceful(conn.sock)
        return stays_open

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


class _Server(Application):  # type: ignore[misc]
    def __init__(self, make_app: Callable[[], Any], options: dict[str, Any]) -> None:
        self.load, self._options = make_app, options
        super().__init__()

    def load_config(self) -> None:
        self.load_config_from_file("python:service.web.gunicorn_config")
        for name, value in self._options.items():
            self.cfg.set(name, value)


def address(host: str, port: int | str) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def serve(make_app: Callable[[], Any], host: str, port: int, workers: int) -> None:
    """Run the app. `make_app` must be the first to import prometheus_client, which reads its folder on import."""
    _Server(make_app, {"bind": address(host, port), "workers": workers}).run()
