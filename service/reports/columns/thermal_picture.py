"""Draws a heated bar, and its force against the temperature."""

from schemas.columns.thermal import ThermalRequest
from schemas.wire.language import in_words, say
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE, NUMBER, TEMPERATURE_CHANGE
from service.reports.columns.bar_sketch import BAR_END, BAR_START, SKETCH_HEIGHT, draw_end
from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, FAINT, GREEN, INK, LEFT, ORANGE, RED, RIGHT, UP, Box, Canvas
from service.reports.drawing.chart import Axis, Chart, legend
from service.reports.printer import Printer
from service.solvers.columns.thermal import HeatedBar


def _heated_bar(canvas: Canvas, printer: Printer, bar: HeatedBar) -> None:
    restraint, firm = bar.check.governing.restraint, not (bar.gap or bar.axial_spring)
    canvas.line([BAR_START, BAR_END], INK, 2.6)
    first, second = restraint.ends.split("-") if restraint.ends else ("free", "free")
    draw_end(canvas, first, BAR_START, LEFT, held=True)
    draw_end(canvas, second, BAR_END, RIGHT, held=firm)
    abutment = BAR_END + 22 * bool(bar.gap)
    if bar.gap:
        canvas.label(printer.named("s", bar.gap, LENGTH), BAR_END + 11 - 16j, [UP])
        canvas.line([abutment - 10j, abutment + 10j])
    if bar.axial_spring:
        symbols.spring(canvas, abutment, RIGHT, 48)
        canvas.label(printer.named("c", bar.axial_spring, LINE_FORCE), abutment + 50 + 12j, [DOWN])
    elif bar.gap:
        symbols.ground(canvas, abutment, RIGHT, 15)
    canvas.label(
        "ΔT" if restraint.ends else f"ΔT;  {say('K', 'β')} = {printer.number(restraint.k, 4)}",
        (BAR_START + BAR_END) / 2,
        [UP],
        RED,
    )
    symbols.dimension(canvas, BAR_START + 44j, BAR_END + 44j, printer.quantity(bar.length, LENGTH, 4), DOWN)


def sketch_thermal(request: ThermalRequest, bar: HeatedBar) -> str:
    printer = Printer(request.notation)
    canvas = Canvas(say("Heated bar", "Erwärmter Stab"), SKETCH_HEIGHT)
    _heated_bar(canvas, printer, bar)
    return canvas.svg()


def draw_thermal(request: ThermalRequest, bar: HeatedBar) -> str:
    printer = Printer(request.notation)
    canvas = Canvas(say("Heated bar", "Erwärmter Stab"), SKETCH_HEIGHT + 330)
    _heated_bar(canvas, printer, bar)
    critical, change = bar.critical_change, bar.temperature_change or 0.0
    # With no modulus, only the force's share of the critical one is known.
    in_forces = bar.check.duty.material.has_modulus
    unit, dimension = (1.0, FORCE) if in_forces else (bar.check.resistance, NUMBER)

    def force_at(rise: float) -> float:
        return bar.force_at(rise) / unit

    changes = [min(change, 0), 0, bar.change_for(0), critical]
    load, last = force_at(critical), max(1.4 * critical, change)
    forces, name = list(map(force_at, changes)), "F" if in_forces else "F/F_k"
    x = Axis(say("Change of temperature ΔT", "Temperaturänderung ΔT"), [*changes, last], TEMPERATURE_CHANGE)
    y = Axis(f"{say('Compression', 'Druckkraft')} {name}", [*forces, 1.1 * force_at(last)], dimension)
    chart = Chart(canvas, Box(60, SKETCH_HEIGHT + 22, 640, 300), printer, x, y)
    chart.curve([critical, last], [load, force_at(last)], FAINT, 1.5, "5 5")
    chart.curve([critical, last], [load, load], ORANGE)
    chart.curve(changes, forces)
    entries = [(say("straight", "gerade"), BLUE, ""), (say("buckled", "ausgeknickt"), ORANGE, "")]
    legend(canvas, complex(chart.box.left, SKETCH_HEIGHT + 10), [*entries, (in_words("unstable"), FAINT, "5 5")])
    label = f"ΔT_k = {printer.quantity(critical, TEMPERATURE_CHANGE, 4)}"
    chart.mark(critical, load, label + f"; F_k = {printer.quantity(load, FORCE, 4)}" * in_forces)
    if bar.force is not None:
        fails = change >= critical or (request.has_verdict and bar.passes is False)
        label = f"{name} = {printer.quantity(force_at(change), dimension, 4)}"
        chart.mark(change, force_at(change), label, RED if fails else GREEN, True)
    return canvas.svg()
