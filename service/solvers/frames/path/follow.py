"""Follows the equilibrium path of a frame, and traces it again on a finer mesh whenever the mesh falls short."""

import itertools
import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from service.solvers.frames.elastic.buckling import critical_compression
from service.solvers.frames.elastic.kinematics import Constraints, refuse_mechanism, refuse_moments_on_pins
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.mesh import MANY_TERMS, Mesh, fitted
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.statics import prepare
from service.solvers.frames.path.points import Mark
from service.solvers.frames.path.refusals import (
    BendsTooSharply,
    DeadEnd,
    EndedEarly,
    MonitoredAskew,
    MonitoredPin,
    Overstrains,
    TieChanges,
    WindsOn,
)
from service.solvers.frames.path.regularization import RegularizationEffect
from service.solvers.frames.path.rods import Rods
from service.solvers.frames.path.tolerances import CLOSE, DAMPING, PATH_ROUNDING
from service.solvers.frames.path.tracer import Tracer
from service.solvers.frames.refusals import ConstantLoadsBuckle
from service.solvers.frames.statics import Statics
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.numerics.refusal import OutOfTime
from service.solvers.numerics.tolerances import TINY

PATH_TRUNCATION = 1e-8  # The share of the energy allowed in the two highest terms, as the docs promise.
MINOR_TAIL = 1e-3  # An element with less than this fraction of an even share in that energy need not be halved.
LEAST_ENERGY = 1e-20  # In the frame's own scale. Below it, a state is at rest.

# For each number of terms, the wave angle that leaves about PATH_TRUNCATION in the two highest.
_LARGEST_ANGLE = {6: 0.8, 10: 4.5, MANY_TERMS: 9.0}
_MESHES = 8
MAX_CRITICAL_POINTS = 40


@dataclass(frozen=True)
class Goal:
    node: int
    direction: int
    displacement: float | None
    load_factor: float | None
    branch: bool


@dataclass(frozen=True)
class Path:
    model: LoadedFrame
    goal: Goal
    rods: Rods
    marks: tuple[Mark, ...]
    error: float
    largest_strain: float

    def displacement(self, mark: Mark) -> float:
        return _monitored(self.rods, self.goal, mark)

    @property
    def critical(self) -> list[Mark]:
        return [mark for mark in self.marks if mark.kind]

    def critical_compression(self, forces: Array) -> Array:
        """Return each member's compression at classical buckling, for axial forces (members, 2)
        from `member_forces`.
        """
        return critical_compression(prepare(self.rods.frame), forces.mean(axis=1, keepdims=True).repeat(2, axis=1))


class _TooCoarse(Exception):
    def __init__(self, chosen: Array) -> None:
        self.chosen = chosen


def _monitored(rods: Rods, goal: Goal, mark: Mark) -> float:
    return float(rods.nodes(mark.state)[goal.node, goal.direction])


def _watched(rods: Rods, goal: Goal) -> tuple[int, float]:
    """Return the index of the unknown that gives the monitored displacement, and the displacement per unit of it."""
    shares = rods.frame.in_node_axes(np.eye(3)[goal.direction], np.array(goal.node)) * rods.free[goal.node]
    if np.count_nonzero(shares) != 1:
        raise MonitoredAskew
    way = int(np.abs(shares).argmax())
    return 3 * goal.node + way, float(shares[way] * rods.motion_units[way])


def _with_sway_imperfection(frame: Frame) -> Frame:
    xy = frame.xy.copy()
    xy[:, 0] += frame.sway * (xy[:, 1] - xy[:, 1].min())
    # The directions are not taken from the nodes, whose rounding would turn a short piece of a member.
    direction = frame.direction + frame.sway * frame.direction[:, 1:] * [1, 0]
    stretch = np.hypot(*direction.T)
    return replace(frame, xy=xy, length=frame.length * stretch, direction=direction / stretch[:, None], sway=0.0)


def follow(model: LoadedFrame, goal: Goal) -> Path:
    """Follow a frame's equilibrium path until it reaches the goal's displacement or load factor.

    An end moment of π·EI/l bends a mast into a half circle, of diameter 2·l/π:

    >>> from schemas.frames.model import FrameModel
    >>> from service.calculations.frames.model import model_of
    >>> nodes = [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y", "rotation"]}, {"id": "B", "x": 0, "y": 1}]
    >>> mast = {"nodes": nodes, "members": [{"id": "AB", "start": "A", "end": "B", "EI": 1}]}
    >>> model = model_of(FrameModel.read(mast | {"node_loads": [{"node": "B", "moment": -math.pi}]}))
    >>> path = follow(model, Goal(node=1, direction=0, displacement=None, load_factor=1.0, branch=False))
    >>> round(path.displacement(path.marks[-1]), 5)
    0.63662
    """
    frame = _with_sway_imperfection(model.frame) if model.frame.sway else model.frame
    refuse_mechanism(frame)
    if len(frame.ties):
        sense = math.copysign(1, goal.load_factor or 1)
        setting_out = LoadedFrame(frame, Loads.none(frame).plus(model.scaled, sense), model.constant)
        frame = next(Statics(frame).stages(setting_out)).elements.frame
    refuse_moments_on_pins(frame, model.scaled, model.constant)
    if goal.direction == 2 and frame.pins[goal.node]:
        raise MonitoredPin
    # A bow lets an inextensible member change its chord, and so frees it from any redundancy.
    constraints = Constraints(replace(frame, EA=np.where(frame.bow != 0, np.minimum(frame.EA, 1 / TINY), frame.EA)))
    count = len(frame.ends)
    mesh = fitted(frame, Mesh.whole_members(frame, MANY_TERMS if count <= 6 else 10 if count <= 12 else 6))
    attempts = itertools.count(1)

    def solve(rods: Rods) -> Path | Finer[Mesh]:
        try:
            return _Run(model, goal, rods, last=next(attempts) == _MESHES).path()
        except _TooCoarse as coarse:
            return Finer(_finer(rods.mesh, coarse.chosen))

    return refined(Rods(constraints, mesh), partial(Rods, constraints), solve)


def _finer(mesh: Mesh, chosen: Array) -> Mesh:
    return replace(mesh, terms=mesh.terms + 4) if mesh.terms < MANY_TERMS else mesh.bisected(chosen)


class _Run:
    """One attempt to follow the path, on one mesh."""

    def __init__(self, model: LoadedFrame, goal: Goal, rods: Rods, last: bool) -> None:
        self.model, self.goal, self.rods, self.last = model, goal, rods, last
        self.error = self.regularization_error = self.strain = self.energy = 0.0
        self.regularization = RegularizationEffect(rods) if rods.constraints.redundant.any() else None

    def path(self) -> Path:
        model, goal, rods = self.model, self.goal, self.rods
        state = np.zeros(rods.layout.size + 1)
        factor_at = len(state) - 1
        for loads in (model.constant, model.scaled):
            rods.constraints.refuse_locked_strain(loads)
        if model.constant.any():
            rods.load(Loads.none(rods.frame), model.constant)
            for mark in Tracer(rods, state, factor_at, 1.0, branch=False).marks():
                self._inspect(mark)
                if mark.kind:
                    raise ConstantLoadsBuckle(float(mark.state[-1]))
                state = np.append(mark.state[:-1], 0)
        rods.load(model.constant, model.scaled)
        if goal.displacement is None:
            watched, target = factor_at, goal.load_factor or 0.0
        else:
            watched, unit = _watched(rods, goal)
            target = goal.displacement / unit
        marks, critical = [Mark(state, "stable")], 0
        try:
            for index, mark in enumerate(Tracer(rods, state, watched, target, goal.branch).marks()):
                self._inspect(mark)
                for tie in rods.changed_ties(mark.state).tolist():
                    raise TieChanges(int(rods.frame.pieces.of[tie]), float(mark.state[-1]), bool(rods.frame.EA[tie]))
                marks[index:] = [mark]
                if (critical := critical + bool(mark.kind)) > MAX_CRITICAL_POINTS:
                    raise WindsOn
        except (DeadEnd, OutOfTime) as cause:
            factors = [float(mark.state[-1]) for mark in marks]
            raise EndedEarly(cause, factors[-1], _monitored(rods, goal, marks[-1]), max(factors)) from None
        error = self.error + (4 * CLOSE**2 if critical else PATH_ROUNDING) + self.regularization_error
        error += 10 * DAMPING * any(mark.stability == "neutral" and not mark.kind for mark in marks)
        return Path(model, goal, rods, tuple(marks), error, self.strain)

    def _inspect(self, mark: Mark) -> None:
        rods = self.rods
        strain, angles = rods.strains_and_angles(mark.state)
        self.strain = max(self.strain, largest(strain))
        if strain.min() < -0.95 or strain.max() > 10:
            raise Overstrains
        if self.regularization and not mark.kind:
            self.regularization_error = max(self.regularization_error, self.regularization.share(mark.state))
        tails, energy = rods.truncation(mark.state)
        self.energy = max(self.energy, energy, LEAST_ENERGY)
        tails = tails / self.energy
        if mark.mode is not None:
            in_mode, energy = rods.truncation(mark.mode)
            tails = np.maximum(tails, in_mode / max(energy, TINY))
        limit = _LARGEST_ANGLE[rods.mesh.terms]
        if tails.sum() > PATH_TRUNCATION or angles.max() > limit:
            if self.last:
                raise BendsTooSharply
            raise _TooCoarse((tails > MINOR_TAIL * PATH_TRUNCATION / len(tails)) | (angles > 0.7 * limit))
        self.error = max(self.error, float(tails.sum()))
