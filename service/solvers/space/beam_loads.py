"""Places a beam's loads on the members of its structure, in that structure's units."""

from collections.abc import Iterable

import numpy as np

from service.solvers.numerics import line
from service.solvers.space import model
from service.solvers.space.beam import Load
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.model import END_V, END_W, Loads


def loads_on(cut: CutBeam, given: Iterable[Load]) -> Loads:
    """Return the loads on the beam's members. The beam must be cut wherever they begin and end."""
    loads = Loads.none(cut.count)
    for load in given:
        _add(cut, loads, load)
    return loads


def _add(cut: CutBeam, loads: Loads, load: Load) -> None:
    unit, about_y = cut.unit_length, load.axis == "y"
    first, last = line.nearest(cut.places, load.span)
    values = np.array(load.values) / cut.unit_force
    if load.kind == "axial":
        loads.ends[-1, 1, model.END_U] -= values[0]
    elif load.kind == "moments":
        # A sagging moment does work on −w′ at the start and on w′ at the end; about z, the same for v′.
        freedom, sign = (model.END_TURN_Y, 1) if about_y else (model.END_TURN_Z, -1)
        loads.ends[(0, -1), (0, 1), freedom] += sign * values * (1, -1) / unit
    elif load.kind == "force":
        for member, end in (sides := cut.sides(first)):
            loads.ends[member, end, END_W if about_y else END_V] -= (share := values[0] / len(sides))
            loads.end_lever[member, end] -= share * cut.profiles[member].height(load.height, load.axis) / unit
    else:
        at_nodes = np.interp(cut.x[first : last + 1], cut.x[[first, last]], values * unit)
        at_ends = np.column_stack([at_nodes[:-1], at_nodes[1:]])
        heights = np.array([profile.height(load.height, load.axis) for _, profile in cut.beam.segments]) / unit
        loads.line[first:last, :, int(about_y)] -= at_ends
        loads.line_lever[first:last] -= at_ends * heights[cut.segment_of[first:last], None]
