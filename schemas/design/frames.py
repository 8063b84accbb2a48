"""frame/design."""

from typing import ClassVar

from schemas.beams.model import HELD_BY, MOST_BEDDINGS, BeamBedding, BeamPoint, Height
from schemas.design.checks import DesignOptions, Scope, Verdict
from schemas.frames.assembly import MAX_LOADS
from schemas.frames.loads import MemberLoad
from schemas.frames.model import Bracing, FrameMember, FrameModel
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Answer, Value, by_id, several, truth, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice
from schemas.wire.inputs import Input, Many, Part, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_MEMBERS
from schemas.wire.published import published
from schemas.wire.units import NUMBER

MAX_RESTRAINTS = 100
_IN_PLANE = {"vertical", "slope"}


@published("EndsHeld")
class EndsHeld(Input):
    """Out of the plane. Pinned is a fork; fixed holds the lateral slope and warping too."""

    start: str | None = wire(Choice("At the start.", HELD_BY))
    end: str | None = wire(Choice("At the end.", HELD_BY))


@published("DesignMember")
class DesignMember(FrameMember):
    """A uniform steel member, with what holds it out of the frame's plane."""

    REFUSED: ClassVar = "EI", "EA", "rigid", "EI_end", "taper_exponent", "foundation", "shear_stiffness"

    restraints: tuple[BeamPoint, ...] = wire(
        Many(BeamPoint, "Braces out of the plane, from its start. Its top is to its left.", MAX_RESTRAINTS)
    )
    bedding: tuple[BeamBedding, ...] = wire(Many(BeamBedding, "Continuous restraints out of the plane.", MOST_BEDDINGS))
    ends_held: EndsHeld | None = wire(
        Part(EndsHeld, "How its ends are restrained out of the plane. This overrides the bracing of their nodes.")
    )

    def check(self, faults: Faults) -> None:
        if not faults.given & {"section", "material"}:
            faults.missing(
                "section",
                say(
                    "Every member needs a section and a material, or the verdict would leave it out.",
                    "Jeder Stab braucht Querschnitt und Werkstoff, sonst ließe der Nachweis ihn aus.",
                ),
            )
            return
        super().check(faults)
        for name in ("EI_end", "foundation", "shear_stiffness"):
            if getattr(self, name):
                faults.add(
                    name,
                    say(
                        "The clauses are for uniform members that span freely, and are stiff in shear.",
                        "Die Regeln gelten für gleichförmige, frei gespannte und schubstarre Stäbe.",
                    ),
                )
        if self.material and not self.material.yield_strength:
            faults.missing(
                ("material", "yield_strength"),
                say("Is required for a design code.", "Wird für einen Nachweis nach Norm benötigt."),
            )
        for index, point in enumerate(self.restraints):
            if _IN_PLANE & {*point.restrain, *point.stiffnesses}:
                faults.add(
                    ("restraints", index),
                    say(
                        "Restraints act out of the plane. For one in it, add a node.",
                        "Halterungen wirken senkrecht zur Ebene. Für eine in der Ebene fügen Sie einen Knoten ein.",
                    ),
                )
        if self.axis == "z" and (any(each.height for each in self.restraints) or self.bedding):
            faults.add(
                "axis",
                say(
                    "A member that bends about z takes no bedding, and its restraints take no height.",
                    "Ein um z gebogener Stab nimmt keine Bettung an, und seine Halterungen keine Höhe.",
                ),
            )


@published("DesignMemberLoad")
class DesignMemberLoad(MemberLoad):
    """A line load, a point load or heat on a member. Forces keep their direction."""

    height: float | str | None = wire(
        Height("the force, with the member's top to its left", in_frames=True), usual=True
    )


@published("FrameDesignRequest")
class FrameDesignRequest(DesignOptions, FrameModel):
    """A plane steel frame, with its design loads or its combinations."""

    members: tuple[DesignMember, ...] = wire(Many(DesignMember, "The members.", MAX_MEMBERS, least=1, required=True))
    member_loads: tuple[DesignMemberLoad, ...] = wire(
        Many(DesignMemberLoad, "Loads on members.", MAX_LOADS), usual=True
    )
    bracing: Bracing | None = wire(
        Part(Bracing, "The bracing of every node that has none of its own, and is neither a support nor a free end."),
        usual=True,
    )

    def check(self, faults: Faults) -> None:
        super().check(faults)
        self.check_options(self.method, faults)
        sideways = {member.id for member in self.members if member.axis == "z"}
        for index, load in enumerate(self.member_loads):
            if load.height and load.member in sideways:
                faults.add(
                    ("member_loads", index, "height"),
                    say(
                        "Does not apply to a member that bends about z.",
                        "Gilt nicht für einen Stab, der um z gebogen wird.",
                    ),
                )


@published("MemberVerdict")
class MemberVerdict(Verdict):
    """A member in the combination, and with the imperfections, that use most of it."""

    combination = word("That combination; null where there are none.", null=True)


@published("FrameDesignAnswer")
class FrameDesignAnswer(WithMaterial, Scope, Answer):
    """The check of a frame to a steel code."""

    utilization = Value(
        NUMBER, "The largest of all members. At least 1 where the frame is not stable, in its plane or out of it."
    )
    passes = truth("Whether the frame is stable and every member passes, in every combination.")
    governing_member = word("The one that has the largest utilization.")
    governing_combination = word("Its combination, or one in which the frame is not stable.", null=True)
    critical_load_factor = Value(NUMBER, "As frame/buckling gives it: the least of all combinations.", null=True)
    assumptions = several(word("One of them."), "What was taken, in words. The verdict holds only if they do.")
    assumed_bracing = several(
        word("A node's id."), "The nodes that were taken as forks without being declared so, the supports included."
    )
    members = by_id(MemberVerdict, "Each member's.")
