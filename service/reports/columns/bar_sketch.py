"""What the sketches of a single bar share."""

import numpy as np

from service.reports.drawing import symbols
from service.reports.drawing.canvas import DOWN, INK, RIGHT, Canvas

BAR_START, BAR_END = 170 + 70j, 590 + 70j
SKETCH_HEIGHT = 150  # A chart may follow below.


def draw_end(canvas: Canvas, kind: str, at: complex, outward: complex, held: bool) -> None:
    """Draw a bar's end condition. Unless it is `held` along the axis, the end is free to move toward the other."""
    across = DOWN if outward.real else RIGHT
    if kind == "fixed":
        symbols.ground(canvas, at, outward, 15) if held else symbols.sleeve(canvas, at, across)
    elif kind == "pinned":
        symbols.pin(canvas, at, DOWN if held else across, rolls=not held)
        canvas.dot(at)
    elif kind == "guided" and held:
        symbols.slider(canvas, at, outward)
    elif kind == "guided":
        canvas.line(at + 5.5 * np.array([1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j]), fill=INK)
    elif held:
        symbols.pin(canvas, at, outward, rolls=True)
