"""Force against temperature, and stress and deflection against an eccentric load."""

import numpy as np

from schemas.wire.request import Values
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE, STRESS, TEMPERATURE_CHANGE
from service.reports.columns.check_picture import draw_end
from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, FAINT, GREEN, INK, LEFT, ORANGE, RED, RIGHT, UP, Box, Canvas
from service.reports.drawing.chart import Axis, Chart, legend
from service.reports.voice import Voice
from service.solvers.columns.eccentric import EccentricBar
from service.solvers.columns.thermal import HeatedBar

_START, _END = 170 + 70j, 590 + 70j
_SKETCH = 150


def _heated_bar(canvas: Canvas, voice: Voice, bar: HeatedBar) -> None:
    restraint, firm = bar.check.governing.restraint, not (bar.gap or bar.axial_spring)
    canvas.line([_START, _END], INK, 2.6)
    first, second = restraint.ends.split("-") if restraint.ends else ("free", "free")
    draw_end(canvas, first, _START, LEFT, held=True)
    draw_end(canvas, second, _END, RIGHT, held=firm)
    abutment = _END + 22 * bool(bar.gap)
    if bar.gap:
        canvas.label(f"s = {voice.quantity(bar.gap, LENGTH, 4)}", _END + 11 - 16j, [UP])
        canvas.line([abutment - 10j, abutment + 10j])
    if bar.axial_spring:
        symbols.spring(canvas, abutment, RIGHT, 48)
        canvas.label(f"c = {voice.quantity(bar.axial_spring, LINE_FORCE, 4)}", abutment + 50 + 12j, [DOWN])
    elif bar.gap:
        symbols.ground(canvas, abutment, RIGHT, 15)
    canvas.label("ΔT" if restraint.ends else f"ΔT;  K = {voice.number(restraint.k, 4)}", (_START + _END) / 2, [UP], RED)
    symbols.dimension(canvas, _START + 44j, _END + 44j, voice.quantity(bar.length, LENGTH, 4), DOWN)


def sketch_thermal(request: Values, bar: HeatedBar) -> str:
    voice = Voice(request["notation"])
    canvas = Canvas(voice("Heated bar", "Erwärmter Stab"), _SKETCH)
    _heated_bar(canvas, voice, bar)
    return canvas.svg()


def draw_thermal(request: Values, bar: HeatedBar) -> str:
    voice = Voice(request["notation"])
    canvas = Canvas(voice("Heated bar", "Erwärmter Stab"), _SKETCH + 330)
    _heated_bar(canvas, voice, bar)
    critical, load, change = bar.critical_change, bar.check.critical_load, bar.temperature_change or 0.0
    changes = [min(change, 0), 0, bar.change_for(0), critical]
    forces, last = [bar.force_at(value) for value in changes], max(1.4 * critical, change)
    x = Axis(voice("Change of temperature ΔT", "Temperaturänderung ΔT"), [*changes, last], TEMPERATURE_CHANGE)
    y = Axis(voice("Compression F", "Druckkraft F"), [*forces, 1.1 * bar.force_at(last)], FORCE)
    chart = Chart(canvas, Box(60, _SKETCH + 22, 640, 300), voice, x, y)
    chart.curve([critical, last], [load, bar.force_at(last)], FAINT, 1.5, "5 5")
    chart.curve([critical, last], [load, load], ORANGE)
    chart.curve(changes, forces)
    entries = [(voice("straight", "gerade"), BLUE, ""), (voice("buckled", "ausgeknickt"), ORANGE, "")]
    legend(canvas, complex(chart.box.left, _SKETCH + 10), [*entries, (voice.word("unstable"), FAINT, "5 5")])
    chart.mark(
        critical,
        load,
        f"ΔT_k = {voice.quantity(critical, TEMPERATURE_CHANGE, 4)}; F_k = {voice.quantity(load, FORCE, 4)}",
    )
    if bar.force is not None:
        chart.mark(
            change, bar.force, f"F = {voice.quantity(bar.force, FORCE, 4)}", GREEN if change < critical else RED, True
        )
    return canvas.svg()


def _eccentric_bar(canvas: Canvas, voice: Voice, bar: EccentricBar) -> None:
    offset, t = -26j * np.sign(bar.eccentricity), np.linspace(0, 1, 31)
    canvas.line(_START + t * (_END - _START) + 9j * np.sign(bar.bow) * np.sin(np.pi * t), INK, 2.6)
    for at, outward in ((_START, LEFT), (_END, RIGHT)):
        canvas.line([at, at + offset], INK, 3.5)
        draw_end(canvas, "pinned", at, outward, held=outward == LEFT)
        near, far = at + offset + 5 * outward, at + offset + 45 * outward
        symbols.arrow(canvas, *((far, near) if bar.load >= 0 else (near, far)))
    canvas.label(f"F = {voice.quantity(abs(bar.load), FORCE, 4)}", _END + offset + 46, [RIGHT], RED)
    canvas.label(
        f"e = {voice.quantity(abs(bar.eccentricity), LENGTH, 4)}", _START + offset / 2 - 2j, [RIGHT, 1 - 1j], gap=7
    )
    if bar.bow:
        canvas.label(f"w_0 = {voice.quantity(abs(bar.bow), LENGTH, 4)}", (_START + _END) / 2 - 9j, [UP])
    symbols.dimension(canvas, _START + 44j, _END + 44j, voice.quantity(bar.length, LENGTH, 4), DOWN)


def sketch_eccentric(request: Values, bar: EccentricBar) -> str:
    voice = Voice(request["notation"])
    canvas = Canvas(voice("Eccentric load", "Außermittige Last"), _SKETCH)
    _eccentric_bar(canvas, voice, bar)
    return canvas.svg()


def draw_eccentric(request: Values, bar: EccentricBar) -> str:
    voice = Voice(request["notation"])
    canvas = Canvas(voice("Eccentric load", "Außermittige Last"), _SKETCH + 330)
    _eccentric_bar(canvas, voice, bar)
    loads = bar.curve_loads(61).tolist()
    sizes = np.abs(loads)
    x = Axis(voice("Load F", "Last F"), [*sizes, bar.euler_load * (bar.load >= 0)], FORCE)
    deflections = [abs(bar.deflection(load)) for load in loads]
    y = Axis(voice("Deflection w", "Durchbiegung w"), deflections, LENGTH)
    chart = Chart(canvas, Box(4, _SKETCH + 22, 376 if bar.section_modulus else 750, 300), voice, x, y)
    chart.curve(sizes, deflections)
    chart.mark(abs(bar.load), abs(bar.deflection(bar.load)), voice.quantity(abs(bar.deflection(bar.load)), LENGTH, 4))
    if bar.load >= 0:
        canvas.line([chart.at(bar.euler_load, 0), chart.at(bar.euler_load, max(deflections))], FAINT, 1.2, dash="5 5")
        canvas.label("F_E", chart.at(bar.euler_load, 0), [-1 - 1j], "#5b6472")
    if acting := bar.stresses(bar.load):
        tensile, compressive = np.array([bar.stresses(load) for load in loads]).T
        y = Axis(voice("Largest stress σ", "Größte Spannung σ"), [*tensile, *compressive], STRESS)
        chart = Chart(canvas, Box(382, _SKETCH + 22, 376, 300), voice, x, y)
        chart.curve(sizes, compressive)
        chart.curve(sizes, tensile, GREEN)
        entries = [(voice("compressive", "Druck"), BLUE, ""), (voice("tensile", "Zug"), GREEN, "")]
        legend(canvas, complex(chart.box.left, _SKETCH + 10), entries)
        chart.mark(abs(bar.load), max(acting), voice.quantity(max(acting), STRESS, 4))
        if bar.first_yield_load and abs(bar.first_yield_load) <= sizes[-1]:
            chart.mark(
                abs(bar.first_yield_load),
                bar.material.yield_strength or 0,
                voice("first yield", "Fließbeginn"),
                ORANGE,
                True,
            )
    return canvas.svg()
