"""A frame's members as beams, with what holds them out of the plane and the heights of their loads."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from schemas.beams.model import HELD_BY
from schemas.design.frames import DesignMember, EndsHeld, FrameDesignRequest
from schemas.wire.language import say
from schemas.wire.places import SAME_PLACE
from schemas.wire.units import LENGTH
from service.calculations.beams.model import bedding_of, point_of
from service.calculations.core.errors import Problem
from service.calculations.frames.loads import PlacedLoads
from service.calculations.sections.model import material_of, section_of, weight_of
from service.reports.voice import Voice
from service.solvers.design.member import Member
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.tolerances import ON_MEMBER
from service.solvers.numerics import budget
from service.solvers.space.beam import Beam, Load, Point, Profile

CONTINUOUS = "continuous"  # the root of an overhang: a fork that holds the lateral slope too, and does not hold warping
_OUT_OF_PLANE = {name: set(held) - {"vertical", "slope"} for name, held in HELD_BY.items()}
_OUT_OF_PLANE[CONTINUOUS] = _OUT_OF_PLANE["fixed"] - {"warping"}
_TURNED = {"lateral": "vertical", "lateral_slope": "slope", "vertical": "lateral"}  # for a member that bends about z


def ends_of(request: FrameDesignRequest, frame: Frame) -> list[tuple[str, str]]:
    """How each member's ends are held out of the plane. A cantilever would swing about a fork."""
    is_free = (np.bincount(frame.ends.ravel()) == 1) & ~frame.restrained.any(axis=1) & ~frame.springs.any(axis=1)
    found = []
    for bar, nodes in zip(request.members, frame.whole_ends.tolist(), strict=True):
        given = bar.ends_held or EndsHeld()
        stated = [
            held or ("free" if is_free[node] else None)
            for held, node in zip((given.start, given.end), nodes, strict=True)
        ]
        swings = "free" in stated and not any("lateral" in point.restrain for point in bar.restraints)
        roots = ("fixed" if frame.restrained[node, 2] else CONTINUOUS for node in nodes)
        start, end = (held or (root if swings else "pinned") for held, root in zip(stated, roots, strict=True))
        found.append((start, end))
    return found


def _turned(point: Point) -> Point:
    springs = {_TURNED.get(name, name): value for name, value in point.springs.items()}
    return replace(point, held=frozenset(_TURNED.get(name, name) for name in point.held), springs=springs)


def _member(bar: DesignMember, method: str, length: float, cuts: tuple[float, ...], ends: tuple[str, str]) -> Member:
    """In the plane it spans from end to end."""
    assert bar.section and bar.material
    points = [
        Point(at, frozenset({"vertical", *_OUT_OF_PLANE[end]}), {}) for at, end in zip((0.0, length), ends, strict=True)
    ]
    points += [replace(point_of(each), at=min(each.at, length)) for each in bar.restraints]
    points += [Point(fraction * length, frozenset(), {}) for fraction in cuts]
    segments, bedding = [(length, Profile.of(section_of(bar.section, method)))], list(map(bedding_of, bar.bedding))
    held = list(map(_turned, points)) if bar.axis == "z" else points
    return Member(Beam(segments, material_of(bar.material), held, bedding, (), SAME_PLACE))


def members_of(request: FrameDesignRequest, frame: Frame, ends: list[tuple[str, str]]) -> list[Member]:
    """Those that are alike are one object, so that their buckling loads are found once."""
    made: dict[object, Member] = {}
    members, cuts = [], np.split(frame.wholes.span[:, 0], frame.wholes.first[1:])
    for index, (bar, length) in enumerate(zip(request.members, frame.whole_length.tolist(), strict=True)):
        budget.check()
        for number, point in enumerate(bar.restraints):
            if not 0 <= point.at <= length * (1 + ON_MEMBER):
                detail = say(
                    f"Must lie on the member, which is {Voice(request.notation).quantity(length, LENGTH, 9)} long.",
                    f"Muss auf dem Stab liegen, der {Voice(request.notation).quantity(length, LENGTH, 9)} lang ist.",
                )
                raise Problem.at(f"/members/{index}/restraints/{number}/at", detail)
        own = length, tuple(cuts[index][1:].tolist()), ends[index]
        if (key := (bar.section, repr(bar.material), bar.axis, bar.restraints, bar.bedding, own)) not in made:
            made[key] = _member(bar, request.method, *own)
        members.append(made[key])
    return members


class LoadsAcross:
    """Those that may act above or below a shear centre."""

    def __init__(self, request: FrameDesignRequest, placed: PlacedLoads) -> None:
        self.count, frame = len(request.members), placed.uncut
        self.loads: list[tuple[int, str | None, Load]] = []
        for index, (given, member) in enumerate(zip(request.member_loads, placed.member.tolist(), strict=True)):
            if given.height:
                start, end = (placed.span[index] * frame.length[member]).tolist()
                kind = "line" if given.at is None else "force"
                self.loads.append(
                    (member, given.case, Load(kind, placed.across(index), (start, end), height=given.height))
                )
        for member, bar in enumerate(request.members):
            if request.self_weight and bar.axis != "z":
                weight = weight_of(bar, request.method) * float(frame.direction[member, 0])
                load = Load("line", (weight, weight), (0.0, float(frame.length[member])), height="centroid")
                self.loads.append((member, request.self_weight.case, load))

    def times(self, factors: Mapping[str, float] | None) -> list[list[Load]]:
        """For each member. Without factors, every load acts once."""
        found: list[list[Load]] = [[] for _ in range(self.count)]
        for member, case, load in self.loads:
            if factor := 1.0 if factors is None else factors.get(case or "", 0.0):
                found[member].append(replace(load, values=(factor * load.values[0], factor * load.values[1])))
        return found
