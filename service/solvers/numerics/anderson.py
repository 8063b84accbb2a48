"""Anderson's mixing for a fixed point x = g(x) (J. ACM 12, 1965).

scipy's anderson needs as many steps, but warns of an ill-conditioned matrix as it converges. That would go into the
log, and a thread cannot switch it off for itself alone. benchmarks/stand_ins.py compares the two.
"""

from collections import deque

import numpy as np

from service.solvers.numerics.arrays import Array

ANDERSON_RANK = 1e-10  # Differences of residuals that are more nearly dependent would only add noise to the mix.

_REMEMBERED = 5


class Anderson:
    def __init__(self) -> None:
        self.results: deque[Array] = deque(maxlen=_REMEMBERED)
        self.residuals: deque[Array] = deque(maxlen=_REMEMBERED)

    def next(self, x: Array, g: Array) -> Array:
        """Return the next iterate: the mix of the latest results that has the least residual."""
        self.results.append(g.ravel())
        self.residuals.append((g - x).ravel())
        if len(self.results) == 1:
            return g
        weights = np.linalg.lstsq(np.diff(self.residuals, axis=0).T, self.residuals[-1], rcond=ANDERSON_RANK)[0]
        return g - (weights @ np.diff(self.results, axis=0)).reshape(g.shape)
