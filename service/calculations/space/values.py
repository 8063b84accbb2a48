"""A space frame's results, as the answers' fields."""

from collections.abc import Sequence

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.answer import Figures, Rows, Same
from service.calculations.frames.values import ids, no_stations
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.motion import Along, Motion
from service.solvers.space.warping import FIXED, FREE

MOVES = "ux", "uy", "uz", "twist"


def node_rows(request: SpaceModel, motion: Motion) -> Rows:
    return Rows(ids(request.nodes), dict(zip(("ux", "uy", "uz", "rx", "ry", "rz"), motion.nodes.T, strict=True)))


def stations(count: int, *parts: tuple[Sequence[str], Along]) -> Figures | Same:
    """Of these values, each with its names."""
    if not count:
        return no_stations("s", *(name for names, _ in parts for name in names))
    values: Figures = {"s": parts[0][1].cut.given.length[:, None] * np.linspace(0, 1, count)}
    for names, along in parts:
        values |= dict(zip(names, along.stations(count), strict=True))
    return values


def as_modelled(cut: CutFrame) -> Figures:
    """For each member: how its ends were taken to warp, and where its section's top points."""
    words = np.select([cut.warping == FREE, cut.warping == FIXED], ["free", "fixed"], "continuous")
    warping = {"start": words[:, 0].tolist(), "end": words[:, 1].tolist()}
    return {"warping": warping, "z_axis": cut.given.axes[:, 2] + 0.0}  # the sum turns −0 into 0
