"""The buckling modes of a space frame."""

from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias

import numpy as np

from service.solvers.frames.model.loading import Loaded
from service.solvers.numerics.arrays import Array
from service.solvers.space.buckling import Buckling, buckle
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.forces import NORMAL, first_order
from service.solvers.space.model import Loads
from service.solvers.space.motion import Along, Motion, forces_along
from service.solvers.space.state import SpaceState, equilibrium
from service.solvers.space.tolerances import BAR_BENDING

LoadedSpace: TypeAlias = Loaded[CutFrame, Loads]


@dataclass(frozen=True)
class SpaceBuckling:
    model: LoadedSpace
    buckling: Buckling

    def forces(self, factor: float) -> Along:
        return forces_along(self.model.frame, self.buckling.forces(factor))

    def first_order(self, loads: Loads) -> SpaceState:
        """Solve on the mesh of the modes."""
        return equilibrium(self.model.frame, self.buckling.elements, loads)

    def state(self, factor: float) -> SpaceState:
        return self.first_order(self.model.at_factor(factor))

    def critical_compression(self) -> Array:
        """Each member's largest at the critical load; infinite where there is none."""
        critical = self.buckling.critical
        compression = -self.forces(critical).range(0)[:, 0] if critical else np.zeros(len(self.model.frame.pieces))
        return np.where(compression > 0, compression, np.inf)

    def mode(self, index: int) -> Motion:
        """At the twist limit any short stretch can twist, and nothing else moves. That is given as no motion at all."""
        elements, vectors = self.buckling.elements, self.buckling.vectors
        if index >= vectors.shape[1]:
            return Motion(self.model.frame, elements, np.zeros(elements.layout.size))
        return Motion(self.model.frame, elements, np.ascontiguousarray(vectors[:, index])).as_mode()


def _of_bars_bending(cut: CutFrame, buckling: Buckling) -> Array:
    """(modes,): those that exist only because a bar was given some EI."""
    elements = buckling.elements
    bars = cut.given.is_bar[cut.pieces.of[elements.member]]
    crushing = -BAR_BENDING * elements.members.EA[elements.member][bars]
    return np.array(
        [(buckling.forces(each).values[bars, NORMAL, 0] < crushing).any() for each in buckling.factors], bool
    )


def buckle_space(model: LoadedSpace, count: int) -> SpaceBuckling:
    constant = partial(first_order, loads=model.constant) if model.constant.any() else None
    found = buckle(model.frame.structure, constant, partial(first_order, loads=model.scaled), count)
    if model.frame.given.is_bar.any():
        kept = int((~_of_bars_bending(model.frame, found)).sum())
        found = replace(found, factors=found.factors[:kept], vectors=found.vectors[:, :kept])
    return SpaceBuckling(model, found)
