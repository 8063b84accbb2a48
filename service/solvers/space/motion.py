"""A displacement of a space frame and the forces in it, in SI units and along its whole members."""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array, denoised, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.elements import Elements
from service.solvers.space.forces import MOMENT_Y, MOMENT_Z, NORMAL, TORQUE, Forces
from service.solvers.space.model import END_U, TWIST, V, W

FORCE_NAMES = "N", "Vy", "Vz", "T", "My", "Mz"


@dataclass(frozen=True)
class Along:
    """Values (elements, kinds, Gauss points) along the members."""

    cut: CutFrame
    elements: Elements
    values: Array

    @cached_property
    def series(self) -> Array:
        return self.elements.as_series(self.values)

    def stations(self, count: int) -> Array:
        """Return (kinds, whole members, count) at evenly spaced stations. At a jump, it is the value after it."""
        piece, t = self.cut.pieces.stations(count)
        parts = np.array_split(np.arange(t.size), 1 + t.size // 20_000)
        values = np.concatenate([self.elements.evaluate(self.series, piece.flat[rows], t.flat[rows]) for rows in parts])
        return values.T.reshape(self.values.shape[1], *t.shape)

    def largest(self, kind: int) -> Array:
        """Return (whole members,): the largest magnitude of one kind of value."""
        return chebyshev.maxima(self.series[:, kind], self.cut.pieces.of[self.elements.member])

    def range(self, kind: int) -> Array:
        """Return (whole members, 2): the least and the greatest of one kind of value."""
        shift, whole = 2 * largest(self.values[:, kind]), self.cut.pieces.of[self.elements.member]
        peaks = (
            chebyshev.maxima(self.elements.as_series(shift + sign * self.values[:, kind]), whole) for sign in (-1, 1)
        )
        return denoised((np.column_stack(list(peaks)) - shift) * (-1, 1), 100 * shift)


def forces_along(cut: CutFrame, forces: Forces) -> Along:
    """Return the forces along the members in SI units, in the order of FORCE_NAMES."""
    values, moments = forces.values, forces.values[:, [TORQUE, MOMENT_Y, MOMENT_Z]] * cut.unit_length
    return Along(cut, forces.elements, np.hstack([values[:, NORMAL, None], forces.shears, moments]) * cut.unit_force)


@dataclass(frozen=True)
class Motion:
    cut: CutFrame
    elements: Elements
    vector: Array  # (unknowns,)
    normal: Array | None = None  # (elements, points): the axial force, where it varies and stretches them

    @property
    def nodes(self) -> Array:
        """Return (nodes, 6): the global displacements. A pin's rotations are NaN, unless all are determined."""
        cut, count = self.cut, len(self.cut.given.xyz)
        motion: Array = (self.vector[: 6 * count].reshape(count, 1, 6) @ cut.node_axes[:count])[:, 0] * cut.motion_units
        motion[cut.idle.any(axis=1), 3:] = np.nan
        return motion

    @property
    def stretch(self) -> Array:
        """Return (whole members,): by how much the ends of each move apart."""
        start, end = self.nodes[self.cut.given.ends.T, :3]
        return ((end - start) * self.cut.given.axes[:, 0]).sum(axis=1)

    @cached_property
    def fields(self) -> Array:
        """Return (4, elements, 3, points): v, w and φ, and their first three derivatives."""
        return self.elements.fields(self.vector)

    @cached_property
    def along(self) -> Along:
        """Return ux, uy and uz of the centroid, and the twist, along the members."""
        cut, elements, (v, w, twist) = self.cut, self.elements, self.fields[0].swapaxes(0, 1)
        members, basis = elements.members, elements.shapes.basis
        u = along(elements.end_motions(self.vector)[:, :, END_U], basis.t)
        if self.normal is not None:
            varying = self.normal - (self.normal @ basis.weights)[:, None]
            u += varying @ basis.integrate.T * (elements.length / members.EA[elements.member])[:, None]
        ys, zs = members.shear_centre[elements.member].T[:, :, None]
        own = np.stack([u, v + zs * twist, w - ys * twist], axis=1) * cut.unit_length
        moves = cut.given.axes[cut.pieces.of[elements.member]].swapaxes(1, 2) @ own
        return Along(cut, elements, np.hstack([moves, twist[:, None]]))

    @property
    def largest_deflections(self) -> Array:
        """Return (whole members,): the largest displacement of the centroid at right angles to each member."""
        across = self.cut.given.axes[self.cut.pieces.of[self.elements.member], 1:] @ self.along.values[:, :3]
        return np.sqrt(Along(self.cut, self.elements, (across**2).sum(axis=1, keepdims=True)).largest(0))

    @property
    def largest_twisting(self) -> Array:
        """Return (whole members, 2): the largest magnitudes of φ′ and of φ″."""
        derivatives = self.fields[1:3, :, TWIST].swapaxes(0, 1) / self.cut.unit_length ** np.array([[1], [2]])
        return np.column_stack([Along(self.cut, self.elements, derivatives).largest(order) for order in (0, 1)])

    @property
    def largest_rotation(self) -> float:
        return max(largest(self.fields[1][:, [V, W]]), largest(self.fields[0][:, TWIST]))

    def as_mode(self) -> "Motion":
        """Return the motion scaled so that the largest of ux, uy, uz and the twist times the polar radius is +1."""
        elements, series = self.elements, self.along.series.copy()
        series[:, 3] *= elements.members.polar_radius[elements.member, None] * self.cut.unit_length
        rows = series.swapaxes(0, 1).reshape(-1, series.shape[2])
        least = 0.99 * largest(self.along.values[:, :3])
        return Motion(self.cut, elements, self.vector / chebyshev.first_peak(rows[np.abs(rows).sum(axis=1) >= least]))
