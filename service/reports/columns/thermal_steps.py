"""The worked steps of the heated bar: its restrained expansion, and its critical temperature rise."""

from schemas.columns.thermal import ThermalRequest
from schemas.wire.units import (
    AREA,
    EXPANSION,
    FORCE,
    LENGTH,
    LINE_FORCE,
    SECOND_MOMENT,
    STRESS,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
)
from service.reports.columns.check_steps import adopt_symbols, distinct_axes, show_critical_load, show_slenderness
from service.reports.columns.euler_case_steps import derive_euler_case
from service.reports.columns.free_bodies import draw_heated_bar
from service.reports.typesetting.formula import PI, Formula, Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.thermal import HeatedBar


def _derive_force(sheet: Worksheet, bar: HeatedBar) -> None:
    sheet.step("The restrained expansion", "Die behinderte Dehnung")
    sheet.figure(draw_heated_bar(sheet, bool(bar.gap or bar.axial_spring)))
    sheet.say(
        "Heat lengthens the bar, and the compression that the abutments exert shortens it:",
        "Die Wärme verlängert den Stab, und die Druckkraft der Widerlager verkürzt ihn:",
    )
    sheet.line("Δl = α_T·ΔT·l − F·l/(E·A)")
    sheet.say(
        "The abutments allow this change of length:", "Die Widerlager lassen diese Längenänderung zu (Verträglichkeit):"
    )
    sheet.line("Δl = " + (" + ".join(["s"] * bool(bar.gap) + ["F/c"] * bool(bar.axial_spring)) or "0"))
    free, yielding = "α_T·ΔT·l" + " − s" * bool(bar.gap), "l/(E·A)" + " + 1/c" * bool(bar.axial_spring)
    sheet.line(f"F = ({free})/({yielding})" if bar.gap or bar.axial_spring else "F = E·A·α_T·ΔT")


def _show_rise_without_modulus(sheet: Worksheet, bar: HeatedBar) -> Given:
    _, slenderness = show_slenderness(sheet, bar.check)
    sheet.step("Critical rise in temperature", "Kritische Temperaturerhöhung")
    sheet.say(
        "The bar buckles at Euler's stress π²·E/λ², and so at the strain π²/λ², whatever its modulus:",
        "Der Stab knickt bei der Euler-Spannung π²·E/λ², also unabhängig vom Modul bei der Dehnung π²/λ²:",
    )
    strain = PI**2 / slenderness[bar.check.governing.restraint.axis] ** 2
    if bar.gap:
        strain = strain + Given("s", bar.gap, LENGTH) / Given("l", bar.length, LENGTH)
    return sheet.show("ΔT_k", strain / Given("α_T", bar.expansion, EXPANSION), bar.critical_change, TEMPERATURE_CHANGE)


def _axial_stiffness(bar: HeatedBar) -> Formula:
    return Given("E", bar.check.duty.material.E, STRESS) * Given("A", bar.check.section.area, AREA)


def _flexibility(bar: HeatedBar) -> Formula:
    own = Given("l", bar.length, LENGTH) / _axial_stiffness(bar)
    return own + 1 / Given("c", bar.axial_spring, LINE_FORCE) if bar.axial_spring else own


def _show_rise(sheet: Worksheet, bar: HeatedBar) -> Given:
    load, governing = show_critical_load(sheet, bar.check), bar.check.governing
    sheet.step("Critical rise in temperature", "Kritische Temperaturerhöhung")
    sheet.say(
        "The limit is where the compression reaches that load:",
        "Die Grenze ist erreicht, wenn die Druckkraft auf diese Last angewachsen ist:",
    )
    expansion, length = Given("α_T", bar.expansion, EXPANSION), Given("l", bar.length, LENGTH)
    gap, plain = Given("s", bar.gap, LENGTH), not (bar.gap or bar.axial_spring)
    travel = gap + load * _flexibility(bar) if bar.gap else load * _flexibility(bar)
    formula = load / (_axial_stiffness(bar) * expansion) if plain else travel / (expansion * length)
    critical = sheet.show("ΔT_k", formula, bar.critical_change, TEMPERATURE_CHANGE)
    if plain and governing.strength.regime == "elastic" and not governing.strength.by_code:
        sheet.say(
            "With Euler's load, the modulus cancels:", "Mit der Euler-Last kürzt sich der Elastizitätsmodul heraus:"
        )
        section, axis = bar.check.section, governing.restraint.axis
        inertia = Given("I" if section.Iy == section.Iz else f"I_{axis}", section.inertia(axis), SECOND_MOMENT)
        mark = f",{axis}" * (len(distinct_axes(bar.check)) > 1)
        effective = Given(f"l_k{mark}", governing.restraint.effective_length, LENGTH)
        formula = PI**2 * inertia / (Given("A", section.area, AREA) * effective**2 * expansion)
        sheet.show("ΔT_k", formula, bar.critical_change, TEMPERATURE_CHANGE)
    return critical


def _show_given_change(sheet: Worksheet, bar: HeatedBar, change: Given, critical: Given) -> None:
    if bar.force is not None and bar.check.duty.material.has_modulus:
        expansion, length = Given("α_T", bar.expansion, EXPANSION), Given("l", bar.length, LENGTH)
        free = expansion * length * change
        free = Formula("max", free - Given("s", bar.gap, LENGTH), 0) if bar.gap else free
        plain = _axial_stiffness(bar) * expansion * change
        sheet.show("F", free / _flexibility(bar) if bar.gap or bar.axial_spring else plain, bar.force, FORCE)
    if bar.safety_factor:
        sheet.show("S", critical / change, bar.safety_factor)
    else:
        sheet.say("A bar that is not heated does not buckle.", "Ein Stab, der nicht erwärmt wird, knickt nicht.")


def _show_verdict(sheet: Worksheet, bar: HeatedBar, change: Given | None, critical: Given) -> None:
    sheet.step("Allowable rise", "Zulässige Temperaturerhöhung")
    required = Given("S_req", bar.check.duty.required_safety)
    allowable = sheet.show("ΔT_allow", critical / required, bar.allowable_change, TEMPERATURE_CHANGE)
    if change is None or bar.passes is None:
        return
    sheet.compare(change, allowable)
    if bar.passes:
        sheet.say("The bar passes.", "Der Nachweis ist erfüllt.")
    elif change.value > allowable.value:
        sheet.say("The bar does not pass.", "Der Nachweis ist nicht erfüllt.")
    else:
        sheet.say(
            "The bar does not pass, as it has too little safety against yielding or twisting.",
            "Der Nachweis ist nicht erfüllt, da die Sicherheit gegen Fließen oder Drillknicken nicht ausreicht.",
        )


def explain_thermal(sheet: Worksheet, request: ThermalRequest, bar: HeatedBar) -> None:
    own = {"α_T": request.material.thermal_expansion, "c": request.axial_spring, "s": request.gap}
    adopt_symbols(sheet, request, own | {"T_0": request.initial_temperature, "ΔT": request.temperature_change})
    _derive_force(sheet, bar)
    restraint = bar.check.governing.restraint
    if restraint.ends and not request.axes and not bar.check.governing.strength.by_code:
        derive_euler_case(sheet, restraint.ends, restraint.k)
    critical = (_show_rise if bar.check.duty.material.has_modulus else _show_rise_without_modulus)(sheet, bar)
    if (initial := request.initial_temperature) is not None:
        sheet.show("T_k", Given("T_0", initial, TEMPERATURE) + critical, initial + bar.critical_change, TEMPERATURE)
    change = None if bar.temperature_change is None else Given("ΔT", bar.temperature_change, TEMPERATURE_CHANGE)
    if change:
        sheet.step("Under the given change", "Bei der gegebenen Temperaturänderung")
        _show_given_change(sheet, bar, change, critical)
    if request.has_verdict:
        _show_verdict(sheet, bar, change, critical)
