"""Frames that may not be the ones their authors meant."""

from schemas.frames.model import FrameModel
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed, named
from service.calculations.sections.model import section_of
from service.calculations.validity.proportions import NEAR_SUPPORTS, warn_of_coincident_supports, warn_of_sizes
from service.solvers.frames.elastic import alignment
from service.solvers.frames.elastic.kinematics import Constraints


def warn_of_geometry(outcome: Outcome[object], request: FrameModel, constraints: Constraints) -> None:
    frame, nodes, members = constraints.frame, request.nodes, request.members
    sections = {each: section_of(each) for each in {bar.section for bar in members} if each}
    lengths = zip(members, frame.member_length.tolist(), strict=True)
    warn_of_sizes(outcome, ((repr(bar.id), length, sections[bar.section]) for bar, length in lengths if bar.section))
    is_clamp = (frame.restrained[:, 0] | frame.restrained[:, 1])[frame.ends].all(axis=1) & (
        frame.length < NEAR_SUPPORTS * frame.extent / 2
    )
    warn_of_coincident_supports(
        outcome, [repr(members[index].id) for index in frame.pieces.among(is_clamp.nonzero()[0])]
    )
    if len(together := alignment.coincident_nodes(frame)):
        names = named(request.nodes, together)
        detail = say(
            f"The nodes {names} each share their place with another, but are not joined to it.",
            f"Die Knoten {names} liegen je am selben Ort wie ein anderer, sind aber nicht mit ihm verbunden.",
        )
        outcome.warn("coincident_nodes", detail)
    if len(pairs := alignment.nodes_on_members(frame)):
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
    if len(kinked := frame.pieces.among(alignment.nearly_straight(constraints))):
        names = named(request.members, kinked)
        detail = say(
            f"The inextensible or rigid members {names} are almost in line between fixed points. They act as a very"
            " flat arch, whose forces the last digits of the coordinates decide. Give them EA.",
            f"Die dehnstarren oder starren Stäbe {names} liegen fast auf einer Geraden zwischen festen Punkten. Sie"
            " wirken als sehr flacher Bogen, über dessen Kräfte die letzten Stellen der Koordinaten entscheiden."
            " Geben Sie ihnen EA.",
        )
        outcome.warn("nearly_straight", detail)
    if len(open_ := frame.pieces.among(constraints.redundant.nonzero()[0])):
        detail = say(
            f"Statics leaves forces open in the inextensible or rigid members {named(request.members, open_)}.",
            f"Die Statik lässt in den dehnstarren oder starren Stäben {named(request.members, open_)} Kräfte offen.",
        )
        outcome.warn(
            "indeterminate_axial_forces",
            say(
                f"{detail} They are the limit for equal, very large stiffness.",
                f"{detail} Angegeben ist der Grenzwert für gleiche, sehr große Steifigkeit.",
            ),
        )
