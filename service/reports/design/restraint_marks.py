"""Marks on a frame what restrains it out of its plane, with a key to the marks."""

import numpy as np

from schemas.design.frames import FrameDesignRequest
from schemas.wire.language import say
from service.reports.drawing.canvas import DOWN, GREEN, INK, LEFT, RIGHT, UP, WIDTH, text_width
from service.reports.frames.structure import MOST_SYMBOLS, Structure
from service.solvers.design.frame_results import Restraints
from service.solvers.numerics.arrays import Array

_SQUARE = 4 * np.array([1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j])
_DIAMOND = 4 * np.array([1, 1j, -1, -1j, 1])
_SIDES = {"upper": UP, "lower": DOWN, "left": LEFT, "right": RIGHT}
_OFFSET = 6  # In pixels, from a member's line to a mark on one of its flanges.


def _toward(height: float | str | None, heading: complex) -> complex:
    """Return the direction on the sheet from a member's line to a height, or 0 for one on that line."""
    top = -1j * heading
    if height in _SIDES:
        return top * float(np.sign((_SIDES[str(height)] / top).real))
    return top * ({"top": 1, "bottom": -1}.get(height, 0) if isinstance(height, str) else float(np.sign(height or 0)))


def draw_restraints(on: Structure, request: FrameDesignRequest, restraints: Restraints, key_level: float) -> None:
    forks, partial, assumed = (
        on.nodes[nodes].tolist() for nodes in (restraints.forks, restraints.partial, restraints.assumed_forks)
    )
    lateral: list[complex] = []
    beddings: list[Array] = []
    for bar, ends, length in zip(request.members, on.nodes[on.frame.member_ends], on.frame.member_length, strict=True):
        span = complex(ends[1] - ends[0])
        heading = span / (abs(span) or 1)
        for point in bar.restraints:
            at, held = ends[0] + span * point.at / length, set(point.restrain)
            if held == {"lateral"}:
                lateral.append(at + _OFFSET * _toward(point.height, heading))
            else:
                (forks if held >= {"lateral", "twist"} else partial).append(at)
        beddings += [ends + _OFFSET * _toward(layer.height, heading) for layer in bar.bedding]
    kinds = (
        (assumed, _SQUARE, "#fff", INK, say("assumed fork", "angenommene Gabel")),
        (partial, _SQUARE, "#fff", GREEN, say("partly braced", "teilweise gehalten")),
        (lateral, _DIAMOND, GREEN, GREEN, say("held sideways", "seitlich gehalten")),
        (forks, _SQUARE, GREEN, INK, say("fork or stay", "Gabel oder Strebe")),
    )
    at = complex(WIDTH - 14, key_level)
    for points, outline, fill, colour, name in kinds:
        if points:
            on.canvas.text(name, at, align=1)
            at -= text_width(name) + 8
            on.canvas.lines(
                [*(np.array(points[:MOST_SYMBOLS])[:, None] + on.size * outline), at + outline], colour, 1.2, fill
            )
            at -= 18
    if beddings:
        on.canvas.text(name := say("bedding", "Bettung"), at, align=1)
        on.canvas.lines([*beddings, at - text_width(name) - np.array([4, 26])], GREEN, 2, dash="5 5")
