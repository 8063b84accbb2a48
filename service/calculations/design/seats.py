"""Finds the places at which a frame's point loads and supports bear on a web."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from schemas.wire.language import say
from service.calculations.beams.model import bearing_of
from service.calculations.core.errors import Problem
from service.calculations.design.members import FrameMembers
from service.calculations.frames.loads import PlacedLoads
from service.solvers.design.bearing import Seat, sidesway_length, together
from service.solvers.design.frame_bearing import FrameSeat
from service.solvers.space.beam import Bearing

_COLUMN = math.sqrt(0.5)  # A member with a greater sine of its slope stands on its support, and does not lie on it.


def _point_loads(members: FrameMembers, placed: PlacedLoads) -> dict[int, list[Bearing]]:
    """Return, by node, how each point load there bears."""
    request, frame, found = members.request, members.frame, defaultdict(list)
    node_at = {node.id: index for index, node in enumerate(request.nodes)}
    for load in request.node_loads:
        if load.fx or load.fy:
            found[node_at[load.node]].append(bearing_of(load))
    for given, member, (t, _) in zip(request.member_loads, placed.member.tolist(), placed.span.tolist(), strict=True):
        if given.fx or given.fy:
            pieces = slice(frame.pieces.first[member], frame.pieces.last[member] + 1)
            found[int(frame.ends[pieces].flat[np.abs(frame.pieces.span[pieces] - t).argmin()])].append(
                bearing_of(given)
            )
    return found


def seats_of(members: FrameMembers, placed: PlacedLoads) -> Iterator[FrameSeat]:
    """Yield a seat at each point load and support.

    Where members meet at an angle, the force goes into a connection, which is not checked. If a bearing length is given
    there all the same, the flattest member takes the force.
    """
    request, frame, lines = members.request, members.frame, members.lines
    loads, runs = _point_loads(members, placed), defaultdict(list)
    for run, stretches in zip(members.runs, members.stretches, strict=True):
        for stretch in stretches:
            runs[stretch.member].append((run, stretch))
    meeting = np.bincount(lines.node)
    for node in sorted({*loads, *frame.supported.tolist()}):
        ends = np.flatnonzero(lines.node == node)
        of_load = together(loads.get(node, ()))
        of_support = bearing_of(request.nodes[node]) if node < len(request.nodes) else Bearing()
        is_given = of_load.length is not None or of_support.length is not None
        is_on_one_line = len(ends) == 1 or (len(ends) == 2 and lines.is_paired[ends[0]])
        if not (is_on_one_line or is_given):
            continue
        flattest = min(ends.tolist(), key=lambda end: abs(lines.heading[end].imag))
        for end in (each for each in (flattest, int(lines.partner[flattest])) if each >= 0):
            member = members.layout.member_at(end)
            if request.members[member].axis == "z" or request.members[member].tension_only:
                if is_given:
                    detail = say(
                        "A bearing length applies only to a member that bends about y.",
                        "Eine Einleitungslänge gilt nur für einen Stab, der um y gebogen wird.",
                    )
                    raise Problem.at(f"/members/{member}", detail)
                continue
            at = float(frame.pieces.span.flat[end] * frame.member_length[member])
            tips = [each for each in frame.member_ends[member].tolist() if meeting[each] == 1]
            from_end = min((math.dist(frame.xy[node], frame.xy[tip]) for tip in tips), default=math.inf)
            run, stretch = min(
                runs[member], key=lambda each: max(each[1].start - each[1].along(at), each[1].along(at) - each[1].end)
            )
            unbraced = None if node in frame.supported else sidesway_length(run.member, stretch.along(at))
            section, material = members.profiles.given[member].section, members.profiles.materials[member]
            if taper := frame.tapers and frame.tapers[end // 2]:
                section = taper.with_two_flanges(taper.depths[end % 2])
            lies_on_support = of_support.length is not None or abs(lines.heading[end].imag) < _COLUMN
            seat = Seat(at, section, material, from_end, of_load, of_support, unbraced)
            yield FrameSeat(seat, member, end, lies_on_support)
