"""Draws cross-sections to scale."""

import numpy as np

from schemas.sections.compare import CompareRequest
from schemas.wire.language import in_words, say
from schemas.wire.units import AREA, SECOND_MOMENT, SMALL_LENGTH
from service.reports.drawing.canvas import BLUE, FAINT, INK, WIDTH, Canvas
from service.reports.printer import Printer
from service.reports.sections.steps import SYMBOLS
from service.solvers.numerics.arrays import Array
from service.solvers.sections.shapes import Section

STEEL = "#cfd9e6"


def outlines(section: Section) -> list[Array]:
    """Return a section's closed curves, measured from the centroid. A custom section has none."""
    return section.outline.curves if section.outline else []


def stand_in(section: Section) -> list[Array]:
    """Return a section's outlines or, for a custom section, the rectangle with its radii of gyration."""
    half = np.sqrt(3) * complex(section.radius("z"), section.radius("y"))
    return outlines(section) or [np.array([half, -half.conjugate(), -half, half.conjugate(), half])]


def draw_section(canvas: Canvas, section: Section, at: complex, scale: float, axes: bool = False) -> complex:
    """Draw a section around `at`, and return the position of its centroid."""
    centroid = at + scale * section.off_middle.conjugate()
    canvas.lines([centroid + scale * outline.conj() for outline in outlines(section)], INK, 1.1, fill=STEEL)
    if axes and section.width and section.height:
        turn = np.exp(-1j * section.principal_angle) if section.Iyz else 1
        halves = (max(section.width, section.height),) * 2 if section.Iyz else (section.width, section.height)
        for name, half, direction in zip(section.principal_axes, halves, (turn, -1j * turn), strict=True):
            reach = (half * scale / 2 + 9) * direction
            middle = centroid + ((at - centroid) / direction).real * direction
            canvas.line([middle - reach, middle + reach], FAINT, 0.9, dash="6 3")
            canvas.label(name, middle + reach, [reach], gap=1)
    return centroid


def captions(printer: Printer, section: Section, digits: int = 5) -> list[str]:
    if section.name:
        return [section.name]
    if section.shape == "custom":
        inertias = (printer.named(f"I_{axis}", section.inertia(axis), SECOND_MOMENT) for axis in "yz")
        return [printer.named("A", section.area, AREA), *inertias]
    sizes = section.dimensions.items()
    return [f"{SYMBOLS[name]} = {printer.quantity(size, SMALL_LENGTH, digits)}" for name, size in sizes if size]


def sketch_comparison(request: CompareRequest, sections: list[Section]) -> str:
    return draw_comparison(request, sections, with_results=False)


def draw_comparison(request: CompareRequest, sections: list[Section], with_results: bool = True) -> str:
    printer, abreast = Printer(request.notation), min(len(sections), 4)
    title = f"{say('Sections of area', 'Querschnitte mit')} A = {printer.quantity(request.area, AREA)}"
    canvas = Canvas(title, 30 + 270 * -(-len(sections) // abreast))
    canvas.text(title, 14 + 14j, align=0, bold=True)
    scale = 130 / max(max(section.width or 0, section.height or 0) for section in sections)
    first = sections[0].least_inertia
    for index, section in enumerate(sections):
        row, column = divmod(index, abreast)
        at, inertia = complex((column + 0.5) * WIDTH / abreast, 110 + 270 * row), section.least_inertia
        draw_section(canvas, section, at, scale)
        if not with_results:
            canvas.text(f"{index + 1}: {in_words(section.shape)}", at + 90j)
            continue
        canvas.text(f"F_k / F_k1 = {printer.number(inertia / first, 4)}", at + 90j, colour=BLUE, bold=True)
        lines = [f"I_min = {printer.quantity(inertia, SECOND_MOMENT, 4)}", *captions(printer, section)]
        for line, text in enumerate(lines):
            canvas.text(text, at + 1j * (112 + 20 * line))
    return canvas.svg()
