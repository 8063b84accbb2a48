"""The request and the answer of frame/design, which checks a plane steel frame to a design code."""

from typing import ClassVar

from schemas.beams.model import HELD_BY, MOST_BEDDINGS, BeamBedding, BeamPoint, Height
from schemas.design.bearing import BEARING_FIELDS, bearing_length_field, says_how_it_bears, stiffened_field
from schemas.design.checks import LEAST_LIMIT, Checks, DesignOptions, Scope, Verdict, deflection_limit_field
from schemas.frames.assembly import MAX_LOADS
from schemas.frames.combinations import Generated
from schemas.frames.loads import MemberLoad
from schemas.frames.model import Bracing, FrameMember, SampledFrame, samples_field
from schemas.frames.state import FrameState
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Answer, Value, by_id, group, several, truth, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Quantity, Text
from schemas.wire.inputs import Input, Many, Part, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_MEMBERS
from schemas.wire.published import published
from schemas.wire.units import NUMBER

MAX_RESTRAINTS = 100
_IN_PLANE = {"vertical", "slope"}


@published("EndsHeld")
class EndsHeld(Input):
    """How a member's ends are restrained out of the plane.

    Pinned is a fork; fixed also restrains lateral slope and warping.
    """

    start: str | None = wire(Choice("Restraint out of the plane at the member's start.", HELD_BY))
    end: str | None = wire(Choice("Restraint out of the plane at the member's end.", HELD_BY))


@published("DesignMember")
class DesignMember(FrameMember):
    """A steel member, with its bracing out of the frame's plane."""

    REFUSED: ClassVar = "EI", "EA", "rigid", "EI_end", "taper_exponent", "foundation", "shear_stiffness"

    restraints: tuple[BeamPoint, ...] = wire(
        Many(
            BeamPoint,
            "Braces out of the plane, at distances from the member's start. The member's top is its left side, "
            "looking from start to end.",
            MAX_RESTRAINTS,
        )
    )
    bedding: tuple[BeamBedding, ...] = wire(
        Many(BeamBedding, "Continuous restraints out of the plane, such as sheeting.", MOST_BEDDINGS)
    )
    ends_held: EndsHeld | None = wire(
        Part(EndsHeld, "Restraint of the member's ends out of the plane. It overrides the bracing of their nodes.")
    )
    deflection_limit: float | None = deflection_limit_field()
    group: str | None = wire(Text("Name of a group of members, all of which frame/size gives the same section."))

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
                        "The code's clauses apply to members with a section all along, and no foundation or "
                        "shear deformation.",
                        "Die Regeln gelten für frei gespannte, schubstarre Stäbe, deren Querschnitt überall "
                        "bekannt ist.",
                    ),
                )
        if self.material and not self.material.yield_strength:
            faults.missing(
                ("material", "yield_strength"),
                say("Is required for a design code.", "Wird für einen Nachweis nach Norm benötigt."),
            )
        if self.deflection_limit and self.section and self.section.shape == "angle":
            detail = say(
                "A single angle also deflects out of the plane, which a plane frame does not find. Check it as a beam.",
                "Ein einzelner Winkel biegt sich auch aus der Ebene, was ein ebener Rahmen nicht erfasst. "
                "Prüfen Sie ihn als Träger.",
            )
            faults.add("deflection_limit", detail)
        if self.varies_in_depth and self.section and self.section.has_unequal_flanges:
            detail = say(
                "A frame's tapers and haunches are checked for equal flanges only.",
                "Vouten und veränderliche Höhen werden in Rahmen nur bei gleichen Flanschen nachgewiesen.",
            )
            faults.add("section", detail)
        for index, point in enumerate(self.restraints):
            if _IN_PLANE & {*point.restrain, *point.stiffnesses} or says_how_it_bears(point):
                faults.add(
                    ("restraints", index),
                    say(
                        "A member's restraints act out of the plane. For a support in the plane, add a node.",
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
    bearing_length: float | None = bearing_length_field()
    stiffened: bool = stiffened_field()

    def check(self, faults: Faults) -> None:
        super().check(faults)
        if "at" not in faults.given and says_how_it_bears(self):
            faults.forbid(BEARING_FIELDS, say("to a line load", "für eine Streckenlast"))


@published("FrameDesignRequest")
class FrameDesignRequest(DesignOptions, SampledFrame):
    """A plane steel frame, with its design loads or its combinations."""

    members: tuple[DesignMember, ...] = wire(
        Many(DesignMember, "Members of the frame.", MAX_MEMBERS, least=1, required=True)
    )
    member_loads: tuple[DesignMemberLoad, ...] = wire(
        Many(DesignMemberLoad, "Line loads, point loads and heat on members.", MAX_LOADS), usual=True
    )
    bracing: Bracing | None = wire(
        Part(
            Bracing,
            "Default bracing out of the plane, for each node that has none of its own and is neither a support "
            "nor a free end.",
        ),
        usual=True,
    )
    drift_limit: float | None = wire(
        Quantity(
            NUMBER,
            "Limit on each storey's sway under the service combinations: 300 allows height/300.",
            at_least=LEAST_LIMIT,
        )
    )
    samples: int = samples_field(default=0)

    def check(self, faults: Faults) -> None:
        super().check(faults)
        self.check_options(self.method, faults)
        limits = (("members", i, "deflection_limit") for i, bar in enumerate(self.members) if bar.deflection_limit)
        self.check_limit_states([*[("drift_limit",)] * bool(self.drift_limit), *limits], faults)
        sideways = {member.id for member in self.members if member.axis == "z"}
        for index, load in enumerate(self.member_loads):
            if load.height and load.member in sideways:
                faults.add(
                    ("member_loads", index, "height"),
                    say(
                        "A height does not apply to a member that bends about z.",
                        "Gilt nicht für einen Stab, der um z gebogen wird.",
                    ),
                )


@published("MemberVerdict")
class MemberVerdict(Verdict):
    """The checks of a member, under the combination and the imperfections that give its highest utilization."""

    combination = word(
        "Load combination that gives the member's highest utilization. Null where the request has no combinations.",
        null=True,
    )
    member_group = word("Group that the request puts the member in. Present where it names one.", optional=True)
    envelope_checks = group(Checks, "Each check from the combination in which it is highest, by its name.")


@published("DesignForces")
class DesignForces(FrameState):
    """The forces of the analysis that governs under one set of loads.

    Those of a service combination are of first order.
    """

    utilization = Value(
        NUMBER,
        "Largest utilization under these loads. Null for a service combination where no limit is given.",
        null=True,
    )
    critical_load_factor = Value(NUMBER, "Elastic critical load factor, as frame/buckling gives it.", null=True)


@published("FrameDesignAnswer")
class FrameDesignAnswer(WithMaterial, Scope, Generated, Answer):
    """The check of a frame to a steel code."""

    utilization = Value(
        NUMBER,
        "Largest utilization of all members. It is at least 1 where the frame is unstable, in its plane or out of it.",
    )
    passes = truth("Whether the frame is stable and every member passes, in every combination.")
    governing_member = word("Id of the member with the largest utilization.")
    governing_combination = word(
        "Load combination that gives the largest utilization, or one under which the frame is unstable.", null=True
    )
    critical_load_factor = Value(
        NUMBER,
        "Elastic critical load factor αcr in the plane, as frame/buckling gives it. It is the lowest of all "
        "combinations.",
        null=True,
    )
    assumptions = several(
        word("An assumption, as a sentence."),
        "Assumptions that Knick made. The verdict is valid only if they are true.",
    )
    assumed_bracing = several(
        word("Id of a node."),
        "Nodes that were assumed to be forks although the request does not say so, supports included.",
    )
    members = by_id(MemberVerdict, "Checks of each member, by its id.")
    combinations = by_id(
        DesignForces, "Forces under each load combination. Present where the request has combinations.", optional=True
    )
    forces = group(
        DesignForces, "Forces under all loads. Present where the request has no combinations.", optional=True
    )
