"""The symbols of structural drawing. `side` is the direction from the node to the ground, as a unit complex number."""

import numpy as np

from service.reports.drawing.canvas import INK, RED, Canvas

ARROW = 38


def ground(canvas: Canvas, at: complex, side: complex, half: float = 12) -> None:
    hatches = [at + side * (1j * offset + np.array([0, 5 - 4j])) for offset in np.linspace(4 - half, half, 5)]
    canvas.line([at - 1j * side * half, at + 1j * side * half], width=1.4)
    canvas.lines(hatches, width=0.8)


def pin(canvas: Canvas, at: complex, side: complex, rolls: bool = False, scale: float = 1) -> None:
    canvas.line(at + scale * side * np.array([0, 14 + 8j, 14 - 8j, 0]), fill="#fff")
    if rolls:
        canvas.line(at + scale * side * np.array([14 + 11j, 14 - 11j]))
    ground(canvas, at + scale * side * (14 + 4 * rolls), side, 12 * scale)


def slider(canvas: Canvas, at: complex, side: complex) -> None:
    """Draw a support that restrains the rotation and the motion toward `side`."""
    canvas.line(at + side * np.array([10j, -10j]), width=2.6)
    ground(canvas, at + 5 * side, side, 14)


def sleeve(canvas: Canvas, at: complex, side: complex) -> None:
    """Draw a sliding clamp for a member that runs along the free direction."""
    for sign in (1, -1):
        ground(canvas, at + 4.5 * sign * side, sign * side, 10)


def spring(canvas: Canvas, at: complex, side: complex, length: float = 36) -> None:
    zigzag = np.linspace(0.22, 0.86, 9) * length + 4.5j * np.array([0, 1, -1, 1, -1, 1, -1, 1, 0])
    canvas.line(at + side * np.concatenate([[0], zigzag, [length]]), width=1.1)
    ground(canvas, at + side * length, side, 9)


def spiral(canvas: Canvas, at: complex, side: complex, grounded: bool = True) -> None:
    turn = np.linspace(0, 1, 48)
    canvas.line(at + side * (2 + 11 * turn) * np.exp(3.5j * np.pi * (turn - 1)), width=1)
    if grounded:
        canvas.line([at + 13 * side, at + 24 * side], width=1)
        ground(canvas, at + 24 * side, side, 8)


def head(canvas: Canvas, tip: complex, heading: complex, colour: str, size: float = 9) -> None:
    canvas.line(tip + heading * size * np.array([0, -1 + 0.33j, -1 - 0.33j, 0]), colour, 0.6, fill=colour)


def arrow(canvas: Canvas, tail: complex, tip: complex, colour: str = RED, width: float = 1.7) -> None:
    heading = (tip - tail) / abs(tip - tail)
    canvas.line([tail, tip - 4 * heading], colour, width)
    head(canvas, tip, heading, colour, 5 + 2.4 * width)


def moment(canvas: Canvas, at: complex, anticlockwise: bool, colour: str = RED) -> None:
    arc = 19 * np.exp(1j * np.linspace(0.4, -3.3, 24))
    arc = arc if anticlockwise else -arc.conj()
    canvas.line(at + arc[:-1], colour, 1.5)
    head(canvas, at + arc[-1], (arc[-1] - arc[-3]) / abs(arc[-1] - arc[-3]), colour)


def dimension(canvas: Canvas, start: complex, end: complex, text: str, side: complex) -> None:
    if start == end:
        return
    heading = (end - start) / abs(end - start)
    ticks = [point + heading * np.array(tick) for point in (start, end) for tick in ([4j, -4j], [-3 + 3j, 3 - 3j])]
    canvas.lines([[start, end], *ticks], INK, 0.7)
    canvas.label(text, (start + end) / 2, [side], gap=3)
