"""The boundary of a plane figure, of straight lines and circular arcs, and exact integrals over what it encloses.

A point is the complex number y + iz. Green's theorem turns ∫ f(z)·yᵐ dA into ∮ f(z)·yᵐ⁺¹/(m + 1) dz.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre
from scipy.optimize import brentq

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.sections.tolerances import ROUNDING

_XI, _WEIGHTS = legendre.leggauss(12)  # This is exact to rounding on a quarter of a circle.
_T, _WEIGHTS = (_XI + 1) / 2, _WEIGHTS / 2
_DRAWN = np.linspace(0, 1, 13)


@dataclass(frozen=True)
class Outline:
    """The boundary of a figure. Material lies to the left of each piece, and along an arc y and z are monotonic."""

    start: Array  # (pieces,), like the next three
    end: Array
    turn: Array  # The anticlockwise angle of an arc, or 0 for a line.
    loop: Array  # The index of the closed curve that the piece is part of.

    @classmethod
    def rounded(cls, corners: Sequence[complex], radii: Sequence[float] | float = 0.0) -> "Outline":
        """Return a polygon whose corners are rounded off with these radii."""
        points = np.array(corners, complex)
        distinct = points != np.roll(points, 1)
        points, radius = points[distinct], np.broadcast_to(radii, len(distinct))[distinct]
        leaving = np.roll(points, -1) - points
        leaving /= np.abs(leaving)
        arriving = np.roll(leaving, 1)
        turn = np.angle(leaving / arriving)
        cut = radius * np.tan(np.abs(turn) / 2)
        start = np.column_stack([points - cut * arriving, points + cut * leaving]).ravel()
        turns = np.column_stack([turn, np.zeros(len(turn))]).ravel()
        end = np.roll(start, -1)
        return cls(start[start != end], end[start != end], turns[start != end], np.zeros((start != end).sum(), int))

    @classmethod
    def joined(cls, loops: Sequence["Outline"]) -> "Outline":
        start, end, turn = (np.concatenate([vars(each)[name] for each in loops]) for name in ("start", "end", "turn"))
        return cls(start, end, turn, np.repeat(np.arange(len(loops)), [len(each.start) for each in loops]))

    def moved(self, by: complex) -> "Outline":
        return Outline(self.start + by, self.end + by, self.turn, self.loop)

    def turned(self, by: complex) -> "Outline":
        """Return the outline rotated by the unit vector `by`. `bounds` is exact only for a multiple of 90°."""
        return Outline(self.start * by, self.end * by, self.turn, self.loop)

    def as_hole(self) -> "Outline":
        return Outline(self.end[::-1], self.start[::-1], -self.turn[::-1], self.loop)

    def _along(self, t: Array) -> tuple[Array, Array]:
        """Return points and their derivatives at the fractions t, of shape (pieces, k) or (k,), of each piece."""
        turn, chord = self.turn[:, None], (self.end - self.start)[:, None]
        tangent = chord * np.exp(-0.5j * turn) / np.sinc(turn / (2 * np.pi))
        points = self.start[:, None] + tangent * t * np.exp(0.5j * turn * t) * np.sinc(turn * t / (2 * np.pi))
        return points, tangent * np.exp(1j * turn * t)

    @cached_property
    def _quadrature(self) -> tuple[Array, Array]:
        return self._along(_T)

    def moment(self, of_y: int, of_z: int) -> float:
        """Return the moment of area ∫ y^of_y · z^of_z dA."""
        points, tangents = self._quadrature
        return float(((points.real ** (of_y + 1) * points.imag**of_z * tangents.imag) @ _WEIGHTS).sum() / (of_y + 1))

    @property
    def bounds(self) -> tuple[complex, complex]:
        """Return the lower left and the upper right corner of the rectangle around the outline."""
        y, z = self.start.real, self.start.imag
        return complex(y.min(), z.min()), complex(y.max(), z.max())

    @cached_property
    def curves(self) -> list[Array]:
        """Return each loop as a closed polyline."""
        points = self._along(_DRAWN)[0]
        kept = (self.turn != 0)[:, None] | (_DRAWN == 0) | (_DRAWN == 1)
        return [points[self.loop == loop][kept[self.loop == loop]] for loop in range(self.loop[-1] + 1)]

    def _crossing(self, level: float) -> Array:
        """Return (pieces,): the fraction of each piece at which it is nearest to z = level."""
        start, chord, bent = self.start, self.end - self.start, self.turn != 0
        t: Array = (level - start.imag) / np.where(chord.imag == 0, np.inf, chord.imag)
        spoke = chord[bent] / np.expm1(1j * self.turn[bent])  # The vector from an arc's centre to its start.
        lowest, highest = np.sort([spoke.imag, (spoke + chord[bent]).imag], axis=0)
        z = np.clip(level - (start[bent] - spoke).imag, lowest, highest)
        y = np.copysign(np.sqrt(np.maximum(np.abs(spoke) ** 2 - z**2, 0)), (spoke + chord[bent] / 2).real)
        t[bent] = np.angle((y + 1j * z) / spoke) / self.turn[bent]
        return np.clip(t, 0, 1)

    def _signed_moment(self, level: float, power: int) -> float:
        """Return ∫ sign(z − level)·(z − level)^power dA."""
        total, crossing = 0.0, self._crossing(level)[:, None]
        for first, share in ((0.0, crossing), (crossing, 1 - crossing)):
            points, tangents = self._along(first + share * _T)
            above = points.imag - level
            total += float(((np.sign(above) * above**power * points.real * tangents.imag * share) @ _WEIGHTS).sum())
        return total

    @cached_property
    def halving_level(self) -> float:
        """Return the z that has half the area on either side: the plastic neutral axis."""
        low, high = (corner.imag for corner in self.bounds)
        # A symmetric section has it in the middle.
        if abs(self._signed_moment((low + high) / 2, 0)) <= ROUNDING * self.moment(0, 0):
            return (low + high) / 2
        return float(brentq(self._signed_moment, low, high, (0,), xtol=ROUNDING * (high - low)))

    def plastic_modulus(self) -> float:
        """Return the plastic modulus about y: ∫ |z − z₀| dA, with z₀ the plastic neutral axis."""
        return self._signed_moment(self.halving_level, 1)
