"""A space frame's equilibrium and its envelope, as answers give them."""

from marshmallow import Schema

from schemas.frames.combinations import Combined, MemberEnvelope
from schemas.space.buckling import WarpingTaken
from schemas.wire.answer import Value, by_id, group, series, several, word
from schemas.wire.published import published
from schemas.wire.units import ANGLE, BENDING_STIFFNESS, FORCE, LENGTH, MOMENT, NUMBER


@published("SpaceNodeMotion")
class SpaceNodeMotion(Schema):
    """How a node moves. Its rotation vector is null where it is a pin that could spin."""

    ux = Value(LENGTH, "Along x.")
    uy = Value(LENGTH, "Along y.")
    uz = Value(LENGTH, "Along z.")
    rx = Value(ANGLE, "About x.", null=True)
    ry = Value(ANGLE, "About y.", null=True)
    rz = Value(ANGLE, "About z.", null=True)


@published("SpaceReaction")
class SpaceReaction(Schema):
    """What supports and springs exert on the frame."""

    fx = Value(FORCE, "Along x.")
    fy = Value(FORCE, "Along y.")
    fz = Value(FORCE, "Along z.")
    mx = Value(MOMENT, "About x.")
    my = Value(MOMENT, "About y.")
    mz = Value(MOMENT, "About z.")


@published("SpaceStations")
class SpaceStations(Schema):
    """Values along a member. Forces are in the axes of its deflected section, and displacements are global."""

    s = series(LENGTH, "The distance from its start.")
    N = series(FORCE, "The axial force, positive in tension.")
    Vy = series(FORCE, "The shear force dMz/ds.")
    Vz = series(FORCE, "The shear force dMy/ds.")
    T = series(MOMENT, "The torque GJ·φ′ − EIw·φ‴, about the shear centre.")
    My = series(MOMENT, "Positive where it compresses the top.")
    Mz = series(MOMENT, "Positive where it compresses the side of +y.")
    B = series(BENDING_STIFFNESS, "The bimoment −EIw·φ″.")
    ux = series(LENGTH, "The centroid's displacement along x, without the imperfections.")
    uy = series(LENGTH, "The centroid's displacement along y, without the imperfections.")
    uz = series(LENGTH, "The centroid's displacement along z, without the imperfections.")
    twist = series(ANGLE, "φ, about its own x.")


@published("SpaceMemberForces")
class SpaceMemberForces(Schema):
    """The forces and displacements of a member."""

    axial_force = Value(FORCE, "Positive in tension. Where it varies, the value of largest magnitude.")
    max_moment = Value(MOMENT, "The larger of the next two.")
    max_moment_y = Value(MOMENT, "The largest magnitude of My, between stations too.")
    max_moment_z = Value(MOMENT, "The same of Mz.")
    max_torque = Value(MOMENT, "The same of T.")
    max_deflection = Value(LENGTH, "The largest displacement at right angles to the member, between stations too.")
    warping = group(WarpingTaken, "What was taken at its ends.")
    z_axis = series(NUMBER, "The unit vector toward its section's top that was used, as x, y and z.")
    stations = group(SpaceStations, "Values along it. A station at a jump has those after it.")


@published("SpaceState")
class SpaceState(Schema):
    """An equilibrium of the frame."""

    nodes = by_id(SpaceNodeMotion, "Each node's displacement.")
    reactions = by_id(SpaceReaction, "At each node that has a support or a spring.")
    members = by_id(SpaceMemberForces, "Each member's forces.")
    slack_members = several(word("Its id."), "Where some are tension-only: those that have no force.", optional=True)


@published("SpaceReactionEnvelope")
class SpaceReactionEnvelope(Schema):
    """A support's extremes over all combinations, with their signs."""

    min_fx = Value(FORCE, "Along x.")
    max_fx = Value(FORCE, "Along x.")
    min_fy = Value(FORCE, "Along y.")
    max_fy = Value(FORCE, "Along y.")
    min_fz = Value(FORCE, "Along z.")
    max_fz = Value(FORCE, "Along z.")
    min_mx = Value(MOMENT, "About x.")
    max_mx = Value(MOMENT, "About x.")
    min_my = Value(MOMENT, "About y.")
    max_my = Value(MOMENT, "About y.")
    min_mz = Value(MOMENT, "About z.")
    max_mz = Value(MOMENT, "About z.")


@published("SpaceEnvelope")
class SpaceEnvelope(Schema):
    """The extremes over all combinations. They need not occur together."""

    members = by_id(MemberEnvelope, "Each member's.")
    reactions = by_id(SpaceReactionEnvelope, "At each node that has a support or a spring.")


class SpaceEnveloped(Combined):
    envelope = group(SpaceEnvelope, "Under `combinations`: the extremes of all.", optional=True)
