"""Solves the linear complementarity problem w = q + S·z, with w ≥ 0, z ≥ 0 and w·z = 0, for a symmetric S.

Its solutions are the minima of ½·z·S·z + q·z over z ≥ 0. Every step of this active-set method lowers that, so no set
comes twice and it cannot cycle (Nocedal and Wright, Numerical Optimization, 16.5). S may be singular or indefinite.
"""

from dataclasses import dataclass

import numpy as np

from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.tableau import Tableau


@dataclass
class Unbounded(Exception):
    """Some of the z can grow without limit."""

    growing: Array


def make_complementary(tableau: Tableau, noise: Array, least_pivot: float) -> None:
    """Pivot until the first column of the tableau's values is complementary.

    A w above −`noise` does not count as negative, and a pivot below `least_pivot` counts as zero.
    """
    while (violated := ~tableau.swept & (tableau.values[:, 0] < -noise)).any():
        _grow(tableau, int(np.where(violated, tableau.values[:, 0], 0).argmin()), least_pivot)


def _grow(tableau: Tableau, j: int, least_pivot: float) -> None:
    """Raise z_j until w_j is zero. Any other z that falls to zero on the way stays there."""
    while True:
        budget.check()
        rates, values = tableau.column(j), tableau.values[:, 0]
        enough = -values[j] / rates[j] if rates[j] > least_pivot else np.inf
        falling = tableau.swept & (rates > least_pivot)
        limits = np.divide(-values, rates, out=np.full(len(rates), np.inf), where=falling)
        if min(enough, limits.min()) == np.inf:
            raise Unbounded(np.append(j, np.flatnonzero(tableau.swept & (rates < -least_pivot))))
        changed = j if enough <= limits.min() else int(limits.argmin())
        tableau.pivot(np.array([changed]), least_pivot, np.inf)
        if changed == j:
            return
