"""Derives a pin-ended column on elastic bedding: Timoshenko and Gere, Theory of Elastic Stability, 2.10."""

import math

import numpy as np

from schemas.columns.eigenvalues import EigenvaluesRequest
from schemas.wire.units import BEDDING, BENDING_STIFFNESS, FORCE, LENGTH, NUMBER
from service.reports.drawing.free_column import SHARES, Force, Part, Place, draw_free_column
from service.reports.typesetting.formula import PI, Formula, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.eigenvalues import ColumnBuckling

_MOST_WAVES_DRAWN = 4


def is_bedded_strut(run: ColumnBuckling) -> bool:
    """Tell whether the column is uniform, on uniform bedding between two pins, and loaded at its end alone."""
    frame = run.frame
    is_uniform = len(frame.ends) == 1 and not frame.tapered and frame.foundation_rise is None
    return bool(
        is_uniform
        and frame.foundation[0] > 0
        and frame.pin_ended[0]
        and frame.restrained[:, 1].all()
        and np.isinf(frame.GA[0])
        and not (frame.rigid[0] or run.constant.any() or np.ptp(run.scaled))
    )


def _draw(sheet: Worksheet, waves: int) -> str:
    letter = sheet.letters
    load = Force(letter("F"))
    ends = [Place(name, x, load, Force(letter(f"R_{name}"))) for x, name in enumerate("AB")]
    shape = np.sin(min(waves, _MOST_WAVES_DRAWN) * np.pi * SHARES)
    return draw_free_column(sheet, ends, [Part(shape, letter("l"), load, cut=None, bedding=letter("c_B·w"))])


def explain_bedded_strut(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> None:
    segment, frame = request.segments[0], run.frame
    quantities = {
        "l": (segment.length, LENGTH),
        "EI": (segment.EI or float(frame.EI[0, 0]), BENDING_STIFFNESS),
        "c_B": (segment.foundation or 0.0, BEDDING),
    }
    length, stiffness, bedding = sheet.open_with(request.symbols, quantities).values()
    best = length / PI * root(bedding / stiffness, 4)

    def load(waves: Formula) -> Formula:
        return waves**2 * PI**2 * stiffness / length**2 + bedding * length**2 / (waves**2 * PI**2)

    counts = range(max(math.floor(best.value) - 1, 1), math.floor(best.value) + 3)
    loads = {count: load(Formula("sum", count)).value for count in counts}
    waves = min(loads, key=loads.__getitem__)
    sheet.step("Differential equation", "Differentialgleichung")
    sheet.figure(_draw(sheet, waves))
    sheet.say(
        "The bedding pushes back in proportion to the deflection, so statics alone does not give the moment. The"
        " equilibrium of a short piece of the deflected column, and the law of bending, give:",
        "Die Bettung drückt proportional zur Durchbiegung zurück; das Moment ist daher statisch unbestimmt. Aus dem"
        " Gleichgewicht am ausgelenkten Stabelement und der Biegelinie folgt:",
    )
    sheet.line("M″(x) = F·w″(x) + c_B·w(x),  M(x) = −EI·w″(x)")
    sheet.line("EI·w⁗(x) + F·w″(x) + c_B·w(x) = 0")
    sheet.step("Boundary conditions and solution", "Randbedingungen und Lösung")
    sheet.say("Neither end deflects or carries a moment:", "An beiden Enden verschwinden Durchbiegung und Moment:")
    sheet.line("w(0) = w(l) = 0,  w″(0) = w″(l) = 0")
    count = sheet.letters("n")
    sheet.say(
        f"A sine of {count} half waves meets these:", f"Ein Sinus mit {count} Halbwellen erfüllt diese Bedingungen:"
    )
    sheet.line("w(x) = C·sin(n·π·x/l)")
    sheet.say("It also solves the differential equation if:", "Er löst auch die Differentialgleichung, wenn gilt:")
    sheet.line("EI·(n·π/l)⁴ − F·(n·π/l)² + c_B = 0  →  F = n²·π²·EI/l² + c_B·l²/(n²·π²)")
    sheet.step("Buckling load", "Knicklast")
    sheet.say(
        f"If {count} could have any value, the load would be least at:",
        f"Könnte {count} jeden Wert annehmen, so wäre die Last am kleinsten bei:",
    )
    sheet.show("n_0", best, best.value)
    sheet.say("The whole numbers near it give:", "Die benachbarten ganzen Zahlen liefern:")
    sheet.table([("n", NUMBER), ("F", FORCE)], loads.items())
    sheet.say("The lowest of these loads governs:", "Maßgebend ist die kleinste dieser Lasten:")
    sheet.show("F_k", load(sheet.state("n", waves)), run.modes[0].load, FORCE)
    sheet.step("Limit cases", "Grenzfälle")
    sheet.say(
        "With no bedding, one half wave governs (Euler's case 2). A very long column approaches this load from above:",
        "Ohne Bettung ist eine Halbwelle maßgebend (Eulerfall 2). Ein sehr langer Stab nähert sich von oben dem Wert:",
    )
    bound = 2 * root(bedding * stiffness)
    sheet.show("F_min", bound, bound.value, FORCE)
