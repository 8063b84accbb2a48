"""The results of a member's design checks, and the verdict that they add up to."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from service.solvers.codes import aisc360, en1993
from service.solvers.codes.known import AnyCode
from service.solvers.design.demand import Demand
from service.solvers.design.layout import Stretch
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.cases import larger
from service.solvers.sections.tolerances import ROUNDING

SAME_DIGITS = 9  # Of two utilizations that agree to this many digits, the first governs.

# The checks in the order in which they are shown. Of equal ones the first governs, since it says more about the cause.
NAMES = (
    "tension",
    "shear",
    "bending_y",
    "bending_z",
    "buckling_y",
    "buckling_z",
    "torsional_buckling",
    "lateral_torsional",
    "section",
    "interaction_y",
    "interaction_z",
    "interaction",
)


@dataclass(frozen=True)
class Check:
    name: str
    clause: str
    utilization: float
    # Set where the member resists more without some partial restraints. It is the verdict that this check comes from.
    source: "Verdict | None" = field(default=None, kw_only=True)


@dataclass(frozen=True)
class ResistanceCheck(Check):
    """The check of one force or moment against its design resistance."""

    action: float
    resistance: float


def resistance_fields(name: str, clause: str, action: float, resistance: float) -> tuple[str, str, float, float, float]:
    """Return the first fields of a `ResistanceCheck`, including the utilization."""
    return name, clause, action / resistance, action, resistance


@dataclass(frozen=True)
class BucklingCheck(ResistanceCheck):
    critical_load: float
    by_code: en1993.Resistance | aisc360.Resistance


@dataclass(frozen=True)
class Verdict:
    demand: Demand
    code: AnyCode
    checks: dict[str, Check]
    stretch: Stretch | None = None  # Set where the member that was given is only a part of the demand's member.

    @classmethod
    def of(cls, demand: Demand, code: AnyCode, checks: Iterable[Check], stretch: Stretch | None = None) -> "Verdict":
        ordered = sorted(checks, key=lambda check: NAMES.index(check.name))
        return cls(demand, code, {check.name: check for check in ordered}, stretch)

    def on_member(self, x: float) -> float:
        """Convert a position on the demand's member to a distance from the start of the member that was given."""
        return self.stretch.on_member(x) if self.stretch else x

    @cached_property
    def utilization(self) -> float:
        """Return the largest utilization of the checks. It is at least 1 for a member that has no lateral restraint."""
        return larger(float(self.demand.is_unrestrained), *(check.utilization for check in self.checks.values()))

    @property
    def governing(self) -> Check | None:
        """Return the check with the largest utilization, or None if the member carries nothing."""
        return max(self.checks.values(), key=lambda check: ranked(check.utilization), default=None)

    @property
    def passes(self) -> bool:
        return holds(self.utilization) and not self.demand.is_unrestrained


def holds(utilization: float) -> bool:
    return utilization <= 1 + ROUNDING


def ranked(utilization: float) -> float:
    """Round a utilization, so that the first of several equal ones governs despite rounding errors."""
    return float(f"{utilization:.{SAME_DIGITS}g}")
