"""A space frame in equilibrium as it is deflected, with small rotations."""

from dataclasses import dataclass, replace

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.refusals import AboveCriticalLoad, ForcesUnsettled, SecondOrderUnstable
from service.solvers.frames.tolerances import NEAREST_TO_CRITICAL
from service.solvers.numerics import budget
from service.solvers.numerics.anderson import Anderson
from service.solvers.numerics.arrays import Array, denoised, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.numerics.saddle import Saddle
from service.solvers.space import fitting
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.elements import FORCES, Elements
from service.solvers.space.forces import (
    LEVER,
    MOMENT_Y,
    MOMENT_Z,
    NORMAL,
    TORQUE,
    WAGNER,
    Forces,
    first_order,
    of_solution,
    of_tension,
)
from service.solvers.space.frame_buckling import LoadedSpace, SpaceBuckling, buckle_space
from service.solvers.space.model import TWIST, Loads, V, W
from service.solvers.space.motion import FORCE_NAMES, Along, Motion, forces_along
from service.solvers.space.tolerances import NO_FORCE

STATE_TRUNCATION = 1e-14  # of the energy by second order: forces err by about its root
STATE_SLACK = 1e3  # on that and on the next, for a large frame
SETTLED_FORCES = 1e-10  # a change that ends the iteration of second order

_ITERATIONS = 60


@dataclass(frozen=True)
class SpaceState:
    cut: CutFrame
    loads: Loads
    vector: Array
    forces: Forces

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

    @property
    def reactions(self) -> Array:
        """(nodes, 6): what supports and springs exert on the frame."""
        cut, elements, frame = self.cut, self.forces.elements, self.cut.frame
        unbalanced = (elements.on_nodes(elements.end_forces(self.vector)) - elements.applied(self.loads))[
            : frame.held.size
        ]
        of_springs = -(cut.structure.springs * self.vector[: len(cut.structure.springs)])[: frame.held.size]
        own = denoised(np.where(frame.held.ravel(), unbalanced, of_springs), self.forces.size).reshape(-1, 1, 6)
        return (own @ cut.node_axes[: len(own)])[:, 0] * cut.force_units


@dataclass(frozen=True)
class SpaceSecondOrder:
    buckling: SpaceBuckling
    first: SpaceState
    second: SpaceState

    @property
    def model(self) -> LoadedSpace:
        return self.buckling.model


def _bow_loads(cut: CutFrame, forces: Forces) -> Array:
    """The load vector of the work m·(θ₀×θ′) + n·(θ×u₀′) of the forces on a half sine wave u₀."""
    elements, values, load = forces.elements, forces.values, np.zeros(forces.elements.layout.size)
    if not cut.frame.bow.any():
        return load
    whole = cut.pieces.of[elements.member]
    t = along(along(cut.pieces.span[elements.member], elements.mesh.span), elements.shapes.basis.t)
    v0, w0 = (cut.frame.bow[whole] * np.pi / cut.frame.length[whole, None]).T[:, :, None] * np.cos(np.pi * t)  # slopes
    ys, zs = elements.members.shear_centre[elements.member].T[:, :, None]
    N, torque, on = values[:, NORMAL], values[:, TORQUE], np.zeros((3, elements.count, 3, t.shape[1]))
    on[0, :, TWIST] = forces.shears[:, 0] * w0 - forces.shears[:, 1] * v0
    on[1, :, TWIST] = values[:, MOMENT_Z] * w0 - values[:, MOMENT_Y] * v0 - N * (zs * v0 - ys * w0)
    on[1, :, V], on[1, :, W], on[2, :, V], on[2, :, W] = -N * v0, -N * w0, -torque * w0, torque * v0
    elements.layout.split(load)[1][:, FORCES:] = np.sum(
        [elements.work_of(density, order) for order, density in enumerate(on)], axis=0
    )
    return load


def _solved(cut: CutFrame, system: Saddle, elements: Elements, loads: Loads, extra: Array | None = None) -> SpaceState:
    """`extra` is added to the load vector."""
    load = elements.load_vector(loads) + (0 if extra is None else extra)
    vector, correction = (each[:, 0] for each in system.refine(load[:, None]))
    forces = of_solution(elements, loads, vector, correction, NO_FORCE * largest(load), by_statics=extra is None)
    return SpaceState(cut, loads, vector, forces)


def equilibrium(cut: CutFrame, elements: Elements, loads: Loads) -> SpaceState:
    """Of the perfect frame, by first order."""
    return _solved(cut, elements.unstressed, elements, loads)


def _acting(state: SpaceState, deflected: bool) -> Forces:
    """The forces that act on the deflection: N, and the moments of first order with what N adds to them.

    What moments add to moments must not act again. That is of third order, and would relieve a beam that twists.
    """
    forces, elements = state.forces, state.forces.elements
    axial = of_tension(elements, forces.values[:, NORMAL])
    values = axial.values.copy()
    push = _bow_loads(state.cut, axial)
    if deflected:
        push -= elements.layout.times_blocks(axial.geometric(), state.vector[:, None])[:, 0]
    moments = _solved(state.cut, elements.unstressed, elements, state.loads, push).forces
    change = values[:, NORMAL] - moments.values[:, NORMAL]
    values[:, WAGNER] = moments.values[:, WAGNER] + change * elements.members.polar_radius[elements.member, None] ** 2
    values[:, [MOMENT_Y, MOMENT_Z, TORQUE, LEVER]] = moments.values[:, [MOMENT_Y, MOMENT_Z, TORQUE, LEVER]]
    return replace(moments, values=values)


def _packed(forces: Forces) -> Array:
    return np.append(forces.values, forces.end_lever)


def _settled(model: LoadedSpace, elements: Elements, deflected: bool) -> tuple[SpaceState, Saddle] | Finer[Mesh]:
    """The forces are iterated to their fixed point, unless a step shows that the mesh is too coarse."""
    acting, mixing = first_order(elements, model.total), Anderson()
    slack = STATE_SLACK if fitting.is_large(elements.structure) else 1
    for _ in range(_ITERATIONS):
        budget.check()
        system = elements.stressed(acting.geometric()) if deflected else elements.unstressed
        state = _solved(model.cut, system, elements, model.total, _bow_loads(model.cut, acting))
        if state.forces.truncation.sum() > slack * STATE_TRUNCATION:
            return Finer(fitting.improved(elements, state.forces.truncation, slack * STATE_TRUNCATION))
        found = _acting(state, deflected)
        if largest(_packed(found) - _packed(acting)) <= (slack * SETTLED_FORCES + 2 * found.rounding) * found.size:
            return state, system
        values, levers = np.split(mixing.next(_packed(acting), _packed(found)), [found.values.size])
        acting = replace(found, values=values.reshape(found.values.shape), end_lever=levers.reshape(-1, 2))
        del system  # before the next is factorised
    raise ForcesUnsettled


def _converged(model: LoadedSpace, start: Elements, deflected: bool) -> tuple[SpaceState, Saddle]:
    return refined(start, start.on, lambda each: _settled(model, each, deflected))


def solve_space(model: LoadedSpace) -> SpaceSecondOrder:
    """It starts on the mesh of the first mode, which can follow any wave up to the critical load."""
    buckling = buckle_space(model, 1)
    if (critical := buckling.buckling.critical) is not None and critical <= 1 + NEAREST_TO_CRITICAL:
        raise AboveCriticalLoad(critical)
    second, system = _converged(model, buckling.buckling.elements, deflected=True)
    if system.negative_directions() != 0:
        raise SecondOrderUnstable(critical)
    elements = second.forces.elements
    first = (
        _converged(model, elements, deflected=False)[0]
        if model.cut.frame.bow.any()
        else equilibrium(model.cut, elements, model.total)
    )
    return SpaceSecondOrder(buckling, first, second)
