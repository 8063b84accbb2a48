"""Converts a plane frame's solved states to the values of an answer."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from schemas.frames.assembly import Assembled
from schemas.frames.model import FrameModel, SampledFrame
from schemas.wire.answer import Figures, Rows, Same
from schemas.wire.names import Identified
from service.calculations.frames.ties import slack_values
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.model.state import Equilibrium
from service.solvers.frames.model.topology import Framework
from service.solvers.numerics.arrays import Array, denoised, largest


def ids(entries: Sequence[Identified]) -> list[str]:
    return [entry.id for entry in entries]


def support_rows(request: Assembled, frame: Framework, columns: Mapping[str, Array]) -> Rows:
    """Keep the rows of the nodes that have a support, from columns with a value for every node."""
    names = [request.nodes[index].id for index in frame.supported]
    return Rows(names, {name: column[frame.supported] for name, column in columns.items()})


def reaction_rows(request: Assembled, frame: Framework, state: Equilibrium) -> Rows:
    return support_rows(request, frame, dict(zip(request.FORCES, state.reactions.T, strict=True)))


def node_rows(request: FrameModel, frame: Frame, motion: Array) -> Rows:
    reach, given = np.array([1, 1, frame.extent]), len(request.nodes)
    motion = denoised(motion * reach, largest(motion * reach)) / reach
    columns = {"ux": motion[:given, 0], "uy": motion[:given, 1], "rotation": frame.rotations(motion)[:given]}
    return Rows(ids(request.nodes), columns)


def no_stations(*names: str) -> Same:
    return Same({name: [] for name in names})


def _stations(state: State, count: int) -> Figures | Same:
    if not count:
        return no_stations("s", "N", "V", "M", "ux", "uy")
    frame, t = state.elements.frame, np.linspace(0, 1, count)
    shear, moment = state.member_stations(np.array([state.shear, state.moment]), count)
    moment[:, 0], moment[:, -1] = state.end_moments[frame.pieces.first, 0], state.end_moments[frame.pieces.last, 1]
    translations = state.station_translations(count)
    ux, uy = denoised(translations, largest(translations))
    piece, share = frame.pieces.stations(count)
    of_pieces = state.axial_forces[piece.ravel()]
    # Interpolating from the start keeps a constant force constant to the last digit.
    axial = (of_pieces[:, :1] + along(of_pieces - of_pieces[:, :1], share.reshape(-1, 1))).reshape(piece.shape)
    forces = {"N": axial, "V": state.clean_forces(shear), "M": state.clean_moments(moment)}
    return {"s": frame.member_length[:, None] * t, **forces, "ux": ux, "uy": uy}


def _jumps(names: list[str], state: State) -> dict[str, Figures]:
    frame, pieces = state.elements.frame, state.elements.frame.pieces
    node = frame.ends[:, 0]
    after = np.flatnonzero(
        (pieces.span[:, 0] > 0) & (state.loads.nodal[node].any(axis=1) | (node < pieces.given_nodes))
    )
    beside, ends = np.column_stack([after - 1, after]), np.tile([1, 0], (len(after), 1))
    columns = (
        pieces.span[after, 0] * frame.member_length[pieces.of[after]],
        state.axial_forces[beside, -ends],
        state.clean_forces(state.sample(state.shear, beside, ends)),
        state.clean_moments(state.end_moments[beside, ends]),
    )
    jumps = defaultdict(list)
    for whole, *row in zip(pieces.of[after].tolist(), *columns, strict=True):
        jumps[names[whole]].append(dict(zip("sNVM", row, strict=True)))
    return {name: {"jumps": each} for name, each in jumps.items()}


def state_values(request: SampledFrame, state: State) -> Figures:
    frame, names = state.elements.frame, ids(request.members)
    of_members = {
        "axial_force": state.largest_axial_forces,
        "max_moment": state.max_moments,
        "max_deflection": frame.pieces.greatest(state.maxima(state.across)),
        "stations": _stations(state, request.samples),
    }
    return {
        "nodes": node_rows(request, frame, state.nodes),
        "reactions": reaction_rows(request, frame, state),
        "members": Rows(names, of_members, _jumps(names, state) if frame.cut else {}),
    } | slack_values(request, state.slack_members)


def numbers_in_state(request: SampledFrame) -> int:
    """Return how many numbers a state has in its stations or, without any, in its nodes and members."""
    return 6 * len(request.members) * request.samples or 3 * (len(request.nodes) + len(request.members))
