"""The request model of a plane frame. x points right, y up, and rotations and moments are anticlockwise."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Self

from schemas.beams.model import Height
from schemas.design.bearing import bearing_length_field, stiffened_field
from schemas.design.own_fields import without_design_fields
from schemas.frames.assembly import MAX_LOADS, Assembled, Stretching
from schemas.frames.combinations import Combination
from schemas.frames.load_cases import LoadCase, combinations_field, combine_field, load_cases_field
from schemas.frames.loads import SETTLEMENTS, MemberLoad, NodeLoad, SelfWeight
from schemas.sections.bar import Bar
from schemas.sections.section import Section
from schemas.sections.tapers import Haunches, check_taper, is_taper, section_end_field
from schemas.wire.faults import Faults, quote
from schemas.wire.fields import Choice, Count, Flag, Quantity, Text
from schemas.wire.inputs import Input, Many, Part, Switch, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_MEMBERS, MAX_PIECES, MAX_SAMPLES
from schemas.wire.published import published
from schemas.wire.units import (
    ANGLE,
    EXPANSION,
    FORCE,
    LENGTH,
    LINE_FORCE,
    ROTATIONAL_STIFFNESS,
)

DIRECTIONS = ("x", "y", "rotation")
MAX_NODES = 10_000
_OF_BENDING = "hinge_springs", "bow", "foundation", "shear_stiffness", "EI_end", "taper_exponent"
_OF_DEPTH = "section_end", "haunches"
LEVEL = 0.05  # In radians. A member this close to vertical has no lower side, and one this close to level no left one.
HAUNCH_OVERLAP = 1e-6  # As a share of the member. The length of a sloping member is typed to only a few digits.


@published("NodeSprings")
class NodeSprings(Input):
    """Springs between a node and the ground."""

    x: float | None = wire(Quantity(LINE_FORCE, "Spring stiffness along x.", at_least=0))
    y: float | None = wire(Quantity(LINE_FORCE, "Spring stiffness along y.", at_least=0))
    rotation: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Spring stiffness against rotation.", at_least=0))


@published("Bracing")
class Bracing(Input):
    """The restraint of a node out of the frame's plane, for frame/design."""

    restrain: tuple[str, ...] = wire(
        Many(
            Choice("A degree of freedom.", ("lateral", "twist", "lateral_slope", "warping")),
            "Degrees of freedom that the bracing restrains. Lateral and twist make a fork, and an empty list "
            "leaves the node unbraced.",
            4,
            required=True,
            x_may_be_empty=True,
        )
    )
    height: float | str | None = wire(Height("the lateral restraint", in_frames=True), usual=True)

    @property
    def is_fork(self) -> bool:
        return {"lateral", "twist"} <= set(self.restrain)

    def check(self, faults: Faults) -> None:
        if self.height and not (faults.tree or "lateral" in self.restrain):
            faults.add(
                "height",
                say(
                    "A height applies only to a lateral restraint, and this bracing has none.",
                    "Gilt für eine seitliche Halterung, und diese Aussteifung hat keine.",
                ),
            )


@published("Node")
class Node(Input):
    """A point of the frame at which members meet or a support acts."""

    id: str = wire(Text("Name by which members and loads refer to the node.", required=True))
    x: float = wire(Quantity(LENGTH, "Coordinate x, positive to the right.", required=True))
    y: float = wire(Quantity(LENGTH, "Coordinate y, positive upward.", required=True))
    restrain: tuple[str, ...] = wire(
        Many(
            Choice("A degree of freedom.", DIRECTIONS), "Degrees of freedom that a support restrains at this node.", 3
        ),
        usual=True,
    )
    springs: NodeSprings | None = wire(Part(NodeSprings, "Springs between the node and the ground."))
    support_angle: float | None = wire(
        Quantity(
            ANGLE,
            "Anticlockwise angle by which the x and y of the node's restraints and springs are turned. Results "
            "stay in global axes.",
            at_least=-2 * math.pi,
            at_most=2 * math.pi,
        )
    )
    bracing: Bracing | None = wire(
        Part(Bracing, "Restraint of this node out of the plane. Only frame/design uses it.", x_only_for="frame/design")
    )
    bearing_length: float | None = bearing_length_field(x_only_for="frame/design")
    stiffened: bool = stiffened_field(x_only_for="frame/design")

    @property
    def place(self) -> tuple[float, float]:
        return self.x, self.y

    def holds(self, direction: str) -> bool:
        """Return whether the support fully restrains this global direction."""
        turned = self.support_angle and direction != "rotation"
        return {"x", "y"} <= set(self.restrain) if turned else direction in self.restrain


@published("HingeSprings")
class HingeSprings(Input):
    """Rotational springs between a member's ends and their nodes."""

    start: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "Stiffness of the rotational spring at the member's start.", at_least=0)
    )
    end: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "Stiffness of the rotational spring at the member's end.", at_least=0)
    )


@published("FrameMember")
class FrameMember(Bar, Stretching):
    """A straight member between two nodes."""

    id: str = wire(Text("Name by which loads and results refer to the member.", required=True))
    start: str = wire(Text("Id of the node at which the member starts.", required=True))
    end: str = wire(Text("Id of the node at which the member ends.", required=True))
    EA: float | None = wire(
        Quantity(
            FORCE,
            "Axial stiffness. Without EA or a section, the member is inextensible. With EA alone, it is a hinged "
            "bar that does not bend.",
            above=0,
        )
    )
    hinges: tuple[str, ...] = wire(
        Many(
            Choice("An end of the member.", ("start", "end")),
            "Ends of the member that are hinged, and so carry no moment.",
            2,
        ),
        usual=True,
    )
    hinge_springs: HingeSprings | None = wire(
        Part(HingeSprings, "Semi-rigid joints, which connect an end to its node through a rotational spring.")
    )
    bow: float | None = wire(
        Quantity(
            LENGTH,
            "Amplitude of a bow imperfection, a half sine wave. It is positive to the left, looking from start to end.",
        )
    )
    thermal_expansion: float | None = wire(
        Quantity(EXPANSION, "Coefficient of thermal expansion, for a heated member that has no material.", above=0)
    )
    tension_only: bool = wire(
        Flag(
            "Whether the member is a tie, which is hinged and straight, and goes slack under compression. It "
            "needs EA or a section."
        )
    )

    section_end: Section | None = section_end_field()
    haunches: Haunches | None = wire(Part(Haunches, "Haunches at the ends of a member that has an I-section."))

    @property
    def varies_in_depth(self) -> bool:
        return is_taper(self.section, self.section_end) or bool(self.haunches and any(self.haunches.given))

    @property
    def bends(self) -> bool:
        return bool(self.EI or self.section) and not self.tension_only

    @property
    def bow_height(self) -> float:
        return abs(self.bow or 0.0)

    @property
    def is_truss_bar(self) -> bool:
        """Return whether the member is hinged at both ends and stays straight between them."""
        return not (self.bends or self.rigid)

    def check(self, faults: Faults) -> None:
        if "EA" in faults.given and not (self.rigid or faults.given & {"EI", "section", "material"}):
            faults.forbid(
                (*_OF_BENDING, "axis"),
                say(
                    "to a bar with EA alone, which does not bend. Give it EI",
                    "für einen Stab nur mit EA, der sich nicht biegt. Geben Sie ihm EI",
                ),
            )
        else:
            super().check(faults)
        self.check_tie_and_expansion((*_OF_BENDING, *_OF_DEPTH), faults)
        if faults.given.intersection(_OF_DEPTH) and not faults.tree:
            self._check_depth(faults)

    def _check_depth(self, faults: Faults) -> None:
        faults.one_of(*_OF_DEPTH, "EI_end")
        check_taper(self.section, self.section_end, faults)
        if self.axis == "z":
            faults.forbid(_OF_DEPTH, say("to a member that bends about z", "für einen Stab, der um z gebogen wird"))
        elif self.haunches and self.section:
            self.haunches.check_on(self.section, faults)
        elif self.haunches:
            faults.forbid(("haunches",), say("without a section", "ohne einen Querschnitt"))


class FrameModel(Assembled):
    AXES, FREEDOMS, FORCES, MOST_PIECES = "xy", DIRECTIONS, ("fx", "fy", "moment"), MAX_PIECES
    SETTLEMENTS = SETTLEMENTS

    nodes: tuple[Node, ...] = wire(
        Many(Node, "Nodes of the frame, with their supports.", MAX_NODES, least=2, required=True)
    )
    members: tuple[FrameMember, ...] = wire(
        Many(FrameMember, "Members of the frame.", MAX_MEMBERS, least=1, required=True)
    )
    node_loads: tuple[NodeLoad, ...] = wire(
        Many(NodeLoad, "Loads on nodes, and settlements of supports.", MAX_LOADS), usual=True
    )
    member_loads: tuple[MemberLoad, ...] = wire(
        Many(MemberLoad, "Line loads, point loads and heat on members.", MAX_LOADS), usual=True
    )
    self_weight: SelfWeight | Literal[False] | None = wire(
        Switch(SelfWeight, "Whether to add the members' own weight as a downward load.")
    )
    combinations: tuple[Combination, ...] = combinations_field()
    load_cases: dict[str, LoadCase] | None = load_cases_field()
    combine: str | None = combine_field()
    join_nodes: bool = wire(
        Flag("Whether to join each member to every node that lies on it, even where other members end there.")
    )
    sway: float | None = wire(
        Quantity(ANGLE, "Angle of a sway imperfection toward +x, such as '1/200'.", at_least=-0.1, at_most=0.1)
    )

    design_fields: tuple[str, ...] = ()  # JSON pointers to the fields of a design that were given, and are ignored.

    @classmethod
    def read(cls, data: object, **more: object) -> Self:
        """Read a frame. A route that does not design leaves out the design's own fields, so one request serves all."""
        if "drift_limit" in cls.WIRE or not isinstance(data, dict):
            return super().read(data, **more)
        kept, pointers = without_design_fields(data, cls.WIRE)
        if "national_annex" not in cls.WIRE and str(data.get("national_annex")).lower() == "uk":
            more["national_annex"] = "uk"  # It still decides ψ0, or the combinations would not be the design's.
        return super().read(kept, design_fields=pointers, **more)

    def _check_member(self, index: int, chord: Sequence[float], faults: Faults) -> None:
        super()._check_member(index, chord, faults)
        given, length = list(haunches.given) if (haunches := self.members[index].haunches) else [], math.hypot(*chord)
        if given and abs(chord[0]) < LEVEL * length:
            detail = say(
                "A vertical member has no lower side, and so takes no haunch. Give it a section_end.",
                "Ein lotrechter Stab hat keine Unterseite und daher keine Voute. Geben Sie ihm ein section_end.",
            )
            faults.add(("members", index, "haunches"), detail)
        elif sum(haunch.length for _, haunch in given) > length * (1 + HAUNCH_OVERLAP):
            detail = say("The haunches are longer than their member.", "Die Vouten sind länger als ihr Stab.")
            faults.add(("members", index, "haunches", given[-1][0], "length"), detail)

    def _check_member_loads(self, members: Mapping[str, FrameMember], faults: Faults) -> None:
        super()._check_member_loads(members, faults)
        for index, load in enumerate(self.member_loads):
            member = members[load.member]
            if load.temperature_gradient and (member.rigid or member.is_truss_bar):
                faults.add(
                    ("member_loads", index, "temperature_gradient"),
                    say(f"Member {quote(load.member)} does not bend.", f"Stab {quote(load.member)} biegt sich nicht."),
                )


def samples_field(default: int) -> Any:
    about = "Number of evenly spaced stations on each member at which results are given: 2 or more, or 0 for none."
    return wire(Count(about, 0, MAX_SAMPLES, default=default))


class Sampled(Input):
    samples: int = samples_field(default=11)

    def check(self, faults: Faults) -> None:
        if self.samples == 1:
            faults.add(
                "samples",
                say(
                    "Must be at least 2, or 0 for no stations.",
                    "Muss mindestens 2 sein, oder 0 für keine Stützstellen.",
                ),
            )


class SampledFrame(Sampled, FrameModel):
    def check(self, faults: Faults) -> None:
        FrameModel.check(self, faults)
        Sampled.check(self, faults)
