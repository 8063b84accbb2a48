"""Draws a frame with its supports, springs and hinges."""

from collections.abc import Collection

import numpy as np

from schemas.frames.model import FrameModel
from schemas.wire.units import (
    BEDDING,
    LENGTH,
    LINE_FORCE,
    ROTATIONAL_STIFFNESS,
)
from service.reports.drawing import symbols
from service.reports.drawing.canvas import DOWN, FAINT, INK, LEFT, RIGHT, UP, Canvas, Plain, View
from service.reports.printer import Printer
from service.solvers.frames.elastic.model import Frame
from service.solvers.numerics.arrays import Array

MOST_LABELLED = 30  # A frame with more members is drawn without labels.
MOST_SYMBOLS = 600
_GREY = "#5b6472"


def as_points(xy: Array) -> Array:
    points: Array = xy[..., 0] + 1j * xy[..., 1]
    return points


class Structure:
    def __init__(
        self, canvas: Canvas, printer: Printer, frame: Frame, view: View, labelled: bool, with_values: bool = True
    ) -> None:
        self.canvas, self.printer, self.frame, self.with_values = canvas, printer, frame, with_values
        self.labelled = labelled and len(frame.pieces) <= MOST_LABELLED
        self.nodes = view(as_points(frame.xy))
        self.headings = as_points(frame.direction).conj()
        self.size = float(np.clip(np.median(frame.member_length) * view.scale / 45, 0.3, 1))
        # The directions in which something already leaves each node.
        self.taken: list[list[complex]] = [[] for _ in self.nodes]
        for (start, end), heading in zip(frame.ends.tolist(), self.headings.tolist(), strict=True):
            self.taken[start].append(heading)
            self.taken[end].append(-heading)

    def free_side(self, node: int, *sides: complex) -> complex:
        """Return the first of these sides of a node that is clear, or else the clearest, and mark it as taken."""
        side = min(sides, key=lambda side: max(0.55, *((side / other).real for other in self.taken[node])))
        self.taken[node].append(side)
        return side

    def label(self, text: str, at: complex, towards: complex, colour: str = INK) -> None:
        if self.labelled:
            self.canvas.label(text, at, [towards], colour)

    def members(self, colour: str = INK) -> None:
        frame, lines = self.frame, self.nodes[self.frame.ends]
        tapered = frame.EI[:, 0] != frame.EI[:, 1]
        for piece, taper in enumerate(frame.tapers):
            if taper and taper.haunch:  # A wedge on the haunch's side of the member.
                tapered[piece], own = False, taper.section.dimensions["height"]
                wedge = (
                    -1j
                    * taper.haunch
                    * self.headings[piece]
                    * 9
                    * self.size
                    * np.minimum(np.array(taper.depths) / own - 1, 2)
                )
                self.canvas.line([*lines[piece], *(lines[piece] + wedge)[::-1]], colour, 0.9, fill=FAINT)
        truss = frame.rigid & np.isfinite(frame.EA) & (frame.EA > 0)
        self.canvas.lines(lines[~frame.rigid], colour, (2.2 if colour == INK else 1.2) * self.size**0.7)
        self.canvas.lines(lines[truss], colour, 1.2 * self.size**0.7)
        self.canvas.lines(lines[frame.rigid & ~truss], colour, (6 if colour == INK else 3.5) * self.size)
        if colour == INK and tapered.any():
            depth = (
                4.5j * self.size * (frame.EI[tapered] / frame.EI[tapered].max()) ** 0.25 * self.headings[tapered, None]
            )
            self.canvas.lines(
                np.hstack([lines[tapered] + depth, (lines[tapered] - depth)[:, ::-1]]), INK, 0.8, fill="#fff"
            )

    def supports(self) -> None:
        frame = self.frame
        for node in frame.supported[:MOST_SYMBOLS].tolist():
            self._support(node)
            self._springs(node)
            if frame.support_axes is not None and (angle := float(np.angle(frame.support_axes[node]))):
                self.label(
                    self.printer.degrees(angle), self.nodes[node] + 22 * self.taken[node][-1], self.taken[node][-1]
                )
        for whole in frame.pieces.among(np.flatnonzero(frame.foundation))[:MOST_SYMBOLS].tolist():
            (start, end), member = self.nodes[frame.member_ends[whole]], frame.pieces.first[whole]
            side = 1j * self.headings[member] * (1 if self.headings[member].real >= 0 else -1)
            for share in np.linspace(0, 1, max(int(abs(end - start) / 32), 2) + 1)[1:-1]:
                symbols.spring(self.canvas, start + share * (end - start), side, 24)
            first, last = frame.foundation_at(np.array([member]), np.array([[0.0, 1.0]]))[0].clip(0).tolist()
            text = self.printer.named("k", first, BEDDING)
            text += f" … {self.printer.quantity(last, BEDDING, 4)}" * (first != last)
            self.label(text, (start + end) / 2 + 30 * side, side)

    def _turned(self, node: int, *sides: complex) -> list[complex]:
        axes = self.frame.support_axes
        return [side * (1 if axes is None else complex(axes[node]).conjugate()) for side in sides]

    def _support(self, node: int) -> None:
        canvas, at = self.canvas, complex(self.nodes[node])
        x, y, rotation = self.frame.restrained[node]
        sides = self._turned(node, *((DOWN, UP, LEFT, RIGHT) if x and y else (LEFT, RIGHT) if x else (DOWN, UP)))
        if rotation and x and y:
            away = -sum(self.taken[node])
            side = self.free_side(node, max(sides, key=lambda side: (away / side).real))
            symbols.ground(canvas, at, side, 14 * self.size)
        elif rotation and (x or y):
            if any(abs((heading / sides[0]).real) < 0.3 for heading in self.taken[node]):
                symbols.sleeve(canvas, at, sides[0])
            else:
                symbols.slider(canvas, at, self.free_side(node, *sides))
        elif rotation:
            canvas.line(at + 5.5 * np.array([1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j]), fill=INK)
        elif x or y:
            symbols.pin(canvas, at, self.free_side(node, *sides), rolls=not (x and y), scale=self.size)

    def _springs(self, node: int) -> None:
        at, (x, y, rotation) = complex(self.nodes[node]), self.frame.springs[node]
        outward = (RIGHT, LEFT) if at.real >= self.nodes.real.mean() else (LEFT, RIGHT)
        for stiffness, sides in ((x, outward), (y, (DOWN, UP))):
            if stiffness:
                symbols.spring(self.canvas, at, side := self.free_side(node, *self._turned(node, *sides)))
                beside = (at + 42 * side, side) if side.imag else (at + 24 * side - 10j, UP)
                self.label(self.printer.named("c", stiffness, LINE_FORCE), *beside)
        if rotation:
            symbols.spiral(self.canvas, at, side := self.free_side(node, UP, *outward, DOWN))
            self.label(self.printer.named("c_φ", rotation, ROTATIONAL_STIFFNESS), at + 30 * side, side)

    def hinges(self) -> None:
        frame, radius = self.frame, 3.6 * self.size
        joined = np.bincount(frame.ends[np.isinf(frame.joints)], minlength=len(self.nodes))
        clamped = frame.restrained[:, 2] | (frame.springs[:, 2] > 0)
        at_nodes = set(
            np.flatnonzero((joined <= 1) & frame.restrained[:, :2].any(axis=1) & ~frame.restrained[:, 2]).tolist()
        )
        for member, end in np.argwhere(np.isfinite(frame.joints))[:MOST_SYMBOLS].tolist():
            node, inward = frame.ends[member, end], self.headings[member] * (1 - 2 * end)
            whole_node = joined[node] <= 1 and not clamped[node]
            at = complex(self.nodes[node] + (0 if whole_node else 2.2 * radius * inward))
            if stiffness := frame.joints[member, end]:
                symbols.spiral(self.canvas, at, inward, grounded=False)
                if self.with_values:
                    self.label(self.printer.named("c_φ", stiffness, ROTATIONAL_STIFFNESS), at + 14 * UP, UP)
            if whole_node:
                at_nodes.add(int(node))
            else:
                self.canvas.dot(at, radius)
        for node in sorted(at_nodes)[:MOST_SYMBOLS]:
            self.canvas.dot(complex(self.nodes[node]), radius)

    def names(self, request: FrameModel) -> None:
        if not self.labelled:
            return
        frame, pieces = self.frame, self.frame.pieces
        for node, at in zip(request.nodes, self.nodes.tolist(), strict=False):
            self.canvas.label(short(node.id), at, gap=7)
        middles = self.nodes[frame.member_ends].mean(axis=1).tolist()
        for member, at, heading in zip(request.members, middles, self.headings[pieces.first].tolist(), strict=True):
            self.canvas.label(short(member.id), at, [1j * heading, -1j * heading], _GREY)

    def places(self, nodes: Collection[int]) -> None:
        """Label those of these nodes that are cuts with their distance from their member's start."""
        frame, pieces = self.frame, self.frame.pieces
        cuts = np.isin(frame.ends[:, 0], list(nodes)) & (frame.ends[:, 0] >= pieces.given_nodes) & self.labelled
        for piece in np.flatnonzero(cuts)[:MOST_LABELLED].tolist():
            at, side, share = self.nodes[frame.ends[piece, 0]], 1j * self.headings[piece], pieces.span[piece, 0]
            if 1e-3 < share < 1 - 1e-3:  # Otherwise it is drawn at the end.
                self.canvas.line([at - 3 * side, at + 5 * side], _GREY, 0.8)
                distance = self.printer.quantity(share * frame.member_length[pieces.of[piece]], LENGTH, 4)
                self.canvas.label(f"s = {distance}", at + 5 * side, [side], _GREY, gap=2)


def short(name: str) -> Plain:
    return Plain(name if len(name) <= 18 else name[:17] + "…")
