"""Converts a request's space frame to the solvers' arrays."""

import math
from collections.abc import Iterator
from functools import cache

import numpy as np

from schemas.frames.loads import AnyLoad
from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.space.model import SpaceMember, SpaceModel, Sway
from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.calculations.frames.joining import joints_of, supports_of
from service.calculations.frames.loads import LoadCases, PlacedLoads, unloaded
from service.calculations.sections.model import material_of, section_of, unit_weight_of
from service.solvers.frames.elastic.model import unit_vectors
from service.solvers.frames.model.topology import Topology, member_axes
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import largest
from service.solvers.space.beam import Profile
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.frame import MemberLoad, Solid, SpaceFrame
from service.solvers.space.frame_buckling import LoadedSpace
from service.solvers.space.tolerances import MOVES, SAME_PLACE


def _area(bar: SpaceMember, solid: Solid | None) -> float:
    """Return a member's area. A tie may have a section, although the solver takes it for a bar."""
    return solid.profile.section.area if solid else section_of(bar.section).area if bar.section else 0.0


def _axial_stiffness(bar: SpaceMember, solid: Solid | None) -> float:
    return bar.material.E * _area(bar, solid) if bar.material else bar.EA or math.inf


def _frame(request: SpaceModel, topology: Topology) -> SpaceFrame:
    @cache
    def profile(section: Section) -> Profile:
        budget.check()
        return Profile.of(section_of(section))

    @cache
    def solid(section: Section, material: Material) -> Solid:
        return Solid(profile(section), material_of(material))

    bars, (restrained, springs) = request.members, supports_of(request)
    solids = [
        solid(bar.section, bar.material) if bar.section and bar.material and not bar.tension_only else None
        for bar in bars
    ]
    axes = member_axes(topology.direction, np.array([bar.z_axis or (0, 0, 0) for bar in bars], float))
    roll, sway = unit_vectors(np.array([bar.roll or 0.0 for bar in bars]))[:, None], request.sway or Sway()
    rolled = (axes[:, 1] + 1j * axes[:, 2]) * roll.conj()
    return SpaceFrame(
        topology=topology,
        restrained=restrained,
        springs=springs,
        axes=np.stack([axes[:, 0], rolled.real, rolled.imag], axis=1),
        solids=solids,
        EA=np.array([_axial_stiffness(bar, solid) for bar, solid in zip(bars, solids, strict=True)]),
        joints=np.array([(bar.joint("start"), bar.joint("end")) for bar in bars]),
        tension_only=np.array([bar.tension_only for bar in bars]),
        sway=np.array([sway.x, sway.y, 0.0]),
        warping=[(bar.warping.start, bar.warping.end) if bar.warping else (None, None) for bar in bars],
        bow=np.array([(bar.bow.y, bar.bow.z) if bar.bow else (0, 0) for bar in bars], float),
    )


def _member_loads(request: SpaceModel, frame: SpaceFrame, placed: PlacedLoads) -> Iterator[tuple[AnyLoad, MemberLoad]]:
    """Yield each load as it was given, and as the solver takes it. The members' weights come last."""
    given = np.array([(load.mx, load.my, load.mz) for load in request.member_loads]).reshape(-1, 1, 3)
    moments, forces = placed.in_member_axes(given)[:, 0], placed.local_forces
    for index, (load, member) in enumerate(zip(request.member_loads, placed.member.tolist(), strict=True)):
        (start, end), moment = placed.span[index].tolist(), moments[index]
        gives = np.isfinite(frame.joints[member, round(start)]) & (min(start, 1 - start) <= SAME_PLACE)
        if largest(moment[gives]) > MOVES * largest(moment):
            detail = say(
                "A moment at a hinge could act on either side of it. Move it into the member, or load the node.",
                "Ein Moment an einem Gelenk könnte auf jeder seiner Seiten wirken. Rücken Sie es in den Stab,"
                " oder belasten Sie den Knoten.",
            )
            raise Problem.at(f"/member_loads/{index}/at", detail)
        strain = load.temperature_change * (request.members[member].expansion or 0.0)
        yield load, MemberLoad(member, (start, end), forces[index], moment, load.height or 0.0, strain)
    if weight := request.self_weight:
        for member, (bar, solid) in enumerate(zip(request.members, frame.solids, strict=True)):
            if bar.material:
                size = (weight.factor or 1.0) * unit_weight_of(bar.material) * _area(bar, solid)
                yield weight, MemberLoad(member, (0, 1), -size * frame.axes[[member, member], :, 2], np.zeros(3), None)


def model_of(request: SpaceModel) -> LoadedSpace:
    """Return the request's frame with its loads, which under combinations are in its `cases`."""
    joints = joints_of(request, SAME_PLACE)
    frame = _frame(request, joints.topology)
    placed = PlacedLoads(request, joints, frame.axes)
    cut = CutFrame(frame, *placed.cut(~frame.is_bar[placed.member]))
    model = unloaded(request, lambda: LoadedSpace(cut, cut.no_loads(), cut.no_loads()))
    cases = LoadCases(request, model)
    for loads, sums in cases.at_nodes(*request.FORCES, *request.SETTLEMENTS):
        cut.add_node_loads(loads, sums[:, :6], sums[:, 6:])
    for given, load in _member_loads(request, frame, placed):
        budget.check()
        cut.add_member_load(cases.set_of(given), load)
    return model
