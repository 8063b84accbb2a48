"""Solves a plane frame's linear equilibrium, and refuses a solution that rounding has spoilt."""

import numpy as np

from service.solvers.frames.elastic.assembly import MOMENTS
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.kinematics import Constraints, refuse_mechanism, refuse_moments_on_pins
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.mesh import Mesh, fitted
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.refusals import Mechanism
from service.solvers.frames.tolerances import ROUNDED_SUM
from service.solvers.numerics.arrays import Array, largest, noise
from service.solvers.numerics.refinement import refined
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.saddle import Saddle

SETTLED_SOLVE = 1e-8  # A last correction above this shows a solve that rounding has spoilt.
NO_DISPLACEMENT = 1e-12  # As a share of the largest force, with both in the frame's own scale.


def prepare(frame: Frame) -> Elements:
    refuse_mechanism(frame)
    return Elements(Constraints(frame), fitted(frame, Mesh.whole_members(frame)))


def prepare_unless_mechanism(frame: Frame) -> Elements | None:
    try:
        return prepare(frame)
    except Mechanism:
        return None


def checked_load_vector(elements: Elements, loads: Loads) -> Array:
    """Return the load vector, after refusing loads that the frame cannot carry in any way."""
    refuse_moments_on_pins(elements.frame, loads)
    elements.constraints.refuse_locked_strain(loads)
    return elements.load_vector(loads)


def equilibrium(
    elements: Elements, loads: Loads, acting: Array | None = None, deflected: bool = False, extra: Array | None = None
) -> State:
    """Return the result of one linear solve on this mesh. `extra` is added to the load vector."""
    frame = elements.frame
    vector, system = checked_load_vector(elements, loads), elements.unstressed
    if extra is not None:
        vector += extra
    if acting is not None and frame.imperfect:
        vector += elements.slope_loads(acting, elements.initial_slope)
    if acting is not None and deflected:
        system = elements.stressed(acting)
    solution, correction = system.refine(vector[:, None])
    state = State(elements, solution[:, 0], loads, correction[:, 0], acting, deflected)
    refuse_rounding(state, system)
    return state


def refuse_rounding(state: State, system: Saddle) -> None:
    """Refuse a state whose forces or displacements have not converged, unless they are zero but for rounding."""
    elements, layout = state.elements, state.elements.layout
    (nodes, local), (node_errors, local_errors) = layout.split(state.vector), layout.split(state.correction)
    open_forces = layout.redundant | layout.redundant[:, MOMENTS].any(axis=1, keepdims=True)
    force = max(largest(local[:, : layout.forces]), largest(layout.springs * nodes))
    heat = max(largest(state.loads.strain), state.imposed_bending)
    allowed = SETTLED_SOLVE * max(force, heat) + (state.axial_noise / elements.unit_force if heat else 0)
    if largest(local_errors[:, : layout.forces] * ~open_forces) > allowed:
        raise IllConditioned
    if largest(node_errors) > SETTLED_SOLVE * max(largest(nodes), largest(local[:, layout.forces :])):
        # A slender mast under an axial load sways by whatever the last digit of that load's direction makes it.
        nudge = np.zeros((layout.size, 1))
        nudge[: len(nodes), 0] = ROUNDED_SUM * force * np.abs(noise(len(nodes)))
        if largest(node_errors) > max(largest(system.solve(nudge)[: len(nodes)]), NO_DISPLACEMENT * force):
            raise IllConditioned


def first_order(elements: Elements, loads: Loads) -> State:
    """Return the first-order equilibrium of the perfect frame, on a mesh that is fine enough."""
    return refined(elements, elements.on, lambda each: equilibrium(each, loads).or_finer())
