"""The effect of slack in one member on the forces in the others, by the force method.

Slack acts like a shortening of the member.
"""

from collections.abc import Sequence

import numpy as np

from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.saddle import Saddle


def tension_from_slack(
    system: Saddle, elements: Array, units: tuple[float, float], root: Array, chosen: Sequence[int]
) -> tuple[Array, float]:
    """Return (chosen, members): the tension that a unit of slack in each chosen member causes, and its error.

    `elements` has one element of each member, whose first unknown is its axial force. `units` are the length and the
    force of `system`. Forces are divided by `root`, which is √(EA/l), and slack is multiplied by it. The share of a
    member's own shortening that comes back as tension is then 1 between fixed points, and 0 where freeing it leaves a
    mechanism.
    """
    rows = system.layout.indices[elements, 0]
    shortening, picked = np.zeros((system.layout.size, len(chosen))), list(chosen)
    shortening[rows[picked], np.arange(len(picked))] = -1 / (units[0] * root[picked])
    tension, error = (part[rows].T * units[1] / root for part in system.refine(shortening))
    return tension, largest(error)


def to_middle(slack: Array, motions: Array, weights: Array) -> Array:
    """Return the change of slack along `motions` (members, few) that minimises Σ (weight·slack)², keeping it ≥ 0."""
    moved = np.flatnonzero(motions.any(axis=1))
    change = motions @ np.linalg.lstsq(weights[moved, None] * motions[moved], -(weights[moved] * slack[moved]))[0]
    return change * (slack[change < 0] / -change[change < 0]).min(initial=1.0)
