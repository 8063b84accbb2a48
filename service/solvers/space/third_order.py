"""How far second-order theory in space falls short of the exact rod, by one correction of the next order.

The rod's strains have parts that are quadratic in the displacements: ½·(v′² + w′²) in the stretch, φ·w″ and −φ·v″ in
the curvatures, and ½·(w′·v″ − v′·w″) in the twist. Second-order theory lets the forces do work on these, but takes the
forces from the linear parts alone, and does not let what moments add to moments act again. Here the quadratic parts
are imposed on the frame, and every force that was left out acts on its deflection. So does the part of a support's
moment that depends on how the support is built.
"""

import numpy as np

from service.solvers.frames.model.neglected import shortfall
from service.solvers.numerics.arrays import Array, largest
from service.solvers.space.forces import MOMENT_Y, MOMENT_Z, NORMAL, TORQUE, Forces, of_solution
from service.solvers.space.model import TWIST, V, W
from service.solvers.space.motion import Motion
from service.solvers.space.shapes import AXIAL, END_SLOPE, FORCES, START_SLOPE, force_of
from service.solvers.space.state import SpaceState, initial_slopes

_MINOR_SWAY = 0.03  # Nodes that move less than this share of the largest translation are not judged on their own.


def underestimate(state: SpaceState, twists: bool) -> float:
    """Return the `shortfall` of a second-order state. If the frame twists, the sway of its nodes counts too."""
    assert state.acting
    load, strains = _quadratic_strains(state)
    change, forces = _response(
        state, load + _of_support_moments(state) + state.load_of(state.forces.plus(state.acting, -1))
    )
    forces.values[:, [MOMENT_Z, MOMENT_Y, TORQUE]] += strains
    more, further = _response(state, state.load_of(forces))
    motion = Motion(state.cut, forces.elements, state.vector + change + more)
    given, corrected = _sizes(state.motion, state.forces), _sizes(motion, state.forces.plus(forces, 1).plus(further, 1))
    size = state.cut.topology.extent / state.cut.unit_length
    found = shortfall(given, corrected, largest(state.forces.values[:, NORMAL]) * size)
    if twists and (sway := _sway(state.motion)) > _MINOR_SWAY * given[0]:
        return max(found, 1 - sway / _sway(motion))
    return found


def _sizes(motion: Motion, forces: Forces) -> Array:
    """Return the largest translation, the largest My and the largest Mz."""
    moments = (largest(forces.sampled(forces.elements.mesh)[:, kind]) for kind in (MOMENT_Y, MOMENT_Z))
    return np.array([largest(np.linalg.norm(motion.along.values[:, :3], axis=1)), *moments])


def _sway(motion: Motion) -> float:
    """Return the largest displacement of a member's end at right angles to that member."""
    frame = motion.cut.given
    return largest(np.linalg.norm(motion.nodes[frame.ends, :3] @ frame.axes[:, 1:].swapaxes(1, 2), axis=2))


def _response(state: SpaceState, load: Array) -> tuple[Array, Forces]:
    elements, vector = state.forces.elements, state.response(load)
    return vector, of_solution(elements, state.cut.no_loads(), load, vector, np.zeros(len(load)), by_statics=False)


def _of_support_moments(state: SpaceState) -> Array:
    """Return the load vector ½·M×θ, by which a support's moment about a fixed axis exceeds a semitangential one."""
    elements, count, load = state.forces.elements, len(state.cut.given.xyz), np.zeros(len(state.vector))
    axes = state.cut.node_axes[:count, 3:, 3:]
    moments = (axes @ state.reactions[:, 3:, None])[:, :, 0] / state.cut.force_units[3:]
    turns = np.cross(moments, state.vector[: 6 * count].reshape(count, 6)[:, 3:]) * np.linalg.det(axes)[:, None] / 2
    load[: 6 * count] = np.pad(turns, ((0, 0), (3, 0))).ravel() * elements.free[: 6 * count]
    return load


def _quadratic_strains(state: SpaceState) -> tuple[Array, Array]:
    """Return the load vector that imposes the quadratic strains, and their Mz, My and T (elements, 3, points)."""
    elements, (values, slopes, curvatures, _) = state.forces.elements, state.motion.fields
    members, member, twist = elements.members, elements.member, values[:, TWIST, None]
    initial, bends = initial_slopes(state.cut, elements), curvatures[:, :TWIST]
    turning = slopes[:, :TWIST] / 2 + initial
    swapped = np.array([[0, 1], [-1, 0]])  # (v, w) → (w, −v)
    bending = members.bending[member] @ (twist * (swapped @ (bends + initial_slopes(state.cut, elements, order=2))))
    twisting = ((swapped @ turning) * bends).sum(axis=1)
    # What acts on the first three derivatives of the fields.
    density = np.zeros((3, elements.count, 3, values.shape[2]))
    density[0, :, TWIST], density[1, :, :TWIST] = -members.GJ[member, None] * twisting, -bending
    density[2, :, TWIST] = members.against_curvature[member, TWIST, TWIST, None] * twisting
    load = np.zeros(elements.layout.size)
    local = elements.layout.split(load)[1]
    local[:, FORCES:] = np.sum([elements.work_of(each, order) for order, each in enumerate(density, 1)], axis=0)
    local[:, AXIAL] = -(turning * slopes[:, :TWIST]).sum(axis=1) @ elements.shapes.basis.weights * elements.length
    # At a joint, a slope differs from the component of the rotation vector that the node has.
    kinks = (twist * (swapped @ turning)) @ elements.shapes.to_places[:, [0, -1]] * elements.at_ends[:, None]
    local[:, [[force_of(field, tie) for tie in (START_SLOPE, END_SLOPE)] for field in (V, W)]] = kinks
    local[:, :FORCES] *= elements.carried * ~elements.layout.redundant
    return load, np.hstack([bending, -density[0, :, TWIST, None]])
