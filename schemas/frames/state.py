"""A frame's equilibrium, as answers give it."""

from marshmallow import Schema

from schemas.wire.answer import Value, by_id, group, series, several, word
from schemas.wire.published import published
from schemas.wire.units import ANGLE, FORCE, LENGTH, MOMENT


@published("NodeMotion")
class NodeMotion(Schema):
    """How a node moves."""

    ux = Value(LENGTH, "To the right.")
    uy = Value(LENGTH, "Upward.")
    rotation = Value(ANGLE, "Anticlockwise; null where every member is hinged to the node.", null=True)


@published("Reaction")
class Reaction(Schema):
    """What supports and springs exert on the frame."""

    fx = Value(FORCE, "To the right.")
    fy = Value(FORCE, "Upward.")
    moment = Value(MOMENT, "Anticlockwise.")


@published("Stations")
class Stations(Schema):
    """Values along a member."""

    s = series(LENGTH, "The distance from its start.")
    N = series(FORCE, "The axial force, positive in tension.")
    V = series(FORCE, "The shear force dM/ds, normal to the deflected axis.")
    M = series(MOMENT, "The moment, positive where it stretches the right-hand side, looking from start to end.")
    ux = series(LENGTH, "The displacement to the right.")
    uy = series(LENGTH, "The displacement upward.")


@published("Jump")
class Jump(Schema):
    """The forces just before and just after a point load or a joint between a member's ends."""

    s = Value(LENGTH, "The distance from its start.")
    N = series(FORCE, "The axial force, before and after.")
    V = series(FORCE, "The shear force, before and after.")
    M = series(MOMENT, "The moment, before and after.")


@published("MemberForces")
class MemberForces(Schema):
    """The forces and displacements of a member."""

    axial_force = Value(FORCE, "Positive in tension. Where it varies, the value of largest magnitude.")
    max_moment = Value(MOMENT, "The largest magnitude, between stations too.")
    max_deflection = Value(LENGTH, "The largest displacement at right angles to the member, between stations too.")
    stations = group(Stations, "Values along it. A station at a jump has those after it.")
    jumps = several(Jump, "Where it has point loads or joints between its ends.", optional=True)


@published("Displaced")
class Displaced(Schema):
    """The displacements of all nodes."""

    nodes = by_id(NodeMotion, "Each node's displacement.")


@published("FrameState")
class FrameState(Displaced):
    """An equilibrium of the frame."""

    reactions = by_id(Reaction, "At each node that has a support or a spring.")
    members = by_id(MemberForces, "Each member's forces.")
    slack_members = several(word("Its id."), "Where some are tension-only: those that have no force.", optional=True)
