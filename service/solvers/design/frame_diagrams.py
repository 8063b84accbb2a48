"""Samples a frame's equilibrium into the force diagrams of its members."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, starmap
from typing import Any

import numpy as np
from scipy import sparse

from service.solvers.design.diagrams import STATIONS, Diagrams, rounding_of
from service.solvers.design.member import Member
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.state import State
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array


class Sampler:
    """Interpolates forces to the stations of each piece.

    A member is cut wherever the frame is, and at its restraints.
    """

    def __init__(self, frame: Frame, members: Sequence[Member], axes: Sequence[str]) -> None:
        counts = [member.cut.count for member in members]
        self.bounds = np.cumsum([0, *counts])
        self.pieces = list(starmap(slice, pairwise(self.bounds.tolist())))  # The pieces of each member.
        self.rounding = np.transpose([rounding_of(member.section, member.material.E) for member in members])
        self.start = np.concatenate([member.cut.x[:-1] for member in members])
        self.length = np.concatenate([member.cut.length for member in members])
        whole, pieces = np.arange(len(members)).repeat(counts), frame.pieces
        self.about = np.array([[axis == each for axis in axes] for each in "yz"])[:, whole, None]
        self.is_bowed = frame.bow != 0
        fractions = (self.start[:, None] + self.length[:, None] * STATIONS) / frame.member_length[whole, None]
        self.piece = np.searchsorted(2 * pieces.of + pieces.span[:, 0], 2 * whole + fractions.mean(axis=1)) - 1
        first, last = pieces.span[self.piece].T[:, :, None]
        self.t = ((fractions - first) / (last - first)).clip(0, 1)
        self._latest: tuple[Mesh, Any] | None = None

    def _interpolation(self, elements: Elements) -> Any:
        """Return the sparse matrix from values at all Gauss points to those at the stations. The latest is kept."""
        if not (self._latest and self._latest[0] is elements.mesh):
            element, xi = elements.mesh.locate(self.piece[:, None], self.t)
            points = len(elements.basis.t)
            weights = chebyshev.polynomials(xi.ravel(), points) @ elements.basis.to_series
            rows, starts = element.reshape(-1, 1) * points + np.arange(points), np.arange(xi.size + 1) * points
            matrix = sparse.csc_array((weights.ravel(), rows.ravel(), starts), (elements.count * points, xi.size))
            self._latest = elements.mesh, matrix
        return self._latest[1]

    def diagrams(self, state: State, level: float, with_own_deflection: bool) -> Diagrams:
        """Sample all members. One that was given a bow always has the moments of its own deflection."""
        values = np.array([state.moment, state.shear])
        if not with_own_deflection and state.acting is not None:
            values -= _of_own_deflection(state) * ~self.is_bowed[state.elements.mesh.member, None]
        moments, shears = (values.reshape(2, -1) @ self._interpolation(state.elements)).reshape(
            2, *self.t.shape
        ) / level
        tension = along(state.axial_forces[self.piece], self.t) / level
        bends = self.about & ~state.elements.frame.rigid[self.piece, None]
        every = Diagrams.of(self.start, self.length, tension, bends * moments, bends * shears)
        return every.without_rounding(self.rounding, self.bounds[:-1])


def _of_own_deflection(state: State) -> Array:
    """Return (2, elements, points): the moment N·δ, with δ measured from each whole member's chord, and its slope.

    The factors k of annex B already allow for it, so it must not count twice. The end moments stay of second order.
    """
    elements, basis = state.elements, state.elements.basis
    whole, length = elements.frame.pieces.of[elements.mesh.member], elements.length * elements.unit_length
    slope = state.shear - replace(state, acting=None).shear
    mean = np.bincount(whole, slope @ basis.weights * length) / elements.frame.member_length
    slope -= mean[whole, None]
    rise = slope @ basis.weights * length  # It adds up to zero over each whole member.
    return np.array([(np.cumsum(rise) - rise)[:, None] + slope @ basis.integrate.T * length[:, None], slope])
