"""First-order theory in which a pin-ended strut holds its Euler load once it has reached it."""

import math
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.arrays import Array
from service.solvers.column import AxialLoad, Column, Point, Segment, solve_column
from service.solvers.elastic.buckling import critical_factor
from service.solvers.elastic.model import Frame, LoadedFrame, Loads
from service.solvers.elastic.statics import State, first_order, prepare
from service.solvers.refusal import Refusal


@dataclass(frozen=True)
class Event:
    factor: float
    member: int
    force: float


@dataclass(frozen=True)
class Redistribution:
    model: LoadedFrame
    state: State
    events: tuple[Event, ...]
    lengthening: tuple[int, ...]  # buckled struts that are pulled again, and so would not hold their load
    remaining_factor: float | None  # at which the frame buckles in any other way


def redistribute(model: LoadedFrame) -> Redistribution:
    frame = model.frame.perfect()
    capacity = _euler_loads(frame)
    applied, events, lengthening = Loads.none(frame), list[Event](), set[int]()
    elements = prepare(frame)
    for loads in (model.constant, model.scaled):
        factor, scaled = 0.0, loads is model.scaled
        while loads.any():
            now, rate = first_order(elements, applied.plus(loads, factor)), first_order(elements, loads)
            lengthening |= _lengthening(rate)
            growth = -rate.axial_forces.mean(axis=1)
            loading = (growth > 0) & (frame.EA > 0)
            reached = np.full(len(growth), np.inf)
            reached[loading] = factor + (capacity + now.axial_forces.mean(axis=1))[loading] / growth[loading]
            factor = max(float(reached.min()), factor)
            if factor > 1:
                break
            buckled = reached <= factor * (1 + 1e-9)
            events += [Event(factor * scaled, int(i), -float(capacity[i])) for i in np.flatnonzero(buckled)]
            frame = replace(frame, EA=np.where(buckled, 0.0, frame.EA))
            applied = replace(applied, held_force=np.where(buckled, -capacity, applied.held_force))
            try:
                elements = prepare(frame)
            except Refusal as refusal:
                if refusal.reason != "mechanism":
                    raise
                reason = "collapse" if scaled else "constant_loads_buckle"
                raise Refusal(reason, factor=factor, member=events[-1].member) from None
        applied = applied.plus(loads)
    state = first_order(elements, applied)
    remaining = _remaining_factor(frame, np.isfinite(capacity), state.axial_forces)
    return Redistribution(model, state, tuple(events), tuple(sorted(lengthening)), remaining)


def _euler_loads(frame: Frame) -> Array:
    """Infinite for all but the struts: elastic members at whose ends no moment can act."""
    joined = np.bincount(frame.ends[frame.joints > 0], minlength=len(frame.xy))
    alone = (joined == 1) & ~frame.restrained[:, 2] & (frame.springs[:, 2] == 0)
    struts = ((frame.joints == 0) | alone[frame.ends]).all(axis=1) & ~frame.rigid
    loads = np.full(len(struts), np.inf)
    for i in np.flatnonzero(struts):
        (start, end), length = frame.EI[i], frame.length[i]
        if start == end and not frame.foundation[i]:
            loads[i] = 1 / (length**2 / (math.pi**2 * start) + 1 / frame.GA[i])  # Engesser
        else:
            segment = Segment(length, start, end, frame.taper_exponent[i], frame.foundation[i], GA=frame.GA[i])
            column = Column((segment,), (Point(0, True), Point(length, True)), (AxialLoad(length, 1),))
            loads[i] = solve_column(column, 1, 2).modes[0].load
    return loads


def _lengthening(rate: State) -> set[int]:
    frame = rate.elements.frame
    shift = rate.nodes[frame.ends, :2]
    stretch = ((shift[:, 1] - shift[:, 0]) * frame.direction).sum(axis=1) - rate.loads.strain * frame.length
    return set(np.flatnonzero((frame.EA == 0) & (stretch > 1e-9 * np.abs(shift).max())).tolist())


def _remaining_factor(frame: Frame, struts: Array, forces: Array) -> float | None:
    """Struts are made too stiff to bend, as their own buckling is already in the forces."""
    stiff = replace(
        frame,
        EI=np.where(struts[:, None], frame.EI * 1e4, frame.EI),
        GA=np.where(struts, np.inf, frame.GA),
    )
    return critical_factor(prepare(stiff), forces)
