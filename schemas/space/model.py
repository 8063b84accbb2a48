"""The model of a space frame: z points up, and rotations follow the right-hand rule."""

import math
from collections.abc import Mapping, Sequence
from operator import mul
from typing import Literal

from schemas.frames.assembly import MAX_LOADS, Assembled
from schemas.frames.combinations import MAX_COMBINATIONS, Combination
from schemas.frames.loads import SelfWeight
from schemas.frames.model import Sampled
from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.space.loads import FORCES, SpaceMemberLoad, SpaceNodeLoad
from schemas.wire.faults import Faults, quote
from schemas.wire.fields import Choice, Quantity, Text
from schemas.wire.inputs import Input, Many, Part, Switch, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE, NUMBER, ROTATIONAL_STIFFNESS

FREEDOMS = "x", "y", "z", "rx", "ry", "rz"
WARPING = "free", "fixed", "continuous"
MAX_SPACE_MEMBERS, MAX_SPACE_PIECES = 2000, 2500
_ACROSS = 1e-4  # rad: a z_axis nearer to the member than this says nothing of its top


@published("SpaceSprings")
class SpaceSprings(Input):
    """Springs between a node and the ground."""

    x: float | None = wire(Quantity(LINE_FORCE, "Along x.", at_least=0))
    y: float | None = wire(Quantity(LINE_FORCE, "Along y.", at_least=0))
    z: float | None = wire(Quantity(LINE_FORCE, "Along z.", at_least=0))
    rx: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "About x.", at_least=0))
    ry: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "About y.", at_least=0))
    rz: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "About z.", at_least=0))


@published("SpaceNode")
class SpaceNode(Input):
    """A joint or support, on the centroids of its members."""

    id: str = wire(Text("Its name.", required=True))
    x: float = wire(Quantity(LENGTH, "Its x.", required=True))
    y: float = wire(Quantity(LENGTH, "Its y.", required=True))
    z: float = wire(Quantity(LENGTH, "Upward.", required=True))
    restrain: tuple[str, ...] = wire(Many(Choice("A freedom.", FREEDOMS), "What is held.", 6), usual=True)
    springs: SpaceSprings | None = wire(Part(SpaceSprings, "Springs to the ground."))

    @property
    def place(self) -> tuple[float, float, float]:
        return self.x, self.y, self.z


@published("Warping")
class Warping(Input):
    """Unless given, it is continuous between collinear members of one section, and else free."""

    start: str | None = wire(Choice("At the start. Continuous ends at a node share theirs.", WARPING))
    end: str | None = wire(Choice("At the end.", WARPING))


@published("Bow")
class Bow(Input):
    """An initial half sine wave, along the member's own axes."""

    y: float = wire(Quantity(LENGTH, "Its height along y.", default=0.0))
    z: float = wire(Quantity(LENGTH, "Its height toward the section's top.", default=0.0))


@published("SpaceMember")
class SpaceMember(Input):
    """A straight member between two nodes. Its x runs from start to end, and its z toward the section's top."""

    id: str = wire(Text("Its name.", required=True))
    start: str = wire(Text("The id of its first node.", required=True))
    end: str = wire(Text("The id of its second node.", required=True))
    section: Section | None = wire(Part(Section, "Its cross-section. Give this and material, or EA."))
    material: Material | None = wire(Part(Material, "Its material."))
    EA: float | None = wire(Quantity(FORCE, "Alone, it makes a hinged bar that neither bends nor twists.", above=0))
    z_axis: tuple[float, ...] = wire(
        Many(
            Quantity(NUMBER, "A component."),
            "A vector toward the section's top. It defaults to z, or to x within 0.05 rad of vertical.",
            3,
            least=3,
        )
    )
    hinges: tuple[str, ...] = wire(
        Many(Choice("An end.", ("start", "end")), "The ends that carry torque, but no bending moment.", 2), usual=True
    )
    warping: Warping | None = wire(Part(Warping, "How its ends may warp."))
    bow: Bow | None = wire(Part(Bow, "An initial half sine wave."))
    tension_only: bool = False

    @property
    def bow_height(self) -> float:
        return math.hypot(self.bow.y, self.bow.z) if self.bow else 0.0

    @property
    def is_truss_bar(self) -> bool:
        return not self.section

    def check(self, faults: Faults) -> None:
        if "EA" in faults.given:
            faults.forbid(
                ("section", "material", "z_axis", "warping", "bow"),
                say("to a bar with EA, which does not bend", "für einen Stab mit EA, der sich nicht biegt"),
            )
            return
        faults.need(("section", "material"), say("unless EA is given", "ohne EA"))
        if self.section and self.section.shape == "custom" and self.section.J is None:
            faults.missing(
                ("section", "J"),
                say("Is required in space, where members twist.", "Wird im Raum benötigt, wo sich Stäbe verdrehen."),
            )


class _SpaceParts(Assembled):
    AXES, FREEDOMS, FORCES, MOST_PIECES = "xyz", FREEDOMS, FORCES, MAX_SPACE_PIECES

    nodes: tuple[SpaceNode, ...] = wire(
        Many(SpaceNode, "The joints and supports.", 2 * MAX_SPACE_MEMBERS, least=2, required=True)
    )
    members: tuple[SpaceMember, ...] = wire(
        Many(SpaceMember, "The members.", MAX_SPACE_MEMBERS, least=1, required=True)
    )
    node_loads: tuple[SpaceNodeLoad, ...] = wire(Many(SpaceNodeLoad, "Loads on nodes.", MAX_LOADS), usual=True)
    member_loads: tuple[SpaceMemberLoad, ...] = wire(Many(SpaceMemberLoad, "Loads on members.", MAX_LOADS), usual=True)
    self_weight: SelfWeight | Literal[False] | None = wire(
        Switch(SelfWeight, "Load the members with their own weight, along −z.")
    )
    join_nodes: bool = False
    combinations: tuple[Combination, ...] = wire(
        Many(
            Combination,
            "Factored load cases, each solved by itself. Without any, every load acts once.",
            MAX_COMBINATIONS,
        )
    )


class SpaceModel(Sampled, _SpaceParts):
    def check(self, faults: Faults) -> None:
        Sampled.check(self, faults)
        _SpaceParts.check(self, faults)

    def _check_member(self, index: int, chord: Sequence[float], faults: Faults) -> None:
        super()._check_member(index, chord, faults)
        top = self.members[index].z_axis
        if top and abs(sum(map(mul, chord, top))) >= math.hypot(*chord) * math.hypot(*top) * math.cos(_ACROSS):
            faults.add(
                ("members", index, "z_axis"),
                say("Must point across the member, and not along it.", "Muss quer zum Stab zeigen, nicht längs."),
            )

    def _check_member_loads(self, members: Mapping[str, SpaceMember], faults: Faults) -> None:
        for index, load in enumerate(self.member_loads):
            section = members[load.member].section
            if not section and (load.height or load.mx or load.my or load.mz):
                faults.add(
                    ("member_loads", index),
                    say(
                        f"The bar {quote(load.member)} takes no moment, and has no height.",
                        f"Der Fachwerkstab {quote(load.member)} nimmt kein Moment auf und hat keine Höhe.",
                    ),
                )
            elif section and section.shape == "custom" and section.depth is None and load.height in ("top", "bottom"):
                faults.add(
                    ("member_loads", index, "height"),
                    say(
                        "The section has no depth. Give that, or a length here.",
                        "Der Querschnitt hat keine Bauhöhe. Geben Sie diese an, oder hier eine Länge.",
                    ),
                )
