"""What an equilibrium of a frame tells, whichever solver found it. All is in SI units."""

from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from service.solvers.frames.model.loading import LoadedT, LoadSet
from service.solvers.numerics.arrays import Array


class Equilibrium(Protocol):
    @property
    def force_range(self) -> Array:
        """(members, 2): the least and the greatest axial force, positive in tension."""

    @property
    def max_moments(self) -> Array:
        """(members,): the largest magnitude of a bending moment."""

    @property
    def reactions(self) -> Array:
        """(nodes, freedoms): what supports and springs exert on the frame."""


class TiedState(Equilibrium, Protocol):
    """What it takes to tell which ties are slack. `pieces` are those of the ties."""

    @property
    def loads(self) -> LoadSet:
        """Those that were solved for. A slack tie that the frame cannot do without has its slack among them."""

    @property
    def force_scale(self) -> float:
        """The size of the forces, beside which rounding is judged."""

    @property
    def largest_translation(self) -> float:
        """Of any node."""

    @property
    def slack_members(self) -> Array:
        """The indices of the tension-only members that have no force."""

    def tension_in(self, pieces: Array) -> Array:
        """Return the axial forces, with a zero for one that is rounding."""

    def stretch_of(self, pieces: Array) -> Array:
        """Return by how much the ends of each move apart."""


StateT = TypeVar("StateT", bound=TiedState)


@dataclass(frozen=True)
class FirstOrderRun(Generic[LoadedT, StateT]):
    """A loaded frame with its equilibrium by first order."""

    model: LoadedT
    state: StateT
