"""The thermal buckling of a bar between two abutments.

The free expansion α·L·ΔT first closes the gap, and then compresses the bar and the abutments' spring in series. The
critical rise is the one at which that force reaches the bar's buckling load.
"""

from dataclasses import dataclass, replace

from service.solvers.columns.check import MemberCheck
from service.solvers.sections.materials import strength_at_thickness
from service.solvers.sections.tolerances import ROUNDING


@dataclass(frozen=True)
class HeatedBar:
    """A bar between two abutments. `check` is its check as a column, and `expansion` its coefficient α.

    Between rigid walls, a slender bar buckles at ΔT = π²/(α·λ²), here with λ = 200:

    >>> from service.solvers.columns.check import ClassicalMethod, Duty, Restraint, check_member
    >>> from service.solvers.sections.materials import Material
    >>> from service.solvers.sections.shapes import circle
    >>> pinned = Restraint("y", length=2.0, k=1.0), Restraint("z", length=2.0, k=1.0)
    >>> duty = Duty(pinned, Material(E=210e9), ClassicalMethod("euler"), load=None)
    >>> bar = HeatedBar(check_member(duty, circle(0.04)), 2.0, 12e-6, None, gap=0.0, temperature_change=None)
    >>> round(bar.critical_change, 2)
    20.56
    """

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
        """Return the temperature rise at which the bar buckles, or reaches a design code's resistance."""
        return self.change_for(self.check.resistance)

    def change_for(self, force: float) -> float:
        """Return the temperature rise that closes the gap and then produces this compression."""
        return (self.gap + force * self.flexibility) / (self.expansion * self.length)

    def force_at(self, change: float) -> float:
        """Return the compression of the straight, elastic bar. With a gap it is not attached, so takes no tension."""
        force = (self.expansion * self.length * change - self.gap) / self.flexibility
        return max(force, 0.0) if self.gap else force

    @property
    def force(self) -> float | None:
        return None if self.temperature_change is None else self.force_at(self.temperature_change)

    @property
    def safety_factor(self) -> float | None:
        change = self.temperature_change
        return self.critical_change / change if change and change > 0 else None

    @property
    def allowable_change(self) -> float:
        return self.critical_change / self.check.duty.required_safety

    @property
    def factored_force(self) -> float | None:
        """Return the compression under the given change times the required safety. It is negative for tension."""
        change = self.temperature_change
        return None if change is None else self.force_at(self.check.duty.required_safety * change)

    def loaded(self) -> "HeatedBar":
        """Return the bar with a load in its check, such that the check's verdict is the verdict on the heat."""
        duty, force = self.check.duty, max(self.factored_force or 0.0, 0.0)
        load = force / duty.required_safety or None
        return replace(self, check=replace(self.check, duty=replace(duty, load=load)))

    @property
    def passes(self) -> bool | None:
        """Return the verdict. A cooled bar is checked against its yield strength, and has no verdict without one."""
        if (force := self.factored_force) is None:
            return None
        if force >= 0:
            return self.loaded().check.passes is not False
        section, duty = self.check.section, self.check.duty
        strength = strength_at_thickness(duty.material, None if duty.ignores_thickness else section.thickest_part)
        return -force <= strength * section.area * duty.method.design_share * (1 + ROUNDING) if strength else None
