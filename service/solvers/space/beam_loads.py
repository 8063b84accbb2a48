"""Places a beam's loads on the members of its structure, in that structure's units."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.numerics import line
from service.solvers.space import model
from service.solvers.space.beam import Load
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.model import END_V, END_W, Loads
from service.solvers.space.varying_depth import at_nodes


def loads_on(cut: CutBeam, given: Iterable[Load]) -> Loads:
    """Return the loads on the beam's members. The beam must be cut wherever they begin and end."""
    loads = Loads.none(cut.count)
    if cut.varies_in_depth:
        loads = replace(loads, line_lever=np.zeros((cut.count, 3)))
    for load in given:
        _add(cut, loads, load)
    return loads


def _add(cut: CutBeam, loads: Loads, load: Load) -> None:
    unit, about_y = cut.unit_length, load.axis == "y"
    first, last = line.nearest(cut.places, load.span)
    values = np.array(load.values) / cut.unit_force
    if load.kind == "axial":
        loads.ends[-1, 1, model.END_U] -= values[0]
        if varying := cut.varies_in_depth and cut.structure.varying:
            # The thrust stays level, so it bends the beam wherever the line of the centroids slopes or jumps.
            of_nodes = at_nodes(varying.centroid)[np.arange(cut.count)[:, None] + np.arange(2)]
            loads.ends[:, :, END_W] += np.outer(values[0] * varying.slope(varying.centroid), (-1, 1))
            loads.ends[:, :, model.END_TURN_Y] += values[0] * (of_nodes - varying.centroid) * (1, -1)
    elif load.kind == "moments":
        # A sagging moment does work on −w′ at the start and on w′ at the end; about z, the same for v′.
        freedom, sign = (model.END_TURN_Y, 1) if about_y else (model.END_TURN_Z, -1)
        loads.ends[(0, -1), (0, 1), freedom] += sign * values * (1, -1) / unit
    elif load.kind == "force":
        for member, end in (sides := cut.sides(first)):
            loads.ends[member, end, END_W if about_y else END_V] -= (share := values[0] / len(sides))
            loads.end_lever[member, end] -= (
                share * cut.profiles[member].samples[-end].height(load.height, load.axis) / unit
            )
    else:
        sizes = np.interp(cut.x[first : last + 1], cut.x[[first, last]], values * unit)
        at_ends = np.column_stack([sizes[:-1], sizes[1:]])
        loads.line[first:last, :, int(about_y)] -= at_ends
        if cut.varies_in_depth:
            heights = np.array(
                [[each.height(load.height) for each in piece.along] for piece in cut.profiles[first:last]]
            )
            loads.line_lever[first:last] -= along(at_ends, np.array([0, 0.5, 1])) * heights / unit
        else:
            heights = np.array([profile.height(load.height, load.axis) for _, profile in cut.beam.segments]) / unit
            loads.line_lever[first:last] -= at_ends * heights[cut.segment_of[first:last], None]
