"""Converts a space frame's results to the fields of an answer."""

from collections.abc import Sequence

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.answer import Figures, Rows, Same
from service.calculations.frames.ties import slack_values
from service.calculations.frames.values import ids, no_stations, reaction_rows
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.motion import FORCE_NAMES, Along, Motion
from service.solvers.space.state import SpaceState
from service.solvers.space.warping import FIXED, FREE

MOVES = "ux", "uy", "uz", "twist"


def node_rows(request: SpaceModel, motion: Motion) -> Rows:
    return Rows(ids(request.nodes), dict(zip(("ux", "uy", "uz", "rx", "ry", "rz"), motion.nodes.T, strict=True)))


def stations(count: int, *parts: tuple[Sequence[str], Along]) -> Figures | Same:
    """Return the field `stations` for these values, each of which comes with the names of its kinds."""
    if not count:
        return no_stations("s", *(name for names, _ in parts for name in names))
    values: Figures = {"s": parts[0][1].cut.given.length[:, None] * np.linspace(0, 1, count)}
    for names, along in parts:
        values |= dict(zip(names, along.stations(count), strict=True))
    return values


def as_modelled(cut: CutFrame) -> Figures:
    """Return, for each member, the warping conditions that were used and the direction of its section's top."""
    words = np.select([cut.warping == FREE, cut.warping == FIXED], ["free", "fixed"], "continuous")
    warping = {"start": words[:, 0].tolist(), "end": words[:, 1].tolist()}
    return {"warping": warping, "z_axis": cut.given.axes[:, 2] + 0.0}  # Adding 0 turns −0 into 0.


def state_values(request: SpaceModel, state: SpaceState) -> Figures:
    (least, greatest), (torque, about_y, about_z) = state.force_range.T, state.largest_moments
    members: Figures = {
        "axial_force": np.where(greatest > -least, greatest, least),
        "max_moment": state.max_moments,
        "max_moment_y": about_y,
        "max_moment_z": about_z,
        "max_torque": torque,
        "max_deflection": state.motion.largest_deflections,
        **as_modelled(state.cut),
        "stations": stations(request.samples, ((*FORCE_NAMES, "B"), state.along), (MOVES, state.motion.along)),
    }
    return {
        "nodes": node_rows(request, state.motion),
        "reactions": reaction_rows(request, state.cut, state),
        "members": Rows(ids(request.members), members),
    } | slack_values(request, state.slack_members)


def numbers_in_state(request: SpaceModel) -> int:
    return len(request.members) * (12 * request.samples + 6) + 12 * len(request.nodes)
