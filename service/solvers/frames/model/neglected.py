"""Estimates how much the terms that small-displacement theory leaves out would change a frame's state."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Generic, TypeVar

import numpy as np

from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.tolerances import TINY

NO_SLOPE = 1e-11  # In radians. It is the rounding error of a frame that stays straight.
UNBENT = 1e-6  # A member whose slope varies by less than this share of the largest slope is straight.

# An ordinary frame's critical load lies many times beyond what it carries, at slopes that it never reaches. So the
# change of its axial forces is followed only until a member that bends has this slope. A shallow arch snaps sooner.
_FOLLOWED_UP_TO = 0.07
_FEEDBACK_STEPS = 3

MINOR_MOMENT = 0.01  # The change of a moment is measured against at least this share of the largest moment.
# Where there is hardly any moment, it is measured against this share of the largest axial force times the frame's size.
_NO_MOMENT = 1e-4

ModeT = TypeVar("ModeT")


def shortfall(given: Array, corrected: Array, axial_moment: float) -> float:
    """Return the largest share by which these sizes fall short of the corrected ones.

    Both arrays have the largest translation, and then the largest moment about each axis. `axial_moment` is the largest
    axial force times the frame's size.
    """
    least = np.full(len(given), max(MINOR_MOMENT * corrected[1:].max(), _NO_MOMENT * axial_moment, TINY))
    least[0] = TINY
    return float(((corrected - given) / np.maximum(corrected, least)).max())


class NeglectedTerms(ABC, Generic[ModeT]):
    """First corrections to a state, each one linear solve with the stiffness that gave it.

    `slopes` are (elements, …, Gauss points), and `axial_forces` have the solver's own shape and unit.
    """

    twists = False

    def __init__(self, slopes: Array, axial_forces: Array, strain: float, rotation: float) -> None:
        self.slopes, self.axial_forces, self.strain, self.rotation = slopes, axial_forces, strain, rotation
        self.straight = largest(slopes) < NO_SLOPE

    @abstractmethod
    def _change_by(self, axial_forces: Array) -> Array:
        """Return the axial forces that arise as these act once on the state's slopes."""

    @abstractmethod
    def _share_of_work(self, axial_forces: Array, mode: ModeT) -> float:
        """Return the work of these axial forces on a mode, over that of the state's forces."""

    @abstractmethod
    def _shortening(self) -> float: ...

    @abstractmethod
    def underestimate(self) -> float:
        """Return the `shortfall` of a second-order state against the geometrically exact rod."""

    def shortening(self) -> float:
        """Return the share by which displacements change if a member's ends close by ½∫(w′² +
        2·w₀′·w′)dx (Marguerre).
        """
        return 0.0 if self.straight else self._shortening()

    def feedback(self) -> float:
        """Return the share by which the axial forces grow when they act on the deflection, found by power iteration.

        In a shallow truss it is the deflection over the rise, and the truss snaps at a first-order value of 0.19. It
        does not matter how small a part of the frame that truss is.
        """
        forces, share = self.axial_forces, 0.0
        for _ in range(0 if self.straight else _FEEDBACK_STEPS):
            if not (size := largest(forces)):
                break
            forces = self._change_by(forces)
            share = largest(forces) / size
        return share

    def force_change(self, mode: Callable[[], ModeT]) -> float:
        """Return the share by which the deflection before buckling changes the axial forces, or
        their work on the mode.
        """
        if self.straight:
            return 0.0
        share = max(self.feedback(), abs(self._share_of_work(self._change_by(self.axial_forces), mode())))
        bending = self.slopes[np.ptp(self.slopes, axis=-1) > UNBENT * largest(self.slopes)]
        return share * _FOLLOWED_UP_TO / max(largest(bending), _FOLLOWED_UP_TO)
