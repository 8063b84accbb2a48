"""Finds the Euler load of each member in its frame's plane.

A second-order analysis with a sway imperfection covers sway buckling, so a member is checked over its own length (EN
1993-1-1, 5.2.2(7)b; AISC 360, C3). That is not valid where its ends can move in a mode that the sway imperfection does
not excite.
"""

import numpy as np

from service.solvers.frames.buckling import FrameBuckling
from service.solvers.frames.elastic.axial import least
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.shape import Shape
from service.solvers.frames.elastic.statics import equilibrium
from service.solvers.numerics.arrays import Array

MODES = 8  # The number of the frame's buckling modes that are examined.
HARMLESS = 25  # A higher load factor reduces no resistance: EN 1993-1-1, 6.3.1.2(4).
# A sway imperfection excites a mode if it does this share of the work that the best-placed one of its size would.
_STARTED = 0.5
_SWAYS = 0.25  # A sway imperfection covers a member that it rotates by this share of what it would in a sway mode.
_BY_CHORDS = 0.2  # If the rotation of chords does a smaller share of a mode's work, the mode is one between nodes.
_TAKES_PART = 0.05  # A member takes part in a mode if it does this share of the work of the member that does most.


def _turns(shape: Shape) -> Array:
    """Return (whole members,): the rotation of each member's chord."""
    frame = shape.elements.frame
    start, end = shape.nodes[frame.member_ends.T, :2]
    return ((end - start) * frame.normal[frame.pieces.first]).sum(axis=1) / frame.member_length


def _turned_by_sway(run: FrameBuckling) -> Array:
    """Return (whole members,): each chord's first-order rotation per radian of sway imperfection.

    In a storey that sways at the load factor α, this is 1/α.
    """
    elements = run.buckling.elements
    push = elements.slope_loads(run.axial_forces(1.0), elements.direction[:, 1:] ** 2)
    return np.abs(_turns(equilibrium(elements, Loads.none(elements.frame), extra=push)))


def loads_not_covered_by_sway(run: FrameBuckling) -> Array:
    """Return (whole members,): each member's compression in the first uncovered mode that rotates it, or infinity.

    A mode is uncovered if the sway imperfection does not excite it. The imperfection does no work on storeys that sway
    against each other either, but it rotates each of them, which covers them.
    """
    frame, elements, by_sway = run.model.frame, run.buckling.elements, None
    loads, upright = np.full(len(frame.pieces), np.inf), frame.direction[frame.pieces.first, 1] ** 2
    for factor, vector in zip(run.buckling.factors.tolist(), run.buckling.vectors.T, strict=False):
        if factor > HARMLESS:
            break
        shape, compression = Shape(elements, np.ascontiguousarray(vector)), np.maximum(-run.least_forces(factor), 0)
        turn, weight = _turns(shape), compression * frame.member_length
        of_pieces = np.maximum(-least(run.axial_forces(factor)), 0)[elements.mesh.member]
        total = of_pieces * elements.length * elements.unit_length @ (shape.slope**2 @ elements.basis.weights)
        work = weight * turn**2
        if work.sum() > _BY_CHORDS * total and abs(weight * turn @ upright) < _STARTED * weight @ np.abs(turn):
            by_sway = _turned_by_sway(run) if by_sway is None else by_sway
            uncovered = (work > _TAKES_PART * work.max()) & (by_sway * factor < _SWAYS)
            loads = np.where(uncovered, np.minimum(loads, compression), loads)
    return loads


def has_unexamined_modes(run: FrameBuckling) -> bool:
    """Return whether buckling modes beyond those examined may still be low enough to matter."""
    factors = run.buckling.factors
    return bool(len(factors) == MODES and factors[-1] <= HARMLESS)
