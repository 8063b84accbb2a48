"""Iterates to the equilibrium in which the axial forces act on the imperfections, and in second order on the
deflection.
"""

import math
from contextlib import suppress

import numpy as np

from service.solvers.frames.elastic.assembly import AXIAL
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.mesh import Mesh, fitted
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import checked_load_vector, equilibrium, refuse_rounding
from service.solvers.frames.refusals import ForcesUnsettled
from service.solvers.numerics import budget
from service.solvers.numerics.anderson import Anderson
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.numerics.refusal import IllConditioned

SETTLED_FORCES = 1e-12  # The iteration of the axial forces ends well below the promised error.

# A correction above this share of the last one shows that the factored system is too different.
SLOW_CORRECTIONS = 0.15

_ITERATIONS = 60


def converged(start: Elements, loads: Loads, forces: Array, deflected: bool, near: State | None = None) -> State:
    """Return the equilibrium on a mesh that is fine enough, iterating from these axial forces.

    `deflected` selects second order. The iteration starts at the displacements of `near`.
    """

    def fit(mesh: Mesh) -> Mesh:
        return fitted(start.frame, mesh, forces) if deflected else mesh

    def solve(elements: Elements) -> State | Finer[Mesh]:
        nonlocal forces  # Each mesh starts from the forces of the last.
        state = settled_on(elements, loads, forces, deflected, near)
        forces = state.axial_forces
        return state.or_finer() if (mesh := fit(elements.mesh)) is elements.mesh else Finer(mesh)

    return refined(start.on(fit(start.mesh)), start.on, solve)


def settled_on(elements: Elements, loads: Loads, forces: Array, deflected: bool, near: State | None = None) -> State:
    """Iterate the axial forces to their fixed point, on this mesh."""
    if not elements.constraints.redundant.any():
        with suppress(IllConditioned):
            if (state := _by_corrections(elements, loads, forces, deflected, near)) and _is_settled(state):
                return state
    mixing = Anderson()
    for _ in range(_ITERATIONS):
        state = equilibrium(elements, loads, forces, deflected)
        if _is_settled(state):
            return state
        forces = mixing.next(forces, state.axial_forces)
    raise ForcesUnsettled


def _is_settled(state: State) -> bool:
    assert state.acting is not None
    return largest(state.axial_forces - state.acting) <= SETTLED_FORCES * state.force_scale + 2 * state.axial_noise


def _by_corrections(
    elements: Elements, loads: Loads, forces: Array, deflected: bool, near: State | None
) -> State | None:
    """Correct displacements and axial forces together, with a system that was factored for other forces.

    This is the modified Newton method. Where it converges slowly, the system is factored anew once. If that does
    not help, the result is None.
    """
    layout, frame, member = elements.layout, elements.frame, elements.mesh.member
    load, offsets = checked_load_vector(elements, loads), loads.axial_offsets(frame)
    vector = near.vector.copy() if near and near.elements.layout is layout else np.zeros(layout.size)
    local, initial = layout.split(vector)[1], elements.initial_slope if frame.imperfect else 0.0
    system = elements.nearby if deflected else elements.unstressed
    may_factor, previous = deflected, math.inf
    for step in range(_ITERATIONS):
        budget.check()
        if system is None:
            system = elements.nearby = elements.stressed(forces)
            may_factor, previous = False, math.inf
        slope = initial + local[:, elements.forces :] @ elements.basis.slope.T * deflected
        residual = (load + elements.slope_loads(forces, slope))[:, None] - elements.unstressed.times(vector[:, None])
        vector += (correction := system.approximate(residual)[:, 0])
        if (change := largest(correction)) <= SETTLED_FORCES * largest(vector):
            refuse_rounding(state := State(elements, vector, loads, correction, forces, deflected, system), system)
            return state
        if not change < SLOW_CORRECTIONS * previous:
            if not may_factor:
                return None
            system = None
        previous = change if step else math.inf  # The first correction says nothing about the rate.
        forces = np.bincount(member, local[:, AXIAL] * elements.share)[:, None] * elements.unit_force + offsets
    return None
