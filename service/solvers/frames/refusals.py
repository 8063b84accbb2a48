"""The reasons for which a frame has no answer. Nodes and members are given by their index."""

from dataclasses import dataclass

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.refusal import Refusal


@dataclass
class Mechanism(Refusal):
    moves: list[tuple[int, int]]  # Pairs of a node and the index of one of its freedoms.
    shift: Array | None = None  # (nodes, 2 or 3): the translations of one such motion, at any scale


class TooEntangled(Refusal):
    """The frame is so densely connected that factorising it would overrun the time budget."""


@dataclass
class ShearLimit(Refusal):
    """At this factor a compression reaches GA, and no mode that was asked for lies below."""

    factor: float


@dataclass
class AboveCriticalLoad(Refusal):
    factor: float


@dataclass
class ConstantLoadsBuckle(Refusal):
    factor: float


@dataclass
class SecondOrderUnstable(Refusal):
    """The axial forces of the deflected frame buckle it, although the loads are below the classical `factor`."""

    factor: float | None


class ForcesUnsettled(Refusal):
    pass


@dataclass
class Collapse(Refusal):
    """A strut buckles and leaves a mechanism."""

    factor: float
    member: int


class StrutsUnsettled(Refusal):
    pass


@dataclass
class LockedStrain(Refusal):
    """An inextensible or rigid member is heated, or its support settles, and it cannot follow."""

    member: int
    settles: bool


@dataclass
class MissesMembers(Refusal):
    """A node is to join several members, which have no point in common."""

    node: int


@dataclass
class SlackMechanism(Refusal):
    """With these ties slack, the loads drive a mechanism."""

    ties: list[int]
    moves: list[tuple[int, int]]
    factor: float = 0.0  # The load factor from which on it is a mechanism.
    shift: Array | None = None


class TiesUnsettled(Refusal):
    pass
