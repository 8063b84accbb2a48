"""Why a column has no answer."""

from dataclasses import dataclass

from service.solvers.numerics.refusal import Refusal


@dataclass
class ColumnMechanism(Refusal):
    moves: list[tuple[float, bool]]  # each place that can move, and whether it rotates there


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
    """The check of one of a frame's members."""

    member: int
    cause: Refusal
