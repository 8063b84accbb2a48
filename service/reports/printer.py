"""Prints numbers and quantities in the units and with the decimal mark of a request."""

import math
from dataclasses import dataclass

from schemas.wire.quantity import Notation
from schemas.wire.units import ANGLE, DEGREES, NUMBER, Dimension, superscript

_SAME_SIZE = 1e-12


@dataclass(frozen=True)
class Printer:
    notation: Notation

    def number(self, value: float, digits: int = 5) -> str:
        rounded = float(f"{value:.{digits}g}") + 0.0
        if rounded and not 1e-3 <= abs(rounded) < 1e6:
            mantissa, exponent = f"{rounded:.{digits - 1}e}".split("e")
            text = f"{float(mantissa):.{digits}g}·10{superscript(int(exponent))}"
        else:
            text = f"{rounded:.15g}"
        return text.replace(".", "," if self.notation.language == "de" else ".").replace("-", "−")

    def unit(self, dimension: Dimension) -> str:
        return self.notation.units.symbol(dimension)

    def converted(self, value: float, dimension: Dimension) -> float:
        return value / self.notation.units.scale(dimension)

    def label(self, value: float, dimension: Dimension) -> str | None:
        """Return the formula that a figure in symbols has for this value, or None."""
        alike = ((size, text) for size, its, text in self.notation.labels if its.powers[:3] == dimension.powers[:3])
        text = next((text for size, text in alike if math.isclose(size, abs(value), rel_tol=_SAME_SIZE)), None)
        if text is None or value >= 0:
            return text
        is_sum = " + " in text or " − " in text
        return f"−({text})" if is_sum else f"−{text}"

    def quantity(self, value: float, dimension: Dimension = NUMBER, digits: int = 5) -> str:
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
