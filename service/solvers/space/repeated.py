"""The lowest lateral buckling factor of one beam under many sets of forces, as a design asks for it.

The elastic stiffness is the same each time. So it is reduced once, on whole members of low degree, to a basis in which
it is the identity, and each factor is then the extreme eigenvalue of a small dense matrix. A mode that this degree does
not resolve is left to the general solver.
"""

import math

import numpy as np
from scipy.linalg import lapack

from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.numerics.arrays import Array, diagonals
from service.solvers.space.buckling import Source
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.elements import SHORT_ELEMENT, Elements
from service.solvers.space.hanging import buckle_cut_beam
from service.solvers.space.model import TWIST, V
from service.solvers.space.shapes import FORCES

# The share of the energy allowed in the two highest terms. The factor then errs by less than 1e-7.
RESOLVED = 1e-5
_TERMS = 7, 14  # The least and the most terms in each member.
_USUAL_SIZE, _MOST_MEMBERS = 42, 24  # The terms of all members together, and the limit at which a dense matrix pays.
_NO_FLEXIBILITY = 1e-12  # Relative to a coordinate's own. A smaller one is a constraint, but for rounding.
_NO_MODE = 1e-9  # An eigenvalue that is a smaller share of the largest entry may be only a rounding error.


class _Reduced:
    def __init__(self, cut: CutBeam) -> None:
        terms = int(np.clip(_USUAL_SIZE // cut.count, *_TERMS))
        self.elements = elements = Elements(
            cut.structure, Mesh(np.arange(cut.count), np.array([[0.0, 1.0]] * cut.count), terms)
        )
        size = elements.shapes.size
        # The coordinates of v and φ within a block. w is not coupled with them.
        self.own = FORCES + np.concatenate([field * size + np.arange(size) for field in (V, TWIST)])
        unknowns = elements.layout.indices[:, self.own].ravel()
        unit_loads = np.zeros((elements.layout.size, len(unknowns)))
        unit_loads[unknowns, np.arange(len(unknowns))] = elements.moves[:, [V, TWIST]].repeat(size, axis=1).ravel()
        flexibility = elements.unstressed.refine(unit_loads)[0][unknowns]
        own = np.diagonal(flexibility)
        scale = np.sqrt(np.where(own > _NO_FLEXIBILITY * own.max(), own, np.inf))
        root, pivots, rank, _ = lapack.dpstrf(flexibility / np.outer(scale, scale), tol=_NO_FLEXIBILITY, lower=True)
        self.basis = np.zeros((len(unknowns), rank))
        self.basis[pivots - 1] = np.tril(root)[:, :rank]
        self.basis *= np.where(scale < np.inf, scale, 0)[:, None]
        is_highest = np.isin(np.arange(size), elements.shapes.basis.highest)
        self.highest = (diagonals(elements.energy)[:, self.own] * np.tile(is_highest, 2)).ravel()

    def factor(self, forces: Source) -> float | None:
        """Return the lowest factor on these forces, or None if it is not resolved."""
        if not (rank := self.basis.shape[1]):  # Rigid restraints leave it no way to buckle.
            return math.inf
        blocks = forces(self.elements).geometric().take(self.own, axis=1).take(self.own, axis=2)
        matrix: Array = self.basis.T @ (blocks @ self.basis.reshape(len(blocks), -1, rank)).reshape(-1, rank)
        (value, *_), vector, *_, failed = lapack.dsyevr(matrix, range="I", il=1, iu=1)
        is_resolved = self.highest @ (self.basis @ vector[:, 0]) ** 2 <= RESOLVED
        return -1 / float(value) if is_resolved and not failed and -value > _NO_MODE * np.abs(matrix).max() else None


def _can_be_reduced(cut: CutBeam) -> bool:
    """Tell whether no mode with short waves, which a low degree would miss, can come first.

    Elastic bedding makes such modes, and so does Wagner's term where the warping stiffness is slight.
    """
    members, sections = cut.structure.members, (profile.section for profile in cut.profiles)
    is_plain = all(section.shape == "i" and not section.contour for section in sections) and not members.bedding.any()
    return is_plain and cut.hook is None and cut.count <= _MOST_MEMBERS and members.length.min() > SHORT_ELEMENT


class RepeatedBuckling:
    """Finds the lowest buckling factors of one beam, under forces that do not buckle it in the plane of its web."""

    def __init__(self, cut: CutBeam) -> None:
        self.cut = cut
        self._reduced = _Reduced(cut) if _can_be_reduced(cut) else None

    def factor(self, forces: Source) -> float:
        """Return the lowest factor on these forces, or infinity."""
        quick = self._reduced and self._reduced.factor(forces)
        return quick or buckle_cut_beam(self.cut, None, forces, 1).critical or math.inf
