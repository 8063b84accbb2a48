"""The frame with its buckled struts free to shorten."""

from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.axial import mean
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import first_order, prepare, prepare_unless_mechanism
from service.solvers.frames.tolerances import ROUNDED_SLACK, TOGETHER
from service.solvers.numerics.arrays import Array, largest

# The flexibility given to inextensible members, in the frame's own scale. Only its sign counts.
VANISHING_FLEXIBILITY = 1e-14


class Released:
    """A frame in which some struts are free to shorten. Arrays have one entry for each member."""

    def __init__(self, whole: Elements) -> None:
        frame = whole.frame
        self.frame, self.whole = frame, whole
        self.indeterminate = self.whole.constraints.redundant[:, 0]
        self.slack = np.zeros(len(frame.ends), bool)  # Marks the struts that are free to shorten.
        self._elements: Elements | None = self.whole

    @property
    def elements(self) -> Elements:
        if self._elements is None:
            self._elements = prepare(self.frame.freed(self.slack))
        return self._elements

    def state(self, loads: Loads, capacities: Array) -> State:
        return first_order(self.elements, replace(loads, kept_force=np.where(self.slack, -capacities, 0.0)))

    def slack_of(self, state: State) -> Array:
        frame, elements, forces = self.frame, state.elements, mean(state.axial_forces)
        if not self.slack.any():
            return np.zeros(len(forces))
        strained = (state.loads.strain + forces / frame.EA) * frame.length
        slack = strained - state.stretch
        size = largest(state.nodes[:, :2]) + np.abs(strained)
        size += np.isinf(frame.EA) * (state.force_scale / elements.unit_force * elements.unit_length)
        slack[np.abs(slack) <= ROUNDED_SLACK * size] = 0
        if (self.slack & self.indeterminate).any():
            # Among inextensible members the slack may vanish with their flexibility, and still have its sign.
            strain = np.where(np.isinf(frame.EA) & ~frame.rigid, forces / elements.unit_force, 0.0)
            vanishing = strain * frame.length - self._strained(strain * ~self.slack).stretch
            vanishing[np.abs(vanishing) <= TOGETHER * largest(strain * frame.length)] = 0
            slack += VANISHING_FLEXIBILITY * vanishing
        return np.where(self.slack, slack, 0.0)

    def _strained(self, strain: Array) -> State:
        return first_order(self.elements, replace(Loads.none(self.frame), strain=strain))

    def slack_if_shortened(self, strut: int) -> Array:
        """Return the slack that the other struts gain per unit shortening of this one, where no force resists that."""
        strain = np.zeros(len(self.slack))
        strain[strut] = -1 / self.frame.length[strut]
        gain = -self._strained(strain).stretch * self.slack
        return np.where(np.abs(gain) > TOGETHER, gain, 0.0)

    def elements_with(self, slack: Array) -> Elements | None:
        """Return the elements with these struts free to shorten, or None if that is a mechanism."""
        return prepare_unless_mechanism(self.frame.freed(slack))

    def switch(self, struts: Array, surely_stable: bool = False) -> bool:
        """Free these struts, or lock those that are free. Return False, with no change, if that is a mechanism."""
        slack = self.slack.copy()
        slack[struts] ^= True
        elements = None if surely_stable else self.elements_with(slack)
        if switched := surely_stable or elements is not None:
            self.slack, self._elements = slack, elements
        return switched
