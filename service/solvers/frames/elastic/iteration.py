"""Equilibrium in which the axial forces act on the imperfections, or on the deflection too, and so on themselves."""

from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.mesh import Mesh, fitted
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import equilibrium
from service.solvers.frames.refusals import ForcesUnsettled
from service.solvers.numerics.anderson import Anderson
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refinement import Finer, refined

SETTLED_FORCES = 1e-12  # the iteration of the axial forces ends well below the promised error

_ITERATIONS = 60


def converged(start: Elements, loads: Loads, forces: Array, deflected: bool) -> State:
    """From these axial forces, on a mesh that is fine enough."""

    def fit(mesh: Mesh) -> Mesh:
        return fitted(start.frame, mesh, forces) if deflected else mesh

    def solve(elements: Elements) -> State | Finer[Mesh]:
        nonlocal forces  # each mesh starts from those of the last
        state = settled_on(elements, loads, forces, deflected)
        forces = state.axial_forces
        return state.or_finer() if (mesh := fit(elements.mesh)) is elements.mesh else Finer(mesh)

    return refined(start.on(fit(start.mesh)), start.on, solve)


def settled_on(elements: Elements, loads: Loads, forces: Array, deflected: bool) -> State:
    """Iterate the axial forces to their fixed point, on this mesh."""
    mixing = Anderson()
    for _ in range(_ITERATIONS):
        state = equilibrium(elements, loads, forces, deflected)
        if largest(state.axial_forces - forces) <= SETTLED_FORCES * state.force_scale + 2 * state.axial_noise:
            return state
        forces = mixing.next(forces, state.axial_forces)
    raise ForcesUnsettled
