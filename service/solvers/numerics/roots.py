"""Finds the least positive roots of a function that may have poles, touch zero, or be all rounding near zero."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.tolerances import TINY

# The search for an equation's least root starts at this share of the expected one.
LOWEST_ROOT = 1e-8
ROOT_PLACE = 1e-14
# A residual must fall a long way from the second of a pair to the first. The one pair is for a root right beside a
# pole, and the other for a double root, which is placed to 1e-8 only.
TOWARD_ROOT = (1e-11, 1e-9), (3e-7, 3e-5)

# The search reaches this far in the square root of the expected root, in which the roots of a wave are evenly spaced.
_REACH = 10
_STEPS, _FALLING_STEPS = 4000, 200
_MOST_CANDIDATES = 40
# In multiples of the expected root. The uneven end keeps that root, and its simple multiples, off the grid.
_RISING = np.linspace(_REACH / _STEPS, _REACH + _REACH / _STEPS / np.pi, _STEPS) ** 2
_GRID = np.concatenate([np.geomspace(LOWEST_ROOT, _RISING[0], _FALLING_STEPS, endpoint=False), _RISING])
_NEAR_GRID = _GRID[_GRID < 1.2]  # These are a seventh of the points, and a right equation shows its root on them.


@dataclass(frozen=True)
class Equation:
    """An equation in one unknown, as three functions of an array of its values."""

    residual: Callable[[Array], Array]
    # The numerator of the residual as one fraction. It has all its roots, and no poles.
    numerator: Callable[[Array], Array]
    noise: Callable[[Array], Array]  # How far rounding may move the numerator.


def _candidates(equation: Equation, x: Array, y: Array) -> Iterator[float]:
    """Yield, in ascending order, the places where the numerator changes its sign or comes nearest to zero."""

    def at(place: float) -> float:
        return float(equation.numerator(np.array([place]))[0])

    size, crosses = np.abs(y), np.sign(y[:-1]) != np.sign(y[1:])
    dips = np.concatenate([(size[1:-1] < size[:-2]) & (size[1:-1] <= size[2:]) & ~crosses[:-1] & ~crosses[1:], [False]])
    for index in np.flatnonzero(crosses | dips)[:_MOST_CANDIDATES].tolist():
        low, high, sign = x[index], x[index + 1 + dips[index]], np.sign(y[index])
        if dips[index]:
            options = {"xatol": ROOT_PLACE * low}
            high = minimize_scalar(lambda place, sign=sign: sign * at(place), bounds=(low, high), options=options).x
        try:
            yield brentq(at, low, high, xtol=TINY, rtol=ROOT_PLACE, disp=False) if sign * at(high) < 0 else high
        except ValueError:  # The numerator has no value somewhere between.
            continue


def _roots_on(equation: Equation, x: Array, most: int) -> list[float]:
    roots: list[float] = []
    with np.errstate(all="ignore"):
        y = equation.numerator(x)
        known = np.isfinite(y) & (np.abs(y) > equation.noise(x))
        if known.sum() < _FALLING_STEPS:
            return roots
        for place in _candidates(equation, x[known], y[known]):
            beside = place * (1 + np.array(TOWARD_ROOT)[:, :, None] * [-1, 1])  # (pairs, near and far, sides)
            size = np.abs(equation.residual(beside))
            # This rules out a pole, a jump, and a dip that stays clear of zero.
            if (size[:, 0] < size[:, 1] / 5).all(axis=1).any():
                roots.append(float(place))
            if len(roots) == most:
                break
    return roots


def least_positive_roots(equation: Equation, expected: float, most: int) -> list[float]:
    """Return the lowest roots, up to a hundred times the expected least one. An identity has none."""
    near = _roots_on(equation, expected * _NEAR_GRID, 1) if most == 1 else []
    return near or _roots_on(equation, expected * _GRID, most)
