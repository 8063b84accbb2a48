"""Eigenvalues of many pencils with one K, each found from the eigenvectors of those before it.

This is Davidson's method (J. Comput. Phys. 17, 1975) on a space that is kept. A count shows a gap behind the values
found, so that their error is at most the squared residual over that gap (Mathias, SIAM J. Matrix Anal. Appl. 19, 1998).
The vectors have only half the digits of the values, and lack the multipliers that store no energy.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy.linalg import lapack

from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.eigen.pencil import Eigenpairs, Pencil
from service.solvers.numerics.eigen.search import lowest_eigenpairs
from service.solvers.numerics.eigen.spectral import POLISHED, RAYLEIGH_ROUNDING

GAP = 0.02  # The relative gap between the last value that is found and the place of the count.
DEPENDENT = 1e-15  # A unit vector with less than this share of its energy outside a space adds nothing to it.

_MOST_VECTORS, _MOST_ENTRIES = 96, 2_000_000  # The limits on the space that is kept.
_MOST_STEPS = 20
# After this many more failures than successes, the pencils are too unlike for their vectors to help.
_MOST_FAILURES = 3

# Tells whether the pencil has at most this many eigenvalues between 0 and this value.
Count = Callable[[int, float], bool]


class RecycledSearch:
    def __init__(self, size: int) -> None:
        self.kept = np.zeros((size, 0))  # K-orthonormal
        self.credit = _MOST_FAILURES

    def lowest(self, pencil: Pencil, count: int, up_to: float, has_at_most: Count) -> tuple[Eigenpairs, bool]:
        """Return the `count` lowest λ > 0, without those above `up_to` but for the first.

        The flag is false where the pencil has too few eigenvalues to reach either that count or that value.
        """
        is_recycled = self.credit > 0 and not pencil.small
        found = self._from_kept(pencil, count, up_to, has_at_most) if is_recycled and self.kept.size else None
        self.credit = min(self.credit + (1 if found else -1), _MOST_FAILURES)
        is_complete = True
        if not found:
            if (
                count > 1 and up_to < math.inf and has_at_most(0, up_to)
            ):  # Only the first is wanted, however high it is.
                count = 1
            found = lowest_eigenpairs(pencil, count)
            is_complete = len(found.values) == count or bool((found.values > up_to).any())
            if is_recycled:
                self._keep(pencil, found.vectors)
        wanted = slice(min(count, max(int((found.values <= up_to).sum()), 1)))
        return Eigenpairs(found.values[wanted], found.vectors[:, wanted], found.errors[wanted]), is_complete

    def _keep(self, pencil: Pencil, vectors: Array) -> None:
        size, count = self.kept.shape
        if count + vectors.shape[1] > min(_MOST_VECTORS, _MOST_ENTRIES // size):
            self.kept = self.kept[:, :0]
        self.kept = np.hstack([self.kept, _new_directions(pencil, self.kept, vectors)])

    def _from_kept(self, pencil: Pencil, count: int, up_to: float, has_at_most: Count) -> Eigenpairs | None:
        """Improve the best vectors of the kept space by their residuals. Return None if the result cannot be proved."""
        basis, system = self.kept, pencil.shifted(0.0)
        projected = basis.T @ pencil.G(basis)
        for step in range(_MOST_STEPS):
            budget.check()
            theta, mixes, _ = lapack.dsyevd(projected)
            if not (wanted := _below_a_gap(theta[::-1], count, up_to)):
                return None
            theta, X = theta[: -wanted - 1 : -1], basis @ mixes[:, : -wanted - 1 : -1]
            residuals = system.solve(pencil.G(X) / theta - (KX := pencil.K(X)))
            residuals[pencil.multipliers] -= X[pencil.multipliers]  # The energy matrix leaves them out of K⁻¹KX.
            residuals[pencil.exact_multipliers] = 0  # The norm does not see them, so they could grow unchecked.
            squared = np.abs(np.einsum("ij,ij->j", residuals, pencil.K(residuals)))
            # The second term compares two Rayleigh quotients, which differ only where X strays from the constraints.
            errors = squared / GAP + np.abs(np.einsum("ij,ij->j", residuals, KX)) + RAYLEIGH_ROUNDING
            if errors.max() <= POLISHED:
                if step:
                    self._keep(pencil, X)
                beyond = max((1 + GAP) / theta[-1], up_to if wanted < count else 0.0)
                return Eigenpairs(1 / theta, X, errors) if has_at_most(wanted, beyond) else None
            open_ones = squared / GAP > POLISHED / 2
            new = _new_directions(pencil, basis, residuals[:, open_ones] / np.sqrt(squared[open_ones]))
            if not new.size:
                return None
            basis = np.hstack([basis, new])
            projected = np.pad(projected, (0, new.shape[1]))
            projected[:, -new.shape[1] :] = basis.T @ pencil.G(new)  # LAPACK reads the upper triangle
        return None


def _below_a_gap(theta: Array, count: int, up_to: float) -> int:
    """Return how many of these descending values 1/λ are wanted, or too close to those for a count to separate."""
    if theta[0] <= 0:
        return 0
    wanted = max(min(int((theta * (1 + 2 * GAP) > 1 / up_to).sum()), count), 1)
    while wanted < len(theta) and theta[wanted] * (1 + 2 * GAP) > theta[wanted - 1]:
        wanted += 1
    return wanted


def _new_directions(pencil: Pencil, basis: Array, vectors: Array) -> Array:
    """Return K-orthonormal columns that span what these unit vectors add to the basis. Twice is enough for rounding."""
    for _ in range(2):
        if not vectors.size:
            break
        vectors = vectors - basis @ (basis.T @ pencil.K(vectors))
        energies, mixes, _ = lapack.dsyevd(vectors.T @ pencil.K(vectors))
        vectors = vectors @ (mixes[:, energies > DEPENDENT] / np.sqrt(energies[energies > DEPENDENT]))
    return vectors
