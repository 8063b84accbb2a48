"""Draws the force diagrams of one checked member."""

from itertools import pairwise

import numpy as np

from schemas.wire.language import say
from schemas.wire.units import FORCE, LENGTH, MOMENT, Dimension
from service.reports.beams.pictures import DIAGRAM, draw_diagram
from service.reports.beams.system import places
from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, GREEN, UP, Canvas
from service.reports.printer import Printer
from service.solvers.design.demand import Demand
from service.solvers.numerics.arrays import Array, largest

_MOST_LABELLED = 12  # The number of lengths between restraints.
_AT_PEAK = 0.995  # A moment at this share of a peak has the peak's label already.


def draw_along(
    canvas: Canvas,
    printer: Printer,
    demand: Demand,
    title: str,
    values: Array,
    top: float,
    dimension: Dimension = MOMENT,
) -> Array:
    """Draw values (pieces, places) of the demand's diagrams, and return their points in the order of the member."""
    order = demand.diagrams.t.argsort(axis=1)
    x, values = (np.take_along_axis(each, order, axis=1) for each in (demand.diagrams.x, values))
    return draw_diagram(
        canvas, printer, demand.member.cut, title, x, values, np.abs(values).max(axis=1), top, dimension
    )


def moment_name(demand: Demand, row: int) -> str:
    return f"M_{('uv' if demand.is_turned else 'yz')[row]}"


def _mark_restraints(canvas: Canvas, printer: Printer, demand: Demand, points: Array, low: float) -> None:
    """Mark the places where a member is restrained sideways or against twist, each with its moment."""
    cut, moments = demand.member.cut, demand.diagrams.moments[0]
    held = [node for node in range(cut.count + 1) if cut.holds(node, "lateral") or cut.holds(node, "twist")]
    across, ends = places(cut, cut.x), sorted({0, *held, cut.count})
    for node in held:
        dash = "" if cut.holds(node, "twist") else "2 4"
        canvas.lines([across[node] + 1j * np.array([low - 92, low])], GREEN, 1.1, dash=dash, avoid=False)
    if len(ends) > _MOST_LABELLED + 1:
        return
    for first, last in pairwise(ends):
        length = printer.number(printer.converted(cut.x[last] - cut.x[first], LENGTH), 3)
        symbols.dimension(canvas, across[first] + 1j * low, across[last] + 1j * low, length, DOWN)
    for node in ends:
        piece, end = cut.sides(node)[0]
        moment = demand.diagrams.part(slice(piece, piece + 1)).end_moments(0)[end]
        if 0.02 * largest(moments) < abs(moment) < _AT_PEAK * (np.sign(moment) * moments).max():
            text = printer.number(printer.converted(moment, MOMENT), 3)
            canvas.label(text, complex(points[piece, -end]), [DOWN if moment > 0 else UP], BLUE)


def draw_member_moments(printer: Printer, demand: Demand) -> str:
    """Draw the moments from which M_Ed, C1, Cm and Cb are found. Members that buckle as one beam are drawn together."""
    bent = np.flatnonzero(demand.diagrams.largest_moments).tolist()
    canvas = Canvas(say("Moment diagram", "Momentenverlauf"), (DIAGRAM + 26) * len(bent))
    for rank, row in enumerate(bent):
        top, shown = (DIAGRAM + 26) * rank + 10, demand if row or demand.is_turned else demand.lateral
        title = moment_name(demand, row) + say(", with the members in line", ", mit den Stäben in seiner Linie") * (
            shown is not demand
        )
        points = draw_along(canvas, printer, shown, title, shown.diagrams.moments[row], top)
        if not row:
            _mark_restraints(canvas, printer, shown, points, top + DIAGRAM - 8)
            key = (
                say("restraints:", "Halterungen:"),
                say("| of twist", "| der Verdrehung"),
                say("¦ only sideways", "¦ nur seitlich"),
            )
            for line, text in enumerate(
                (*key, say(f"lengths in {printer.unit(LENGTH)}", f"Längen in {printer.unit(LENGTH)}"))
            ):
                canvas.text(text, complex(648, top + 50 + 16 * line), align=0, colour=GREEN)
    return canvas.svg()


def draw_axial_and_shear(printer: Printer, demand: Demand) -> str | None:
    diagrams = demand.diagrams
    rows = {"N": diagrams.tension, "V_z": diagrams.shears[0], "V_y": diagrams.shears[1]}
    if not (rows := {name: values for name, values in rows.items() if values.any()}):
        return None
    canvas = Canvas(say("Axial force and shear", "Normalkraft und Querkraft"), DIAGRAM * len(rows))
    for rank, (name, values) in enumerate(rows.items()):
        draw_along(canvas, printer, demand, name, values, DIAGRAM * rank + 10, FORCE)
    return canvas.svg()
