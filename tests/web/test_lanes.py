"""Quick requests under long ones, and shutdown. The tests order events; none of them measures time."""

import json
import os
import re
import signal
import socket
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from service.calculations.core.errors import Problem
from service.solvers.numerics import budget
from service.solvers.numerics.refusal import OutOfTime
from service.web import lanes
from tests.support.models import ROD, storeys
from tests.support.serving import PATIENCE, free_port, running, started, wait_for

CHECK = "/v1/column/check"
ENDLESS = {"calculation": "frame/buckling", "input": storeys(6, 3) | {"modes": 9}, "select": ["/critical_load_factor"]}
ENDLESS["vary"] = {"/members/0/EI": list(range(1, 101)), "/members/1/EI": list(range(1, 101))}


@pytest.mark.parametrize(
    ("route", "request_"), [("sweep", ENDLESS), ("batch", {"requests": [{"calculation": "sweep", "input": ENDLESS}]})]
)
def test_quick_requests_pass_any_number_of_long_ones(route, request_):
    with ThreadPoolExecutor(100) as pool, running(workers=1, KNICK_TIME_BUDGET="1000") as server:
        replies = [pool.submit(server.post, f"/v1/{route}", json=request_) for _ in range(100)]
        wait_for(lambda: sum(reply.done() for reply in replies) == 96)
        assert server.get("/healthz").ok and all(server.post(CHECK, json=ROD).ok for _ in range(5))
        assert server.post("/v1/frame/buckling", json=storeys(1, 1)).ok
        refused = [reply.result() for reply in replies if reply.done()]
        os.killpg(server.process.pid, signal.SIGKILL)
    assert [(r.status_code, r.json()["code"], r.headers["Retry-After"]) for r in refused] == [(503, "busy", "5")] * 96


class Clocks:
    """Stand in for the lanes' clocks, so that a test says how long each request takes."""

    def __init__(self, monkeypatch):
        self.now, self._own = 0.0, threading.local()
        monkeypatch.setattr(lanes, "monotonic", lambda: self.now)
        monkeypatch.setattr(lanes, "thread_time", lambda: getattr(self._own, "used", 0.0))

    def spend(self, working=0.0, waiting=0.0):
        self._own.used = getattr(self._own, "used", 0.0) + working
        self.now += working + waiting
        budget.check()


@pytest.mark.parametrize(("seconds", "served"), [(0.09, 240), (0.11, 120), (0.24, 60)])
def test_the_shorter_the_work_the_more_of_it_may_queue(monkeypatch, seconds, served):
    clocks, worker, gate = Clocks(monkeypatch), lanes.Lanes(1000), threading.Event()

    def request():
        with worker.turn("grade", 500):
            gate.wait()
            clocks.spend(seconds)

    gate.set()
    request()
    gate.clear()
    with ThreadPoolExecutor(250) as pool:
        replies = [pool.submit(request) for _ in range(250)]
        try:
            wait_for(lambda: sum(reply.done() for reply in replies) >= 250 - served)
            with worker.turn("column/check", 500):  # a quick one passes them
                pass
        finally:
            gate.set()
    assert [reply.exception().code for reply in replies if reply.exception()] == ["busy"] * (250 - served)


def test_the_budget_counts_processor_time_and_overload_is_answered_as_such(monkeypatch):
    clocks, worker = Clocks(monkeypatch), lanes.Lanes(15)
    with worker.turn("sweep", 500):
        clocks.spend(working=14, waiting=40)
    with pytest.raises(OutOfTime), worker.turn("sweep", 500):
        clocks.spend(working=16)
    with pytest.raises(Problem) as raised, worker.turn("sweep", 500):
        clocks.spend(working=1, waiting=lanes.longest_stay(15))
    assert (raised.value.status, raised.value.code) == (503, "busy")
    assert [lane.taken for lane in worker.lanes] == [0, 0, 0]


def test_a_client_that_is_slow_to_close_holds_up_no_other():
    """gunicorn's two seconds of waiting for it are made endless here."""
    program = "import gunicorn.util as util, service.cli; util.close_graceful.__defaults__ = 1e6, 1; service.cli.main()"
    port = free_port()
    with (
        started([sys.executable, "-c", program, "serve", "--port", str(port), "--workers", "1"], port) as server,
        socket.create_connection(("127.0.0.1", port), timeout=PATIENCE) as slow,
    ):
        slow.sendall(b"GET /healthz HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n")
        assert b'"ok"' in slow.makefile("rb").read()
        assert server.post(CHECK, json=ROD).ok and server.log.read_text().count("Booting worker") == 1


def test_sigterm_answers_every_request_on_an_open_connection():
    def send(body):
        connection = stack.enter_context(socket.create_connection(("127.0.0.1", server.port), timeout=PATIENCE))
        connection.sendall(b"POST /v1/sweep HTTP/1.1\r\nHost: x\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body))
        return connection

    def is_refused():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", server.port)) != 0

    with running(workers=1, KNICK_TIME_BUDGET="0.3") as server, ExitStack() as stack:
        worker = int(re.search(r"Booting worker with pid: (\d+)", server.log.read_text())[1])
        # Stopped, the worker leaves these in the kernel's queue, where a shutdown is most likely to lose them.
        os.kill(worker, signal.SIGSTOP)
        connections = [send(json.dumps(ENDLESS).encode()) for _ in range(12)]
        os.kill(worker, signal.SIGTERM)
        server.process.send_signal(signal.SIGTERM)
        os.kill(worker, signal.SIGCONT)
        wait_for(is_refused)
        with ThreadPoolExecutor(12) as pool:
            statuses = list(pool.map(lambda each: (each.makefile("rb").read()[9:12], each.close())[0], connections))
        assert set(statuses) <= {b"422", b"503"} and server.process.wait(PATIENCE) == 0


def test_a_worker_lives_on_after_a_request_runs_out_of_time():
    with running(workers=1, KNICK_TIME_BUDGET="0.5") as server:
        entries = [{"calculation": "sweep", "input": ENDLESS}, {"calculation": "column/check", "input": ROD}]
        results = server.post("/v1/batch", json={"requests": entries}).json()["results"]
        assert [each["body"]["code"] for each in results] == ["limit_exceeded"] * 2 and server.post(CHECK, json=ROD).ok
        assert server.log.read_text().count("Booting worker") == 1
