"""Finds the peaks of functions on −1 ≤ ξ ≤ 1 that are given as Chebyshev series (rows, terms).

They are bracketed on a grid, and polished by Newton's method.
"""

from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from service.solvers.numerics.arrays import Array

PEAK_PLACE = 1e-8  # In ξ. The value at a peak errs by the square of this.
EQUAL_PEAKS = 1e-7  # The peaks of a symmetric mode agree this well, though its vector has half the digits of its value.
LEVEL = 1e-13  # A smaller rise is a rounding error, which would give a constant function a peak at every other place.

_GRID = -np.cos(np.linspace(0, np.pi, 41))
_NEWTON_STEPS = 3


def polynomials(xi: Array, count: int) -> Array:
    return np.cos(np.arccos(xi)[..., None] * np.arange(count))


@cache
def _tables(count: int) -> tuple[Array, Array, Array]:
    """Return the matrices that give a series's values on the grid, its derivatives, and its slopes at −1 and 1."""
    derivative = np.zeros((count, count))
    derivative[:-1] = chebyshev.chebder(np.eye(count))
    on_grid = polynomials(_GRID, count).T
    derivatives = np.hstack([np.eye(count), derivative.T, (derivative @ derivative).T])
    return on_grid, derivatives, derivative.T @ on_grid[:, [0, -1]]


def peaks(series: Array) -> tuple[Array, Array]:
    """Return the row and the signed value of every local maximum of magnitude, in order of position."""
    count = series.shape[1]
    on_grid, derivatives, end_slopes = _tables(count)
    sampled = on_grid.T @ series.T  # (places, rows), so that each step below runs along the long axis
    size = np.abs(sampled)
    highest, rises = size >= 0.9 * size.max(axis=0), size[1:] > size[:-1] * (1 + LEVEL)
    highest[1:] &= rises
    highest[:-1] &= ~rises
    row, column = np.divmod(np.flatnonzero(highest.T), len(_GRID))
    best = sampled[column, row]
    # A peak at an end, toward which the magnitude still rises, is exact already.
    slope_at_ends = (series @ end_slopes)[row, np.minimum(column, 1)]
    inner = np.flatnonzero((np.abs(_GRID[column]) < 1) | (slope_at_ends * _GRID[column] * best < 0))
    if len(inner):
        best[inner] = _polished(
            (series[row[inner]] @ derivatives).reshape(-1, 3, count), _GRID[column[inner]], best[inner]
        )
    return row, best


def _polished(stack: Array, xi: Array, best: Array) -> Array:
    """Improve the values `best` at the places `xi`. `stack` (peaks, 3, terms) has each series with two derivatives."""
    for _ in range(_NEWTON_STEPS + 1):
        value, slope, bend = (stack @ polynomials(xi, stack.shape[2])[..., None])[..., 0].T
        concave = bend * best < 0
        moved = np.minimum(np.maximum(xi - slope * concave / np.where(concave, bend, 1.0), -1.0), 1.0)
        if np.abs(moved - xi).max() < PEAK_PLACE:
            break
        xi = moved
    return np.where(np.abs(value) > np.abs(best), value, best)


def first_peak(series: Array) -> float:
    """Return the signed value of largest magnitude. Among equal ones, it is the first."""
    _, values = peaks(series)
    size = np.abs(values)
    top = size.max()
    return float(np.copysign(top, values[np.argmax(size >= top * (1 - EQUAL_PEAKS))]))


def maxima(series: Array, owner: Array) -> Array:
    """Return the largest magnitude for each owner. `owner` (rows,) is ascending."""
    row, values = peaks(series)
    result = np.zeros(owner[-1] + 1)
    np.maximum.at(result, owner[row], np.abs(values))
    return result
