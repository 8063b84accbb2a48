"""Writes Rayleigh's quotient beside the exact buckling load."""

from schemas.wire.units import FORCE, PER_LENGTH, Powers, dimension_of
from service.reports.typesetting.formula import Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.eigenvalues import ColumnBuckling
from service.solvers.columns.rayleigh import Quotient

_ENERGY = dimension_of(Powers(1, -1))  # For a trial shape with no dimension.


def show_rayleigh(sheet: Worksheet, run: ColumnBuckling, quotient: Quotient, is_loaded: bool) -> None:
    """Write Rayleigh's estimate. A column that is not `is_loaded` has a force at its end, which is then sought."""
    mode = run.modes[0]
    sheet.step("Estimate by Rayleigh's quotient", "Näherung mit dem Rayleigh-Quotienten")
    sheet.say(
        "This trial shape meets the geometric boundary conditions:",
        "Dieser Ansatz erfüllt die geometrischen Randbedingungen:",
    )
    sheet.line(f"w = {quotient.trial},  ξ = {'1 − ' * quotient.is_reversed}x/l")
    sheet.say(
        "At the buckling load the bending energy equals the loads' work. Twice each is an integral over the column:",
        "Bei der Knicklast ist die Biegeenergie gleich der Arbeit der Lasten. Ihr Doppeltes sind die Integrale:",
    )
    sheet.line("U = ∫ EI(x)·(w″)² dx,  W = ∫ " + "N(x)·" * is_loaded + "(w′)² dx")
    bending = sheet.state("U", quotient.bending, _ENERGY)
    if is_loaded:
        work = sheet.state("W", quotient.scaled, _ENERGY)
        if quotient.constant:
            sheet.say("The constant loads do this work:", "Die konstanten Lasten leisten diese Arbeit:")
        spare = bending - sheet.state("W_G", quotient.constant, _ENERGY) if quotient.constant else bending
        estimate, exact = sheet.show("η_R", spare / work, quotient.factor), Given("η_k", mode.factor)
    else:
        work = sheet.state("W", quotient.scaled * mode.factor / mode.load, PER_LENGTH)
        estimate = sheet.show("F_R", bending / work, bending.value / work.value, FORCE)
        exact = Given("F_k", mode.load, FORCE)
    excess = sheet.printer.number(max(100 * (estimate.value / exact.value - 1), 0), 2)
    sheet.say(
        f"The quotient never lies below the exact value. Here it is {excess} % too high:",
        f"Der Quotient liegt nie unter dem exakten Wert. Hier ist er um {excess} % zu groß:",
    )
    sheet.compare(exact, estimate, tolerance=1e-8)
    if not quotient.constant:
        sheet.say(
            "Without dimensions, for the largest compression and the stiffness at x = 0:",
            "Dimensionslos, für die größte Druckkraft und die Biegesteifigkeit bei x = 0:",
        )
        number = mode.load * run.frame.length.sum() ** 2 / run.frame.EI[0, 0]
        sheet.state("F_R·l²/EI", number * estimate.value / exact.value)
        sheet.state("F_k·l²/EI", number)
