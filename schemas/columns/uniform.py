"""column/check, column/size, column/eccentric, sections/compare and thermal."""

from marshmallow import Schema

from schemas.columns.member import (
    CLASSICAL_METHODS,
    DEFAULT_METHOD,
    METHODS,
    REGIMES,
    CodeOptions,
    Member,
    MemberResult,
    check_code_options,
)
from schemas.sections.material import Material
from schemas.sections.section import OpenSection, Section, SectionProperties
from schemas.wire.answer import Answer, SizeOrName, Value, group, series, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Count, Many, Part, Quantity
from schemas.wire.request import Request, Values, forbid, one_of
from schemas.wire.units import AREA, FORCE, LENGTH, LINE_FORCE, MOMENT, NUMBER, STRESS, TEMPERATURE, TEMPERATURE_CHANGE

MAX_SAMPLES = 2001


class _Loaded(CodeOptions, Member):
    required_safety = Quantity(NUMBER, "The safety factor to reach.", above=0, default=1.0)
    method = Choice(f"The buckling formula or design code. {DEFAULT_METHOD}", METHODS)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        super().check(values, given, faults)
        check_code_options(values, given, faults)
        if values.get("load", 0) < 0:
            faults.add("load", "A load is positive in compression. A bar in tension does not buckle.")


class ColumnCheckRequest(_Loaded):
    """A uniform column to check."""

    section = Part(Section, "The cross-section.", required=True)
    load = Quantity(FORCE, "The axial load, positive in compression.")  # type: ignore[assignment]


class ColumnCheckAnswer(MemberResult, Answer):
    """The check of a column. Its figures are those of the governing axis."""


class ColumnSizeRequest(_Loaded):
    """A uniform column whose size is sought."""

    section = Part(OpenSection, "The shape, with its size left open.", required=True)
    load = Quantity(FORCE, "The axial load, positive in compression.", above=0, required=True)  # type: ignore[assignment]
    step = Quantity(LENGTH, "Sizes can be bought in multiples of this.", above=0)
    sizes = Many(Quantity(LENGTH, "A size on offer.", above=0), "The sizes that can be bought.", most=1000, least=1)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        super().check(values, given, faults)
        one_of(("step", "sizes"), given, faults, required=False)
        if "family" in values.get("section", {}):
            forbid(("step", "sizes"), given, faults, "to a family of the catalogue")


class ColumnSizeAnswer(Answer):
    """The smallest size that passes."""

    dimension = word("What was sized.", ("diameter", "side", "width", "name"))
    required = Value(LENGTH, "The smallest size that passes; null for a family of the catalogue.", null=True)
    required_euler = Value(LENGTH, "The size that Euler's formula alone would give.", null=True)
    chosen = SizeOrName(LENGTH, "The smallest size on offer that passes, or the name of the lightest such section.")
    check = group(ColumnCheckAnswer, "The answer of column/check for the chosen size.")


class EccentricRequest(Request):
    """A pin-ended bar that an eccentric load bends about y."""

    length = Quantity(LENGTH, "The bar's length.", above=0, required=True)
    section = Part(Section, "The cross-section.", required=True)
    material = Part(Material, "The material.", required=True)
    load = Quantity(FORCE, "Positive in compression, negative in tension.", required=True)  # type: ignore[assignment]
    eccentricity = Quantity(LENGTH, "The load's distance from the axis, the same at both ends.", required=True)
    bow = Quantity(LENGTH, "The initial sine bow at midspan. With the eccentricity's sign it adds to it.", default=0.0)
    samples = Count("The number of points on the curve.", 2, MAX_SAMPLES, default=46)


class EccentricCurve(Schema):
    """The response as the load grows."""

    load = series(FORCE, "The load.")  # type: ignore[assignment]
    midspan_deflection = series(LENGTH, "The deflection at midspan.")
    max_moment = series(MOMENT, "The largest moment.")
    max_tensile_stress = series(STRESS, "The largest tensile stress.", null=True)
    max_compressive_stress = series(STRESS, "The largest compressive stress.", null=True)


class EccentricAnswer(Answer):
    """The second-order response. Deflections, moments and stresses are magnitudes."""

    midspan_deflection = Value(LENGTH, "The deflection that the load causes, without the bow.")
    midspan_moment = Value(MOMENT, "The moment at midspan.")
    max_moment = Value(MOMENT, "The largest moment along the bar.")
    max_tensile_stress = Value(STRESS, "0 if there is none; null for a custom section with no depth.", null=True)
    max_compressive_stress = Value(STRESS, "0 if there is none; null for a custom section with no depth.", null=True)
    euler_load = Value(FORCE, "The elastic critical load about y.")
    first_yield_load = Value(FORCE, "The load, with the sign of the given one, at which a fibre yields.", null=True)
    curve = group(EccentricCurve, "The response as the load grows.")


class CompareRequest(Request):
    """Shapes to compare at equal area."""

    area = Quantity(AREA, "The area of each.", above=0, required=True)
    sections = Many(OpenSection, "The shapes. Of a family, the section nearest in area.", 12, least=1, required=True)


class ComparedSection(SectionProperties):
    """One of the compared sections."""

    ratio = Value(NUMBER, "Its Euler load over that of the first.")


class CompareAnswer(Answer):
    """Sections of equal area."""

    sections = several(ComparedSection, "In the order given.")


class ThermalRequest(Member):
    """A member that is held at both ends along its axis, and heated."""

    section = Part(Section, "The cross-section.", required=True)
    axial_spring = Quantity(LINE_FORCE, "The stiffness of the abutments together; rigid unless given.", above=0)
    gap = Quantity(LENGTH, "How far the bar expands before it bears.", at_least=0, default=0.0)
    initial_temperature = Quantity(TEMPERATURE, "The temperature before heating, in °C.", above=-273.15)
    temperature_change = Quantity(TEMPERATURE_CHANGE, "A change to check, in K.")
    method = Choice(f"The buckling formula. {DEFAULT_METHOD}", CLASSICAL_METHODS)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        super().check(values, given, faults)
        if "material" in values and "thermal_expansion" not in values["material"]:
            faults.add(("material", "thermal_expansion"), "Is required for a heated bar.")


class ThermalAnswer(Answer):
    """How much heat the bar can take."""

    critical_temperature_change = Value(TEMPERATURE_CHANGE, "The rise at which it buckles.")
    critical_temperature = Value(TEMPERATURE, "The initial temperature plus that rise.", null=True)
    critical_load = Value(FORCE, "The force at which it buckles.")
    critical_stress = Value(STRESS, "The stress at which it buckles.")
    slenderness = Value(NUMBER, "The slenderness about the governing axis.")
    governing_axis = word("The axis with the lower critical load.", ("y", "z"))
    method = word("The method that was used.", CLASSICAL_METHODS)
    regime = word("Which formula gives the stress.", REGIMES)
    thermal_force = Value(FORCE, "The compression in the straight bar under temperature_change.", null=True)
    safety_factor = Value(NUMBER, "The critical rise over temperature_change, if that is a rise.", null=True)
