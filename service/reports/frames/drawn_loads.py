"""Draws a frame's loads, settlements and heat on its structure."""

from collections.abc import Iterator
from itertools import islice, pairwise

import numpy as np

from schemas.frames.model import FrameModel
from schemas.wire.units import ANGLE, FORCE, LENGTH, LINE_FORCE, MOMENT, TEMPERATURE_CHANGE, TEMPERATURE_GRADIENT
from service.reports.drawing import symbols
from service.reports.drawing.canvas import DOWN, ORANGE, RED, RIGHT, UP
from service.reports.frames.structure import MOST_LABELLED, MOST_SYMBOLS, Structure, as_points
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.numerics.arrays import Array, denoised, largest

_SETTLEMENTS = ("u_x", LENGTH), ("u_y", LENGTH), ("φ", ANGLE)
_SAME_LOAD = 1e-9


def draw_model(on: Structure, model: LoadedFrame) -> None:
    on.members()
    on.supports()
    draw_loads(on, model.scaled, RED)
    draw_loads(on, model.constant, ORANGE)
    on.hinges()
    if on.frame.cut:
        on.places({node for loads in (model.scaled, model.constant) for node in _changes_at(on.frame, loads)})


def _line_loads(loads: Loads) -> Array:
    """Return (pieces, 2): the line loads at the start and at the end, as directions on the sheet."""
    return as_points(loads.distributed[:, None] + loads.rise[:, None] * [[-0.5], [0.5]]).conj()


def _changes_at(frame: Frame, loads: Loads) -> Iterator[int]:
    """Yield the nodes at which a load acts, begins or ends."""
    yield from np.flatnonzero(loads.nodal.any(axis=1)).tolist()
    for values in (_line_loads(loads), *(heat[:, None].repeat(2, axis=1) for heat in (loads.strain, loads.curvature))):
        for first, last in _stretches(frame.pieces, values):
            yield from (frame.ends[first, 0], frame.ends[last, 1])


def draw_loads(on: Structure, loads: Loads, colour: str) -> None:
    for node in np.flatnonzero(loads.nodal.any(axis=1))[:MOST_SYMBOLS].tolist():
        fx, fy, moment = denoised(loads.nodal[node], largest(loads.nodal[node, :2]) * np.array([1, 1, 0]))
        for value, heading in ((fy, UP), (fx, RIGHT)):
            if value:
                draw_force(on, node, heading * np.sign(value), on.printer.quantity(abs(value), FORCE, 4), colour)
        if moment:
            symbols.moment(on.canvas, complex(on.nodes[node]), moment > 0, colour)
            on.label(on.printer.quantity(abs(moment), MOMENT, 4), on.nodes[node] + 20 * UP, UP, colour)
    for node, way in np.argwhere(loads.settlement)[:MOST_LABELLED].tolist():
        letter, dimension = _SETTLEMENTS[way]
        text = f"{letter} = {on.printer.quantity(loads.settlement[node, way], dimension, 4)}"
        on.label(text, on.nodes[node] + 24 * DOWN, DOWN, colour)
    pieces, at_ends = on.frame.pieces, _line_loads(loads)
    peaks = pieces.greatest(np.abs(at_ends).max(axis=1))
    for first, last in islice(_stretches(pieces, at_ends), MOST_SYMBOLS // 4):
        ends = on.nodes[[on.frame.ends[first, 0], on.frame.ends[last, 1]]]
        _line_load(on, ends, on.headings[first], at_ends[[first, last], [0, 1]], peaks[pieces.of[first]], colour)


def draw_heat(on: Structure, request: FrameModel, model: LoadedFrame) -> None:
    for loads, colour in ((model.scaled, RED), (model.constant, ORANGE)) if on.labelled else ():
        for letter, values, dimension in (
            ("ΔT", loads.strain, TEMPERATURE_CHANGE),
            ("ΔT/h", -loads.curvature, TEMPERATURE_GRADIENT),
        ):
            for first, last in islice(_stretches(on.frame.pieces, values[:, None].repeat(2, axis=1)), MOST_LABELLED):
                heat = values[first] / (request.members[on.frame.pieces.of[first]].expansion or 1)
                middle = (on.nodes[on.frame.ends[first, 0]] + on.nodes[on.frame.ends[last, 1]]) / 2
                on.label(
                    f"{letter} = {on.printer.quantity(heat, dimension, 4)}", middle, -1j * on.headings[first], colour
                )


def _stretches(pieces: MemberPieces, at_ends: Array) -> Iterator[tuple[int, int]]:
    """Yield the first and last piece of each stretch of a member along which a load varies in one straight line."""
    size, share = _SAME_LOAD * largest(at_ends), np.diff(pieces.span)[:, 0]
    rise = at_ends[:, 1] - at_ends[:, 0]
    goes_on = (np.diff(pieces.of) == 0) & (np.abs(at_ends[1:, 0] - at_ends[:-1, 1]) <= size)
    goes_on &= np.abs(rise[1:] * share[:-1] - rise[:-1] * share[1:]) <= size * np.maximum(share[1:], share[:-1])
    for first, beyond in pairwise([0, *(np.flatnonzero(~goes_on) + 1).tolist(), len(at_ends)]):
        if largest(at_ends[first:beyond]) > size:
            yield first, beyond - 1


def draw_force(on: Structure, node: int, heading: complex, text: str, colour: str) -> None:
    """Draw a force that pushes on the node where there is room, or else pulls, or else is set aside."""
    at, length = complex(on.nodes[node]), symbols.ARROW * on.size
    crowded = all(any((side / other).real > 0.9 for other in on.taken[node]) for side in (heading, -heading))
    side = on.free_side(node, -heading, heading)
    if crowded and on.size == 1:
        aside = on.free_side(node, *sorted((1j * heading, -1j * heading), key=lambda side: side.imag))
        on.canvas.line([at, at + 16 * aside], colour, 0.8)
        at, side = at + 16 * aside + 5 * heading, -heading
    near, far = at + 5 * side, at + (5 + length) * side
    symbols.arrow(on.canvas, *((far, near) if side == -heading else (near, far)), colour, 1.7 * on.size)
    on.label(text, *((far, side) if side.imag else ((near + far) / 2 + 4 * side - 4j, UP)), colour)


def _line_load(on: Structure, ends: Array, axis: complex, load: Array, peak: float, colour: str) -> None:
    """Draw a line load. `ends` (2,) is its stretch on the sheet, and `load` (2,) its values there.

    A load of the size `peak` gets the longest arrow.
    """
    t = np.linspace(0, 1, max(int(abs(ends[1] - ends[0]) / 26), 1) + 1)
    heading = complex(np.sign(load[np.abs(load).argmax()]))
    if abs((heading / axis).imag) < 0.3:
        t, side = (t[1:] + t[:-1]) / 2, min((1j * axis, -1j * axis), key=lambda side: side.imag)
        places, loads = along(np.array([ends, load / peak]), t)
        tips, tails = places + 9 * side + 8 * loads, places + 9 * side - 8 * loads
    else:
        places, loads = along(np.array([ends, load / peak]), t)
        side, tips = -heading, places - 4 * heading
        tails = tips - 20 * on.size * loads
        on.canvas.line(tails[[0, -1]], colour, 1)
    for tail, tip in zip(tails.tolist(), tips.tolist(), strict=True):
        if abs(tail - tip) > 4 * on.size:
            symbols.arrow(on.canvas, tail, tip, colour, 0.9 * on.size)
    if abs(load[1] - load[0]) <= _SAME_LOAD * peak:
        return on.label(on.printer.quantity(abs(load[0]), LINE_FORCE, 4), complex(tails.mean()), side, colour)
    for value, at in zip(np.abs(load).tolist(), tails[[0, -1]].tolist(), strict=True):
        if value > _SAME_LOAD * peak:
            on.label(on.printer.quantity(value, LINE_FORCE, 4), at, side, colour)
    return None
