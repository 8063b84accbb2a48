"""Principal pivots on a symmetric matrix whose columns are expensive, and are fetched only when needed.

Each pivot is the sweep operator (Goodnight, The American Statistician 33, 1979), kept as a rank-one update.
"""

from collections.abc import Callable

import numpy as np

from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array


class Tableau:
    """The tableau of w = q + S·z. Pivoting on j makes z_j the dependent variable of the pair, or w_j again.

    For k vectors q, `values` (n, k) has the dependent variables when the others are zero: w_j, or −z_j.
    """

    def __init__(self, values: Array, column: Callable[[int], Array]) -> None:
        self.values, self._column = values, column
        self.swept = np.zeros(len(values), bool)
        self.pivots = 0
        self._updates, self._divisors = np.empty((16, len(values))), np.empty(16)

    def column(self, j: int) -> Array:
        """Return how the values change with z_j, for a j that has not been pivoted on. Its own entry is that pivot."""
        return self._updated(j, self.pivots)

    def _updated(self, j: int, pivots: int) -> Array:
        U = self._updates[:pivots]
        return self._column(j) - (U[:, j] / self._divisors[:pivots]) @ U

    def pivot(self, indices: Array, least: float, most: float) -> bool:
        """Pivot on all these indices. Return False, with no change, if a new pivot lies outside these bounds."""
        values, swept, k = self.values.copy(), self.swept.copy(), self.pivots
        # Pivots are undone first, so that no set in between is larger than the last.
        for j in sorted(indices.tolist(), key=lambda j: not swept[j]):
            budget.check()
            if k == len(self._divisors):
                self._updates, self._divisors = np.vstack([self._updates] * 2), np.tile(self._divisors, 2)
            u = self._updated(j, k)
            u[j] -= 2 * swept[j]  # The rank-one updates miss this one entry.
            pivot = float(u[j])
            if not (swept[j] or least < pivot < most):
                return False
            u[j] += 1 if swept[j] else -1
            values -= u[:, None] * (values[j] / pivot)
            self._updates[k], self._divisors[k], swept[j], k = u, pivot, not swept[j], k + 1
        self.values, self.swept, self.pivots = values, swept, k
        return True
