"""Who computes when, so that quick requests stay quick under any number of long ones.

A process works on one request in each of three lanes. More would only add up their memory, and trade the interpreter
lock at every call into numpy. A request moves on to the next lane when it has used the processor time of its own.
"""

import math
import threading
import time
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

from service.calculations.core.errors import Problem
from service.solvers.numerics import budget

THREADS = 64  # more than the places in the two slower lanes, so that some are always free
QUICK, MIDDLE, LONG = range(3)
_SECONDS = 0.05, 0.25, math.inf  # of processor time, from the request's start
_PLACES = THREADS, 48, 4  # for the request at work and those that wait
_LARGE_BODY = 2**18  # bytes: reading more takes longer than the quick lane allows
RETRY_SECONDS = 5


def longest_stay(seconds: float) -> float:
    """How long an accepted request may wait and work, where each has this budget. The lanes share one core."""
    return _PLACES[LONG] * seconds + 3 * _PLACES[MIDDLE] * _SECONDS[MIDDLE]


class _NoPlace(BaseException):
    """A lane is full. This is no Exception, or a batch would take it for the failure of one entry."""


class _Lane:
    def __init__(self, places: int) -> None:
        self.places, self.taken = places, 0
        self._counting, self._working = threading.Lock(), threading.Lock()

    def enter(self) -> None:
        with self._counting:
            if self.taken == self.places:
                raise _NoPlace
            self.taken += 1
        self._working.acquire()

    def leave(self) -> None:
        self._working.release()
        with self._counting:
            self.taken -= 1


class Lanes:
    def __init__(self, seconds: float) -> None:
        self.seconds, self.lanes = seconds, [_Lane(places) for places in _PLACES]
        # For each kind of request, the lane that the last one needed. Without it, each of a hundred long ones would
        # have to show its length in the quick lane.
        self.needed: dict[Hashable, int] = {}

    @contextmanager
    def turn(self, route: str, size: int) -> Iterator[None]:
        """Waits for a place, and holds the work inside to the time budget. `size` is the body's, in bytes."""
        turn = _Turn(self, (route, size.bit_length()))
        try:
            turn.begin(MIDDLE if size > _LARGE_BODY else QUICK)
            with budget.watched_by(turn.out_of_time):
                yield
            self.needed[turn.kind] = turn.lane_needed()
        except _NoPlace:
            raise Problem("busy", "Too many long requests are waiting. Send this one again later.") from None
        finally:
            turn.leave()


class _Turn:
    def __init__(self, lanes: Lanes, kind: Hashable) -> None:
        self.all, self.kind = lanes, kind
        self.lane: int | None = None
        self.started, self.processor = time.monotonic(), time.thread_time()

    def begin(self, lane: int) -> None:
        """What is known of its kind is looked up when its turn has come, as those before it may have just shown it."""
        self._move_to(lane)
        if lane == QUICK and self.all.needed.get(self.kind, QUICK) > QUICK:
            self._move_to(MIDDLE)
        if self.lane == MIDDLE and self.all.needed.get(self.kind) == LONG:
            _, middle, long = self.all.lanes
            if long.taken == long.places and middle.taken > 1:  # its trial would only keep the others waiting
                raise _NoPlace

    def lane_needed(self) -> int:
        used = time.thread_time() - self.processor
        return next(lane for lane, seconds in enumerate(_SECONDS) if used <= seconds)

    def out_of_time(self) -> bool:
        assert self.lane is not None
        # The processor's clock is the dearer one to read, and never runs ahead.
        if time.monotonic() - self.started > _SECONDS[self.lane] and (lane := self.lane_needed()) > self.lane:
            self.all.needed[self.kind] = max(lane, self.all.needed.get(self.kind, QUICK))
            self._move_to(lane)
        return time.monotonic() - self.started > self.all.seconds

    def _move_to(self, lane: int) -> None:
        self.leave()
        asked = time.monotonic()
        self.all.lanes[lane].enter()
        self.lane, self.started = lane, self.started + time.monotonic() - asked  # waiting is not work

    def leave(self) -> None:
        if self.lane is not None:
            self.all.lanes[self.lane].leave()
            self.lane = None
