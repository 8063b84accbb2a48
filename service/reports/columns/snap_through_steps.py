"""The worked steps of snap-through: the equilibrium of the two-bar truss, and its limit points."""

import math

from schemas.columns.snap_through import SnapThroughRequest
from schemas.wire.language import in_words, say
from schemas.wire.units import AREA, BENDING_STIFFNESS, DEGREES, FORCE, LENGTH, LINE_FORCE, SECOND_MOMENT, STRESS
from service.reports.columns.free_bodies import draw_two_bars
from service.reports.columns.snap_through_picture import draw_snap_through
from service.reports.sections.steps import usual_letters
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.snap_through import TwoBars


def _derive_load(sheet: Worksheet, bars: TwoBars) -> None:
    sheet.step("Equilibrium of the deflected bars", "Gleichgewicht in der ausgelenkten Lage")
    sheet.figure(draw_two_bars(sheet, bars))
    turn = sheet.letters("φ")
    sheet.say(f"The bars have turned through {turn}. Their angle is then:", f"Die Stäbe haben sich um {turn} gedreht:")
    sheet.line("α = α_0 − φ")
    sheet.say("Vertical forces on the apex S:", "Gleichgewicht der senkrechten Kräfte am Scheitel S:")
    sheet.line("2·N·sin(α) − F = 0")
    if bars.EA:
        sheet.say(
            "The feet stay where they are, so each bar is shortened. Hooke's law gives its compression:",
            "Die Fußpunkte sind unverschieblich, sodass sich jeder Stab verkürzt. Nach dem Hookeschen Gesetz gilt:",
        )
        sheet.line("Δl = l − l·cos(α_0)/cos(α)")
        sheet.line("N = EA·Δl/l")
    else:
        sheet.say("Horizontal forces on the sliding foot B:", "Gleichgewicht der waagerechten Kräfte am Gleitlager B:")
        sheet.line("N·cos(α) − F_c = 0")
        sheet.say("The spring is shortened by the travel of that foot:", "Der Federweg ist die Verschiebung von B:")
        sheet.line("F_c = c·2·l·(cos(α) − cos(α_0))")
    sheet.say(
        "These equations give the load in every position, with a constant C:",
        "Daraus folgt die Last in jeder Lage, mit einer Konstanten C:",
    )
    sheet.line("F = C·(cos(α) − cos(α_0))·tan(α)")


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
    angle = sheet.state("α_s", math.acos(bars.sway_cosines[0]), DEGREES)
    sheet.show("F_s", stiffness * Formula("cos", angle) ** 3 * Formula("tan", angle), bars.sway.load, FORCE)


def _show_geometry(sheet: Worksheet, request: SnapThroughRequest) -> None:
    if not (request.span or request.rise):
        return
    sheet.step("Geometry", "Geometrie")
    length, angle = Given("l", request.bar_length, LENGTH), Given("α_0", request.initial_angle, DEGREES)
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
    sheet.show("α_0", formula, request.initial_angle, DEGREES)


def _show_stiffnesses(sheet: Worksheet, request: SnapThroughRequest, bars: TwoBars) -> Given | None:
    """Write the bars' stiffnesses, and return their area if the request has a section."""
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
    load, angle = Given("F_k", position.load, FORCE), Given("α_k", bars.angle - position.rotation, DEGREES)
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
    initial, length = Given("α_0", bars.angle, DEGREES), Given("l", bars.length, LENGTH)
    formula = 2 * Given("EA", bars.EA, FORCE) if bars.EA else 4 * Given("c", bars.spring or 0, LINE_FORCE) * length
    stiffness = sheet.show("C", formula, bars.stiffness, FORCE)
    sheet.step("Limit points", "Durchschlagpunkte")
    sheet.say("The slope of the load against the angle is:", "Die Ableitung der Last nach dem Winkel ist:")
    sheet.line("∂F/∂α = C·(cos(α) − cos(α_0)/cos(α)²)")
    sheet.say("It vanishes at the limit points:", "An den Durchschlagpunkten verschwindet sie:")
    sheet.line("cos(α_1)³ = cos(α_0)")
    angle = sheet.show("α_1", Formula("acos", root(Formula("cos", initial), 3)), math.atan(bars.limit_slope), DEGREES)
    first, second = bars.limit_points
    sheet.show("φ_1", initial - angle, first.rotation, DEGREES)
    sheet.show("φ_2", initial + angle, second.rotation, DEGREES)
    sheet.show(
        "F_1", stiffness * (Formula("cos", angle) - Formula("cos", initial)) * Formula("tan", angle), first.load, FORCE
    )
    sheet.step("The snap", "Das Durchschlagen")
    sheet.figure(draw_snap_through(request, bars))
    sheet.say(
        "Under any more load the truss snaps through, and finds a stable equilibrium again at:",
        "Bei weiterer Laststeigerung schlägt das System durch und erreicht wieder eine stabile Gleichgewichtslage bei:",
    )
    sheet.state("φ_3", bars.position(bars.snap_slope).rotation, DEGREES)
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
                "Solange der Zweischlag stabil ist, erreicht kein Stab diese Kraft.",
            )
    if area:
        _show_stress(sheet, bars, area)
    if request.load is not None:
        sheet.step("Equilibria under the load", "Gleichgewichtslagen unter der Last")
        rows = [(p.rotation, p.deflection, in_words(p.stability)) for p in bars.equilibria(request.load)]
        sheet.table([("φ", DEGREES), ("w", LENGTH), (say("stability", "Lage"), None)], rows)
