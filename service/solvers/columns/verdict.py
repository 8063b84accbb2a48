"""The verdict on a structure's buckling, from its elastic critical load and from the check of each member."""

from dataclasses import dataclass

from service.solvers.columns.check import MemberCheck
from service.solvers.sections.tolerances import ROUNDING


@dataclass(frozen=True)
class Tie:
    """A member in tension, with the force at which it yields."""

    force: float
    resistance: float


@dataclass(frozen=True)
class Verdict:
    required_safety: float | None  # None where only the members' checks are asked for.
    factor: float | None  # The critical load factor. With a required safety it applies to all loads, constant ones too.
    # By member. Each is checked as a column whose Euler load is its own force at buckling.
    checks: dict[int, MemberCheck]
    ties: dict[int, Tie]
    is_complete: bool  # False where there is no load, or where something that could fail is not checked.

    @property
    def utilization(self) -> float | None:
        if (safety := self.required_safety) is None:
            return max((check.utilization or 0 for check in self.checks.values()), default=None)
        shares = [check.worst_utilization or 0 for check in self.checks.values()]
        shares += [safety * tie.force / tie.resistance for tie in self.ties.values()]
        return max([safety / self.factor if self.factor else 0.0, *shares])

    @property
    def passes(self) -> bool | None:
        return False if (self.utilization or 0) > 1 + ROUNDING else self.is_complete or None
