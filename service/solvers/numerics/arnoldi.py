"""A few steps of Arnoldi's method (Saad, Numerical Methods for Large Eigenvalue Problems, 6.2).

scipy's eigs iterates to convergence, where a path needs only a guess at each of its points. benchmarks/stand_ins.py
compares the two.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from service.solvers.numerics.arrays import Array, largest

ARNOLDI_INVARIANT = 1e-9  # Below it the Krylov space is exhausted, for an operator that is known to nine digits.


class RitzEstimates(NamedTuple):
    values: Array  # (k,), complex
    residuals: Array  # (k,)
    mixes: Array  # (k, k): the Ritz vectors are mixes.T @ basis
    basis: Array  # (k, n)


def arnoldi(apply: Callable[[Array], Array], start: Array, most_steps: int) -> RitzEstimates:
    """Return estimates of an operator's largest eigenvalues. `start` and the vectors of `apply` are (n, 1)."""
    Q, H = np.zeros((most_steps + 1, len(start))), np.zeros((most_steps + 1, most_steps))
    Q[0] = start[:, 0] / np.linalg.norm(start)
    for k in range(1, most_steps + 1):
        r = apply(Q[k - 1, :, None])[:, 0]
        for _ in range(2):
            shares = Q[:k] @ r
            r -= shares @ Q[:k]
            H[:k, k - 1] += shares
        beta = H[k, k - 1] = np.linalg.norm(r)
        if beta <= ARNOLDI_INVARIANT * largest(H):
            break
        Q[k] = r / beta
    values, mixes = np.linalg.eig(H[:k, :k])
    return RitzEstimates(values, beta * np.abs(mixes[-1]), mixes, Q[:k])
