"""Finds where a function first reaches zero, although it may jump, level off or have no value in places.

The range is scanned on a grid, and each change of sign is refined by Brent's method.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from service.solvers.numerics.tolerances import TINY

# The first two are relative to the target.
RESULT_NOISE = 1e-11  # A result this close has reached the target.
# A result that ends farther off has jumped over the target. Paths are traced no more closely than this.
ON_TARGET = 1e-6
CROSSING_PLACE = 1e-13  # The relative accuracy to which a crossing is located.
SLOPE_PROBE = 1e-4  # The step that shows the slope at an end of the range, as a share of one stretch of the search.
NO_VALUE = 1e100  # It stands for a missing value in the search for a peak, which cannot take an infinite one.

_STRETCHES, _PARTS = 32, 4  # A stretch in which the sign changes is cut into parts, as the sign may change three times.
_HALVINGS = 50

Function = Callable[[float], float | None]  # Its values are of order 1, and None where it has none.


@dataclass(frozen=True)
class Crossing:
    at: float
    jumps: bool  # Whether the function jumps over zero without taking that value.


class _NoValue(Exception):
    pass


def _sign(value: float) -> float:
    return 0.0 if abs(value) <= RESULT_NOISE else float(np.sign(value))


def _edge(function: Function, inside: float, outside: float) -> float:
    """Return the last place with a value, between a place that has one and a place that has none."""
    for _ in range(_HALVINGS):
        middle = (inside + outside) / 2
        inside, outside = (inside, middle) if function(middle) is None else (middle, outside)
    return inside


def _refined(function: Function, start: float, end: float, before: float, after: float) -> Crossing | None:
    # It may level off at zero, as a load does once its spring is stiff enough. The start of that is wanted.
    shift = 0.0 if _sign(after) else _sign(before) * RESULT_NOISE

    def shifted(at: float) -> float:
        if (value := function(at)) is None:
            raise _NoValue
        return value - shift

    try:
        width = max(abs(end - start) * CROSSING_PLACE**2, TINY)
        at = float(brentq(shifted, start, end, xtol=width, rtol=CROSSING_PLACE, maxiter=400, disp=False))
        return Crossing(at, jumps=abs(shifted(at)) > ON_TARGET)
    except _NoValue:
        return None


def _with_edges(function: Function, places: list[float]) -> list[list[float]]:
    """Split the places into runs at which the function has a value. Each run reaches to the edges of its range."""
    runs: list[list[float]] = [[]]
    for before, place in pairwise([places[0], *places]):
        if function(place) is not None:
            runs[-1] += [_edge(function, place, before), place] if function(before) is None else [place]
        elif function(before) is not None:
            runs[-1].append(_edge(function, before, place))
            runs.append([])
    return [list(dict.fromkeys(run)) for run in runs if run]


def _nearest_to_zero(function: Function, start: float, end: float, sign: float) -> float:
    """Return the place in a range where a function of this sign comes nearest to zero, or passes it farthest."""

    def place(share: float) -> float:
        return start + float(share) * (end - start)

    def distance(share: float) -> float:
        return NO_VALUE if (value := function(place(share))) is None else sign * value

    return place(minimize_scalar(distance, bounds=(0, 1), method="bounded", options={"xatol": CROSSING_PLACE}).x)


def _with_turns(function: Function, places: list[float]) -> list[float]:
    """Add each peak or trough that turns toward zero between the places, all of which have a value."""
    if len(places) < 2:
        return places
    probes = [end + SLOPE_PROBE * (inner - end) for end, inner in (places[:2], places[:-3:-1])]
    samples = [(at, function(at) or 0.0) for at in (places[0], probes[0], *places[1:-1], probes[1], places[-1])]
    turns = []
    for (start, before), (_, value), (end, after) in zip(samples, samples[1:], samples[2:], strict=False):
        falls = [_sign(value) * (other - value) for other in (before, after)]
        if min(falls) >= 0 and max(falls) > RESULT_NOISE:
            turns.append(_nearest_to_zero(function, start, end, _sign(value)))
    return sorted({*places, *turns}, reverse=places[0] > places[-1])


def _stretches(function: Function, places: list[float]) -> Iterator[tuple[float, float]]:
    for first, last in pairwise(_with_turns(function, places)):
        changes_sign = _sign(function(first) or 0.0) != _sign(function(last) or 0.0)
        yield from pairwise(np.linspace(first, last, 1 + (_PARTS if changes_sign else 1)).tolist())


def crossings(function: Function, start: float, end: float) -> Iterator[Crossing]:
    """Yield the crossings in order from the start. A peak too narrow to show at 33 places may be missed."""
    spaced = np.geomspace if start * end > 0 else np.linspace
    for places in _with_edges(function, spaced(start, end, _STRETCHES + 1).tolist()):
        reached = False
        for first, last in _stretches(function, places):
            before, after = function(first), function(last)
            if before is None or after is None:
                continue
            if not _sign(before):
                if not reached:
                    yield Crossing(first, jumps=False)
            elif _sign(after) != _sign(before) and (crossing := _refined(function, first, last, before, after)):
                yield crossing
            reached = not _sign(after)
