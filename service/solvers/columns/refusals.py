"""The reasons for which a column has no answer."""

from dataclasses import dataclass

from service.solvers.numerics.refusal import Refusal


@dataclass
class ColumnMechanism(Refusal):
    moves: list[tuple[float, bool]]  # Each position that can move, and whether it rotates there.


class NoSizeInScope(Refusal):
    pass


@dataclass
class SizesTooSmall(Refusal):
    utilization: float


@dataclass
class SolidBarTooWeak(Refusal):
    """No wall is thick enough for a tube of the given diameter."""

    utilization: float


@dataclass
class FamilyTooWeak(Refusal):
    strongest: str
    utilization: float


@dataclass
class MemberRefused(Refusal):
    """The check of one member of a frame was refused, for the reason `cause`."""

    member: int
    cause: Refusal
