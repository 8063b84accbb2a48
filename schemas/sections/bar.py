"""The stiffness of a column's segment or a frame's member."""

from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Flag, Quantity
from schemas.wire.inputs import Input, Part, wire
from schemas.wire.language import say
from schemas.wire.units import BENDING_STIFFNESS, FORCE, NUMBER, STRESS


class Bar(Input):
    EI: float | None = wire(
        Quantity(BENDING_STIFFNESS, "The bending stiffness; of a taper, at the start.", above=0), usual=True
    )
    rigid: bool = wire(Flag("A bar that neither bends nor stretches."))
    section: Section | None = wire(Part(Section, "With `material`, in place of the stiffnesses."))
    material: Material | None = wire(Part(Material, "With `section`, in place of the stiffnesses."))
    axis: str | None = wire(Choice("The axis about which the section bends; y unless given.", ("y", "z")))
    foundation: float | None = wire(
        Quantity(STRESS, "An elastic foundation: force per length per deflection.", at_least=0)
    )
    shear_stiffness: float | None = wire(Quantity(FORCE, "G times the shear area, by Engesser's theory.", above=0))
    EI_end: float | None = wire(Quantity(BENDING_STIFFNESS, "The bending stiffness at the end of a taper.", above=0))
    taper_exponent: float | None = wire(
        Quantity(NUMBER, "EI to the power 1/this is linear; 1 unless given.", at_least=0.1, at_most=100)
    )

    @property
    def bends(self) -> bool:
        return bool(self.EI or self.section)

    def check(self, faults: Faults) -> None:
        if faults.failed("rigid"):
            return
        if self.rigid:
            elastic = "EI", "EA", "section", "material", "axis", "shear_stiffness", "EI_end", "taper_exponent", "bow"
            faults.forbid(elastic, say("to a rigid bar", "für einen starren Stab"))
        elif "EI" in faults.given:
            faults.forbid(("section", "material", "axis"), say("beside EI", "neben EI"))
        elif faults.given & {"section", "material"}:
            faults.need(("section", "material"), say("unless EI is given", "ohne EI"))
            faults.forbid(("EA",), say("beside a section, which gives it", "neben einem Querschnitt, aus dem es folgt"))
        else:
            faults.missing(
                "EI",
                say(
                    "Give EI, or section and material, or rigid: true.",
                    "Geben Sie EI an, oder Querschnitt und Werkstoff, oder rigid: true.",
                ),
            )
