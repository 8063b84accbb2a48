"""The time that one request may take. Every loop whose length the input decides calls `check`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from service.solvers.numerics.refusal import OutOfTime

_out_of_time: ContextVar[Callable[[], bool] | None] = ContextVar("budget", default=None)


@contextmanager
def watched_by(out_of_time: Callable[[], bool]) -> Iterator[None]:
    """Call `out_of_time` at every check within this block. It may also make the caller wait there."""
    token = _out_of_time.set(out_of_time)
    try:
        yield
    finally:
        _out_of_time.reset(token)


def check() -> None:
    if (out_of_time := _out_of_time.get()) and out_of_time():
        raise OutOfTime


def is_watched() -> bool:
    return _out_of_time.get() is not None
