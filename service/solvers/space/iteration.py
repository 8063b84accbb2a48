"""Iterates to the equilibrium of a space frame whose forces act on its imperfections or on its deflection."""

from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.refusals import ForcesUnsettled
from service.solvers.numerics import budget
from service.solvers.numerics.anderson import Anderson
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.space.cut_frame import CutFrame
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
from service.solvers.space.model import Loads
from service.solvers.space.state import SpaceState, solved

_ITERATIONS = 60


def acting_in(state: SpaceState, deflected: bool) -> Forces:
    """Return the forces that act on the deflection: N, and the first-order moments with what N adds to them.

    What moments add to moments must not act again. That is of third order, and would relieve a beam that twists.
    """
    forces, elements = state.forces, state.forces.elements
    axial = of_tension(elements, forces.values[:, NORMAL])
    values = axial.values.copy()
    push = state.on_deflection(axial) if deflected else 0.0
    moments = solved(state.cut, elements.unstressed, elements, state.loads, axial, push).forces
    change = values[:, NORMAL] - moments.values[:, NORMAL]
    values[:, WAGNER] = moments.values[:, WAGNER] + change * elements.members.polar_radius[elements.member, None] ** 2
    values[:, [MOMENT_Y, MOMENT_Z, TORQUE, LEVER]] = moments.values[:, [MOMENT_Y, MOMENT_Z, TORQUE, LEVER]]
    return replace(moments, values=values)


def _packed(forces: Forces) -> Array:
    return np.append(forces.values, forces.end_lever)


def _settled(cut: CutFrame, elements: Elements, loads: Loads, deflected: bool) -> SpaceState | Finer[Mesh]:
    """Iterate the forces to their fixed point, or return a finer mesh if a step shows that this one is too coarse."""
    acting, mixing = first_order(elements, loads), Anderson()
    accuracy = elements.structure.accuracy
    for _ in range(_ITERATIONS):
        budget.check()
        system = elements.stressed(acting.geometric()) if deflected else elements.unstressed
        state = solved(cut, system, elements, loads, acting)
        if isinstance(finer := state.or_finer(), Finer):
            return finer
        found = acting_in(state, deflected)
        if largest(_packed(found) - _packed(acting)) <= (accuracy.settled_forces + 2 * found.rounding) * found.size:
            return state
        values, levers = np.split(mixing.next(_packed(acting), _packed(found)), [found.values.size])
        acting = replace(found, values=values.reshape(found.values.shape), end_lever=levers.reshape(-1, 2))
        del system, state, finer  # Free them before the next system is factorised.
    raise ForcesUnsettled


def converged(cut: CutFrame, start: Elements, loads: Loads, deflected: bool) -> SpaceState:
    """Iterate from the forces of first order, on a mesh that is fine enough."""
    return refined(start, start.on, lambda each: _settled(cut, each, loads, deflected))
