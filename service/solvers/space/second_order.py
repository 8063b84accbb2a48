"""A space frame in equilibrium as it is deflected, with small rotations."""

from dataclasses import dataclass, replace

import numpy as np

from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.model.ties import is_above_one
from service.solvers.frames.refusals import AboveCriticalLoad, ForcesUnsettled, SecondOrderUnstable
from service.solvers.numerics import budget
from service.solvers.numerics.anderson import Anderson
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.space import fitting
from service.solvers.space.elements import Elements
from service.solvers.space.forces import (
    LEVER,
    MOMENT_Y,
    MOMENT_Z,
    NORMAL,
    TORQUE,
    WAGNER,
    Forces,
    first_order,
    of_tension,
)
from service.solvers.space.frame_buckling import LoadedSpace, SpaceBuckling, buckle_space
from service.solvers.space.state import SpaceState, equilibrium, imperfection_loads, solved

_ITERATIONS = 60


@dataclass(frozen=True)
class SpaceSecondOrder:
    buckling: SpaceBuckling
    first: SpaceState
    second: SpaceState

    @property
    def model(self) -> LoadedSpace:
        return self.buckling.model


def _acting(state: SpaceState, deflected: bool) -> Forces:
    """The forces that act on the deflection: N, and the moments of first order with what N adds to them.

    What moments add to moments must not act again. That is of third order, and would relieve a beam that twists.
    """
    forces, elements = state.forces, state.forces.elements
    axial = of_tension(elements, forces.values[:, NORMAL])
    values = axial.values.copy()
    push = imperfection_loads(state.cut, axial)
    if deflected:
        push -= elements.layout.times_blocks(axial.geometric(), state.vector[:, None])[:, 0]
    moments = solved(state.cut, elements.unstressed, elements, state.loads, push).forces
    change = values[:, NORMAL] - moments.values[:, NORMAL]
    values[:, WAGNER] = moments.values[:, WAGNER] + change * elements.members.polar_radius[elements.member, None] ** 2
    values[:, [MOMENT_Y, MOMENT_Z, TORQUE, LEVER]] = moments.values[:, [MOMENT_Y, MOMENT_Z, TORQUE, LEVER]]
    return replace(moments, values=values)


def _packed(forces: Forces) -> Array:
    return np.append(forces.values, forces.end_lever)


def _settled(model: LoadedSpace, elements: Elements, deflected: bool) -> SpaceState | Finer[Mesh]:
    """The forces are iterated to their fixed point, unless a step shows that the mesh is too coarse."""
    acting, mixing = first_order(elements, model.total), Anderson()
    accuracy = elements.structure.accuracy
    for _ in range(_ITERATIONS):
        budget.check()
        system = elements.stressed(acting.geometric()) if deflected else elements.unstressed
        state = solved(model.frame, system, elements, model.total, imperfection_loads(model.frame, acting))
        if state.forces.truncation.sum() > accuracy.state_truncation:
            return Finer(fitting.improved(elements, state.forces.truncation, accuracy.state_truncation))
        found = _acting(state, deflected)
        if largest(_packed(found) - _packed(acting)) <= (accuracy.settled_forces + 2 * found.rounding) * found.size:
            return state
        values, levers = np.split(mixing.next(_packed(acting), _packed(found)), [found.values.size])
        acting = replace(found, values=values.reshape(found.values.shape), end_lever=levers.reshape(-1, 2))
        del system, state  # before the next is factorised
    raise ForcesUnsettled


def _converged(model: LoadedSpace, start: Elements, deflected: bool) -> SpaceState:
    return refined(start, start.on, lambda each: _settled(model, each, deflected))


def solve_space(model: LoadedSpace) -> SpaceSecondOrder:
    """It starts on the mesh of the first mode, which can follow any wave up to the critical load."""
    buckling = buckle_space(model, 1)
    if not is_above_one(critical := buckling.buckling.critical):
        raise AboveCriticalLoad(critical or 0.0)
    second = _converged(model, buckling.buckling.elements, deflected=True)
    if second.system.negative_directions() != 0:
        raise SecondOrderUnstable(critical)
    elements = second.forces.elements
    first = (
        _converged(model, elements, deflected=False)
        if model.frame.given.bow.any()
        else equilibrium(model.frame, elements, model.total)
    )
    return SpaceSecondOrder(buckling, first, second)
