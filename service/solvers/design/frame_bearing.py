"""The forces with which point loads and supports bear on the webs of a frame's members."""

from dataclasses import dataclass

from service.solvers.design.bearing import Seat
from service.solvers.design.diagrams import NO_CHANGE
from service.solvers.frames.elastic.state import State


@dataclass(frozen=True)
class FrameSeat:
    seat: Seat
    member: int
    end: int  # The end of a piece that lies at the seat, as lines.py numbers them.
    bears_on_support: bool  # False at the foot of a column, whose base plate takes the reaction.


def web_forces(seat: FrameSeat, state: State) -> tuple[float, float, tuple[float, float]]:
    """Return the load and the reaction across the member at a seat, and its axial tension and moment there."""
    frame, (piece, side) = state.elements.frame, divmod(seat.end, 2)
    node, least = frame.ends[piece, side], NO_CHANGE * state.force_scale
    load, reaction = (float(each[node, :2] @ frame.normal[piece]) for each in (state.loads.nodal, state.reactions))
    forces = float(state.axial_forces[piece, -side]), float(state.end_moments[piece, side])
    return load * (abs(load) > least), reaction * (abs(reaction) > least and seat.bears_on_support), forces
