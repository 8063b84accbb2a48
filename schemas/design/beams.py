"""beam/check and beam/size."""

from schemas.beams.model import BeamModel, RestrainedBeam
from schemas.design.checks import DesignOptions, Scope, Verdict
from schemas.sections.material import Material, WithMaterial
from schemas.sections.section import OpenSection, SectionProperties
from schemas.wire.answer import Answer, Value, group, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Flag, Quantity
from schemas.wire.inputs import Part, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import LENGTH, MOMENT, STRESS


class _BeamOptions(DesignOptions):
    amplify: bool = wire(Flag("Of aisc360: apply B1. Give false where the moments are of second order.", default=True))

    def check_beam(self, material: Material, faults: Faults) -> None:
        self.check_options(self.method, faults)
        if faults.has("material") and not material.yield_strength:
            faults.missing(
                ("material", "yield_strength"),
                say("Is required for a design code.", "Wird für einen Nachweis nach Norm benötigt."),
            )


@published("BeamCheckRequest")
class BeamCheckRequest(_BeamOptions, BeamModel):
    """A uniform beam or beam-column under its design loads."""

    critical_moment: float | None = wire(Quantity(MOMENT, "Of en1993: Mcr, in place of the exact one.", above=0))

    def check(self, faults: Faults) -> None:
        super().check(faults)
        self.check_beam(self.material, faults)
        if other := next((i for i, each in enumerate(self.segments) if each.section != self.segments[0].section), None):
            faults.add(
                ("segments", other, "section"),
                say(
                    "The clauses are for uniform members, and this section differs.",
                    "Die Regeln gelten für gleichförmige Stäbe, und dieser Querschnitt weicht ab.",
                ),
            )


class _OpenStretch(SymbolicRequest):
    length: float = wire(Quantity(LENGTH, "Its length.", above=0, required=True))
    section: OpenSection = wire(Part(OpenSection, "A family of the catalogue.", required=True))


@published("BeamSizeRequest")
class BeamSizeRequest(_BeamOptions, RestrainedBeam, _OpenStretch):
    """A beam or beam-column whose section is sought."""

    @property
    def lengths(self) -> list[float]:
        return [self.length]

    def check(self, faults: Faults) -> None:
        self.check_beam(self.material, faults)
        self.check_loads(faults)
        if faults.has("section") and not self.section.family:
            faults.add(
                ("section", "shape"),
                say("Must be 'catalogue', with a family.", "Muss 'catalogue' sein, mit einer Profilreihe."),
            )
        if not faults.tree:
            self.check_places(faults)


@published("BeamCheckAnswer")
class BeamCheckAnswer(WithMaterial, Verdict, Scope, Answer):
    """The check of a beam to a steel code."""

    section = group(SectionProperties, "The section.")
    yield_strength = Value(STRESS, "The one that the code took.")


@published("BeamSizeAnswer")
class BeamSizeAnswer(WithMaterial, Answer):
    """The lightest section that passes."""

    chosen = word("Its name.")
    check = group(BeamCheckAnswer, "The answer of beam/check for it.")
