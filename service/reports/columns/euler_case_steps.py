"""Derives Euler's cases from the moment in the deflected bar: Timoshenko and Gere, Elastic Stability, 2.1."""

import math
from dataclasses import dataclass

from service.reports.columns.free_bodies import draw_euler_case
from service.reports.typesetting.formula import PI, Given
from service.reports.typesetting.worksheet import Worksheet


@dataclass(frozen=True)
class _Case:
    moment: str  # The moment about a cut of all that acts on the end B.
    particular: str
    conditions: tuple[str, ...]
    reason: tuple[str, str] | None = None  # The reason for which a reaction is left out of the moment.


_NO_SHEAR = (
    "Moments about A show that B has no reaction across the axis.",
    "Das Momentengleichgewicht um A zeigt, dass in B keine Querkraft wirkt.",
)
_CASES = {
    "pinned-pinned": _Case("F·w(x)", "", ("w(0) = 0  →  C_1 = 0", "w(l) = 0  →  sin(α·l) = 0  →  α·l = π"), _NO_SHEAR),
    "fixed-free": _Case(
        "F·(w(x) − f)",
        " + f",
        ("w(0) = 0  →  C_1 = −f", "w′(0) = 0  →  C_2 = 0", "w(l) = f  →  cos(α·l) = 0  →  α·l = π/2"),
    ),
    "fixed-pinned": _Case(
        "F·w(x) + R_B·(l − x)",
        " − R_B·(l − x)/F",
        ("w(0) = 0  →  C_1 = R_B·l/F", "w′(0) = 0  →  C_2 = −R_B/(F·α)", "w(l) = 0  →  tan(α·l) = α·l"),
    ),
    "fixed-fixed": _Case(
        "F·w(x) + M_B",
        " − M_B/F",
        ("w(0) = 0  →  C_1 = M_B/F", "w′(0) = 0  →  C_2 = 0", "w(l) = 0  →  cos(α·l) = 1  →  α·l = 2·π"),
        (
            "The lowest mode is symmetric, so the ends have no reaction across the axis.",
            "Die erste Knickfigur ist symmetrisch; an den Enden wirkt daher keine Querkraft.",
        ),
    ),
    "fixed-guided": _Case(
        "F·(w(x) − f) + M_B",
        " + f − M_B/F",
        (
            "w(0) = 0  →  C_1 = M_B/F − f",
            "w′(0) = 0  →  C_2 = 0",
            "w′(l) = 0  →  sin(α·l) = 0  →  α·l = π",
            "w(l) = f  →  f = 2·M_B/F",
        ),
    ),
    "pinned-guided": _Case(
        "F·w(x)",
        "",
        ("w(0) = 0  →  C_1 = 0", "w′(l) = 0  →  cos(α·l) = 0  →  α·l = π/2"),
        (
            "By moments about A, the moment at B balances the couple of the two axial forces.",
            "Nach dem Momentengleichgewicht um A gleicht das Moment in B das Kräftepaar der Druckkräfte aus.",
        ),
    ),
}


def derive_euler_case(sheet: Worksheet, ends: str, factor: float) -> None:
    """Derive Euler's case for these ends, whose effective length factor is `factor`."""
    case = _CASES[ends]
    sheet.step("Buckling under a compression", "Knicken unter einer Druckkraft")
    sheet.figure(draw_euler_case(sheet, ends, math.pi / factor))
    if case.reason:
        sheet.say(*case.reason)
    sheet.say(
        "Moments about the cut, on the part to its right:",
        "Momentengleichgewicht um die Schnittstelle am rechten Teil:",
    )
    sheet.line(f"M(x) = {case.moment}")
    sheet.say("With the law of bending, the deflection is:", "Mit der Differentialgleichung der Biegelinie folgt:")
    sheet.line("M(x) = −E·I·w″(x),  α² = F/(E·I)")
    sheet.line(f"w(x) = C_1·cos(α·x) + C_2·sin(α·x){case.particular}")
    sheet.say(
        "For a bar that does not stay straight, the boundary conditions give the lowest root:",
        "Soll der Stab nicht gerade bleiben, so liefern die Randbedingungen den kleinsten Eigenwert:",
    )
    for condition in case.conditions:
        sheet.line(condition)
    sheet.show("K", PI / Given("α·l", math.pi / factor), factor)
