"""What the theories of small displacements leave out of an equilibrium of a space frame."""

import numpy as np

from service.solvers.numerics.arrays import Array, largest
from service.solvers.space.elements import AXIAL
from service.solvers.space.forces import NORMAL
from service.solvers.space.model import TWIST
from service.solvers.space.motion import Motion
from service.solvers.space.second_order import SpaceState


def _response(state: SpaceState, load: Array) -> Array:
    return state.forces.elements.unstressed.solve(load[:, None])[:, 0]


def shortening(state: SpaceState) -> float:
    """The share by which the displacements would change, if bending and turning drew the members' ends together."""
    elements, load = state.forces.elements, np.zeros(len(state.vector))
    squares = (state.motion.fields[1][:, :TWIST] ** 2).sum(axis=1) @ elements.shapes.basis.weights
    elements.layout.split(load)[1][:, AXIAL] = -squares * elements.length / 2
    change, own = (
        largest(each.along.values[:, :3])
        for each in (Motion(state.cut, elements, _response(state, load)), state.motion)
    )
    return change / own if own else 0.0


def feedback(state: SpaceState) -> float:
    """The share by which the axial forces change, as the forces act once on the deflection."""
    layout, forces = state.forces.elements.layout, state.forces
    change = _response(state, -layout.times_blocks(forces.geometric(), state.vector[:, None])[:, 0])
    normal = largest(forces.values[:, NORMAL])
    return largest(layout.split(change)[1][:, AXIAL]) / max(normal, forces.size) if normal else 0.0
