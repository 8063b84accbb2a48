"""Converts a request's plane frame to the solvers' arrays."""

import math
from dataclasses import replace

import numpy as np

from schemas.frames.model import FrameMember, FrameModel
from service.calculations.frames.joining import joints_of, supports_of
from service.calculations.frames.loads import LoadCases, PlacedLoads, unloaded
from service.calculations.frames.tapers import Tapered, tapered_lengths, with_tapers
from service.calculations.sections.model import stiffnesses, unit_weight_of, weight_of
from service.solvers.frames.elastic.cutting import cut
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame, geometry, unit_vectors
from service.solvers.frames.model.topology import Topology, member_axes
from service.solvers.frames.tolerances import ROUNDED_SUM, SAME_CUT
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array


def _joint(bar: FrameMember, end: str) -> float:
    """Return the rotational stiffness between a member's end and its node: 0 for a hinge, and infinite if rigid."""
    springs = bar.hinge_springs
    spring = (springs.start if end == "start" else springs.end) if springs else None
    return spring if spring is not None else 0.0 if end in bar.hinges or bar.is_truss_bar else math.inf


def _frame(request: FrameModel, topology: Topology, method: str | None) -> Frame:
    nodes, bars, (restrained, springs) = request.nodes, request.members, supports_of(request)
    EI_start, EI_end, EA = np.array([stiffnesses(bar, bar.EA, method) for bar in bars]).T
    length, direction = geometry(topology)
    ties = np.array([bar.tension_only for bar in bars])
    angles = [node.support_angle or 0.0 for node in nodes]
    return Frame(
        xy=topology.points,
        restrained=restrained,
        springs=springs,
        ends=topology.ends,
        length=length,
        direction=direction,
        EI=np.where(ties[:, None], math.inf, np.array([EI_start, EI_end]).T),
        EA=EA,
        joints=np.array([(_joint(bar, "start"), _joint(bar, "end")) for bar in bars]),
        taper_exponent=np.array([bar.taper_exponent or 1.0 for bar in bars]),
        GA=np.array([bar.shear_stiffness or math.inf for bar in bars]),
        foundation=np.array([bar.foundation or 0.0 for bar in bars]),
        bow=np.array([bar.bow or 0.0 for bar in bars]),
        tension_only=ties if ties.any() else None,
        sway=request.sway or 0.0,
        support_axes=unit_vectors(np.array(angles)) if any(angles) else None,
    )


def model_of(request: FrameModel, method: str | None = None) -> LoadedFrame:
    """Return the request's frame with its loads, which under combinations are in its `cases`.

    `method` is the one by which the members will be checked.
    """
    return placed_model(request, method)[0]


def placed_model(request: FrameModel, method: str | None) -> tuple[LoadedFrame, PlacedLoads]:
    """Return the request's loaded frame, and the positions of its member loads."""
    joints = joints_of(request, SAME_CUT)
    frame = _frame(request, joints.topology, method)
    placed = PlacedLoads(request, joints, member_axes(frame.direction))
    tapered = tapered_lengths(request, frame)
    if len(joints.node) or tapered or not all(load.is_uniform for load in request.member_loads):
        frame = _cut(request, frame, placed, tapered)
    if tapered:
        frame = with_tapers(request, frame, tapered)
    model = unloaded(request, lambda: LoadedFrame(frame, Loads.none(frame), Loads.none(frame)))
    cases = LoadCases(request, model)
    for loads, sums in cases.at_nodes(*request.FORCES, *request.SETTLEMENTS):
        loads.nodal[: len(sums)], loads.settlement[: len(sums)] = sums[:, :3], sums[:, 3:]
    if request.member_loads:
        _add_member_loads(request, frame, placed, cases)
    if weight := request.self_weight:
        add_weight(request, method, frame, cases.set_of(weight), weight.factor or 1.0)
    return model, placed


def _cut(request: FrameModel, frame: Frame, placed: PlacedLoads, tapered: list[Tapered]) -> Frame:
    for index, load in enumerate(request.member_loads):
        if load.moment:  # At a hinge, the moment acts on the member and not on the node.
            start, end = 4 * SAME_CUT * np.isfinite(frame.joints[placed.member[index]])
            placed.span[index] = placed.span[index].clip(start, 1 - end)
    rise = np.diff(placed.local_forces, axis=1)[:, 0]
    frame = cut(frame, *placed.cut(more=[(member, t) for member, start, end, _ in tapered for t in (start, end)]))
    return replace(frame, force_points=3) if (np.abs(rise[:, 0]) > ROUNDED_SUM * np.hypot(*rise.T)).any() else frame


def _add_member_loads(request: FrameModel, frame: Frame, placed: PlacedLoads, cases: LoadCases[Loads]) -> None:
    reaches = frame.pieces.piece_from(placed.member[:, None], placed.span).tolist()
    rows = zip(request.member_loads, placed.member.tolist(), reaches, placed.global_forces, strict=True)
    for load, member, (first, beyond), (start, end) in rows:
        budget.check()
        loads, pieces = cases.set_of(load), slice(first, beyond)
        if load.at is not None:
            node = frame.ends[first - 1, 1] if first > frame.pieces.last[member] else frame.ends[first, 0]
            loads.nodal[node] += *start, load.moment
            continue
        loads.distributed[pieces] += start
        if not load.is_uniform:
            shares = frame.pieces.shares(pieces)
            loads.distributed[pieces] += shares.mean(axis=1, keepdims=True) * (end - start)
            loads.rise[pieces] += np.diff(shares) * (end - start)
        if expansion := request.members[member].expansion:
            loads.strain[pieces] += load.temperature_change * expansion
            loads.curvature[pieces] -= load.temperature_gradient * expansion


def piece_weights(request: FrameModel, method: str | None, frame: Frame) -> Array:
    """Return (pieces, 2): the weight per length at the start and the end of each piece."""
    weights = np.array([[weight_of(bar, method)] * 2 for bar in request.members])[frame.pieces.of]
    for piece, taper in enumerate(frame.tapers):
        if taper and (material := request.members[frame.pieces.of[piece]].material):
            weights[piece] = unit_weight_of(material) * np.array([taper.samples[0].area, taper.samples[-1].area])
    return weights


def add_weight(request: FrameModel, method: str | None, frame: Frame, loads: Loads, factor: float) -> None:
    """Add the members' weight times `factor` to these loads. A tie's weight hangs from its two nodes."""
    start, end = factor * piece_weights(request, method, frame).T
    weights = (start + end) / 2
    loads.rise[:, 1] -= end - start
    np.add.at(loads.nodal[:, 1], frame.ends[frame.ties], -(weights * frame.length / 2)[frame.ties, None])
    weights[frame.ties] = 0
    loads.distributed[:, 1] -= weights
