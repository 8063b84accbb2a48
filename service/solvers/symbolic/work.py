"""Ends a derivation that is too large, or that exceeds the request's time budget."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from inspect import CO_GENERATOR
from traceback import walk_stack
from types import FrameType

from service.solvers.numerics import budget

_CALLS_BETWEEN_CHECKS = 5_000


class NotByHand(Exception):
    """The system is not of a kind that is derived, or its algebra is too long."""


class _Interrupt(BaseException):
    """Interrupts sympy. It is not an Exception, which sympy might catch."""


@contextmanager
def interruptible() -> Iterator[None]:
    """Check the request's time budget every so many function calls, since sympy cannot be told to stop.

    The number of calls depends on what sympy has cached, so it must never decide whether a problem is derived.
    """
    calls, due = 0, _CALLS_BETWEEN_CHECKS

    def count(frame: FrameType, _event: str, _argument: object) -> None:
        nonlocal calls, due
        calls += 1
        # What a generator raises while it is discarded is lost, and the counting would end with it. What is raised on
        # the way out of a `with` block could pass this one's handler.
        if calls < due or frame.f_code.co_flags & CO_GENERATOR or frame.f_code.co_name == "__exit__":
            return
        due += _CALLS_BETWEEN_CHECKS
        if _is_importing(frame):
            return
        try:
            budget.check()
        except Exception as error:
            raise _Interrupt(error) from None

    before = sys.gettrace()
    if budget.is_watched():
        sys.settrace(count)  # It returns nothing, so it sees calls alone, and no lines or returns.
    try:
        yield
    except _Interrupt as interrupt:
        raise interrupt.args[0] from None
    except RecursionError:
        raise NotByHand from None
    finally:
        sys.settrace(before)


def _is_importing(frame: FrameType) -> bool:
    """Return whether an import is under way. A check may make the request wait, which it must not do with that lock."""
    return any("importlib" in each.f_code.co_filename for each, _ in walk_stack(frame))
