"""Prints numbers and quantities in the units and with the decimal mark of a request."""

import math
from dataclasses import dataclass

from schemas.wire.quantity import Notation
from schemas.wire.units import (
    ANGLE,
    AREA,
    ATOMS,
    DEGREES,
    LENGTHS,
    NUMBER,
    SECOND_MOMENT,
    SECTION_MODULUS,
    SMALL_LENGTH,
    STRESS,
    WARPING_CONSTANT,
    Dimension,
    superscript,
)

_SAME_SIZE = 1e-12
_MOST_DIGITS = 10


def _page_units(stress: str, size: str, of_properties: str) -> dict[Dimension, tuple[str, float]]:
    """Return the name, and the size in SI units, of each unit that a page has in place of the request's."""
    powers = {each: each.powers.length for each in (AREA, SECTION_MODULUS, SECOND_MOMENT, WARPING_CONSTANT)}
    return {STRESS: (stress, ATOMS[stress][0]), SMALL_LENGTH: (size, LENGTHS[size])} | {
        each: (of_properties + superscript(power), LENGTHS[of_properties] ** power) for each, power in powers.items()
    }


# By the request's unit of length. A request in µm or nm keeps its own units.
_PAGE_UNITS = dict.fromkeys(("mm", "cm", "dm", "m", "km"), _page_units("MPa", "mm", "cm"))
_PAGE_UNITS |= dict.fromkeys(("in", "ft", "yd"), _page_units("ksi", "in", "in"))


@dataclass(frozen=True)
class Printer:
    notation: Notation

    @property
    def digits(self) -> int:
        return 4 if self.notation.for_page else 5

    def number(self, value: float, digits: int = 0) -> str:
        digits = digits or self.digits
        rounded = float(f"{value:.{digits}g}") + 0.0
        if rounded and not 1e-3 <= abs(rounded) < 1e6:
            mantissa, exponent = f"{rounded:.{digits - 1}e}".split("e")
            text = f"{float(mantissa):.{digits}g}·10{superscript(int(exponent))}"
        else:
            text = f"{rounded:.15g}"
        return text.replace(".", "," if self.notation.language == "de" else ".").replace("-", "−")

    def digits_to_differ(self, value: float, limit: float, least: int) -> int:
        """Return the digits that a value needs so as not to be rounded onto a limit, or `least` if it equals that."""
        return next((each for each in range(least, _MOST_DIGITS) if f"{value:.{each}g}" != f"{limit:.{each}g}"), least)

    def against(self, value: float, limit: float = 1.0, digits: int = 3) -> str:
        """Return a number with as many digits as it needs to differ from its limit."""
        return self.number(value, self.digits_to_differ(value, limit, digits))

    def _own_unit(self, dimension: Dimension) -> tuple[str, float] | None:
        return _PAGE_UNITS.get(self.notation.units.length, {}).get(dimension) if self.notation.for_page else None

    def unit(self, dimension: Dimension) -> str:
        return own[0] if (own := self._own_unit(dimension)) else self.notation.units.symbol(dimension)

    def scale(self, dimension: Dimension) -> float:
        """Return the size in SI units of the unit in which a dimension is printed."""
        return own[1] if (own := self._own_unit(dimension)) else self.notation.units.scale(dimension)

    def converted(self, value: float, dimension: Dimension) -> float:
        return value / self.scale(dimension)

    def from_answer(self, value: float, dimension: Dimension) -> float:
        """Convert a number of an answer, which is in the request's units, to the unit in which it is printed."""
        return value * (self.notation.units.scale(dimension) / self.scale(dimension))

    def label(self, value: float, dimension: Dimension) -> str | None:
        """Return the formula that a figure in symbols has for this value, or None."""
        alike = ((size, text) for size, its, text in self.notation.labels if its.powers[:3] == dimension.powers[:3])
        text = next((text for size, text in alike if math.isclose(size, abs(value), rel_tol=_SAME_SIZE)), None)
        if text is None or value >= 0:
            return text
        is_sum = " + " in text or " − " in text
        return f"−({text})" if is_sum else f"−{text}"

    def quantity(self, value: float, dimension: Dimension = NUMBER, digits: int = 0) -> str:
        label = self.notation.labels and self.label(value, dimension)
        number, gap = self.number(self.converted(value, dimension), digits), " " * (dimension is not DEGREES)
        return label or f"{number}{gap}{self.unit(dimension)}".strip()

    def named(self, letter: str, value: float, dimension: Dimension) -> str:
        """Return a label for a figure, such as "c = 20 kN/m", or in symbols "2·c"."""
        return self.label(value, dimension) or f"{letter} = {self.quantity(value, dimension, 4)}"

    def degrees(self, angle: float) -> str:
        """Return an angle for a figure, in degrees or in symbols."""
        return self.label(abs(angle), ANGLE) or f"{self.number(math.degrees(angle), 4)}°"

    def heading(self, name: str, dimension: Dimension) -> str:
        return f"{name} [{self.unit(dimension)}]" if self.unit(dimension) else name
