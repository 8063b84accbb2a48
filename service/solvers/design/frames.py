"""A plane frame's members, each checked as a beam under the forces of second order."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from copy import copy
from dataclasses import dataclass, replace
from itertools import starmap

import numpy as np

from service.solvers.codes.known import AnyCode
from service.solvers.columns.refusals import MemberRefused
from service.solvers.design import in_plane
from service.solvers.design.checks import Verdict, ranked
from service.solvers.design.demand import Demand, InPlane, RunDemand
from service.solvers.design.diagrams import Diagrams
from service.solvers.design.frame_diagrams import Sampler
from service.solvers.design.imperfections import Analysed, Analysis, ImperfectFrame
from service.solvers.design.layout import Layout, Stretch
from service.solvers.design.member import Member
from service.solvers.design.runs import Run, Springs, post_springs
from service.solvers.design.verdicts import judge
from service.solvers.frames.buckling import FrameBuckling, buckle_frame, linear_at_buckling
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.state import State
from service.solvers.frames.refusals import (
    AboveCriticalLoad,
    ConstantLoadsBuckle,
    ForcesUnsettled,
    SecondOrderUnstable,
    SlackMechanism,
    TiesUnsettled,
)
from service.solvers.frames.statics import Statics
from service.solvers.numerics import budget
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refusal import OutOfTime, Refusal
from service.solvers.sections.materials import at_most
from service.solvers.space.beam import Load


@dataclass(frozen=True)
class Case:
    """One combination, analysed."""

    model: LoadedFrame  # as it was given
    critical_factor: float | None
    excess: float | None  # of a frame that is not stable: its loads over those that buckle it, and at least 1
    has_unexamined_modes: bool = False  # higher buckling modes than those examined may still matter


@dataclass(frozen=True)
class MemberDesign:
    verdict: Verdict
    case: Case
    analysis: Analysis
    span: int  # in which it is used most


@dataclass(frozen=True)
class Restraints:
    """How the nodes were taken to be restrained out of the plane, for the report. All are lists of nodes."""

    forks: list[int]  # declared ones
    assumed_forks: list[int]
    partial: list[int]  # declared with something, but with less than a fork
    passed: list[int]  # that a run passes with less than a fork
    hinges: list[int]  # at which a run passes a hinge
    clamps: list[int]  # that are the roots of cantilevers


@dataclass(frozen=True)
class FrameDesign:
    cases: list[Case]
    members: list[MemberDesign]  # each in its worst case
    restraints: Restraints

    @property
    def code(self) -> AnyCode:
        return self.members[0].verdict.code

    @cached_property
    def unstable(self) -> list[Case]:
        return [case for case in self.cases if case.excess]

    @property
    def unrestrained(self) -> list[int]:
        """The members that their bracing leaves a mechanism out of the plane."""
        return [index for index, each in enumerate(self.members) if each.verdict.demand.is_unrestrained]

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
        return all(member.verdict.passes for member in self.members) and not self.unstable

    @property
    def critical_factor(self) -> float | None:
        return min((case.critical_factor for case in self.cases if case.critical_factor is not None), default=None)


class Designer:
    """`members` and `axes` are those of the layout's spans. Equal members should be one object.

    The forces are those of second order, so `code` must not amplify them again.
    """

    def __init__(
        self, layout: Layout, runs: Sequence[Run], members: Sequence[Member], axes: Sequence[str], code: AnyCode
    ) -> None:
        self.layout, self.frame, self.runs = layout, layout.frame, runs
        self.members, self.axes, self.code = members, axes, code
        self.statics, self.sampler = Statics(self.frame), Sampler(self.frame, members, axes)
        self.lengths = layout.strut_lengths()
        # For each member that was given: the spans in which it lies, each with its stretch of that span.
        self.parts: list[list[tuple[int, Stretch]]] = [[] for _ in range(len(layout.given.pieces))]
        for index, span in enumerate(layout.spans):
            for stretch in layout.stretches(span.chain):
                self.parts[stretch.member].append((index, stretch))
        self.cases: list[Case] = []
        self._demands: list[list[tuple[Demand, Case, Analysis]]] = [[] for _ in members]
        self.bounds: dict[int, dict[str | None, float]] = {}  # on each member's utilization, by combination
        for index, member in enumerate(members):  # a section that the code does not cover is named before any analysis
            with self._naming(self.layout.member_of_span[index]):
                code.yield_strength(member.material, member.section)

    def unloaded(self) -> "Designer":
        """Another for the same frame, with no combination yet."""
        other = copy(self)
        other.cases, other._demands, other.bounds = [], [[] for _ in self.members], {}
        return other

    def utilization_by_first_order(self, loads: Loads) -> float:
        """A bound on the largest utilization under these loads alone. They are those of the frame as it was given."""
        given = self.layout.given
        state = self.statics.first_order(self.layout.loaded(LoadedFrame(given, loads, Loads.none(given))).total)
        diagrams = self.sampler.diagrams(state, 1.0, with_own_deflection=True)
        framed = [self._in_plane(span, math.inf) for span in range(len(diagrams))]
        demands = self._of_spans(diagrams, [()] * len(self.runs), framed)
        return max(judge(demand.rough, self.code).utilization for _, demand in demands)

    @contextmanager
    def _naming(self, member: int) -> Iterator[None]:
        try:
            budget.check()
            yield
        except OutOfTime:
            raise
        except Refusal as refusal:
            raise MemberRefused(member, refusal) from None

    @cached_property
    def _imperfect(self) -> ImperfectFrame:
        tau = []
        for index, member in enumerate(self.members):
            with self._naming(self.layout.member_of_span[index]):
                tau.append(self.code.bending_stiffness_factor(member.section, member.material))
        return ImperfectFrame(self.statics, self.members, self.axes, tau, self.code)

    def _case(self, given: LoadedFrame, model: LoadedFrame, buckling: FrameBuckling) -> tuple[Case, list[Analysed]]:
        """`model` is the given one on the layout's frame. If it is not stable, its forces are those of first order."""
        first, critical = buckling.state(1.0), buckling.buckling.critical
        if model.constant.any():
            with suppress(ConstantLoadsBuckle):
                critical = linear_at_buckling(model, self.statics).critical_factor()
        try:
            analyses = list(self._imperfect.analyses(first, model.total))
        except (AboveCriticalLoad, SecondOrderUnstable, ForcesUnsettled, TiesUnsettled) as refusal:
            factor = refusal.factor if isinstance(refusal, AboveCriticalLoad) else 1.0
            return Case(given, critical, max(1 / (factor or 1.0), 1.0)), [(Analysis(), first)]
        return Case(given, critical, None, in_plane.has_unexamined_modes(buckling)), analyses

    def _in_plane(self, index: int, uncovered_load: float) -> InPlane:
        """A run of skew sections may bend about their minor axis."""
        member, axis, run = self.members[index], self.axes[index], float(self.lengths[index])
        section, stiffness = member.section, math.pi**2 * member.material.E
        own = stiffness * section.inertia(member.principal(axis)) / member.length**2
        inertia = section.least_inertia if section.Iyz else section.inertia(axis)
        euler = min(own if at_most(run, member.length) else stiffness * inertia / run**2, uncovered_load)
        return InPlane(axis, euler, not at_most(own, euler))

    def add(self, given: LoadedFrame, off_centre_loads: Sequence[Sequence[Load]]) -> State:
        """Analyse one combination, and return one of its equilibria. `off_centre_loads` has a list for each run."""
        model = self.layout.loaded(given)
        try:
            buckling = buckle_frame(
                LoadedFrame(self.frame, model.total, Loads.none(self.frame)),
                self.statics,
                in_plane.MODES,
                in_plane.HARMLESS,
            )
            case, analyses = self._case(given, model, buckling)
        except SlackMechanism as refusal:
            raise replace(refusal, ties=sorted(self.layout.member_of_span[tie] for tie in refusal.ties)) from None
        self.cases.append(case)
        own = list(starmap(self._in_plane, enumerate(in_plane.loads_not_covered_by_sway(buckling).tolist())))
        for analysis, state in analyses:
            diagrams = self.sampler.diagrams(state, analysis.level, self.code.rules.adds_member_deflection)
            for span, demand in self._of_spans(diagrams, off_centre_loads, own):
                self._demands[span].append((demand, case, analysis))
        return state

    def _post_springs(self, diagrams: Sequence[Diagrams]) -> dict[int, Springs]:
        """The lateral springs at the ends of each post, by its run. Where two runs cross there, the stiffer counts."""
        springs: dict[int, Springs] = {}
        hosts = [run for run in self.runs if run.carried and not run.free_to]
        compression = np.array([each.compression or -each.largest_tension for each in diagrams] if hosts else [])
        for host in hosts:
            with self._naming(self.layout.member_of_span[host.spans[0]]):
                for run, end, stiffness in post_springs(host, self.runs, compression):
                    springs[run] = springs.get(run, {}) | {end: max(springs.get(run, {}).get(end, 0.0), stiffness)}
        return {run: each for run, each in springs.items() if not self.runs[run].is_braced_by(each)}

    def _of_spans(
        self, diagrams: Sequence[Diagrams], off_centre_loads: Sequence[Sequence[Load]], framed: Sequence[InPlane]
    ) -> Iterator[tuple[int, Demand]]:
        springs = self._post_springs(diagrams)
        for index, run in enumerate(self.runs):
            parts = [diagrams[span] for span in run.spans]
            sways = run.free_to == "sway" and any(part.compression for part in parts)
            is_loose = sways or (bool(run.free_to) and any(part.largest_moments.any() for part in parts))
            acts_as_one = len(parts) > 1 or index in springs
            whole = RunDemand(run, parts, off_centre_loads[index], springs.get(index, {})) if acts_as_one else None
            for rank, span in enumerate(run.spans):
                own = () if whole else off_centre_loads[index]
                yield span, Demand(self.members[span], diagrams[span], own, framed[span], whole, rank, is_loose)

    def _bounded(self, member: int) -> list[tuple[float, Stretch, MemberDesign]]:
        """The member in each of its spans and analyses, with a bound on its utilization that needs no exact Mcr."""
        found = []
        for span, stretch in self.parts[member]:
            for demand, case, analysis in self._demands[span]:
                rough = judge(demand.rough, self.code, stretch)
                found.append(
                    (rough.utilization, stretch, MemberDesign(replace(rough, demand=demand), case, analysis, span))
                )
        return found

    def worst(self, member: int) -> MemberDesign:
        """A member that was given, in the span and the analysis that use most of it. Most are ruled out by a bound."""
        with self._naming(member):
            worst, bounds = None, self.bounds.setdefault(member, {})
            for bound, stretch, rough in sorted(self._bounded(member), key=lambda each: -each[0]):
                bounds.setdefault(rough.case.model.combination, bound)
                if worst and (bound, rough.verdict.demand.is_unrestrained) <= _severity(worst.verdict):
                    continue
                budget.check()
                verdict = judge(rough.verdict.demand, self.code, stretch)
                if worst is None or _severity(verdict) > _severity(worst.verdict):
                    worst = replace(rough, verdict=verdict)
        assert worst
        return worst

    def design(self, restraints: Restraints) -> FrameDesign:
        return FrameDesign(self.cases, list(map(self.worst, range(len(self.parts)))), restraints)


def _severity(verdict: Verdict) -> tuple[float, bool]:
    return verdict.utilization, verdict.demand.is_unrestrained
