"""One run of Lanczos's method with full reorthogonalisation (Parlett, The Symmetric Eigenvalue Problem, 13).

ARPACK, behind scipy's eigsh, misses repeated eigenvalues, and cannot be started again with the found ones locked.
benchmarks/stand_ins.py compares the two.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, largest, noise
from service.solvers.numerics.eigen.pencil import Pencil
from service.solvers.numerics.eigen.spectral import Spectral, leading
from service.solvers.numerics.tolerances import NEGATIVE_SPREAD, POSITIVE_SPREAD

RITZ_RESIDUAL = 1e-10  # Below it a Ritz pair has converged. Polishing then gains the last digits.
DRIFT = 1e3  # Rounding errors off the constraints may grow by this factor before they are projected out.
NOTHING_LEFT = 1e-6  # If a random vector has less than this outside the found modes, that is only their rounding error.
NULL_IMAGE = 1e-13  # An image this small beside the sum of its terms' sizes has cancelled completely.
INVARIANT = 1e-11  # If β is this small beside the tridiagonal matrix, the Krylov space is exhausted.
CANCELLED = 1e-11  # If xᵀGx is this small beside the sum of its terms' sizes, rounding decides its sign.

_MOST_BASIS_ENTRIES = 25_000_000


class Ritz(NamedTuple):
    theta: Array  # All Ritz values, in descending order.
    vectors: Array  # (n, k): the vectors of the leading values that have converged


def lanczos(operator: Spectral, wanted: int, draw: int) -> Ritz | None:
    """Run from the random start number `draw`. Return None if no positive eigenvalue remains to be found."""
    q = _start(operator, draw)
    if q is None:
        return None
    pencil = operator.pencil
    steps = min(60 + 3 * wanted, _MOST_BASIS_ENTRIES // operator.size)
    basis = np.empty((steps, operator.size))  # the Lanczos vectors, as rows
    alpha, beta = np.zeros(steps), np.zeros(steps)  # the diagonal and the off-diagonal of QᵀK(K − σG)⁻¹GQ
    drift, previous_drift, exact = 1.0, 0.0, pencil.exact_multipliers
    for j in range(steps):
        budget.check()
        q[exact] = 0  # The norm does not see them, so nothing else would keep them from growing.
        basis[j] = q[:, 0]
        Q, Gq = basis[: j + 1], pencil.G(q)
        r = operator.solve(operator.system, Gq)
        for against in (Q[-2:], Q):  # First the recurrence, then what rounding left of all the others.
            r = operator.deflated(r)
            shares = against @ pencil.K(r)
            r -= against.T @ shares
            alpha[j] += shares[-1, 0]
        beta[j] = operator.norm(r)
        # Where the terms of G cancel on every admissible vector, the image of a random one is nothing but rounding.
        if j == 0 and not operator.sigma and math.hypot(alpha[0], beta[0]) <= NULL_IMAGE * np.abs(q * Gq).sum():
            return None
        # What the operator cannot see grows like the Lanczos polynomial at 0 (Nour-Omid et al., Math. Comp. 48, 1987).
        if abs(drift) < DRIFT and beta[j]:
            drift, previous_drift = -(alpha[j] * drift + beta[j - 1] * previous_drift) / beta[j], drift
        if operator.careful or abs(drift) >= DRIFT:
            r = operator.deflated(operator.purified(r))
            r -= Q.T @ (Q @ pencil.K(r))
            beta[j] = operator.norm(r)
        exhausted = beta[j] <= INVARIANT * max(largest(alpha), largest(beta[:j]))
        if exhausted or j == steps - 1 or (j > wanted and j % 2):
            theta, mixes, _ = lapack.dstev(alpha[: j + 1], beta[: max(j, 1)])
            theta, mixes = theta[::-1], mixes[:, ::-1]
            resolved = theta > max(POSITIVE_SPREAD * theta[0], -NEGATIVE_SPREAD * theta[-1], 0)
            converged = leading(resolved & (beta[j] * np.abs(mixes[-1]) <= RITZ_RESIDUAL * theta))
            if exhausted or converged >= wanted:
                break
        q = r / beta[j]
    vectors = Q.T @ mixes[:, : min(converged, wanted)]
    return None if converged and _is_rounding(pencil, vectors[:, :1]) else Ritz(theta, vectors)


def _start(operator: Spectral, draw: int) -> Array | None:
    """Return a random unit vector with a share of every remaining eigenvector, or None if none remains."""
    pencil, deflating = operator.pencil, bool(operator.found.values.size)
    b = (np.sqrt(pencil.row_sizes) * noise(operator.size, draw))[:, None]
    for _ in range(2 if deflating else 1):
        response = operator.system.refine(b)[0] if deflating else operator.system.solve(b)
        q = operator.deflated(operator.purified(operator.deflated(response))) if deflating else response
        if (norm := operator.norm(q)) == 0:
            return None
        q = q / norm
        b = pencil.G(q)
    return q if norm > NOTHING_LEFT * operator.norm(response) else None


def _is_rounding(pencil: Pencil, x: Array) -> bool:
    """Return whether the terms of xᵀGx cancel. Its θ is then a zero that rounding has made positive."""
    terms = x * pencil.G(x)
    return bool(terms.sum() <= CANCELLED * np.abs(terms).sum())
