"""The answer fields for a space frame's equilibrium, and for its envelope over load combinations."""

from marshmallow import Schema

from schemas.frames.combinations import Combined, MemberEnvelope
from schemas.space.buckling import WarpingTaken
from schemas.wire.answer import Value, by_id, group, series, several, word
from schemas.wire.published import published
from schemas.wire.units import ANGLE, BENDING_STIFFNESS, FORCE, LENGTH, MOMENT, NUMBER


@published("SpaceNodeMotion")
class SpaceNodeMotion(Schema):
    """The displacement of a node. Its rotations are null where the node is a pin that could spin."""

    ux = Value(LENGTH, "Displacement along x.")
    uy = Value(LENGTH, "Displacement along y.")
    uz = Value(LENGTH, "Displacement along z.")
    rx = Value(ANGLE, "Rotation about x.", null=True)
    ry = Value(ANGLE, "Rotation about y.", null=True)
    rz = Value(ANGLE, "Rotation about z.", null=True)


@published("SpaceReaction")
class SpaceReaction(Schema):
    """The forces that a node's support and springs exert on the frame."""

    fx = Value(FORCE, "Reaction along x.")
    fy = Value(FORCE, "Reaction along y.")
    fz = Value(FORCE, "Reaction along z.")
    mx = Value(MOMENT, "Reaction moment about x.")
    my = Value(MOMENT, "Reaction moment about y.")
    mz = Value(MOMENT, "Reaction moment about z.")


@published("SpaceStations")
class SpaceStations(Schema):
    """Values along a member. Forces are in the axes of its deflected section, and displacements are global."""

    s = series(LENGTH, "Distance of each point from the member's start.")
    N = series(FORCE, "Axial force, positive in tension.")
    Vy = series(FORCE, "Shear force along the member's y, equal to dMz/ds.")
    Vz = series(FORCE, "Shear force along the member's z, equal to dMy/ds.")
    T = series(MOMENT, "Torque GJ·φ′ − EIw·φ‴ about the shear centre.")
    My = series(MOMENT, "Bending moment about y, positive where it compresses the top of the section.")
    Mz = series(MOMENT, "Bending moment about z, positive where it compresses the side toward +y.")
    B = series(BENDING_STIFFNESS, "Bimoment −EIw·φ″.")
    ux = series(LENGTH, "The centroid's displacement along x, without the imperfections.")
    uy = series(LENGTH, "The centroid's displacement along y, without the imperfections.")
    uz = series(LENGTH, "The centroid's displacement along z, without the imperfections.")
    twist = series(ANGLE, "Angle of twist φ about the member's own x.")


@published("SpaceMemberForces")
class SpaceMemberForces(Schema):
    """The forces and displacements of a member."""

    axial_force = Value(
        FORCE, "Axial force, positive in tension. Where it varies, this is the value of largest magnitude."
    )
    max_moment = Value(MOMENT, "The larger of `max_moment_y` and `max_moment_z`.")
    max_moment_y = Value(MOMENT, "Largest magnitude of My, also between stations.")
    max_moment_z = Value(MOMENT, "Largest magnitude of Mz, also between stations.")
    max_torque = Value(MOMENT, "Largest magnitude of the torque, also between stations.")
    max_deflection = Value(LENGTH, "Largest displacement at right angles to the member, also between stations.")
    warping = group(WarpingTaken, "Warping conditions that were used at the member's ends.")
    z_axis = series(NUMBER, "Unit vector toward the top of the section that was used, as its x, y and z components.")
    stations = group(
        SpaceStations, "Forces and displacements along the member. A station at a jump has the values after the jump."
    )


@published("SpaceState")
class SpaceState(Schema):
    """An equilibrium of the frame."""

    nodes = by_id(SpaceNodeMotion, "Displacement of each node, by its id.")
    reactions = by_id(SpaceReaction, "Reactions at each node that has a support or a spring.")
    members = by_id(SpaceMemberForces, "Forces in each member, by its id.")
    slack_members = several(
        word("Id of a member."),
        "Tension-only members that are slack. Present where the frame has tension-only members.",
        optional=True,
    )


@published("SpaceReactionEnvelope")
class SpaceReactionEnvelope(Schema):
    """The extreme reactions of a support over all combinations, with their signs."""

    min_fx = Value(FORCE, "Least reaction along x.")
    max_fx = Value(FORCE, "Greatest reaction along x.")
    min_fy = Value(FORCE, "Least reaction along y.")
    max_fy = Value(FORCE, "Greatest reaction along y.")
    min_fz = Value(FORCE, "Least reaction along z.")
    max_fz = Value(FORCE, "Greatest reaction along z.")
    min_mx = Value(MOMENT, "Least reaction moment about x.")
    max_mx = Value(MOMENT, "Greatest reaction moment about x.")
    min_my = Value(MOMENT, "Least reaction moment about y.")
    max_my = Value(MOMENT, "Greatest reaction moment about y.")
    min_mz = Value(MOMENT, "Least reaction moment about z.")
    max_mz = Value(MOMENT, "Greatest reaction moment about z.")


@published("SpaceEnvelope")
class SpaceEnvelope(Schema):
    """The extremes over all combinations. They need not occur together."""

    members = by_id(MemberEnvelope, "Extreme forces of each member, by its id.")
    reactions = by_id(SpaceReactionEnvelope, "Extreme reactions at each node that has a support or a spring.")


class SpaceEnveloped(Combined):
    envelope = group(
        SpaceEnvelope, "Extreme forces and reactions over all combinations. Present with `combinations`.", optional=True
    )
