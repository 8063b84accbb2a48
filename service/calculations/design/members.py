"""A frame's members as the solvers check them: spans in the plane, and runs with their restraints out of it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import accumulate

import numpy as np

from schemas.beams.model import SIDES
from schemas.design.frames import FrameDesignRequest
from schemas.sections.section import Section
from schemas.wire.language import say
from schemas.wire.places import SAME_PLACE
from schemas.wire.units import LENGTH
from service.calculations.beams.model import bedding_of, point_of
from service.calculations.core.errors import Problem
from service.calculations.design.bracing import OUT_OF_PLANE, NodeBracing
from service.calculations.design.heights import Heights
from service.calculations.sections.model import material_of, section_of
from service.reports.voice import Voice
from service.solvers.design.frames import Restraints
from service.solvers.design.layout import Layout, Stretch
from service.solvers.design.lines import Lines
from service.solvers.design.member import FORK, Member
from service.solvers.design.runs import Run, in_frame_axes
from service.solvers.design.tolerances import STRAIGHT
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.tolerances import ON_MEMBER, SAME_CUT
from service.solvers.numerics import budget, line
from service.solvers.space.beam import Beam, Bedding, Point, Profile
from service.solvers.space.refusals import BeamMechanism

_TURNED = {"lateral": "vertical", "lateral_slope": "slope", "vertical": "lateral"}  # for a member that bends about z


def _turned(point: Point) -> Point:
    springs = {_TURNED.get(name, name): value for name, value in point.springs.items()}
    return replace(point, held=frozenset(_TURNED.get(name, name) for name in point.held), springs=springs)


def _upright(section: Section) -> Section:
    """An I with its wider flange on top, so that both ways to describe one with unequal flanges are alike."""
    if section.shape != "i" or (section.bottom_width is None and section.bottom_flange_thickness is None):
        return section
    top = section.width, section.flange_thickness
    bottom = section.bottom_width or top[0], section.bottom_flange_thickness or top[1]
    names = "width", "flange_thickness", "bottom_width", "bottom_flange_thickness"
    return replace(section, **dict(zip(names, (*max(top, bottom), *min(top, bottom)), strict=True)))  # type: ignore[arg-type]


def _facing(own: Profile, upright: Profile, axis: str) -> int:
    """As `Layout` takes it. An angle is taken to lie the same way all along a run."""
    given, usual = (
        each.section.off_middle.imag if axis == "y" else each.section.off_middle.real for each in (own, upright)
    )
    return 0 if own.section.Iyz else int(np.sign(given) * np.sign(usual))


def _is_mechanism(member: Member) -> bool:
    try:
        member.refuse_mechanism()
    except BeamMechanism:
        return True
    return False


class FrameMembers:
    """`members` and `axes` are those of the layout's spans, and `runs` those of its runs."""

    def __init__(self, request: FrameDesignRequest, frame: Frame) -> None:
        self.request, self.frame, bars = request, frame, request.members
        self._refuse_restraints_off_members()
        profile = cache(lambda section: Profile.of(section_of(section, request.method)))
        sections = [bar.section for bar in bars if bar.section]
        self.profiles = list(map(profile, sections))  # as they were given
        self._upright = [profile(_upright(section)) for section in sections]
        self._materials = [material_of(bar.material) for bar in bars if bar.material]
        axes, kinds = [bar.axis or "y" for bar in bars], dict[object, int]()
        self._kinds = [
            kinds.setdefault(key, len(kinds)) for key in zip(map(id, self._upright), self._materials, axes, strict=True)
        ]
        self.lines = Lines(frame)
        self.bracing, self.heights = NodeBracing(request, self.lines), Heights(request, frame, self.profiles)
        facing = np.array(list(map(_facing, self.profiles, self._upright, axes)))
        self.layout = layout = Layout(self.lines, self.bracing.ends_runs, np.array(self._kinds), facing)
        self._first = [layout.member_at(span.chain[0]) for span in layout.spans]  # a member of each span
        self.axes = [axes[member] for member in self._first]
        self.stretches = list(map(layout.stretches, layout.runs))
        self.assumed_roots: dict[int, int] = {}  # by run: the node at which a cantilever is taken as restrained
        self.clamped_roots: list[int] = []  # the clamps that are taken to restrain a cantilever out of the plane too
        self._made: dict[object, Member] = {}
        self._passing: dict[int, list[tuple[int, float]]] = defaultdict(
            list
        )  # by node: the runs, each with its x there
        for index, chain in enumerate(layout.runs):
            for end, x in self._inner_ends(chain):
                self._passing[int(self.lines.node[end])].append((index, x))
        self._ends = [
            [self.bracing.at_end(end, int(self.lines.node[end]) in self._passing) for end in (chain[0], chain[-1] ^ 1)]
            for chain in layout.runs
        ]
        self.runs = list(map(self._run, range(len(layout.runs))))
        self._carry_ends()
        self.members = [member for run in self.runs for member in self._span_members(run)]

    @property
    def restraints(self) -> Restraints:
        declared, given, joints = self.bracing.declared, len(self.request.nodes), self.frame.joints.ravel()
        inner = (end for chain in self.layout.runs for end in chain[1:])
        hinged = {
            int(self.lines.node[end]) for end in inner if np.isfinite(joints[[end, self.lines.partner[end]]]).any()
        }
        return Restraints(
            forks=[node for node, each in declared.items() if each.is_fork],
            assumed_forks=self.bracing.assumed.tolist(),
            partial=[node for node, each in declared.items() if each.restrain and not each.is_fork],
            passed=sorted(node for node in self._passing if node < given and not self.bracing.is_fork[node]),
            hinges=sorted(hinged),
            clamps=sorted(set(self.clamped_roots)),
        )

    def _refuse_restraints_off_members(self) -> None:
        for index, (bar, length) in enumerate(zip(self.request.members, self.frame.whole_length.tolist(), strict=True)):
            for number, point in enumerate(bar.restraints):
                if not 0 <= point.at <= length * (1 + ON_MEMBER):
                    long = Voice(self.request.notation).quantity(length, LENGTH, 9)
                    detail = say(
                        f"Must lie on the member, which is {long} long.",
                        f"Muss auf dem Stab liegen, der {long} lang ist.",
                    )
                    raise Problem.at(f"/members/{index}/restraints/{number}/at", detail)

    def _inner_ends(self, chain: list[int]) -> Iterator[tuple[int, float]]:
        """The end by which each piece but the first is entered, with its distance from the start of the chain."""
        return zip(chain[1:], accumulate(float(self.frame.length[end // 2]) for end in chain), strict=False)

    def _member(self, kind: object, beam: Beam) -> Member:
        """Those that are alike are one object, so that their buckling loads are found once."""
        key = kind, tuple(length for length, _ in beam.segments), repr((beam.points, beam.bedding, beam.kinks))
        return self._made.get(key) or self._made.setdefault(key, Member(beam))

    def _bracing_height(self, node: int, *ends: int) -> float:
        """Toward the left of a run that passes or ends at this node. `ends` are those by which it enters its pieces."""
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
            self.heights.of(member, bracing.height, pointer) * (-1) ** end
            for member, end in zip(members, ends, strict=True)
        ]
        return float(np.mean(heights))

    def _inner_points(self, chain: list[int]) -> Iterator[Point]:
        """One at each cut of the frame, with the bracing of its node."""
        for before, (end, x) in zip(chain, self._inner_ends(chain), strict=False):
            if bracing := self.bracing.declared.get(node := int(self.lines.node[end])):
                yield Point(x, frozenset(bracing.restrain), {}, self._bracing_height(node, before, end))
            else:
                yield Point(x, frozenset(), {})

    def _restraints(self, stretch: Stretch) -> Iterator[Point]:
        member, length = stretch.member, float(self.frame.whole_length[stretch.member])
        for number, given in enumerate(self.request.members[member].restraints):
            x, point = stretch.along(min(given.at, length)), point_of(given)
            if stretch.start - SAME_CUT * length <= x <= stretch.end + SAME_CUT * length:
                pointer = f"/members/{member}/restraints/{number}/height"
                height = self.heights.of(member, given.height, pointer, matters="twist" not in point.held)
                yield replace(point, at=min(max(x, stretch.start), stretch.end), height=stretch.sense * height)

    def _bedding(self, stretch: Stretch, is_alone: bool) -> Iterator[Bedding]:
        for number, given in enumerate(self.request.members[stretch.member].bedding):
            layer, pointer = bedding_of(given), f"/members/{stretch.member}/bedding/{number}/height"
            height = self.heights.of(
                stretch.member, given.height, pointer, layer.acts_laterally and "twist" not in layer.held
            )
            yield replace(layer, height=stretch.sense * height, span=None if is_alone else (stretch.start, stretch.end))

    def _end_points(self, index: int, length: float, swings: bool) -> Iterator[Point]:
        """A cantilever that `swings` has no lateral restraint between its ends, and would turn about a fork."""
        chain, ends = self.layout.runs[index], self._ends[index]
        for end, other, at, entry in zip(ends, ends[::-1], (0.0, length), (chain[0], chain[-1]), strict=True):
            held = end.held
            if (
                swings
                and end.kind in ("fork", "carried")
                and "lateral" not in other.held
                and "lateral_slope" not in held
            ):
                if self.frame.restrained[end.node, 2]:
                    held = OUT_OF_PLANE["fixed"]
                    self.clamped_roots.append(end.node)
                elif other.kind == "free":
                    held, self.assumed_roots[index] = held | {"lateral_slope"}, end.node
            has_height = end.kind == "partial" and end.node in self.bracing.declared
            yield Point(at, held | {"vertical"}, {}, self._bracing_height(end.node, entry) if has_height else 0.0)

    def _run(self, index: int) -> Run:
        budget.check()
        layout, stretches = self.layout, self.stretches[index]
        chain, spans = layout.runs[index], layout.spans_of[index]
        members, is_reversed = [self._first[span] for span in spans], [layout.spans[span].is_reversed for span in spans]
        material, lengths = self._materials[members[0]], layout.frame.whole_length[spans.start : spans.stop].tolist()
        profiles = [
            in_frame_axes(self._upright[member], self._materials[member], self.axes[span], backward, material)
            for member, span, backward in zip(members, spans, is_reversed, strict=True)
        ]
        *joints, length = accumulate(lengths)
        points = [*self._inner_points(chain), *(point for each in stretches for point in self._restraints(each))]
        bedding = [layer for each in stretches for layer in self._bedding(each, len(stretches) == 1)]
        swings = not any(
            "lateral" in held for held in (*(each.held for each in points), *(each.held for each in bedding))
        )
        points = [
            *self._end_points(index, length, swings),
            *(Point(x, frozenset({"vertical"}), {}) for x in joints),
            *points,
        ]
        kinks = [(x, -float(self.lines.kink[end])) for end, x in self._inner_ends(chain) if self.lines.kink[end]]
        is_curved = sum(abs(angle) for _, angle in kinks) >= STRAIGHT and len(spans) > 1
        beam = Beam(
            list(zip(lengths, profiles, strict=True)), material, points, bedding, (), SAME_PLACE, kinks * is_curved
        )
        kind = tuple((self._kinds[member], backward) for member, backward in zip(members, is_reversed, strict=True))
        run = Run(self._member(kind, beam), spans, is_reversed, len(set(kind)) == 1)
        return self._steadied(run, index)

    def _steadied(self, run: Run, index: int) -> Run:
        """A run that its bracing leaves a mechanism fails. It gets forks, so that its other checks can be made.

        Where ends_held leaves the mechanism, the request contradicts itself, and the solver refuses it.
        """
        chain, beam = self.layout.runs[index], run.member.beam
        is_stated = any(end in self.bracing.stated for end in (chain[0], chain[-1] ^ 1))
        has_fork = {"lateral", "twist"} <= self._ends[index][0].held & self._ends[index][1].held
        if is_stated or has_fork or not _is_mechanism(run.member):
            return run
        upright = Member(replace(beam, points=[*beam.points, Point(0.0, frozenset({"twist"}), {})]))
        if not _is_mechanism(upright):
            return replace(run, member=upright, free_to="twist")
        forks = [Point(at, FORK, {}) for at in (0.0, run.member.length)]
        return replace(run, member=Member(replace(beam, points=[*beam.points, *forks])), free_to="sway")

    def _carry_ends(self) -> None:
        for index, ends in enumerate(self._ends):
            for side, end in enumerate(ends):
                for host, x in self._passing[end.node] if end.kind == "carried" else ():
                    member = self.runs[host].member
                    (node,) = line.nearest(member.cut.places, [x])
                    if host != index and not any(
                        "lateral" in each.held and abs(each.at - x) <= SAME_CUT * member.length
                        for each in member.points
                    ):
                        self.runs[host].carried.setdefault(node, []).append((index, side))

    def _span_members(self, run: Run) -> Iterator[Member]:
        """In their own axes. Those of a longer run stand between forks, since only the run buckles out of the plane."""
        whole = run.member
        for span, pieces, backward in zip(run.spans, run.pieces, run.is_reversed, strict=True):
            member, length = self._first[span], float(self.layout.frame.whole_length[span])
            if len(run.spans) == 1 and whole.profile is self._upright[member]:
                yield whole
                continue
            points, bedding = whole.beam.points, whole.beam.bedding
            if len(run.spans) > 1:
                cuts = whole.cut.x[pieces.start + 1 : pieces.stop] - whole.cut.x[pieces.start]
                marks = [Point(x, frozenset(), {}) for x in (length - cuts if backward else cuts).tolist()]
                points, bedding = [Point(0.0, FORK, {}), Point(length, FORK, {}), *marks], []
            points = list(map(_turned, points)) if self.axes[span] == "z" else points
            beam = Beam([(length, self._upright[member])], self._materials[member], points, bedding, (), SAME_PLACE)
            yield self._member(self._kinds[member], beam)
