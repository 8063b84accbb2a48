"""thermal."""

from schemas.columns.member import AXES, CLASSICAL_METHODS, DEFAULT_METHOD, REGIMES, Member
from schemas.sections.section import Section
from schemas.wire.answer import Answer, Value, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Quantity
from schemas.wire.inputs import Part, wire
from schemas.wire.language import say
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE, NUMBER, STRESS, TEMPERATURE, TEMPERATURE_CHANGE


class ThermalRequest(Member):
    """A member that is held at both ends along its axis, and heated."""

    section: Section = wire(Part(Section, "The cross-section.", required=True))
    axial_spring: float | None = wire(
        Quantity(LINE_FORCE, "The stiffness of the abutments together; rigid unless given.", above=0)
    )
    gap: float = wire(Quantity(LENGTH, "How far the bar expands before it bears.", at_least=0, default=0.0))
    initial_temperature: float | None = wire(
        Quantity(TEMPERATURE, "The temperature before heating, in °C.", above=-273.15)
    )
    temperature_change: float | None = wire(Quantity(TEMPERATURE_CHANGE, "A change to check, in K."), usual=True)
    method: str | None = wire(Choice(f"The buckling formula. {DEFAULT_METHOD}", CLASSICAL_METHODS), usual=True)

    def check(self, faults: Faults) -> None:
        super().check(faults)
        if faults.has("material") and self.material.thermal_expansion is None:
            faults.add(
                ("material", "thermal_expansion"),
                say("Is required for a heated bar.", "Wird für einen erwärmten Stab benötigt."),
            )


class ThermalAnswer(Answer):
    """How much heat the bar can take."""

    critical_temperature_change = Value(TEMPERATURE_CHANGE, "The rise at which it buckles.")
    critical_temperature = Value(TEMPERATURE, "The initial temperature plus that rise.", null=True)
    critical_load = Value(FORCE, "The force at which it buckles.")
    critical_stress = Value(STRESS, "The stress at which it buckles.")
    slenderness = Value(NUMBER, "The slenderness about the governing axis.")
    governing_axis = word("The axis with the lower critical load.", AXES)
    method = word("The method that was used.", CLASSICAL_METHODS)
    regime = word("Which formula gives the stress.", REGIMES)
    thermal_force = Value(FORCE, "The compression in the straight bar under temperature_change.", null=True)
    safety_factor = Value(NUMBER, "The critical rise over temperature_change, if that is a rise.", null=True)
