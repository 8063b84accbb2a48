"""A bar that is heated between two abutments."""

from dataclasses import dataclass

from service.solvers.columns.check import MemberCheck


@dataclass(frozen=True)
class HeatedBar:
    check: MemberCheck
    length: float
    expansion: float
    axial_spring: float | None
    gap: float
    temperature_change: float | None

    @property
    def flexibility(self) -> float:
        bar = self.length / (self.check.duty.material.E * self.check.section.area)
        return bar + (1 / self.axial_spring if self.axial_spring else 0.0)

    @property
    def critical_change(self) -> float:
        return self.change_for(self.check.critical_load)

    def change_for(self, force: float) -> float:
        """The free expansion α·L·ΔT closes the gap, and then compresses bar and spring."""
        return (self.gap + force * self.flexibility) / (self.expansion * self.length)

    def force_at(self, change: float) -> float:
        """In the straight, elastic bar. With a gap it is not attached, and so takes no tension."""
        force = (self.expansion * self.length * change - self.gap) / self.flexibility
        return max(force, 0.0) if self.gap else force

    @property
    def force(self) -> float | None:
        return None if self.temperature_change is None else self.force_at(self.temperature_change)

    @property
    def safety_factor(self) -> float | None:
        change = self.temperature_change
        return self.critical_change / change if change and change > 0 else None
