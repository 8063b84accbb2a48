"""Linear buckling of a plane frame.

The axial forces come from first-order theory, and the geometric stiffness from ∫ N·w′² dx. Source: Timoshenko and Gere,
Theory of Elastic Stability, chapter 2; docs/method.md describes the elements.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from service.solvers.frames.elastic.buckling import Buckling, buckle, critical_factor
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.shape import Shape
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import first_order
from service.solvers.frames.model.ties import Stage
from service.solvers.frames.refusals import ConstantLoadsBuckle, ShearLimit
from service.solvers.frames.statics import Statics
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array, denoised, largest


@dataclass(frozen=True)
class FrameBuckling:
    model: LoadedFrame
    statics: Statics
    buckling: Buckling
    scaled: State
    constant: State | None
    # The states by load factor. With ties, each costs a search.
    _states: dict[float, State] = field(default_factory=dict, kw_only=True)

    def axial_forces(self, factor: float) -> Array:
        if len(self.statics.ties):
            return self.state(factor).axial_forces
        forces = factor * self.scaled.axial_forces
        return forces if self.constant is None else forces + self.constant.axial_forces

    def least_forces(self, factor: float) -> Array:
        """Return each whole member's most compressive axial force at this load factor."""
        return self.model.frame.force_range(self.axial_forces(factor))[:, 0]

    @property
    def effective_length_factors(self) -> Array:
        """Return K = π/L·√(EI/|N|) for each member, with EI at its start and its largest compression, or NaN."""
        frame, critical = self.model.frame, self.buckling.critical
        stiffness = frame.EI[frame.pieces.first, 0]
        compression = -self.least_forces(critical) if critical else np.zeros(len(stiffness))
        compression = np.where((compression > 0) & np.isfinite(stiffness), compression, np.nan)
        return np.pi / frame.member_length * np.sqrt(stiffness / compression)

    def mode(self, index: int) -> Shape:
        """Return a mode's shape, scaled so that its largest translation, in x or in y, is +1."""
        shape = Shape(self.buckling.elements, np.ascontiguousarray(self.buckling.vectors[:, index]))
        both = shape.as_series(shape.translations).transpose(1, 0, 2).reshape(-1, len(shape.elements.basis.t))
        size = np.abs(both).sum(axis=1)
        near_peak = size >= 0.99 * largest(shape.translations)
        return Shape(shape.elements, shape.vector / chebyshev.first_peak(both[near_peak]))

    @property
    def left_out(self) -> Array:
        """Return the whole members that are slack ties, and so take no part in the modes."""
        frame = self.buckling.elements.frame
        return frame.pieces.among(np.flatnonzero(frame.EA == 0))

    def stretch_in_first_mode(self, members: Array) -> Array:
        """Return by how much the first mode moves the ends of these ties apart."""
        return self.mode(0).stretch[self.model.frame.pieces.first[members]]

    def state(self, factor: float) -> State:
        """Return the first-order equilibrium with this factor on the loads that are not constant."""
        if factor not in self._states:
            self._states[factor] = self._solved(factor)
        return self._states[factor]

    def _solved(self, factor: float) -> State:
        scaled, loads = self.scaled, self.model.at_factor(factor)
        if self.constant is not None or len(self.statics.ties):
            return self.statics.first_order(loads)
        return (
            scaled if factor == 1 else State(scaled.elements, factor * scaled.vector, loads, factor * scaled.correction)
        )


@dataclass(frozen=True)
class Linear:
    """A frame whose axial forces are `held` at the load factor `start`, and from there grow like those of `scaled`."""

    elements: Elements  # The elements of the frame that buckles.
    scaled: State
    constant: State | None
    start: float = 0.0

    @property
    def held(self) -> Array:
        forces = self.scaled.axial_forces
        if self.constant is None:
            return np.zeros_like(forces)
        return denoised(self.constant.axial_forces + self.start * forces, self.start * largest(forces))

    def critical_factor(self) -> float | None:
        try:
            beyond = critical_factor(self.elements, self.scaled.axial_forces, self.held)
        except ConstantLoadsBuckle:
            if not self.start:
                raise
            return self.start
        return beyond and self.start + beyond

    def buckle(self, count: int, up_to: float | None = None) -> Buckling:
        try:
            found = buckle(self.elements, self.held, self.scaled.axial_forces, count, up_to)
        except ShearLimit as limit:
            raise ShearLimit(self.start + limit.factor) from None
        except ConstantLoadsBuckle:
            if not self.start:
                raise
            # A tie has just gone slack, and without it the frame is already past its critical load.
            found = buckle(self.elements, np.zeros_like(self.held), self.held, 1)
            return replace(found, factors=np.array([self.start]))
        return replace(found, factors=self.start + found.factors) if self.start else found


def linear_at_buckling(model: LoadedFrame, statics: Statics) -> Linear:
    """Return the frame as it is at the first load factor that buckles it. Ties may go slack or taut on the way."""
    if not len(statics.ties):
        scaled = statics.first_order(model.scaled)
        return Linear(scaled.elements, scaled, statics.first_order(model.constant) if model.constant.any() else None)

    def linear(stage: Stage[Elements]) -> Linear:
        constant = first_order(stage.elements, model.constant) if model.constant.any() else None
        return Linear(stage.in_modes, first_order(stage.elements, model.scaled), constant, stage.start)

    return linear(statics.stage_that_buckles(model, lambda stage: linear(stage).critical_factor()))


def buckle_frame(model: LoadedFrame, statics: Statics, count: int, up_to: float | None = None) -> FrameBuckling:
    """Find the `count` lowest buckling modes of a loaded frame.

    With `up_to`, only the first and those below that factor are found, and their shapes less accurately.

    A mast buckles at π²·EI/(4·l²):

    >>> from schemas.frames.model import FrameModel
    >>> from service.calculations.frames.model import model_of
    >>> nodes = [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y", "rotation"]}, {"id": "B", "x": 0, "y": 1}]
    >>> mast = {"nodes": nodes, "members": [{"id": "AB", "start": "A", "end": "B", "EI": 1}]}
    >>> model = model_of(FrameModel.read(mast | {"node_loads": [{"node": "B", "fy": -1}]}))
    >>> round(buckle_frame(model, Statics(model.frame), 1).buckling.critical, 6)
    2.467401
    """
    linear = linear_at_buckling(model, statics)
    return FrameBuckling(model, statics, linear.buckle(count, up_to), linear.scaled, linear.constant)
