"""How much the terms that small-displacement theory leaves out would change a frame's state."""

from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.shape import Shape
from service.solvers.frames.elastic.state import State
from service.solvers.numerics.arrays import Array, largest

NO_SLOPE = 1e-11  # rad: the rounding of a frame that stays straight

FEEDBACK_STEPS = 3


class NeglectedTerms:
    """First corrections to a state, each one linear solve with the stiffness that gave it."""

    def __init__(self, state: State) -> None:
        self.state, self.elements = state, state.elements
        self.none = Loads.none(self.elements.frame)
        self.straight = largest(state.slope) < NO_SLOPE
        self.initial = 0.0 if state.acting is None else self.elements.initial_slope
        self.system = self.elements.unstressed
        if state.deflected and state.acting is not None and not self.straight:
            self.system = self.elements.stressed(state.acting)

    def _response(self, vector: Array, loads: Loads) -> State:
        """An estimate needs no refinement."""
        return State(self.elements, self.system.solve(vector[:, None])[:, 0], loads, np.zeros(len(vector)))

    def _on_the_slope(self, axial_forces: Array, slope: Array) -> State:
        return self._response(self.elements.slope_loads(axial_forces, slope), self.none)

    def shortening(self) -> float:
        """The share by which displacements change, if a member's ends close by ½∫(w′² + 2·w₀′·w′)dx (Marguerre)."""
        if self.straight:
            return 0.0
        state, elements = self.state, self.elements
        closing = ((state.slope / 2 + self.initial) * state.slope) @ elements.basis.weights
        strain = -np.bincount(elements.mesh.member, closing * elements.share)
        strain[elements.constraints.redundant[:, 0]] = 0  # with no EA, nothing says what force that would take
        loads = replace(self.none, strain=strain)
        direct = self._response(elements.load_vector(loads), loads)
        change = Shape(
            elements, direct.vector + self._on_the_slope(direct.axial_forces, state.slope + self.initial).vector
        )
        return max(
            largest(change.translations) / largest(state.translations), largest(change.slope) / largest(state.slope)
        )

    def feedback(self) -> float:
        """The share of themselves by which axial forces grow when they act on the deflection, by power iteration.

        In a shallow truss it is the deflection over the rise, and the truss snaps at a first-order value of 0.19.
        It does not matter how small a part of the frame that truss is.
        """
        forces, share = self.state.axial_forces, 0.0
        for _ in range(0 if self.straight else FEEDBACK_STEPS):
            if not (size := largest(forces)):
                break
            forces = self._on_the_slope(forces, self.state.slope).axial_forces
            share = largest(forces) / size
        return share

    def work_on(self, mode: Shape) -> float:
        """The share by which the deflection changes the axial forces' work on a mode, and so the buckling load."""
        if self.straight:
            return 0.0
        elements, forces = mode.elements, self.state.axial_forces

        def work(axial_forces: Array) -> float:
            at_points = along(elements.of_elements(axial_forces), elements.basis.t)
            return float((at_points * mode.slope**2) @ elements.basis.weights @ elements.length)

        return work(self._on_the_slope(forces, self.state.slope).axial_forces) / work(forces)
