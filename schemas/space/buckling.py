"""The request and the answer of space/buckling, which finds the elastic buckling loads of a space frame."""

from marshmallow import Schema

from schemas.columns.stability import BucklingAnswer
from schemas.frames.combinations import Combined, each_combination
from schemas.sections.material import WithMaterial
from schemas.space.model import WARPING, SpaceModel
from schemas.wire.answer import Value, by_id, group, series, several, word
from schemas.wire.fields import Count
from schemas.wire.inputs import wire
from schemas.wire.limits import MAX_MODES
from schemas.wire.published import published
from schemas.wire.units import FORCE, LENGTH, NUMBER, PER_LENGTH


@published("SpaceBucklingRequest")
class SpaceBucklingRequest(SpaceModel):
    """A space frame whose buckling loads are sought."""

    modes: int = wire(Count("Number of buckling modes to find.", 1, MAX_MODES, default=1), usual=True)


@published("SpaceModeNode")
class SpaceModeNode(Schema):
    """The displacement of a node in a mode. Its rotations are null where the node is a pin that could spin."""

    ux = Value(NUMBER, "Displacement along x.")
    uy = Value(NUMBER, "Displacement along y.")
    uz = Value(NUMBER, "Displacement along z.")
    rx = Value(PER_LENGTH, "Rotation about x.", null=True)
    ry = Value(PER_LENGTH, "Rotation about y.", null=True)
    rz = Value(PER_LENGTH, "Rotation about z.", null=True)


@published("SpaceModeStations")
class SpaceModeStations(Schema):
    """The displacements of a mode at points along a member's centroid."""

    s = series(LENGTH, "Distance of each point from the member's start.")
    ux = series(NUMBER, "Displacement along the global x.")
    uy = series(NUMBER, "Displacement along the global y.")
    uz = series(NUMBER, "Displacement along the global z.")
    twist = series(PER_LENGTH, "Twist about the member's own x.")


@published("SpaceModeMember")
class SpaceModeMember(Schema):
    """The shape of one member in a buckling mode."""

    stations = group(SpaceModeStations, "Displacements at points along the member.")


@published("SpaceMode")
class SpaceMode(Schema):
    """A buckling mode, scaled so that its largest translation in x, y or z, or twist × polar radius, is +1."""

    load_factor = Value(NUMBER, "Factor on the loads at which this mode buckles. Constant loads are not scaled.")
    nodes = by_id(SpaceModeNode, "Displacement of each node in this mode, by its id.")
    members = by_id(SpaceModeMember, "Shape of each member in this mode, by its id.")


@published("WarpingTaken")
class WarpingTaken(Schema):
    """The warping conditions that were used at a member's ends."""

    start = word("Warping condition at the member's start.", WARPING)
    end = word("Warping condition at the member's end.", WARPING)


@published("SpaceBucklingMember")
class SpaceBucklingMember(Schema):
    """The axial force and the effective length of a member at buckling."""

    axial_force = Value(
        FORCE,
        "Axial force under the loads as given, positive in tension. Where it varies, this is its most "
        "compressive value.",
    )
    critical_axial_force = Value(FORCE, "Axial force at the critical load factor, positive in tension.", null=True)
    effective_length_factor = Value(
        NUMBER, "Effective length factor K about the minor axis, for a compressed member that has a section.", null=True
    )
    warping = group(WarpingTaken, "Warping conditions that were used at the member's ends.")
    z_axis = series(NUMBER, "Unit vector toward the top of the section that was used, as its x, y and z components.")


@published("SpaceBucklingResult")
class SpaceBucklingResult(BucklingAnswer):
    """The buckling loads and modes under one set of loads."""

    modes = several(
        SpaceMode, "Buckling modes, by ascending load factor. A repeated factor appears as often as it occurs."
    )
    members = by_id(SpaceBucklingMember, "Axial force and effective length of each member, by its id.")
    slack_members = several(
        word("Id of a member."),
        "Tension-only members that are slack, and so are left out of the modes. Present where the frame has "
        "such members.",
        optional=True,
    )


@published("SpaceBucklingAnswer")
class SpaceBucklingAnswer(WithMaterial, SpaceBucklingResult, Combined):
    """The buckling loads and modes of a space frame."""

    combinations = each_combination(SpaceBucklingResult)
