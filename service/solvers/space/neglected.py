"""The corrections of frames/model/neglected.py, for a state of a space frame."""

import numpy as np

from service.solvers.frames.model.neglected import NeglectedTerms
from service.solvers.numerics.arrays import Array, largest
from service.solvers.space.forces import NORMAL, Forces, of_tension
from service.solvers.space.model import TWIST
from service.solvers.space.motion import Motion
from service.solvers.space.shapes import AXIAL
from service.solvers.space.state import SpaceState, imperfection_loads, initial_slopes


class SpaceNeglectedTerms(NeglectedTerms[Motion]):
    def __init__(self, state: SpaceState) -> None:
        strain, slopes = largest(state.force_range / state.cut.given.EA[:, None]), state.motion.fields[1][:, :TWIST]
        super().__init__(slopes, state.forces.values[:, NORMAL], strain, state.motion.largest_rotation)
        self.state, self.elements = state, state.forces.elements

    def _response(self, load: Array) -> Array:
        """An estimate needs no refinement."""
        return self.elements.without_self_stress(self.state.system.solve(load[:, None])[:, 0])

    def _axial_forces_of(self, vector: Array) -> Array:
        return self.elements.layout.split(vector)[1][:, AXIAL, None]

    def _on_the_deflection(self, forces: Forces) -> Array:
        """Return the load vector of these forces as they act on the state's deflection."""
        return -self.elements.layout.times_blocks(forces.geometric(), self.state.vector[:, None])[:, 0]

    def _change_by(self, axial_forces: Array) -> Array:
        return self._axial_forces_of(self._response(self._on_the_deflection(of_tension(self.elements, axial_forces))))

    def _share_of_work(self, axial_forces: Array, mode: Motion) -> float:
        def work(forces: Forces) -> float:
            vector = mode.vector[:, None]
            on_its_mesh = forces if mode.elements is self.elements else forces.on(mode.elements)
            return float(np.vdot(vector, mode.elements.layout.times_blocks(on_its_mesh.geometric(), vector)))

        return work(of_tension(self.elements, axial_forces)) / own if (own := work(self.state.forces)) else 0.0

    def _shortening(self) -> float:
        state, elements, load = self.state, self.elements, np.zeros(len(self.state.vector))
        initial = initial_slopes(state.cut, elements) if state.acting else 0.0
        gives = (
            elements.carried[:, AXIAL] * ~elements.layout.redundant[:, AXIAL]
        )  # nothing says what locking would take
        closing = ((self.slopes / 2 + initial) * self.slopes).sum(axis=1) @ elements.shapes.basis.weights
        elements.layout.split(load)[1][:, AXIAL] = -closing * elements.length * gives
        tension = of_tension(elements, self._axial_forces_of(direct := self._response(load)))
        push = self._on_the_deflection(tension) + imperfection_loads(state.cut, tension) * bool(state.acting)
        change = Motion(state.cut, elements, direct + self._response(push))
        return max(
            largest(change.along.values[:, :3]) / largest(state.motion.along.values[:, :3]),
            largest(change.fields[1][:, :TWIST]) / largest(self.slopes),
        )
