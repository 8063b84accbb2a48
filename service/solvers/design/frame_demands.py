"""Turns one analysis of a frame into the design forces and buckling conditions of each of its spans."""

import math
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass

import numpy as np

from service.solvers.design.demand import Demand, InPlane, RunDemand
from service.solvers.design.diagrams import Diagrams
from service.solvers.design.frame_diagrams import Sampler
from service.solvers.design.member import Member
from service.solvers.design.runs import Run, Springs, post_springs
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.cases import smaller
from service.solvers.sections.materials import at_most
from service.solvers.space.beam import Load


@dataclass(frozen=True)
class Spans:
    """The properties of a frame's spans that no load changes. Each sequence but `runs` has an entry for each span."""

    members: Sequence[Member]  # Equal members are one object.
    axes: Sequence[str]  # The axis about which each bends in the frame's plane.
    strut_lengths: Array  # The length over which each buckles in that plane.
    run_of: Sequence[int]
    runs: Sequence[Run]
    sampler: Sampler

    def in_plane(self, span: int, uncovered_load: float) -> InPlane:
        """Return a span's buckling in the frame's plane. A run of skew sections may bend about their minor axis.

        `uncovered_load` is the span's compression in a mode that the imperfections do not cover, or infinite.
        """
        member, axis, run = self.members[span], self.axes[span], float(self.strut_lengths[span])
        section, stiffness = member.section, math.pi**2 * member.material.E
        own = stiffness * section.inertia(member.principal(axis)) / member.length**2
        own = member.euler_load("y") if member.is_tapered else own
        inertia = section.least_inertia if section.Iyz else section.inertia(axis)
        euler = smaller(own if at_most(run, member.length) else stiffness * inertia / run**2, uncovered_load)
        return InPlane(axis, euler, not at_most(own, euler))


class FrameDemands:
    def __init__(
        self,
        spans: Spans,
        diagrams: Diagrams,
        uncovered_loads: Array,
        off_centre_loads: Sequence[Sequence[Load]],
        naming: Callable[[int], AbstractContextManager[None]],
    ) -> None:
        """Take the forces of one analysis.

        `diagrams` are those of all spans in a row, and `off_centre_loads` has a list for each run. `naming(span)` is a
        context that attributes any refusal within it to that span.
        """
        self.spans, self.diagrams = spans, diagrams
        self.uncovered_loads, self.off_centre_loads = uncovered_loads, off_centre_loads
        self._springs = self._post_springs(naming)
        self._of_runs: dict[int, list[Demand]] = {}

    def _part(self, span: int) -> Diagrams:
        return self.diagrams.part(self.spans.sampler.pieces[span])

    def _post_springs(self, naming: Callable[[int], AbstractContextManager[None]]) -> dict[int, Springs]:
        """Return the lateral springs at the ends of each post, by its run. Where two runs cross, the stiffer counts."""
        runs, springs = self.spans.runs, dict[int, Springs]()
        hosts = [run for run in runs if run.carried and not run.free_to]
        parts = map(self._part, range(len(self.spans.members) if hosts else 0))
        compression = np.array([each.compression or -each.largest_tension for each in parts])
        for host in hosts:
            with naming(host.spans[0]):
                for run, end, stiffness in post_springs(host, runs, compression):
                    springs[run] = springs.get(run, {}) | {end: max(springs.get(run, {}).get(end, 0.0), stiffness)}
        return {run: each for run, each in springs.items() if not runs[run].is_braced_by(each)}

    def stands_alone(self, span: int) -> bool:
        """Tell whether a span is restrained out of the plane, and buckles out of it independently of others."""
        run = self.spans.runs[index := self.spans.run_of[span]]
        return not (len(run.spans) > 1 or index in self._springs or run.free_to)

    def of_span(self, span: int) -> Demand:
        if (index := self.spans.run_of[span]) not in self._of_runs:
            self._of_runs[index] = self._of_run(index)
        return self._of_runs[index][span - self.spans.runs[index].spans.start]

    def _of_run(self, index: int) -> list[Demand]:
        run, loads = self.spans.runs[index], self.off_centre_loads[index]
        parts = list(map(self._part, run.spans))
        sways = run.free_to == "sway" and any(part.compression for part in parts)
        is_loose = sways or (bool(run.free_to) and any(any(part.largest_moments) for part in parts))
        acts_as_one = len(parts) > 1 or index in self._springs
        whole = RunDemand(run, parts, loads, self._springs.get(index, {})) if acts_as_one else None
        framed = [self.spans.in_plane(span, float(self.uncovered_loads[span])) for span in run.spans]
        return [
            Demand(
                self.spans.members[span],
                parts[rank],
                () if whole else loads,
                framed[rank],
                whole,
                rank,
                is_loose,
                not self.spans.members[span].is_tapered,
            )
            for rank, span in enumerate(run.spans)
        ]
