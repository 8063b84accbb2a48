"""The buckling modes of a space frame."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.space.buckling import Buckling, buckle
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.forces import NORMAL, first_order
from service.solvers.space.model import Loads
from service.solvers.space.motion import Along, Motion, forces_along
from service.solvers.space.tolerances import BAR_BENDING


@dataclass(frozen=True)
class LoadedSpace:
    cut: CutFrame
    scaled: Loads
    constant: Loads
    combination: str | None = None  # its name, where it is one
    cases: Mapping[str, "LoadedSpace"] = field(default_factory=dict)  # of all combinations, without factors

    @cached_property
    def total(self) -> Loads:
        return self.constant.plus(self.scaled)

    def combined(self, name: str, factors: Mapping[str, float]) -> "LoadedSpace":
        scaled = constant = self.scaled.plus(self.scaled, -1)
        for case, factor in factors.items():
            scaled, constant = (
                scaled.plus(self.cases[case].scaled, factor),
                constant.plus(self.cases[case].constant, factor),
            )
        return LoadedSpace(self.cut, scaled, constant, name, self.cases)


@dataclass(frozen=True)
class SpaceBuckling:
    model: LoadedSpace
    buckling: Buckling

    def forces(self, factor: float) -> Along:
        return forces_along(self.model.cut, self.buckling.forces(factor))

    def mode(self, index: int) -> Motion:
        """At the twist limit any short stretch can twist, and nothing else moves. That is given as no motion at all."""
        elements, vectors = self.buckling.elements, self.buckling.vectors
        if index >= vectors.shape[1]:
            return Motion(self.model.cut, elements, np.zeros(elements.layout.size))
        return Motion(self.model.cut, elements, np.ascontiguousarray(vectors[:, index])).as_mode()


def _of_bars_bending(cut: CutFrame, buckling: Buckling) -> Array:
    """(modes,): those that exist only because a bar was given some EI."""
    elements = buckling.elements
    bars = cut.frame.is_bar[cut.pieces.of[elements.member]]
    crushing = -BAR_BENDING * elements.members.EA[elements.member][bars]
    return np.array(
        [(buckling.forces(each).values[bars, NORMAL, 0] < crushing).any() for each in buckling.factors], bool
    )


def buckle_space(model: LoadedSpace, count: int) -> SpaceBuckling:
    constant = partial(first_order, loads=model.constant) if model.constant.any() else None
    found = buckle(model.cut.structure, constant, partial(first_order, loads=model.scaled), count)
    if model.cut.frame.is_bar.any():
        kept = int((~_of_bars_bending(model.cut, found)).sum())
        found = replace(found, factors=found.factors[:kept], vectors=found.vectors[:, :kept])
    return SpaceBuckling(model, found)
