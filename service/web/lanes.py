"""Who computes when, so that quick requests stay quick under any number of long ones.

A process works on one request in each of three lanes. More would only add up their memory, and trade the interpreter
lock at every call into numpy. A request moves on to the next lane when it has used the processor time of its own.
"""

import math
import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from time import monotonic, thread_time

from service.calculations.core.errors import Problem
from service.solvers.numerics import budget
from service.solvers.numerics.factors import free_factors_of_thread

THREADS = 256  # This is more than the places in the two slower lanes, so that some threads are always free.
QUICK, MIDDLE, LONG = range(3)
_SECONDS = 0.05, 0.25, math.inf  # The processor time, from the request's start, up to which it may stay in each lane.
# The places for the request at work and those that wait. In the middle lane, a request takes one for each 0.05 s that
# it needs.
_PLACES = THREADS, 240, 4
LARGE_BODY = 2**18  # In bytes. Reading more takes longer than the quick lane allows.
RETRY_SECONDS = 5


def longest_stay(seconds: float) -> float:
    """Return how long a request may wait and work by the clock, where each has this budget and all share one core."""
    return _PLACES[LONG] * seconds + 3 * _PLACES[MIDDLE] * _SECONDS[QUICK]


def _lane_for(seconds: float) -> int:
    return next(lane for lane, most in enumerate(_SECONDS) if seconds <= most)


class _Overloaded(BaseException):
    """A lane is full or too slow. This is no Exception, or a batch would take it for the failure of one entry."""


class _Lane:
    def __init__(self, places: int) -> None:
        self.places, self.taken = places, 0
        self._counting, self._working = threading.Lock(), threading.Lock()

    def enter(self, places: int, deadline: float) -> None:
        with self._counting:
            if self.taken + places > self.places:
                raise _Overloaded
            self.taken += places
        if not self._working.acquire(timeout=min(max(deadline - monotonic(), 0), threading.TIMEOUT_MAX)):
            self._give_back(places)
            raise _Overloaded

    def leave(self, places: int) -> None:
        self._working.release()
        self._give_back(places)

    def _give_back(self, places: int) -> None:
        with self._counting:
            self.taken -= places


class Lanes:
    def __init__(self, seconds: float) -> None:
        self.seconds, self.lanes = seconds, [_Lane(places) for places in _PLACES]
        # For each kind of request, the processor time that the last one needed. Without it, each of a hundred long ones
        # would have to show its length in the quick lane.
        self.needed: dict[Hashable, float] = {}

    @contextmanager
    def turn(self, route: str, size: int) -> Iterator[None]:
        """Wait for a place in a lane, and keep the work inside within the time budget.

        `size` is the body's, in bytes.
        """
        turn = _Turn(self, route, size)
        try:
            turn.begin()
            with budget.watched_by(turn.out_of_time):
                yield
            self.needed[turn.kind] = turn.used()
        except _Overloaded:
            raise Problem("busy", "Too much work is waiting. Send this request again later.") from None
        finally:
            free_factors_of_thread()
            turn.leave()


class _Turn:
    def __init__(self, lanes: Lanes, route: str, size: int) -> None:
        self.all, self.kind, self.is_large = lanes, (route, size.bit_length()), size > LARGE_BODY
        self.lane: int | None = None
        self.places = 0
        self.arrived, self.processor = monotonic(), thread_time()
        self.deadline = self.arrived + longest_stay(lanes.seconds)

    def used(self) -> float:
        return thread_time() - self.processor

    def _expected(self) -> float:
        return self.all.needed.get(self.kind, 0)

    def begin(self) -> None:
        """Enter the first lane.

        What such a request needs is looked up only now, as those before it may have just shown it.
        """
        self._move_to(MIDDLE if self.is_large else QUICK)
        if self.lane == QUICK and _lane_for(self._expected()) > QUICK:
            self._move_to(MIDDLE)
        if self.lane == MIDDLE and _lane_for(self._expected()) == LONG:
            _, middle, long = self.all.lanes
            if long.taken == long.places and middle.taken > self.places:  # Its trial would keep the others waiting.
                raise _Overloaded

    def out_of_time(self) -> bool:
        """Return whether the request has used its budget of processor time.

        Time that others take counts as overload.
        """
        assert self.lane is not None
        now = monotonic()
        # The processor's clock is slower to read, and never runs ahead of this one.
        if now - self.arrived <= min(_SECONDS[self.lane], self.all.seconds):
            return False
        if (used := self.used()) > self.all.seconds:
            return True
        if now > self.deadline:
            raise _Overloaded
        if (lane := _lane_for(used)) > self.lane:
            self.all.needed[self.kind] = max(used, self._expected())
            self._move_to(lane)
        return False

    def _move_to(self, lane: int) -> None:
        self.leave()
        seconds = _SECONDS[MIDDLE] if self.is_large else min(self._expected(), _SECONDS[MIDDLE])
        places = max(int(seconds / _SECONDS[QUICK]), 1) if lane == MIDDLE else 1
        self.all.lanes[lane].enter(places, self.deadline)
        self.lane, self.places = lane, places

    def leave(self) -> None:
        if self.lane is not None:
            self.all.lanes[self.lane].leave(self.places)
            self.lane = None
