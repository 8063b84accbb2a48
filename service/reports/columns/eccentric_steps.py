"""The worked steps of the bar under an eccentric load: the derivation and use of the secant formula."""

from schemas.columns.eccentric import EccentricRequest
from schemas.wire.units import FORCE, MOMENT, SECTION_MODULUS, SMALL_LENGTH, STRESS
from service.reports.columns.check_steps import show_effective_length
from service.reports.columns.free_bodies import draw_eccentric_bar
from service.reports.sections.steps import show_properties, usual_letters
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.eccentric import EccentricBar

_DEPTHS = {"circle": "d", "tube": "d", "square": "a"}


def _derive_lever(sheet: Worksheet, bar: EccentricBar) -> None:
    """Derive f, the distance from the load's line to the deflected axis."""
    pulled, lever, x = bar.load < 0, sheet.letters("f"), sheet.letters("x")
    origin = {"fixed-free": ("the fixed end", "der Einspannung"), "pinned-guided": ("the guided end", "der Führung")}
    english, german = origin.get(bar.restraint.ends or "", ("midspan", "der Stabmitte"))
    sheet.step("Equilibrium of the deflected bar", "Gleichgewicht in der ausgelenkten Lage")
    sheet.figure(draw_eccentric_bar(sheet, pulled, is_half=bar.restraint.ends in origin))
    sheet.say(
        f"{x} runs from {english}, and the deflected axis lies at the distance {lever} from the load's line.",
        f"{x} zählt von {german} aus. Die Stabachse hat den Abstand {lever} von der Wirkungslinie der Last.",
    )
    if pulled:
        load = sheet.letters("F")
        sheet.say(
            f"The bar is in tension, so {load} is negative.", f"Der Stab steht unter Zug; {load} ist also negativ."
        )
    sheet.say(
        "Moments about the cut, on the part to its right:",
        "Momentengleichgewicht um die Schnittstelle am rechten Teil:",
    )
    sheet.line("M(x) = F·f(x)")
    inertia = "I" if bar.section.Iy == bar.section.Iz else f"I_{bar.restraint.axis}"
    of_bow = "w_0·(π/l_k)²·cos(π·x/l_k)"
    if bar.bow:
        sheet.say(
            "The moment changes the curvature that the bow gave:", "Das Moment ändert die Krümmung der Vorverformung:"
        )
    else:
        sheet.say("The moment bends the bar:", "Für die Biegelinie gilt:")
    sheet.line(f"M(x) = −E·{inertia}·" + (f"(f″(x) + {of_bow})" if bar.bow else "f″(x)"))
    sheet.say("Both together give, with an abbreviation:", "Gleichsetzen liefert mit einer Abkürzung:")
    sheet.line(f"α² = {'−' * pulled}F/(E·{inertia})")
    sheet.line(f"f″(x) {'−' if pulled else '+'} α²·f(x) = " + (f"−{of_bow}" if bar.bow else "0"))
    sheet.step("Solution and boundary conditions", "Lösung und Randbedingungen")
    cos, sin = ("cosh", "sinh") if pulled else ("cos", "sin")
    amplified = " + w_0·F_E/(F_E − F)" * bool(bar.bow)
    sheet.line(f"f(x) = C_1·{cos}(α·x) + C_2·{sin}(α·x){amplified}" + "·cos(π·x/l_k)" * bool(bar.bow))
    sheet.say(f"At {x} = 0 the axis has no slope:", f"Bei {x} = 0 hat die Achse keine Neigung:")
    sheet.line("f′(0) = 0  →  C_2 = 0")
    sheet.say("At the loaded end the lever is the eccentricity:", "Am Stabende ist der Hebelarm gleich der Ausmitte:")
    sheet.line(f"f(l_k/2) = e  →  C_1 = e/{cos}(α·l_k/2)")
    sheet.line(f"M(0) = F·(e/{cos}(α·l_k/2){amplified})")


def explain_eccentric(sheet: Worksheet, request: EccentricRequest, bar: EccentricBar) -> None:
    own = {"l": request.length, "F": request.load, "e": request.eccentricity, "w_0": request.bow}
    sheet.adopt(request.symbols, own | usual_letters(request.section, request.material))
    sheet.step("Cross-section and Euler load", "Querschnitt und Euler-Last")
    area, inertias = show_properties(sheet, bar.section, bar.restraint.axis)
    length, modulus = show_effective_length(sheet, bar.restraint, ""), Given("E", bar.material.E, STRESS)
    euler = sheet.show("F_E", PI**2 * modulus * inertias[bar.restraint.axis] / length**2, bar.euler_load, FORCE)
    _derive_lever(sheet, bar)
    sheet.step("Deflection and moment", "Durchbiegung und Moment")
    load, pulled = Given("F", bar.load, FORCE), bar.load < 0
    size = Formula("abs", load) if pulled else load
    x, half = sheet.letters("x"), sheet.show("α·l_k/2", PI / 2 * root(size / euler), bar.half_angle(bar.load))
    eccentricity, bow = Given("e", bar.eccentricity, SMALL_LENGTH), Given("w_0", bar.bow, SMALL_LENGTH)
    sheet.say(
        f"The deflection at {x} = 0 is the change of the lever:",
        f"Die Durchbiegung bei {x} = 0 ist die Änderung des Hebelarms:",
    )
    formula = eccentricity * (1 / Formula("cosh" if pulled else "cos", half) - 1)
    deflection = sheet.show(
        "w", formula + bow * load / (euler - load) if bar.bow else formula, bar.deflection(bar.load), SMALL_LENGTH
    )
    lever = eccentricity + bow + deflection if bar.bow else eccentricity + deflection
    moment = sheet.show("M_0", Formula("abs", load * lever), bar.midspan_moment(bar.load), MOMENT)
    if (largest := bar.max_moment(bar.load)) > moment.value:
        if pulled and not bar.bow:
            sheet.say(
                "Tension shortens the lever, so the moment is largest at the loaded end:",
                "Der Zug verkleinert den Hebelarm; das Moment ist daher am Stabende am größten:",
            )
            moment = sheet.show("M_max", Formula("abs", load * eccentricity), largest, MOMENT)
        else:
            sheet.say("The largest moment lies elsewhere.", "Das größte Moment liegt an anderer Stelle.")
            moment = sheet.state("M_max", largest, MOMENT)
    if (stresses := bar.stresses(bar.load)) and bar.section_modulus and bar.depth:
        sheet.step("Stresses", "Spannungen")
        depth = Given(
            _DEPTHS.get(bar.section.shape, "h" if bar.restraint.axis == "y" else "b"), bar.depth, SMALL_LENGTH
        )
        bending = moment / sheet.show(
            "W", 2 * inertias[bar.restraint.axis] / depth, bar.section_modulus, SECTION_MODULUS
        )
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
