"""An equilibrium of a space frame: one linear solve, and the forces and reactions that follow from it."""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.numerics.arrays import Array, denoised, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.saddle import Saddle
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.elements import FORCES, Elements
from service.solvers.space.forces import (
    MOMENT_Y,
    MOMENT_Z,
    NORMAL,
    TORQUE,
    Forces,
    of_solution,
)
from service.solvers.space.model import TWIST, Loads, V, W
from service.solvers.space.motion import FORCE_NAMES, Along, Motion, forces_along
from service.solvers.space.tolerances import NO_FORCE


@dataclass(frozen=True)
class SpaceState:
    cut: CutFrame
    loads: Loads
    vector: Array
    forces: Forces
    system: Saddle  # that gave it
    has_imperfections: bool  # whether the forces act on them

    @cached_property
    def motion(self) -> Motion:
        return Motion(self.cut, self.forces.elements, self.vector, self.forces.values[:, NORMAL])

    @cached_property
    def along(self) -> Along:
        """The forces, and after them the bimoment B = −EIw·φ″."""
        cut, elements = self.cut, self.forces.elements
        warping = (
            elements.members.against_curvature[elements.member, TWIST, TWIST, None]
            * cut.unit_force
            * cut.unit_length**2
        )
        bimoment = -warping * self.motion.fields[2][:, TWIST]
        return Along(cut, elements, np.hstack([forces_along(cut, self.forces).values, bimoment[:, None]]))

    @cached_property
    def largest_moments(self) -> Array:
        """(3, whole members): of T, My and Mz."""
        moments = np.array([self.along.largest(FORCE_NAMES.index(name)) for name in ("T", "My", "Mz")])
        return denoised(moments, largest(moments))

    @cached_property
    def force_range(self) -> Array:
        return self.along.range(0)

    @property
    def max_moments(self) -> Array:
        return self.largest_moments[1:].max(axis=0)

    @property
    def moments_at_places(self) -> list[Array]:
        """For each member, (2, places): My and Mz at the Gauss points and ends of its elements."""
        elements = self.forces.elements
        moments, member = self.along.values[:, 4:6] @ elements.shapes.to_places, self.cut.pieces.of[elements.member]
        return [each.swapaxes(0, 1).reshape(2, -1) for each in np.split(moments, np.flatnonzero(np.diff(member)) + 1)]

    @property
    def reactions(self) -> Array:
        """(nodes, 6): what supports and springs exert on the frame."""
        cut, elements, frame = self.cut, self.forces.elements, self.cut.given
        unbalanced = (elements.on_nodes(elements.end_forces(self.vector)) - elements.applied(self.loads))[
            : frame.restrained.size
        ]
        of_springs = -(cut.structure.springs * self.vector[: len(cut.structure.springs)])[: frame.restrained.size]
        own = denoised(np.where(frame.restrained.ravel(), unbalanced, of_springs), self.forces.size).reshape(-1, 1, 6)
        return (own @ cut.node_axes[: len(own)])[:, 0] * cut.force_units


def initial_slopes(cut: CutFrame, elements: Elements) -> Array:
    """Return (elements, 2, points): the slopes v₀′ and w₀′ of the imperfect frame. A bow is a half sine wave."""
    member = cut.pieces.of[elements.member]
    t = along(along(cut.pieces.span[elements.member], elements.mesh.span), elements.shapes.basis.t)
    return (cut.given.bow[member] * np.pi / cut.given.length[member, None])[:, :, None] * np.cos(np.pi * t)[:, None]


def imperfection_loads(cut: CutFrame, forces: Forces) -> Array:
    """Return the load vector of the work m·(θ₀×θ′) + n·(θ×u₀′) of the forces on the imperfections u₀."""
    elements, values, load = forces.elements, forces.values, np.zeros(forces.elements.layout.size)
    if not cut.imperfect:
        return load
    v0, w0 = initial_slopes(cut, elements).swapaxes(0, 1)
    ys, zs = elements.members.shear_centre[elements.member].T[:, :, None]
    N, torque, on = values[:, NORMAL], values[:, TORQUE], np.zeros((3, elements.count, 3, v0.shape[1]))
    on[0, :, TWIST] = forces.shears[:, 0] * w0 - forces.shears[:, 1] * v0
    on[1, :, TWIST] = values[:, MOMENT_Z] * w0 - values[:, MOMENT_Y] * v0 - N * (zs * v0 - ys * w0)
    on[1, :, V], on[1, :, W], on[2, :, V], on[2, :, W] = -N * v0, -N * w0, -torque * w0, torque * v0
    elements.layout.split(load)[1][:, FORCES:] = np.sum(
        [elements.work_of(density, order) for order, density in enumerate(on)], axis=0
    )
    return load


def solved(cut: CutFrame, system: Saddle, elements: Elements, loads: Loads, extra: Array | None = None) -> SpaceState:
    """`extra` is added to the load vector."""
    load = elements.load_vector(loads) + (0 if extra is None else extra)
    vector, correction = (each[:, 0] for each in system.refine(load[:, None]))
    forces = of_solution(elements, loads, vector, correction, NO_FORCE * largest(load), by_statics=extra is None)
    return SpaceState(cut, loads, vector, forces, system, extra is not None)


def equilibrium(cut: CutFrame, elements: Elements, loads: Loads) -> SpaceState:
    """Of the perfect frame, by first order."""
    return solved(cut, elements.unstressed, elements, loads)
