"""Rigid members in space: exact constraints, with the forces along them that statics gives.

A rigid element is an elastic one with the stiffness `RIGID`, whose bending and twisting coordinates are shrunk by the
root of that. Its equations then keep entries of order 1, its flexibility is far below rounding, and its moments follow
from its curvatures as those of any element do. Where statics leaves forces open, they are the limit for an equal and
very large stiffness, by Menabrea's principle of least complementary energy.
"""

import math

import numpy as np

from service.solvers.frames.tolerances import PROJECTED, TINY_MEMBER
from service.solvers.numerics.arrays import Array, diagonals, largest, noise
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.nullspace import NullSpace
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.space.model import RIGID, TWIST, V, W
from service.solvers.space.shapes import AXIAL, END_SLOPE, FORCES, MEAN, RISE, START_SLOPE, force_of

SHRINK = 1 / math.sqrt(RIGID)


def shrinking(rigid: Array, size: int) -> Array:
    """Return (elements, 3, coordinates): the factor on each field's coordinates. `rigid` is (elements,)."""
    factors = np.ones((len(rigid), 3, size))
    factors[rigid, :, 2:] = factors[rigid, TWIST, 1] = SHRINK
    return factors


class RigidConstraints:
    """Six deformations of each rigid element: stretch, twist, and pure bending and shear along y and along z.

    Every array has a row for each rigid element. An end that has a hinge or a spring leaves its plane one at most.
    """

    def __init__(self, coupling: Array, freedoms: Array, count: int, length: Array, fixed: Array, skew: float) -> None:
        """Find the constraints. `coupling` is the layout's, on `count` freedoms.

        `fixed` (elements, 2, 2) marks the ends' slopes of v and w that are rigidly joined.
        """
        self.coupling, self.freedoms, self.count, self.length, self.skew = coupling, freedoms, count, length, skew
        self._present = max(PROJECTED, 100 * skew)
        self.exact = np.zeros((len(length), FORCES), bool)  # Marks the forces that have no flexibility.
        self.exact[:, [AXIAL, force_of(TWIST, RISE)]] = True
        self.mix = np.zeros((len(length), 6, FORCES))  # Each deformation, in terms of what the forces tie.
        self.mix[:, 0, AXIAL] = self.mix[:, 1, force_of(TWIST, RISE)] = 1
        for field in (V, W):
            slopes, ends = [force_of(field, START_SLOPE), force_of(field, END_SLOPE)], fixed[:, :, field]
            self.exact[:, slopes], number = ends, ends.sum(axis=1, keepdims=True)
            self.mix[:, 2 + 2 * field, slopes] = (number == 2) * np.array([1, -1])
            self.mix[:, 3 + 2 * field, slopes] = ends * length[:, None] / np.maximum(number, 1)
            self.mix[:, 3 + 2 * field, force_of(field, RISE)] = -1.0 * (number[:, 0] > 0)
        self._used = np.asarray(self.mix.any(axis=2))
        self._all = self._space(self._used, np.ones(self._used.sum()))
        # (elements, 6): the deformations whose forces take part in a state of self-stress
        self.redundant = np.zeros_like(self._used)
        self.redundant[self._used] = np.abs(self._all.left(noise(self._all.height))) > self._present

    def _space(self, chosen: Array, weights: Array) -> NullSpace:
        rows = (self.mix @ self.coupling)[chosen] * weights[:, None]
        return NullSpace(self.freedoms[chosen.nonzero()[0]], rows, self.count, self.skew)

    @property
    def redundant_forces(self) -> Array:
        """Return (elements, forces): the forces that take part in a state of self-stress."""
        return self.exact & np.asarray((self.redundant[:, :, None] & (self.mix != 0)).any(axis=1))

    def self_balanced(self, forces: Array) -> Array:
        """Return the part of these forces (elements, 6) that is in equilibrium with no load."""
        part = np.zeros(self._used.shape)
        part[self._used] = self._all.left(forces[self._used])
        return part

    def locked(self, imposed: Array, size: float) -> int | None:
        """Return an element that cannot follow the deformation (elements, forces) that heat or settlements impose."""
        misfit = (self.mix @ imposed[:, :, None])[:, :, 0]
        locked = np.abs(self.self_balanced(misfit))
        return int((locked * np.abs(misfit)).max(axis=1).argmax()) if largest(locked) > self._present * size else None

    @cached_property
    def can_turn(self) -> Array:
        """Return (elements, 3): whether any motion changes the slope of v, the slope of w, and the twist."""
        ties = (self.coupling @ self._all.right(noise(self.count))[self.freedoms, None])[:, :, 0]
        turns = ties[:, [force_of(V, RISE), force_of(W, RISE), force_of(TWIST, MEAN)]]
        turns[:, :TWIST] /= np.maximum(self.length, TINY_MEMBER)[:, None]
        return np.abs(turns) > self._present

    def without_self_stress(self, local: Array, blocks: Array, shrunk: Array, radius: float) -> Array:
        """Return the elements' unknowns (elements, block) with the self-stress that has the least energy.

        `blocks` are theirs in mixed form, `shrunk` (coordinates,) marks those that strain them, and `radius` is the
        radius of gyration that weighs their stretch against their bending.
        """
        own = FORCES + np.flatnonzero(shrunk)
        links, stiffness = self.mix @ blocks[:, :FORCES, own] / SHRINK, diagonals(blocks)[:, None, own]
        flexibility = (links**2 / stiffness).sum(axis=2)
        deformation = -(links @ local[:, own, None])[:, :, 0] / SHRINK
        flexibility[:, 0] = self.length * radius**2
        deformation[:, 0] = flexibility[:, 0] * local[:, AXIAL]
        root, surplus = np.sqrt(flexibility[self.redundant]), np.zeros(self._used.shape)
        weighted = self._space(self.redundant, math.sqrt(root.min() * root.max()) / root)
        surplus[self.redundant] = weighted.left(deformation[self.redundant] / root) / root
        if largest(self.self_balanced(surplus) - surplus) > self._present * largest(local[:, :FORCES]):
            raise IllConditioned
        settled = local.copy()
        settled[:, :FORCES] -= (surplus[:, None] @ self.mix)[:, 0]
        settled[:, own] += SHRINK * (surplus[:, None] @ links / stiffness)[:, 0]
        return settled
