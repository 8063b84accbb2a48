"""Quick requests under long ones, and shutdown. The tests order events; none of them measures time."""

import json
import os
import re
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from tests.support.models import ROD, storeys
from tests.support.serving import running, wait_for

CHECK = "/v1/column/check"
ENDLESS = {"calculation": "frame/buckling", "input": storeys(6, 3) | {"modes": 9}, "select": ["/critical_load_factor"]}
ENDLESS["vary"] = {"/members/0/EI": list(range(1, 101)), "/members/1/EI": list(range(1, 101))}


@pytest.mark.parametrize(
    ("route", "request_"), [("sweep", ENDLESS), ("batch", {"requests": [{"calculation": "sweep", "input": ENDLESS}]})]
)
def test_quick_requests_pass_any_number_of_long_ones(route, request_):
    with ThreadPoolExecutor(100) as pool, running(workers=1, KNICK_TIME_BUDGET="50") as server:
        replies = [pool.submit(server.post, f"/v1/{route}", json=request_) for _ in range(100)]
        wait_for(lambda: sum(reply.done() for reply in replies) == 96)
        assert server.get("/healthz").ok and all(server.post(CHECK, json=ROD).ok for _ in range(5))
        assert server.post("/v1/frame/buckling", json=storeys(10, 3)).ok
        refused = [reply.result() for reply in replies if reply.done()]
        os.killpg(server.process.pid, signal.SIGKILL)
    assert [(r.status_code, r.json()["code"], r.headers["Retry-After"]) for r in refused] == [(503, "busy", "5")] * 96


def test_a_burst_of_requests_that_are_not_long_is_served_in_full():
    with running(workers=1) as server, ThreadPoolExecutor(30) as pool:
        replies = pool.map(lambda _: server.post("/v1/frame/buckling", json=storeys(20, 8)), range(30))
        assert [reply.status_code for reply in replies] == [200] * 30


def test_sigterm_answers_every_request_on_an_open_connection():
    def send(body):
        connection = stack.enter_context(socket.create_connection(("127.0.0.1", server.port), timeout=60))
        connection.sendall(b"POST /v1/sweep HTTP/1.1\r\nHost: x\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body))
        return connection

    def is_refused():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", server.port)) != 0

    with running(workers=1, KNICK_TIME_BUDGET="1") as server, ExitStack() as stack:
        worker = int(re.search(r"Booting worker with pid: (\d+)", server.log.read_text())[1])
        # Stopped, the worker leaves these in the kernel's queue, where a shutdown is most likely to lose them.
        os.kill(worker, signal.SIGSTOP)
        connections = [send(json.dumps(ENDLESS).encode()) for _ in range(12)]
        os.kill(worker, signal.SIGTERM)
        server.process.send_signal(signal.SIGTERM)
        os.kill(worker, signal.SIGCONT)
        wait_for(is_refused)
        assert server.process.poll() is None
        with ThreadPoolExecutor(12) as pool:
            statuses = list(pool.map(lambda each: (each.makefile("rb").read()[9:12], each.close())[0], connections))
        assert set(statuses) <= {b"422", b"503"} and server.process.wait(60) == 0
