"""The request and the answer of frame/size, which finds the lightest sections for a plane steel frame."""

from dataclasses import replace
from typing import ClassVar, Self

from marshmallow import fields

from schemas.design.frames import DesignMember, FrameDesignAnswer, FrameDesignRequest
from schemas.frames.combinations import Generated
from schemas.sections import catalogue
from schemas.sections.material import WithMaterial
from schemas.sections.section import Section, shape_field
from schemas.wire.answer import Answer, Value, group, word
from schemas.wire.faults import Coded, Faults, quote
from schemas.wire.fields import Choice
from schemas.wire.inputs import Many, Part, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_MEMBERS
from schemas.wire.published import published
from schemas.wire.units import FORCE

MAX_GROUPS = 40


@published("SizedSection")
class SizedSection(Section):
    """A cross-section that is given, or a family of the catalogue from which it is chosen."""

    SHAPES: ClassVar = Section.SHAPES | {"catalogue": ("", "name family manufacture gap connectors")}
    ALTERNATIVES: ClassVar = Section.ALTERNATIVES | {"catalogue": ("name", "family")}

    shape: str = wire(shape_field(SHAPES))
    family: str | None = wire(Choice("Family of the catalogue from which a section is chosen.", catalogue.FAMILIES))

    def check_sizes(self, faults: Faults) -> None:
        if not self.family:
            return super().check_sizes(faults)
        faults.forbid(("gap", "connectors"), say("to a family", "für eine Profilreihe"))
        return self.check_manufacture(self.manufacture, catalogue.family(self.family)[0], faults)

    def completed(self, given: set[str]) -> Self:
        """Return the section. For a family, its shallowest one stands in until the sizing begins."""
        if not self.family:
            return super().completed(given)
        shallowest = min(catalogue.family(self.family), key=lambda each: each.sizes.get("height", 0))
        return replace(self.listed(shallowest, self.manufacture), family=self.family)

    @property
    def stands_in(self) -> bool:
        return bool(self.family)


@published("SizedMember")
class SizedMember(DesignMember):
    """A steel member whose section is given or sought, with its bracing out of the frame's plane."""

    section: SizedSection | None = wire(Part(SizedSection, "Cross-section, or the family from which it is chosen."))

    @property
    def sought(self) -> str | None:
        """Return the name under which the member's section is chosen, or None if that is given."""
        return (self.group or self.id) if self.section and self.section.family else None


@published("FrameSizeRequest")
class FrameSizeRequest(FrameDesignRequest):
    """A plane steel frame, some of whose members have a family of the catalogue in place of a section."""

    members: tuple[SizedMember, ...] = wire(
        Many(SizedMember, "Members of the frame.", MAX_MEMBERS, least=1, required=True)
    )

    def check(self, faults: Faults) -> None:
        super().check(faults)
        firsts: dict[str, SizedMember] = {}
        for index, bar in enumerate(self.members):
            first = firsts.setdefault(name, bar) if (name := bar.group or bar.sought) else bar
            if first.group != bar.group:
                detail = say(
                    f"{quote(name)} names both a group and a member outside it.",
                    f"{quote(name)} ist der Name einer Gruppe und eines Stabs, der nicht zu ihr gehört.",
                )
                faults.add(("members", index, "group"), detail)
            elif first.section != bar.section:
                detail = say(
                    f"The members of a group get one section, so this must be the same as that of {quote(first.id)}.",
                    "Die Stäbe einer Gruppe erhalten einen Querschnitt; dieser muss also dem von "
                    f"{quote(first.id)} gleichen.",
                )
                faults.add(("members", index, "section"), detail)
        groups = {bar.sought for bar in self.members} - {None}
        if self.members and not groups:
            detail = say(
                "Give at least one member a section of shape 'catalogue' with a family, or there is nothing to size.",
                "Geben Sie mindestens einem Stab einen Querschnitt der Form 'catalogue' mit family, sonst ist "
                "nichts zu bemessen.",
            )
            faults.add("members", detail)
        elif len(groups) > MAX_GROUPS:
            detail = say(
                f"At most {MAX_GROUPS} sections can be sought. Put members that are alike into one group.",
                f"Höchstens {MAX_GROUPS} Querschnitte lassen sich suchen. Fassen Sie gleichartige Stäbe zu "
                "Gruppen zusammen.",
            )
            faults.add("members", Coded("limit_exceeded", detail, maximum=MAX_GROUPS))


@published("FrameSizeAnswer")
class FrameSizeAnswer(WithMaterial, Generated, Answer):
    """The sections with which the frame passes, and with which no group can be one size lighter."""

    chosen = fields.Dict(
        fields.String(),
        word("Name of a catalogue section."),
        required=True,
        metadata={"description": "Chosen section of each group, or of each member that has none, by its name."},
    )
    weight = Value(FORCE, "Weight of all members, haunches included.")
    check = group(FrameDesignAnswer, "Answer of frame/design for the chosen sections.")
