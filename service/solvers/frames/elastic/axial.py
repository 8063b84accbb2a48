"""Axial forces along members, as arrays (members, 2) of their values at both ends.

Where a load along a member varies, its force is a parabola. All members then have three values: start, middle and end.
"""

import numpy as np

from service.solvers.frames.tolerances import ROUNDED_SUM
from service.solvers.numerics.arrays import Array


def along(values: Array, t: Array) -> Array:
    """Interpolate values that are stored like axial forces to the fractions `t`, of shape (k,) or (rows, k)."""
    if t.ndim == 1 and values.shape[1] == 2:
        return values @ np.array([1 - t, t])
    between: Array = values[:, :1] * (1 - t) + values[:, -1:] * t
    return between if values.shape[1] == 2 else between + _rise(values)[:, None] * 4 * t * (1 - t)


def _rise(values: Array) -> Array:
    return values[:, 1] - (values[:, 0] + values[:, 2]) / 2


def least(forces: Array) -> Array:
    """Return (members,): each member's most compressive force, also between the stored values."""
    if forces.shape[1] == 2:
        return np.minimum(forces[:, 0], forces[:, 1])
    at_points = forces.min(axis=1)
    slope, sag = forces[:, 2] - forces[:, 0], -_rise(forces)
    inside = np.abs(slope) < 4 * sag
    vertex = forces[:, 1] - slope**2 / (16 * np.where(inside, sag, 1))
    # A force that only touches zero, as at the tip of a hanging cone, must leave no compression behind.
    return np.where(inside & (vertex < at_points - ROUNDED_SUM * np.abs(forces).max(axis=1)), vertex, at_points)


def greatest(forces: Array) -> Array:
    return -least(-forces)


def mean(forces: Array) -> Array:
    at_ends: Array = (forces[:, 0] + forces[:, -1]) / 2
    return at_ends if forces.shape[1] == 2 else at_ends + 2 / 3 * _rise(forces)


def compresses(forces: Array) -> bool:
    return bool(((forces if forces.shape[1] == 2 else least(forces)) < 0).any())
