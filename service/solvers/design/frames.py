"""A plane frame's members, each checked as a beam under the forces of second order."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from itertools import starmap

import numpy as np

from service.solvers.codes import aisc360, en1993
from service.solvers.columns.refusals import MemberRefused
from service.solvers.design import imperfections, in_plane
from service.solvers.design.checks import Settings, Verdict, holds, ranked
from service.solvers.design.demand import Demand, InPlane, off_centre
from service.solvers.design.frame_diagrams import Sampler
from service.solvers.design.imperfections import Analysed, Analysis
from service.solvers.design.member import Member
from service.solvers.design.verdicts import judge
from service.solvers.frames.buckling import buckle_frame, linear_at_buckling
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.refusals import (
    AboveCriticalLoad,
    ConstantLoadsBuckle,
    ForcesUnsettled,
    SecondOrderUnstable,
    TiesUnsettled,
)
from service.solvers.frames.ties import Statics
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refusal import OutOfTime, Refusal
from service.solvers.sections.materials import at_most
from service.solvers.space.beam import Load

_YIELD = {"en1993": en1993.yield_strength, "aisc360": aisc360.yield_strength}


@dataclass(frozen=True)
class Case:
    """One combination, analysed."""

    model: LoadedFrame
    critical_factor: float | None
    excess: float | None  # of a frame that is not stable: its loads over those that buckle it, and at least 1


@dataclass(frozen=True)
class MemberDesign:
    verdict: Verdict
    case: Case
    analysis: Analysis


@dataclass(frozen=True)
class FrameDesign:
    cases: list[Case]
    members: list[MemberDesign]  # each in its worst case

    @cached_property
    def unstable(self) -> list[Case]:
        return [case for case in self.cases if case.excess]

    @cached_property
    def governing(self) -> int:
        return max(range(len(self.members)), key=lambda index: ranked(self.members[index].verdict.utilization))

    @property
    def case(self) -> Case:
        """That governs."""
        return max(self.unstable, key=lambda case: case.excess or 0, default=self.members[self.governing].case)

    @property
    def model(self) -> LoadedFrame:
        return self.case.model

    @property
    def utilization(self) -> float:
        return max(self.members[self.governing].verdict.utilization, self.case.excess or 0)

    @property
    def passes(self) -> bool:
        return holds(self.utilization) and not self.unstable

    @property
    def critical_factor(self) -> float | None:
        return min((case.critical_factor for case in self.cases if case.critical_factor is not None), default=None)


class Designer:
    """`members` and `axes` are those of the frame's whole members. Equal ones should be one object."""

    def __init__(self, frame: Frame, members: Sequence[Member], axes: Sequence[str], settings: Settings) -> None:
        self.frame, self.members, self.axes, self.settings = frame, members, axes, replace(settings, amplify=False)
        self.statics, self.sampler = Statics(frame), Sampler(frame, members, axes)
        self.lengths = in_plane.strut_lengths(frame)
        self.cases: list[Case] = []
        self._demands: list[list[tuple[Demand, Case, Analysis]]] = [[] for _ in members]
        for index, member in enumerate(members):  # a section that the code does not cover is named before any analysis
            with self._naming(index):
                _YIELD[settings.name](member.material, member.section)

    @contextmanager
    def _naming(self, index: int) -> Iterator[None]:
        try:
            budget.check()
            yield
        except OutOfTime:
            raise
        except Refusal as refusal:
            raise MemberRefused(index, refusal) from None

    def _analyses(self, model: LoadedFrame, compression: Array) -> Iterable[Analysed]:
        if self.settings.name == "en1993":
            return imperfections.by_eurocode(model, self.members, self.axes, compression, self.settings)
        return imperfections.by_direct_analysis(model, self._squash_loads, compression, self.settings)

    @cached_property
    def _squash_loads(self) -> Array:
        """P_ns of AISC 360, C2.3."""
        loads = []
        for index, member in enumerate(self.members):
            with self._naming(index):
                strength = aisc360.yield_strength(member.material, member.section)
                loads.append(strength * aisc360.effective_area(member.section, member.material.E, strength, strength))
        return np.array(loads)

    def _case(self, model: LoadedFrame, critical: float | None) -> tuple[Case, list[Analysed]]:
        """The members of a frame that is not stable get the forces of first order."""
        first = self.statics.first_order(model.total)
        if model.constant.any():
            with suppress(ConstantLoadsBuckle):
                critical = linear_at_buckling(model, self.statics).critical_factor()
        try:
            return Case(model, critical, None), list(self._analyses(model, first.compression))
        except (AboveCriticalLoad, SecondOrderUnstable, ForcesUnsettled, TiesUnsettled) as refusal:
            factor = refusal.factor if isinstance(refusal, AboveCriticalLoad) else 1.0
            return Case(model, critical, max(1 / (factor or 1.0), 1.0)), [(Analysis(), first)]

    def _in_plane(self, index: int, unstarted: float) -> InPlane:
        """A run of skew sections may bend about their minor axis."""
        member, axis, run = self.members[index], self.axes[index], float(self.lengths[index])
        section, stiffness = member.section, math.pi**2 * member.material.E
        own = stiffness * section.inertia(member.principal(axis)) / member.length**2
        inertia = section.least_inertia if section.Iyz else section.inertia(axis)
        euler = min(own if at_most(run, member.length) else stiffness * inertia / run**2, unstarted)
        return InPlane(axis, euler, not at_most(own, euler))

    def add(self, model: LoadedFrame, loads: Sequence[Sequence[Load]]) -> State:
        """One combination, and one of its equilibria. `loads` are those across each member, for their heights."""
        buckling = buckle_frame(
            LoadedFrame(self.frame, model.total, Loads.none(self.frame)), self.statics, in_plane.MODES
        )
        case, analyses = self._case(model, buckling.buckling.critical)
        self.cases.append(case)
        own = list(starmap(self._in_plane, enumerate(in_plane.unstarted_loads(buckling).tolist())))
        for analysis, state in analyses:
            diagrams = self.sampler.diagrams(state, analysis.level, with_own_deflection=self.settings.name == "aisc360")
            for index, member in enumerate(self.members):
                demand = Demand(member, diagrams[index], off_centre(member, loads[index]), own[index])
                self._demands[index].append((demand, case, analysis))
        return state

    def _worst(self, index: int) -> MemberDesign:
        """Most cases are ruled out by a bound, which spares their critical moments."""
        demands, worst = self._demands[index], None
        bounds = [judge(replace(each, is_rough=True), self.settings).utilization for each, _, _ in demands]
        for rank in np.argsort(np.negative(bounds), kind="stable").tolist():
            if worst and bounds[rank] <= worst.verdict.utilization:
                break
            budget.check()
            demand, case, analysis = demands[rank]
            verdict = judge(demand, self.settings)
            if worst is None or verdict.utilization > worst.verdict.utilization:
                worst = MemberDesign(verdict, case, analysis)
        assert worst
        return worst

    def design(self) -> FrameDesign:
        designs = []
        for index in range(len(self.members)):
            with self._naming(index):
                designs.append(self._worst(index))
        return FrameDesign(self.cases, designs)
