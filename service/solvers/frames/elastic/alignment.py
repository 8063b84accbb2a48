"""What lies in line, or nearly so, in a way that the model's author may not have meant."""

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.tolerances import NEARLY_STRAIGHT
from service.solvers.numerics.arrays import Array

UNTURNED = 1e-10  # rad: straightening a line by less has only rounded it


def nearly_straight(constraints: Constraints) -> Array:
    """Inextensible members that would be redundant if their kinks were straightened, and so form a very flat arch."""
    frame, exact = constraints.frame, np.flatnonzero(constraints.exact[:, 0])
    if not frame.direction[exact].all(axis=1).any():
        return exact[:0]
    direction = frame.direction.copy()
    direction[exact] = _straightened(frame, exact)
    turned = np.abs(direction - frame.direction).max(axis=1) > max(UNTURNED, 10 * frame.skew)
    if not turned.any():
        return exact[:0]
    tension = np.zeros(constraints.exact.shape)
    tension[turned, 0] = 1
    if_straight = Constraints(replace(frame, direction=direction)).self_balanced(tension)
    gained = np.abs(if_straight - constraints.self_balanced(if_straight))[:, 0]
    return np.flatnonzero(gained > 0.2)


def _straightened(frame: Frame, members: Array) -> Array:
    """One direction for each run of these members that is nearly in line; an axis, if it is nearly along one."""
    direction = frame.direction[members]
    # The square of a direction, as a complex number, is the same whichever way the member runs.
    squared = (direction @ np.array([1, 1j])) ** 2
    owner, node = np.repeat(np.arange(len(members)), 2), frame.ends[members].ravel()
    points = np.column_stack([3 * node, squared.real[owner], squared.imag[owner]])
    first, second = owner[KDTree(points).query_pairs(2 * NEARLY_STRAIGHT, output_type="ndarray")].T
    _, run = connected_components(sparse.coo_array((np.ones(len(first)), (first, second)), (len(members),) * 2), False)
    mean = np.zeros(run.max() + 1, complex)
    np.add.at(mean, run, squared * frame.length[members])
    mean = np.exp(1j * np.angle(mean))
    mean = np.where(np.abs(mean.imag) < NEARLY_STRAIGHT, np.sign(mean.real), mean)
    turn = np.angle(mean[run] / squared) / 2
    curved = np.bincount(run, np.abs(turn) > NEARLY_STRAIGHT) > 0  # an arch of many chords
    straight = (direction @ np.array([1, 1j])) * np.exp(1j * turn * ~curved[run])
    return np.column_stack([straight.real, straight.imag])
