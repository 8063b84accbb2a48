"""The worked steps of a uniform column's torsional and flexural-torsional buckling."""

from collections.abc import Mapping

from schemas.wire.language import say
from schemas.wire.units import AREA, FORCE, SECOND_MOMENT, SMALL_LENGTH, STRESS
from service.reports.sections.torsion_steps import TorsionSymbols
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.twisting import Twisting
from service.solvers.sections.materials import Material
from service.solvers.sections.shapes import Section


def show_twisting(
    sheet: Worksheet,
    section: Section,
    material: Material,
    twisting: Twisting,
    torsion: TorsionSymbols,
    length: Given,
    euler_loads: Mapping[str, Given],
) -> Given:
    """Write and return the least critical load with twist. `euler_loads` are those of the axes coupled with it."""
    J, Iw, centre = torsion
    E, G = Given("E", material.E, STRESS), sheet.state("G", material.shear_modulus, STRESS)
    square: Formula = (Given("I_y", section.Iy, SECOND_MOMENT) + Given("I_z", section.Iz, SECOND_MOMENT)) / Given(
        "A", section.area, AREA
    )
    for offset in centre.values():
        square = square + offset**2
    radius = sheet.show("i_0", root(square), twisting.torsion.polar_radius, SMALL_LENGTH)
    pure = sheet.show("N_T", (G * J + PI**2 * E * Iw / length**2) / radius**2, twisting.pure_load, FORCE)
    if not twisting.offsets:
        return pure
    axes = say(" and ", " und ").join(twisting.offsets)
    sheet.say(f"Twist comes with bending about {axes}.", f"Die Verdrehung ist mit der Biegung um {axes} gekoppelt.")
    offsets = {
        axis: centre.get(axis) or sheet.state(f"{axis}_s", at, SMALL_LENGTH) for axis, at in twisting.offsets.items()
    }
    if len(offsets) == 2:
        a, b = offsets
        sheet.say("The load is the least root of:", "Die Last ist die kleinste Wurzel von:")
        sheet.line(f"i_0²·(N_{a} − N)·(N_{b} − N)·(N_T − N) = N²·({a}_s²·(N_{b} − N) + {b}_s²·(N_{a} − N))")
        return sheet.state("N_TF", twisting.load, FORCE)
    ((axis, offset),) = offsets.items()
    bending = euler_loads[axis]
    formula = (
        2
        * bending
        * pure
        / (bending + pure + root((bending - pure) ** 2 + 4 * (offset / radius) ** 2 * bending * pure))
    )
    return sheet.show("N_TF", formula, twisting.load, FORCE)
