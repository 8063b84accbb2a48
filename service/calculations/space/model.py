"""A space frame, from the wire format to the solvers' arrays."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from schemas.frames.loads import AnyLoad
from schemas.sections.section import Section
from schemas.space.model import Bow, SpaceModel, Warping
from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.calculations.frames.joining import joints_of, supports_of
from service.calculations.frames.loads import LoadCases, PlacedLoads, unloaded
from service.calculations.sections.model import material_of, section_of, unit_weight_of
from service.solvers.frames.model.topology import Topology, member_axes
from service.solvers.numerics import budget
from service.solvers.space.beam import Profile
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.frame import MemberLoad, Solid, SpaceFrame
from service.solvers.space.frame_buckling import LoadedSpace
from service.solvers.space.tolerances import MOVES, SAME_PLACE


def _frame(request: SpaceModel, topology: Topology) -> SpaceFrame:
    @cache
    def profile(section: Section) -> Profile:
        budget.check()
        return Profile.of(section_of(section))

    bars, (restrained, springs) = request.members, supports_of(request)
    solids = [
        Solid(profile(bar.section), material_of(bar.material)) if bar.section and bar.material else None for bar in bars
    ]
    return SpaceFrame(
        topology=topology,
        restrained=restrained,
        springs=springs,
        axes=member_axes(topology.direction, np.array([bar.z_axis or (0, 0, 0) for bar in bars], float)),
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


def _member_loads(request: SpaceModel, frame: SpaceFrame, placed: PlacedLoads) -> Iterator[tuple[AnyLoad, MemberLoad]]:
    """Yield each load as it was given, and as the solver takes it. The members' weights come last."""
    given = np.array([(load.mx, load.my, load.mz) for load in request.member_loads]).reshape(-1, 1, 3)
    moments, forces = placed.in_member_axes(given)[:, 0], placed.local_forces
    for index, (load, member) in enumerate(zip(request.member_loads, placed.member.tolist(), strict=True)):
        (start, end), moment = placed.span[index].tolist(), moments[index]
        is_at_hinge = min(start, 1 - start) <= SAME_PLACE and frame.hinged[member, round(start)]
        if is_at_hinge and np.abs(moment[1:]).max() > MOVES * abs(moment[0]):
            detail = say(
                "A moment at a hinge could act on either side of it. Move it into the member, or load the node.",
                "Ein Moment an einem Gelenk könnte auf jeder seiner Seiten wirken. Rücken Sie es in den Stab,"
                " oder belasten Sie den Knoten.",
            )
            raise Problem.at(f"/member_loads/{index}/at", detail)
        yield load, MemberLoad(member, (start, end), forces[index], moment, load.height or 0.0)
    if weight := request.self_weight:
        for member, (bar, solid) in enumerate(zip(request.members, frame.solids, strict=True)):
            if solid and bar.material:
                size = (weight.factor or 1.0) * unit_weight_of(bar.material) * solid.profile.section.area
                yield weight, MemberLoad(member, (0, 1), -size * frame.axes[[member, member], :, 2], np.zeros(3), None)


def model_of(request: SpaceModel) -> LoadedSpace:
    """Under combinations its loads are in its `cases`."""
    joints = joints_of(request, SAME_PLACE)
    frame = _frame(request, joints.topology)
    placed = PlacedLoads(request, joints, frame.axes)
    cut = CutFrame(frame, *placed.cut(~frame.is_bar[placed.member]))
    model = unloaded(request, lambda: LoadedSpace(cut, cut.no_loads(), cut.no_loads()))
    cases = LoadCases(request, model)
    for loads, sums in cases.at_nodes(*request.FORCES):
        cut.add_node_loads(loads, sums)
    for given, load in _member_loads(request, frame, placed):
        budget.check()
        cut.add_member_load(cases.set_of(given), load)
    return model
