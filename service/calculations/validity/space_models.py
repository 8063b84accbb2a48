"""Space frames that may not be the ones their authors meant."""

import numpy as np
from scipy.spatial import KDTree

from schemas.space.model import SpaceModel
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed, named
from service.calculations.validity.materials import warn_of_materials
from service.calculations.validity.proportions import NEAR_SUPPORTS, warn_of_coincident_supports, warn_of_sizes
from service.calculations.validity.sections import warn_of_missing_properties, warn_of_torsion
from service.solvers.frames.tolerances import ON_MEMBER
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.frame import SpaceFrame
from service.solvers.space.tolerances import MOVES, VERTICAL

_DOUBTFUL_TILT = 1e-3, 0.2  # rad: a member in between may be meant as a column or as a steep rafter


def _on_members(frame: SpaceFrame, tree: KDTree) -> list[tuple[int, int]]:
    """Each node that lies between a member's ends, with that member."""
    found, starts = [], frame.xyz[frame.ends[:, 0]]
    for member, near in enumerate(tree.query_ball_point(frame.xyz[frame.ends].mean(axis=1), frame.length / 2)):
        x, y, z = frame.axes[member] @ (frame.xyz[near] - starts[member]).T / frame.length[member]
        found += [
            (near[i], member)
            for i in np.flatnonzero((np.hypot(y, z) < ON_MEMBER) & (np.abs(x - 0.5) < 0.5 - ON_MEMBER))
        ]
    return found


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
                "These members are nearly vertical and have no z_axis, so their sections' tops are taken toward these"
                f" axes: {tops}. A top toward z faces against the lean. Give z_axis to be sure.",
                "Diese Stäbe sind fast lotrecht und haben keine z_axis; die Oberseiten ihrer Querschnitte zeigen daher"
                f" zu diesen Achsen: {tops}. Eine Oberseite zu z zeigt gegen die Neigung. Geben Sie zur Sicherheit"
                " z_axis an.",
            ),
        )


def _warn_of_spin(outcome: Outcome[object], request: SpaceModel, cut: CutFrame) -> None:
    """A bent member needs its ends restrained against twist. Its loads or a rigid joint can bend it."""
    frame, loaded = cut.frame, {load.member for load in request.member_loads}
    along_idle = np.einsum("meij,mj->mei", cut.node_axes[frame.ends, 3:, 3:], frame.axes[:, 0]) * cut.idle[frame.ends]
    spins = (np.abs(along_idle) > MOVES).any(axis=(1, 2)) & ~frame.is_bar
    is_bent = np.array([bar.id in loaded for bar in request.members]) | ~frame.hinged.all(axis=1)
    is_bent |= bool(request.self_weight) & (np.hypot(*frame.axes[:, 0, :2].T) > MOVES)
    if names := named(request.members, np.flatnonzero(spins & is_bent)):
        outcome.warn(
            "spin_held",
            say(
                f"The members {names} can be bent, and end at pins about which they could spin freely. That is taken as"
                " held, so their connections must act as forks.",
                f"Die Stäbe {names} können gebogen werden und enden an Gelenken, um die sie sich frei drehen könnten."
                " Das gilt als gehalten; ihre Anschlüsse müssen also als Gabeln wirken.",
            ),
        )


def _warn_of_proportions(outcome: Outcome[object], request: SpaceModel, frame: SpaceFrame) -> None:
    solids = zip(request.members, frame.solids, frame.length.tolist(), strict=True)
    sized = {bar.id: (repr(bar.id), length, solid.profile.section) for bar, solid, length in solids if solid}
    loads = ((index, load) for index, load in enumerate(request.member_loads) if load.member in sized)
    heights = ((f"/member_loads/{index}/height", load.height, sized[load.member][2]) for index, load in loads)
    warn_of_sizes(outcome, sized.values(), heights)
    is_short = frame.length < NEAR_SUPPORTS * np.linalg.norm(np.ptp(frame.xyz, axis=0))
    between_supports = np.asarray(frame.held[frame.ends, :3].any(axis=2)).all(axis=1)
    warn_of_coincident_supports(
        outcome, [repr(request.members[index].id) for index in np.flatnonzero(is_short & between_supports)]
    )


def warn_of_model(outcome: Outcome[object], request: SpaceModel, cut: CutFrame) -> None:
    """These come first, since they may be the cause of the others."""
    frame, nodes, bars, of_results = cut.frame, request.nodes, request.members, outcome.warnings.copy()
    outcome.warnings.clear()
    warn_of_materials(outcome, ((f"/members/{i}/material", bar.material) for i, bar in enumerate(bars) if bar.material))
    sections = {
        id(each.profile): (f"/members/{i}/section", each.profile.section) for i, each in enumerate(frame.solids) if each
    }
    warn_of_torsion(outcome, sections.values())
    tree = KDTree(frame.xyz)
    if pairs := sorted(tree.query_pairs(ON_MEMBER * frame.length.min())):
        both = listed(
            pairs,
            lambda pair: say(
                f"{nodes[pair[0]].id!r} and {nodes[pair[1]].id!r}", f"{nodes[pair[0]].id!r} und {nodes[pair[1]].id!r}"
            ),
        )
        outcome.warn(
            "coincident_nodes",
            say(
                f"The nodes {both} lie at one place, but are not joined.",
                f"Die Knoten {both} liegen am selben Ort, sind aber nicht verbunden.",
            ),
        )
    if lying := _on_members(frame, tree):
        both = listed(
            lying,
            lambda each: say(
                f"{nodes[each[0]].id!r} on {bars[each[1]].id!r}", f"{nodes[each[0]].id!r} auf {bars[each[1]].id!r}"
            ),
        )
        outcome.warn(
            "node_on_member",
            say(
                f"Some nodes lie on a member and are not joined to it: {both}. Split it there.",
                f"Einige Knoten liegen auf einem Stab und sind nicht mit ihm verbunden: {both}. Teilen Sie ihn dort.",
            ),
        )
    warn_of_missing_properties(
        outcome, ((f"/members/{i}/section", bar.section) for i, bar in enumerate(bars) if bar.section), "yz"
    )
    _warn_of_proportions(outcome, request, frame)
    _warn_of_orientation(outcome, request, frame)
    _warn_of_spin(outcome, request, cut)
    if request.self_weight and frame.is_bar.any():
        detail = say(
            f"The members {named(bars, np.flatnonzero(frame.is_bar))} have no section, and so no self weight.",
            f"Die Stäbe {named(bars, np.flatnonzero(frame.is_bar))} haben keinen Querschnitt und daher kein"
            " Eigengewicht.",
        )
        outcome.warn("weight_unknown", say(f"{detail} Give theirs as a load.", f"{detail} Geben Sie es als Last an."))
    outcome.warnings.extend(of_results)
