"""The check of a uniform member, between the wire format and the solvers."""

import math

from schemas.columns.check import LoadedMember
from schemas.columns.member import Axes, Axis, CodeOptions, Curves, Member
from schemas.wire.answer import Figures
from schemas.wire.language import say, term
from schemas.wire.units import FORCE, UnitSystem
from service.calculations.core.calculation import Outcome
from service.calculations.sections.model import material_of, section_values
from service.calculations.validity.inputs import warn_of_no_loads
from service.calculations.validity.sections import warn_of_torsion
from service.solvers.codes import en1993
from service.solvers.columns.check import (
    CODES,
    EFFECTIVE_LENGTH_FACTORS,
    TORSION,
    AxisCheck,
    Duty,
    MemberCheck,
    Method,
    Restraint,
)
from service.solvers.sections.materials import Material, default_method
from service.solvers.sections.plates import manufacture
from service.solvers.sections.stresses import Stressed
from service.solvers.sections.torsion import torsion_of

# Each with its clauses: those that always apply, those for twist, and those for slender plates.
STANDARDS = {
    "en1993": ("EN 1993-1-1:2005", "6.3.1, tables 5.2 and 6.2", "; 6.3.1.4", "; EN 1993-1-5:2006, 4.4"),
    "aisc360": ("ANSI/AISC 360-22", "E1, E3", ", E4", ", E7"),
}


_NOTABLY_LOWER = 0.99  # a short H twists a little below its flexural load, which is no news
_NEAR_GOVERNING = 1.5  # farther off, even the errors of a thick wall's J and Iw would not let twist govern


def method_of(name: str | None, options: CodeOptions, material: Material) -> Method:
    curves = options.curves or Curves()
    return Method(
        name or default_method(material), options.gamma_m1 or 1.0, curves.y, curves.z, options.design or "lrfd"
    )


def _restraint(name: str, own: Axis | None, member: Member) -> Restraint:
    held = own if own and (own.ends or own.k) else member
    k = held.k or EFFECTIVE_LENGTH_FACTORS[held.ends or ""]
    return Restraint(name, (own and own.length) or member.length, k, held.ends)


def _twist_restraint(own: Axis, member: Member, lateral: Restraint) -> Restraint:
    """Where only the axes say how they are held, nothing shows that warping is."""
    if own.ends or own.k or member.ends or member.k:
        return _restraint(TORSION, own, member)
    return Restraint(TORSION, own.length or member.length, max(lateral.k, 1.0))


def duty_of(member: Member, load: float | None = None) -> Duty:
    axes, material = member.axes or Axes(), material_of(member.material)
    restraints = _restraint("y", axes.y, member), _restraint("z", axes.z, member)
    twist = _twist_restraint(axes.torsion, member, restraints[1]) if axes.torsion else None
    if isinstance(member, LoadedMember):
        method = method_of(member.method, member, material)
        return Duty(restraints, material, method, load, member.required_safety, twist)
    return Duty(restraints, material, Method(member.method or default_method(material)), twist=twist)


def _strength_values(axis: AxisCheck, method: Method) -> Figures:
    strength = axis.strength
    values: Figures = {
        "regime": strength.regime,
        "critical_load": strength.critical_load,
        "critical_stress": strength.critical_stress,
        "euler_load": axis.euler_load,
        "slenderness": axis.slenderness,
        "effective_length": axis.restraint.effective_length,
    }
    if code := strength.code:
        values |= {"resistance": strength.critical_load * method.design_share, "effective_area": code.effective_area}
    if isinstance(code, en1993.Resistance):
        values |= {name: getattr(code, name) for name in ("reduction_factor", "relative_slenderness", "curve")}
    return values


def check_values(check: MemberCheck) -> Figures:
    method, section = check.duty.method, check.section
    values: Figures = {"method": method.name, **_strength_values(check.governing, method)}
    values |= {
        "limit_slenderness": check.limit_slenderness,
        "governing_axis": check.governing.restraint.axis,
        "safety_factor": check.safety_factor,
        "utilization": check.utilization,
        "allowable_load": check.allowable_load,
        "passes": check.passes,
        "section": section_values(section),
        "axes": {
            axis.restraint.axis: _strength_values(axis, method)
            | {
                "length": axis.restraint.length,
                "k": axis.restraint.k,
                "radius_of_gyration": check.radius(axis.restraint.axis),
            }
            for axis in check.checked
        },
    }
    if len(check.axes) > 1:
        values["torsional_load"] = check.twisting and check.twisting.load
    if code := check.governing.strength.code:
        standard, clause, twisted, slender = STANDARDS[method.name]
        clause += twisted * (check.governing.restraint.axis == TORSION)
        values |= {
            "standard": standard,
            "clause": clause + slender * (code.effective_area < section.area),
            "not_checked": _not_checked(check),
            "yield_strength": code.yield_strength,
            "manufacture": manufacture(section),
        }
        if isinstance(code, en1993.Resistance):
            values["section_class"] = code.section_class
    return values


def _not_checked(check: MemberCheck) -> list[str]:
    omitted = (
        []
        if check.twisting
        else [say("torsional and torsional-flexural buckling", "Drillknicken und Biegedrillknicken unter Druck")]
    )
    omitted.append(
        say("bending, and its interaction with the axial force", "Biegung und ihr Zusammenwirken mit der Normalkraft")
    )
    if check.section.shape == "angle":
        omitted.append(
            say(
                "the eccentricity of a connection through one leg, or of the effective area",
                "die Ausmitte eines Anschlusses über einen Schenkel oder der wirksamen Fläche",
            )
        )
    if len(check.axes) == 1:
        omitted.append(say("buckling out of the frame's plane", "Knicken aus der Rahmenebene"))
    if check.section.shape == "custom":
        omitted.append(
            say(
                "local buckling: the plates of a custom section are not known",
                "örtliches Beulen: Die Bleche eines allgemeinen Querschnitts sind unbekannt",
            )
        )
        if check.duty.material.yield_by_thickness:
            omitted.append(
                say("the fall of the yield strength with thickness", "die Abnahme der Streckgrenze mit der Dicke")
            )
    if (
        check.duty.method.name == "aisc360"
        and check.section.shape in ("tube", "box")
        and not check.section.is_tabulated
    ):
        omitted.append(
            say(
                "the design wall thickness of B4.2: the wall is taken as given",
                "die Bemessungswanddicke nach B4.2: Die Wand gilt wie angegeben",
            )
        )
    return omitted


def warn_of_check(outcome: Outcome[object], check: MemberCheck) -> None:
    method, material, section = check.duty.method.name, check.duty.material, check.section
    slenderness, limit = check.governing.slenderness, check.limit_slenderness
    if method == "euler" and limit is None:
        detail = say(
            "The material has no yield strength or Tetmajer line, so nothing shows that Euler's formula holds.",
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
    if method in CODES:
        if check.duty.load == 0:
            warn_of_no_loads(outcome)
        if not section.manufacture and (made := manufacture(section)):
            outcome.warn(
                "manufacture_assumed",
                say(
                    f"The section is taken as {made}. Give section.manufacture if it is not.",
                    f"Der Querschnitt gilt als {term(made)}. Geben Sie section.manufacture an, wenn er es nicht ist.",
                ),
            )
        if method == "aisc360" and slenderness > 200:
            outcome.warn(
                "very_slender",
                say(
                    "AISC 360, E2, advises a slenderness of at most 200.",
                    "AISC 360, E2, empfiehlt einen Schlankheitsgrad von höchstens 200.",
                ),
            )


def warn_of_twist(outcome: Outcome[object], check: MemberCheck, units: UnitSystem) -> None:
    """Of a column that is checked about both axes."""
    section, (about_y, about_z) = check.section, check.duty.restraints
    if section.Iyz and not math.isclose(about_y.effective_length, about_z.effective_length):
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
        load = f"{twist.strength.critical_load / units.scale(FORCE):.6g} {units.force}"
        verdict = say(" passes allows for it.", " passes berücksichtigt das.") * (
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
    """The member at its critical load, unless a design code has allowed for all that the limits would find."""
    method = check.duty.method.name
    elastic = check.critical_load if method == "euler" else math.inf
    bar = Stressed(
        name, check.section, check.duty.material, check.critical_load, critical_compression=elastic, in_plane=False
    )
    return [] if method in CODES else [bar]
