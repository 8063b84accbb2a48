"""The free-body diagram of a deflected column, drawn lying: the whole, and what lies beyond a cut through each part."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from schemas.wire.language import say
from service.reports.drawing import free_body, symbols
from service.reports.drawing.canvas import DOWN, GREEN, INK, LEFT, RED, RIGHT, UP, Canvas
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.numerics.arrays import Array

SHARES = np.linspace(0, 1, 41)  # The shares of a part's length at which its deflection is given.
_LEFT, _LENGTH, _LARGEST_DEFLECTION = 130.0, 500.0, 40.0
_CLEAR_ABOVE, _CLEAR_BELOW = 48.0, 76.0  # The room above and below the deflected axis, for couples and for reactions.
_MOST_CUTS = 2


@dataclass(frozen=True)
class Force:
    label: str
    is_reversed: bool = False  # If true, an axial force pulls, and a force across the axis acts along w.
    is_load: bool = False  # Whether a force across the axis is a load and not a reaction.


@dataclass(frozen=True)
class Place:
    """An end of the column, or the point between two parts, with the labels of what acts on it."""

    name: str
    x: float
    axial: Force | None = None
    across: Force | None = None
    couple: str = ""
    lever: str = ""
    is_hinge: bool = False
    is_eccentric: bool = False  # If true, the axial force acts on the straight axis, through an arm.


@dataclass(frozen=True)
class Part:
    shape: Array  # (SHARES,), in any scale
    length: str
    compression: Force | None
    is_rigid: bool = False
    mark: str = ""  # The subscript of its x, w and M.
    origin: float = 0  # The origin of its x, as a share of its length. From 1, x runs backward.
    cut: float | None = 0.45  # Where it is cut, as a share of its length.
    bedding: str = ""
    deflection: str = "w"


class _Diagram:
    def __init__(self, sheet: Worksheet, places: Sequence[Place], parts: Sequence[Part]) -> None:
        self.letters, self.places, self.parts = sheet.letters, places, parts
        self.shapes = np.array([part.shape for part in parts], float)  # (parts, shares)
        self.shapes *= _LARGEST_DEFLECTION / np.abs(self.shapes).max()
        cuts = [(index, part.cut) for index, part in enumerate(parts) if part.cut is not None and not part.is_rigid]
        self.cuts = cuts[:_MOST_CUTS]
        self.above, below = _CLEAR_ABOVE - min(self.shapes.min(), 0), _CLEAR_BELOW + max(self.shapes.max(), 0)
        self.pitch = self.above + below + 12
        height = self.pitch * (1 + len(self.cuts)) + (-24 if self.cuts else 14)
        self.canvas = Canvas(say("Free-body diagram", "Freikörperbild"), height)

    def _curve(self, part: int, panel: int) -> Array:
        x = np.interp(part + SHARES, range(len(self.places)), [place.x for place in self.places]) / self.places[-1].x
        points: Array = _LEFT + _LENGTH * x + 1j * (self.above + panel * self.pitch + self.shapes[part])
        return points

    def _point(self, index: int, panel: int) -> complex:
        return complex(self._curve(index - 1, panel)[-1] if index else self._curve(0, panel)[0])

    def _on_axis(self, at: complex, panel: int) -> complex:
        return complex(at.real, self.above + panel * self.pitch)

    def _bars(self, first: int, start: int, panel: int) -> None:
        """Draw the parts from this one on. The first begins at this sample."""
        ends = (self._on_axis(self._point(index, panel), panel) for index in (0, len(self.parts)))
        free_body.straight_axis(self.canvas, *ends)
        for index, part in list(enumerate(self.parts))[first:]:
            curve = self._curve(index, panel)[start * (index == first) :]
            self.canvas.line(curve, INK, 5.5 if part.is_rigid else 2.2)
            if part.bedding:
                self._bedding(curve, self.shapes[index], part.bedding)

    def _bedding(self, curve: Array, shape: Array, label: str) -> None:
        for at, w in zip(curve.tolist()[1::2], shape.tolist()[1::2], strict=True):
            if abs(w) > 10:
                symbols.arrow(self.canvas, at + 0.8j * w, at + 2j * np.sign(w), GREEN, 0.6)
        self.canvas.label(label, curve[shape.argmax()] + 0.8j * shape.max(), [DOWN], GREEN, gap=3)

    def _axial(self, at: complex, heading: complex, force: Force | None) -> None:
        if force:
            pulls = force.is_reversed
            free_body.force(self.canvas, at, -heading if pulls else heading, force.label, RED, pulls)

    def _actions(self, index: int, panel: int) -> None:
        canvas, place, at = self.canvas, self.places[index], self._point(index, panel)
        on_axis, is_inner = self._on_axis(at, panel), 0 < index < len(self.parts)
        if place.is_eccentric:
            canvas.line([on_axis, at], INK, 4)
        self._axial(on_axis if place.is_eccentric else at + 9 * UP * is_inner, LEFT if index else RIGHT, place.axial)
        if force := place.across:
            heading, colour = DOWN if force.is_reversed else UP, RED if force.is_load else GREEN
            free_body.force(canvas, at, heading, force.label, colour, pulls=force.is_reversed)
        if place.couple:
            free_body.couple(canvas, at, True, place.couple)
        if place.lever:
            beside = 9 * place.is_eccentric * (LEFT if index else RIGHT)
            free_body.lever(canvas, on_axis + beside, at + beside, place.lever, LEFT if beside.real < 0 else RIGHT)
        if place.is_hinge:
            canvas.dot(at)
        free_body.name(canvas, at, place.name)

    def _whole(self) -> None:
        self._bars(0, 0, 0)
        for index in range(len(self.places)):
            self._actions(index, 0)
        ends = [self._point(index, 0).real + 1j * (self.pitch - 12) for index in range(len(self.places))]
        for part, start, end in zip(self.parts, ends, ends[1:], strict=False):
            symbols.dimension(self.canvas, start, end, part.length, UP)
            origin, heading = start + part.origin * (end - start) + 11 * DOWN, LEFT if part.origin == 1 else RIGHT
            free_body.coordinate(self.canvas, origin, heading, self.letters(f"x{part.mark}"))
        free_body.coordinate(self.canvas, complex(18, self.above), DOWN, self.letters(self.parts[0].deflection))

    def _beyond_cut(self, index: int, share: float, panel: int) -> None:
        canvas, part, start = self.canvas, self.parts[index], round(share * (len(SHARES) - 1))
        at = complex(self._curve(index, panel)[start])
        self._bars(index, start, panel)
        free_body.cut(canvas, at)
        self._axial(at + 22 * LEFT, RIGHT, part.compression)
        if any(place.across for place in self.places[index + 1 :]):
            free_body.force(canvas, at, UP, self.letters("V"))
        symbols.moment(canvas, at, False, GREEN)
        canvas.label(self.letters(f"M{part.mark}"), at + 16 * (UP + LEFT), [UP + LEFT], GREEN, 2)
        free_body.lever(
            canvas, self._on_axis(at, panel) + 26, at + 26, self.letters(part.deflection + part.mark), RIGHT
        )
        for place in range(index + 1, len(self.places)):
            self._actions(place, panel)

    def svg(self) -> str:
        self._whole()
        for panel, (part, share) in enumerate(self.cuts, 1):
            self._beyond_cut(part, share, panel)
        return self.canvas.svg()


def draw_free_column(sheet: Worksheet, places: Sequence[Place], parts: Sequence[Part]) -> str:
    """Return the free-body diagram as SVG. There is one place more than there are parts.

    Forces across the axis point up, and couples turn anticlockwise.
    """
    return _Diagram(sheet, places, parts).svg()
