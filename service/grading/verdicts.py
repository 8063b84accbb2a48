"""What is asked of a student, and the verdict on an answer."""

from dataclasses import dataclass
from typing import Any

from schemas.wire.units import TEMPERATURE, ZERO_CELSIUS, Dimension, Unit, UnitSystem
from service.grading import feedback
from service.grading.claims import Unknown

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Marked:
    verdict: str
    read_as: str | None
    words: tuple[str, str]
    mistake: str | None = None
    latex: str | None = None


@dataclass(frozen=True)
class Asked:
    """A quantity, its right value in the problem's units, and how near an answer must come."""

    pointer: str
    expected: Any
    dimension: Dimension | None
    tolerance: float
    absolute: float
    unit: Unit | None = None  # of a bare number, where that is not the problem's
    unknown: Unknown | None = None  # where an equation is asked for

    def in_its_unit(self, value: float, units: UnitSystem) -> float:
        """A value in the problem's units, as the bare number that answers with it."""
        if self.unit is None or self.dimension is None:
            return value
        in_si = value * units.scale(self.dimension)
        if self.dimension is not TEMPERATURE:
            return in_si / self.unit.scale
        return (in_si - units.freezing_point) / self.unit.scale + ZERO_CELSIUS.get(self.unit.symbol, 0.0)

    def accepts(self, value: Any, target: Any) -> bool:
        if isinstance(value, float) and isinstance(target, float):
            return abs(value - target) <= max(self.tolerance * abs(target), self.absolute) + _ROUNDING * abs(target)
        return bool(type(value) is type(target) and value == target)


def following(read_as: str) -> Marked:
    return Marked("follow_through", read_as, feedback.VERDICTS["follow_through"])


def mistaken(read_as: str | None, name: str) -> Marked:
    return Marked("incorrect", read_as, feedback.MISTAKES[name], name)


def correct(read_as: str) -> Marked:
    return Marked("correct", read_as, feedback.VERDICTS["correct"])


def unreadable(kind: str) -> Marked:
    return Marked("unreadable", None, feedback.UNREADABLE[kind])
