"""What a free-body diagram is made of: loads in red, reactions and cut forces in green, and levers in blue."""

import numpy as np

from service.reports.drawing import symbols
from service.reports.drawing.canvas import BLUE, DOWN, FAINT, GREEN, INK, RIGHT, UP, Canvas, Plain

_GAP = 4  # The gap between an arrow's head and the point on which it acts.


def force(canvas: Canvas, at: complex, heading: complex, text: str, colour: str = GREEN, pulls: bool = False) -> None:
    """Draw a force that pushes on the point from behind or, where it `pulls`, starts from it."""
    side = heading if pulls else -heading
    near, far = at + _GAP * side, at + (_GAP + symbols.ARROW) * side
    symbols.arrow(canvas, *((near, far) if pulls else (far, near)), colour)
    canvas.label(text, far, [side], colour, gap=3)


def couple(canvas: Canvas, at: complex, anticlockwise: bool, text: str, colour: str = GREEN) -> None:
    symbols.moment(canvas, at, anticlockwise, colour)
    canvas.label(text, at + 20 * UP, [UP], colour, gap=3)


def lever(canvas: Canvas, start: complex, end: complex, text: str, side: complex) -> None:
    """Draw a displacement from the point where it starts."""
    if abs(end - start) > 8:
        symbols.arrow(canvas, start, end, BLUE, 0.8)
    canvas.label(text, (start + end) / 2, [side, -side], BLUE, gap=4)


def angle(canvas: Canvas, at: complex, first: complex, second: complex, text: str) -> None:
    """Draw the angle between two directions. The first one's length is the radius."""
    arc = at + first * np.exp(1j * np.linspace(0, np.angle(second / first), 13))
    canvas.line(arc, BLUE, 1.2)
    canvas.label(text, arc[6], [arc[6] - at], BLUE, gap=3)


def coordinate(canvas: Canvas, origin: complex, heading: complex, text: str) -> None:
    symbols.arrow(canvas, origin, origin + 30 * heading, INK, 0.8)
    canvas.line([origin - 4j * heading, origin + 4j * heading], INK, 0.8)
    canvas.label(text, origin + 30 * heading, [heading], gap=3)


def axes(canvas: Canvas, origin: complex, across: complex = DOWN, names: tuple[str, str] = ("x", "w")) -> None:
    coordinate(canvas, origin, RIGHT, names[0])
    coordinate(canvas, origin, across, names[1])


def straight_axis(canvas: Canvas, start: complex, end: complex) -> None:
    canvas.line([start, end], FAINT, 1, dash="5 4")


def cut(canvas: Canvas, at: complex, heading: complex = RIGHT) -> None:
    """Mark a cut through a bar that runs in this direction."""
    canvas.line([at + heading * (-2 + 8j), at + heading * (2 - 8j)], INK, 1.2)


def name(canvas: Canvas, at: complex, text: str) -> None:
    if text:
        canvas.label(Plain(text), at, [UP + RIGHT, UP - RIGHT, DOWN + RIGHT], gap=6)
