"""The words for refusals of a frame."""

from collections import defaultdict
from collections.abc import Sequence

from schemas.frames.assembly import Identified
from schemas.frames.model import DIRECTIONS, FrameModel
from schemas.frames.path import PathRequest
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
from service.solvers.numerics.refusal import OutOfTime, Refusal

_MOST_MOVING_NODES = 100
_DEAD_ENDS: dict[type[Refusal], str] = {
    DoesNotMove: "The loads move nothing, so the path cannot reach its stop.",
    RunsAway: "The load grows without bound and the stop is not reached.",
    Overstrains: "A member is crushed or torn before the stop is reached.",
    WindsOn: "The path winds on without reaching the stop.",
    BendsTooSharply: "The members bend too sharply to be followed to the stop.",
    Stuck: "No further equilibrium was found.",
    OutOfTime: "The path needs more than the request's time budget.",
}


def worded(refusal: Refusal, request: FrameModel) -> Problem:
    members = request.members
    match refusal:
        case Mechanism(moves):
            return mechanism(moves, request.nodes, DIRECTIONS)
        case SlackMechanism(ties, moves, factor):
            problem, since = (
                mechanism(moves, request.nodes, DIRECTIONS),
                f"From load factor {factor:.9g} on the" if factor else "The",
            )
            problem.detail = f"{since} tension-only members {named(members, ties)} are slack. {problem.detail}"
            return problem
        case TiesUnsettled():
            return Problem("not_converged", "The tension-only members do not settle: the load is near a limit point.")
        case MissesMembers(node):
            detail = f"Node {request.nodes[node].id!r} lies beside several members that do not meet in one point."
            return blaming(f"/nodes/{node}", f"{detail} End the members there.")
        case SecondOrderUnstable(factor):
            detail = "The deflection raises the axial forces until the frame is unstable, below its classical critical"
            return above_critical_load(f"{detail} load. Use frame/path.", factor)
        case ForcesUnsettled():
            detail = "The axial forces do not settle: the load is near or past a limit point. Use frame/path."
            return Problem("not_converged", detail)
        case Collapse(factor, member):
            what = "tie {!r} goes slack" if members[member].tension_only else "strut {!r} buckles"
            detail = f"the {what.format(members[member].id)} and leaves a mechanism, which carries no more."
            return above_critical_load(f"At load factor {factor:.9g} {detail}", factor)
        case StrutsUnsettled():
            return Problem("not_converged", "The struts buckle and straighten in turn, and do not settle.")
        case LockedStrain(member, settles=True):
            detail = "is inextensible or rigid, and cannot follow the settlement: its force would be infinite."
            return blaming("/node_loads", f"Member {members[member].id!r} {detail} Give it its stiffness, such as EA.")
        case LockedStrain(member):
            detail = "is heated, but it is inextensible and cannot expand: its force would be infinite. Give it EA."
            return blaming("/member_loads", f"Member {members[member].id!r} {detail}")
        case MemberRefused(member, cause):
            return refusals.worded(cause, f"/members/{member}")
    return refusals.worded(refusal)


def worded_for_path(refusal: Refusal, request: PathRequest) -> Problem:
    match refusal:
        case MonitoredPin():
            return blaming("/monitor/direction", "Every member is hinged to this node: it has no rotation.")
        case MonitoredAskew():
            detail = "With its support_angle, this node is held in this direction, or moves in it along both its axes."
            return blaming("/monitor", f"{detail} Monitor another node, or stop at a load factor.")
        case LockedMotion(member):
            return blaming(
                "/members",
                f"The frame can move on only if member {request.members[member].id!r} stretches or bends, but it"
                " is inextensible or rigid. Give it its stiffness, such as EA.",
            )
        case TieChanges(member, factor, goes_slack):
            change = f"Member {request.members[member].id!r} has gone {'slack' if goes_slack else 'taut'}"
            detail = f"{change} by load factor {factor:.7g}. frame/path does not follow that: stop before it."
            return blaming(f"/members/{member}/tension_only", detail, load_factor=factor)
        case DeadEnd():
            detail = "The constant loads could not be applied: no equilibrium was found on the way."
            return Problem("not_converged", detail)
        case EndedEarly(cause, factor, displacement, highest):
            displacement /= request.notation.units.scale(request.monitor.dimension)
            return Problem(
                "limit_exceeded" if isinstance(cause, OutOfTime) else "not_converged",
                f"{_DEAD_ENDS[type(cause)]} It ended at load factor {factor:.7g} and displacement {displacement:.7g};"
                f" the highest factor was {highest:.7g}.",
                load_factor=factor,
                displacement=displacement,
            )
    return worded(refusal, request)


def mechanism(moves: list[tuple[int, int]], nodes: Sequence[Identified], names: Sequence[str]) -> Problem:
    directions = defaultdict(list)
    for node, direction in moves:
        directions[node].append(names[direction])
    ids = {node: nodes[node].id for node in directions}
    phrases = [f"node {ids[node]!r} in {', '.join(ways)}" for node, ways in directions.items()]
    listed = list(directions.items())[:_MOST_MOVING_NODES]
    return Problem(
        "mechanism",
        f"These can move with no strain: {some(phrases)}.",
        [(f"/nodes/{node}", f"Node {ids[node]!r} can move in {', '.join(ways)}.") for node, ways in listed],
        moves=[{"node": ids[node], "directions": ways} for node, ways in listed],
    )
