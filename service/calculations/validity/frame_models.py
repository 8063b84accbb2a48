"""Warns of plane and space frames that may not be what their authors meant."""

import numpy as np

from schemas.design.frames import FrameDesignRequest
from schemas.frames.assembly import Assembled
from schemas.frames.model import FrameModel
from schemas.space.loads import SpaceMemberLoad
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed, named
from service.calculations.sections.model import section_of
from service.calculations.validity.inputs import (
    bearing_pointers,
    warn_of_bedding_heights,
    warn_of_ignored,
    warn_of_taper_exponents,
)
from service.calculations.validity.materials import materials_of, warn_of_expansion_scale, warn_of_materials
from service.calculations.validity.proportions import (
    NEAR_SUPPORTS,
    has_steep_taper,
    warn_of_coincident_supports,
    warn_of_sizes,
    warn_of_steep_tapers,
)
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.model.topology import Framework, unjoined_nodes_on_members
from service.solvers.numerics.arrays import Array


def warn_of_frame(outcome: Outcome[object], request: Assembled, frame: Framework) -> None:
    """Warn of what any frame can get wrong: materials, sizes, connections and missing weights."""
    warn_of_materials(outcome, materials_of("members", request.members))
    warn_of_expansion_scale(outcome, request)
    _warn_of_proportions(outcome, request, frame)
    _warn_of_connections(outcome, request, frame)
    if request.self_weight and (bare := [index for index, bar in enumerate(request.members) if not bar.section]):
        detail = say(
            f"The members {named(request.members, bare)} have no section, and so no self weight.",
            f"Die Stäbe {named(request.members, bare)} haben keinen Querschnitt und daher kein Eigengewicht.",
        )
        outcome.warn("weight_unknown", say(f"{detail} Give theirs as a load.", f"{detail} Geben Sie es als Last an."))


def warn_of_plane_frame(outcome: Outcome[object], request: FrameModel, constraints: Constraints) -> None:
    warn_of_frame(outcome, request, constraints.frame)
    warn_of_open_forces(outcome, request, constraints.nearly_straight_members, constraints.open_members)
    warn_of_taper_exponents(outcome, "members", request.members)
    pieces = zip(
        constraints.frame.pieces.of.tolist(), constraints.frame.length.tolist(), constraints.frame.tapers, strict=False
    )
    steep = dict.fromkeys(member for member, length, taper in pieces if has_steep_taper([(length, taper)]))
    warn_of_steep_tapers(outcome, [repr(request.members[member].id) for member in steep])
    if isinstance(request, FrameDesignRequest):
        warn_of_bedding_heights(
            outcome, {f"/members/{index}": bar.bedding for index, bar in enumerate(request.members)}
        )
    else:
        braced = [f"/nodes/{index}/bracing" for index, node in enumerate(request.nodes) if node.bracing]
        reason = say("Only frame/design looks out of the plane.", "Nur frame/design rechnet aus der Ebene heraus.")
        warn_of_ignored(outcome, braced, reason)
        if pointers := listed([*request.design_fields, *braced, *bearing_pointers(request, "nodes", "node_loads")]):
            detail = say(
                f"These fields belong to frame/design, and play no part here: {pointers}.",
                f"Diese Felder gehören zu frame/design und spielen hier keine Rolle: {pointers}.",
            )
            outcome.warn("design_fields_ignored", detail)


def warn_of_imperfections(outcome: Outcome[object], frame: Framework) -> None:
    if frame.imperfect:
        outcome.warn(
            "imperfections_ignored",
            say(
                "This calculation takes the perfect frame: bow and sway play no part.",
                "Diese Berechnung nimmt den perfekten Rahmen: Vorkrümmung und Schiefstellung spielen keine Rolle.",
            ),
        )


def _warn_of_proportions(outcome: Outcome[object], request: Assembled, frame: Framework) -> None:
    sections = {each: section_of(each) for each in {bar.section for bar in request.members} if each}
    lengths = zip(request.members, frame.topology.length.tolist(), strict=True)
    sized = {bar.id: (repr(bar.id), length, sections[bar.section]) for bar, length in lengths if bar.section}
    heights = (
        (f"/member_loads/{index}/height", load.height, sized[load.member][2])
        for index, load in enumerate(request.member_loads)
        if isinstance(load, SpaceMemberLoad) and load.member in sized
    )
    warn_of_sizes(outcome, sized.values(), heights)
    between_supports = np.asarray(frame.restrained[frame.ends, : len(request.AXES)].any(axis=2)).all(axis=1)
    clamps = (between_supports & (frame.length < NEAR_SUPPORTS * frame.topology.extent / 2)).nonzero()[0]
    warn_of_coincident_supports(outcome, [repr(request.members[index].id) for index in frame.pieces.among(clamps)])


def _warn_of_connections(outcome: Outcome[object], request: Assembled, frame: Framework) -> None:
    nodes, members = request.nodes, request.members
    if len(together := frame.topology.coincident_nodes()):
        names = named(request.nodes, together)
        detail = say(
            f"The nodes {names} each share their place with another, but are not joined to it.",
            f"Die Knoten {names} liegen je am selben Ort wie ein anderer, sind aber nicht mit ihm verbunden.",
        )
        outcome.warn("coincident_nodes", detail)
    if len(pairs := unjoined_nodes_on_members(frame)):
        where = listed(
            pairs,
            lambda pair: say(
                f"{nodes[pair[0]].id!r} on {members[pair[1]].id!r}",
                f"{nodes[pair[0]].id!r} auf {members[pair[1]].id!r}",
            ),
        )
        detail = say(
            f"These nodes lie on a member, but are not joined to it: {where}.",
            f"Diese Knoten liegen auf einem Stab, sind aber nicht mit ihm verbunden: {where}.",
        )
        outcome.warn(
            "node_on_member",
            say(f"{detail} To join them, set join_nodes.", f"{detail} Um sie anzuschließen, setzen Sie join_nodes."),
        )


def warn_of_open_forces(outcome: Outcome[object], request: Assembled, kinked: Array, open_: Array) -> None:
    """Warn of rigid or inextensible members that are nearly in line (`kinked`), or are redundant (`open_`)."""
    if len(kinked):
        names = named(request.members, kinked)
        detail = say(
            f"The inextensible or rigid members {names} are almost in line between fixed points. They act as a very"
            " flat arch, whose forces the last digits of the coordinates decide. Give them EA.",
            f"Die dehnstarren oder starren Stäbe {names} liegen fast auf einer Geraden zwischen festen Punkten. Sie"
            " wirken als sehr flacher Bogen, über dessen Kräfte die letzten Stellen der Koordinaten entscheiden."
            " Geben Sie ihnen EA.",
        )
        outcome.warn("nearly_straight", detail)
    if len(open_):
        detail = say(
            f"The forces in the inextensible or rigid members {named(request.members, open_)} are statically "
            "indeterminate.",
            f"Die Statik lässt in den dehnstarren oder starren Stäben {named(request.members, open_)} Kräfte offen.",
        )
        outcome.warn(
            "indeterminate_axial_forces",
            say(
                f"{detail} Those given are the limit for an equal, very large stiffness.",
                f"{detail} Angegeben ist der Grenzwert für gleiche, sehr große Steifigkeit.",
            ),
        )
