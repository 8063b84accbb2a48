"""Measures each speed goal as a ratio within this one run, and prints the table of docs/performance.md."""

import os

from service.operations.workbench import examples

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import argparse
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable

import requests

from benchmarks.frames import storeys
from service.calculations.frames.model import model_of
from service.operations.registry import OPERATIONS
from service.solvers.frames.buckling import buckle_frame
from tests.support.serving import free_port, running, started

PEER_SECONDS = 40
ONE_SPAN = {"segments": [{"length": 1, "EI": 1}], "points": [{"at": 0, "support": "fixed"}, {"at": 1, "spring": 10}]}


def timed(job: Callable[[], object], seconds: float = 2) -> float:
    job()
    times = []
    while sum(times) < seconds or len(times) < 3:
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def solver(floors: int, bays: int) -> Callable[[], float]:
    """From the model, as a list of nodes and members, to the factor."""
    request = OPERATIONS["frame/buckling"].read(storeys(floors, bays))
    return lambda: buckle_frame(model_of(request), 1).buckling.critical


def row(work: str, ours: str, beside: str, ratio: str, goal: str, met: bool) -> None:
    print(f"| {work} | {ours} | {beside} | {ratio} | {goal} | {'yes' if met else '**no**'} |", flush=True)


def ms(seconds: float) -> str:
    return f"{1000 * seconds:.3g} ms" if seconds < 1 else f"{seconds:.3g} s"


def against_peers(python: str) -> None:
    for name, size in (("portal", (1, 1)), ("10 × 3 frame", (10, 3)), ("40 × 10 frame", (40, 10))):
        job, peers = solver(*size), {}
        for peer in ("anaStruct", "Pynite"):
            command = [python, "-m", "benchmarks.peers", *map(str, size), repr(job()), peer]
            try:
                peers[peer] = json.loads(subprocess.check_output(command, timeout=PEER_SECONDS))["seconds"]
            except subprocess.TimeoutExpired:
                peers[peer] = float("inf")
        ours = timed(job)
        beside = "; ".join(
            f"{peer} {ms(t) if t < PEER_SECONDS else f'stopped after {PEER_SECONDS} s'}" for peer, t in peers.items()
        )
        ratio = min(peers.values()) / ours
        row(f"buckling, {name}", ms(ours), beside, f"{ratio:.1f} times faster", "20", ratio >= 20)


def wrk(url: str, body: dict) -> float:
    with tempfile.NamedTemporaryFile("w", suffix=".lua") as script:
        script.write('wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\n')
        script.write(f"wrk.body = [==[{json.dumps(body)}]==]\n")
        script.flush()
        report = subprocess.check_output(["wrk", "-t1", "-c4", "-d3s", "-s", script.name, url], text=True)
    if "Non-2xx" in report:
        raise SystemExit(report)
    return float(re.search(r"Requests/sec:\s*(\S+)", report)[1])


def over_http() -> None:
    port, check = free_port(), next(each["input"] for each in examples() if each["name"] == "steel-rod")
    # One worker each, which leaves a core for wrk.
    with running(workers=1) as knick, started([sys.executable, "-m", "benchmarks.echo", str(port), "1"], port) as echo:
        body, session = json.dumps(storeys(40, 10)), requests.Session()
        whole = timed(lambda: session.post(f"{knick.url}/v1/frame/buckling", data=body).raise_for_status())
        alone = timed(solver(40, 10))
        row(
            "40 × 10 frame over HTTP",
            ms(whole),
            f"its solver {ms(alone)}",
            f"{whole / alone:.1f} times",
            "at most 2.5",
            whole <= 2.5 * alone,
        )
        for name, request, goal in (("column/check", check, 55), ("column/eigenvalues", ONE_SPAN, 30)):
            rounds = [(wrk(f"{knick.url}/v1/{name}", request), wrk(f"{echo.url}/echo", request)) for _ in range(3)]
            ours, bare = map(statistics.median, zip(*rounds, strict=True))
            row(
                f"`{name}` over HTTP",
                f"{ours:.0f}/s",
                f"bare echo {bare:.0f}/s",
                f"{100 * ours / bare:.0f} %",
                f"{goal} %",
                100 * ours >= goal * bare,
            )


def peak_memory(job: Callable[[], object]) -> float:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def scaling() -> None:
    small, large = solver(30, 8), solver(98, 25)
    for what, measure, show in (("time", timed, ms), ("memory", peak_memory, lambda size: f"{size:.3g} MiB")):
        few, many = measure(small), measure(large)
        row(
            f"4,998 members: {what}",
            show(many),
            f"510 members {show(few)}",
            f"{many / few:.1f} times",
            "at most 15",
            many <= 15 * few,
        )


def single_figures() -> None:
    lee = next(each["input"] for each in examples() if each["name"] == "lee-frame")
    seconds = timed(lambda: OPERATIONS["frame/path"].run(lee))
    row("Lee's frame, whole path", ms(seconds), "", "", "under 0.3 s", seconds < 0.3)
    drawable = [(OPERATIONS[each["calculation"]], each["input"]) for each in examples()]
    solved = [operation.run(request) for operation, request in drawable if "svg" in operation.formats]
    seconds = max(timed(lambda each=each: each.render("svg"), 0.1) for each in solved)
    row("drawing the slowest example", ms(seconds), "", "", "about 20 ms", seconds < 0.02)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", help="the Python of the peers' environment; without it they are left out")
    peers = parser.parse_args().peers
    print("| work | Knick | beside | ratio | goal | met |\n| --- | --- | --- | --- | --- | --- |")
    if peers:
        against_peers(peers)
    over_http()
    scaling()
    single_figures()
