"""The two-bar truss."""

import math

from schemas.columns.snap_through import SnapThroughRequest
from schemas.wire.units import ANGLE, AREA, BENDING_STIFFNESS, FORCE, LENGTH, LINE_FORCE, SECOND_MOMENT, STRESS
from service.reports.sections.steps import usual_letters
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.snap_through import TwoBars


def _derive_load(sheet: Worksheet, bars: TwoBars) -> None:
    sheet.step("Equilibrium of the deflected bars", "Gleichgewicht am ausgelenkten System")
    sheet.say("When the bars have turned, their angle is:", "Haben sich die Stäbe gedreht, so ist ihr Winkel:")
    sheet.line("α = α_0 − φ")
    if bars.EA:
        sheet.say(
            "The feet stay where they are, so each bar is shortened, and compressed by Hooke's law:",
            "Die Füße bleiben stehen. Jeder Stab wird also verkürzt und nach Hooke gedrückt:",
        )
        sheet.line("Δl = l − l·cos(α_0)/cos(α)")
        sheet.line("N = EA·Δl/l")
    else:
        sheet.say("The sliding foot has pushed its spring back:", "Der gleitende Fuß hat seine Feder zurückgedrückt:")
        sheet.line("F_c = c·2·l·(cos(α) − cos(α_0))")
        sheet.say(
            "There the bar's compression balances the spring:", "Dort hält die Druckkraft des Stabes der Feder stand:"
        )
        sheet.line("N = F_c/cos(α)")
    sheet.say("At the apex the two bars carry the load:", "Im Scheitel tragen die beiden Stäbe die Last:")
    sheet.line("F = 2·N·sin(α) = C·(cos(α) − cos(α_0))·tan(α)")


def _show_sway(sheet: Worksheet, bars: TwoBars, stiffness: Given) -> None:
    if not (bars.sway and bars.sway_cosines):
        return
    sheet.step("Sway of the apex", "Seitliches Ausweichen des Scheitels")
    sheet.say(
        "The bars resist a sideways movement of the apex by stretching, and their compression drives it on. Steep bars"
        " reach the angle at which both are equal before the limit point:",
        "Einer seitlichen Verschiebung des Scheitels widerstehen die Stäbe durch Dehnung, während ihre Druckkraft sie"
        " antreibt. Steile Stäbe erreichen den Winkel, bei dem beides gleich ist, vor dem Durchschlagpunkt:",
    )
    sheet.line("EA·cos(α)²/l = N·sin(α)²/(l − Δl)")
    sheet.line("cos(α_s)·sin(α_s)² = cos(α_0)")
    angle = sheet.state("α_s", math.acos(bars.sway_cosines[0]), ANGLE)
    sheet.show("F_s", stiffness * Formula("cos", angle) ** 3 * Formula("tan", angle), bars.sway.load, FORCE)


def _show_geometry(sheet: Worksheet, request: SnapThroughRequest) -> None:
    if not (request.span or request.rise):
        return
    sheet.step("Geometry", "Geometrie")
    length, angle = Given("l", request.bar_length, LENGTH), Given("α_0", request.initial_angle, ANGLE)
    half, rise = Given("b_0", request.span or 0, LENGTH) / 2, Given("h_0", request.rise or 0, LENGTH)
    sheet.say(
        "Each bar is the hypotenuse over half the span and the rise:",
        "Jeder Stab ist die Hypotenuse über der halben Spannweite und dem Stich:",
    )
    if "initial_angle" in request.geometry_given:
        formula = rise / Formula("sin", angle) if request.rise else half / Formula("cos", angle)
        sheet.show("l", formula, request.bar_length, LENGTH)
        return
    if "bar_length" not in request.geometry_given:
        sheet.show("l", root(half**2 + rise**2), request.bar_length, LENGTH)
    formula = Formula("asin", rise / length) if request.rise else Formula("acos", half / length)
    sheet.show("α_0", formula, request.initial_angle, ANGLE)


def _show_stiffnesses(sheet: Worksheet, request: SnapThroughRequest, bars: TwoBars) -> Given | None:
    """Gives the area, where the request has a section."""
    if not (request.section and request.material and bars.EA and bars.EI):
        return None
    modulus = Given("E", request.material.E, STRESS)
    sheet.step("Stiffnesses", "Steifigkeiten")
    sheet.say("A bar buckles about its weaker axis.", "Ein Stab knickt um seine schwächere Achse.")
    area = sheet.state("A", bars.EA / modulus.value, AREA)
    inertia = sheet.state("I_min", bars.EI / modulus.value, SECOND_MOMENT)
    sheet.show("EA", modulus * area, bars.EA, FORCE)
    sheet.show("EI", modulus * inertia, bars.EI, BENDING_STIFFNESS)
    return area


def _show_stress(sheet: Worksheet, bars: TwoBars, area: Given) -> None:
    position = bars.governing[1]
    sheet.step("Stress at the critical load", "Spannung bei der kritischen Last")
    load, angle = Given("F_k", position.load, FORCE), Given("α_k", bars.angle - position.rotation, ANGLE)
    force = sheet.show("N_k", load / (2 * Formula("sin", angle)), bars.bar_force(position), FORCE)
    sheet.show("σ", force / area, force.value / area.value, STRESS)


def explain_snap_through(sheet: Worksheet, request: SnapThroughRequest, bars: TwoBars) -> None:
    own: dict[str, float | None] = {
        "l": request.bar_length,
        "α_0": request.initial_angle,
        "c": request.spring_stiffness,
    }
    own |= {"EA": request.EA, "EI": request.EI, "b_0": request.span, "h_0": request.rise}
    if request.section and request.material:
        own |= usual_letters(request.section, request.material)
    sheet.adopt(request.symbols, own)
    _show_geometry(sheet, request)
    area = _show_stiffnesses(sheet, request, bars)
    _derive_load(sheet, bars)
    initial, length = Given("α_0", bars.angle, ANGLE), Given("l", bars.length, LENGTH)
    formula = 2 * Given("EA", bars.EA, FORCE) if bars.EA else 4 * Given("c", bars.spring or 0, LINE_FORCE) * length
    stiffness = sheet.show("C", formula, bars.stiffness, FORCE)
    sheet.step("Limit points", "Durchschlagpunkte")
    sheet.say("There the load stops growing:", "Dort wächst die Last nicht weiter:")
    sheet.line("∂F/∂α = C·(cos(α) − cos(α_0)/cos(α)²)")
    sheet.line("cos(α_1)³ = cos(α_0)")
    angle = sheet.show("α_1", Formula("acos", root(Formula("cos", initial), 3)), math.atan(bars.limit_slope), ANGLE)
    first, second = bars.limit_points
    sheet.show("φ_1", initial - angle, first.rotation, ANGLE)
    sheet.show("φ_2", initial + angle, second.rotation, ANGLE)
    sheet.show(
        "F_1", stiffness * (Formula("cos", angle) - Formula("cos", initial)) * Formula("tan", angle), first.load, FORCE
    )
    sheet.step("The snap", "Das Durchschlagen")
    sheet.say(
        "Beyond that load the bars jump to where they carry it again.",
        "Über dieser Last springen die Stäbe dorthin, wo sie sie wieder tragen.",
    )
    sheet.state("φ_3", bars.position(bars.snap_slope).rotation, ANGLE)
    _show_sway(sheet, bars, stiffness)
    if bars.EI and bars.euler_load:
        sheet.step("Buckling of a bar", "Knicken eines Stabes")
        sheet.show("N_E", PI**2 * Given("EI", bars.EI, BENDING_STIFFNESS) / length**2, bars.euler_load, FORCE)
        if bars.bar_buckling and bars.bar_buckles_first:
            sheet.say(
                "A bar reaches this force while the truss is still stable, at:",
                "Ein Stab erreicht diese Kraft, solange der Zweischlag noch stabil ist, bei:",
            )
            sheet.state("F_k", bars.bar_buckling.load, FORCE)
        else:
            sheet.say(
                "No bar reaches it while the truss is stable.",
                "Solange der Zweischlag stabil ist, erreicht sie kein Stab.",
            )
    if area:
        _show_stress(sheet, bars, area)
    if request.load is not None:
        sheet.step("Equilibria under the load", "Gleichgewichtslagen unter der Last")
        rows = [(p.rotation, p.deflection, sheet.voice.word(p.stability)) for p in bars.equilibria(request.load)]
        sheet.table([("φ", ANGLE), ("w", LENGTH), (sheet.voice("stability", "Lage"), None)], rows)
