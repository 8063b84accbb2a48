"""First-order theory: equilibrium on the undeflected frame, with its imperfections."""

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import TypeAlias

import numpy as np

from service.solvers.frames.elastic.axial import least
from service.solvers.frames.elastic.buckling import (
    withstands,
)
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.model.state import FirstOrderRun
from service.solvers.frames.refusals import LockedStrain, Mechanism
from service.solvers.frames.statics import Statics
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refusal import IllConditioned

_MARGIN = 0.01  # for what imperfections add


FirstOrder: TypeAlias = FirstOrderRun[LoadedFrame, State]


def withstood_in_all(model: LoadedFrame, statics: Statics, combinations: Sequence[Mapping[str, float]]) -> Array | None:
    """A little more compression than any of these combinations gives each member, if the frame is stable under it."""
    if len(combinations) <= len(model.cases) or len(statics.ties):
        return None
    try:
        forces = {name: statics.first_order(case.total).axial_forces for name, case in model.cases.items()}
    except (Mechanism, LockedStrain, IllConditioned):  # a case by itself need have no answer
        return None
    each = (
        least(np.sum([factor * forces[name] for name, factor in factors.items()], axis=0)) for factors in combinations
    )
    lowest = reduce(np.minimum, each)
    bound = (lowest - _MARGIN * largest(lowest))[:, None].repeat(model.frame.force_points, axis=1)
    return bound if withstands(statics.whole, bound) else None
