"""Draws a space frame in an axonometric view, with its supports and loads."""

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.units import ANGLE, FORCE, LENGTH, LINE_FORCE, MOMENT, TEMPERATURE_CHANGE, Dimension
from service.reports.drawing import symbols
from service.reports.drawing.canvas import DOWN, FAINT, GREEN, INK, ORANGE, RED, Box, Canvas, View
from service.reports.frames.structure import MOST_LABELLED, MOST_SYMBOLS, short
from service.reports.printer import Printer
from service.solvers.numerics.arrays import Array, largest
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.model import Loads

# Where a step along x, y and z leads, with y upward. The angles are unequal, so that no diagonal of a cube is hidden.
_SEEN = np.array([0.94 - 0.17j, 0.52 + 0.36j, 1j])
_ARROW = 34


def seen(vectors: Array) -> Array:
    """Project vectors (…, 3) to points in the plane of the picture."""
    points: Array = vectors @ _SEEN
    return points


def on_sheet(vectors: Array) -> Array:
    return seen(vectors).conj()


class SpaceSystem:
    def __init__(self, canvas: Canvas, printer: Printer, cut: CutFrame, box: Box) -> None:
        self.canvas, self.printer, self.cut, self.frame, self.box = canvas, printer, cut, cut.given, box
        points = seen(self.frame.xyz)
        self.view = View(
            points if np.ptp(points.real) + np.ptp(points.imag) else points[0] + np.array([-1, 1]), box.inset(70, 52)
        )
        self.nodes, self.labelled = self.view(points), len(self.frame.ends) <= MOST_LABELLED
        self.size = 1.0 if len(self.frame.ends) <= 60 else 0.5

    def stations(self, t: Array) -> Array:
        """Return (members, t): the points at the fractions `t` of each member, on the sheet."""
        start, end = self.nodes[self.frame.ends.T, None]
        points: Array = start * (1 - t) + end * t
        return points

    @property
    def _ends_of_pieces(self) -> Array:
        """Return (pieces, 2): the ends of each piece, on the sheet."""
        start, end = self.nodes[self.frame.ends[self.cut.pieces.of].T, None]
        places: Array = start + (end - start) * self.cut.pieces.span
        return places

    def members(self, colour: str = INK) -> None:
        """Draw the members. A rigid member is bold, and a tie is thin and dashed."""
        frame, lines = self.frame, self.nodes[self.frame.ends]
        self.canvas.lines(lines[~frame.rigid & ~frame.tension_only], colour, 1.8 * self.size)
        self.canvas.lines(lines[frame.rigid], colour, 4.5 * self.size)
        self.canvas.lines(lines[frame.tension_only], colour, self.size, dash="7 3")
        for node in np.flatnonzero(frame.supported.any(axis=1))[:MOST_SYMBOLS].tolist():
            at = complex(self.nodes[node])
            if frame.restrained[node].all():
                symbols.ground(self.canvas, at, DOWN, 12 * self.size)
            else:
                symbols.pin(self.canvas, at, DOWN, rolls=not frame.restrained[node, :3].all(), scale=0.7 * self.size)

    def details(self, request: SpaceModel) -> None:
        """Draw the hinges, names, restraints, lengths, and the sections' tops."""
        canvas, frame, lines = self.canvas, self.frame, self.nodes[self.frame.ends]
        corner = complex(self.box.left + 26, self.box.top + self.box.height - 22)
        for name, step in zip("xyz", 22 * on_sheet(np.eye(3)), strict=True):
            symbols.arrow(canvas, corner, corner + step, FAINT, 1)
            canvas.text(name, corner + 1.35 * step, colour=FAINT)
        if not self.labelled:
            return
        for member, end in np.argwhere(frame.hinged & ~frame.tension_only[:, None]).tolist():
            if chord := lines[member, 1 - end] - lines[member, end]:
                at, joint = lines[member, end] + 7 * chord / abs(chord), frame.joints[member, end]
                if (np.isfinite(joint) & (joint > 0)).any():
                    symbols.spiral(canvas, at, chord / abs(chord), grounded=False)
                else:
                    canvas.dot(at, 2.8)
        middles = lines.mean(axis=1)
        canvas.lines(
            (middles[:, None] + np.outer(on_sheet(frame.axes[:, 2]), (0, 10)))[~frame.is_bar & ~frame.rigid], GREEN, 1.4
        )
        for node, at, held in zip(request.nodes, self.nodes.tolist(), frame.restrained.tolist(), strict=True):
            canvas.label(short(node.id), at)
            sprung = [f"c({name})" for name, value in vars(node.springs).items() if value] if node.springs else []
            if (any(held) and not all(held)) or sprung:
                canvas.label(", ".join([*node.restrain, *sprung]), at + 18j, [DOWN], GREEN)
        for at, length in zip(middles.tolist(), frame.length.tolist(), strict=True) if len(middles) <= 8 else ():
            canvas.label(self.printer.quantity(length, LENGTH, 4), at, [DOWN], FAINT)

    def _arrow(
        self, at: complex, vector: Array, dimension: Dimension | None, colour: str, length: float = _ARROW
    ) -> None:
        """Draw a force or a moment. A moment has two heads."""
        if not (size := float(np.linalg.norm(vector))) or not (heading := complex(on_sheet(vector / size))):
            return
        symbols.arrow(self.canvas, at - length * heading, at, colour, 1.7 if length == _ARROW else 0.9)
        if dimension is MOMENT:
            symbols.head(self.canvas, at - 7 * heading / abs(heading), heading / abs(heading), colour)
        if dimension and self.labelled:
            self.canvas.label(self.printer.quantity(size, dimension, 4), at - length * heading, [-heading], colour)

    def loads(self, loads: Loads, constant: bool) -> None:
        cut, colour = self.cut, ORANGE if constant else RED
        (nodal, at_ends, lines), places = cut.global_loads(loads), self._ends_of_pieces
        everywhere, forces = np.append(self.nodes, places), np.vstack([nodal, at_ends.reshape(-1, 6)])
        for index in np.flatnonzero(forces.any(axis=1))[:MOST_SYMBOLS].tolist():
            self._arrow(everywhere[index], forces[index, :3], FORCE, colour)
            self._arrow(everywhere[index], forces[index, 3:], MOMENT, colour)
        peak, t = largest(np.linalg.norm(lines, axis=2)), np.linspace(0.1, 0.9, 5 if self.labelled else 2)
        for piece in np.flatnonzero(np.linalg.norm(lines, axis=2).max(axis=1) > 0.1 * peak)[:MOST_SYMBOLS].tolist():
            for share in t.tolist():
                load, at = (each[0] + share * (each[1] - each[0]) for each in (lines[piece], places[piece]))
                self._arrow(
                    at, load, LINE_FORCE if share == 0.5 else None, colour, 10 + 10 * float(np.linalg.norm(load)) / peak
                )

    def imposed(self, request: SpaceModel, loads: Loads, constant: bool) -> None:
        """Label heat and settlements."""
        if not self.labelled:
            return
        colour, pieces, count = ORANGE if constant else RED, self.cut.pieces, len(self.nodes)
        heated = np.flatnonzero(loads.strain)
        for piece in heated[np.unique(pieces.of[heated], return_index=True)[1]].tolist():
            heat = loads.strain[piece] / (request.members[pieces.of[piece]].expansion or 1)
            text = f"ΔT = {self.printer.quantity(heat, TEMPERATURE_CHANGE, 4)}"
            self.canvas.label(text, self._ends_of_pieces[piece].mean(), colour=colour)
        settlement = loads.settlement[: 6 * count].reshape(count, 6) * self.cut.motion_units
        for node, way in np.argwhere(settlement)[:MOST_LABELLED].tolist():
            size = self.printer.quantity(settlement[node, way], LENGTH if way < 3 else ANGLE, 4)
            self.canvas.label(f"{'uφ'[way // 3]}_{'xyz'[way % 3]} = {size}", self.nodes[node] + 18j, [DOWN], colour)
