"""Warns of space frames that may not be what their authors meant."""

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed, named
from service.calculations.validity.frame_models import warn_of_frame, warn_of_open_forces
from service.calculations.validity.sections import warn_of_missing_properties, warn_of_torsion
from service.solvers.frames.tolerances import VERTICAL
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.frame import SpaceFrame
from service.solvers.space.statics import SpaceStatics
from service.solvers.space.tolerances import MOVES

# In radians. A member that is tilted by an angle in between may be meant as a column or as a steep rafter.
_DOUBTFUL_TILT = 1e-3, 0.2


def _warn_of_orientation(outcome: Outcome[object], request: SpaceModel, frame: SpaceFrame) -> None:
    tilt = np.arcsin(np.minimum(np.hypot(*frame.axes[:, 0, :2].T), 1))
    doubtful = [
        index
        for index in np.flatnonzero((_DOUBTFUL_TILT[0] <= tilt) & (tilt <= _DOUBTFUL_TILT[1])).tolist()
        if (solid := frame.solids[index])
        and not request.members[index].z_axis
        and not solid.profile.section.is_alike_both_ways
    ]
    if doubtful:
        tops = listed(
            doubtful, lambda index: f"{request.members[index].id!r}: {'x' if tilt[index] < VERTICAL else 'z'}"
        )
        outcome.warn(
            "orientation_assumed",
            say(
                "These members are nearly vertical and have no z_axis, so their sections' tops are taken toward "
                f"these axes: {tops}. A top toward z faces away from the direction of the tilt. Give z_axis to be "
                "sure.",
                "Diese Stäbe sind fast lotrecht und haben keine z_axis; die Oberseiten ihrer Querschnitte zeigen daher"
                f" zu diesen Achsen: {tops}. Eine Oberseite zu z zeigt gegen die Neigung. Geben Sie zur Sicherheit"
                " z_axis an.",
            ),
        )


def _warn_of_spin(outcome: Outcome[object], request: SpaceModel, cut: CutFrame) -> None:
    """Warn of a bent member whose ends are not restrained against twist. Its loads or a rigid joint can bend it."""
    frame, loaded = cut.given, {load.member for load in request.member_loads if not load.is_heat_all_along}
    along_idle = np.einsum("meij,mj->mei", cut.node_axes[frame.ends, 3:, 3:], frame.axes[:, 0]) * cut.idle[frame.ends]
    spins = (np.abs(along_idle) * (frame.joints[:, :, :1] > 0) > MOVES).any(axis=(1, 2)) & ~frame.rigid
    is_bent = np.array([bar.id in loaded for bar in request.members]) | frame.joints[:, :, 1:].any(axis=(1, 2))
    is_bent |= bool(request.self_weight) & (np.hypot(*frame.axes[:, 0, :2].T) > MOVES)
    if names := named(request.members, np.flatnonzero(spins & is_bent)):
        outcome.warn(
            "spin_held",
            say(
                f"The members {names} can be bent, and end at pins about which they could spin freely. That spin is "
                "taken as restrained, so their connections must act as forks.",
                f"Die Stäbe {names} können gebogen werden und enden an Gelenken, um die sie sich frei drehen könnten."
                " Das gilt als gehalten; ihre Anschlüsse müssen also als Gabeln wirken.",
            ),
        )


def warn_of_space_frame(outcome: Outcome[object], request: SpaceModel, statics: SpaceStatics) -> None:
    warn_of_frame(outcome, request, cut := statics.cut)
    if cut.given.rigid.any():
        warn_of_open_forces(outcome, request, *statics.members_with_open_forces())
    solids = ((index, each.profile) for index, each in enumerate(cut.given.solids) if each)
    warn_of_torsion(outcome, {id(each): (f"/members/{i}/section", each.section) for i, each in solids}.values())
    given = (
        (f"/members/{index}/section", bar.section)
        for index, bar in enumerate(request.members)
        if bar.section and not bar.tension_only
    )
    warn_of_missing_properties(outcome, given, "yz")
    _warn_of_orientation(outcome, request, cut.given)
    _warn_of_spin(outcome, request, cut)
