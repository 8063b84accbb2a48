"""The reference element on 0 ≤ t ≤ 1: curvature and shear strain as Legendre series.

These are the hierarchic shapes of the p-version (Szabó and Babuška, Finite Element Analysis, 1991).
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev, legendre

from service.solvers.frames.elastic.axial import along
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.tolerances import NOISE

# Enough for exact products of shapes, and for a taper that at most doubles within an element.
_EXTRA_GAUSS_POINTS = 8


@dataclass(frozen=True)
class Basis:
    """The shape functions of an element, evaluated at its Gauss points.

    Rows are Gauss points. Columns are the element's coordinates: offset (on a foundation), chord rotation, curvatures
    and shear strains. Slopes are rotations, and deflections are fractions of the element's length.
    """

    t: Array  # (points,)
    weights: Array  # (points,)
    chord: int
    curvatures: slice
    shears: slice
    highest: Array  # the coordinates of the two highest degrees
    curvature: Array  # (points, coordinates), like the next two
    slope: Array
    deflection: Array
    end_rotations: Array  # (2, coordinates): the rotations of the cross-sections at t = 0 and t = 1
    geometric: Array  # (2, coordinates, coordinates): ∫ (1 − t) slopeᵀ slope and ∫ t slopeᵀ slope
    parabolic: Array  # Like `geometric`, with the three parabolas that are 1 at t = 0, ½ and 1 as weights.
    bedding: Array  # (coordinates, coordinates): ∫ deflectionᵀ deflection
    rising_bedding: Array  # Like `bedding`, with the weight t − ½.
    integrate: Array  # (points, points): values → their integrals from 0
    to_series: Array  # (points, points): values → Chebyshev coefficients

    @property
    def size(self) -> int:
        return int(self.slope.shape[1])


@cache
def basis(terms: int, shear: bool = False, foundation: bool = False) -> Basis:
    xi, weights = legendre.leggauss(terms + _EXTRA_GAUSS_POINTS)
    t, weights = (xi + 1) / 2, weights / 2
    orthonormal = np.diag(np.sqrt(2 * np.arange(terms) + 1.0))
    rotations = legendre.legint(orthonormal, lbnd=-1, scl=0.5)
    rotations[0] = 0  # The chord carries the mean slope.
    values = legendre.legval(xi, orthonormal).T

    chord = int(foundation)
    curvatures = slice(chord + 1, chord + 1 + terms)
    shears = slice(curvatures.stop, curvatures.stop + terms * shear)
    slope, curvature = np.zeros((2, len(t), shears.stop))
    end_rotations = np.zeros((2, shears.stop))
    slope[:, chord] = end_rotations[:, chord] = 1
    slope[:, curvatures] = legendre.legval(xi, rotations).T
    curvature[:, curvatures] = values
    end_rotations[:, curvatures] = legendre.legval(np.array([-1.0, 1.0]), rotations).T
    highest = [curvatures.stop - 2, curvatures.stop - 1]
    if shear:
        slope[:, shears.start + 1 : shears.stop] = values[:, 1:]
        end_rotations[:, shears.start] = -1
        highest += [shears.stop - 2, shears.stop - 1]

    to_series = np.linalg.inv(chebyshev.chebvander(xi, len(t) - 1))
    integrate = chebyshev.chebval(xi, chebyshev.chebint(to_series, lbnd=-1, scl=0.5)).T
    deflection = integrate @ slope
    deflection[:, chord] -= 0.5
    deflection[:, :chord] = 1

    def geometric(points: int) -> Array:
        return without_noise(np.array([(slope.T * weights * share) @ slope for share in along(np.eye(points), t)]))

    return Basis(
        t=t,
        weights=weights,
        chord=chord,
        curvatures=curvatures,
        shears=shears,
        highest=np.array(highest),
        curvature=curvature,
        slope=slope,
        deflection=deflection,
        end_rotations=without_noise(end_rotations),
        geometric=geometric(2),
        parabolic=geometric(3),
        bedding=without_noise((deflection.T * weights) @ deflection),
        rising_bedding=without_noise((deflection.T * weights * (t - 0.5)) @ deflection),
        integrate=integrate,
        to_series=to_series,
    )


def without_noise(matrix: Array) -> Array:
    """Set tiny entries to zero. Quadrature leaves them where orthogonality gives zero, and they would fill a factor."""
    return np.where(np.abs(matrix) < NOISE, 0.0, matrix)
