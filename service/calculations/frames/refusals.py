"""Puts the refusals of a frame's solvers into words."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from schemas.frames.assembly import Assembled
from schemas.frames.path import PathRequest
from schemas.wire.language import Words, comma, in_german, say
from schemas.wire.names import Identified
from service.calculations.core.errors import Problem
from service.calculations.core.naming import named, some
from service.calculations.core.refusals import above_critical_load, blaming
from service.calculations.sections import refusals
from service.solvers.columns.refusals import MemberRefused
from service.solvers.frames.path.refusals import (
    BendsTooSharply,
    DeadEnd,
    DoesNotMove,
    EndedEarly,
    LockedMotion,
    MonitoredAskew,
    MonitoredPin,
    Overstrains,
    RunsAway,
    Stuck,
    TieChanges,
    WindsOn,
)
from service.solvers.frames.refusals import (
    Collapse,
    ForcesUnsettled,
    LockedStrain,
    Mechanism,
    MissesMembers,
    SecondOrderUnstable,
    SlackMechanism,
    StrutsUnsettled,
    TiesUnsettled,
)
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.refusal import OutOfTime, Refusal

_MOST_MOVING_NODES = 100
_DEAD_ENDS: dict[type[Refusal], Words] = {
    DoesNotMove: (
        "The loads move nothing, so the path cannot reach its stop.",
        "Die Lasten bewegen nichts, daher kann der Pfad seinen Endpunkt nicht erreichen.",
    ),
    RunsAway: (
        "The load grows without bound and the stop is not reached.",
        "Die Last wächst unbegrenzt, und der Endpunkt wird nicht erreicht.",
    ),
    Overstrains: (
        "A member is crushed or torn before the stop is reached.",
        "Ein Stab wird zerdrückt oder zerrissen, bevor der Endpunkt erreicht ist.",
    ),
    WindsOn: (
        "The path winds on without reaching the stop.",
        "Der Pfad windet sich weiter, ohne den Endpunkt zu erreichen.",
    ),
    BendsTooSharply: (
        "The members bend too sharply to be followed to the stop.",
        "Die Stäbe krümmen sich zu stark, um bis zum Endpunkt verfolgt zu werden.",
    ),
    Stuck: ("No further equilibrium was found.", "Es wurde kein weiteres Gleichgewicht gefunden."),
    OutOfTime: (
        "The path needs more than the request's time budget.",
        "Der Pfad braucht mehr Zeit, als der Anfrage zusteht.",
    ),
}


def worded(refusal: Refusal, request: Assembled) -> Problem:
    members, use_path = request.members, say(" Use frame/path.", " Verwenden Sie frame/path.") * (request.AXES == "xy")
    match refusal:
        case Mechanism(moves, shift):
            return _mechanism(moves, shift, request.nodes, request.FREEDOMS)
        case SlackMechanism(ties, moves, factor, shift):
            problem = _mechanism(moves, shift, request.nodes, request.FREEDOMS)
            since = (
                say(f"From load factor {factor:.9g} on the", f"Ab dem Lastfaktor {comma(factor, '.9g')} sind die")
                if factor
                else say("The", "Es sind die")
            )
            problem.detail = say(
                f"{since} tension-only members {named(members, ties)} are slack. {problem.detail}",
                f"{since} Zugstäbe {named(members, ties)} schlaff. {problem.detail}",
            )
            return problem
        case TiesUnsettled():
            return Problem(
                "not_converged",
                say(
                    "The tension-only members keep switching between slack and taut: the load is near a limit point.",
                    "Die Zugstäbe kommen nicht zur Ruhe: Die Last liegt nahe einem Durchschlagpunkt.",
                ),
            )
        case MissesMembers(node):
            detail = say(
                f"Node {request.nodes[node].id!r} lies beside several members that do not meet in one point.",
                f"Knoten {request.nodes[node].id!r} liegt neben mehreren Stäben, die sich nicht in einem Punkt"
                " treffen.",
            )
            return blaming(
                f"/nodes/{node}", say(f"{detail} End the members there.", f"{detail} Lassen Sie die Stäbe dort enden.")
            )
        case SecondOrderUnstable(factor):
            detail = say(
                "The deflection raises the axial forces until the frame is unstable, below its classical critical"
                " load.",
                "Die Verformung steigert die Normalkräfte, bis der Rahmen instabil wird, unterhalb seiner klassischen"
                " Knicklast.",
            )
            return above_critical_load(detail + use_path, factor)
        case ForcesUnsettled():
            detail = say(
                "The axial forces do not converge: the load is near or past a limit point.",
                "Die Normalkräfte konvergieren nicht: Die Last liegt nahe oder über einem Durchschlagpunkt.",
            )
            return Problem("not_converged", detail + use_path)
        case Collapse(factor, member):
            what = (
                say("tie {!r} goes slack", "wird der Zugstab {!r} schlaff")
                if members[member].tension_only
                else say("strut {!r} buckles", "knickt die Strebe {!r}")
            )
            detail = say(
                f"the {what.format(members[member].id)} and leaves a mechanism, which carries no more.",
                f"{what.format(members[member].id)} und hinterlässt ein bewegliches System, das nicht mehr trägt.",
            )
            return above_critical_load(
                say(f"At load factor {factor:.9g} {detail}", f"Beim Lastfaktor {comma(factor, '.9g')} {detail}"), factor
            )
        case StrutsUnsettled():
            return Problem(
                "not_converged",
                say(
                    "The struts buckle and straighten in turn, and do not settle.",
                    "Die Streben knicken und strecken sich im Wechsel und kommen nicht zur Ruhe.",
                ),
            )
        case LockedStrain(member, settles=True):
            detail = say(
                "is inextensible or rigid, and cannot follow the settlement: its force would be infinite.",
                "ist dehnstarr oder starr und kann der Setzung nicht folgen: Seine Kraft wäre unendlich.",
            )
            return blaming(
                "/node_loads",
                say(
                    f"Member {members[member].id!r} {detail} Give it its stiffness, such as EA.",
                    f"Stab {members[member].id!r} {detail} Geben Sie ihm seine Steifigkeit, etwa EA.",
                ),
            )
        case LockedStrain(member):
            detail = say(
                "is heated, but it is inextensible and cannot expand: its force would be infinite. Give it EA.",
                "wird erwärmt, ist aber dehnstarr und kann sich nicht ausdehnen: Seine Kraft wäre unendlich."
                " Geben Sie ihm EA.",
            )
            return blaming(
                "/member_loads", say(f"Member {members[member].id!r} {detail}", f"Stab {members[member].id!r} {detail}")
            )
        case MemberRefused(member, cause):
            return refusals.worded(cause, f"/members/{member}")
    return refusals.worded(refusal)


def worded_for_path(refusal: Refusal, request: PathRequest) -> Problem:
    match refusal:
        case MonitoredPin():
            return blaming(
                "/monitor/direction",
                say(
                    "Every member is hinged to this node: it has no rotation.",
                    "Jeder Stab ist an diesen Knoten gelenkig angeschlossen: Er hat keine Drehung.",
                ),
            )
        case MonitoredAskew():
            detail = say(
                "With its support_angle, this node is restrained in this direction, or moves in it along both its "
                "axes.",
                "Mit seinem Lagerwinkel ist dieser Knoten in dieser Richtung gehalten, oder er bewegt sich in ihr"
                " längs beider Achsen.",
            )
            return blaming(
                "/monitor",
                say(
                    f"{detail} Monitor another node, or stop at a load factor.",
                    f"{detail} Beobachten Sie einen anderen Knoten, oder halten Sie bei einem Lastfaktor.",
                ),
            )
        case LockedMotion(member):
            return blaming(
                "/members",
                say(
                    f"The frame can move on only if member {request.members[member].id!r} stretches or bends, but"
                    " it is inextensible or rigid. Give it its stiffness, such as EA.",
                    f"Der Rahmen kann sich nur weiterbewegen, wenn Stab {request.members[member].id!r} sich dehnt"
                    " oder biegt, doch er ist dehnstarr oder starr. Geben Sie ihm seine Steifigkeit, etwa EA.",
                ),
            )
        case TieChanges(member, factor, goes_slack):
            change = say(
                f"Member {request.members[member].id!r} has gone {'slack' if goes_slack else 'taut'}",
                f"Stab {request.members[member].id!r} ist {'schlaff' if goes_slack else 'straff'} geworden",
            )
            detail = say(
                f"{change} by load factor {factor:.7g}. frame/path does not follow that: stop before it.",
                f"{change}, spätestens beim Lastfaktor {comma(factor, '.7g')}. frame/path verfolgt das nicht:"
                " Halten Sie vorher.",
            )
            return blaming(f"/members/{member}/tension_only", detail, load_factor=factor)
        case DeadEnd():
            detail = say(
                "The constant loads could not be applied: no equilibrium was found on the way.",
                "Die konstanten Lasten ließen sich nicht aufbringen: Unterwegs wurde kein Gleichgewicht gefunden.",
            )
            return Problem("not_converged", detail)
        case EndedEarly(cause, factor, displacement, highest):
            displacement /= request.notation.units.scale(request.monitor.dimension)
            return Problem(
                "limit_exceeded" if isinstance(cause, OutOfTime) else "not_converged",
                say(
                    f"{say(*_DEAD_ENDS[type(cause)])} It ended at load factor {factor:.7g} and displacement "
                    f"{displacement:.7g}; the highest factor was {highest:.7g}.",
                    f"{say(*_DEAD_ENDS[type(cause)])} Er endete beim Lastfaktor {comma(factor, '.7g')} und der"
                    f" Verschiebung {comma(displacement, '.7g')}; der höchste Faktor war {comma(highest, '.7g')}.",
                ),
                load_factor=factor,
                displacement=displacement,
            )
    return worded(refusal, request)


def _mechanism(
    moves: list[tuple[int, int]], shift: Array | None, nodes: Sequence[Identified], names: Sequence[str]
) -> Problem:
    directions = defaultdict(list)
    for node, direction in moves:
        directions[node].append(names[direction])
    ids = {node: nodes[node].id for node in directions}
    phrases = [
        say(f"node {ids[node]!r} in {', '.join(ways)}", f"Knoten {ids[node]!r} in {', '.join(map(in_german, ways))}")
        for node, ways in directions.items()
    ]
    listed = list(directions.items())[:_MOST_MOVING_NODES]
    return Problem(
        "mechanism",
        say(
            f"The frame is a mechanism. These can move with no strain: {some(phrases)}.",
            f"Ohne Verzerrung beweglich sind: {some(phrases)}.",
        ),
        [
            (
                f"/nodes/{node}",
                say(
                    f"Node {ids[node]!r} can move in {', '.join(ways)}.",
                    f"Knoten {ids[node]!r} ist beweglich in {', '.join(map(in_german, ways))}.",
                ),
            )
            for node, ways in listed
        ],
        moves=[{"node": ids[node], "directions": ways} for node, ways in listed],
        motion={} if shift is None else _motion(moves, shift, nodes),
    )


def _motion(moves: list[tuple[int, int]], shift: Array, nodes: Sequence[Identified]) -> dict[str, list[float]]:
    """Return the translations of the nodes that move in a mechanism, scaled so that the largest component is +1."""
    if not (shifted := sorted({node for node, direction in moves if direction < shift.shape[1]})):
        return {}
    rows = shift[shifted]
    rows = (rows / rows.flat[np.abs(rows).argmax()]).round(6) + 0.0
    return {nodes[node].id: row for node, row in zip(shifted, rows.tolist(), strict=True)}
