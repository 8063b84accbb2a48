"""Draws a frame with its modes, or with its deflected shape and its N, V and M diagrams."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Protocol

import numpy as np

from schemas.frames.model import FrameModel
from schemas.wire.language import say
from schemas.wire.units import FORCE, LENGTH, MOMENT, SMALL_LENGTH, Dimension
from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, FAINT, GREEN, LEFT, RED, WIDTH, Box, Canvas, Plain, View
from service.reports.frames.drawn_loads import draw_heat, draw_model
from service.reports.frames.structure import MOST_LABELLED, Structure, as_points, short
from service.reports.printer import Printer
from service.solvers.columns.in_frame import CheckedFrame
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.shape import Shape
from service.solvers.frames.elastic.state import State
from service.solvers.frames.first_order import FirstOrder
from service.solvers.frames.redistribution.loading import Redistribution
from service.solvers.frames.second_order import SecondOrder
from service.solvers.numerics.arrays import Array, largest

MOST_MODES = 8
_MARGIN, _TIGHT_MARGIN = 74, 52
_SHORTEST_DIMENSION = 14  # pixels
_SAME_PLACE = 1e-9


class Panels:
    """A sheet of equal panels: two abreast, or one where the frame is wide. Tight ones leave no room for dimensions."""

    def __init__(
        self, request: FrameModel, model: LoadedFrame, count: int, title: str, extra: float = 0, is_tight: bool = False
    ) -> None:
        self.request, self.model, self.printer = request, model, Printer(request.notation)
        self.points = as_points(model.frame.xy)
        width, height = np.ptp(model.frame.xy, axis=0).tolist()
        self.abreast = 1 if width > (5 if is_tight else 2.6) * height or count == 1 else 2
        self.margin = margin = _TIGHT_MARGIN if is_tight else _MARGIN
        self.width = WIDTH / self.abreast
        tallest = 420 if len(model.frame.pieces) > MOST_LABELLED else 210
        drawn = min(tallest, (self.width - 2 * margin - 24) * height / width) if width else tallest
        self.height = max(drawn, 10) + 2 * margin + 16
        self.bottom = self.height * -(-count // self.abreast)
        self.canvas = Canvas(title, self.bottom + extra)
        self._boxes = self._each()

    def _each(self) -> Iterator[Box]:
        for index in range(100):
            row, column = divmod(index, self.abreast)
            yield Box(column * self.width, row * self.height + 16, self.width, self.height - 16)

    def next(self, heading: str, fit: Array | None = None) -> tuple[View, Box]:
        box = next(self._boxes)
        self.canvas.text(heading, box.corner + 14 - 2j, align=0, bold=True)
        inside = box.inset(self.margin + 12, self.margin) if fit is None else box.inset(50, 36)
        return View(self.points if fit is None else fit, inside), box

    def system(self, case: str | None = None) -> None:
        """Draw the system with the loads that were solved for, or with those of one load case."""
        model = self.model.cases[case] if case else self.model
        kind = say("Load case", "Lastfall") if case else say("Combination", "Kombination")
        name = case or model.combination
        view, _ = self.next(Plain(f"{kind} {short(name)}") if name else "System")
        structure = Structure(self.canvas, self.printer, self.model.frame, view, labelled=True)
        draw_model(structure, model)
        if self.margin == _MARGIN:
            structure.names(self.request)
        draw_heat(structure, self.request, model)
        if self.margin == _MARGIN:
            self.dimensions(view, structure.labelled)

    def dimensions(self, view: View, in_full: bool) -> None:
        printer, xy = self.printer, self.model.frame.xy[: len(self.request.nodes)]
        for axis, side in enumerate((DOWN, LEFT)):
            places = _dimensioned(xy[:, axis], view.scale, in_full)
            points = np.tile(xy.min(axis=0), (len(places), 1))
            points[:, axis] = places
            for (start, end), size in zip(pairwise(view(as_points(points)) + 54 * side), np.diff(places), strict=True):
                symbols.dimension(
                    self.canvas, start, end, printer.quantity(size, LENGTH, 4), side if side.imag else -side
                )

    def backdrop(self, heading: str, fit: Array | None = None) -> tuple[View, Structure]:
        view, _ = self.next(heading, fit)
        structure = Structure(self.canvas, self.printer, self.model.frame, view, labelled=False)
        structure.members(FAINT)
        return view, structure

    def deflected(self, heading: str, shape: Shape, compared: Shape | None = None, buckled: Sequence[int] = ()) -> None:
        view, structure = self.backdrop(heading)
        structure.supports()
        frame, count = self.model.frame, _stations(self.model.frame, shape)
        rest = view(along(self.points[frame.ends], np.linspace(0, 1, count)))
        moves = [_moves(each, count) for each in (shape, compared) if each]
        scale = 30 / (max(map(largest, moves)) or 1)
        if compared:
            self.canvas.lines(rest + scale * moves[1], GREEN, 1.2, dash="4 4")
        lines, is_buckled = rest + scale * moves[0], np.isin(frame.pieces.of, buckled)
        is_slack = (
            np.isin(frame.pieces.of, shape.slack_members) if isinstance(shape, State) else shape.elements.frame.EA == 0
        )
        self.canvas.lines(lines[~is_buckled & ~is_slack], BLUE, 2.2 * structure.size**0.7)
        self.canvas.lines(lines[is_slack], BLUE, 1.2, dash="1 4")
        # First-order theory does not say how far a buckled strut bows, so this only shows that it does.
        wave = np.sin(np.pi * along(frame.pieces.span, np.linspace(0, 1, count)))
        bowed = lines + 10j * structure.size * structure.headings[:, None] * wave
        self.canvas.lines(bowed[is_buckled], RED, 1.8 * structure.size**0.7, dash="5 4")
        if isinstance(shape, State) and moves[0].any():
            peak = np.unravel_index(np.abs(moves[0]).argmax(), rest.shape)
            text = self.printer.quantity(abs(moves[0][peak]), SMALL_LENGTH, 3)
            self.canvas.label(text, rest[peak] + scale * moves[0][peak], [moves[0][peak]], BLUE)

    def diagram(self, heading: str, dimension: Dimension, values: Array, noise: float, peaks: Array) -> None:
        """Draw a diagram with positive values on each member's right-hand side, so that M lies on the side in tension.

        `values` are at stations of each piece, so that they can jump between two. `peaks` are those of the whole
        members.
        """
        values, pieces = np.where(np.abs(values) > noise, values, 0), self.model.frame.pieces
        view, structure = self.backdrop(self.printer.heading(heading, dimension) if values.any() else f"{heading} = 0")
        at_stations = view(along(self.points[self.model.frame.ends], np.linspace(0, 1, values.shape[1])))
        rests, rows = (np.split(each.ravel(), pieces.first[1:] * values.shape[1]) for each in (at_stations, values))
        reaches = 34 * structure.size / (largest(values) or 1) * 1j * structure.headings[pieces.first]
        for clip, colour, tint in ((np.maximum, BLUE, "#1461b826"), (np.minimum, RED, "#c22e2426")):
            parts = zip(rests, reaches, (clip(row, 0) for row in rows), strict=True)
            outlines = (
                np.hstack([rest[0], rest + reach * part, rest[-1]]) for rest, reach, part in parts if part.any()
            )
            self.canvas.lines(outlines, colour, structure.size, fill=tint)
        for member in np.argsort(-peaks)[: MOST_LABELLED if len(rows) <= MOST_LABELLED else 1].tolist():
            row, more = rows[member], len(rows) <= 8
            for rank, station in enumerate(_labelled(row, 0.1 * largest(values))[: 4 if more else 1]):
                value = row[station] if rank else np.copysign(peaks[member], row[station])
                offset = reaches[member] * row[station]
                text = self.printer.number(self.printer.converted(value, dimension), 4)
                self.canvas.label(text, rests[member][station] + offset, [offset], BLUE if value > 0 else RED, gap=3)

    def forces(self, state: State) -> None:
        count, frame = _stations(self.model.frame, state), self.model.frame
        noise = 1e-9 * state.force_scale
        self.diagram(
            say("Axial force N", "Normalkraft N"),
            FORCE,
            along(state.axial_forces, np.linspace(0, 1, count)),
            noise,
            np.abs(state.largest_axial_forces),
        )
        self.diagram(
            say("Shear force V", "Querkraft V"),
            FORCE,
            state.stations(state.shear, count),
            noise,
            frame.pieces.greatest(state.maxima(state.shear)),
        )
        moments = state.stations(state.moment, count)
        self.diagram(say("Moment M", "Moment M"), MOMENT, moments, noise * frame.extent, state.max_moments)


def _dimensioned(coordinates: Array, scale: float, in_full: bool) -> Array:
    """Return where dimension lines end: at every node if their figures have room, and else at the outer ones."""
    places: Array = np.unique(coordinates)
    places = places[np.append(True, np.diff(places) > _SAME_PLACE * np.ptp(places))]
    if in_full and (np.diff(places) * scale >= _SHORTEST_DIMENSION).all():
        return places
    return places.take([0, -1] if np.ptp(places) * scale >= _SHORTEST_DIMENSION else [0])


def _labelled(row: Array, least: float) -> list[int]:
    """Return the stations of a diagram that are labelled: its peak, its peak of the other sign, and its ends."""
    top = int(np.abs(row).argmax())
    if np.ptp(row) <= 1e-3 * abs(row[top]):
        return [len(row) // 2] if row[top] else []
    chosen = [top]
    for station in (int((-row * np.sign(row[top])).argmax()), 0, len(row) - 1):
        repeats = (np.ptp(row[min(station, other) : max(station, other) + 1]) < least for other in chosen)
        if abs(row[station]) > least and not any(repeats):
            chosen.append(station)
    return chosen


def _stations(frame: Frame, shape: Shape) -> int:
    members = len(frame.ends)
    return 25 * min(shape.elements.count // members, 8) if members <= 60 else 9 if members <= 1000 else 4


def _moves(shape: Shape, count: int) -> Array:
    ux, uy = shape.stations(shape.translations, count)
    moves: Array = ux - 1j * uy
    return moves


class _OfModel(Protocol):
    @property
    def model(self) -> LoadedFrame: ...


def sketch_frame(request: FrameModel, run: _OfModel) -> str:
    # The governing combination is a result, so it is not drawn.
    cases: Sequence[str | None] = [*run.model.cases][:MOST_MODES] or [None]
    panels = Panels(request, run.model, len(cases), say("Plane frame", "Ebener Rahmen"))
    for case in cases:
        panels.system(case)
    return panels.canvas.svg()


def draw_first_mode(request: FrameModel, run: CheckedFrame, alone: bool = False) -> str:
    """Draw a frame's first mode. A derivation in symbols takes it `alone`, without the system and its numbers."""
    title = say("First mode", "Erste Knickfigur")
    panels = Panels(request, run.model, 1 if alone else 2, title)
    if not alone:
        panels.system()
    panels.deflected(title, run.mode(0))
    return panels.canvas.svg()


def draw_frame_buckling(request: FrameModel, run: CheckedFrame) -> str:
    printer, factors = Printer(request.notation), run.buckling.factors[:MOST_MODES].tolist()
    count = 1 + len(factors) + bool(run.checks)
    panels = Panels(request, run.model, count, say("Buckling modes of a frame", "Knickfiguren eines Rahmens"))
    panels.system()
    for index, factor in enumerate(factors):
        panels.deflected(f"{say('Mode', 'Knickfigur')} {index + 1}: η = {printer.number(factor)}", run.mode(index))
    if run.checks:
        _, structure = panels.backdrop(say("Utilization", "Ausnutzung"))
        lines = structure.nodes[run.model.frame.member_ends]
        for passes, colour in ((True, GREEN), (False, RED)):
            panels.canvas.lines(
                [lines[i] for i, check in run.checks.items() if check.passes == passes], colour, 2.6 * structure.size
            )
        for index in sorted(run.checks, key=lambda i: -(run.checks[i].utilization or 0))[:MOST_LABELLED]:
            check, side = run.checks[index], 1j * structure.headings[run.model.frame.pieces.first[index]]
            text = printer.against(check.utilization or 0)
            panels.canvas.label(text, lines[index].mean(), [side, -side], GREEN if check.passes else RED)
    return panels.canvas.svg()


def draw_first_order(request: FrameModel, run: FirstOrder) -> str:
    panels = Panels(request, run.model, 5, say("First-order theory", "Theorie I. Ordnung"))
    panels.system()
    panels.deflected(say("Deflection", "Verformung"), run.state)
    panels.forces(run.state)
    return panels.canvas.svg()


def draw_second_order(request: FrameModel, run: SecondOrder) -> str:
    panels = Panels(request, run.model, 5, say("Second-order theory", "Theorie II. Ordnung"))
    panels.system()
    panels.deflected(
        say("Deflection (dashed: first order)", "Verformung (gestrichelt: I. Ordnung)"), run.second, run.first
    )
    panels.forces(run.second)
    return panels.canvas.svg()


def draw_redistribution(request: FrameModel, run: Redistribution) -> str:
    model = replace(run.model, frame=run.model.frame.perfect())
    panels = Panels(request, model, 5, say("Forces after struts buckle", "Kräfte nach dem Knicken von Stäben"))
    panels.system()
    heading = say("Deflection (dashed: buckled)", "Verformung (gestrichelt: geknickt)")
    panels.deflected(heading, run.state, buckled=run.buckled)
    panels.forces(run.state)
    return panels.canvas.svg()
