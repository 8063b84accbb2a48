"""What the theories of small displacements leave out of an equilibrium of a space frame."""

import numpy as np

from service.solvers.frames.neglected import FEEDBACK_STEPS
from service.solvers.numerics.arrays import Array, largest
from service.solvers.space.elements import AXIAL
from service.solvers.space.forces import NORMAL, Forces, of_tension
from service.solvers.space.model import TWIST
from service.solvers.space.motion import Motion
from service.solvers.space.second_order import SpaceState
from service.solvers.space.tolerances import NO_FORCE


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


def _on_the_deflection(state: SpaceState, forces: Forces) -> Forces:
    """The axial forces that arise as these forces act once on the state's deflection."""
    layout = forces.elements.layout
    change = _response(state, -layout.times_blocks(forces.geometric(), state.vector[:, None])[:, 0])
    return of_tension(forces.elements, layout.split(change)[1][:, AXIAL, None])


def feedback(state: SpaceState) -> float:
    """The share of themselves by which axial forces grow when they act on the deflection, by power iteration.

    So it does not matter how small a part of the frame is shallow.
    """
    if not state.forces.values[:, NORMAL].any():
        return 0.0
    forces = state.forces
    shares: list[float] = []
    while len(shares) < FEEDBACK_STEPS and forces.size > NO_FORCE * state.forces.size:
        before, forces = forces, _on_the_deflection(state, forces)
        shares.append(forces.size / before.size)
    return max(shares[0], shares[-1])


def work_on(state: SpaceState, mode: Array) -> float:
    """The share by which the deflection changes the forces' work on a mode (unknowns, 1), and so the buckling load."""

    def work(forces: Forces) -> float:
        return float((mode * forces.elements.layout.times_blocks(forces.geometric(), mode)).sum())

    return work(_on_the_deflection(state, state.forces)) / own if mode.size and (own := work(state.forces)) else 0.0
