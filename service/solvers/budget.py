"""The time and memory that one request may take. Every loop whose length the input decides calls `check`."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from service.solvers.refusal import Refusal

_QUICK_SECONDS = 0.25
# A process runs one long request at a time, so its threads cannot add up their memory. Quick ones pass by.
_LONG_TURN = threading.Lock()


@dataclass
class _Budget:
    start: float
    seconds: float
    has_turn: bool = False


_current: ContextVar[_Budget | None] = ContextVar("budget", default=None)


@contextmanager
def limited_to(seconds: float) -> Iterator[None]:
    budget = _Budget(time.monotonic(), seconds)
    token = _current.set(budget)
    try:
        yield
    finally:
        _current.reset(token)
        if budget.has_turn:
            _LONG_TURN.release()


def check() -> None:
    if (budget := _current.get()) is None:
        return
    used = time.monotonic() - budget.start
    if used > budget.seconds:
        raise Refusal("out_of_time")
    if used > _QUICK_SECONDS and not budget.has_turn:
        budget.has_turn = _LONG_TURN.acquire()
        budget.start = time.monotonic() - used  # waiting is not work
