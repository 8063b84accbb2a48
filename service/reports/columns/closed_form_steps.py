"""The heated bar, the eccentric load, the two-bar truss and the comparison of sections."""

import math

from schemas.wire.request import Values
from schemas.wire.units import (
    ANGLE,
    AREA,
    BENDING_STIFFNESS,
    EXPANSION,
    FORCE,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
)
from service.reports.columns.check_steps import show_critical_load
from service.reports.sections.steps import SYMBOLS, show_properties
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.eccentric import EccentricBar
from service.solvers.columns.snap_through import TwoBars
from service.solvers.columns.thermal import HeatedBar
from service.solvers.sections.shapes import Section


def explain_thermal(sheet: Worksheet, request: Values, bar: HeatedBar) -> None:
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
    if (initial := request.get("initial_temperature")) is not None:
        sheet.show("T_k", Given("T_0", initial, TEMPERATURE) + critical, initial + bar.critical_change, TEMPERATURE)
    if bar.temperature_change is not None and bar.force is not None:
        sheet.step("Under the given change", "Bei der gegebenen Temperaturänderung")
        change = Given("ΔT", bar.temperature_change, TEMPERATURE_CHANGE)
        free = Formula("max", expansion * length * change - gap, 0) if bar.gap else expansion * length * change
        sheet.show("F", stiffness * expansion * change if plain else free / flexibility, bar.force, FORCE)
        if bar.safety_factor:
            sheet.show("S", critical / change, bar.safety_factor)


def explain_eccentric(sheet: Worksheet, _: Values, bar: EccentricBar) -> None:
    sheet.step("Cross-section and Euler load", "Querschnitt und Euler-Last")
    area, inertias = show_properties(sheet, bar.section, "y")
    length, modulus = Given("l", bar.length, LENGTH), Given("E", bar.material.E, STRESS)
    euler = sheet.show("F_E", PI**2 * modulus * inertias["y"] / length**2, bar.euler_load, FORCE)
    sheet.step("Deflection by second-order theory", "Durchbiegung nach Theorie II. Ordnung")
    load, pulled = Given("F", bar.load, FORCE), bar.load < 0
    size = Formula("abs", load) if pulled else load
    half = sheet.show("αl/2", PI / 2 * root(size / euler), bar.half_angle(bar.load))
    eccentricity, bow = Given("e", bar.eccentricity, LENGTH), Given("w_0", bar.bow, LENGTH)
    formula = eccentricity * (1 / Formula("cosh" if pulled else "cos", half) - 1)
    deflection = sheet.show(
        "w", formula + bow * load / (euler - load) if bar.bow else formula, bar.deflection(bar.load), LENGTH
    )
    sheet.step("Bending moment", "Biegemoment")
    lever = eccentricity + bow + deflection if bar.bow else eccentricity + deflection
    moment = sheet.show("M", Formula("abs", load * lever), bar.midspan_moment(bar.load), MOMENT)
    if (largest := bar.max_moment(bar.load)) > moment.value:
        sheet.say("The largest moment is not at midspan.", "Das größte Moment liegt nicht in Stabmitte.")
        moment = sheet.state("M_max", largest, MOMENT)
    if (stresses := bar.stresses(bar.load)) and bar.section_modulus and bar.section.height:
        sheet.step("Stresses", "Spannungen")
        depth = Given("h", bar.section.height, LENGTH)
        bending = moment / sheet.show("W", 2 * inertias["y"] / depth, bar.section_modulus, SECTION_MODULUS)
        for symbol, stress, value in (
            ("σ_t", bending - load / area, stresses[0]),
            ("σ_c", bending + load / area, stresses[1]),
        ):
            sheet.show(symbol, stress if value else Formula("max", stress, 0), value, STRESS)
        if bar.first_yield_load is not None:
            sheet.say(
                "The larger stress reaches the yield strength at:",
                "Die größere Spannung erreicht die Streckgrenze bei:",
            )
            sheet.state("F_y", bar.first_yield_load, FORCE)


def explain_snap_through(sheet: Worksheet, request: Values, bars: TwoBars) -> None:
    sheet.step("Equilibrium of the deflected bars", "Gleichgewicht am ausgelenkten System")
    sheet.say("With α = α_0 − φ the present angle of the bars:", "Mit dem momentanen Stabwinkel α = α_0 − φ:")
    sheet.line("F = C·(cos(α) − cos(α_0))·tan(α)")
    initial, length = Given("α_0", bars.angle, ANGLE), Given("l", bars.length, LENGTH)
    formula = 2 * Given("EA", bars.EA, FORCE) if bars.EA else 4 * Given("c", bars.spring or 0, LINE_FORCE) * length
    stiffness = sheet.show("C", formula, bars.stiffness, FORCE)
    sheet.step("Limit points", "Durchschlagpunkte")
    sheet.line("dF/dα = 0 → cos³(α) = cos(α_0)")
    angle = sheet.show("α_1", Formula("arccos", root(Formula("cos", initial), 3)), math.atan(bars.limit_slope), ANGLE)
    first, second = bars.limit_points
    sheet.show("φ_1", initial - angle, first.rotation, ANGLE)
    sheet.show("φ_2", initial + angle, second.rotation, ANGLE)
    sheet.show(
        "F_1", stiffness * (Formula("cos", angle) - Formula("cos", initial)) * Formula("tan", angle), first.load, FORCE
    )
    sheet.step("The snap", "Das Durchschlagen")
    sheet.say(
        "Beyond F_1 the bars jump to where they carry that load again.",
        "Über F_1 springen die Stäbe dorthin, wo sie diese Last wieder tragen.",
    )
    sheet.state("φ_3", bars.position(bars.snap_slope).rotation, ANGLE)
    if bars.EI and bars.euler_load:
        sheet.step("Buckling of a bar", "Knicken eines Stabes")
        sheet.show("N_E", PI**2 * Given("EI", bars.EI, BENDING_STIFFNESS) / length**2, bars.euler_load, FORCE)
        if bars.bar_buckling and bars.bar_buckles_first:
            sheet.say(
                "A bar reaches this force before the limit point, at:",
                "Ein Stab erreicht diese Kraft vor dem Durchschlagen, bei:",
            )
            sheet.state("F", bars.bar_buckling.load, FORCE)
        else:
            sheet.say("No bar reaches it before the limit point.", "Vor dem Durchschlagen erreicht sie kein Stab.")
    if "load" in request:
        sheet.step("Equilibria under the load", "Gleichgewichtslagen unter der Last")
        rows = [(p.rotation, p.deflection, sheet.voice.word(p.stability)) for p in bars.equilibria(request["load"])]
        sheet.table([("φ", ANGLE), ("w", LENGTH), (sheet.voice("stability", "Lage"), None)], rows)


def explain_comparison(sheet: Worksheet, _: Values, sections: list[Section]) -> None:
    first = Given("I_1", sections[0].least_inertia, SECOND_MOMENT)
    for number, section in enumerate(sections, 1):
        name = f"{number}: {section.name or sheet.voice.word(section.shape)}"
        sheet.step(f"Section {name}", f"Querschnitt {name}")
        if not section.name:
            sheet.say("The size that gives the area:", "Die Abmessung, die die Fläche ergibt:")
            for dimension, size in section.dimensions.items():
                sheet.state(SYMBOLS[dimension], size, LENGTH)
        weak = "y" if section.Iy < section.Iz else "z"
        inertia = show_properties(sheet, section, weak)[1][weak]
        if number > 1:
            sheet.show(f"F_{number}/F_1", inertia / first, inertia.value / first.value)
