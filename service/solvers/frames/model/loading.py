"""The loads on a frame: those that a load factor scales, those that it does not, and their cases and combinations."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Self, TypeVar

import numpy as np

from service.solvers.frames.model.topology import Framework
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property


@dataclass(frozen=True)
class LoadSet:
    """Loads that act together. Every field of a subclass is an array, so that sets can be scaled and added."""

    strain: Array  # (pieces,): the strain from a change of temperature

    def plus(self, other: Self, factor: float = 1.0) -> Self:
        return type(self)(*(mine + factor * vars(other)[name] for name, mine in vars(self).items()))

    def any(self) -> bool:
        return any(map(np.count_nonzero, vars(self).values()))


FrameT = TypeVar("FrameT", bound=Framework)
LoadsT = TypeVar("LoadsT", bound=LoadSet)


@dataclass(frozen=True)
class Loaded(Generic[FrameT, LoadsT]):
    frame: FrameT
    scaled: LoadsT
    constant: LoadsT
    combination: str | None = None  # The name of the load combination, if it is one.
    # The unfactored load cases of all combinations.
    cases: Mapping[str, "Loaded[FrameT, LoadsT]"] = field(default_factory=dict)

    @cached_property
    def total(self) -> LoadsT:
        return self.constant.plus(self.scaled)

    def at_factor(self, factor: float) -> LoadsT:
        return self.constant.plus(self.scaled, factor)

    def combined(self, name: str, factors: Mapping[str, float]) -> Self:
        """Return a combination of the cases. A model that has cases has no loads of its own."""
        scaled, constant = self.scaled, self.constant
        for case, factor in factors.items():
            scaled = scaled.plus(self.cases[case].scaled, factor)
            constant = constant.plus(self.cases[case].constant, factor)
        return replace(self, scaled=scaled, constant=constant, combination=name)


LoadedT = TypeVar("LoadedT", bound=Loaded[Any, Any])
