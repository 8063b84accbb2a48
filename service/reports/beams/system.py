"""Draws a beam from the side, with its restraints and loads."""

from itertools import pairwise

import numpy as np

from schemas.wire.language import say
from schemas.wire.units import (
    BEDDING,
    FORCE,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    ROTATIONAL_STIFFNESS,
    TWIST_BEDDING,
    WARPING_STIFFNESS,
    Dimension,
)
from service.reports.drawing import symbols
from service.reports.drawing.canvas import DOWN, FAINT, GREEN, INK, LEFT, ORANGE, RED, RIGHT, UP, Canvas
from service.reports.frames.structure import MOST_LABELLED, MOST_SYMBOLS
from service.reports.printer import Printer
from service.reports.sections.pictures import STEEL, stand_in
from service.solvers.numerics import line
from service.solvers.numerics.arrays import Array
from service.solvers.space.beam import Height, Load, Point
from service.solvers.space.cut_beam import CutBeam

START, END = 90, 590  # The ends of the beam on the sheet. Sections stand to the right of it.
_DEPTH, _ROW = 30, 30  # The drawn depth of the deepest section, and the distance between stacked line loads.
_FARTHEST = 1.2 * _DEPTH  # A greater height is drawn as this one.
_FREEDOMS = {
    "vertical": ("w", LINE_FORCE),
    "lateral": ("v", LINE_FORCE),
    "twist": ("φ", ROTATIONAL_STIFFNESS),
    "slope": ("w′", ROTATIONAL_STIFFNESS),
    "lateral_slope": ("v′", ROTATIONAL_STIFFNESS),
    "warping": ("φ′", WARPING_STIFFNESS),
}


def places(cut: CutBeam, x: Array) -> Array:
    """Convert positions along the beam to positions across the sheet."""
    across: Array = START + (END - START) * x / cut.x[-1]
    return across


class BeamSystem:
    def __init__(self, printer: Printer, cut: CutBeam) -> None:
        self.printer, self.cut, self.beam = printer, cut, cut.beam
        self.labelled = len(self.beam.points) + len(self.beam.loads) + len(self.beam.segments) <= MOST_LABELLED
        self.line_loads = [load for load in self.beam.loads if load.kind == "line"][:MOST_SYMBOLS]
        self.rows = _rows(self.line_loads)
        self.level = 104 + _ROW * max(self.rows, default=0)  # The height of the centroids on the sheet.
        self.height = self.level + 136 + 18 * len(self.beam.bedding)
        # (pieces, 2): the heights of the centroids above the straight axis, and (pieces, 2, 2): those of top and bottom
        varying = cut.structure.varying if cut.varies_in_depth else None
        self.centroids = varying.centroid * cut.unit_length if varying else np.zeros((cut.count, 2))
        sections = [each.section for profile in cut.profiles for each in profile.along[::2]]
        outlines = {
            id(each): np.concatenate(stand_in(each)).imag for each in {id(each): each for each in sections}.values()
        }
        edges = np.array([(outlines[id(each)].max(), outlines[id(each)].min()) for each in sections]).reshape(-1, 2, 2)
        edges += self.centroids[:, :, None]
        self.scale = _DEPTH / np.ptp(edges, axis=2).max()
        self.axis = self.level + (self.scale * (edges.max() + edges.min()) / 2 if varying else 0)
        self.edges = self.axis - self.scale * edges
        self.nodes = places(cut, cut.x)

    def _node(self, at: float) -> int:
        return line.nearest(self.cut.places, [at])[0]

    def _at(self, node: int, height: Height = 0.0) -> complex:
        piece, end = self.cut.sides(node)[-1]
        profile = self.cut.profiles[piece].samples[-end]
        above = self.scale * (self.centroids[piece, end] + profile.torsion.shear_centre.imag + profile.height(height))
        return complex(self.nodes[node], self.level - np.clip(above + self.level - self.axis, -_FARTHEST, _FARTHEST))

    def _with_height(self, text: str, height: Height) -> str:
        """Return a label with its height added, if that is a number. A named height shows in the picture itself."""
        return (
            f"{text}; z = {self.printer.quantity(height, LENGTH, 4)}"
            if height and not isinstance(height, str)
            else text
        )

    def _label(self, canvas: Canvas, text: str, at: complex, side: complex, colour: str) -> None:
        if self.labelled:
            canvas.label(text, at, [side], colour)

    def draw(self, canvas: Canvas) -> None:
        for index in range(len(self.beam.segments)):
            pieces = np.flatnonzero(self.cut.segment_of == index)
            left, right = self.nodes[[pieces[0], pieces[-1] + 1]]
            start, end = left + 1j * self.edges[pieces[0], 0], right + 1j * self.edges[pieces[-1], 1]
            canvas.line([start[0], end[0], end[1], start[1]], INK, 1.1, fill=STEEL)
            centre = self._at(int(pieces[0]))
            last = self._at(int(pieces[-1]) + 1) if self.beam.segments[index][1].taper else right + 1j * centre.imag
            canvas.line([centre, last], FAINT, 0.9, dash="9 3 1 3")
            if len(self.beam.segments) > 1:
                name = self.beam.segments[index][1].section.name or f"({index + 1})"
                self._label(canvas, name, (left + right) / 2 + 1j * (self.level + 72), UP, INK)
        for point in self.beam.points[:MOST_SYMBOLS]:
            self._point(canvas, point)
        self._bedding(canvas)
        for load, row in zip(self.line_loads, self.rows, strict=True):
            self._line_load(canvas, load, row)
        for load in self.beam.loads[:MOST_SYMBOLS]:
            if load.kind != "line" and any(load.values):
                self._load(canvas, load, ORANGE if load.constant else RED)
        low = 1j * (self.level + 92)
        for (left, right), length in zip(pairwise(self.nodes), self.cut.length, strict=True) if self.labelled else ():
            symbols.dimension(canvas, left + low, right + low, self.printer.quantity(length, LENGTH, 4), DOWN)
        if not self.labelled:
            symbols.dimension(canvas, START + low, END + low, self.printer.quantity(self.cut.x[-1], LENGTH, 4), DOWN)
        key = say(
            "Restrained: v sideways (●), φ twist (▯), v′ lateral slope, φ′ warping. z is above the shear centre.",
            "Gehalten: v seitlich (●), φ Verdrehung (▯), v′ seitliche Neigung, φ′ Verwölbung. z ab Schubmittelpunkt.",
        )
        canvas.text(key, complex(14, self.height - 10), align=0, colour=GREEN)

    def _point(self, canvas: Canvas, point: Point) -> None:
        node = self._node(point.at)
        x, (top, bottom) = self.nodes[node], self.edges[self.cut.sides(node)[-1]]
        foot, held, unsaid = complex(x, bottom), point.held, point.held - {"vertical"}
        if point.height and "vertical" in {*held, *point.springs}:  # A rod leads to where the reaction acts.
            canvas.line([foot, acts := self._at(node, point.height)], INK, 1.6)
            canvas.dot(acts, 2.4, INK, INK)
        if held >= {"vertical", "slope"} and node in (0, self.cut.count):
            symbols.ground(canvas, complex(x + (4 if node else -4), (top + bottom) / 2), RIGHT if node else LEFT, 30)
            unsaid -= {"slope"}
        elif "vertical" in held:
            symbols.pin(canvas, foot, DOWN, rolls=node > 0, scale=1 if self.labelled else 0.5)
        elif "vertical" in point.springs:
            symbols.spring(canvas, foot, DOWN, 26)
        if "twist" in held or "twist" in point.springs:
            frame = (
                x + np.array([-3, 3, 3, -3, -3]) + 1j * np.array([top - 4, top - 4, bottom + 1, bottom + 1, top - 4])
            )
            canvas.line(frame, GREEN, 1.4, dash="" if "twist" in held else "2 3")
        if "lateral" in held or "lateral" in point.springs:
            canvas.dot(self._at(node, point.height), 3.6, GREEN if "lateral" in held else "#fff", GREEN)
        names = [", ".join(letter for name, (letter, _) in _FREEDOMS.items() if name in unsaid)]
        for name, stiffness in point.springs.items():
            letter, dimension = _FREEDOMS[name]
            names.append(self.printer.named(f"c({letter})", stiffness, dimension))
        if text := "; ".join(filter(None, names)) or "w" * bool(point.height):
            below = 26 if "vertical" in {*held, *point.springs} else 4
            self._label(canvas, self._with_height(text, point.height), foot + 1j * below, DOWN, GREEN)

    def _bedding(self, canvas: Canvas) -> None:
        for row, layer in enumerate(self.beam.bedding):
            sizes = (
                ("c(v)", layer.lateral, BEDDING),
                ("c(φ)", layer.twist, TWIST_BEDDING),
                ("S", layer.shear_panel, FORCE),
            )
            rigid = [f"{letter} = 0" for name, (letter, _) in _FREEDOMS.items() if name in layer.held]
            text = self._with_height(
                "; ".join(rigid + [self.printer.named(*each) for each in sizes if each[1]]), layer.height
            )
            at = complex(14, self.height - 28 - 18 * row)
            canvas.text(f"{say('Bedding', 'Bettung')} (- -): {text}", at, align=0, colour=GREEN)
            heights = [1j * self._at(node, layer.height).imag for node in range(self.cut.count)]
            lines = [
                ends + height
                for ends, height in zip(np.column_stack([self.nodes[:-1], self.nodes[1:]]), heights, strict=True)
            ]
            canvas.lines(lines, GREEN, 2.6, dash="7 9")

    def _size(self, letter: str, load: Load, value: float, dimension: Dimension) -> str:
        """Return a load's label. It has a sign only for bending about z, since otherwise the arrow shows it."""
        if load.axis == "y":
            return self.printer.named(letter, abs(value), dimension)
        return f"{self.printer.named(letter, value, dimension)} ({say('about', 'um')} z)"

    def _load(self, canvas: Canvas, load: Load, colour: str) -> None:
        if load.kind == "force":
            at = self._at(self._node(load.span[0]), load.height if load.axis == "y" else 0.0)
            far = complex(at.real, 44) if load.axis == "y" else at + 34 - 44j
            symbols.arrow(canvas, *((far, at) if load.values[0] > 0 else (at, far)), colour)
            canvas.dot(at, 1.8, colour, colour)
            text = self._with_height(self._size("F", load, load.values[0], FORCE), load.height)
            self._label(canvas, text, far, UP, colour)
        elif load.kind == "axial":
            near = complex(END + 7, self.level)
            symbols.arrow(canvas, *((near + 40, near) if load.values[0] > 0 else (near, near + 40)), colour)
            self._label(canvas, self._size("N", load, load.values[0], FORCE), near + 30, 1 + 1j, colour)
        else:
            for x, value, sense in zip((START, END), load.values, (-1, 1), strict=True):
                if value:
                    symbols.moment(canvas, complex(x + 8 * sense, self.level - 8), value * sense > 0, colour)
                    at = complex(x + 8 * sense, self.level - 28)
                    self._label(canvas, self._size("M", load, value, MOMENT), at, sense + UP, colour)

    def _line_load(self, canvas: Canvas, load: Load, row: int) -> None:
        values, colour = np.array(load.values), ORANGE if load.constant else RED
        if not values.any():
            return
        first, last = map(self._node, load.span)
        acts = self._at(first, load.height if load.axis == "y" else 0.0).imag
        base = min(self.edges[:, :, 0].min(), acts) - 3 - _ROW * row
        x = np.linspace(self.nodes[first], self.nodes[last], 2 + int((self.nodes[last] - self.nodes[first]) // 30))
        sizes = 22 * np.linspace(values[0], values[1], len(x)) / np.abs(values).max()
        canvas.line(x + 1j * (base - np.abs(sizes)), colour, 1)
        for foot, size in zip((x + 1j * base).tolist(), sizes.tolist(), strict=True):
            if abs(size) > 8:
                far = foot - 1j * abs(size) + 9 * (load.axis == "z")
                symbols.arrow(canvas, *((far, foot) if size > 0 else (foot, far)), colour, 0.9)
        canvas.line(x[[0, -1]] + 1j * acts, colour, 1.6, dash="1 4")  # This line shows where the load acts.
        ends = values[:1] if values[0] == values[1] else values
        text = " … ".join(self._size("q", load, value, LINE_FORCE) for value in ends)
        self._label(canvas, self._with_height(text, load.height), complex(x.mean(), base - 20), UP, colour)


def _rows(loads: list[Load]) -> list[int]:
    """Return the row of each line load. Those that overlap are stacked, up to four high."""
    rows: list[int] = []
    for load in loads:
        overlap = (max(load.span[0], other.span[0]) < min(load.span[1], other.span[1]) for other in loads)
        taken = {row for row, does in zip(rows, overlap, strict=False) if does}
        rows.append(min({0, 1, 2, 3} - taken, default=3))
    return rows
