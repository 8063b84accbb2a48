"""What a code is asked, and what it answers."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from service.solvers.codes import aisc360, en1993
from service.solvers.codes.known import AnyCode
from service.solvers.design.demand import Demand
from service.solvers.design.layout import Stretch
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.cases import larger
from service.solvers.sections.tolerances import ROUNDING

SAME_DIGITS = 9  # of two utilizations that agree so far, the first governs

# In the order in which they are shown. Of equal ones the first governs, since it says more of the cause.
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
    # Where the member resists more without some partial restraints: the verdict without them, which this is from.
    source: "Verdict | None" = field(default=None, kw_only=True)


@dataclass(frozen=True)
class ResistanceCheck(Check):
    """One force or moment against its design resistance."""

    action: float
    resistance: float


def resistance_fields(name: str, clause: str, action: float, resistance: float) -> tuple[str, str, float, float, float]:
    """The first fields of a `ResistanceCheck`."""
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
    stretch: Stretch | None = None  # where the member that was given is not the whole of the demand's

    @classmethod
    def of(cls, demand: Demand, code: AnyCode, checks: Iterable[Check], stretch: Stretch | None = None) -> "Verdict":
        ordered = sorted(checks, key=lambda check: NAMES.index(check.name))
        return cls(demand, code, {check.name: check for check in ordered}, stretch)

    def on_member(self, x: float) -> float:
        """A place along the demand's member, measured from the start of the member that was given."""
        return self.stretch.on_member(x) if self.stretch else x

    @cached_property
    def utilization(self) -> float:
        """At least 1 for a member that nothing keeps in its plane."""
        return larger(float(self.demand.is_unrestrained), *(check.utilization for check in self.checks.values()))

    @property
    def governing(self) -> Check | None:
        """None where nothing acts."""
        return max(self.checks.values(), key=lambda check: ranked(check.utilization), default=None)

    @property
    def passes(self) -> bool:
        return holds(self.utilization) and not self.demand.is_unrestrained


def holds(utilization: float) -> bool:
    return utilization <= 1 + ROUNDING


def ranked(utilization: float) -> float:
    """For finding the first of the largest, whatever rounding did to them."""
    return float(f"{utilization:.{SAME_DIGITS}g}")
