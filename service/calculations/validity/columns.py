"""The warnings that go with the check of a uniform column."""

import math

from schemas.wire.language import comma, in_german, say
from schemas.wire.units import FORCE, STRESS, Dimension, UnitSystem
from service.calculations.core.calculation import Outcome
from service.calculations.validity.inputs import warn_of_no_loads
from service.calculations.validity.sections import warn_of_connectors, warn_of_torsion
from service.solvers.columns.check import MemberCheck
from service.solvers.sections.plates import manufacture
from service.solvers.sections.stresses import Stressed
from service.solvers.sections.torsion import torsion_of

_NOTABLY_LOWER = 0.99  # A short H-section twists a little below its flexural load, which is not worth a warning.
_SAME_LENGTH = 1e-9
_NEAR_GOVERNING = 1.5  # Farther off, even the errors in a thick wall's J and Iw would not let twist govern.


def _in_units(value: float, dimension: Dimension, units: UnitSystem) -> str:
    number = value / units.scale(dimension)
    return f"{say(f'{number:.6g}', comma(number, '.6g'))} {units.symbol(dimension)}"


def warn_of_low_safety(outcome: Outcome[object], required_safety: float) -> None:
    if required_safety < 1:
        detail = say(
            "required_safety is below 1, so a column can pass under more than it carries.",
            "Die geforderte Sicherheit liegt unter 1, sodass ein Stab unter mehr Last bestehen kann, als er trägt.",
        )
        outcome.warn("safety_below_one", detail)


def _warn_of_thickness(outcome: Outcome[object], check: MemberCheck, units: UnitSystem) -> None:
    if thick := check.at_its_thickness:
        strength = _in_units(thick.duty.material.yield_strength or 0, STRESS, units)
        load = _in_units(thick.least_load, FORCE, units)
        detail = say(
            f"At this thickness the grade's yield strength is at most {strength}, with which the bar carries {load}."
            " The figures have the nominal strength, but `passes` and a chosen size allow for the lower one.",
            f"Bei dieser Dicke hat die Stahlsorte eine Streckgrenze von höchstens {strength}, mit der der Stab {load}"
            " trägt. Die Werte gelten für den Nennwert, aber `passes` und eine gewählte Abmessung berücksichtigen den"
            " kleineren.",
        )
        outcome.warn("thick_section", detail)


def warn_of_check(outcome: Outcome[object], check: MemberCheck, units: UnitSystem) -> None:
    method, material, section = check.duty.method.name, check.duty.material, check.section
    slenderness, limit = check.governing.slenderness, check.limit_slenderness
    if check.connectors and "connectors" not in section.stated:
        warn_of_connectors(outcome, {section.name or "": check.connectors.count})
    if method == "euler" and limit is None:
        detail = say(
            "The material has no yield strength or Tetmajer line, so nothing shows that Euler's formula is valid here.",
            "Der Werkstoff hat weder Streckgrenze noch Tetmajer-Gerade; nichts zeigt also, dass die Euler-Formel gilt.",
        )
        outcome.warn("elastic_range_unchecked", detail)
    elif method == "tetmajer" and not material.yield_strength and limit and slenderness < 0.6 * limit:
        outcome.warn(
            "yield_unchecked",
            say(
                "The material has no yield strength, and a bar this stocky may yield first.",
                "Der Werkstoff hat keine Streckgrenze, und ein so gedrungener Stab kann zuerst fließen.",
            ),
        )
    if method == "rankine" and not material.has_modulus:
        detail = say(
            "The material has no E, so nothing shows that Rankine's load is below Euler's.",
            "Der Werkstoff hat keinen Elastizitätsmodul; nichts zeigt also, dass die Last nach Rankine unter der"
            " Euler-Last liegt.",
        )
        outcome.warn("euler_unchecked", detail)
    _warn_of_thickness(outcome, check, units)
    if check.lower_squash_load and check.duty.load:
        outcome.warn(
            "squashes_first",
            say(
                "The bar squashes at its area times its yield strength, which is less than Euler's load. The figures"
                " are Euler's, but `passes` and a chosen size allow for squashing.",
                "Der Stab fließt bei Fläche mal Streckgrenze, also unterhalb der Euler-Last. Die Werte gelten nach"
                " Euler, aber `passes` und eine gewählte Abmessung berücksichtigen das Fließen.",
            ),
        )
    if code := check.duty.code:
        if check.duty.load == 0:
            warn_of_no_loads(outcome)
        if not section.manufacture and (made := manufacture(section)):
            outcome.warn(
                "manufacture_assumed",
                say(
                    f"The section is taken as {made}. Give section.manufacture if it is not.",
                    f"Der Querschnitt gilt als {in_german(made)}. Geben Sie sonst section.manufacture an.",
                ),
            )
        if slenderness > (advised := code.rules.advised_slenderness):
            outcome.warn(
                "very_slender",
                say(
                    f"{code.title} advises a slenderness of at most {advised}.",
                    f"{code.title} empfiehlt einen Schlankheitsgrad von höchstens {advised}.",
                ),
            )


def warn_of_twist(outcome: Outcome[object], check: MemberCheck, units: UnitSystem) -> None:
    """Add the warnings about twist for a column that is checked about both axes."""
    section, (about_y, about_z) = check.section, check.duty.restraints
    if section.Iyz and abs(about_y.effective_length / about_z.effective_length - 1) > _SAME_LENGTH:
        detail = say(
            "y and z are not this section's principal axes, so both of those take the longer effective length.",
            "y und z sind nicht die Hauptachsen dieses Querschnitts; beide Hauptachsen erhalten daher die größere"
            " Knicklänge.",
        )
        outcome.warn(
            "principal_axes",
            say(
                f"{detail} For braces along y or z, use beam/buckling.",
                f"{detail} Für Halterungen längs y oder z verwenden Sie beam/buckling.",
            ),
        )
    if check.twisting is None:
        if check.duty.twist or section.Iyz or torsion_of(section).shear_centre:
            outcome.warn(
                "section_incomplete",
                say(
                    "The section has no J, so buckling by twisting is not checked.",
                    "Der Querschnitt hat kein J, daher ist Drillknicken nicht nachgewiesen.",
                ),
            )
        return
    if not (twist := check.twist):
        return
    share = twist.strength.critical_load / check.critical_load
    if share < _NOTABLY_LOWER or share < (check.utilization or 0) <= 1:
        load = _in_units(twist.strength.critical_load, FORCE, units)
        if not check.duty.material.has_modulus and check.duty.method.name == "euler":
            load = say(f"{share:.0%} of that load", f"{share:.0%} dieser Last")
        verdict = say(" `passes` allows for it.", " passes berücksichtigt das.") * (
            check.twist_counts and check.passes is not None
        )
        detail = say(
            f"By the same method it buckles by twisting at {load}. The other figures are for bending alone.",
            f"Nach demselben Verfahren tritt bei {load} Drillknicken ein. Die übrigen Werte gelten nur für"
            " Biegeknicken.",
        )
        outcome.warn("twists_first", detail + verdict)
    if check.twist_counts and twist.strength.critical_load < _NEAR_GOVERNING * check.critical_load:
        warn_of_torsion(outcome, [("/section", section)])


def at_failure(name: str, check: MemberCheck) -> list[Stressed]:
    """Return the member at its critical load for the validity list, unless a design code has allowed for all limits."""
    method = check.duty.method.name
    elastic = check.critical_load if method == "euler" else math.inf
    bar = Stressed(
        name, check.section, check.duty.material, check.critical_load, critical_compression=elastic, in_plane=False
    )
    return [] if check.duty.code else [bar]
