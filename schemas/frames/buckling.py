"""The request and the answer of frame/buckling, which finds the elastic buckling loads of a plane frame."""

from marshmallow import Schema

from schemas.columns.member import MemberResult
from schemas.columns.stability import JudgedBuckling, SafetyOptions
from schemas.frames.combinations import Combined, each_combination
from schemas.frames.model import SampledFrame
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Value, by_id, group, series, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Count
from schemas.wire.inputs import wire
from schemas.wire.limits import MAX_MODES
from schemas.wire.published import published
from schemas.wire.units import FORCE, LENGTH, NUMBER, PER_LENGTH


@published("FrameBucklingRequest")
class FrameBucklingRequest(SafetyOptions, SampledFrame):
    """A plane frame whose buckling loads are sought."""

    modes: int = wire(Count("Number of buckling modes to find.", 1, MAX_MODES, default=1), usual=True)

    def check(self, faults: Faults) -> None:
        super().check(faults)
        self.check_bars("members", self.members, faults)


@published("ModeNode")
class ModeNode(Schema):
    """The displacement of a node in a mode, which is scaled so that its largest translation is +1."""

    ux = Value(NUMBER, "Displacement to the right.")
    uy = Value(NUMBER, "Upward displacement.")
    rotation = Value(PER_LENGTH, "Anticlockwise rotation. Null where every member is hinged to the node.", null=True)


@published("ModeStations")
class ModeStations(Schema):
    """The displacements of a mode at points along a member."""

    s = series(LENGTH, "Distance of each point from the member's start.")
    ux = series(NUMBER, "Displacement of each point to the right.")
    uy = series(NUMBER, "Upward displacement of each point.")


@published("ModeMember")
class ModeMember(Schema):
    """The shape of one member in a buckling mode."""

    stations = group(ModeStations, "Displacements at points along the member.")


@published("FrameMode")
class FrameMode(Schema):
    """A buckling mode, scaled so that its largest translation in x or y is +1."""

    load_factor = Value(NUMBER, "Factor on the loads at which this mode buckles. Constant loads are not scaled.")
    nodes = by_id(ModeNode, "Displacement of each node in this mode, by its id.")
    members = by_id(ModeMember, "Shape of each member in this mode, by its id.")


@published("BucklingMember")
class BucklingMember(Schema):
    """The axial force and the effective length of a member at buckling."""

    axial_force = Value(
        FORCE,
        "Axial force under the loads as given, positive in tension. Where it varies, this is its most "
        "compressive value.",
    )
    critical_axial_force = Value(FORCE, "Axial force at the critical load factor, positive in tension.", null=True)
    effective_length_factor = Value(
        NUMBER, "Effective length factor K of a compressed elastic member, from the EI at its start.", null=True
    )
    check = group(
        MemberResult,
        "Check of the member in the frame's plane. Present with `required_safety` or `method`.",
        optional=True,
    )


@published("FrameBucklingResult")
class FrameBucklingResult(JudgedBuckling):
    """The buckling loads and modes under one set of loads."""

    modes = several(
        FrameMode, "Buckling modes, by ascending load factor. A repeated factor appears as often as it occurs."
    )
    members = by_id(BucklingMember, "Axial force and effective length of each member, by its id.")
    slack_members = several(
        word("Id of a member."),
        "Tension-only members that are slack, and so are left out of the modes. Present where the frame has "
        "such members.",
        optional=True,
    )


@published("FrameBucklingAnswer")
class FrameBucklingAnswer(WithMaterial, FrameBucklingResult, Combined):
    """The buckling loads and modes of a frame."""

    critical_load = Value(
        FORCE,
        "Value of the load's symbol at buckling, in its own dimension. Present where all scaled loads are "
        "multiples of one symbol.",
        null=True,
        optional=True,
    )
    combinations = each_combination(FrameBucklingResult)
