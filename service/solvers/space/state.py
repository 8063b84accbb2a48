"""An equilibrium of a space frame: one linear solve, and the forces and reactions that follow from it."""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.tolerances import IDLE_TIE
from service.solvers.numerics.arrays import Array, denoised, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refinement import Finer
from service.solvers.numerics.saddle import Saddle
from service.solvers.space import fitting
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.elements import Elements
from service.solvers.space.forces import (
    MOMENT_Y,
    MOMENT_Z,
    NORMAL,
    TORQUE,
    Forces,
    imposed_force,
    of_solution,
)
from service.solvers.space.model import TWIST, Loads, V, W
from service.solvers.space.motion import FORCE_NAMES, Along, Motion, forces_along
from service.solvers.space.shapes import FORCES


@dataclass(frozen=True)
class SpaceState:
    cut: CutFrame
    loads: Loads
    vector: Array
    forces: Forces
    system: Saddle  # The factored system that gave this state.
    acting: Forces | None  # The forces that act on the imperfections, and in second order on the deflection.

    @cached_property
    def motion(self) -> Motion:
        return Motion(self.cut, self.forces.elements, self.vector, self.forces.values[:, NORMAL])

    @cached_property
    def along(self) -> Along:
        """Return the forces along the members, followed by the bimoment B = −EIw·φ″."""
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
        """Return (3, whole members): the largest magnitudes of T, My and Mz."""
        moments = np.array([self.along.largest(FORCE_NAMES.index(name)) for name in ("T", "My", "Mz")])
        return denoised(moments, largest(moments))

    @cached_property
    def force_range(self) -> Array:
        return self.along.range(0)

    @property
    def max_moments(self) -> Array:
        return self.largest_moments[1:].max(axis=0)

    def response(self, load: Array) -> Array:
        """Return the unknowns under a further load vector, without the refinement that an estimate can spare."""
        return self.forces.elements.without_self_stress(self.system.solve(load[:, None])[:, 0])

    def on_deflection(self, forces: Forces) -> Array:
        """Return the load vector of these forces as they act on the state's deflection."""
        return -self.forces.elements.layout.times_blocks(forces.geometric(), self.vector[:, None])[:, 0]

    def load_of(self, forces: Forces) -> Array:
        """Return the load vector of these forces as they act on the deflection and on any imperfections."""
        return self.on_deflection(forces) + (imperfection_loads(self.cut, forces) if self.acting else 0.0)

    def or_finer(self) -> "SpaceState | Finer[Mesh]":
        """Return the state itself if its two highest terms contain almost none of the energy, and else a finer mesh."""
        elements, truncation = self.forces.elements, self.forces.truncation
        allowed = elements.structure.accuracy.state_truncation
        return Finer(fitting.improved(elements, truncation, allowed)) if truncation.sum() > allowed else self

    @cached_property
    def force_scale(self) -> float:
        """Return the size of the forces. Settlements count too, as their rounding may be the only force."""
        return max(self.forces.size, largest(self.loads.settlement)) * self.cut.unit_force

    @property
    def largest_translation(self) -> float:
        return largest(self.motion.nodes[:, :3])

    def tension_in(self, pieces: Array) -> Array:
        return self.forces.values[self.forces.elements.member.searchsorted(pieces), NORMAL, 0] * self.cut.unit_force

    def stretch_of(self, pieces: Array) -> Array:
        return self.motion.stretch[self.cut.pieces.of[pieces]]

    @property
    def slack_members(self) -> Array:
        ties = np.flatnonzero(self.cut.given.tension_only)
        return ties[self.tension_in(self.cut.pieces.first[ties]) <= 0]

    @property
    def moments_at_places(self) -> list[Array]:
        """Return, for each member, (2, places): My and Mz at the Gauss points and ends of its elements."""
        elements = self.forces.elements
        moments, member = self.along.values[:, 4:6] @ elements.shapes.to_places, self.cut.pieces.of[elements.member]
        return [each.swapaxes(0, 1).reshape(2, -1) for each in np.split(moments, np.flatnonzero(np.diff(member)) + 1)]

    @property
    def reactions(self) -> Array:
        """Return (nodes, 6): the forces that supports and springs exert on the frame."""
        cut, elements, frame = self.cut, self.forces.elements, self.cut.given
        unbalanced = (elements.on_nodes(elements.end_forces(self.vector)) - elements.applied(self.loads))[
            : frame.restrained.size
        ]
        of_springs = -(cut.structure.springs * self.vector[: len(cut.structure.springs)])[: frame.restrained.size]
        scale = max(self.forces.size, 10 * imposed_force(elements, self.loads))
        own = denoised(np.where(frame.restrained.ravel(), unbalanced, of_springs), scale).reshape(-1, 1, 6)
        return (own @ cut.node_axes[: len(own)])[:, 0] * cut.force_units


def initial_slopes(cut: CutFrame, elements: Elements, order: int = 1) -> Array:
    """Return (elements, 2, points): v₀′ and w₀′ of the imperfect frame, or with an order of 2 their derivatives."""
    member = cut.pieces.of[elements.member]
    t = along(along(cut.pieces.span[elements.member], elements.mesh.span), elements.shapes.basis.t)
    frame, rate = cut.given, np.pi / cut.given.length[member, None, None]  # A bow is a half sine wave.
    if order == 2:
        return -frame.bow[member, :, None] * rate**2 * cut.unit_length * np.sin(np.pi * t)[:, None]
    of_sway = frame.axes[member, 1:] @ frame.sway * frame.axes[member, 0, 2:]
    return frame.bow[member, :, None] * rate * np.cos(np.pi * t)[:, None] + of_sway[:, :, None]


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


def solved(
    cut: CutFrame, system: Saddle, elements: Elements, loads: Loads, acting: Forces | None, push: Array | float = 0.0
) -> SpaceState:
    """Solve once, while the forces `acting` act on the imperfections. `push` is added to the load vector."""
    load = elements.load_vector(loads) + (imperfection_loads(cut, acting) + push if acting else 0.0)
    vector, correction = elements.solve(system, load)
    forces = of_solution(elements, loads, load, vector, correction, by_statics=not acting)
    ties, size = cut.given.tension_only[cut.pieces.of[elements.member]], max(forces.size, largest(loads.settlement))
    forces.values[ties, NORMAL] *= np.abs(forces.values[ties, NORMAL]) > IDLE_TIE * size
    return SpaceState(cut, loads, vector, forces, system, acting)


def equilibrium(cut: CutFrame, elements: Elements, loads: Loads) -> SpaceState:
    """Solve the perfect frame by first order, on this mesh."""
    return solved(cut, elements.unstressed, elements, loads, None)
