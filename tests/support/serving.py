"""Starts servers on loopback, and ends the very processes that it started."""

import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import requests

ROOT = Path(__file__).parents[2]
KNICK = str(Path(sys.executable).with_name("knick"))
PATIENCE = 90  # seconds: it only ends a test that hangs, so it is far longer than a slow machine needs


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@dataclass
class Server:
    process: subprocess.Popen
    port: int
    log: Path

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def get(self, path, **options):
        return requests.get(self.url + path, timeout=PATIENCE, **options)

    def post(self, path, **options):
        return requests.post(self.url + path, timeout=PATIENCE, **options)


def wait_for(condition, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(requests.ConnectionError):
            if result := condition():
                return result
        time.sleep(0.05)
    raise TimeoutError(f"Still waiting for {condition}")


@contextmanager
def started(command, port, environment=None, cwd=None):
    with tempfile.NamedTemporaryFile() as log:
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(("KNICK_", "PYTHONPATH"))}
        options = {"env": inherited | (environment or {}), "cwd": cwd, "stdout": log, "stderr": log}
        server = Server(subprocess.Popen(command, start_new_session=True, **options), port, Path(log.name))
        try:
            wait_for(lambda: server.process.poll() is not None or server.get("/healthz").ok)
            assert server.process.poll() is None, server.log.read_text()
            yield server
        finally:
            server.process.terminate()
            with suppress(subprocess.TimeoutExpired):
                server.process.wait(10)
            with suppress(ProcessLookupError):
                os.killpg(server.process.pid, signal.SIGKILL)


def running(workers=2, **environment):
    port = free_port()
    return started([KNICK, "serve", "--port", str(port), "--workers", str(workers)], port, environment)
