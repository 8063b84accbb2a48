"""The worked steps that compare sections by their Euler loads, and so by their least second moments of area."""

import math
from fractions import Fraction

from schemas.sections.compare import CompareRequest
from schemas.wire.language import in_words
from schemas.wire.units import SECOND_MOMENT, SMALL_LENGTH
from service.reports.sections.steps import SYMBOLS, show_properties
from service.reports.typesetting.formula import PI, Formula, Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.sections.shapes import Section

_LARGEST_DENOMINATOR = 24


def _shape_factor(section: Section) -> Formula | None:
    """Return I_min/A², which the size does not change, for the shapes where it has a short formula."""
    sizes = section.dimensions
    if section.shape == "rectangle":
        name = "(h/b)" if sizes["height"] >= sizes["width"] else "(b/h)"
        return 1 / (12 * Given(name, max(sizes.values()) / min(sizes.values())))
    if section.shape == "tube":
        bore = Given("(d_i/d)", 1 - 2 * sizes["thickness"] / sizes["diameter"])
        return (1 + bore**2) / (4 * PI * (1 - bore**2))
    return {"square": Formula("/", 1, 12), "circle": 1 / (4 * PI)}.get(section.shape)


def _exactly(ratio: float) -> Formula | None:
    """Return the ratio as a simple fraction times or over π, such as 6/π, where it is one."""
    for power in (-1, 1):
        share = Fraction(ratio / math.pi**power).limit_denominator(_LARGEST_DENOMINATOR)
        if math.isclose(share * math.pi**power, ratio, rel_tol=1e-12):
            above, below = Given("", share.numerator), Given("", share.denominator)
            if power < 0:
                return above / (PI if share.denominator == 1 else below * PI)
            return (PI if share.numerator == 1 else above * PI) / below
    return None


def explain_comparison(sheet: Worksheet, _: CompareRequest, sections: list[Section]) -> None:
    sheet.step("What is compared", "Grundlage des Vergleichs")
    sheet.say(
        "With the same material, length and supports, the Euler loads are in the ratio of the least second moments:",
        "Bei gleichem Werkstoff, gleicher Länge und Lagerung verhalten sich die Knicklasten wie die kleinsten"
        " Flächenträgheitsmomente:",
    )
    sheet.line("F_n = π²·E·I_n/l_k²")
    first = Given("I_1", sections[0].least_inertia, SECOND_MOMENT)
    for number, section in enumerate(sections, 1):
        name = f"{number}: {section.name or in_words(section.shape)}"
        sheet.step(f"Section {name}", f"Querschnitt {name}")
        if not section.name:
            sheet.say("The area gives its size:", "Aus der Fläche folgt:")
            for dimension, size in section.dimensions.items():
                sheet.state(SYMBOLS[dimension], size, SMALL_LENGTH)
        weak = min(reversed(section.principal_axes), key=section.inertia)
        area, inertias = show_properties(sheet, section, weak)
        if not section.name and (factor := _shape_factor(section)):
            sheet.say("In terms of the area, for any size:", "Durch die Fläche ausgedrückt gilt für jede Größe:")
            inertia = sheet.show(f"I_{number}", factor * area**2, section.least_inertia, SECOND_MOMENT)
        else:
            inertia = sheet.show(f"I_{number}", inertias[weak], section.least_inertia, SECOND_MOMENT)
        if number > 1:
            ratio = sheet.show(f"F_{number}/F_1", inertia / first, inertia.value / first.value)
            if exact := _exactly(ratio.value):
                sheet.write(ratio, "=", exact)
