"""The time and memory that one request may take. Every loop whose length the input decides calls `check`."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from service.solvers.refusal import Refusal

_QUICK_SECONDS = 0.25
# A process works on one quick request and one long one at a time. More threads would only add up their memory,
# and trade the interpreter lock at every call into numpy, which halves the throughput.
_QUICK_LANE, _LONG_LANE = threading.Lock(), threading.Lock()


@dataclass
class _Budget:
    start: float
    seconds: float
    lane: threading.Lock


_current: ContextVar[_Budget | None] = ContextVar("budget", default=None)


@contextmanager
def limited_to(seconds: float) -> Iterator[None]:
    _QUICK_LANE.acquire()
    budget = _Budget(time.monotonic(), seconds, _QUICK_LANE)
    token = _current.set(budget)
    try:
        yield
    finally:
        _current.reset(token)
        budget.lane.release()


def check() -> None:
    if (budget := _current.get()) is None:
        return
    used = time.monotonic() - budget.start
    if used > budget.seconds:
        raise Refusal("out_of_time")
    if used > _QUICK_SECONDS and budget.lane is _QUICK_LANE:
        _QUICK_LANE.release()
        _LONG_LANE.acquire()
        budget.lane, budget.start = _LONG_LANE, time.monotonic() - used  # waiting is not work
