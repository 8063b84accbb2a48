"""The answer fields for a plane frame's equilibrium: displacements, reactions and member forces."""

from marshmallow import Schema

from schemas.wire.answer import Value, by_id, group, series, several, word
from schemas.wire.published import published
from schemas.wire.units import ANGLE, FORCE, LENGTH, MOMENT


@published("NodeMotion")
class NodeMotion(Schema):
    """The displacement of a node."""

    ux = Value(LENGTH, "Displacement to the right.")
    uy = Value(LENGTH, "Upward displacement.")
    rotation = Value(ANGLE, "Anticlockwise rotation. Null where every member is hinged to the node.", null=True)


@published("Reaction")
class Reaction(Schema):
    """The forces that a node's support and springs exert on the frame."""

    fx = Value(FORCE, "Reaction to the right.")
    fy = Value(FORCE, "Upward reaction.")
    moment = Value(MOMENT, "Anticlockwise reaction moment.")


@published("Stations")
class Stations(Schema):
    """Forces and displacements at points along a member, as lists of equal length."""

    s = series(LENGTH, "Distance of each point from the member's start.")
    N = series(FORCE, "Axial force, positive in tension.")
    V = series(FORCE, "Shear force dM/ds, normal to the deflected axis.")
    M = series(MOMENT, "Bending moment, positive where it stretches the right-hand side, looking from start to end.")
    ux = series(LENGTH, "Displacement to the right.")
    uy = series(LENGTH, "Upward displacement.")


@published("Jump")
class Jump(Schema):
    """The forces just before and just after a point load, or a node between a member's ends."""

    s = Value(LENGTH, "Distance of the jump from the member's start.")
    N = series(FORCE, "Axial force before and after the jump.")
    V = series(FORCE, "Shear force before and after the jump.")
    M = series(MOMENT, "Bending moment before and after the jump.")


@published("MemberForces")
class MemberForces(Schema):
    """The forces and displacements of a member."""

    axial_force = Value(
        FORCE, "Axial force, positive in tension. Where it varies, this is the value of largest magnitude."
    )
    max_moment = Value(MOMENT, "Largest magnitude of the bending moment, also between stations.")
    max_deflection = Value(LENGTH, "Largest displacement at right angles to the member, also between stations.")
    stations = group(
        Stations, "Forces and displacements along the member. A station at a jump has the values after the jump."
    )
    jumps = several(
        Jump, "Jumps in the forces. Present where the member has point loads or nodes between its ends.", optional=True
    )


@published("Displaced")
class Displaced(Schema):
    """The displacements of all nodes."""

    nodes = by_id(NodeMotion, "Displacement of each node, by its id.")


@published("FrameState")
class FrameState(Displaced):
    """An equilibrium of the frame."""

    reactions = by_id(Reaction, "Reactions at each node that has a support or a spring.")
    members = by_id(MemberForces, "Forces in each member, by its id.")
    slack_members = several(
        word("Id of a member."),
        "Tension-only members that are slack. Present where the frame has tension-only members.",
        optional=True,
    )
