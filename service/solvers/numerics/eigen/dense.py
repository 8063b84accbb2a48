"""Small pencils: every eigenvalue at once from LAPACK, so that none can be missed."""

import numpy as np
from scipy.linalg import lapack

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.eigen.pencil import Factored, Pencil
from service.solvers.numerics.tolerances import NEGATIVE_SPREAD, POSITIVE_SPREAD

RANK_NOISE = 1e-6  # A rank that rounding has raised leaves eigenvalues of about √ε times the trace.


def dense_eigenvectors(pencil: Pencil, system: Factored, count: int) -> Array | None:
    """Return the eigenvectors (n, count) of the lowest λ > 0, or None if the eigenvalues spread too far for this.

    On the m unknowns that G acts on, K⁻¹ = RRᵀ by a pivoted Cholesky factor, and the eigenvalues of RᵀGR are 1/λ.
    `system` is K. The unknowns are scaled so that no entry of G exceeds 1.
    """
    (used,) = pencil.row_sizes.nonzero()
    scale = np.sqrt(pencil.row_sizes[used])[:, None]
    unit = np.zeros((len(pencil.row_sizes), len(used)))
    unit[used, np.arange(len(used))] = scale[:, 0]
    response = system.solve(unit)  # (n, m)
    factor, order, rank, _ = lapack.dpstrf(response[used] * scale, lower=1)
    if rank < count:
        return None
    R, spread_out = np.empty((len(used), rank)), np.zeros((len(unit), rank))
    R[order - 1] = np.tril(factor[:, :rank])
    spread_out[used] = R / scale
    GR = pencil.G(spread_out)[used] / scale
    theta, mixes, _ = lapack.dsyevd(R.T @ GR)
    if theta[-count] <= max(POSITIVE_SPREAD * theta[-1], -NEGATIVE_SPREAD * theta[0], RANK_NOISE * np.vdot(R, R)):
        return None
    return response @ (GR @ mixes[:, : -count - 1 : -1])
