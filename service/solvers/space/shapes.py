"""The shapes of one field on the reference element: those of the plane element, with what twist needs besides.

Its coordinates are the mean of the end values, the chord's slope, and the Legendre series of the curvature.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from service.solvers.frames.elastic.basis import Basis, basis, without_noise
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property

MEAN, RISE, START_SLOPE, END_SLOPE = range(4)  # The four quantities that tie a field to the nodes.
AXIAL, FORCES = 0, 13  # An element's forces are the axial one, and then four for each field.


def force_of(field: int, tie: int) -> int:
    """Return the index among an element's forces of the one that ties a field's mean, rise or slope to the nodes."""
    return 1 + 4 * field + tie


@dataclass(frozen=True)
class Shapes:
    """The shape functions of one field, for an element of length 1."""

    basis: Basis
    derivatives: Array  # (4, points, coordinates): the values at the Gauss points, and three derivatives
    ties: Array  # (4, coordinates)
    end_values: Array  # (2, coordinates)
    squares: Array  # (3, coordinates²): ∫ fᵀf, ∫ f′ᵀf′ and ∫ f″ᵀf″
    places: Array  # The Gauss points and both ends.
    to_places: Array  # (points, places): converts values at the Gauss points to values at `places`

    @cached_property
    def to_slopes(self) -> Array:
        """Return (points, points): the matrix that converts values at the Gauss points to their slopes there."""
        slopes = np.polynomial.chebyshev.chebder(self.basis.to_series, scl=2)
        return (chebyshev.polynomials(2 * self.basis.t - 1, len(slopes)) @ slopes).T

    @property
    def size(self) -> int:
        return self.basis.size


@cache
def shapes(terms: int) -> Shapes:
    plane = basis(terms, foundation=True)
    third = np.zeros_like(plane.slope)
    series = legendre.legder(np.diag(np.sqrt(2 * np.arange(terms) + 1.0)), scl=2)
    third[:, plane.curvatures] = legendre.legval(2 * plane.t - 1, series).T
    derivatives = np.array([plane.deflection, plane.slope, plane.curvature, third])
    ties = np.vstack([np.eye(2, plane.size), plane.end_rotations])
    squares = without_noise(np.array([((each.T * plane.weights) @ each).ravel() for each in derivatives[:3]]))
    places = np.concatenate([[0], plane.t, [1]])
    to_places = (chebyshev.polynomials(2 * places - 1, len(plane.t)) @ plane.to_series).T
    return Shapes(plane, derivatives, ties, np.array([[1, -0.5], [1, 0.5]]) @ ties[:2], squares, places, to_places)


@cache
def products(terms: int, left: int, right: int) -> Array:
    """Return (points, coordinates²): products that sum to ∫ c·f⁽ˡ⁾ᵀf⁽ʳ⁾ when weighted with c at the Gauss points."""
    field = shapes(terms)
    first, second = field.derivatives[left] * field.basis.weights[:, None], field.derivatives[right]
    return (first[:, :, None] * second[:, None, :]).reshape(len(first), -1)
