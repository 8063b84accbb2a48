"""Derives a cantilever under F and H by second-order theory: Timoshenko and Gere, Elastic Stability, 1.3."""

import math

import numpy as np

from schemas.frames.model import FrameModel
from schemas.wire.units import BENDING_STIFFNESS, FORCE, LENGTH, MOMENT, PER_LENGTH
from service.reports.drawing.free_column import SHARES, Force, Part, Place, draw_free_column
from service.reports.frames.one_bar import OneBar
from service.reports.typesetting.formula import PI, Formula, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.frames.second_order import SecondOrder

_SAME = 1e-7


def _draw(sheet: Worksheet) -> str:
    letter = sheet.letters
    load, push = Force(letter("F")), letter("H")
    ends = (
        Place("A", 0, load, Force(push), letter("M_A")),
        Place("B", 1, load, Force(push, is_reversed=True, is_load=True), lever=letter("f")),
    )
    return draw_free_column(sheet, ends, [Part(1 - np.cos(np.pi / 2 * SHARES), letter("l"), load)])


def derive_cantilever(sheet: Worksheet, request: FrameModel, bar: OneBar, run: SecondOrder) -> bool:
    """Write the derivation. Return False, with nothing written, if the bar is no such cantilever."""
    if not (bar.EI and bar.is_clamped and bar.push) or bar.tilt or bar.sway or bar.spring:
        return False
    first, second = (bar.side * float(state.nodes[bar.head, 0]) for state in (run.first, run.second))
    angle = bar.length * math.sqrt(bar.load / bar.EI)
    if not math.isclose(second, bar.push * bar.length / bar.load * (math.tan(angle) / angle - 1), rel_tol=_SAME):
        return False
    quantities = {"l": (bar.length, LENGTH), "EI": (bar.EI, BENDING_STIFFNESS)}
    quantities |= {"F": (bar.load, FORCE), "H": (bar.push, FORCE)}
    length, stiffness, load, push = sheet.open_with(request.symbols, quantities).values()

    sheet.step("Bending moment and differential equation", "Biegemoment und Differentialgleichung")
    sheet.figure(_draw(sheet))
    sheet.say(
        "The cantilever is drawn lying. Moments about the cut, on the part to its right:",
        "Die Kragstütze ist liegend gezeichnet. Momentengleichgewicht um die Schnittstelle am rechten Teil:",
    )
    sheet.line("M(x) = −F·(f − w(x)) − H·(l − x)")
    sheet.say("With the law of bending:", "Mit der Differentialgleichung der Biegelinie folgt:")
    sheet.line("M(x) = −EI·w″(x)")
    sheet.line("w″(x) + α²·w(x) = α²·(f + H·(l − x)/F)")
    alpha = sheet.show("α", root(load / stiffness), angle / bar.length, PER_LENGTH)
    sheet.step("Solution and boundary conditions", "Lösung und Randbedingungen")
    sheet.line("w(x) = C_1·cos(α·x) + C_2·sin(α·x) + f + H·(l − x)/F")
    sheet.say("No deflection and no slope at the foot:", "Keine Durchbiegung und keine Neigung an der Einspannung:")
    sheet.line("w(0) = 0  →  C_1 = −f − H·l/F")
    sheet.line("w′(0) = 0  →  C_2 = H/(F·α)")
    sheet.say("Deflection at the head:", "Auslenkung am Kopfpunkt:")
    sheet.line("w(l) = f  →  C_1·cos(α·l) + C_2·sin(α·l) = 0")

    sheet.step("Deflection and moment", "Auslenkung und Einspannmoment")
    deflection = sheet.show("f", push / load * (Formula("tan", alpha * length) / alpha - length), second, LENGTH)
    sheet.say("Moments about A, on the whole cantilever:", "Momentengleichgewicht um A am ganzen Stab:")
    sheet.show("M_A", push * length + load * deflection, float(run.second.max_moments[0]), MOMENT)
    sheet.step("Comparison with first-order theory", "Vergleich mit der Theorie I. Ordnung")
    linear = sheet.show("f_0", push * length**3 / (3 * stiffness), first, LENGTH)
    sheet.say(
        "The deflection grows without bound as the load nears that of Euler's case 1:",
        "Die Auslenkung wächst über alle Grenzen, wenn sich die Last der Knicklast des Eulerfalls 1 nähert:",
    )
    euler = PI**2 * stiffness / (4 * length**2)
    estimate = linear / (1 - load / sheet.show("F_k", euler, euler.value, FORCE))
    sheet.say("The usual amplification factor comes close:", "Der übliche Vergrößerungsfaktor liefert die Näherung:")
    sheet.show("f_1", estimate, estimate.value, LENGTH)
    return True
