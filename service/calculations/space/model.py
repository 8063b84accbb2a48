"""A space frame, from the wire format to the solvers' arrays."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from functools import cache

import numpy as np

from schemas.sections.section import Section
from schemas.space.loads import FORCES, LINE_LOADS, SpaceMemberLoad
from schemas.space.model import FREEDOMS, MAX_SPACE_PIECES, Bow, SpaceModel, SpaceSprings, Warping
from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.calculations.frames.loads import fraction_of
from service.calculations.sections.model import material_of, section_of, unit_weight_of
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.space.beam import Profile
from service.solvers.space.cut_frame import CutFrame, cut_places
from service.solvers.space.frame import MemberLoad, Solid, SpaceFrame, member_axes
from service.solvers.space.frame_buckling import LoadedSpace
from service.solvers.space.model import Loads
from service.solvers.space.tolerances import MOVES, SAME_PLACE

_Group = tuple[str | None, bool]  # a load's case, and whether it is constant


def frame_of(request: SpaceModel) -> SpaceFrame:
    @cache
    def profile(section: Section) -> Profile:
        budget.check()
        return Profile.of(section_of(section))

    nodes, bars, node_at = request.nodes, request.members, {node.id: i for i, node in enumerate(request.nodes)}
    xyz, ends = (
        np.array([node.place for node in nodes], float),
        np.array([(node_at[bar.start], node_at[bar.end]) for bar in bars]),
    )
    solids = [
        Solid(profile(bar.section), material_of(bar.material)) if bar.section and bar.material else None for bar in bars
    ]
    return SpaceFrame(
        xyz=xyz,
        held=np.array([[name in node.restrain for name in FREEDOMS] for node in nodes]),
        springs=np.array(
            [
                [getattr(each, name) or 0.0 for name in FREEDOMS]
                for each in (node.springs or SpaceSprings() for node in nodes)
            ]
        ),
        ends=ends,
        axes=member_axes(xyz[ends[:, 1]] - xyz[ends[:, 0]], np.array([bar.z_axis or (0, 0, 0) for bar in bars], float)),
        solids=solids,
        EA=np.array(
            [
                each.material.E * each.profile.section.area if each else bar.EA
                for bar, each in zip(bars, solids, strict=True)
            ]
        ),
        hinged=np.array([[end in bar.hinges or not bar.section for end in ("start", "end")] for bar in bars]),
        warping=[(each.start, each.end) for each in (bar.warping or Warping() for bar in bars)],
        bow=np.array([(each.y, each.z) for each in (bar.bow or Bow() for bar in bars)], float),
    )


def _member_load(request: SpaceModel, frame: SpaceFrame, member: int, index: int, load: SpaceMemberLoad) -> MemberLoad:
    def fraction(name: str, place: float | None, default: float) -> float:
        pointer = f"/member_loads/{index}/{name}"
        return default if place is None else fraction_of(request, pointer, place, float(frame.length[member]))

    turn = np.eye(3) if load.axes == "local" else frame.axes[member]
    if load.at is not None:
        at = fraction("at", load.at, 0)
        force, moment = np.array([getattr(load, name) for name in FORCES]).reshape(2, 3) @ turn.T
        is_at_hinge = min(at, 1 - at) <= SAME_PLACE and frame.hinged[member, round(at)]
        if is_at_hinge and np.abs(moment[1:]).max() > MOVES * abs(moment[0]):
            detail = say(
                "A moment at a hinge could act on either side of it. Move it into the member, or load the node.",
                "Ein Moment an einem Gelenk könnte auf jeder seiner Seiten wirken. Rücken Sie es in den Stab,"
                " oder belasten Sie den Knoten.",
            )
            raise Problem.at(f"/member_loads/{index}/at", detail)
        return MemberLoad(member, (at, at), np.array([force, force]), moment, load.height or 0.0)
    span = fraction("from", load.from_, 0), fraction("to", load.to, 1)
    if span[1] - span[0] <= 4 * SAME_PLACE:
        raise Problem.at(
            f"/member_loads/{index}/from",
            say("The load has no length on its member.", "Die Last hat auf ihrem Stab keine Länge."),
        )
    start = [getattr(load, name) for name in LINE_LOADS]
    end = [
        first if (last := getattr(load, f"{name}_end")) is None else last
        for name, first in zip(LINE_LOADS, start, strict=True)
    ]
    seen = np.sqrt(np.maximum(1 - frame.axes[member, 0] ** 2, 0)) if load.axes == "projected" else 1
    return MemberLoad(member, span, np.array([start, end]) * seen @ turn.T, np.zeros(3), load.height or 0.0)


def member_loads(request: SpaceModel, frame: SpaceFrame) -> dict[_Group, list[MemberLoad]]:
    found, member_at = defaultdict(list), {bar.id: index for index, bar in enumerate(request.members)}
    for index, load in enumerate(request.member_loads):
        budget.check()
        found[load.case, load.constant].append(_member_load(request, frame, member_at[load.member], index, load))
    for member, (bar, solid) in enumerate(zip(request.members, frame.solids, strict=True)):
        if (weight := request.self_weight) and solid and bar.material:
            down = (
                -(weight.factor or 1.0)
                * unit_weight_of(bar.material)
                * solid.profile.section.area
                * frame.axes[member, :, 2]
            )
            found[weight.case, weight.constant].append(
                MemberLoad(member, (0, 1), np.array([down, down]), np.zeros(3), None)
            )
    return found


def model_of(request: SpaceModel) -> LoadedSpace:
    """Under combinations its loads are in its `cases`."""
    frame, node_at = frame_of(request), {node.id: index for index, node in enumerate(request.nodes)}
    on_members = member_loads(request, frame)
    places = cut_places(
        len(frame.ends), (load for each in on_members.values() for load in each if frame.solids[load.member])
    )
    if (pieces := sum(map(len, places)) - len(places)) > MAX_SPACE_PIECES:
        detail = say(
            f"Loads cut the members into {pieces} pieces; at most {MAX_SPACE_PIECES} are taken.",
            f"Die Lasten teilen die Stäbe in {pieces} Stücke; höchstens {MAX_SPACE_PIECES} sind möglich.",
        )
        raise Problem.at("/member_loads", detail, "limit_exceeded")
    cut = CutFrame(frame, places)
    on_nodes = defaultdict[_Group, Array](lambda: np.zeros((len(frame.xyz), 6)))
    for load in request.node_loads:
        on_nodes[load.case, load.constant][node_at[load.node]] += [getattr(load, name) for name in FORCES]

    def loads(constant: bool, cases: Collection[str | None]) -> Loads:
        nodal = sum(
            (each for (case, kind), each in on_nodes.items() if kind == constant and case in cases),
            np.zeros((len(frame.xyz), 6)),
        )
        return cut.loads(nodal, (load for case in cases for load in on_members.get((case, constant), ())))

    def loaded(*cases: str | None) -> LoadedSpace:
        return LoadedSpace(cut, loads(False, cases), loads(True, cases))

    if not request.combinations:
        return loaded(None, *request.cases)
    return replace(loaded(), cases={name: loaded(name) for name in request.cases})
