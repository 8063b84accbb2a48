"""Estimates the terms that small-displacement theory leaves out, for a space frame. See frames/model/neglected.py."""

import numpy as np

from service.solvers.frames.model.neglected import NO_SLOPE, NeglectedTerms
from service.solvers.numerics.arrays import Array, largest
from service.solvers.space.forces import NORMAL, Forces, of_tension
from service.solvers.space.model import TWIST
from service.solvers.space.motion import Motion
from service.solvers.space.shapes import AXIAL
from service.solvers.space.state import SpaceState, initial_slopes
from service.solvers.space.third_order import underestimate


class SpaceNeglectedTerms(NeglectedTerms[Motion]):
    def __init__(self, state: SpaceState) -> None:
        strain, slopes = largest(state.force_range / state.cut.given.EA[:, None]), state.motion.fields[1][:, :TWIST]
        super().__init__(slopes, state.forces.values[:, NORMAL], strain, state.motion.largest_rotation)
        self.twists = largest(state.motion.fields[0][:, TWIST]) > NO_SLOPE
        self.state, self.elements = state, state.forces.elements

    def _axial_forces_of(self, vector: Array) -> Array:
        return self.elements.layout.split(vector)[1][:, AXIAL, None]

    def _change_by(self, axial_forces: Array) -> Array:
        return self._axial_forces_of(
            self.state.response(self.state.on_deflection(of_tension(self.elements, axial_forces)))
        )

    def _share_of_work(self, axial_forces: Array, mode: Motion) -> float:
        def work(forces: Forces) -> float:
            vector = mode.vector[:, None]
            on_its_mesh = forces if mode.elements is self.elements else forces.on(mode.elements)
            return float(np.vdot(vector, mode.elements.layout.times_blocks(on_its_mesh.geometric(), vector)))

        return work(of_tension(self.elements, axial_forces)) / own if (own := work(self.state.forces)) else 0.0

    def underestimate(self) -> float:
        return 0.0 if self.straight else underestimate(self.state, self.twists)

    def _shortening(self) -> float:
        state, elements, load = self.state, self.elements, np.zeros(len(self.state.vector))
        initial = initial_slopes(state.cut, elements) if state.acting else 0.0
        # A slack tie takes up its shortening, and the force that it would take in a locked rigid member is not known.
        gives = elements.carried[:, AXIAL] * ~elements.layout.redundant[:, AXIAL]
        closing = ((self.slopes / 2 + initial) * self.slopes).sum(axis=1) @ elements.shapes.basis.weights
        elements.layout.split(load)[1][:, AXIAL] = -closing * elements.length * gives
        tension = of_tension(elements, self._axial_forces_of(direct := state.response(load)))
        change = Motion(state.cut, elements, direct + state.response(state.load_of(tension)))
        return max(
            largest(change.along.values[:, :3]) / largest(state.motion.along.values[:, :3]),
            largest(change.fields[1][:, :TWIST]) / largest(self.slopes),
        )
