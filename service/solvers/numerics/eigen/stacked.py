"""The lowest eigenvalues of many small pencils of one size, by the method of dense.py on stacks of matrices."""

import numpy as np

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.eigen.dense import RANK_NOISE
from service.solvers.numerics.eigen.spectral import ASSUMED_GAP, RAYLEIGH_ROUNDING
from service.solvers.numerics.tolerances import NEGATIVE_SPREAD, POSITIVE_SPREAD, TINY

# As a share of the trace. It lets a singular matrix be factored, and the errors show any harm.
LENT_FLEXIBILITY = 1e-11


def stacked_eigenpairs(mixed: Array, K: Array, G: Array, count: int) -> tuple[Array, Array, Array]:
    """Return the lowest λ > 0 of K x = λ G x as (pencils, count), with their vectors (pencils, n, count) and errors.

    All matrices are (pencils, n, n), and `mixed` is K with its multipliers. The vectors have xᵀKx = 1. An error is
    infinite where the eigenvalues spread too far to be resolved so.
    """
    used = np.flatnonzero(G.any(axis=(0, 1)))
    G = G[:, used[:, None], used]
    scale = np.sqrt(np.abs(G).max(axis=2, keepdims=True) + TINY)
    response = np.linalg.solve(mixed, np.eye(K.shape[1])[None, :, used])
    flexibility = response[:, used] * scale * scale.swapaxes(1, 2)
    trace = np.einsum("pii->p", flexibility)
    R = np.linalg.cholesky(flexibility + LENT_FLEXIBILITY * trace[:, None, None] * np.eye(len(used))) / scale
    theta, mixes = np.linalg.eigh(R.swapaxes(1, 2) @ (GR := G @ R))
    least = np.maximum.reduce([POSITIVE_SPREAD * theta[:, -1], -NEGATIVE_SPREAD * theta[:, 0], RANK_NOISE * trace])
    X = response @ (GR @ mixes[:, :, : -count - 1 : -1])
    X /= np.sqrt(_products(X, K @ X))[:, None]
    images = response @ (GX := G @ X[:, used])
    values = 1 / _products(images, K @ X)
    residuals = images * values[:, None] - X
    errors = np.abs(values * _products(X[:, used], GX) - 1) + np.abs(_products(residuals, K @ residuals)) / ASSUMED_GAP
    return values, X, np.where((theta[:, -count] > least)[:, None], errors + RAYLEIGH_ROUNDING, np.inf)


def _products(first: Array, second: Array) -> Array:
    """Return (pencils, count): the inner products of the columns."""
    return np.einsum("pnk,pnk->pk", first, second)
