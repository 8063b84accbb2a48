"""Draws the two-bar truss, and its load against its deflection."""

import math

import numpy as np

from schemas.columns.snap_through import SnapThroughRequest
from schemas.wire.language import in_words, say
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE
from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, GREEN, INK, ORANGE, RED, RIGHT, UP, Box, Canvas
from service.reports.drawing.chart import Axis, Chart, stability_legend
from service.reports.printer import Printer
from service.solvers.columns.snap_through import TwoBars


def _bars(canvas: Canvas, printer: Printer, bars: TwoBars, middle: complex, snapped: bool) -> None:
    span, rise = 95 * math.cos(bars.angle), 95 * math.sin(bars.angle)
    left, apex, right = middle - span, middle - 1j * rise, middle + span
    if snapped:
        angle = math.atan(bars.snap_slope)
        reach = span if bars.EA else 95 * math.cos(angle)
        canvas.line(
            [left, left + reach - 1j * max(reach * bars.snap_slope, -150), left + 2 * reach], BLUE, 1.4, dash="5 4"
        )
    canvas.line([left, apex, right], INK, 2.4 if bars.EA else 5)
    symbols.pin(canvas, left, DOWN)
    symbols.pin(canvas, right, DOWN, rolls=not bars.EA)
    if bars.spring:
        symbols.spring(canvas, right, RIGHT, 42)
        canvas.label(printer.named("c", bars.spring, LINE_FORCE), right + 40 - 12j, [UP])
    for at in (left, apex, right):
        canvas.dot(at)
    symbols.arrow(canvas, apex - 46j, apex - 6j)
    canvas.label("F", apex - 36j, [RIGHT], RED)
    canvas.line(np.append(left + 28 * np.exp(-1j * np.linspace(bars.angle, 0, 12)), [left + 40, left + 6]), INK, 0.7)
    canvas.label(printer.degrees(bars.angle), left + 30 * np.exp(-0.5j * bars.angle), [RIGHT, 1 + 1j], gap=3)
    canvas.label(printer.named("l", bars.length, LENGTH), (left + apex) / 2, [-1 - 1j])


def sketch_snap_through(request: SnapThroughRequest, bars: TwoBars) -> str:
    printer = Printer(request.notation)
    canvas = Canvas(say("Two hinged bars", "Zwei gelenkig verbundene Stäbe"), 200, 400)
    _bars(canvas, printer, bars, 180 + 155j, snapped=False)
    return canvas.svg()


def draw_snap_through(request: SnapThroughRequest, bars: TwoBars) -> str:
    printer = Printer(request.notation)
    canvas = Canvas(say("Snap-through", "Durchschlagen"), 380)
    canvas.text(say("Before and after the snap", "Vor und nach dem Durchschlagen"), 14 + 14j, align=0, bold=True)
    _bars(canvas, printer, bars, 135 + 195j, snapped=True)
    changes = *bars.limit_points, *bars.sway_limits, bars.governing[1]
    positions = sorted([*bars.curve(121), *changes], key=lambda position: position.rotation)
    deflections, loads = [p.deflection for p in positions], [p.load for p in positions]
    x = Axis(say("Deflection w", "Absenkung w"), deflections, LENGTH)
    y = Axis(say("Load F", "Last F"), loads, FORCE)
    chart = Chart(canvas, Box(310, 28, 450, 346), printer, x, y)
    chart.path(deflections, loads, [position.stability for position in positions])
    stability_legend(canvas, complex(chart.box.left, 14))
    first, landing = bars.limit_points[0], bars.position(bars.snap_slope)
    start, end = chart.at(first.deflection, first.load), chart.at(landing.deflection, first.load)
    if abs(end - start) > 16:
        symbols.arrow(canvas, start + 6, end - 3, RED, 1.1)
        canvas.label(say("snap", "Durchschlag"), (start + end) / 2, [DOWN], RED)
    for point in bars.limit_points:
        chart.mark(point.deflection, point.load, printer.quantity(point.load, FORCE, 4))
    if bars.bar_buckling:
        chart.mark(bars.bar_buckling.deflection, bars.bar_buckling.load, in_words("bar_buckling"), ORANGE)
    if bars.sway:
        label = f"{say('sway', 'Ausweichen')}: {printer.quantity(bars.sway.load, FORCE, 4)}"
        chart.mark(bars.sway.deflection, bars.sway.load, label, RED)
    for point in bars.equilibria(request.load) if request.load is not None else ():
        if deflections[0] <= point.deflection <= deflections[-1]:
            chart.mark(point.deflection, point.load, "", GREEN, hollow=point.stability != "stable")
    return canvas.svg()
