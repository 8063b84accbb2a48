"""Shifts, restarts and the count that proves no eigenvalue missed.

The plan is that of Grimes, Lewis and Simon, SIAM J. Matrix Anal. Appl. 15 (1994). By Sylvester's law of inertia,
K − σG has as many negative eigenvalues as the pencil has between 0 and σ.
"""

import itertools
import math

import numpy as np

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.eigen.dense import dense_eigenvectors
from service.solvers.numerics.eigen.lanczos import lanczos
from service.solvers.numerics.eigen.pencil import Eigenpairs, Pencil
from service.solvers.numerics.eigen.spectral import Spectral
from service.solvers.numerics.refusal import IllConditioned

# Beyond this multiple of the first negative eigenvalue, a positive one cannot be told from rounding errors.
HORIZON = 1e13
COUNT_MARGIN = 1e-6  # The count is taken this far below an eigenvalue, where rounding cannot decide a pivot's sign.
SAME_EIGENVALUE = 1e-9  # A fresh search that gets no lower than this has found nothing new.
DISTINCT_RITZ = 1e-3  # A positive Ritz value of this size beside the most negative one can guide the next shift.

_MOST_SHIFTS = 40


def lowest_eigenpairs(pencil: Pencil, count: int) -> Eigenpairs:
    """Return the `count` lowest λ > 0 in ascending order, each as often as it occurs, or all if there are fewer."""
    operator = Spectral(pencil)
    if pencil.row_sizes.any():
        if pencil.small and (vectors := dense_eigenvectors(pencil, operator.system, count)) is not None:
            operator.lock(vectors)
        if len(operator.found.values) < count:
            _Search(operator).complete(count)
    found = operator.found
    order = found.values.argsort()[:count]
    return Eigenpairs(found.values[order], found.vectors[:, order], found.errors[order])


class _Search:
    def __init__(self, operator: Spectral) -> None:
        self.operator, self.draws = operator, itertools.count()

    @property
    def values(self) -> Array:
        return self.operator.found.values

    def complete(self, count: int) -> None:
        while len(self.values) < count:
            if not self._find_next(count - len(self.values)):
                return
        # Lanczos sees only one of several equal eigenvalues. The count tells whether any is missing; as it can raise a
        # false alarm, a fresh search that finds nothing lower settles the matter too.
        restarted = False
        while not self._all_found_below((ceiling := np.sort(self.values)[count - 1]) * (1 - COUNT_MARGIN)):
            if not restarted:
                self.operator.shift_to(0.0)
            restarted = True
            if not self._find_next(1) or self.values[-1] >= ceiling * (1 - SAME_EIGENVALUE):
                return

    def _all_found_below(self, sigma: float) -> bool:
        try:
            return self.operator.pencil.shifted(sigma).negative_directions() == int((self.values < sigma).sum())
        except IllConditioned:
            return False

    def _find_next(self, wanted: int) -> bool:
        """Lock the lowest remaining eigenpair, and up to `wanted` in all. Return False if none remains."""
        operator, horizon = self.operator, math.inf
        for _ in range(_MOST_SHIFTS):
            if (ritz := lanczos(operator, wanted, next(self.draws))) is None:
                return False
            sigma, highest, lowest = operator.sigma, float(ritz.theta[0]), float(ritz.theta[-1])
            if lowest * sigma < -1.001:  # λ = σ + 1/θ is positive: the shift has passed an eigenvalue
                operator.shift_to(max(sigma + 2 / lowest, (sigma + 1 / lowest) / 2))
            elif ritz.vectors.size:
                if operator.lock(operator.image(ritz.vectors)):
                    return True
            elif highest > DISTINCT_RITZ * -lowest:
                # Just below the next eigenvalue, a cluster comes apart and the negative ones no longer drown it.
                operator.shift_to(sigma + 0.99 / highest)
            elif lowest < 0 and sigma < (horizon := min(horizon, HORIZON / -lowest)):
                # An eigenvalue below 30 times the shift would have shown.
                operator.shift_to(16 * max(sigma, -1 / lowest))
            else:
                return False
        raise IllConditioned
