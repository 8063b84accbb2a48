"""The spectral transformation (K − σG)⁻¹G, whose eigenvalues are θ = 1/(λ − σ), with the found pairs locked.

Ericsson and Ruhe, Math. Comp. 35 (1980). It is self-adjoint in the inner product of K, whatever the signs of G.
"""

import math

import numpy as np
from scipy.linalg import lapack

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.eigen.pencil import Eigenpairs, Factored, Pencil
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.tolerances import EPSILON

ASSUMED_GAP = 1e-6  # A residual r leaves an error of r²/gap, and at most r. The gap is taken to be this small.
POLISHED = 1e-11  # An eigenvalue with a smaller error is kept without a second, careful run.
RAYLEIGH_ROUNDING = 256 * EPSILON  # The least error that is claimed for an eigenvalue.


class Spectral:
    def __init__(self, pencil: Pencil) -> None:
        self.pencil, self.size = pencil, len(pencil.row_sizes)
        self.unshifted = pencil.shifted(0.0)
        self.sigma, self.system = 0.0, self.unshifted
        self.found = Eigenpairs(np.zeros(0), np.zeros((self.size, 0)), np.zeros(0))
        self.careful = False  # Set once a run has fallen short. Solves are then exact, and no drift is allowed.

    def shift_to(self, sigma: float) -> None:
        self.sigma, self.system = sigma, self.pencil.shifted(sigma)

    def solve(self, system: Factored, b: Array) -> Array:
        return system.refine(b)[0] if self.careful else system.solve(b)

    def norm(self, x: Array) -> float:
        return math.sqrt(max(float(np.vdot(x, self.pencil.K(x))), 0))

    def deflated(self, x: Array) -> Array:
        """Return x without its part in the found vectors.

        Orthogonalising twice is enough (Parlett, The Symmetric Eigenvalue Problem, 6.9).
        """
        X = self.found.vectors
        for _ in range(2 if X.size else 0):
            x = x - X @ (X.T @ self.pencil.K(x))
        return x

    def purified(self, x: Array) -> Array:
        """Return the vector nearest in energy that meets the constraints, from which rounding lets vectors drift."""
        nearest, multipliers = self.solve(self.unshifted, self.pencil.K(x)), self.pencil.multipliers
        nearest[multipliers] += x[multipliers]
        return nearest

    def image(self, x: Array) -> Array:
        """Return the image of x under the transformation, by an exact solve."""
        return self.deflated(self.system.refine(self.pencil.G(x))[0])

    def lock(self, X: Array) -> bool:
        """Keep those leading columns of X (n, k) that are accurate eigenvectors. Return False if none is.

        The error is measured by the residual, and by two Rayleigh quotients that differ by rounding alone.
        """
        K = self.pencil.K
        cholesky, failed = lapack.dpotrf(X.T @ K(X))
        if failed:
            raise IllConditioned
        X = X @ lapack.dtrtri(cholesky)[0]
        GX = self.pencil.G(X)
        images = self.deflated(self.system.refine(GX)[0])
        projected = X.T @ K(images)
        theta = projected.diagonal()
        residuals = images - X @ np.triu(projected)
        values = self.sigma + 1 / theta
        errors = np.abs(values * (X * GX).sum(axis=0) - 1) + RAYLEIGH_ROUNDING
        squared = np.abs((residuals * K(residuals)).sum(axis=0)) / theta**2
        errors += np.minimum(np.sqrt(squared), squared / ASSUMED_GAP) / np.abs(theta * values)
        good = leading((values > 0) & (errors <= POLISHED))
        if self.careful and not good and values[0] > 0:
            good = 1  # It gets no better, so the caller must judge its error.
        self.careful = self.careful or good < len(values)
        old = self.found
        self.found = Eigenpairs(
            np.concatenate([old.values, values[:good]]),
            np.concatenate([old.vectors, X[:, :good]], axis=1),
            np.concatenate([old.errors, errors[:good]]),
        )
        return good > 0


def leading(flags: Array) -> int:
    """Return how many flags are true before the first that is not."""
    return [*flags.tolist(), False].index(False)
