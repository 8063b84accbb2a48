"""space/buckling."""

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

    modes: int = wire(Count("How many modes to find.", 1, MAX_MODES, default=1), usual=True)


@published("SpaceModeNode")
class SpaceModeNode(Schema):
    """How a node moves in a mode. Its rotations are null where it is a pin that could spin."""

    ux = Value(NUMBER, "Along x.")
    uy = Value(NUMBER, "Along y.")
    uz = Value(NUMBER, "Along z.")
    rx = Value(PER_LENGTH, "About x.", null=True)
    ry = Value(PER_LENGTH, "About y.", null=True)
    rz = Value(PER_LENGTH, "About z.", null=True)


@published("SpaceModeStations")
class SpaceModeStations(Schema):
    """A mode along a member's centroid."""

    s = series(LENGTH, "The distance from its start.")
    ux = series(NUMBER, "Along the global x.")
    uy = series(NUMBER, "Along the global y.")
    uz = series(NUMBER, "Along the global z.")
    twist = series(PER_LENGTH, "About its own x.")


@published("SpaceModeMember")
class SpaceModeMember(Schema):
    """A member in a mode."""

    stations = group(SpaceModeStations, "The mode along it.")


@published("SpaceMode")
class SpaceMode(Schema):
    """A mode, scaled so that its largest translation in x, y or z, or twist times polar radius, is +1."""

    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    nodes = by_id(SpaceModeNode, "Each node's motion.")
    members = by_id(SpaceModeMember, "Each member's shape.")


@published("WarpingTaken")
class WarpingTaken(Schema):
    """How a member's ends were taken to warp."""

    start = word("At its start.", WARPING)
    end = word("At its end.", WARPING)


@published("SpaceBucklingMember")
class SpaceBucklingMember(Schema):
    """A member's share in buckling."""

    axial_force = Value(FORCE, "Under the loads as given, positive in tension. Where it varies, its most compressive.")
    critical_axial_force = Value(FORCE, "The same at the critical factor.", null=True)
    effective_length_factor = Value(NUMBER, "Of a compressed member with a section, about its minor axis.", null=True)
    warping = group(WarpingTaken, "What was taken at its ends.")
    z_axis = series(NUMBER, "The unit vector toward its section's top that was used, as x, y and z.")


@published("SpaceBucklingResult")
class SpaceBucklingResult(BucklingAnswer):
    """The buckling loads and modes under one set of loads."""

    modes = several(SpaceMode, "Ascending. A repeated factor appears as often as it occurs.")
    members = by_id(SpaceBucklingMember, "Each member's axial force and effective length.")
    slack_members = several(
        word("Its id."), "Where some are tension-only: those that the modes leave out.", optional=True
    )


@published("SpaceBucklingAnswer")
class SpaceBucklingAnswer(WithMaterial, SpaceBucklingResult, Combined):
    """The buckling loads and modes of a space frame."""

    combinations = each_combination(SpaceBucklingResult)
