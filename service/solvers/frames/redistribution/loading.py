"""Raises the loads on a frame while its struts buckle and straighten.

A buckled strut has slack: its ends are closer than its strain accounts for. When the slack is used up, it is straight
again. So each strut has either a reserve of force or slack. This linear complementarity problem is followed from event
to event by principal pivoting (Cottle, Pang and Stone, The Linear Complementarity Problem).
"""

from dataclasses import dataclass, replace

import numpy as np

from service.solvers.frames.elastic.axial import mean
from service.solvers.frames.elastic.buckling import critical_factor
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import first_order
from service.solvers.frames.model.slack import to_middle
from service.solvers.frames.redistribution.influence import Influence
from service.solvers.frames.redistribution.released import Released
from service.solvers.frames.redistribution.struts import Struts
from service.solvers.frames.refusals import Collapse, ConstantLoadsBuckle, StrutsUnsettled
from service.solvers.frames.statics import Statics
from service.solvers.frames.tolerances import IDLE_TIE, TOGETHER
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, largest

STRAIGHT_STEP = 1e-6  # Over this step of the load factor, a strut's capacity is linear to within the step's square.
UNBENDING = 1e4  # The factor on a strut's EI that makes it buckle far above any load that matters.

_STEPS_PER_STRUT = 200


@dataclass(frozen=True)
class Event:
    factor: float
    piece: int  # The last piece of the strut.
    force: float  # The largest compression, as a negative number.
    straightens_at: float | None = None


@dataclass(frozen=True)
class Redistribution:
    model: LoadedFrame
    statics: Statics
    state: State
    events: tuple[Event, ...]
    remaining_factor: float | None  # The load factor at which the frame buckles in any other way.
    critical_compression: Array  # Each whole member's compression at buckling: as a strut, or in that other way.
    loose: tuple[int, ...]  # The buckled struts whose slack leaves the frame free to move.

    def member_of(self, event: Event) -> int:
        return int(self.model.frame.pieces.of[event.piece])

    @property
    def buckled(self) -> list[int]:
        return [self.member_of(event) for event in self.events if event.straightens_at is None]


def redistribute(model: LoadedFrame, statics: Statics) -> Redistribution:
    """Return the equilibrium under the full loads, with the order in which struts buckle on the way.

    `statics` are those of the perfect frame.

    A strut with EI = 1 and l = 1 carries π² of a load of 20, and a spring takes the rest:

    >>> from schemas.frames.model import FrameModel
    >>> from service.calculations.frames.model import model_of
    >>> foot = {"id": "A", "x": 0, "y": 0, "restrain": ["x", "y"]}
    >>> head = {"id": "B", "x": 0, "y": 1, "restrain": ["x"], "springs": {"y": 1000}}
    >>> strut = {"id": "AB", "start": "A", "end": "B", "EI": 1, "EA": 1e5}
    >>> request = {"nodes": [foot, head], "members": [strut], "node_loads": [{"node": "B", "fy": -20}]}
    >>> model = model_of(FrameModel.read(request))
    >>> redistribute(model, Statics(model.frame)).state.reactions[:, 1].round(3).tolist()
    [9.87, 10.13]
    """
    run = _Loading(statics)
    run.apply(model.constant, scaled=False)
    run.apply(model.scaled, scaled=True)
    loose, state = run.centred()
    frame, struts, forces = run.released.elements.frame, run.struts, state.axial_forces
    # Struts are made too stiff to bend, as their own buckling is already in the forces.
    stiff = replace(
        frame,
        EI=np.where(struts.is_strut[:, None], frame.EI * UNBENDING, frame.EI),
        GA=np.where(struts.is_strut, np.inf, frame.GA),
    )
    others = Statics(stiff)
    remaining = critical_factor(others.in_modes(state) if len(others.ties) else others.whole, forces)
    critical = struts.peaks(run.applied)[frame.pieces.last]
    if remaining is not None:
        critical = np.minimum(critical, remaining * state.compression)
    return Redistribution(model, statics, state, tuple(run.events), remaining, critical, loose)


class _Loading:
    """The frame while its loads grow. Arrays have one entry for each piece of a member."""

    def __init__(self, statics: Statics) -> None:
        self.statics, self.frame = statics, statics.frame
        self.released, self.struts, self.applied = Released(statics.whole), Struts(self.frame), Loads.none(self.frame)
        self.influence: Influence | None = None  # It is kept for as long as superposition can be trusted.
        self.events: list[Event] = []
        self.holding = np.full(len(self.frame.ends), -1)  # For a buckled strut, the index of its event.

    def apply(self, loads: Loads, scaled: bool) -> None:
        """Raise `loads` from 0 to 1. Where capacities vary with them, each step follows a secant to `target`."""
        if not loads.any():
            return
        # Otherwise all ties would be due at once, at the very start.
        if len(self.frame.ties) and not self.applied.any():
            stage = next(self.statics.stages(LoadedFrame(self.frame, loads, self.applied)))
            self.released.switch(np.flatnonzero(stage.elements.frame.EA == 0), surely_stable=True)
        struts, changing = self.struts, self.struts.uneven(loads)
        linear, uneven = not changing.any(), changing | struts.uneven(self.applied)
        self.influence = None if uneven.any() else self._influence(loads)
        at_start = struts.peaks(self.applied)

        def peaks(factor: float) -> Array:
            return struts.peaks(self.applied.plus(loads, factor)) if uneven.any() else at_start

        factor, target, advanced = 0.0, 1.0, True
        for _ in range(_STEPS_PER_STRUT * (1 + int(struts.chosen.sum()))):
            budget.check()
            if factor >= 1:
                self.applied = self.applied.plus(loads)
                return
            room, closing = self._room_and_its_fall(loads, factor, target)
            reached = factor + np.divide(room, closing, out=np.full(len(room), np.inf), where=closing > 0)
            end = min(float(reached.min()), target)
            due = reached <= end * (1 + TOGETHER)
            if struts.tighten(due & uneven):
                continue
            if not (linear or target - end < STRAIGHT_STEP**2 or target <= factor + STRAIGHT_STEP):
                target = max(end, factor + STRAIGHT_STEP)
                continue
            if end > factor * (1 + TOGETHER):
                self._note_straightening(~self.released.slack & (closing < 0), factor * scaled)
                advanced = True
            if reached.min() <= target:
                self._note_buckling(due & ~self.released.slack, end * scaled, peaks(end))
                if not self._pivot(due, room - closing * (end - factor), advanced):
                    raise Collapse(end, int(self.frame.pieces.of[due.argmax()])) if scaled else ConstantLoadsBuckle(end)
                advanced = False
            factor, target = end, 1.0
        raise StrutsUnsettled

    def _influence(self, loads: Loads) -> Influence | None:
        whole, (struts,) = self.released.whole, self.struts.chosen.nonzero()
        if not (len(struts) and Influence.holds_for(whole.constraints)):
            return None
        now, rate = (mean(first_order(whole, each).axial_forces) for each in (self.applied, loads))
        influence = Influence(whole.constraints, struts, self.struts.euler_loads + now, rate)
        return influence if influence.switch(np.flatnonzero(self.released.slack)) else None

    def _switch(self, struts: Array | list[int]) -> bool:
        """Buckle or straighten these struts. Return False if that would leave a mechanism."""
        struts = np.asarray(struts)
        superposed = bool(self.influence and self.influence.switch(struts))
        switched = self.released.switch(struts, surely_stable=superposed)
        if switched and not superposed:
            self.influence = None
        return switched

    def _room_and_its_fall(self, loads: Loads, factor: float, target: float) -> tuple[Array, Array]:
        """Return each strut's slack, or else its reserve of force, and how fast that falls with the load factor."""
        if self.influence:
            return self.influence.room_and_its_fall(factor)
        struts, so_far = self.struts, self.applied.plus(loads, factor)
        capacity, later = (
            np.where(struts.chosen, struts.capacities(each), 0.0) for each in (so_far, self.applied.plus(loads, target))
        )
        gain = (later - capacity) / (target - factor)
        now, rate = self.released.state(so_far, capacity), self.released.state(loads, gain)
        room = np.where(self.released.slack, self.released.slack_of(now), capacity + mean(now.axial_forces))
        growth = gain + mean(rate.axial_forces)
        growth[np.abs(growth) <= TOGETHER * largest(gain)] = 0
        return np.maximum(room, 0), -np.where(self.released.slack, self.released.slack_of(rate), growth) * struts.chosen

    def _pivot(self, due: Array, room: Array, all_at_once: bool) -> bool:
        """Switch the struts that are due, and return False if the frame collapses.

        Switching only the first of them cannot cycle (Murty's rule).
        """
        first = int(due.argmax())
        if (all_at_once and due.sum() > 1 and self._switch(np.flatnonzero(due))) or self._switch([first]):
            return True
        # The frame is a mechanism, which moves at this load until it has used up the slack of another strut.
        gain = self.released.slack_if_shortened(first)
        if not (stopping := np.flatnonzero(gain < 0)).size:
            return False
        return self._switch([first, int(stopping[np.argmin(room[stopping] / -gain[stopping])])])

    def _note_buckling(self, struts: Array, factor: float, peaks: Array) -> None:
        for strut in np.flatnonzero(struts & self.struts.is_strut).tolist():
            if self.holding[strut] < 0:
                self.holding[strut] = len(self.events)
                self.events.append(Event(factor, strut, -float(peaks[strut])))

    def _note_straightening(self, struts: Array, factor: float) -> None:
        for strut in np.flatnonzero(struts & (self.holding >= 0)).tolist():
            index, self.holding[strut] = self.holding[strut], -1
            self.events[index] = replace(self.events[index], straightens_at=factor)

    def centred(self) -> tuple[tuple[int, ...], State]:
        """Return the struts that leave a mechanism on which the loads do no work, and the final state.

        An elastica's force grows by slack/(2·l) of itself, so such a frame rests where Σ N·slack²/l is least. A tie is
        the limit of a very slender strut.
        """
        frame, released, capacities = self.frame, self.released, self.struts.capacities(self.applied)
        state, members = released.state(self.applied, capacities), np.arange(len(frame.ends))
        held = [event.piece for event in self.events if event.straightens_at is None]
        held += [tie for tie in frame.ties.tolist() if state.axial_forces[tie, 0] == 0]
        taut = (strut for strut in held if not released.slack[strut])
        props = [strut for strut in taut if released.elements_with(released.slack | (members == strut)) is None]
        if not props:
            return (), state
        slack = released.slack_of(state)
        motions = np.array([released.slack_if_shortened(strut) + (members == strut) for strut in props]).T
        loose, euler_loads = np.flatnonzero(motions.any(axis=1)), self.struts.euler_loads
        euler_loads = np.maximum(euler_loads, IDLE_TIE * (largest(euler_loads[loose]) or 1))
        change = to_middle(slack, motions, np.sqrt(euler_loads / self.struts.length))
        strain = self.applied.strain.copy()
        strain[props] -= change[props] / frame.length[props]
        return tuple(frame.pieces.of[loose].tolist()), released.state(replace(self.applied, strain=strain), capacities)
