"""Finds how a space frame could move with no strain, which depends on its geometry alone."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.frames.refusals import Mechanism
from service.solvers.numerics.arrays import Array, noise
from service.solvers.numerics.nullspace import NullSpace
from service.solvers.numerics.tolerances import EPSILON
from service.solvers.space.frame import SpaceFrame
from service.solvers.space.tolerances import MOVES

_PROBES = 5  # The number of random motions. Three would span a node's rotations, but perhaps barely.


class Kinematics:
    """The frame as links between its given nodes: a member that nodes join between its ends is several links.

    `idle` (nodes, 3) are the rotations about which a pin could turn with no strain, while its members at most spin.
    They are about the rows of `rotation_axes` (nodes, 3, 3). Restraining all of them, and not just enough, makes the
    answer independent of the numbering. Any other free motion is refused.
    """

    def __init__(self, frame: SpaceFrame, pieces: MemberPieces, piece_ends: Array) -> None:
        self.frame, nodes = frame, len(frame.xyz)
        first, last = (np.flatnonzero(each < nodes) for each in piece_ends.T)
        span = np.column_stack([pieces.span[first, 0], pieces.span[last, 1]])
        self.member, self.ends = pieces.of[first], np.column_stack([piece_ends[first, 0], piece_ends[last, 1]])
        self.length = frame.length[self.member] * (span[:, 1] - span[:, 0])
        self.released = (frame.joints[self.member] == 0) & (span == (0, 1))[:, :, None]  # (links, 2, 3)
        is_whole = ~np.asarray(self.released.any(axis=2))
        free = ~(frame.supported | self._anchored(is_whole)[:, None])
        self.rotation_axes, self.idle = np.zeros((nodes, 3, 3)) + np.eye(3), np.zeros((nodes, 3), bool)
        self._allowed = free[:, None] * np.eye(6)  # (nodes, 6, 6): projectors on the motions that nothing prevents
        pins = np.flatnonzero(np.bincount(self.ends[is_whole], minlength=nodes) == 0)
        if free[pins, 3:].any():
            self._restrain_idle_rotations(pins, free)
        self.refuse_mechanism()

    def _anchored(self, is_whole: Array) -> Array:
        """Mark the nodes that links with no release join to a clamp."""
        (start, end), clamps = self.ends[is_whole.all(axis=1)].T, self.frame.supported.all(axis=1)
        graph = coo_array((np.ones(len(start)), (start, end)), (len(self.frame.xyz),) * 2)
        body = connected_components(graph, directed=False)[1]
        return np.isin(body, body[clamps])

    def _restrain_idle_rotations(self, pins: Array, free: Array) -> None:
        axes, idle = self.rotation_axes, self.idle
        spins = self._free_motions(self._strains(), self._allowed * (np.arange(6) >= 3), _PROBES)[:, 3:]
        for node in pins.tolist():
            if len(own := np.flatnonzero(free[node, 3:])):
                directions, sizes, _ = np.linalg.svd(spins[node, own])
                axes[node][np.ix_(own, own)], idle[node, own] = directions.T, sizes > MOVES
        self._allowed[:, 3:, 3:] -= (axes * idle[:, :, None]).swapaxes(1, 2) @ axes
        self._allowed[np.abs(self._allowed) < MOVES**2] = 0

    def refuse_mechanism(self, slack: Array | tuple[()] = ()) -> None:
        """Refuse a frame that can move with no strain while the members `slack` are free to change their length."""
        if self._allowed.any():
            strains = self._strains()
            strains[np.isin(self.member, slack), 0] = 0
            motion = self._free_motions(strains, self._allowed, 1)[:, :, 0]
            if (moving := np.abs(motion) > MOVES).any():
                raise Mechanism([(node, way) for node, way in np.argwhere(moving).tolist()], motion[:, :3])

    def _strains(self) -> Array:
        """Return (links, 6, 2, 6): each one's stretch, twist and four end rotations, from the motions of its nodes."""
        x, y, z = self.frame.axes[self.member].swapaxes(0, 1)
        rows, length = np.zeros((len(x), 6, 2, 6)), self.length[:, None] / self.length.max()
        rows[:, 0, 0, :3], rows[:, 0, 1, :3], rows[:, 1, 0, 3:], rows[:, 1, 1, 3:] = -x, x, -x, x
        rows[self.released[:, :, 0].any(axis=1), 1] = 0
        for end in (0, 1):
            for row, across, about, axis in ((2 + 2 * end, y, z, 2), (3 + 2 * end, z, -y, 1)):
                rows[:, row, 0, :3], rows[:, row, 1, :3], rows[:, row, end, 3:] = across, -across, about * length
                rows[self.released[:, end, axis], row] = 0
        return rows

    def _free_motions(self, strains: Array, allowed: Array, probes: int) -> Array:
        """Return (nodes, 6, probes): random motions with no strain, within what the projectors `allowed` leave."""
        count = len(allowed)
        rows = np.einsum("mrei,meij->mrej", strains, allowed[self.ends]).reshape(-1, 12)
        columns = (6 * self.ends[:, :, None] + np.arange(6)).reshape(-1, 12).repeat(6, axis=0)
        motions = allowed @ noise(6 * count * probes).reshape(count, 6, probes)
        if not (used := rows.any(axis=1)).any():
            return motions
        error = EPSILON * np.abs(self.frame.xyz).max() / self.length.min()
        space = NullSpace(columns[used], rows[used], 6 * count, error)
        return np.column_stack([space.right(each) for each in motions.reshape(-1, probes).T]).reshape(motions.shape)
