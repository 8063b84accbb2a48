"""Collects what restrains each run of a frame out of its plane, as the points and bedding of a beam."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from schemas.beams.model import SIDES
from schemas.wire.language import say
from schemas.wire.units import LENGTH
from service.calculations.beams.model import bedding_of, point_of
from service.calculations.core.errors import Problem
from service.calculations.design.bracing import OUT_OF_PLANE, NodeBracing
from service.calculations.design.heights import Heights, seen_along
from service.reports.printer import Printer
from service.solvers.design.frame_results import Restraints
from service.solvers.design.layout import Layout, Stretch
from service.solvers.frames.tolerances import ON_MEMBER, SAME_CUT
from service.solvers.space.beam import Bedding, Point


class RunRestraints:
    def __init__(self, layout: Layout, bracing: NodeBracing, heights: Heights) -> None:
        self.layout, self.bracing, self.heights = layout, bracing, heights
        self.request, self.lines, self.frame = bracing.request, bracing.lines, layout.given
        self._refuse_restraints_off_members()
        self.assumed_roots: set[int] = set()  # The runs that are cantilevers whose root is assumed to be restrained.
        self.clamped_roots: list[int] = []  # The clamps that are taken to restrain a cantilever out of the plane too.
        # By node: the runs that pass through it, each with its x there.
        self.passing: dict[int, list[tuple[int, float]]] = defaultdict(list)
        for index, chain in enumerate(layout.runs):
            for end, x in self.inner_ends(chain):
                self.passing[int(self.lines.node[end])].append((index, x))
        self.ends = [
            [bracing.at_end(end, int(self.lines.node[end]) in self.passing) for end in (chain[0], chain[-1] ^ 1)]
            for chain in layout.runs
        ]

    def of_run(
        self, index: int, stretches: Sequence[Stretch], lengths: Sequence[float]
    ) -> tuple[list[Point], list[Bedding]]:
        """Return the points and bedding of a run whose spans have these `lengths`.

        The frame supports the run in the plane where its spans meet.
        """
        *joints, length = accumulate(lengths)
        points = [
            *self._inner_points(self.layout.runs[index]),
            *(point for each in stretches for point in self._restraints(each)),
        ]
        bedding = [layer for each in stretches for layer in self._bedding(each, len(stretches) == 1)]
        swings = all("lateral" not in each.held for each in points) and all(
            "lateral" not in each.held for each in bedding
        )
        supports = [Point(x, frozenset({"vertical"}), {}) for x in joints]
        return [*self._end_points(index, length, swings), *supports, *points], bedding

    @property
    def summary(self) -> Restraints:
        declared, given, joints = self.bracing.declared, len(self.request.nodes), self.frame.joints.ravel()
        inner = (end for chain in self.layout.runs for end in chain[1:])
        hinged = {
            int(self.lines.node[end]) for end in inner if np.isfinite(joints[[end, self.lines.partner[end]]]).any()
        }
        return Restraints(
            forks=[node for node, each in declared.items() if each.is_fork],
            assumed_forks=self.bracing.assumed.tolist(),
            partial=[node for node, each in declared.items() if each.restrain and not each.is_fork],
            passed=sorted(node for node in self.passing if node < given and not self.bracing.is_fork[node]),
            hinges=sorted(hinged),
            clamps=sorted(set(self.clamped_roots)),
        )

    def _refuse_restraints_off_members(self) -> None:
        for index, (bar, length) in enumerate(
            zip(self.request.members, self.frame.member_length.tolist(), strict=True)
        ):
            for number, point in enumerate(bar.restraints):
                if not 0 <= point.at <= length * (1 + ON_MEMBER):
                    long = Printer(self.request.notation).quantity(length, LENGTH, 9)
                    detail = say(
                        f"Must lie on the member, which is {long} long.",
                        f"Muss auf dem Stab liegen, der {long} lang ist.",
                    )
                    raise Problem.at(f"/members/{index}/restraints/{number}/at", detail)

    def inner_ends(self, chain: list[int]) -> Iterator[tuple[int, float]]:
        """Return the end by which each piece but the first is entered, with its distance from the chain's start."""
        return zip(chain[1:], accumulate(float(self.frame.length[end // 2]) for end in chain), strict=False)

    def _bracing_height(self, node: int, *ends: int) -> float:
        """Return the height of a node's bracing toward the left of a run that enters its pieces by `ends`."""
        bracing, pointer = self.bracing.declared[node], f"{self.bracing.pointer(node)}/height"
        if bracing.is_fork or not bracing.height:
            return 0.0
        members = [self.layout.member_at(end) for end in ends]
        if len({end % 2 for end in ends}) > 1 and bracing.height not in (*SIDES, "centroid"):
            first, second = (repr(self.request.members[member].id) for member in members)
            detail = say(
                f"The members {first} and {second} run toward each other, so their tops are on opposite sides. Give"
                " 'upper', 'lower', 'left' or 'right'.",
                f"Die Stäbe {first} und {second} laufen gegeneinander; ihre Oberseiten liegen daher verschieden. Geben"
                " Sie 'upper', 'lower', 'left' oder 'right' an.",
            )
            raise Problem.at(pointer, detail)
        heights = [
            self.heights.profile_at(end ^ int(self.lines.node[end] != node)).height(
                self.heights.of(member, bracing.height, pointer)
            )
            * (-1) ** end
            for member, end in zip(members, ends, strict=True)
        ]
        return float(np.mean(heights))

    def _inner_points(self, chain: list[int]) -> Iterator[Point]:
        """Yield a point at each cut of the frame along a chain, with the bracing of its node."""
        for before, (end, x) in zip(chain, self.inner_ends(chain), strict=False):
            if bracing := self.bracing.declared.get(node := int(self.lines.node[end])):
                yield Point(x, frozenset(bracing.restrain), {}, self._bracing_height(node, before, end))
            else:
                yield Point(x, frozenset(), {})

    def _restraints(self, stretch: Stretch) -> Iterator[Point]:
        member, length = stretch.member, float(self.frame.member_length[stretch.member])
        for number, given in enumerate(self.request.members[member].restraints):
            x, point = stretch.along(min(given.at, length)), point_of(given)
            if stretch.start - SAME_CUT * length <= x <= stretch.end + SAME_CUT * length:
                pointer = f"/members/{member}/restraints/{number}/height"
                height = self.heights.of(member, given.height, pointer, matters="twist" not in point.held)
                yield replace(
                    point, at=min(max(x, stretch.start), stretch.end), height=seen_along(height, stretch.sense)
                )

    def _bedding(self, stretch: Stretch, is_alone: bool) -> Iterator[Bedding]:
        for number, given in enumerate(self.request.members[stretch.member].bedding):
            layer, pointer = bedding_of(given), f"/members/{stretch.member}/bedding/{number}/height"
            height = self.heights.of(
                stretch.member, given.height, pointer, layer.acts_laterally and "twist" not in layer.held
            )
            yield replace(
                layer, height=seen_along(height, stretch.sense), span=None if is_alone else (stretch.start, stretch.end)
            )

    def _end_points(self, index: int, length: float, swings: bool) -> Iterator[Point]:
        """Yield the points at a run's ends. A cantilever that `swings` has no lateral restraint between them."""
        chain, ends = self.layout.runs[index], self.ends[index]
        for end, other, at, entry in zip(ends, ends[::-1], (0.0, length), (chain[0], chain[-1]), strict=True):
            held = end.held
            is_root = swings and end.kind in ("fork", "carried") and "lateral" not in other.held
            if is_root and "lateral_slope" not in held:
                if self.frame.restrained[end.node, 2]:
                    held = OUT_OF_PLANE["fixed"]
                    self.clamped_roots.append(end.node)
                elif other.kind == "free":
                    held = held | {"lateral_slope"}
                    self.assumed_roots.add(index)
            has_height = end.kind == "partial" and end.node in self.bracing.declared
            yield Point(at, held | {"vertical"}, {}, self._bracing_height(end.node, entry) if has_height else 0.0)
