"""A formula is written once, in Python, and can then be shown in symbols or numbers, as text or as LaTeX."""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass

from schemas.wire.units import FROM_SUPERSCRIPTS, NUMBER, Dimension
from service.reports.voice import Voice

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "−": operator.sub,
    "·": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "root": lambda value, degree: math.pow(value, 1 / degree),
    "abs": abs,
    "min": min,
    "max": max,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cosh": math.cosh,
    "arccos": math.acos,
}
_GREEK = "alpha gamma Delta varepsilon theta lambda pi rho sigma varphi Phi chi Omega Sigma"
_LATEX = {
    "λ̄": r"\bar{\lambda}",
    "·": r"\cdot ",
    "−": "-",
    "≤": r"\le ",
    "≥": r"\ge ",
    "→": r"\Rightarrow ",
    "∫": r"\int ",
    "°": r"{}^{\circ}",
    "µ": r"\mu ",
    "%": r"\%",
    "⁗": "''''",
    "‴": "'''",
    "″": "''",
    "′": "'",
    "  ": r"\quad ",
} | {letter: f"\\{name} " for letter, name in zip("αγΔεθλπρσφΦχΩΣ", _GREEK.split(), strict=True)}
IN_TEXT = {character: "\\" + character for character in "{}$&#_%"}
IN_TEXT |= {"\\": r"\textbackslash ", "^": r"\textasciicircum ", "~": r"\textasciitilde "}


def to_latex(text: str) -> str:
    """Of our own notation, never of a user's text."""
    text = re.sub(r"(?<![a-z])(sin|cos|tan|det)(?![a-z])", r"\\\1 ", text)
    text = re.sub(r"_([A-Za-z0-9,]*[A-Za-z0-9])", r"_{\\mathrm{\1}}", text)
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: f"^{{{raised[0].translate(FROM_SUPERSCRIPTS)}}}", text)
    text = re.sub(r"(?<=\d),(?=\d)", "{,}", text)
    for plain, latex in _LATEX.items():
        text = text.replace(plain, latex)
    return text


def latex_text(text: str) -> str:
    """A user's text, as text. Letters that TeX's fonts lack are given by their code point."""
    safe = (c if c.isascii() or c in "äöüÄÖÜßéèà" else f"[U+{ord(c):04X}]" for c in text)
    return r"\text{" + "".join(IN_TEXT.get(character, character) for character in safe) + "}"


def latex_quantity(voice: Voice, value: float, dimension: Dimension) -> str:
    number, unit = to_latex(voice.number(voice.converted(value, dimension))), voice.unit(dimension)
    return rf"{number}\,\mathrm{{{to_latex(unit)}}}" if unit else number


@dataclass(frozen=True)
class Style:
    voice: Voice
    latex: bool
    numbers: bool


class Formula:
    def __init__(self, operation: str, *operands: "Formula | float") -> None:
        self.operation = operation
        self.operands = [operand if isinstance(operand, Formula) else Given("", operand) for operand in operands]

    @property
    def value(self) -> float:
        """In SI units. Only tests ask for it: every result that is shown is the solver's."""
        return _OPERATIONS[self.operation](*(operand.value for operand in self.operands))

    def __add__(self, other: "Formula | float") -> "Formula":
        return Formula("+", self, other)

    def __radd__(self, other: float) -> "Formula":
        return Formula("+", other, self)

    def __sub__(self, other: "Formula | float") -> "Formula":
        return Formula("−", self, other)

    def __rsub__(self, other: float) -> "Formula":
        return Formula("−", other, self)

    def __mul__(self, other: "Formula | float") -> "Formula":
        return Formula("·", self, other)

    def __rmul__(self, other: float) -> "Formula":
        return Formula("·", other, self)

    def __truediv__(self, other: "Formula | float") -> "Formula":
        return Formula("/", self, other)

    def __rtruediv__(self, other: float) -> "Formula":
        return Formula("/", other, self)

    def __pow__(self, other: "Formula | float") -> "Formula":
        return Formula("^", self, other)

    def written(self, style: Style, at_least: int = _SUM) -> str:
        text, binding = self._written(style)
        return text if binding >= at_least else rf"\left({text}\right)" if style.latex else f"({text})"

    def _written(self, style: Style) -> tuple[str, int]:
        operation, first, last, latex = self.operation, self.operands[0], self.operands[-1], style.latex
        sign = to_latex(operation) if latex else operation
        if operation in "+−":
            return f"{first.written(style)} {sign} {last.written(style, _PRODUCT)}", _SUM
        if operation == "·":
            return f"{first.written(style, _PRODUCT)} {sign} {last.written(style, _PRODUCT)}", _PRODUCT
        if operation == "/" and latex:
            return rf"\frac{{{first.written(style)}}}{{{last.written(style)}}}", _POWER
        if operation == "/":
            return f"{first.written(style, _PRODUCT)} / {last.written(style, _POWER)}", _PRODUCT
        if operation == "^":
            base = first.written(style, _ATOM)
            if latex:
                return f"{base}^{{{last.written(style)}}}", _POWER
            power = last.written(style, _ATOM)
            return base + {"2": "²", "3": "³", "4": "⁴"}.get(power, f"^{power}"), _POWER
        if operation == "root":
            degree, inside = int(last.value), first.written(style)
            if latex:
                return rf"\sqrt{f'[{degree}]' * (degree > 2)}{{{inside}}}", _POWER
            return f"{'√∛∜'[degree - 2]}({inside})", _POWER
        inside = "; ".join(operand.written(style) for operand in self.operands)
        if operation == "abs":
            return (rf"\left|{inside}\right|" if latex else f"|{inside}|"), _ATOM
        return (rf"\{operation}\left({inside}\right)" if latex else f"{operation}({inside})"), _POWER


class Given(Formula):
    """A quantity with its symbol. Without a symbol it is a constant of the formula."""

    def __init__(self, symbol: str, value: float, dimension: Dimension = NUMBER) -> None:
        self.symbol, self._value, self.dimension = symbol, float(value), dimension

    @property
    def value(self) -> float:
        return self._value

    def _written(self, style: Style) -> tuple[str, int]:
        if self.symbol and (not style.numbers or self is PI):
            return to_latex(self.symbol) if style.latex else self.symbol, _ATOM if "·" not in self.symbol else _PRODUCT
        plain = style.voice.quantity(self.value, self.dimension)
        binding = _SUM if self.value < 0 else _PRODUCT if " " in plain or "·" in plain else _ATOM
        return latex_quantity(style.voice, self.value, self.dimension) if style.latex else plain, binding


PI = Given("π", math.pi)


def root(inside: Formula, degree: int = 2) -> Formula:
    return Formula("root", inside, degree)
