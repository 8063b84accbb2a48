"""An exam's burst of markings, and a worker's memory over many requests: python -m benchmarks.load (Linux)"""

import statistics
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from benchmarks.frames import storeys
from benchmarks.heavy import memory_of_worker
from service.operations.workbench import examples
from tests.support.calling import ask
from tests.support.serving import running

STUDENTS, CLIENTS, ROUNDS = 300, 6, 4
EQUATION = "tan(alpha1 l1) tan(alpha2 l2) = alpha2/alpha1"


def marking(exercise: dict) -> dict:
    """Return the request to mark a right equation, which costs most, as it is also tried at ten other values."""
    asked = {key: exercise["questions"][0][key] for key in ("quantity", "unknown", "let")}
    return {key: exercise[key] for key in ("calculation", "input")} | {"answers": [asked | {"answer": EQUATION}]}


def burst(seconds: float) -> tuple[str, str, str, str]:
    """Return the benchmark's row for students who each send their own variant, at even intervals."""
    draw = {"topic": "stepped-column-equation", "count": STUDENTS // 3}
    markings = [marking(each) for seed in range(3) for each in ask("exercises", draw | {"seed": seed})["exercises"]]

    def send(student: int) -> tuple[str, float]:
        time.sleep(max(start + seconds * student / STUDENTS - time.perf_counter(), 0))
        sent, reply = time.perf_counter(), server.post("/v1/grade", json=markings[student])
        return reply.json()["answers"][0]["verdict"] if reply.ok else reply.json()["code"], time.perf_counter() - sent

    with running(workers=2) as server, ThreadPoolExecutor(STUDENTS) as pool:
        start = time.perf_counter()
        verdicts, waits = zip(*pool.map(send, range(STUDENTS)), strict=True)
    return (
        f"{STUDENTS} students send an equation " + (f"within {seconds:g} s" if seconds else "at once"),
        f"median wait {statistics.median(waits):.2f} s",
        f"longest {max(waits):.2f} s",
        ", ".join(f"{count} {verdict}" for verdict, count in Counter(verdicts).most_common()),
    )


def memory_over_mixed_requests() -> None:
    answers = [{"quantity": "/critical_load_factor", "answer": "1"}]
    mixed = [(each["calculation"], each["input"]) for each in examples() if each["calculation"] != "frame/path"] * 7
    mixed += [("grade", {"calculation": "frame/buckling", "input": storeys(20, 6), "answers": answers})] * 50
    mixed += [("column/check", {"length": -1})] * 50
    print("\n| requests | answered or refused | worker's memory, MiB |\n| --- | --- | --- |")
    with running(workers=1) as server, ThreadPoolExecutor(CLIENTS) as pool:
        statuses = Counter()
        for _ in range(ROUNDS):
            statuses.update(pool.map(lambda each: server.post(f"/v1/{each[0]}", json=each[1]).status_code, mixed))
            done = statuses[200] + statuses[422]
            print(f"| {statuses.total()} | {done} | {memory_of_worker(server, 'VmRSS')} |", flush=True)


if __name__ == "__main__":
    for spread in (10, 0):
        print(f"| {' | '.join(burst(spread))} |", flush=True)
    memory_over_mixed_requests()
