"""Draws the graphical solution of a characteristic equation."""

import numpy as np

from schemas.wire.language import say
from service.reports.drawing.canvas import BLUE, ORANGE, Box, Canvas
from service.reports.drawing.chart import Axis, Chart, legend
from service.reports.printer import Printer
from service.solvers.numerics.arrays import Array


def draw_roots(
    printer: Printer, name: str, x: Array, left: Array, right: Array | None, root: tuple[float, float]
) -> str:
    """Plot both sides of an equation against x. With no right side, only the zeros of the left one matter."""
    canvas = Canvas(say("Graphical solution", "Grafische Lösung"), 250, 620)
    if right is None:
        left, reach = left / np.nanmax(np.abs(left[x <= 1.25 * root[0]])), 1.5
    else:
        reach = max(2 * abs(root[1]), float(np.nanmedian(np.abs(left))) * 3)
    titles = say("left side|right side|scaled|value", "linke Seite|rechte Seite|normiert|Wert").split("|")
    y = Axis(f"{titles[0]}, {titles[2]}" if right is None else titles[3], [-reach, reach])
    chart = Chart(canvas, Box(4, 26, 610, 220), printer, Axis(name, x), y)
    for values, colour in [(left, BLUE)] + ([] if right is None else [(right, ORANGE)]):
        # A curve ends where it leaves the chart, as at a pole of the tangent.
        inside = np.abs(values) <= reach
        cuts = (
            np.flatnonzero(~inside[1:] | ~inside[:-1] | (np.abs(np.diff(np.where(inside, values, 0))) > reach / 2)) + 1
        )
        for piece in np.split(np.arange(len(x)), cuts):
            chart.curve(x[piece[inside[piece]]], values[piece[inside[piece]]], colour)
    if right is not None:
        legend(canvas, complex(chart.box.left, 14), [(titles[0], BLUE, ""), (titles[1], ORANGE, "")])
    chart.mark(*root, f"{name} = {printer.number(root[0])}")
    return canvas.svg()
