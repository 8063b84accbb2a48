"""The interface of a frame's equilibrium, whichever solver found it. All values are in SI units."""

from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from service.solvers.frames.model.loading import LoadedT, LoadSet
from service.solvers.numerics.arrays import Array


class Equilibrium(Protocol):
    @property
    def force_range(self) -> Array:
        """Return (members, 2): the least and the greatest axial force, positive in tension."""

    @property
    def max_moments(self) -> Array:
        """Return (members,): the largest magnitude of a bending moment."""

    @property
    def reactions(self) -> Array:
        """Return (nodes, freedoms): the forces that supports and springs exert on the frame."""


class TiedState(Equilibrium, Protocol):
    """An equilibrium with what is needed to tell which ties are slack. `pieces` are those of the ties."""

    @property
    def loads(self) -> LoadSet:
        """Return the loads that were solved for. They include the slack of any slack tie that the frame needs."""

    @property
    def force_scale(self) -> float:
        """Return the size of the forces, against which rounding errors are judged."""

    @property
    def largest_translation(self) -> float:
        """Return the largest translation of any node."""

    @property
    def slack_members(self) -> Array:
        """Return the indices of the tension-only members that have no force."""

    def tension_in(self, pieces: Array) -> Array:
        """Return the axial forces in these pieces, with rounding errors set to zero."""

    def stretch_of(self, pieces: Array) -> Array:
        """Return by how much the ends of each of these pieces move apart."""


StateT = TypeVar("StateT", bound=TiedState)


@dataclass(frozen=True)
class FirstOrderRun(Generic[LoadedT, StateT]):
    """A loaded frame with its equilibrium by first order."""

    model: LoadedT
    state: StateT
