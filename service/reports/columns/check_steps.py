"""The worked steps of a uniform column's check: slenderness, buckling stress and verdict."""

import math

from schemas.columns.check import ColumnCheckRequest
from schemas.columns.member import ENDS
from schemas.columns.thermal import ThermalRequest
from schemas.wire.language import in_words, say
from schemas.wire.units import AREA, FORCE, LENGTH, SMALL_LENGTH, STRESS
from service.reports.columns import code_steps as codes
from service.reports.columns.twisting_steps import show_twisting
from service.reports.sections.steps import show_properties, usual_letters
from service.reports.sections.torsion_steps import show_torsion
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.check import TORSION, AxisCheck, MemberCheck, Restraint
from service.solvers.sections import materials
from service.solvers.sections.tolerances import ROUNDING

_EULER_CASES = {ends: case for case, ends in enumerate(ENDS[:4], 1)}


def distinct_axes(check: MemberCheck) -> tuple[AxisCheck, ...]:
    first, last = check.axes[0], check.axes[-1]
    alike = (first.slenderness, first.strength, first.restraint.k) == (
        last.slenderness,
        last.strength,
        last.restraint.k,
    )
    return (check.flexural,) if alike else check.axes


def show_effective_length(sheet: Worksheet, restraint: Restraint, suffix: str) -> Given:
    if restraint.ends:
        ends, k = in_words(restraint.ends), sheet.printer.number(restraint.k)
        case = _EULER_CASES.get(restraint.ends)
        ends += say(f" (Euler's case {case})", f" (Eulerfall {case})") if case else ""
        so = f"{sheet.letters('K')} = {k}"
        if suffix:
            axis = in_words(restraint.axis)
            sheet.say(
                f"For buckling about {axis}, the ends are {ends}, so {so}.",
                f"Für Knicken um {axis} ist die Lagerung {ends}, also {so}.",
            )
        else:
            sheet.say(f"The ends are {ends}, so {so}.", f"Die Lagerung ist {ends}, also {so}.")
    formula = Given("K", restraint.k) * Given("l", restraint.length, LENGTH)
    return sheet.show(f"l_k{suffix}", formula, restraint.effective_length, LENGTH)


def show_slenderness(sheet: Worksheet, check: MemberCheck) -> tuple[Given, dict[str, Given]]:
    """Write and return the area, and the slenderness about each axis that differs."""
    axes = distinct_axes(check)
    sheet.step("Cross-section", "Querschnitt")
    area, inertias = show_properties(sheet, check.section, "".join(axis.restraint.axis for axis in axes))
    sheet.step("Effective length and slenderness", "Knicklänge und Schlankheitsgrad")
    slenderness = {}
    for axis in axes:
        name = axis.restraint.axis
        mark = name * (len(axes) > 1)
        length = show_effective_length(sheet, axis.restraint, mark and f",{mark}")
        radius = sheet.show(
            f"i_{mark}".strip("_"), root(inertias[name] / area), check.section.radius(name), SMALL_LENGTH
        )
        formula = length / radius
        if axis.slip and check.connectors:
            sheet.say(
                f"With {check.connectors.count} connectors, the two angles slip against each other:",
                f"Bei {check.connectors.count} Verbindungen verschieben sich die beiden Winkel gegeneinander:",
            )
            between = Given("K_i", axis.slip / check.connectors.slenderness) * sheet.state(
                "(a/i_1)", check.connectors.slenderness
            )
            formula = root(formula**2 + between**2)
        slenderness[name] = sheet.show(f"λ_{mark}".strip("_"), formula, axis.slenderness)
    if len(axes) > 1:
        name = check.flexural.restraint.axis
        first, last = ((axis.slenderness, axis.strength.critical_stress) for axis in (axes[0], axes[-1]))
        if all(map(math.isclose, first, last)):
            sheet.say("Both axes are equally slender.", "Der Stab ist um beide Achsen gleich schlank.")
        elif check.governing is check.flexural:
            sheet.say(f"Buckling about {name} governs.", f"Knicken um die {name}-Achse ist maßgebend.")
    return area, slenderness


def show_twist(sheet: Worksheet, check: MemberCheck, twist: AxisCheck, area: Given) -> Given:
    """Write the torsional buckling load, and return the slenderness of a column with the same elastic load."""
    assert check.twisting
    sheet.step("Buckling by twisting", "Drillknicken und Biegedrillknicken")
    length, E = show_effective_length(sheet, twist.restraint, ",T"), Given("E", check.duty.material.E, STRESS)
    euler_loads = {
        name: sheet.show(
            f"N_{name}", PI**2 * E * area / Given(f"λ_{name}", axis.slenderness) ** 2, axis.euler_load, FORCE
        )
        for axis in check.axes
        if (name := axis.restraint.axis) in check.twisting.offsets
    }
    torsion = show_torsion(sheet, check.section, check.twisting.torsion)
    load = show_twisting(sheet, check.section, check.duty.material, check.twisting, torsion, length, euler_loads)
    return sheet.show("λ_T", PI * root(E * area / load), twist.slenderness)


def _show_classical_twist(sheet: Worksheet, check: MemberCheck) -> None:
    """Write the check in twist for a classical method, if twist is weaker than bending."""
    if check.twist_counts and (twist := check.twist) and twist.strength.critical_load < check.critical_load:
        area = Given("A", check.section.area, AREA)
        if check.duty.material.has_modulus:
            show_twist(sheet, check, twist, area)
        else:
            sheet.step("Buckling by twisting", "Drillknicken und Biegedrillknicken")
            sheet.say("With G = E/2.6, it twists as a bar of:", "Mit G = E/2,6 verdrillt er sich wie ein Stab mit:")
            sheet.state("λ_T", twist.slenderness)
        sheet.say("At this slenderness the same method gives:", "Für diese Schlankheit ergibt dasselbe Verfahren:")
        stress = sheet.state("σ_k,T", twist.strength.critical_stress, STRESS)
        load = sheet.show("F_k,T", stress * area, twist.strength.critical_load, FORCE)
        if check.duty.load:
            safety = sheet.show("S_T", load / Given("F", check.duty.load, FORCE), load.value / check.duty.load)
            sheet.compare(safety, Given("S_req", check.duty.required_safety), equal_is_less=False)


def _show_squashing(sheet: Worksheet, check: MemberCheck, load: Given, required: Given) -> None:
    if squash := check.lower_squash_load:
        sheet.step("Safety against squashing", "Sicherheit gegen Fließen")
        sheet.say("The bar yields below Euler's load:", "Der Stab fließt unterhalb der Euler-Last:")
        strength = Given("f_y", check.duty.material.yield_strength or 0, STRESS)
        capacity = sheet.show("F_pl", Given("A", check.section.area, AREA) * strength, squash, FORCE)
        sheet.compare(sheet.show("S_pl", capacity / load, squash / load.value), required, equal_is_less=False)


def _show_thickness(sheet: Worksheet, check: MemberCheck, load: Given, required: Given) -> None:
    if thick := check.at_its_thickness:
        sheet.step("Strength at this thickness", "Festigkeit bei dieser Dicke")
        sheet.say(
            "So thick a section has less than the nominal yield strength. With that, the same check gives:",
            "Ein so dicker Querschnitt erreicht den Nennwert der Streckgrenze nicht. Damit ergibt derselbe Nachweis:",
        )
        sheet.state("f_y,t", thick.duty.material.yield_strength or 0, STRESS)
        capacity = sheet.state("F_k,t", thick.least_load, FORCE)
        sheet.compare(sheet.show("S_t", capacity / load, capacity.value / load.value), required, equal_is_less=False)


def show_limit(sheet: Worksheet, check: MemberCheck) -> Given | None:
    material, limit = check.duty.material, check.limit_slenderness
    method = check.duty.method.name if check.duty.method.name != "euler" else materials.limiting_method(material)
    if limit is None:
        return None
    if method == "johnson" and material.yield_strength:
        strength = Given("f_y", material.yield_strength, STRESS)
        return sheet.show("λ_p", PI * root(2 * Given("E", material.E, STRESS) / strength), limit)
    if material.tetmajer and material.tetmajer.limit_slenderness is None:
        sheet.say(
            "Tetmajer's line meets Euler's curve at λ_p.", "Die Tetmajer-Gerade trifft die Euler-Hyperbel bei λ_p."
        )
        sheet.line(f"a_T − b_T·λ_p{' + c_T·λ_p²' * bool(material.tetmajer.c)} = π²·E/λ_p²")
    return Given("λ_p", limit)


def rankine_constants(check: MemberCheck) -> tuple[Given, Given]:
    crushing, constant = materials.rankine_constants(check.duty.material)
    return Given("σ_c", crushing, STRESS), Given("a_R", constant)


def show_rankine_constant(sheet: Worksheet, check: MemberCheck) -> None:
    material, (crushing, constant) = check.duty.material, rankine_constants(check)
    if not (material.rankine and material.rankine.constant):
        sheet.show(constant.symbol, crushing / (PI**2 * Given("E", material.E, STRESS)), constant.value)


def inelastic_formula(check: MemberCheck, slenderness: Given) -> Formula:
    material = check.duty.material
    if check.duty.method.name == "rankine":
        crushing, constant = rankine_constants(check)
        return crushing / (1 + constant * slenderness**2)
    if check.duty.method.name == "tetmajer" and (line := material.tetmajer):
        straight = Given("a_T", line.a, STRESS) - Given("b_T", line.b, STRESS) * slenderness
        return straight + Given("c_T", line.c, STRESS) * slenderness**2 if line.c else straight
    strength = Given("f_y", material.yield_strength or 0, STRESS)
    return strength - (strength * slenderness / (2 * PI)) ** 2 / Given("E", material.E, STRESS)


def show_stress(sheet: Worksheet, check: MemberCheck, slenderness: Given) -> Given:
    material, method, strength = check.duty.material, check.duty.method.name, check.governing.strength
    sheet.step("Buckling stress", "Knickspannung")
    limit = show_limit(sheet, check)
    formula = PI**2 * Given("E", material.E, STRESS) / slenderness**2
    if limit:
        sheet.compare(slenderness, limit, equal_is_less=False)
    if method == "euler":
        sheet.say("Euler's formula is applied.", "Es wird nach Euler gerechnet.")
    elif method == "rankine" or (limit and slenderness.value < limit.value * (1 - ROUNDING)):
        if (name := method.title()) == "Rankine":
            sheet.say("Rankine's formula is for every slenderness.", "Die Rankine-Formel gilt für jede Schlankheit.")
            show_rankine_constant(sheet, check)
        else:
            sheet.say(
                f"The bar buckles inelastically: {name} applies.",
                f"Der Stab knickt unelastisch. Es wird nach {name} gerechnet.",
            )
        inelastic = inelastic_formula(check, slenderness)
        formula = Formula("min", inelastic, formula) if strength.regime == "elastic" else inelastic
    else:
        sheet.say("The bar is slender enough for Euler's formula.", "Der Stab ist schlank genug für die Euler-Formel.")
    if strength.regime == "yield":
        sheet.say("The stress cannot pass the yield strength.", "Die Spannung ist durch die Streckgrenze begrenzt.")
        formula = Formula("min", formula, Given("f_y", strength.critical_stress, STRESS))
    return sheet.show("σ_k", formula, strength.critical_stress, STRESS)


def show_critical_load(sheet: Worksheet, check: MemberCheck) -> Given:
    area, slenderness = show_slenderness(sheet, check)
    if check.duty.code:
        for twist in check.checked[len(check.axes) :]:
            slenderness[TORSION] = show_twist(sheet, check, twist, area)
        return codes.show_resistance(sheet, check, area, slenderness)
    stress = show_stress(sheet, check, slenderness[check.governing.restraint.axis])
    sheet.step("Critical load", "Knicklast")
    return sheet.show("F_k", stress * area, check.critical_load, FORCE)


def adopt_symbols(
    sheet: Worksheet, request: ColumnCheckRequest | ThermalRequest, more: dict[str, float | None]
) -> None:
    length = {} if request.axes else {"l": request.length}
    sheet.adopt(request.symbols, length | usual_letters(request.section, request.material) | more)


def explain_column_check(sheet: Worksheet, request: ColumnCheckRequest, check: MemberCheck) -> None:
    adopt_symbols(sheet, request, {"F": request.load, "S_req": request.required_safety})
    explain_check(sheet, check)


def explain_check(sheet: Worksheet, check: MemberCheck) -> None:
    capacity, duty = show_critical_load(sheet, check), check.duty
    required = Given("S_req", duty.required_safety)
    if duty.required_safety != 1:
        sheet.show("F_allow", capacity / required, check.allowable_load, FORCE)
    if not duty.load:
        return _show_classical_twist(sheet, check)
    load = Given("F", duty.load, FORCE)
    if duty.code:
        sheet.step("Utilization", "Ausnutzung")
        demand = load if duty.required_safety == 1 else required * load
        sheet.compare(sheet.show("u", demand / capacity, check.utilization or 0), Given("", 1))
    else:
        sheet.step("Safety against buckling", "Knicksicherheit")
        sheet.compare(sheet.show("S", capacity / load, check.safety_factor or 0), required, equal_is_less=False)
        _show_classical_twist(sheet, check)
        _show_squashing(sheet, check, load, required)
        _show_thickness(sheet, check, load, required)
    if check.passes:
        sheet.say("The column passes.", "Der Nachweis ist erfüllt.")
    else:
        sheet.say("The column does not pass.", "Der Nachweis ist nicht erfüllt.")
    return None
