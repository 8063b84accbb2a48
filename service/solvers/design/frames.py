"""Designs a plane frame: each member is checked as a beam-column under the forces of a second-order analysis.

This is the method of EN 1993-1-1, 5.2.2(7)b, and the direct analysis method of AISC 360-22, chapter C.
"""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.codes.known import AnyCode
from service.solvers.columns.refusals import MemberRefused
from service.solvers.design import in_plane
from service.solvers.design.checks import Verdict, ranked
from service.solvers.design.frame_demands import FrameDemands, Spans
from service.solvers.design.frame_diagrams import Sampler
from service.solvers.design.imperfections import Analysed, Analysis, ImperfectFrame
from service.solvers.design.layout import Layout
from service.solvers.design.member import Member
from service.solvers.design.runs import Run
from service.solvers.design.screening import screen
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
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refusal import OutOfTime, Refusal
from service.solvers.space.beam import Load


@dataclass(frozen=True)
class Case:
    """The stability of the frame under one load combination."""

    model: LoadedFrame  # The frame and its loads as they were given.
    critical_factor: float | None
    excess: float | None  # For an unstable frame, its loads divided by those that buckle it, and at least 1. Else None.
    has_unexamined_modes: bool = False  # Whether higher buckling modes than those examined may still matter.


@dataclass(frozen=True)
class MemberDesign:
    verdict: Verdict
    case: Case
    analysis: Analysis
    span: int  # The span in which the member is most utilized.


@dataclass(frozen=True)
class Restraints:
    """How the nodes were taken to be restrained out of the plane, for the report. All are lists of nodes."""

    forks: list[int]  # Declared as forks.
    assumed_forks: list[int]
    partial: list[int]  # Declared with some restraint, but with less than a fork.
    passed: list[int]  # A run passes these with less than a fork.
    hinges: list[int]  # A run passes a hinge at these.
    clamps: list[int]  # The roots of cantilevers.


@dataclass(frozen=True)
class FrameDesign:
    cases: list[Case]
    members: list[MemberDesign]  # Each member under its worst combination.
    restraints: Restraints

    @property
    def code(self) -> AnyCode:
        return self.members[0].verdict.code

    @cached_property
    def unstable(self) -> list[Case]:
        return [case for case in self.cases if case.excess]

    @property
    def unrestrained(self) -> list[int]:
        """Return the members whose bracing leaves them a mechanism out of the plane."""
        return [index for index, each in enumerate(self.members) if each.verdict.demand.is_unrestrained]

    @cached_property
    def governing(self) -> int:
        return max(range(len(self.members)), key=lambda index: ranked(self.members[index].verdict.utilization))

    @property
    def case(self) -> Case:
        """Return the governing load combination: the most unstable one, or else the one with the
        highest utilization.
        """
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
    """Analyses a frame under one combination after another, and finds each member's worst check.

    `members` and `axes` are those of the layout's spans, and equal members should be one object. The forces are of
    second order, so `code` must not amplify them again.
    """

    def __init__(
        self, layout: Layout, runs: Sequence[Run], members: Sequence[Member], axes: Sequence[str], code: AnyCode
    ) -> None:
        self.layout, self.frame, self.code, self.statics = layout, layout.frame, code, Statics(layout.frame)
        run_of = [index for index, run in enumerate(runs) for _ in run.spans]
        self.spans = Spans(members, axes, layout.strut_lengths(), run_of, runs, Sampler(self.frame, members, axes))
        self.parts = [(index, each) for index, span in enumerate(layout.spans) for each in layout.stretches(span.chain)]
        # The parts of each member that was given.
        self._parts_of: list[list[int]] = [[] for _ in range(len(layout.given.pieces))]
        for row, (_, stretch) in enumerate(self.parts):
            self._parts_of[stretch.member].append(row)
        self.cases: list[Case] = []
        self._analyses: list[tuple[FrameDemands, Case, Analysis]] = []
        # A section that the code does not cover is refused before any analysis.
        for index, member in enumerate(members):
            with self._naming_span(index):
                code.yield_strength(member.material, member.section)

    def unloaded(self) -> "Designer":
        """Return a designer for the same frame, with no combination added yet."""
        other = copy(self)
        other.cases, other._analyses = [], []
        vars(other).pop("_screened", None)
        return other

    def utilization_by_first_order(self, loads: Loads) -> float:
        """Return a bound on the largest utilization under these loads alone, which act on the frame as it was given."""
        model, other = LoadedFrame(self.layout.given, loads, Loads.none(self.layout.given)), self.unloaded()
        state = self.statics.first_order(self.layout.loaded(model).total)
        diagrams = self.spans.sampler.diagrams(state, 1.0, with_own_deflection=True)
        uncovered, off_centre = np.full(len(self.spans.members), np.inf), [()] * len(self.spans.runs)
        demands = FrameDemands(self.spans, diagrams, uncovered, off_centre, self._naming_span)
        other._analyses.append((demands, Case(model, None, None), Analysis()))
        return max(float(other._bounds(member).max()) for member in range(len(self._parts_of)))

    def _naming_span(self, span: int) -> AbstractContextManager[None]:
        return self._naming(self.layout.member_of_span[span])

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
        for index, member in enumerate(self.spans.members):
            with self._naming_span(index):
                tau.append(self.code.bending_stiffness_factor(member.section, member.material))
        return ImperfectFrame(self.statics, self.spans.members, self.spans.axes, tau, self.code)

    def _case(self, given: LoadedFrame, model: LoadedFrame, buckling: FrameBuckling) -> tuple[Case, list[Analysed]]:
        """Analyse one combination.

        `model` is `given` on the layout's frame. An unstable frame gets first-order forces.
        """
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
        uncovered = in_plane.loads_not_covered_by_sway(buckling)
        for analysis, state in analyses:
            diagrams = self.spans.sampler.diagrams(state, analysis.level, self.code.rules.adds_member_deflection)
            demands = FrameDemands(self.spans, diagrams, uncovered, off_centre_loads, self._naming_span)
            self._analyses.append((demands, case, analysis))
        return state

    @cached_property
    def _screened(self) -> Array:
        """Return (parts, analyses): quick bounds on the utilizations. Call it only after all combinations are added."""
        return screen(self.parts, [demands for demands, _, _ in self._analyses], self.code)

    def _bounds(self, member: int) -> Array:
        """Return (its parts, analyses): bounds on a given member's utilization, which need no exact Mcr."""
        for row in self._parts_of[member]:
            span, stretch = self.parts[row]
            for column in np.flatnonzero(np.isnan(self._screened[row])).tolist():
                budget.check()
                rough = self._analyses[column][0].of_span(span).rough
                self._screened[row, column] = judge(rough, self.code, stretch).utilization
        return self._screened[self._parts_of[member]]

    def bounds_by_combination(self, member: int) -> dict[str | None, float]:
        """Return a bound on a given member's utilization in each combination."""
        named = zip(self._bounds(member).max(axis=0).tolist(), self._analyses, strict=True)
        return {case.model.combination: bound for bound, (_, case, _) in sorted(named, key=lambda each: each[0])}

    def worst(self, member: int) -> MemberDesign:
        """Return the design of a given member in the span and the analysis where it is most utilized.

        Most candidates are ruled out by their bounds, without an exact Mcr.
        """
        with self._naming(member):
            worst, bounds = None, self._bounds(member)
            for index in np.argsort(-bounds, axis=None, kind="stable").tolist():
                (part, column), bound = divmod(index, len(self._analyses)), bounds.flat[index]
                if worst and bound < worst.verdict.utilization:
                    break
                span, stretch = self.parts[self._parts_of[member][part]]
                demands, case, analysis = self._analyses[column]
                demand = demands.of_span(span)
                if worst and (bound, demand.is_unrestrained) <= _severity(worst.verdict):
                    continue
                budget.check()
                verdict = judge(demand, self.code, stretch)
                if worst is None or _severity(verdict) > _severity(worst.verdict):
                    worst = MemberDesign(verdict, case, analysis, span)
        assert worst
        return worst

    def design(self, restraints: Restraints) -> FrameDesign:
        return FrameDesign(self.cases, list(map(self.worst, range(len(self._parts_of)))), restraints)


def _severity(verdict: Verdict) -> tuple[float, bool]:
    return verdict.utilization, verdict.demand.is_unrestrained
