"""Equilibrium of a frame whose ties go slack in place of taking compression.

Each tie has either tension or slack. That is decided on their influence on each other, and the frame is then solved
again without the slack ones. Those that it needs in order to be no mechanism stay in, shortened by their slack.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.frames.elastic.axial import compresses
from service.solvers.frames.elastic.buckling import factor_if_unstable
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.iteration import converged
from service.solvers.frames.elastic.kinematics import refuse_mechanism
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.mesh import fitted
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.slack import tension_from_slack, to_middle
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import equilibrium, first_order, prepare, prepare_unless_mechanism
from service.solvers.frames.refusals import Mechanism, SecondOrderUnstable, SlackMechanism, TiesUnsettled
from service.solvers.frames.tolerances import IDLE_TIE
from service.solvers.numerics.arrays import Array, denoised, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.complementarity import Unbounded, make_complementary
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.saddle import Saddle
from service.solvers.numerics.tableau import Tableau

NO_PIVOT = 1e-10  # of a tie's own stiffness: where the rest of the frame has less against it, it has none
PAST_EVENT = 1e-6  # of the load factor: so far past a tie's going slack or taut, the next set of ties shows clearly

_COLUMNS_AT_ONCE = 24
_ROUNDS = 20


class _Influence:
    """Of the ties on each other, in the scale of `tension_from_slack`."""

    def __init__(self, elements: Elements, system: Saddle) -> None:
        self.elements, self.system, self.ties = elements, system, elements.frame.ties
        self.root = np.sqrt((elements.frame.EA / elements.frame.length)[self.ties])
        self._columns: dict[int, Array] = {}

    def column(self, tie: int) -> Array:
        if tie not in self._columns:
            first = tie - tie % _COLUMNS_AT_ONCE
            chosen = range(first, min(first + _COLUMNS_AT_ONCE, len(self.ties)))
            tension, error = tension_from_slack(self.elements, self.system, self.ties, self.root, chosen)
            if error > NO_PIVOT:
                raise IllConditioned
            self._columns.update(zip(chosen, tension, strict=True))
        return self._columns[tie]

    def settled(self, taut: State, *rates: State) -> Tableau:
        """From a state in which every tie acts. Further columns show how all changes with these other states."""
        forces = np.column_stack([each.axial_forces[self.ties, 0] for each in (taut, *rates)])
        tableau = Tableau(forces / self.root[:, None], self.column)
        make_complementary(tableau, IDLE_TIE / 10 * taut.force_scale / self.root, NO_PIVOT)
        # Ties that are just about to go slack do so, as far as that leaves no mechanism. Those left are then its props.
        noise = IDLE_TIE * np.array([each.force_scale for each in (taut, *rates)]) / self.root[:, None]
        for tie in np.flatnonzero(~tableau.swept & (np.abs(tableau.values) <= noise).all(axis=1)).tolist():
            tableau.pivot(np.array([tie]), NO_PIVOT, np.inf)
        return tableau

    def slack(self, taut: State) -> Array:
        """Of each tie. Where the frame can move with no force, as between crossed rods, it takes the middle."""
        tableau = self.settled(taut)
        values, swept = tableau.values[:, 0], tableau.swept
        is_slack = swept & (-values * self.root > IDLE_TIE / 10 * taut.force_scale)
        slack, motions = -values * is_slack / self.root, []
        for tie in np.flatnonzero(~swept & (values * self.root <= IDLE_TIE * taut.force_scale)).tolist():
            if slack.any() and abs((rates := tableau.column(tie))[tie]) <= NO_PIVOT:
                motions.append(((np.arange(len(slack)) == tie) - denoised(rates * swept, 1)) / self.root)
        if motions:
            slack += to_middle(slack, np.array(motions).T, 1 / np.sqrt(self.elements.frame.length[self.ties]))
        return slack


@dataclass(frozen=True)
class Stage:
    """A range of the load factor in which the same ties are taut, so that the frame is linear."""

    start: float
    end: float
    elements: Elements  # without those that are slack
    in_modes: Elements  # and without those that have no force either


class Statics:
    """A frame, prepared once for any loads. Without ties, each method is the plain one."""

    def __init__(self, frame: Frame) -> None:
        self.frame, self.ties, self.whole = frame, frame.ties, prepare(frame)
        self._last: tuple[bytes, Elements] = b"", self.whole

    @cached_property
    def _influence(self) -> _Influence:
        return _Influence(self.whole, self.whole.unstressed)

    def _all_taut(self, loads: Loads) -> State:
        state = first_order(self.whole, loads)
        self.whole = state.elements  # other loads will need as fine a mesh
        return state

    def first_order(self, loads: Loads) -> State:
        """Of the perfect frame."""
        taut = self._all_taut(loads)
        if not (len(self.ties) and compresses(taut.axial_forces[self.ties])):
            return taut
        with self._refusing_mechanisms():
            state = first_order(*self._slackened(self._influence.slack(taut), loads))
        if not self._is_settled(state, loads):
            raise IllConditioned
        return state

    def with_axial_forces(self, loads: Loads, forces: Array, deflected: bool) -> State:
        """As `converged` has it."""
        if not len(self.ties):
            return converged(self.whole, loads, forces, deflected)
        for _ in range(_ROUNDS):
            try:
                slack = self._slack_under(loads, forces, deflected)
            except Unbounded:
                raise SecondOrderUnstable(None) from None
            state = converged(*self._slackened(slack, loads), forces, deflected)
            if self._is_settled(state, loads):
                return state
            forces = state.axial_forces
        raise TiesUnsettled

    def _slack_under(self, loads: Loads, forces: Array, deflected: bool) -> Array:
        if not deflected:
            taut = equilibrium(self.whole, loads, forces)
            with self._refusing_mechanisms():
                return self._influence.slack(taut)
        if factor_if_unstable(self.whole, forces) is not None:
            raise SecondOrderUnstable(None)
        elements = self.whole.on(fitted(self.frame, self.whole.mesh, forces))
        influence = _Influence(elements, elements.stressed(forces))
        return influence.slack(equilibrium(elements, loads, forces, deflected))

    def in_modes(self, state: State) -> Elements:
        """The frame that buckles: with the ties that have tension in this state, and those that it needs."""
        return self._without(state.axial_forces[self.ties, 0] <= 0) if len(self.ties) else state.elements

    def stages(self, model: LoadedFrame) -> Iterator[Stage]:
        """In order, as the scaled loads grow from nothing and without end."""
        start, scaled, constant = 0.0, self._all_taut(model.scaled), self._all_taut(model.constant)
        growth, before = (largest(each.axial_forces[self.ties]) for each in (scaled, constant))
        while start < math.inf:
            factor = start + (PAST_EVENT * max(start, before / growth) if before and growth else 1.0)
            taut = self._all_taut(loads := model.constant.plus(model.scaled, factor))
            with self._refusing_mechanisms(start):
                tableau = self._influence.settled(taut, scaled)
            room, rate = tableau.values.T * np.where(tableau.swept, -1, 1)
            falls = (rate * self._influence.root < -IDLE_TIE * scaled.force_scale) & (before > 0)
            end = factor + float((np.maximum(room, 0)[falls] / -rate[falls]).min(initial=math.inf))
            elements = self._without(tableau.swept)
            yield Stage(start, end, elements, self.in_modes(first_order(elements, loads)))
            start = end

    def _without(self, idle: Array) -> Elements:
        """Where that would be a mechanism, the softest of these ties stay in, and no more of them than it needs."""
        if not idle.any():
            return self.whole
        if self._last[0] != idle.tobytes():
            if not (elements := self._freed(idle) or self._freed(self._dispensable(idle))):
                raise IllConditioned
            self._last = idle.tobytes(), elements
        return self._last[1]

    def _freed(self, chosen: Array) -> Elements | None:
        return prepare_unless_mechanism(self.frame.freed(self.ties[chosen]))

    def _dispensable(self, idle: Array) -> Array:
        tableau, order = Tableau(np.zeros((len(idle), 1)), self._influence.column), np.argsort(-self._influence.root)
        for tie in order[idle[order]].tolist():
            tableau.pivot(np.array([tie]), NO_PIVOT, np.inf)
        return tableau.swept

    def _slackened(self, slack: Array, loads: Loads) -> tuple[Elements, Loads]:
        elements, strain = self._without(slack > 0), loads.strain.copy()
        strain[self.ties] -= slack / self.frame.length[self.ties] * (elements.frame.EA[self.ties] > 0)
        return elements, replace(loads, strain=strain)

    def _is_settled(self, state: State, loads: Loads) -> bool:
        ties, length = self.ties, self.frame.length[self.ties]
        forces = state.axial_forces[ties, 0]
        strained = (loads.strain[ties] + forces / self.frame.EA[ties]) * length
        slack = strained - state.stretch[ties]
        size = largest(state.nodes[:, :2]) + largest(strained) + state.force_scale / self.frame.EA[ties] * length
        slack *= np.abs(slack) > 10 * IDLE_TIE * size
        return not ((forces < 0) | (slack < 0) | ((forces > 0) & (slack > 0))).any()

    @contextmanager
    def _refusing_mechanisms(self, factor: float = 0.0) -> Iterator[None]:
        try:
            yield
        except Unbounded as unbounded:
            slack = self.ties[unbounded.growing]
            try:
                refuse_mechanism(self.frame.freed(slack))
            except Mechanism as mechanism:
                ties = self.frame.pieces.among(slack).tolist()
                raise SlackMechanism(ties, mechanism.moves, factor, mechanism.shift) from None
            raise IllConditioned from None
