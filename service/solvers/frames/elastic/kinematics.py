"""What geometry alone decides: whether a frame is a mechanism, and which forces rigid members leave indeterminate.

Both are null spaces of the compatibility matrix, which contains no stiffness; see docs/method.md.
"""

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.model.alignment import nearly_straight
from service.solvers.frames.refusals import LockedStrain, Mechanism, TooEntangled
from service.solvers.frames.tolerances import PROJECTED, TINY_MEMBER
from service.solvers.numerics.arrays import Array, largest, noise
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.nullspace import NullSpace
from service.solvers.numerics.refusal import IllConditioned

# A rigid member that falls short of a tiny one by this factor leaves its indeterminate moments under seven digits.
MOST_SHORTFALL = 200
# These two judge a random vector with entries of order 1, projected on a null space.
ANY_MOTION = 1e-4  # On the largest entry. A true null vector leaves far more, and a nearly singular direction far less.
NODE_MOVES = 1e-7  # A node that moves by this share of the largest motion is named in the refusal.
RIGID_BESIDE_INEXTENSIBLE = 1e6  # The square root of the ratio of their stiffnesses, where both share a self-stress.

_NEVER_ENTANGLED = 600  # A frame with no more members than this is always quick to factorise.
_MOST_BAND_WORK = 100_000_000  # A square grid of 5,000 members needs 13 million.


def end_freedoms(ends: Array) -> Array:
    return (3 * ends[:, :, None] + np.arange(3)).reshape(-1, 6)


def _deformations(frame: Frame) -> Array:
    """Return each member's stretch and end rotations × length, in terms of end translations and rotations × extent."""
    rows = np.zeros((len(frame.ends), 3, 6))
    rows[:, 0, :2], rows[:, 0, 3:5] = -frame.direction, frame.direction
    rows[:, 1:, :2], rows[:, 1:, 3:5] = frame.normal[:, None], -frame.normal[:, None]
    rows[:, 1, 2] = rows[:, 2, 5] = frame.length / frame.extent
    return rows


def _bodies(frame: Frame, solid: Array) -> Array:
    """Return, for each node, the first node of the rigid body that the `solid` members join it to."""
    parent = list(range(len(frame.xy)))

    def root(node: int) -> int:
        while parent[node] != node:
            parent[node] = node = parent[parent[node]]
        return node

    for start, end in frame.ends[solid].tolist():
        low, high = sorted((root(start), root(end)))
        parent[high] = low
    return np.array([root(node) for node in range(len(parent))])


def refuse_mechanism(frame: Frame) -> None:
    """Refuse a frame that can move with no strain. Stiffnesses play no part, only whether they are zero."""
    refuse_entanglement(frame)
    solid = (frame.joints > 0).all(axis=1) & (frame.EA > 0)
    first = _bodies(frame, solid)
    held = ~frame.free | (frame.springs > 0)
    if set(first.tolist()) <= set(first[held.all(axis=1)].tolist()):
        return

    # A node's freedom is its body's, plus a lever times the body's rotation.
    leaders, body = np.unique(first, return_inverse=True)
    own = (3 * body[:, None] + np.arange(3)).ravel()
    turn = np.repeat(3 * body + 2, 3)
    lever = np.zeros((len(first), 3))
    lever[:, :2] = (frame.xy - frame.xy[first])[:, ::-1] * np.array([-1.0, 1.0]) / frame.extent

    freedoms, values = _strain_rows(frame, solid, held)
    columns = np.hstack([own[freedoms], turn[freedoms]])
    space = NullSpace(columns, np.hstack([values, values * lever.ravel()[freedoms]]), 3 * len(leaders), frame.skew)
    motion = space.right(noise(space.width))
    if largest(motion) > ANY_MOTION:
        nodal = (motion[own] + lever.ravel() * motion[turn]).reshape(-1, 3)
        moves = np.abs(nodal[: frame.pieces.given_nodes]) > max(NODE_MOVES, 100 * frame.skew) * largest(nodal)
        raise Mechanism([(node, direction) for node, direction in np.argwhere(moves).tolist()], nodal[:, :2])


def refuse_entanglement(frame: Frame) -> None:
    """Refuse a frame so densely connected that factorising it would overrun the time budget.

    A factorisation cannot be interrupted, so its work is bounded beforehand by the envelope of a band ordering.
    """
    if len(frame.ends) <= _NEVER_ENTANGLED:
        return
    links = sparse.csr_array((np.ones(len(frame.ends)), frame.ends.T), (len(frame.xy),) * 2)
    rank = np.argsort(reverse_cuthill_mckee(links + links.T, symmetric_mode=True))
    first, last = np.sort(rank[frame.ends]).T
    crossing = np.cumsum(np.bincount(first, minlength=len(rank)) - np.bincount(last, minlength=len(rank)))
    if (crossing.astype(float) ** 2).sum() > _MOST_BAND_WORK:
        raise TooEntangled


def refuse_moments_on_pins(frame: Frame, *load_cases: Loads) -> None:
    for loads in load_cases:
        if (turned := frame.pins & (loads.nodal[:, 2] != 0)).any():
            raise Mechanism([(node, 2) for node in np.flatnonzero(turned).tolist()])


def _strain_rows(frame: Frame, solid: Array, held: Array) -> tuple[Array, Array]:
    """Return the constraints on motion between bodies: supports, springs, hinged members and foundations."""
    node, way = held.nonzero()
    own_axes = frame.in_node_axes(np.tile(np.eye(3), (len(node), 1, 1)), node[:, None])[np.arange(len(node)), :, way]
    freedoms, values = [end_freedoms(np.column_stack([node, node]))], [np.tile(own_axes / 2, 2)]
    at_ends = end_freedoms(frame.ends)
    if not solid.all():
        member, kind = (np.column_stack([frame.EA > 0, frame.joints > 0]) & ~solid[:, None]).nonzero()
        freedoms.append(at_ends[member])
        values.append(_deformations(frame)[member, kind])
    if (bedded := frame.foundation > 0).any():
        for offset in (0, 3):
            across = np.zeros((bedded.sum(), 6))
            across[:, offset : offset + 2] = frame.normal[bedded]
            freedoms.append(at_ends[bedded])
            values.append(across)
    return np.vstack(freedoms), np.vstack(values)


class Constraints:
    """The exact constraints of rigid and inextensible members, on (N, start moment, end moment) of each member."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.exact = np.column_stack([np.isinf(frame.EA), np.isinf(frame.joints) & frame.rigid[:, None]])
        self._present = max(PROJECTED, 100 * frame.skew)

    def _space(self, member: Array, values: Array) -> NullSpace:
        frame, ends = self.frame, self.frame.ends[member]
        freedoms, values = end_freedoms(ends), frame.on_node_axes(values, ends)
        return NullSpace(freedoms, values * frame.free.ravel()[freedoms], frame.free.size, frame.skew)

    @cached_property
    def _tiny(self) -> tuple[Array, Array]:
        """Return the rigid members so short that their end rotations look like one constraint, and by what factor."""
        shortfall = TINY_MEMBER * self.frame.extent / self.frame.length
        tiny = np.flatnonzero((shortfall > 1) & self.exact[:, 1:].all(axis=1))
        return tiny, shortfall[tiny]

    @cached_property
    def _rows(self) -> Array:
        """Return the deformations.

        A tiny member has the magnified difference of its end rotations in place of the first.
        """
        rows, (tiny, shortfall) = _deformations(self.frame), self._tiny
        rows[tiny, 1] = (rows[tiny, 1] - rows[tiny, 2]) * shortfall[:, None]
        return rows

    @cached_property
    def _all(self) -> NullSpace:
        member, kind = self.exact.nonzero()
        return self._space(member, self._rows[member, kind])

    @cached_property
    def redundant(self) -> Array:
        """Mark the constraints that take part in a state of self-stress."""
        redundant = np.zeros_like(self.exact)
        if self.exact.any():
            redundant[self.exact] = np.abs(self._all.left(noise(self._all.height))) > self._present
            redundant[self._tiny[0], 2] |= redundant[self._tiny[0], 1]
        return redundant

    def self_balanced(self, forces: Array) -> Array:
        """Return the part of these constraint forces (members, 3) that is in equilibrium with no load."""
        part = np.zeros(self.exact.shape)
        part[self.exact] = self._all.left(forces[self.exact])
        return part

    @property
    def open_members(self) -> Array:
        """Return the whole members whose forces are statically indeterminate, although they cannot deform."""
        return self.frame.pieces.among(self.redundant.nonzero()[0])

    @property
    def nearly_straight_members(self) -> Array:
        """Return the whole members that cannot stretch and form a very flat arch."""
        frame, exact = self.frame, np.flatnonzero(self.exact[:, 0])

        def gained(straight: Array, tension: Array) -> Array:
            direction, forces = frame.direction.copy(), np.zeros(self.exact.shape)
            direction[exact], forces[exact, 0] = straight, tension
            if_straight = Constraints(replace(frame, direction=direction)).self_balanced(forces)
            return (if_straight - self.self_balanced(if_straight))[exact, 0]

        found = nearly_straight(frame.direction[exact], frame.length[exact], frame.ends[exact], frame.skew, gained)
        return frame.pieces.among(exact[found])

    @cached_property
    def cannot_turn(self) -> Array:
        """Mark the rigid members whose direction is restrained. Only heat or a settlement can rotate them."""
        frame = self.frame
        if not frame.rigid.any():
            return frame.rigid
        motion = noise(frame.free.size)
        if self.exact.any():
            motion = self._all.right(motion)
        shift = frame.in_global_axes(motion.reshape(-1, 3) * frame.free)[frame.ends, :2]
        across = ((shift[:, 1] - shift[:, 0]) * frame.normal).sum(axis=1)
        return frame.rigid & (np.abs(across) < self._present * np.maximum(frame.length / frame.extent, TINY_MEMBER))

    def refuse_locked_strain(self, loads: Loads) -> None:
        """Refuse heat or a settlement that rigid members cannot follow, since it would take an infinite force."""
        frame = self.frame
        if not (self.redundant.any() and (loads.strain[self.redundant[:, 0]].any() or loads.settlement.any())):
            return
        moved = frame.in_global_axes(loads.settlement) * np.array([1, 1, frame.extent])
        misfit = -np.einsum("mkj,mj->mk", self._rows, moved[frame.ends].reshape(-1, 6))
        misfit[:, 0] += (stretch := loads.strain * frame.length)
        locked = np.abs(self.self_balanced(misfit))
        if largest(locked) > self._present * max(largest(stretch), largest(moved)):
            raise LockedStrain(int(frame.pieces.of[(locked * np.abs(misfit)).max(axis=1).argmax()]), bool(moved.any()))

    @cached_property
    def _weighted(self) -> tuple[Array, Array, NullSpace]:
        """Return combinations of redundant forces whose squares add up to the energy, for equal,
        very large stiffness.
        """
        frame = self.frame
        involved = self.redundant.copy()
        involved[:, 1:] = self.exact[:, 1:] & involved[:, 1:].any(axis=1, keepdims=True)
        member, kind = involved.nonzero()
        both = involved[member, 1:].all(axis=1)
        mix = np.eye(3)[kind] * np.where(kind > 0, np.sqrt(3), 1.0)[:, None]
        mix[both & (kind == 1)] = 0, 1, -1
        mix[both & (kind == 2)] = 0, np.sqrt(3), np.sqrt(3)
        length = frame.length[member]
        # This radius of gyration stays the same when a member is split.
        mix[:, 1:] *= (frame.length.sum() / length)[:, None] / 100
        mix /= np.sqrt(length / length.max())[:, None]
        mix[frame.rigid[member]] *= RIGID_BESIDE_INEXTENSIBLE
        size = np.abs(mix).max(axis=1)
        mix /= np.sqrt(size.min() * size.max())
        return member, mix, self._space(member, np.einsum("rk,rkj->rj", mix, _deformations(frame)[member]))

    def self_stress(self, forces: Array) -> Array:
        """Return what to subtract from the members' forces to reach their limit for equal, very large stiffness."""
        tiny, shortfall = self._tiny
        if (shortfall[self.redundant[tiny, 1]] > MOST_SHORTFALL).any():
            raise IllConditioned
        member, mix, space = self._weighted
        lever = np.ones(forces.shape)
        lever[:, 1:] = self.frame.length[:, None]
        amounts = ((forces / lever)[member] * mix).sum(axis=1) / (mix**2).sum(axis=1)
        surplus = np.zeros(forces.shape)
        np.add.at(surplus, member, mix * space.left(amounts)[:, None])
        on_rows = surplus.copy()
        on_rows[tiny, 1], on_rows[tiny, 2] = surplus[tiny, 1] / shortfall, surplus[tiny, 1] + surplus[tiny, 2]
        unbalanced = (self.self_balanced(on_rows) - on_rows)[self.exact]
        if largest(unbalanced) > self._present * largest(forces / lever):
            raise IllConditioned
        return surplus * lever
