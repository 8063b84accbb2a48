"""Peaks of functions on −1 ≤ ξ ≤ 1, given as Chebyshev series (rows, terms): a grid, then Newton's method."""

from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from service.solvers.numerics.arrays import Array

PEAK_PLACE = 1e-8  # in ξ; the value at a peak errs by the square of this
EQUAL_PEAKS = 1e-7  # the peaks of a symmetric mode agree this well, though its vector has half the digits of its value

_GRID = -np.cos(np.linspace(0, np.pi, 41))
_NEWTON_STEPS = 3


def polynomials(xi: Array, count: int) -> Array:
    return np.cos(np.arccos(xi)[..., None] * np.arange(count))


@cache
def _tables(count: int) -> tuple[Array, Array]:
    derivative = np.zeros((count, count))
    derivative[:-1] = chebyshev.chebder(np.eye(count))
    return polynomials(_GRID, count).T, np.hstack([np.eye(count), derivative.T, (derivative @ derivative).T])


def peaks(series: Array) -> tuple[Array, Array]:
    """The row and signed value of every local maximum of magnitude, in order of position."""
    count = series.shape[1]
    on_grid, derivatives = _tables(count)
    sampled = series @ on_grid
    size = np.abs(sampled)
    highest = size >= 0.9 * size.max(axis=1, keepdims=True)
    highest[:, 1:] &= size[:, 1:] > size[:, :-1]
    highest[:, :-1] &= size[:, :-1] >= size[:, 1:]
    row, column = highest.nonzero()
    stack = (series[row] @ derivatives).reshape(-1, 3, count)
    xi, best = _GRID[column], sampled[row, column]
    for _ in range(_NEWTON_STEPS):
        _, slope, bend = (stack @ polynomials(xi, count)[..., None])[..., 0].T
        concave = bend * best < 0
        moved = np.minimum(np.maximum(xi - slope * concave / np.where(concave, bend, 1.0), -1.0), 1.0)
        if np.abs(moved - xi).max() < PEAK_PLACE:
            break
        xi = moved
    polished = (stack[:, 0] * polynomials(xi, count)).sum(axis=1)
    return row, np.where(np.abs(polished) > np.abs(best), polished, best)


def first_peak(series: Array) -> float:
    """The value of largest magnitude; among equal ones, the first."""
    _, values = peaks(series)
    size = np.abs(values)
    top = size.max()
    return float(np.copysign(top, values[np.argmax(size >= top * (1 - EQUAL_PEAKS))]))


def maxima(series: Array, owner: Array) -> Array:
    """The largest magnitude for each owner of rows."""
    row, values = peaks(series)
    result = np.zeros(owner[-1] + 1)
    np.maximum.at(result, owner[row], np.abs(values))
    return result
