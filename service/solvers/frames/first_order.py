"""First-order theory: equilibrium on the undeflected frame, with its imperfections."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from service.solvers.frames.elastic.axial import compresses, least
from service.solvers.frames.elastic.buckling import (
    critical_compression,
    factor_if_unstable,
    withstands,
)
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.refusals import LockedStrain, Mechanism
from service.solvers.frames.statics import Statics
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refusal import IllConditioned

_MARGIN = 0.01  # for what imperfections add


@dataclass(frozen=True)
class FirstOrder:
    model: LoadedFrame
    statics: Statics
    state: State

    def critical_compression(self) -> Array:
        return critical_compression(self.statics.in_modes(self.state), self.state.axial_forces)

    def factor_if_unstable(self, withstood: Array | None = None) -> float | None:
        """`withstood` are axial forces under which the frame is known to be stable, as it then is under any higher."""
        if withstood is not None and not compresses(self.state.axial_forces - withstood):
            return None
        return factor_if_unstable(self.statics.in_modes(self.state), self.state.axial_forces)


def solve_first_order(model: LoadedFrame, statics: Statics) -> FirstOrder:
    return FirstOrder(model, statics, statics.with_imperfections(model))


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
