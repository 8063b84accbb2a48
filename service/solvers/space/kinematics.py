"""How a space frame could move with no strain. That depends on its geometry alone."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from service.solvers.frames.refusals import Mechanism
from service.solvers.numerics.arrays import Array, noise
from service.solvers.numerics.nullspace import NullSpace
from service.solvers.numerics.tolerances import EPSILON
from service.solvers.space.frame import SpaceFrame
from service.solvers.space.tolerances import MOVES

_PROBES = 5  # random motions; three would span a node's rotations, but perhaps barely


def _strains(frame: SpaceFrame) -> Array:
    """(members, 6, 2, 6): each one's stretch, twist and four end rotations, from the motions of its nodes."""
    x, y, z = frame.axes.swapaxes(0, 1)
    rows, length = np.zeros((len(x), 6, 2, 6)), frame.length[:, None] / frame.length.max()
    rows[:, 0, 0, :3], rows[:, 0, 1, :3] = -x, x
    rows[:, 1, 0, 3:], rows[:, 1, 1, 3:] = -x * ~frame.is_bar[:, None], x * ~frame.is_bar[:, None]
    for end in (0, 1):
        for row, across, about in ((2 + 2 * end, y, z), (3 + 2 * end, z, -y)):
            rows[:, row, 0, :3], rows[:, row, 1, :3], rows[:, row, end, 3:] = across, -across, about * length
            rows[frame.hinged[:, end], row] = 0
    return rows


def _anchored(frame: SpaceFrame, is_held: Array) -> Array:
    """(nodes,): those that members with no hinge join to a clamp."""
    start, end = frame.ends[~frame.hinged.any(axis=1)].T
    body = connected_components(coo_array((np.ones(len(start)), (start, end)), (len(is_held),) * 2), directed=False)[1]
    return np.isin(body, body[is_held.all(axis=1)])


def _free_motions(frame: SpaceFrame, allowed: Array, probes: int) -> Array:
    """(nodes, 6, probes): random ones with no strain, within what the projectors `allowed` (nodes, 6, 6) leave."""
    count = len(frame.xyz)
    rows = np.einsum("mrei,meij->mrej", _strains(frame), allowed[frame.ends]).reshape(-1, 12)
    columns = (6 * frame.ends[:, :, None] + np.arange(6)).reshape(-1, 12).repeat(6, axis=0)
    motions = allowed @ noise(6 * count * probes).reshape(count, 6, probes)
    if (used := rows.any(axis=1)).any():
        error = EPSILON * np.abs(frame.xyz).max() / frame.length.min()
        space = NullSpace(columns[used], rows[used], 6 * count, error)
        motions = np.column_stack([space.right(each) for each in motions.reshape(-1, probes).T]).reshape(motions.shape)
    return motions


def idle_rotations(frame: SpaceFrame) -> tuple[Array, Array]:
    """Axes (nodes, 3, 3) for each node's rotations, as rows, and which of them (nodes, 3) to hold.

    Those are the ones about which a pin could turn with no strain, while its members at most spin. Holding all of
    them, and not just enough, makes the answer independent of the numbering. Any other free motion is refused.
    """
    is_held = frame.supported
    free = ~(is_held | _anchored(frame, is_held)[:, None])
    axes, idle, allowed = (
        np.zeros((len(free), 3, 3)) + np.eye(3),
        np.zeros((len(free), 3), bool),
        free[:, None] * np.eye(6),
    )
    if free[frame.pins, 3:].any():
        spins = _free_motions(frame, allowed * (np.arange(6) >= 3), _PROBES)[:, 3:]
        for node in np.flatnonzero(frame.pins).tolist():
            if len(own := np.flatnonzero(free[node, 3:])):
                directions, sizes, _ = np.linalg.svd(spins[node, own])
                axes[node][np.ix_(own, own)], idle[node, own] = directions.T, sizes > MOVES
        allowed[:, 3:, 3:] -= (axes * idle[:, :, None]).swapaxes(1, 2) @ axes
        allowed[np.abs(allowed) < MOVES**2] = 0
    if free.any() and (moving := np.abs(motion := _free_motions(frame, allowed, 1)[:, :, 0]) > MOVES).any():
        raise Mechanism([(node, way) for node, way in np.argwhere(moving).tolist()], motion[:, :3])
    return axes, idle
