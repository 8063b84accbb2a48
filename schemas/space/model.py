"""The request model of a space frame. z points up, and rotations follow the right-hand rule."""

import math
from collections.abc import Mapping, Sequence
from operator import mul
from typing import Literal

from schemas.frames.assembly import MAX_LOADS, Assembled, Stretching
from schemas.frames.combinations import Combination
from schemas.frames.load_cases import LoadCase, combinations_field, combine_field, load_cases_field
from schemas.frames.loads import SelfWeight
from schemas.frames.model import Sampled
from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.space.loads import FORCES, SETTLEMENTS, SpaceMemberLoad, SpaceNodeLoad
from schemas.wire.faults import Faults, quote
from schemas.wire.fields import Choice, Flag, Quantity, Text
from schemas.wire.inputs import Input, Many, Part, Switch, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import ANGLE, EXPANSION, FORCE, LENGTH, LINE_FORCE, NUMBER, ROTATIONAL_STIFFNESS

FREEDOMS = "x", "y", "z", "rx", "ry", "rz"
RELEASES = "torque", "my", "mz"  # The moments about a member's own x, y and z.
WARPING = "free", "fixed", "continuous"
MAX_SPACE_MEMBERS, MAX_SPACE_PIECES = 2000, 2500
_OF_BENDING = "releases", "hinge_springs", "warping", "bow"
_ACROSS = 1e-4  # In radians. A z_axis closer to the member than this does not define its top.


@published("SpaceSprings")
class SpaceSprings(Input):
    """Springs between a node and the ground."""

    x: float | None = wire(Quantity(LINE_FORCE, "Spring stiffness along x.", at_least=0))
    y: float | None = wire(Quantity(LINE_FORCE, "Spring stiffness along y.", at_least=0))
    z: float | None = wire(Quantity(LINE_FORCE, "Spring stiffness along z.", at_least=0))
    rx: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Rotational spring stiffness about x.", at_least=0))
    ry: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Rotational spring stiffness about y.", at_least=0))
    rz: float | None = wire(Quantity(ROTATIONAL_STIFFNESS, "Rotational spring stiffness about z.", at_least=0))


@published("SpaceNode")
class SpaceNode(Input):
    """A point at which members meet or a support acts. It lies on the centroids of its members."""

    id: str = wire(Text("Name by which members and loads refer to the node.", required=True))
    x: float = wire(Quantity(LENGTH, "Coordinate x, in plan.", required=True))
    y: float = wire(Quantity(LENGTH, "Coordinate y, in plan.", required=True))
    z: float = wire(Quantity(LENGTH, "Coordinate z, positive upward.", required=True))
    restrain: tuple[str, ...] = wire(
        Many(Choice("A degree of freedom.", FREEDOMS), "Degrees of freedom that a support restrains at this node.", 6),
        usual=True,
    )
    springs: SpaceSprings | None = wire(Part(SpaceSprings, "Springs between the node and the ground."))

    @property
    def place(self) -> tuple[float, float, float]:
        return self.x, self.y, self.z


@published("Warping")
class Warping(Input):
    """The warping conditions at a member's ends.

    By default, warping is continuous between collinear members of one section, and free elsewhere.
    """

    start: str | None = wire(
        Choice("Warping condition at the member's start. Continuous ends at one node share their warping.", WARPING)
    )
    end: str | None = wire(Choice("Warping condition at the member's end.", WARPING))


@published("Bow")
class Bow(Input):
    """A bow imperfection in the shape of a half sine wave, in the member's own axes."""

    y: float = wire(Quantity(LENGTH, "Amplitude of the bow along the member's y.", default=0.0))
    z: float = wire(Quantity(LENGTH, "Amplitude of the bow toward the top of the section.", default=0.0))


def _moments_at(end: str) -> Many:
    return Many(
        Choice("A moment in the member's own axes.", RELEASES), f"Moments that the member's {end} does not carry.", 3
    )


@published("Releases")
class Releases(Input):
    """The moments that a member's ends do not pass to their nodes, in its own axes."""

    start: tuple[str, ...] = wire(_moments_at("start"), usual=True)
    end: tuple[str, ...] = wire(_moments_at("end"), usual=True)


@published("EndSprings")
class EndSprings(Input):
    """Rotational springs between one end of a member and its node, about the member's own axes."""

    my: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "Rotational spring stiffness about the member's y.", at_least=0), usual=True
    )
    mz: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "Rotational spring stiffness about the member's z.", at_least=0), usual=True
    )


@published("SpaceHingeSprings")
class SpaceHingeSprings(Input):
    """Semi-rigid joints. A spring takes the place of a hinge or a release about its axis."""

    start: EndSprings | None = wire(Part(EndSprings, "Springs at the member's start."), usual=True)
    end: EndSprings | None = wire(Part(EndSprings, "Springs at the member's end."), usual=True)


@published("Sway")
class Sway(Input):
    """A sway imperfection: each point of the frame is displaced by its height z times these angles."""

    x: float = wire(
        Quantity(ANGLE, "Angle of sway toward +x, such as '1/200'.", at_least=-0.1, at_most=0.1, default=0.0),
        usual=True,
    )
    y: float = wire(Quantity(ANGLE, "Angle of sway toward +y.", at_least=-0.1, at_most=0.1, default=0.0), usual=True)


@published("SpaceMember")
class SpaceMember(Input, Stretching):
    """A straight member between two nodes. Its x runs from start to end, and its z toward the section's top."""

    id: str = wire(Text("Name by which loads and results refer to the member.", required=True))
    start: str = wire(Text("Id of the node at which the member starts.", required=True))
    end: str = wire(Text("Id of the node at which the member ends.", required=True))
    section: Section | None = wire(
        Part(Section, "Cross-section of the member. Give `section` and `material`, or `EA`.")
    )
    material: Material | None = wire(Part(Material, "Material of the member."))
    EA: float | None = wire(
        Quantity(
            FORCE, "Axial stiffness of a hinged bar that neither bends nor twists, in place of a section.", above=0
        )
    )
    z_axis: tuple[float, ...] = wire(
        Many(
            Quantity(NUMBER, "A component of the vector."),
            "Vector toward the top of the section. Defaults to z, or to x for a member within 0.05 rad of vertical.",
            3,
            least=3,
        )
    )
    roll: float | None = wire(
        Quantity(
            ANGLE,
            "Angle by which the section is turned about the member's x, by the right-hand rule, after `z_axis` "
            "is applied.",
            at_least=-2 * math.pi,
            at_most=2 * math.pi,
        )
    )
    hinges: tuple[str, ...] = wire(
        Many(
            Choice("An end of the member.", ("start", "end")),
            "Ends of the member that carry torque, but no bending moment.",
            2,
        ),
        usual=True,
    )
    releases: Releases | None = wire(Part(Releases, "Individual moments that the member's ends do not carry."))
    hinge_springs: SpaceHingeSprings | None = wire(
        Part(SpaceHingeSprings, "Semi-rigid joints, which connect an end to its node through a rotational spring.")
    )
    warping: Warping | None = wire(Part(Warping, "Warping conditions at the member's ends."))
    bow: Bow | None = wire(Part(Bow, "Bow imperfection, in the shape of a half sine wave."))
    rigid: bool = wire(
        Flag("Whether the member is rigid, so that it neither bends, twists nor stretches. It then has no section.")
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

    @property
    def bow_height(self) -> float:
        return math.hypot(self.bow.y, self.bow.z) if self.bow else 0.0

    @property
    def is_truss_bar(self) -> bool:
        """Return whether the member carries an axial force only."""
        return self.tension_only or not (self.section or self.rigid)

    def joint(self, end: str) -> list[float]:
        """Return the stiffnesses between an end and its node, about the member's x, y and z. 0 is a release."""
        if self.is_truss_bar:
            return [0.0, 0.0, 0.0]
        if not (self.releases or self.hinge_springs or self.hinges):
            return [math.inf] * 3
        released, springs = getattr(self.releases, end, ()), getattr(self.hinge_springs, end, None)
        released += ("my", "mz") * (end in self.hinges)
        given = [getattr(springs, name, None) for name in RELEASES]
        usual = [0.0 if name in released else math.inf for name in RELEASES]
        return [otherwise if spring is None else spring for spring, otherwise in zip(given, usual, strict=True)]

    def check(self, faults: Faults) -> None:
        if faults.failed("rigid") or faults.failed("tension_only"):
            return
        if self.rigid:
            faults.forbid(
                ("section", "material", "EA", "warping", "bow"), say("to a rigid bar", "für einen starren Stab")
            )
        elif "EA" in faults.given:
            faults.forbid(
                ("section", "material", "z_axis", "roll", *_OF_BENDING),
                say("to a bar with EA, which does not bend", "für einen Stab mit EA, der sich nicht biegt"),
            )
        else:
            faults.need(("section", "material"), say("unless EA or rigid is given", "ohne EA oder rigid"))
        if self.section and self.section.shape == "custom" and self.section.J is None and not self.tension_only:
            faults.missing(
                ("section", "J"),
                say("Is required in space, where members twist.", "Wird im Raum benötigt, wo sich Stäbe verdrehen."),
            )
        self.check_tie_and_expansion(_OF_BENDING, faults)
        if self.releases and "torque" in self.releases.start and "torque" in self.releases.end:
            detail = say(
                "With its torque released at both ends, the member would spin. Release it at one end.",
                "Ist die Torsion an beiden Enden gelöst, dreht sich der Stab frei. Lösen Sie sie an einem Ende.",
            )
            faults.add("releases", detail)


class _SpaceParts(Assembled):
    AXES, FREEDOMS, FORCES, MOST_PIECES = "xyz", FREEDOMS, FORCES, MAX_SPACE_PIECES
    SETTLEMENTS = SETTLEMENTS

    nodes: tuple[SpaceNode, ...] = wire(
        Many(SpaceNode, "Nodes of the frame, with their supports.", 2 * MAX_SPACE_MEMBERS, least=2, required=True)
    )
    members: tuple[SpaceMember, ...] = wire(
        Many(SpaceMember, "Members of the frame.", MAX_SPACE_MEMBERS, least=1, required=True)
    )
    node_loads: tuple[SpaceNodeLoad, ...] = wire(
        Many(SpaceNodeLoad, "Loads on nodes, and settlements of supports.", MAX_LOADS), usual=True
    )
    member_loads: tuple[SpaceMemberLoad, ...] = wire(
        Many(SpaceMemberLoad, "Line loads, point loads and heat on members.", MAX_LOADS), usual=True
    )
    self_weight: SelfWeight | Literal[False] | None = wire(
        Switch(SelfWeight, "Whether to add the members' own weight as a load along −z.")
    )
    combinations: tuple[Combination, ...] = combinations_field()
    load_cases: dict[str, LoadCase] | None = load_cases_field()
    combine: str | None = combine_field()
    join_nodes: bool = wire(
        Flag("Whether to join each member to every node that lies on it, even where other members end there.")
    )
    sway: Sway | None = wire(Part(Sway, "Sway imperfection of the whole frame."))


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
        super()._check_member_loads(members, faults)
        for index, load in enumerate(self.member_loads):
            member = members[load.member]
            section, has_named_height = member.section, isinstance(load.height, str)
            if member.rigid and has_named_height:
                detail = say(
                    "A rigid member has no section. Give a length here.",
                    "Ein starrer Stab hat keinen Querschnitt. Geben Sie hier eine Länge an.",
                )
                faults.add(("member_loads", index, "height"), detail)
            elif not (section or member.rigid) and (load.height or load.mx or load.my or load.mz):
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
                        "The section has no depth, so its top is not known. Give its depth, or give this "
                        "height as a length.",
                        "Der Querschnitt hat keine Bauhöhe. Geben Sie diese an, oder hier eine Länge.",
                    ),
                )
