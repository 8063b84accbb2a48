"""A formula is written once, in Python, and can then be shown in symbols or numbers, as text or as LaTeX."""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from schemas.wire.formulas.symbols import GREEK
from schemas.wire.formulas.tree import OPERATIONS
from schemas.wire.units import DEGREES, FROM_SUPERSCRIPTS, NUMBER, Dimension
from service.reports.printer import Printer
from service.reports.typesetting.letters import TILDE

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "−": operator.sub,
    "·": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "root": lambda value, degree: math.pow(value, 1 / degree),
} | OPERATIONS
_ARC = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "acot": "arccot"}
_KNOWN_TO_LATEX = [
    "sin",
    "cos",
    "tan",
    "cot",
    "sec",
    "csc",
    "arcsin",
    "arccos",
    "arctan",
    "sinh",
    "cosh",
    "tanh",
    "coth",
    "exp",
    "ln",
    "min",
    "max",
    "det",
]
_ROUND = {"epsilon": "varepsilon", "phi": "varphi"}
_GREEK = "".join(GREEK.values())
_LATEX = {
    "  ": r"\quad ",  # This comes first, since the others leave spaces behind.
    "λ̄": r"\bar{\lambda}",
    "·": r"\cdot ",
    "−": "-",
    "≤": r"\le ",
    "≥": r"\ge ",
    "→": r"\Rightarrow ",
    "∫": r"\int ",
    "…": r"\dots ",
    "∂": r"\partial ",
    "≈": r"\approx ",
    "∞": r"\infty ",
    "°": r"{}^{\circ}",
    "µ": r"\mu ",
    "%": r"\%",
    "‰": r"\cdot 10^{-3}",
    "⁗": "''''",
    "‴": "'''",
    "″": "''",
    "′": "'",
} | {letter: f"\\{_ROUND.get(name, name)} " for name, letter in GREEK.items()}
IN_TEXT = {character: "\\" + character for character in "{}$&#_%"}
IN_TEXT |= {"\\": r"\textbackslash ", "^": r"\textasciicircum ", "~": r"\textasciitilde "}


@lru_cache(maxsize=4096)  # A sheet writes the same few symbols and units again and again.
def to_latex(text: str) -> str:
    """Convert Knick's own notation and the names of symbols to LaTeX. It must never be given a user's text."""
    text = re.sub(rf"(?<![a-z_])({'|'.join(_KNOWN_TO_LATEX)})(?![a-z])", r"\\\1 ", text)
    text = re.sub(rf"_([A-Za-z0-9{_GREEK},]*[A-Za-z0-9{_GREEK}])", r"_{\\mathrm{\1}}", text)
    text = re.sub(r"_\((.*?)\)", r"_{\1}", text)
    text = re.sub(f"(.){TILDE}", r"\\tilde{\1}", text)
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: f"^{{{raised[0].translate(FROM_SUPERSCRIPTS)}}}", text)
    text = re.sub(r"(?<=\d),(?=\d)", "{,}", text)
    for plain, latex in _LATEX.items():
        text = text.replace(plain, latex)
    return text


def latex_text(text: str) -> str:
    """Return a user's text as LaTeX text. Letters that TeX's fonts lack are given by their code point."""
    safe = (c if c.isascii() or c in "äöüÄÖÜßéèà" else f"[U+{ord(c):04X}]" for c in text)
    return r"\text{" + "".join(IN_TEXT.get(character, character) for character in safe) + "}"


def latex_quantity(printer: Printer, value: float, dimension: Dimension, digits: int) -> str:
    number, unit = to_latex(printer.number(printer.converted(value, dimension), digits)), printer.unit(dimension)
    if dimension is DEGREES:
        return number + to_latex(unit)
    return rf"{number}\,\mathrm{{{to_latex(unit)}}}" if unit else number


@dataclass(frozen=True)
class Style:
    printer: Printer
    latex: bool
    numbers: bool
    letter: Callable[[str], str] = str  # Gives the letter that the sheet writes for one of the usual symbols.


class Formula:
    def __init__(self, operation: str, *operands: "Formula | float") -> None:
        self.operation = operation
        self.operands = [operand if isinstance(operand, Formula) else Given("", operand) for operand in operands]

    @property
    def value(self) -> float:
        """Return the formula's value in SI units. Only tests ask for it, since every result shown is the solver's."""
        return float(_OPERATIONS[self.operation](*(operand.value for operand in self.operands)))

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
        if operation == "negative":
            return ("-" if latex else "−") + first.written(style, _PRODUCT), _SUM
        if operation == "sum":
            return first.written(style) + "".join(term.as_term(style) for term in self.operands[1:]), _SUM
        if operation == "product":
            return self._as_product(style), _PRODUCT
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
        name = _ARC.get(operation, operation)
        command = rf"\{name}" if name in _KNOWN_TO_LATEX else rf"\operatorname{{{name}}}"
        if operation.startswith("of "):  # This is a quantity at a place, such as w(l).
            command = to_latex(name := style.letter(operation.removeprefix("of ")))
        return (rf"{command}\left({inside}\right)" if latex else f"{name}({inside})"), _POWER

    def as_term(self, style: Style) -> str:
        """Return the formula with the sign that joins it to a sum."""
        if self.operation == "negative":
            return f" {'-' if style.latex else '−'} {self.operands[0].written(style, _PRODUCT)}"
        return f" + {self.written(style, _PRODUCT)}"

    def _as_product(self, style: Style) -> str:
        """Return a product set close, as in a book. LaTeX needs a sign only before a number."""
        text, *others = (
            factor.written(style, _ATOM if factor.operation == "/" and not style.latex else _PRODUCT)
            for factor in self.operands
        )
        for factor in others:
            needs_sign = style.numbers or factor[0].isdigit() or factor.startswith(r"\frac")
            text += ((r" \cdot " if needs_sign else r"\,") if style.latex else " · " if style.numbers else "·") + factor
        return text


class Given(Formula):
    """A quantity with its symbol. Without a symbol it is a constant of the formula.

    A symbol that is `settled` is written as it stands: it is a user's, or its sheet has chosen it already.
    """

    operation = ""
    digits = 0  # Unless this is set, the printer says how many are shown.

    def __init__(self, symbol: str, value: float, dimension: Dimension = NUMBER, settled: bool = False) -> None:
        self.symbol, self._value, self.dimension, self.settled = symbol, float(value), dimension, settled

    @property
    def value(self) -> float:
        return self._value

    def _written(self, style: Style) -> tuple[str, int]:
        if self.symbol and (not style.numbers or self is PI):
            symbol = self.symbol if self.settled else style.letter(self.symbol)
            return to_latex(symbol) if style.latex else symbol, _ATOM if "·" not in symbol else _PRODUCT
        printer, digits = style.printer, self.digits or style.printer.digits
        if self.symbol == "u":  # A utilization is never rounded onto 1.
            digits = printer.digits_to_differ(self.value, 1, digits)
        plain = printer.quantity(self.value, self.dimension, digits)
        binding = _SUM if self.value < 0 else _PRODUCT if " " in plain or "·" in plain or "°" in plain else _ATOM
        return latex_quantity(printer, self.value, self.dimension, digits) if style.latex else plain, binding


PI = Given("π", math.pi)


def root(inside: Formula, degree: int = 2) -> Formula:
    return Formula("root", inside, degree)
