"""Draws an eccentrically loaded bar, with its stress and deflection against the load."""

import numpy as np

from schemas.columns.eccentric import EccentricRequest
from schemas.wire.language import say
from schemas.wire.units import FORCE, LENGTH, SMALL_LENGTH, STRESS
from service.reports.columns.bar_sketch import BAR_END, BAR_START, SKETCH_HEIGHT, draw_end
from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, FAINT, GREEN, INK, LEFT, ORANGE, RED, RIGHT, UP, Box, Canvas
from service.reports.drawing.chart import Axis, Chart, legend
from service.reports.printer import Printer
from service.solvers.columns.eccentric import EccentricBar


def _eccentric_bar(canvas: Canvas, printer: Printer, bar: EccentricBar) -> None:
    offset, t = -26j * np.sign(bar.eccentricity), np.linspace(0, 1, 31)
    # The loaded end lies on the right.
    ends = {"fixed-free": ("fixed", "free"), "pinned-guided": ("guided", "pinned")}.get(bar.restraint.ends or "")
    bow = 9j * np.sign(bar.bow) * (np.cos(np.pi / 2 * t) if ends else np.sin(np.pi * t))
    canvas.line(BAR_START + t * (BAR_END - BAR_START) + bow, INK, 2.6)
    for kind, at, outward in zip(ends or ("pinned",) * 2, (BAR_START + bow[0], BAR_END), (LEFT, RIGHT), strict=True):
        if kind in ("fixed", "guided"):
            draw_end(canvas, kind, at, outward, held=True)
            continue
        canvas.line([at, at + offset], INK, 3.5)
        draw_end(canvas, kind, at, outward, held=outward == LEFT)
        near, far = at + offset + 5 * outward, at + offset + 45 * outward
        symbols.arrow(canvas, *((far, near) if bar.load >= 0 else (near, far)))
    canvas.label(printer.named("F", abs(bar.load), FORCE), BAR_END + offset + 46, [RIGHT], RED)
    canvas.label(
        printer.named("e", abs(bar.eccentricity), SMALL_LENGTH), BAR_END + offset / 2 - 2j, [LEFT, -1 - 1j], gap=7
    )
    if bar.bow:
        canvas.label(printer.named("w_0", abs(bar.bow), SMALL_LENGTH), (BAR_START + BAR_END) / 2 - 9j, [UP])
    symbols.dimension(canvas, BAR_START + 44j, BAR_END + 44j, printer.quantity(bar.restraint.length, LENGTH, 4), DOWN)


def sketch_eccentric(request: EccentricRequest, bar: EccentricBar) -> str:
    printer = Printer(request.notation)
    canvas = Canvas(say("Eccentric load", "Außermittige Last"), SKETCH_HEIGHT)
    _eccentric_bar(canvas, printer, bar)
    return canvas.svg()


def draw_eccentric(request: EccentricRequest, bar: EccentricBar) -> str:
    printer = Printer(request.notation)
    canvas = Canvas(say("Eccentric load", "Außermittige Last"), SKETCH_HEIGHT + 330)
    _eccentric_bar(canvas, printer, bar)
    loads = bar.curve_loads(61).tolist()
    sizes = np.abs(loads)
    x = Axis(say("Load F", "Last F"), [*sizes, bar.euler_load * (bar.load >= 0)], FORCE)
    deflections = [abs(bar.deflection(load)) for load in loads]
    y = Axis(say("Deflection w", "Durchbiegung w"), deflections, SMALL_LENGTH)
    chart = Chart(canvas, Box(4, SKETCH_HEIGHT + 22, 376 if bar.section_modulus else 750, 300), printer, x, y)
    chart.curve(sizes, deflections)
    chart.mark(
        abs(bar.load), abs(bar.deflection(bar.load)), printer.quantity(abs(bar.deflection(bar.load)), SMALL_LENGTH, 4)
    )
    if bar.load >= 0:
        canvas.line([chart.at(bar.euler_load, 0), chart.at(bar.euler_load, max(deflections))], FAINT, 1.2, dash="5 5")
        canvas.label("F_E", chart.at(bar.euler_load, 0), [-1 - 1j], "#5b6472")
    if acting := bar.stresses(bar.load):
        tensile, compressive = np.array([bar.stresses(load) for load in loads]).T
        y = Axis(say("Largest stress σ", "Größte Spannung σ"), [*tensile, *compressive], STRESS)
        chart = Chart(canvas, Box(382, SKETCH_HEIGHT + 22, 376, 300), printer, x, y)
        chart.curve(sizes, compressive)
        chart.curve(sizes, tensile, GREEN)
        entries = [(say("compressive", "Druck"), BLUE, ""), (say("tensile", "Zug"), GREEN, "")]
        legend(canvas, complex(chart.box.left, SKETCH_HEIGHT + 10), entries)
        chart.mark(abs(bar.load), max(acting), printer.quantity(max(acting), STRESS, 4))
        if bar.first_yield_load and abs(bar.first_yield_load) <= sizes[-1]:
            chart.mark(
                abs(bar.first_yield_load),
                bar.material.yield_strength or 0,
                say("first yield", "Fließbeginn"),
                ORANGE,
                True,
            )
    return canvas.svg()
