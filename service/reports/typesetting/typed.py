"""Converts a formula that a user typed, or that algebra gave, to the form that can be typeset."""

import re
from collections.abc import Callable
from fractions import Fraction

from schemas.wire.formulas.symbols import Expressed, Symbol, Symbols, shown
from schemas.wire.formulas.tree import Operation, Tree
from schemas.wire.quantity import Notation
from schemas.wire.units import ANGLE, DEGREES, FROM_SUPERSCRIPTS, Dimension, Unit, UnitSystem, dimension_of, superscript
from service.reports.printer import Printer
from service.reports.typesetting.formula import PI, Formula, Given, Style, root

GIVEN_DIGITS = 10


class _Number(Given):
    """A constant that is shown with all its digits."""

    digits = 15


class Rounded(Fraction):
    """A number that came from a solver, and is shown to a few digits."""


def as_formula(tree: Tree, named: Callable[[str], Formula]) -> Formula:
    if isinstance(tree, str):
        return named(tree)
    if isinstance(tree, Fraction):
        return (Given if isinstance(tree, Rounded) else _Number)("", float(tree))
    if isinstance(tree, Unit):
        return Given(tree.symbol, tree.scale, dimension_of(tree.powers), settled=True)
    if tree.name in ("product", "inverse"):
        above, below = ([as_formula(factor, named) for factor in side] for side in _sides(tree))
        return product_of(above) / product_of(below) if below else product_of(above)
    operands = [as_formula(operand, named) for operand in tree.operands]
    if tree.name in ("sqrt", "cbrt"):
        return root(operands[0], 2 if tree.name == "sqrt" else 3)
    return PI if tree.name == "pi" else Formula("^" if tree.name == "power" else tree.name, *operands)


def _sides(tree: Tree) -> tuple[list[Tree], list[Tree]]:
    """Return the factors above and below the fraction line."""
    if not isinstance(tree, Operation) or tree.name not in ("product", "inverse"):
        return [tree], []
    parts = [_sides(operand) for operand in tree.operands]
    above, below = ([factor for part in parts for factor in part[side]] for side in (0, 1))
    return (above, below) if tree.name == "product" else (below, above)


def product_of(factors: list[Formula]) -> Formula:
    return Formula("product", *factors) if len(factors) > 1 else factors[0] if factors else _Number("", 1)


def in_symbols(tree: Tree, symbols: Symbols) -> Formula:
    def named(name: str) -> Given:
        dimension = symbols[name].shown_dimension
        return Given(shown(name), symbols[name].value, DEGREES if dimension is ANGLE else dimension, settled=True)

    return as_formula(tree, named)


def as_read(quantity: float | Symbol, dimension: Dimension, printer: Printer, symbols: Symbols) -> str:
    """Return a quantity of a request as a text without its unit. Its formula comes first, if it has one."""
    in_si = quantity.value if isinstance(quantity, Symbol) else quantity
    number = printer.number(printer.converted(in_si, dimension), GIVEN_DIGITS)
    if isinstance(quantity, Expressed | Symbol) and quantity.formula is not None:
        return f"{in_symbols(quantity.formula, symbols).written(Style(printer, latex=False, numbers=False))} = {number}"
    return number


def _without_doubtful_digits(tree: Tree) -> Tree:
    """Give a rounded number such as 20.191 its true sixth digit, where `unambiguous` would add a zero."""
    if isinstance(tree, Operation):
        return Operation(tree.name, tuple(map(_without_doubtful_digits, tree.operands)))
    if isinstance(tree, Rounded) and unambiguous(text := f"{abs(float(tree)):.5g}") != text:
        return Fraction(f"{float(tree):.6g}")
    return tree


def in_python(tree: Tree) -> str:
    """Return a formula in Python's notation, with the symbols' names as the request has them."""
    formula = as_formula(_without_doubtful_digits(tree), lambda name: Given(name, 0, settled=True))
    text = formula.written(Style(Printer(Notation(UnitSystem())), latex=False, numbers=False))
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: f"**{raised[0].translate(FROM_SUPERSCRIPTS)}", text)
    for ours, pythons in {" / ": "/", "·": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi"}.items():
        text = text.replace(ours, pythons)
    return unambiguous(re.sub(r"(?<!\w)arc(?=(?:sin|cos|tan)\()", "a", text))


def from_python(text: str) -> str:
    """Return a text that `in_python` gave with the signs of print, such as 2·c·b² for 2*c*b**2."""
    text = re.sub(r"\*\*(\d+)(?![\d.])", lambda power: superscript(int(power[1])), text)
    text = re.sub(r"\b(sqrt|pi)\b", lambda name: "π" if name[0] == "pi" else "√", text)
    return text.replace("**", "^").replace("*", "·").replace("-", "−")


def unambiguous(text: str) -> str:
    """Return the text with a further zero on each number such as 20.191, which could be read as 20191."""
    return re.sub(r"(?<![\w.])([1-9]\d{0,2}\.\d{3})(?!\d)", r"\g<1>0", text)
