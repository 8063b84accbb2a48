"""Detects members that cannot stretch and lie nearly in line, and so form a flat arch that may not be meant."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from service.solvers.frames.tolerances import NEARLY_STRAIGHT
from service.solvers.numerics.arrays import Array

UNTURNED = 1e-10  # In radians. Straightening a line by less has only removed rounding errors.


def nearly_straight(
    direction: Array, length: Array, ends: Array, skew: float, gained: Callable[[Array, Array], Array]
) -> Array:
    """Tell which of these members would be redundant if their kinks were straightened, and so form a very flat arch.

    The arrays have a row for each member that cannot stretch. `gained` takes their straightened directions and a
    tension in each, and returns the part of it that only straightening leaves in equilibrium with no load.
    """
    if (np.count_nonzero(direction, axis=1) > 1).any():
        straight = _straightened(direction, length, ends)
        if (turned := np.abs(straight - direction).max(axis=1) > max(UNTURNED, 10 * skew)).any():
            return np.abs(gained(straight, turned.astype(float))) > 0.2
    return np.zeros(len(length), bool)


def _straightened(direction: Array, length: Array, ends: Array) -> Array:
    """Give each run of members that is nearly in line one direction, without the components that it barely has."""
    count, size = direction.shape
    squares = direction[:, :, None] * direction[:, None, :]  # This is the same whichever way a member runs.
    owner = np.arange(count).repeat(2)
    points = np.column_stack([3 * ends.ravel(), squares.reshape(count, -1)[owner]])
    first, second = owner[KDTree(points).query_pairs(np.sqrt(2) * NEARLY_STRAIGHT, output_type="ndarray")].T
    runs, run = connected_components(sparse.coo_array((np.ones(len(first)), (first, second)), (count, count)), False)
    sums = np.zeros((runs, size, size))
    np.add.at(sums, run, squares * length[:, None, None])
    mean = np.linalg.eigh(sums)[1][run, :, -1]
    mean[np.abs(mean) < NEARLY_STRAIGHT / 2] = 0
    mean *= (np.sign((mean * direction).sum(axis=1)) / np.linalg.norm(mean, axis=1))[:, None]
    # An arch made of chords stays as it is.
    is_curved = np.bincount(run, np.linalg.norm(mean - direction, axis=1) > NEARLY_STRAIGHT) > 0
    return np.where(is_curved[run, None], direction, mean)
