"""thermal."""

from schemas.columns.member import AXES, CLASSICAL_METHODS, METHODS, REGIMES, CheckedMember
from schemas.sections.material import Material, MaterialPart, WithMaterial
from schemas.sections.section import Section
from schemas.wire.answer import Answer, Value, several, truth, word
from schemas.wire.body import Json
from schemas.wire.faults import Faults
from schemas.wire.fields import Quantity
from schemas.wire.inputs import Part, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE, NUMBER, STRESS, TEMPERATURE, TEMPERATURE_CHANGE


def _modulus_cancels(request: Json, material: Json) -> bool:
    """Between rigid walls and by Euler's formula, the critical rise is the same for any E."""
    has_strength = any(material.get(name) is not None for name in ("yield_strength", "tetmajer", "rankine"))
    return not has_strength and request.get("axial_spring") is None


@published("ThermalRequest")
class ThermalRequest(CheckedMember):
    """A member that is held at both ends along its axis, and heated."""

    material: Material = wire(MaterialPart(_modulus_cancels, x_usual_fields=["thermal_expansion"]))
    required_safety: float | None = wire(
        Quantity(NUMBER, "The factor by which the critical rise must exceed the given one.", above=0), usual=True
    )
    section: Section = wire(Part(Section, "The cross-section.", required=True))
    axial_spring: float | None = wire(
        Quantity(LINE_FORCE, "The stiffness of the abutments together; rigid unless given.", above=0)
    )
    gap: float = wire(Quantity(LENGTH, "How far the bar expands before it bears.", at_least=0, default=0.0))
    initial_temperature: float | None = wire(
        Quantity(TEMPERATURE, "The temperature at which the bar is free of stress.", above=-273.15)
    )
    temperature_change: float | None = wire(
        Quantity(TEMPERATURE_CHANGE, "A rise to check, or a fall if it is negative."), usual=True
    )

    @property
    def has_verdict(self) -> bool:
        """A design code brings its own safety."""
        return self.required_safety is not None or self.method not in (None, *CLASSICAL_METHODS)

    def check(self, faults: Faults) -> None:
        super().check(faults)
        if faults.has("material") and self.material.thermal_expansion is None:
            faults.missing(
                ("material", "thermal_expansion"),
                say("Is required for a heated bar.", "Wird für einen erwärmten Stab benötigt."),
            )


@published("ThermalAnswer")
class ThermalAnswer(WithMaterial, Answer):
    """How much heat the bar can take."""

    critical_temperature_change = Value(
        TEMPERATURE_CHANGE, "The rise at which it buckles, or at which it reaches a code's resistance."
    )
    critical_temperature = Value(TEMPERATURE, "The initial temperature plus that rise.", null=True)
    critical_load = Value(FORCE, "The force at which it buckles, or a code's resistance; null with no E.", null=True)
    critical_stress = Value(STRESS, "That force over the area; null with no E.", null=True)
    slenderness = Value(NUMBER, "The slenderness about the governing axis.")
    governing_axis = word("The axis with the lowest critical load, or twist under a design code.", (*AXES, "torsion"))
    method = word("The method that was used.", METHODS)
    regime = word("Which formula gives the stress.", REGIMES)
    thermal_force = Value(FORCE, "The compression in the straight bar under temperature_change.", null=True)
    safety_factor = Value(NUMBER, "The critical rise over temperature_change, if that is a rise.", null=True)
    allowable_temperature_change = Value(
        TEMPERATURE_CHANGE, "With required_safety or a design code: the critical rise over that safety.", optional=True
    )
    utilization = Value(NUMBER, "The given rise over the allowable one.", null=True, optional=True)
    passes = truth(
        "Whether it takes temperature_change with that safety, against twisting and yielding too.",
        null=True,
        optional=True,
    )
    standard = word("The design code and its edition.", optional=True)
    clause = word("The clauses that were applied.", optional=True)
    not_checked = several(word("A check."), "What the code requires beyond this answer.", optional=True)
