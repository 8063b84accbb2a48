"""The request and the answer of thermal, which finds the temperature rise at which a restrained bar buckles."""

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
    """Return whether E may be left out: between rigid walls, Euler's critical rise is the same for any E."""
    has_strength = any(material.get(name) is not None for name in ("yield_strength", "tetmajer", "rankine"))
    return not has_strength and request.get("axial_spring") is None


@published("ThermalRequest")
class ThermalRequest(CheckedMember):
    """A member that is restrained axially at both ends, and heated."""

    material: Material = wire(MaterialPart(_modulus_cancels, x_usual_fields=["thermal_expansion"]))
    required_safety: float | None = wire(
        Quantity(NUMBER, "Factor by which the critical temperature rise must exceed `temperature_change`.", above=0),
        usual=True,
    )
    section: Section = wire(Part(Section, "Cross-section of the bar.", required=True))
    axial_spring: float | None = wire(
        Quantity(LINE_FORCE, "Combined axial stiffness of both abutments. By default they are rigid.", above=0)
    )
    gap: float = wire(
        Quantity(
            LENGTH, "Gap that the bar closes by expanding before it bears on the abutments.", at_least=0, default=0.0
        )
    )
    initial_temperature: float | None = wire(
        Quantity(TEMPERATURE, "Temperature at which the bar is free of stress.", above=-273.15)
    )
    temperature_change: float | None = wire(
        Quantity(TEMPERATURE_CHANGE, "Temperature rise to check. A negative value is a fall."), usual=True
    )

    @property
    def has_verdict(self) -> bool:
        """Return whether a verdict is wanted: a required safety is given, or a design code, which has its own."""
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
    """The temperature rise that the bar can take."""

    critical_temperature_change = Value(
        TEMPERATURE_CHANGE,
        "Temperature rise at which the bar buckles, or at which it reaches a design code's resistance.",
    )
    critical_temperature = Value(TEMPERATURE, "Initial temperature plus the critical temperature rise.", null=True)
    critical_load = Value(
        FORCE,
        "Force at which the bar buckles, or a design code's resistance. Null where the material has no E.",
        null=True,
    )
    critical_stress = Value(STRESS, "Critical load divided by the area. Null where the material has no E.", null=True)
    slenderness = Value(NUMBER, "Slenderness λ about the governing axis.")
    governing_axis = word(
        "Axis with the lowest critical load. Under a design code it may be 'torsion'.", (*AXES, "torsion")
    )
    method = word("Buckling formula or design code that was used.", METHODS)
    regime = word(
        "Range of slenderness that the member lies in, named after the formula that gives its buckling stress.", REGIMES
    )
    thermal_force = Value(FORCE, "Compression in the straight bar under `temperature_change`.", null=True)
    safety_factor = Value(
        NUMBER, "Critical temperature rise divided by `temperature_change`. Null unless that is a rise.", null=True
    )
    allowable_temperature_change = Value(
        TEMPERATURE_CHANGE,
        "Critical temperature rise divided by the required safety. Present with `required_safety` or a design code.",
        optional=True,
    )
    utilization = Value(NUMBER, "Given temperature rise divided by the allowable one.", null=True, optional=True)
    passes = truth(
        "Whether the bar takes `temperature_change` with the required safety against buckling, twisting and yielding.",
        null=True,
        optional=True,
    )
    standard = word("Design code that was applied, with its edition.", optional=True)
    clause = word("Clauses of the design code that were applied.", optional=True)
    not_checked = several(
        word("A check that was not made."),
        "Checks that the design code requires and this answer does not cover.",
        optional=True,
    )
