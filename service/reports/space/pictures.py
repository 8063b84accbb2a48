"""Draws a space frame with its modes, or with its deflected shape and its forces."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.language import Words, say
from schemas.wire.units import FORCE, LENGTH, MOMENT
from service.reports.drawing.canvas import BLUE, FAINT, ORANGE, WIDTH, Box, Canvas, Plain
from service.reports.frames.pictures import MOST_MODES
from service.reports.frames.structure import short
from service.reports.printer import Printer
from service.reports.space.system import SpaceSystem, on_sheet, seen
from service.solvers.numerics.arrays import Array, denoised, largest
from service.solvers.space.frame_buckling import LoadedSpace, SpaceBuckling, SpaceFirstOrder
from service.solvers.space.motion import FORCE_NAMES, Motion
from service.solvers.space.second_order import SpaceSecondOrder
from service.solvers.space.state import SpaceState

# The largest displacement, the largest twist in radians, and half the length of a mark of the twist.
_SWAY, _TURN, _TICK = 26, 0.8, 9
_DIAGRAMS = (
    ("N", FORCE, 2),
    ("My", MOMENT, 2),
    ("Mz", MOMENT, 1),
    ("T", MOMENT, 2),
)  # Each has the axis that it is drawn along.


class _Sheet:
    """A sheet of equal panels, two abreast."""

    def __init__(self, request: SpaceModel, model: LoadedSpace, count: int, title: tuple[str, str]) -> None:
        self.request, self.model, self.printer, self.used = request, model, Printer(request.notation), 0
        points, self.abreast, members = seen(model.frame.given.xyz), min(count, 2), len(model.frame.given.ends)
        width, height = np.ptp(points.real), np.ptp(points.imag)
        tallest, room = 240 if members <= 60 else 440, WIDTH / self.abreast - 140
        self.height = 124 + max(min(tallest, room * height / width) if width else tallest, 20)
        self.canvas = Canvas(say(*title), self.height * -(-count // self.abreast))
        self.t = np.linspace(0, 1, 25 if members <= 60 else 9 if members <= 600 else 5)

    def next(self, heading: str) -> SpaceSystem:
        row, column = divmod(self.used, self.abreast)
        self.used += 1
        box = Box(column * WIDTH / self.abreast, row * self.height + 18, WIDTH / self.abreast, self.height - 18)
        self.canvas.text(heading, box.corner + 14 - 4j, align=0, bold=True)
        return SpaceSystem(self.canvas, self.printer, self.model.frame, box)

    def system(self, case: str | None = None) -> None:
        model = self.model.cases[case] if case else self.model
        kind = say("Load case", "Lastfall") if case else say("Combination", "Kombination")
        name = case or model.combination
        panel = self.next(
            Plain(f"{kind} {short(name)}") if name else say("System (green: tops)", "System (grün: oben)")
        )
        panel.members()
        panel.details(self.request)
        for loads, constant in ((model.scaled, False), (model.constant, True)):
            panel.loads(loads, constant)
            panel.imposed(self.request, loads, constant)

    def moved(self, heading: str, motion: Motion, slack: Array, with_size: bool = False) -> None:
        """Draw a displaced frame. Marks along each section's z show the twist, and slack ties are dotted."""
        panel, frame = self.next(heading), self.model.frame.given
        panel.members(FAINT)
        *along, twist = motion.along.stations(len(self.t))
        moves = np.dstack(along)
        radius = np.array([each.profile.torsion.polar_radius if each else 0 for each in frame.solids])
        sizes = np.linalg.norm(moves, axis=2)
        reach = max(largest(sizes), largest(twist * radius[:, None])) or 1.0
        points = panel.stations(self.t) + _SWAY * panel.size / reach * on_sheet(moves)
        self.canvas.lines(np.delete(points, slack, axis=0), BLUE, 2.2 * panel.size)
        self.canvas.lines(points[slack], BLUE, 1.2, dash="1 4")
        twisted = largest(twist * frame.length[:, None]) > 0.05 * reach
        if twisted and len(frame.ends) <= 600:
            angle = (_TURN * twist / max(largest(twist), reach / frame.length.max()))[:, ::2, None]
            marks = (
                _TICK
                * panel.size
                * on_sheet(frame.axes[:, None, 2] * np.cos(angle) - frame.axes[:, None, 1] * np.sin(angle))
            )
            shown = np.abs(angle).max(axis=(1, 2)) > 0.1 * largest(angle)
            self.canvas.lines((points[:, ::2, None] + marks[:, :, None] * (-1, 1))[shown].reshape(-1, 2), ORANGE, 1.1)
        if with_size and sizes.any():
            self.canvas.label(
                self.printer.quantity(largest(sizes), LENGTH, 3), points.flat[sizes.argmax()], colour=BLUE
            )

    def diagram(self, heading: str, values: Array, axis: int, peaks: list[tuple[int, str]]) -> None:
        """Draw a force diagram. A moment lies on the side that is in tension."""
        panel = self.next(heading)
        panel.members(FAINT)
        rest = panel.stations(self.t)
        offsets = (
            -28 * panel.size / (largest(values) or 1) * values * on_sheet(self.model.frame.given.axes[:, axis])[:, None]
        )
        self.canvas.lines(
            np.hstack([rest[:, :1], rest + offsets, rest[:, -1:]])[values.any(axis=1)],
            BLUE,
            panel.size,
            fill="#1461b826",
        )
        for member, text in peaks:
            station = np.abs(values[member]).argmax()
            self.canvas.label(text, rest[member, station] + offsets[member, station], colour=BLUE)


class _OfModel(Protocol):
    @property
    def model(self) -> LoadedSpace: ...


def sketch_space(request: SpaceModel, run: _OfModel) -> str:
    # The governing combination is a result, so it is not drawn.
    cases: Sequence[str | None] = [*run.model.cases][:MOST_MODES] or [None]
    sheet = _Sheet(request, run.model, len(cases), ("Space frame", "Raumrahmen"))
    for case in cases:
        sheet.system(case)
    return sheet.canvas.svg()


def draw_modes(request: SpaceModel, run: SpaceBuckling) -> str:
    factors = run.buckling.factors[:MOST_MODES].tolist()
    sheet = _Sheet(
        request, run.model, 1 + len(factors), ("Buckling modes of a space frame", "Eigenformen eines Raumrahmens")
    )
    sheet.system()
    for index, factor in enumerate(factors):
        mode, twist = say("Mode", "Eigenform"), say("orange: twist", "orange: Verdrehung")
        sheet.moved(f"{mode} {index + 1}: η = {sheet.printer.number(factor)} ({twist})", run.mode(index), run.left_out)
    return sheet.canvas.svg()


def draw_first_order(request: SpaceModel, run: SpaceFirstOrder) -> str:
    return _draw_state(request, run.model, run.state, ("First-order theory", "Theorie I. Ordnung"))


def draw_second_order(request: SpaceModel, run: SpaceSecondOrder) -> str:
    return _draw_state(request, run.model, run.second, ("Second-order theory", "Theorie II. Ordnung"))


def _draw_state(request: SpaceModel, model: LoadedSpace, state: SpaceState, title: Words) -> str:
    forces = state.along
    acting = [each for each in _DIAGRAMS if forces.values[:, FORCE_NAMES.index(each[0])].any()]
    sheet = _Sheet(request, model, 2 + len(acting), title)
    sheet.system()
    printer, stations = sheet.printer, denoised(forces.stations(len(sheet.t)), 100 * state.force_scale)
    sheet.moved(
        say("Deflection (orange: twist)", "Verformung (orange: Verdrehung)"),
        state.motion,
        state.slack_members,
        with_size=True,
    )
    for name, dimension, axis in acting:
        values, peaks = stations[FORCE_NAMES.index(name)], forces.largest(FORCE_NAMES.index(name))
        signed = np.copysign(peaks, np.take_along_axis(values, np.abs(values).argmax(axis=1)[:, None], axis=1)[:, 0])
        chosen = [member for member in np.argsort(-peaks)[:6].tolist() if peaks[member] > 0.1 * peaks.max()]
        labels = [(member, printer.number(printer.converted(signed[member], dimension), 4)) for member in chosen]
        sheet.diagram(printer.heading(name.replace("M", "M_"), dimension), values, axis, labels)
    return sheet.canvas.svg()
