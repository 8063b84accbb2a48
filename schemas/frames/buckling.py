"""frame/buckling."""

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

    modes: int = wire(Count("How many modes to find.", 1, MAX_MODES, default=1), usual=True)

    def check(self, faults: Faults) -> None:
        super().check(faults)
        self.check_bars("members", self.members, faults)


@published("ModeNode")
class ModeNode(Schema):
    """How a node moves in a mode whose largest translation is +1."""

    ux = Value(NUMBER, "To the right.")
    uy = Value(NUMBER, "Upward.")
    rotation = Value(PER_LENGTH, "Anticlockwise; null where every member is hinged to the node.", null=True)


@published("ModeStations")
class ModeStations(Schema):
    """A mode along a member."""

    s = series(LENGTH, "The distance from its start.")
    ux = series(NUMBER, "To the right.")
    uy = series(NUMBER, "Upward.")


@published("ModeMember")
class ModeMember(Schema):
    """A member in a mode."""

    stations = group(ModeStations, "The mode along it.")


@published("FrameMode")
class FrameMode(Schema):
    """A buckling mode, scaled so that its largest translation in x or y is +1."""

    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    nodes = by_id(ModeNode, "Each node's motion.")
    members = by_id(ModeMember, "Each member's shape.")


@published("BucklingMember")
class BucklingMember(Schema):
    """A member's share in buckling."""

    axial_force = Value(FORCE, "Under the loads as given, positive in tension. Where it varies, its most compressive.")
    critical_axial_force = Value(FORCE, "The same at the critical factor.", null=True)
    effective_length_factor = Value(NUMBER, "Of a compressed elastic member, with EI at its start.", null=True)
    check = group(MemberResult, "With `required_safety` or `method`: its check in the frame's plane.", optional=True)


@published("FrameBucklingResult")
class FrameBucklingResult(JudgedBuckling):
    """The buckling loads and modes under one set of loads."""

    modes = several(FrameMode, "Ascending. A repeated factor appears as often as it occurs.")
    members = by_id(BucklingMember, "Each member's axial force and effective length.")
    slack_members = several(
        word("Its id."), "Where some are tension-only: those that the modes leave out.", optional=True
    )


@published("FrameBucklingAnswer")
class FrameBucklingAnswer(WithMaterial, FrameBucklingResult, Combined):
    """The buckling loads and modes of a frame."""

    critical_load = Value(
        FORCE,
        "Where all scaled loads are multiples of one symbol: its value at buckling, in its own dimension.",
        null=True,
        optional=True,
    )
    combinations = each_combination(FrameBucklingResult)
