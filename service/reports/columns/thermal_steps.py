"""The heated bar."""

from schemas.columns.thermal import ThermalRequest
from schemas.wire.units import AREA, EXPANSION, FORCE, LENGTH, LINE_FORCE, STRESS, TEMPERATURE, TEMPERATURE_CHANGE
from service.reports.columns.check_steps import show_critical_load
from service.reports.typesetting.formula import Formula, Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.thermal import HeatedBar


def explain_thermal(sheet: Worksheet, request: ThermalRequest, bar: HeatedBar) -> None:
    load = show_critical_load(sheet, bar.check)
    sheet.step("Critical rise in temperature", "Kritische Temperaturerhöhung")
    sheet.say("The hindered expansion compresses the bar.", "Die behinderte Dehnung erzeugt eine Druckkraft.")
    expansion, length = Given("α_T", bar.expansion, EXPANSION), Given("l", bar.length, LENGTH)
    stiffness = Given("E", bar.check.duty.material.E, STRESS) * Given("A", bar.check.section.area, AREA)
    flexibility = length / stiffness
    if bar.axial_spring:
        flexibility = flexibility + 1 / Given("c", bar.axial_spring, LINE_FORCE)
    gap, plain = Given("s", bar.gap, LENGTH), not (bar.gap or bar.axial_spring)
    travel = gap + load * flexibility if bar.gap else load * flexibility
    formula = load / (stiffness * expansion) if plain else travel / (expansion * length)
    critical = sheet.show("ΔT_k", formula, bar.critical_change, TEMPERATURE_CHANGE)
    if (initial := request.initial_temperature) is not None:
        sheet.show("T_k", Given("T_0", initial, TEMPERATURE) + critical, initial + bar.critical_change, TEMPERATURE)
    if bar.temperature_change is not None and bar.force is not None:
        sheet.step("Under the given change", "Bei der gegebenen Temperaturänderung")
        change = Given("ΔT", bar.temperature_change, TEMPERATURE_CHANGE)
        free = Formula("max", expansion * length * change - gap, 0) if bar.gap else expansion * length * change
        sheet.show("F", stiffness * expansion * change if plain else free / flexibility, bar.force, FORCE)
        if bar.safety_factor:
            sheet.show("S", critical / change, bar.safety_factor)
