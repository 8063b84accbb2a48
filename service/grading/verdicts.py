"""What is asked of a student, and the verdict on an answer."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from schemas.wire.units import TEMPERATURE, ZERO_CELSIUS, Dimension, Unit, UnitSystem
from service.grading import feedback
from service.grading.claims import Unknown

_ROUNDING = 1e-9
# For each kind of unreadable answer that has a narrower reason than `unreadable`.
_REASONS = {name: name for name in ("blank", "unit_missing", "formula_wanted")}
_REASONS |= dict.fromkeys(("ambiguous", "two_ways", "unit_case", "several"), "ambiguous")


@dataclass(frozen=True)
class Marked:
    verdict: str
    read_as: str | None
    words: tuple[str, str]
    reason: str | None  # Why the answer is not correct.
    candidates: tuple[str, ...] = ()  # The known mistakes that give this answer.
    latex: str | None = None

    @property
    def mistake(self) -> str | None:
        return self.candidates[0] if len(self.candidates) == 1 else None


@dataclass(frozen=True)
class Asked:
    """A quantity, its right value in the problem's units, and how near an answer must come."""

    pointer: str
    expected: Any
    dimension: Dimension | None
    tolerance: float
    absolute: float
    unit: Unit | None = None  # The unit of a bare number, where that is not the problem's.
    unknown: Unknown | None = None  # Set where an equation is asked for.
    has_any_sign: bool = False  # True for a single value of a mode, whose sign is arbitrary.

    def in_its_unit(self, value: float, units: UnitSystem) -> float:
        """Convert a value in the problem's units to the bare number that a student would type for it."""
        if self.unit is None or self.dimension is None:
            return value
        in_si = value * units.scale(self.dimension)
        if self.dimension is not TEMPERATURE:
            return in_si / self.unit.scale
        return (in_si - units.freezing_point) / self.unit.scale + ZERO_CELSIUS.get(self.unit.symbol, 0.0)

    def accepts(self, value: Any, target: Any) -> bool:
        if isinstance(value, float) and isinstance(target, float):
            error = abs(abs(value) - abs(target)) if self.has_any_sign else abs(value - target)
            return error <= max(self.tolerance * abs(target), self.absolute) + _ROUNDING * abs(target)
        return bool(type(value) is type(target) and value == target)


def following(read_as: str) -> Marked:
    return Marked("follow_through", read_as, feedback.VERDICTS["follow_through"], "earlier_error")


def mistaken(read_as: str | None, names: Collection[str]) -> Marked:
    """Mark an answer that these known mistakes give. Its feedback names a mistake only if no other fits."""
    first, *others = candidates = tuple(sorted(names))
    if others:
        return Marked("incorrect", read_as, feedback.VERDICTS["incorrect"], "several_mistakes", candidates)
    return Marked("incorrect", read_as, feedback.MISTAKES[first], "mistake", candidates)


def wrong(read_as: str, words: tuple[str, str] = feedback.VERDICTS["incorrect"], reason: str = "wrong") -> Marked:
    return Marked("incorrect", read_as, words, reason)


def correct(read_as: str) -> Marked:
    return Marked("correct", read_as, feedback.VERDICTS["correct"], None)


def unreadable(kind: str) -> Marked:
    return Marked("unreadable", None, feedback.UNREADABLE[kind], _REASONS.get(kind, "unreadable"))
