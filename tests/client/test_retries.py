"""What the client does when the service is busy, silent or not there. The service is a stand-in on loopback."""

import json
import threading
from email.utils import formatdate
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import requests

import knick

NOW = 1_800_000_000
BUSY = {"status": 503, "code": "busy", "detail": "Too much work is waiting.", "errors": []}
ANSWER = 200, {}, {"warnings": [], "passes": True}


def busy(**headers):
    return (
        503,
        {"Content-Type": "application/problem+json"} | {k.replace("_", "-"): v for k, v in headers.items()},
        BUSY,
    )


@pytest.fixture
def stand_in(monkeypatch):
    """Its `replies` are sent in turn, and the last one again and again. No wait takes any time."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            self.rfile.read(int(self.headers["Content-Length"]))
            server.keys.append(self.headers["X-API-Key"])
            status, headers, body = server.replies[min(len(server.keys), len(server.replies)) - 1]
            self.send_response(status)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(json.dumps(body).encode())

    class Clock:
        time, sleep = staticmethod(lambda: NOW), staticmethod(lambda seconds: server.waits.append(seconds))

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.keys, server.waits, server.url = [], [], f"http://127.0.0.1:{server.server_port}"
        monkeypatch.setattr("knick.remote.time", Clock)
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


def test_it_waits_as_retry_after_says_and_sends_its_key_each_time(stand_in):
    stand_in.replies = [busy(Retry_After="5"), busy(Retry_After=formatdate(NOW + 7, usegmt=True)), busy(), ANSWER]
    assert knick.Client(stand_in.url, key="secret").solve("column/check", {})["passes"]
    assert (stand_in.waits, stand_in.keys) == ([5, 7, 1], ["secret"] * 4)


@pytest.mark.parametrize(("seconds", "waits"), [("5", [5, 5]), ("3600", [])])
def test_its_tries_and_its_waits_are_bounded(stand_in, seconds, waits):
    stand_in.replies = [busy(Retry_After=seconds)]
    with pytest.raises(knick.Refused, match="busy"):
        knick.Client(stand_in.url, retries=2).solve("column/check", {})
    assert stand_in.waits == waits


@pytest.mark.parametrize("status", [307, 502])
def test_a_redirect_or_a_proxys_error_page_is_no_answer(stand_in, status):
    stand_in.replies = [(status, {"Location": f"{stand_in.url}/elsewhere"}, "page"), ANSWER]
    with pytest.raises(requests.HTTPError, match=str(status)):
        knick.Client(stand_in.url).solve("column/check", {})


def test_a_service_that_never_answers_times_out():
    with HTTPServer(("127.0.0.1", 0), BaseHTTPRequestHandler) as silent, pytest.raises(requests.Timeout):
        knick.Client(f"http://127.0.0.1:{silent.server_port}", timeout=0.05).solve("column/check", {})
