"""Draws a column and its modes. It lies along x, but a mast stands upright."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from schemas.columns.eigenvalues import EigenvaluesRequest
from schemas.wire.language import say
from schemas.wire.units import BENDING_STIFFNESS, FORCE, LENGTH
from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, FAINT, LEFT, RED, RIGHT, UP, WIDTH, Box, Canvas, View
from service.reports.frames.drawn_loads import draw_force, draw_model
from service.reports.frames.pictures import MOST_MODES
from service.reports.frames.structure import Structure, as_points
from service.reports.printer import Printer
from service.solvers.columns.eigenvalues import ColumnBuckling, Segment
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.numerics.arrays import Array

_SYSTEM, _MODE, _SIDE = 205, 104, 100  # For a lying column: the heights of the system and of a mode, and the margin.
_MAST_WIDTH, _MAST_HEIGHT, _MAST_ROW, _MODE_WIDTH = 340, 280, 420, 140
# The number of modes in the first row, and in the others.
_BESIDE, _ABREAST = (WIDTH - _MAST_WIDTH) // _MODE_WIDTH, WIDTH // _MODE_WIDTH


def _is_mast(run: ColumnBuckling) -> bool:
    """Return whether the column's only support is at its foot, and is a clamp or bears its weight."""
    frame = run.as_supported
    stands = frame.restrained[0, 2] or any(segment.axial_load for segment in run.column.segments)
    return bool(stands and not frame.restrained[1:].any() and not frame.foundation.any())


def _stood_up(frame: Frame) -> Frame:
    """Return the frame mirrored in the diagonal, so that x points upward."""
    swapped = [1, 0, 2]
    return replace(
        frame,
        xy=frame.xy[:, ::-1],
        direction=frame.direction[:, ::-1],
        restrained=frame.restrained[:, swapped],
        springs=frame.springs[:, swapped],
    )


def _system(
    canvas: Canvas, printer: Printer, request: EigenvaluesRequest, run: ColumnBuckling, is_mast: bool
) -> Structure:
    frame, axis = (_stood_up(run.as_supported), 1) if is_mast else (run.as_supported, 0)
    cases = {False: Loads.none(frame), True: Loads.none(frame)}
    for load in run.column.loads if request.loads else ():
        cases[load.constant].nodal[run.node_at(load.at), axis] -= load.force
    cases[False].distributed[:, axis] = [-run.column.segments[index].axial_load for index in run.segment_of]
    box = Box(140, 90, 2, _MAST_HEIGHT) if is_mast else Box(_SIDE, 80, WIDTH - 2 * _SIDE, 2)
    structure = Structure(canvas, printer, frame, View(as_points(frame.xy), box), True)
    structure.size = 1 if len(frame.ends) < 30 else structure.size
    if run.column.loads and not request.loads:
        draw_force(structure, len(frame.ends), DOWN if is_mast else LEFT, "F", RED)
    draw_model(structure, LoadedFrame(frame, cases[False], cases[True]))
    if not structure.labelled:
        return structure
    outward, away = (LEFT, 64) if is_mast else (DOWN, 92)
    for (start, end), length in zip(pairwise(structure.nodes.tolist()), frame.length.tolist(), strict=True):
        symbols.dimension(
            canvas, start + away * outward, end + away * outward, printer.quantity(length, LENGTH, 4), outward
        )
    steps = structure.nodes[1:-1][np.diff(run.segment_of) > 0]
    canvas.lines([[at - 5 * outward, at + 5 * outward] for at in steps.tolist()])
    for index, segment in enumerate(run.column.segments):
        if np.isfinite(segment.EI):
            middle = structure.nodes[frame.ends[run.segment_of == index]].mean()
            canvas.label(_stiffness(printer, segment), middle, [-outward], gap=8)
    return structure


def _stiffness(printer: Printer, segment: Segment) -> str:
    if segment.EI_end == segment.EI:
        return printer.named("EI", segment.EI, BENDING_STIFFNESS)
    first = printer.label(segment.EI, BENDING_STIFFNESS) or printer.number(
        printer.converted(segment.EI, BENDING_STIFFNESS), 4
    )
    return f"EI = {first} … {printer.quantity(segment.EI_end, BENDING_STIFFNESS, 4)}"


def sketch_column(request: EigenvaluesRequest, run: ColumnBuckling) -> str:
    printer, is_mast = Printer(request.notation), _is_mast(run)
    canvas = Canvas(say("Column", "Stab"), *((_MAST_ROW, _MAST_WIDTH + 40) if is_mast else (_SYSTEM,)))
    _system(canvas, printer, request, run, is_mast)
    return canvas.svg()


def _mode(canvas: Canvas, run: ColumnBuckling, index: int, nodes: Array, across: complex) -> None:
    """Draw one mode. `nodes` are on the sheet, and `across` is the direction of a positive deflection."""
    frame, shape = run.frame, run.modes[index].shape
    count = int(np.clip(600 // len(frame.ends), 2, 40 * run.buckling.elements.count))
    canvas.line(nodes[[0, -1]], FAINT, 1, dash="4 4")
    lines = along(nodes[frame.ends], np.linspace(0, 1, count)) + 32 * across * shape.stations(shape.across, count)
    canvas.lines(lines[~frame.rigid], BLUE, 2.2)
    canvas.lines(lines[frame.rigid], BLUE, 5)
    for node in np.flatnonzero(frame.restrained[:, 1])[:60]:
        clamp = 1j * across * np.array([1 - 8j, 1 + 8j, -1 + 8j, -1 - 8j])
        canvas.line(
            nodes[node] + (clamp if frame.restrained[node, 2] else np.array([0, 5 + 9j, -5 + 9j])), FAINT, 1, fill=FAINT
        )
    for member, end in np.argwhere(np.isfinite(frame.joints))[:60]:
        canvas.dot(lines[member, -end], colour=BLUE)


def draw_column(request: EigenvaluesRequest, run: ColumnBuckling) -> str:
    printer, modes, is_mast = Printer(request.notation), run.modes[:MOST_MODES], _is_mast(run)
    height = _MAST_ROW * (1 + (len(modes) > _BESIDE)) if is_mast else _SYSTEM + _MODE * len(modes) + 8
    canvas = Canvas(say("Buckling modes of a column", "Knickfiguren eines Stabes"), height)
    canvas.text("System", 14 + 14j, align=0, bold=True)
    nodes = _system(canvas, printer, request, run, is_mast).nodes
    for index, mode in enumerate(modes):
        name = f"{say('Mode', 'Knickfigur')} {index + 1}"
        figures = f"η = {printer.number(mode.factor)}", f"F_k = {printer.quantity(mode.load, FORCE)}"
        if is_mast:
            row, column = divmod(index + _ABREAST - _BESIDE, _ABREAST)
            top = complex(WIDTH - (_ABREAST - column - 0.5) * _MODE_WIDTH, _MAST_ROW * row)
            for line, text in enumerate((name, *figures)):
                canvas.text(text, top + 1j * (14 + 19 * line), bold=True)
            _mode(canvas, run, index, top + 1j * nodes.imag, RIGHT)
        else:
            top = 1j * (_SYSTEM + _MODE * index + 14)
            canvas.text(f"{name}: {';  '.join(figures)}", top + 14, align=0, bold=True)
            _mode(canvas, run, index, top + 50j + nodes.real, UP)
    return canvas.svg()
