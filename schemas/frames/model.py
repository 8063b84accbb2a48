"""The model of a plane frame: x points right, y up, rotations and moments anticlockwise."""

import math
from collections.abc import Mapping
from typing import Literal

from schemas.beams.model import Height
from schemas.frames.assembly import MAX_LOADS, Assembled, Stretching
from schemas.frames.combinations import MAX_COMBINATIONS, Combination
from schemas.frames.loads import SETTLEMENTS, MemberLoad, NodeLoad, SelfWeight
from schemas.sections.bar import Bar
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


@published("NodeSprings")
class NodeSprings(Input):
    """Springs between a node and the ground."""

    x: float | None = wire(Quantity(LINE_FORCE, "Along x.", at_least=0))
    y: float | None = wire(Quantity(LINE_FORCE, "Along y.", at_least=0))
    rotation: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Against rotation.", at_least=0))


@published("Bracing")
class Bracing(Input):
    """What restrains a node out of the frame's plane, for frame/design."""

    restrain: tuple[str, ...] = wire(
        Many(
            Choice("A freedom.", ("lateral", "twist", "lateral_slope", "warping")),
            "What is restrained there. Lateral and twist make a fork; an empty list means that nothing restrains it.",
            4,
            required=True,
            x_may_be_empty=True,
        )
    )
    height: float | str | None = wire(Height("its lateral restraint", in_frames=True), usual=True)

    @property
    def is_fork(self) -> bool:
        return {"lateral", "twist"} <= set(self.restrain)

    def check(self, faults: Faults) -> None:
        if self.height and not (faults.tree or "lateral" in self.restrain):
            faults.add(
                "height",
                say(
                    "Applies to a lateral restraint, and this bracing has none.",
                    "Gilt für eine seitliche Halterung, und diese Aussteifung hat keine.",
                ),
            )


@published("Node")
class Node(Input):
    """A joint or support."""

    id: str = wire(Text("Its name.", required=True))
    x: float = wire(Quantity(LENGTH, "To the right.", required=True))
    y: float = wire(Quantity(LENGTH, "Upward.", required=True))
    restrain: tuple[str, ...] = wire(
        Many(Choice("A direction.", DIRECTIONS), "The directions in which it is held.", 3), usual=True
    )
    springs: NodeSprings | None = wire(Part(NodeSprings, "Springs to the ground."))
    support_angle: float | None = wire(
        Quantity(
            ANGLE,
            "Turns the x and y of its restraints and springs anticlockwise. Results stay global.",
            at_least=-2 * math.pi,
            at_most=2 * math.pi,
        )
    )
    bracing: Bracing | None = wire(
        Part(Bracing, "For frame/design: what restrains this node out of the plane.", x_only_for="frame/design")
    )

    @property
    def place(self) -> tuple[float, float]:
        return self.x, self.y

    def holds(self, direction: str) -> bool:
        """A global direction, in full."""
        turned = self.support_angle and direction != "rotation"
        return {"x", "y"} <= set(self.restrain) if turned else direction in self.restrain


@published("HingeSprings")
class HingeSprings(Input):
    """Rotational springs between a member's ends and their nodes."""

    start: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "At the start.", at_least=0))
    end: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "At the end.", at_least=0))


@published("FrameMember")
class FrameMember(Bar, Stretching):
    """A straight member between two nodes."""

    id: str = wire(Text("Its name.", required=True))
    start: str = wire(Text("The id of its first node.", required=True))
    end: str = wire(Text("The id of its second node.", required=True))
    EA: float | None = wire(
        Quantity(
            FORCE,
            "The axial stiffness. Without it or a section, the member is inextensible. Alone, it makes a hinged bar"
            " that does not bend.",
            above=0,
        )
    )
    hinges: tuple[str, ...] = wire(
        Many(Choice("An end.", ("start", "end")), "The ends that carry no moment.", 2), usual=True
    )
    hinge_springs: HingeSprings | None = wire(Part(HingeSprings, "Ends that are joined through a rotational spring."))
    bow: float | None = wire(
        Quantity(LENGTH, "An initial half sine wave: its height to the left, looking from start to end.")
    )
    thermal_expansion: float | None = wire(
        Quantity(EXPANSION, "For a temperature load on a member that has no material.", above=0)
    )
    tension_only: bool = wire(
        Flag("A tie: hinged, straight, and slack in place of compressed. It needs EA or a section.")
    )

    @property
    def bends(self) -> bool:
        return bool(self.EI or self.section) and not self.tension_only

    @property
    def bow_height(self) -> float:
        return abs(self.bow or 0.0)

    @property
    def is_truss_bar(self) -> bool:
        """Hinged at both ends, and straight between them."""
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
        self.check_tie_and_expansion(_OF_BENDING, faults)


class FrameModel(Assembled):
    AXES, FREEDOMS, FORCES, MOST_PIECES = "xy", DIRECTIONS, ("fx", "fy", "moment"), MAX_PIECES
    SETTLEMENTS = SETTLEMENTS

    nodes: tuple[Node, ...] = wire(Many(Node, "The joints and supports.", MAX_NODES, least=2, required=True))
    members: tuple[FrameMember, ...] = wire(Many(FrameMember, "The members.", MAX_MEMBERS, least=1, required=True))
    node_loads: tuple[NodeLoad, ...] = wire(Many(NodeLoad, "Loads on nodes.", MAX_LOADS), usual=True)
    member_loads: tuple[MemberLoad, ...] = wire(Many(MemberLoad, "Loads on members.", MAX_LOADS), usual=True)
    self_weight: SelfWeight | Literal[False] | None = wire(
        Switch(SelfWeight, "Load the members with their own weight, downward.")
    )
    combinations: tuple[Combination, ...] = wire(
        Many(
            Combination,
            "Factored load cases, each solved by itself. Without any, every load acts once.",
            MAX_COMBINATIONS,
        )
    )
    join_nodes: bool = wire(Flag("Join a member to each node that lies on it, also where other members end."))
    sway: float | None = wire(
        Quantity(ANGLE, "An initial lean toward +x, such as '1/200'.", at_least=-0.1, at_most=0.1)
    )

    def _check_member_loads(self, members: Mapping[str, FrameMember], faults: Faults) -> None:
        super()._check_member_loads(members, faults)
        for index, load in enumerate(self.member_loads):
            member = members[load.member]
            if load.temperature_gradient and (member.rigid or member.is_truss_bar):
                faults.add(
                    ("member_loads", index, "temperature_gradient"),
                    say(f"Member {quote(load.member)} does not bend.", f"Stab {quote(load.member)} biegt sich nicht."),
                )


class Sampled(Input):
    samples: int = wire(
        Count(
            "The number of evenly spaced stations on each member: 2 or more, or 0 for none.", 0, MAX_SAMPLES, default=11
        )
    )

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
