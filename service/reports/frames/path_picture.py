"""Draws an equilibrium path with its critical points, and the frame's shape at each."""

import numpy as np

from schemas.frames.path import PathRequest
from schemas.wire.language import in_words, say
from service.reports.drawing.canvas import BLUE, GREEN, ORANGE, RED, Box, Plain
from service.reports.drawing.chart import Axis, Chart, stability_legend
from service.reports.frames.pictures import Panels
from service.reports.frames.structure import as_points, short
from service.reports.printer import Printer
from service.solvers.frames.path.follow import Path

_COLOURS = RED, ORANGE, GREEN, "#7a3fb0"


def draw_path(request: PathRequest, path: Path) -> str:
    printer, monitor = Printer(request.notation), request.monitor
    panels = Panels(request, path.model, 2, say("Equilibrium path", "Gleichgewichtspfad"), extra=350)
    canvas = panels.canvas
    panels.system()
    shown = [*zip(path.critical, _COLOURS, strict=False), (path.marks[-1], BLUE)]
    shapes = [as_points(path.rods.outline(mark.state)) for mark, _ in shown]
    fit = np.concatenate([panels.points, *(shape.ravel() for shape in shapes)])
    view, structure = panels.backdrop(say("Shapes, to scale", "Verformte Lagen, maßstäblich"), fit)
    structure.supports()
    for shape, (_, colour) in zip(shapes, shown, strict=True):
        canvas.lines(view(shape), colour, 1.8)

    displacements, factors = [path.displacement(mark) for mark in path.marks], [mark.state[-1] for mark in path.marks]
    symbol = {"x": "ux", "y": "uy", "rotation": "φ"}[monitor.direction]
    x = Axis(Plain(f"{symbol} {say('at', 'bei')} {short(monitor.node)}"), displacements, request.monitor.dimension)
    chart = Chart(
        canvas, Box(50, panels.bottom + 20, 660, 324), printer, x, Axis(say("Load factor η", "Lastfaktor η"), factors)
    )
    chart.path(displacements, factors, [mark.stability for mark in path.marks])
    stability_legend(canvas, complex(chart.box.left, panels.bottom + 8))
    for mark, colour in shown:
        name = in_words(mark.kind) if mark.kind else say("end", "Ende")
        chart.mark(
            path.displacement(mark),
            mark.state[-1],
            f"{name}: {printer.number(mark.state[-1])}",
            colour,
            mark.kind == "bifurcation",
        )
    for mark in path.critical[len(_COLOURS) :]:
        chart.mark(path.displacement(mark), mark.state[-1], "", BLUE, mark.kind == "bifurcation")
    return canvas.svg()
