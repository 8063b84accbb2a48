"""A space frame in equilibrium as it stands, with its imperfections."""

from dataclasses import dataclass

from service.solvers.frames.elastic.buckling import stability
from service.solvers.frames.tolerances import CLEARLY_STABLE
from service.solvers.numerics.arrays import Array
from service.solvers.space.frame_buckling import LoadedSpace
from service.solvers.space.state import SpaceState
from service.solvers.space.statics import SpaceStatics


@dataclass(frozen=True)
class SpaceFirstOrder:
    model: LoadedSpace
    statics: SpaceStatics
    state: SpaceState

    def critical_compression(self) -> Array:
        return self.statics.critical_compression(self.state)

    def factor_if_unstable(self) -> float | None:
        """Return the factor on the state's forces that buckles the frame, if that is at most 1."""
        factor = self.statics.reserve(self.state, up_to=1 + CLEARLY_STABLE)
        return None if stability(factor) == "stable" else factor


def solve_first_order(model: LoadedSpace, statics: SpaceStatics) -> SpaceFirstOrder:
    return SpaceFirstOrder(model, statics, statics.with_imperfections(model))
