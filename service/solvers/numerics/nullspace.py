"""Null spaces of geometric matrices, whose entries are of order 1 and contain no stiffness."""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.factors import SparseFactor
from service.solvers.numerics.tolerances import NULL_SINGULAR_VALUE

_DENSE_ENTRIES = 6000


class NullSpace:
    """The null spaces of a matrix given by its entries: `columns` and `values` are (rows, few)."""

    def __init__(self, columns: Array, values: Array, width: int, error: float) -> None:
        """Prepare the projections. `error` is that of the matrix's entries."""
        rounding = max(NULL_SINGULAR_VALUE, 30 * error)
        self.height, self.width = len(columns), width
        rows = np.repeat(np.arange(self.height), columns.shape[1])
        self._project: Callable[[Array], Array]
        if (self.height + width) ** 2 <= 4 * _DENSE_ENTRIES:
            matrix = np.bincount(rows * width + columns.ravel(), values.ravel(), self.height * width)
            self._project = _by_svd(matrix.reshape(self.height, width), rounding)
        else:
            matrix = sparse.coo_array((values.ravel(), (rows, columns.ravel())), (self.height, width))
            self._project = _by_filter(matrix, rounding)

    def right(self, vector: Array) -> Array:
        """Return the part of `vector` that the matrix maps to zero."""
        return self._project(np.concatenate([vector, np.zeros(self.height)]))[: self.width]

    def left(self, vector: Array) -> Array:
        """Return the part of `vector` that the transposed matrix maps to zero."""
        return self._project(np.concatenate([np.zeros(self.width), vector]))[self.width :]


def _by_svd(matrix: Array, rounding: float) -> Callable[[Array], Array]:
    left, values, right = np.linalg.svd(matrix)
    rank, width = int((values > rounding).sum()), matrix.shape[1]
    left, right = left[:, rank:], right[rank:]
    return lambda vector: np.concatenate([right.T @ (right @ vector[:width]), left @ (left.T @ vector[width:])])


def _by_filter(matrix: sparse.coo_array, rounding: float) -> Callable[[Array], Array]:
    """Apply δ²/(δ² + σ²) to each singular direction, without forming BᵀB, which would square the conditioning.

    These are Tikhonov's filter factors, by the augmented system (Björck, Numerical Methods for Least Squares Problems).
    """
    height, width = matrix.shape
    blocks = [[rounding * sparse.eye_array(width), matrix.T], [matrix, -rounding * sparse.eye_array(height)]]
    augmented = sparse.block_array(blocks, format="csc")
    augmented.eliminate_zeros()
    factor, shift = SparseFactor(augmented), augmented.diagonal()

    def filtered(vector: Array) -> Array:
        for _ in range(3):
            vector = factor.solve(shift * vector)
        return vector

    def project(vector: Array) -> Array:
        # Rounding scales the filter by 1 ± ε/δ; feeding it the remainder removes that.
        part = filtered(vector)
        for _ in range(2):
            part = part + filtered(vector - part)
        return part

    return project
