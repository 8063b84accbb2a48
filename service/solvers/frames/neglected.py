"""Estimates the terms that small-displacement theory leaves out, for a plane frame. See model/neglected.py."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.shape import Shape
from service.solvers.frames.elastic.state import State
from service.solvers.frames.model.neglected import NeglectedTerms, shortfall
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.caching import cached_property

_NEGLIGIBLE = 0.02  # This is well under half of the least change that gets a warning.


class PlaneNeglectedTerms(NeglectedTerms[Shape]):
    def __init__(self, state: State) -> None:
        stiffness = state.elements.frame.EA
        strain = largest(state.axial_forces[stiffness > 0] / stiffness[stiffness > 0, None])
        super().__init__(state.slope, state.axial_forces, strain, largest(state.slope))
        self.state, self.elements = state, state.elements
        self.none = Loads.none(self.elements.frame)
        self.initial = 0.0 if state.acting is None else self.elements.initial_slope
        self.system, self.is_rough = state.corrector or self.elements.unstressed, state.deflected
        if state.deflected and not (state.corrector or self.straight):
            self._factor_own_system()

    def _factor_own_system(self) -> None:
        assert self.state.acting is not None
        self.system, self.is_rough = self.elements.stressed(self.state.acting), False
        vars(self).pop("_by_shortening", None)

    def _screened(self, estimate: Callable[[], float]) -> float:
        """Estimate with the system that solved the state, and again with the state's own unless that is negligible."""
        if (found := estimate()) <= _NEGLIGIBLE or not self.is_rough:
            return found
        self._factor_own_system()
        return estimate()

    def shortening(self) -> float:
        return self._screened(super().shortening)

    def feedback(self) -> float:
        return self._screened(super().feedback)

    def underestimate(self) -> float:
        return 0.0 if self.straight else self._screened(self._underestimate)

    def _response(self, vector: Array, loads: Loads) -> State:
        """Return the state under this load vector. It is only an estimate, so the solve is not refined."""
        return State(self.elements, self.system.solve(vector[:, None])[:, 0], loads, np.zeros(len(vector)))

    def _on_the_slope(self, axial_forces: Array, slope: Array) -> State:
        return self._response(self.elements.slope_loads(axial_forces, slope), self.none)

    @cached_property
    def _by_shortening(self) -> State:
        state, elements = self.state, self.elements
        closing = ((state.slope / 2 + self.initial) * state.slope) @ elements.basis.weights
        strain = -np.bincount(elements.mesh.member, closing * elements.share)
        strain[elements.constraints.redundant[:, 0]] = 0  # Without an EA, the force that this would take is not known.
        loads = replace(self.none, strain=strain)
        direct = self._response(elements.load_vector(loads), loads)
        further = self._on_the_slope(direct.axial_forces, state.slope + self.initial)
        return replace(direct, vector=direct.vector + further.vector)

    def _underestimate(self) -> float:
        state, change = self.state, self._by_shortening
        moved = state.translations + change.translations
        given = largest(np.hypot(*state.translations)), largest(state.moment)
        corrected = largest(np.hypot(*moved)), largest(state.moment + self._moment_of(change))
        return shortfall(np.array(given), np.array(corrected), largest(self.axial_forces) * self.elements.frame.extent)

    def _moment_of(self, change: State) -> Array:
        """Return the moments of a change, with what the state's axial forces do on it, and its own on the state."""
        elements, state = self.elements, self.state
        shear = sum(
            along(elements.mesh.of_elements(forces), elements.basis.t) * slope
            for forces, slope in ((state.axial_forces, change.slope), (change.axial_forces, state.slope + self.initial))
        )
        return change.moment + shear @ elements.basis.integrate.T * (elements.length * elements.unit_length)[:, None]

    def _shortening(self) -> float:
        state, change = self.state, self._by_shortening
        return max(
            largest(change.translations) / largest(state.translations), largest(change.slope) / largest(state.slope)
        )

    def _change_by(self, axial_forces: Array) -> Array:
        return self._on_the_slope(axial_forces, self.state.slope).axial_forces

    def _share_of_work(self, axial_forces: Array, mode: Shape) -> float:
        def work(forces: Array) -> float:
            at_points = along(mode.elements.of_elements(forces), mode.elements.basis.t)
            return float((at_points * mode.slope**2) @ mode.elements.basis.weights @ mode.elements.length)

        return work(axial_forces) / work(self.axial_forces)
