"""The request fields for the stiffness of a column's segment or a frame's member."""

from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Flag, Quantity
from schemas.wire.inputs import Input, Part, wire
from schemas.wire.language import say
from schemas.wire.units import BENDING_STIFFNESS, FORCE, NUMBER, STRESS


class Bar(Input):
    EI: float | None = wire(
        Quantity(BENDING_STIFFNESS, "Bending stiffness EI. For a taper, this is the value at the start.", above=0),
        usual=True,
    )
    rigid: bool = wire(Flag("Whether the bar is rigid, so that it neither bends nor stretches."))
    section: Section | None = wire(
        Part(Section, "Cross-section. With `material`, it takes the place of the stiffnesses.")
    )
    material: Material | None = wire(Part(Material, "Material. With `section`, it takes the place of the stiffnesses."))
    axis: str | None = wire(Choice("Axis about which the section bends. Defaults to y.", ("y", "z")))
    foundation: float | None = wire(
        Quantity(STRESS, "Modulus of an elastic foundation, as a force per length and per deflection.", at_least=0)
    )
    shear_stiffness: float | None = wire(
        Quantity(FORCE, "Shear stiffness: G times the shear area. It is applied by Engesser's theory.", above=0)
    )
    EI_end: float | None = wire(Quantity(BENDING_STIFFNESS, "Bending stiffness EI at the end of a taper.", above=0))
    taper_exponent: float | None = wire(
        Quantity(
            NUMBER,
            "Exponent n of a taper, such that EI to the power 1/n varies linearly. Defaults to 1.",
            at_least=0.1,
            at_most=100,
        )
    )

    @property
    def bends(self) -> bool:
        return bool(self.EI or self.section)

    @property
    def varies_in_depth(self) -> bool:
        """Return whether the section changes along the bar, as only that of a frame's member can."""
        return False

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
