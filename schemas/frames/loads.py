"""The request fields for the loads on a plane frame."""

from collections.abc import Iterable
from typing import Protocol

from schemas.design.bearing import bearing_length_field, stiffened_field
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Flag, Quantity, Text
from schemas.wire.inputs import Input, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import (
    ANGLE,
    FORCE,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    NUMBER,
    TEMPERATURE_CHANGE,
    TEMPERATURE_GRADIENT,
)

SETTLEMENTS = "ux", "uy", "rotation"
_ALONG_MEMBER = "qx", "qy", "qx_end", "qy_end", "temperature_change", "temperature_gradient"


class AnyLoad(Protocol):
    @property
    def case(self) -> str | None: ...
    @property
    def constant(self) -> bool: ...


class LoadOnNode(AnyLoad, Protocol):
    @property
    def node(self) -> str: ...
    @property
    def settles(self) -> bool: ...


class LoadOnMember(AnyLoad, Protocol):
    @property
    def member(self) -> str: ...
    @property
    def at(self) -> float | None: ...
    @property
    def from_(self) -> float | None: ...
    @property
    def to(self) -> float | None: ...
    @property
    def axes(self) -> str: ...
    @property
    def is_heat_all_along(self) -> bool: ...


def check_member_load(
    load: LoadOnMember, faults: Faults, along: Iterable[str], at_point: Iterable[str], line: str
) -> None:
    """Check that a member load is either a point load or a line load.

    `at_point` and `along` name the fields of each kind, and `line` names the line loads for a message.
    """

    # Generated clients send every default, so a zero counts as left out.
    def refuse(names: Iterable[str], message: str) -> None:
        for name in names:
            if getattr(load, "from_" if name == "from" else name):
                faults.add(name, message)

    if "at" in faults.given:
        refuse(
            (*along, "from", "to"),
            say(
                "Does not apply to a point load. Give it in an entry of its own.",
                "Gilt nicht für eine Einzellast. Geben Sie es in einem eigenen Eintrag an.",
            ),
        )
        if load.axes == "projected":
            faults.add(
                "axes",
                say("The axes of a point load must be 'global' or 'local'.", "Eine Einzellast ist global oder lokal."),
            )
    else:
        refuse(
            at_point,
            say(
                f"A point load needs its place `at`. A line load is {line}.",
                f"Eine Einzellast braucht ihre Stelle `at`. Eine Streckenlast ist {line}.",
            ),
        )
        if load.to is not None and (load.from_ or 0) >= load.to:
            faults.add("to", say("Must be greater than `from`.", "Muss größer als `from` sein."))


@published("NodeLoad")
class NodeLoad(Input):
    """A load on a node, which keeps its direction, or a settlement of its support."""

    node: str = wire(Text("Id of the loaded node.", required=True))
    fx: float = wire(Quantity(FORCE, "Force to the right.", default=0.0), usual=True)
    fy: float = wire(Quantity(FORCE, "Upward force. A weight is negative.", default=0.0), usual=True)
    moment: float = wire(Quantity(MOMENT, "Anticlockwise moment.", default=0.0))
    ux: float = wire(Quantity(LENGTH, "Settlement along the support's x, which must be restrained.", default=0.0))
    uy: float = wire(Quantity(LENGTH, "Settlement along the support's y, which must be restrained.", default=0.0))
    rotation: float = wire(
        Quantity(ANGLE, "Imposed rotation of the support, which must restrain the rotation.", default=0.0)
    )
    constant: bool = wire(Flag("Whether the load stays as given while the others are multiplied by the load factor."))
    case: str | None = wire(Text("Name of the load case, by which `combinations` refer to this load."))
    bearing_length: float | None = bearing_length_field(x_only_for="frame/design")
    stiffened: bool = stiffened_field(x_only_for="frame/design")

    @property
    def settles(self) -> bool:
        return bool(self.ux or self.uy or self.rotation)


@published("MemberLoad")
class MemberLoad(Input):
    """A line load, a point load or heat on a member. Forces keep their direction."""

    member: str = wire(Text("Id of the loaded member.", required=True))
    qx: float = wire(Quantity(LINE_FORCE, "Line load to the right, per length of the member.", default=0.0), usual=True)
    qy: float = wire(
        Quantity(LINE_FORCE, "Upward line load, per length of the member. A weight is negative.", default=0.0),
        usual=True,
    )
    qx_end: float | None = wire(
        Quantity(LINE_FORCE, "Value of qx at the end of a load that varies linearly. Defaults to qx.")
    )
    qy_end: float | None = wire(
        Quantity(LINE_FORCE, "Value of qy at the end of a load that varies linearly. Defaults to qy.")
    )
    from_: float | None = wire(
        Quantity(LENGTH, "Distance from the member's start at which the load begins.", at_least=0)
    )
    to: float | None = wire(Quantity(LENGTH, "Distance from the member's start at which the load ends.", above=0))
    at: float | None = wire(Quantity(LENGTH, "Distance of a point load from the member's start.", at_least=0))
    fx: float = wire(Quantity(FORCE, "Point load to the right.", default=0.0))
    fy: float = wire(Quantity(FORCE, "Upward point load.", default=0.0))
    moment: float = wire(Quantity(MOMENT, "Anticlockwise moment at the position `at`.", default=0.0))
    axes: str = wire(
        Choice(
            "Axes of the load. Local x runs along the member, and local y points to its left. A projected qy is "
            "per length in plan, and a projected qx per height.",
            ("global", "local", "projected"),
            default="global",
        )
    )
    temperature_change: float = wire(
        Quantity(TEMPERATURE_CHANGE, "Temperature change, uniform through the section.", default=0.0)
    )
    temperature_gradient: float = wire(
        Quantity(
            TEMPERATURE_GRADIENT,
            "Temperature gradient across the member, positive where its left side is warmer, looking from start "
            "to end.",
            default=0.0,
        )
    )
    constant: bool = wire(Flag("Whether the load stays as given while the others are multiplied by the load factor."))
    case: str | None = wire(Text("Name of the load case, by which `combinations` refer to this load."))

    def check(self, faults: Faults) -> None:
        check_member_load(self, faults, _ALONG_MEMBER, ("fx", "fy", "moment"), say("qx or qy", "qx oder qy"))

    @property
    def is_heat_all_along(self) -> bool:
        return self.is_uniform and not (self.qx or self.qy)

    @property
    def is_uniform(self) -> bool:
        """Return whether the load is uniform over the whole length of the member."""
        return self.at is self.from_ is self.to is self.qx_end is self.qy_end is None


@published("SelfWeight")
class SelfWeight(Input):
    """The weight of the members that have a section, from their material's density."""

    factor: float | None = wire(
        Quantity(NUMBER, "Factor on the weight, such as a partial factor. Defaults to 1.", above=0)
    )
    constant: bool = wire(Flag("Whether the load stays as given while the others are multiplied by the load factor."))
    case: str | None = wire(Text("Name of the load case, by which `combinations` refer to this load."))
