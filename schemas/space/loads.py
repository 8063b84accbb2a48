"""The request fields for the loads on a space frame."""

from schemas.beams.model import Height
from schemas.frames.loads import check_member_load
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Flag, Quantity, Text
from schemas.wire.inputs import Input, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import ANGLE, FORCE, LENGTH, LINE_FORCE, MOMENT, TEMPERATURE_CHANGE

FORCES, LINE_LOADS = ("fx", "fy", "fz", "mx", "my", "mz"), ("qx", "qy", "qz")
SETTLEMENTS = "ux", "uy", "uz", "rx", "ry", "rz"
_LINE_ENDS = tuple(f"{name}_end" for name in LINE_LOADS)


class _Forces(Input):
    fx: float = wire(Quantity(FORCE, "Force along x.", default=0.0), usual=True)
    fy: float = wire(Quantity(FORCE, "Force along y.", default=0.0), usual=True)
    fz: float = wire(Quantity(FORCE, "Force along z, which points up.", default=0.0), usual=True)
    mx: float = wire(Quantity(MOMENT, "Semitangential moment about x, by the right-hand rule.", default=0.0))
    my: float = wire(Quantity(MOMENT, "Semitangential moment about y, by the right-hand rule.", default=0.0))
    mz: float = wire(Quantity(MOMENT, "Semitangential moment about z, by the right-hand rule.", default=0.0))
    constant: bool = wire(Flag("Whether the load stays as given while the others are multiplied by the load factor."))
    case: str | None = wire(Text("Name of the load case, by which `combinations` refer to this load."))


class _OnNode(Input):
    node: str = wire(Text("Id of the loaded node.", required=True))


@published("SpaceNodeLoad")
class SpaceNodeLoad(_Forces, _OnNode):
    """A load on a node, at the centroids, or a settlement of its support. Forces keep their direction."""

    ux: float = wire(Quantity(LENGTH, "Settlement along x, which must be restrained.", default=0.0))
    uy: float = wire(Quantity(LENGTH, "Settlement along y, which must be restrained.", default=0.0))
    uz: float = wire(Quantity(LENGTH, "Settlement along z, which must be restrained.", default=0.0))
    rx: float = wire(Quantity(ANGLE, "Imposed rotation of the support about x, which must be restrained.", default=0.0))
    ry: float = wire(Quantity(ANGLE, "Imposed rotation of the support about y, which must be restrained.", default=0.0))
    rz: float = wire(Quantity(ANGLE, "Imposed rotation of the support about z, which must be restrained.", default=0.0))

    @property
    def settles(self) -> bool:
        return any((self.ux, self.uy, self.uz, self.rx, self.ry, self.rz))


class _OnMember(Input):
    member: str = wire(Text("Id of the loaded member.", required=True))
    qx: float = wire(Quantity(LINE_FORCE, "Line load along x, per length of the member.", default=0.0), usual=True)
    qy: float = wire(Quantity(LINE_FORCE, "Line load along y, per length of the member.", default=0.0), usual=True)
    qz: float = wire(Quantity(LINE_FORCE, "Line load along z, per length of the member.", default=0.0), usual=True)
    qx_end: float | None = wire(
        Quantity(LINE_FORCE, "Value of qx at the end of a load that varies linearly. Defaults to qx.")
    )
    qy_end: float | None = wire(
        Quantity(LINE_FORCE, "Value of qy at the end of a load that varies linearly. Defaults to qy.")
    )
    qz_end: float | None = wire(
        Quantity(LINE_FORCE, "Value of qz at the end of a load that varies linearly. Defaults to qz.")
    )
    from_: float | None = wire(
        Quantity(LENGTH, "Distance from the member's start at which the load begins.", at_least=0)
    )
    to: float | None = wire(Quantity(LENGTH, "Distance from the member's start at which the load ends.", above=0))
    at: float | None = wire(Quantity(LENGTH, "Distance of a point load from the member's start.", at_least=0))
    height: float | str | None = wire(Height("the load's part across the member"), usual=True)
    axes: str = wire(
        Choice(
            "Axes of the load. Local axes are those of the member. A projected load is per length as seen along "
            "the load's direction.",
            ("global", "local", "projected"),
            default="global",
        )
    )


@published("SpaceMemberLoad")
class SpaceMemberLoad(_Forces, _OnMember):
    """A line load, a point load or heat on a member. Forces keep their direction."""

    temperature_change: float = wire(
        Quantity(TEMPERATURE_CHANGE, "Temperature change, uniform through the section.", default=0.0)
    )

    @property
    def is_heat_all_along(self) -> bool:
        has_force = any(getattr(self, name) for name in (*LINE_LOADS, *_LINE_ENDS))
        return self.at is self.from_ is self.to is None and not has_force

    def check(self, faults: Faults) -> None:
        check_member_load(
            self,
            faults,
            (*LINE_LOADS, *_LINE_ENDS, "temperature_change"),
            FORCES,
            say("qx, qy or qz", "qx, qy oder qz"),
        )
