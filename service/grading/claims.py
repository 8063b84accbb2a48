"""What a student claims by a formula or an equation, and the value that this gives."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from schemas.grading.asking import Asking
from schemas.wire.formulas.dimensions import as_dimension, fitting, measure
from schemas.wire.formulas.grammar import readings
from schemas.wire.formulas.reading import check_name
from schemas.wire.formulas.symbols import Symbol, Symbols, shown, spelling, values_of
from schemas.wire.formulas.tokens import Vocabulary
from schemas.wire.formulas.tree import Operation, Tree, evaluate, leaves, names_in, operation
from schemas.wire.language import say
from schemas.wire.pointer import resolve
from schemas.wire.quantity import Notation, Unreadable
from schemas.wire.symbolic import in_order_of_use
from schemas.wire.units import UnitSystem
from service.calculations.core.calculation import AnySolved
from service.calculations.core.equations import least_root, least_roots
from service.calculations.core.errors import Problem
from service.reports.printer import Printer
from service.reports.typesetting.formula import Given, Style
from service.reports.typesetting.typed import as_formula


@dataclass(frozen=True)
class Unknown:
    """The unknown of an equation, with the abbreviations that the question gives."""

    name: str
    let: dict[str, Tree]
    symbols: Symbols  # The problem's symbols, the unknown at its right value, and the abbreviations.


@dataclass(frozen=True)
class Claim:
    """A student's statement of what the quantity is."""

    sides: tuple[Tree, ...]  # A formula, or the two sides of an equation.
    unknown: Unknown | None = None
    fits: bool = True  # Whether its dimensions are right.
    _values: dict[int, float | None] = field(default_factory=dict, init=False, compare=False)

    @property
    def names(self) -> set[str]:
        return set().union(*map(names_in, self.sides))

    def value(self, solved: AnySolved, expected: float) -> float | None:
        """Return the claimed value for a problem's symbols, in its units.

        `expected` says how far to look for a root.
        """
        if id(solved) not in self._values:
            values, units = values_of(solved.request.symbols or {}, solved.units), solved.units
            if self.unknown:
                zero = difference(*self.sides)
                value = least_root(zero, self.unknown.name, abs(expected) or 1, values, units, self.unknown.let)
            else:
                value = float(evaluate(self.sides[0], values, units))
            self._values[id(solved)] = value if value is not None and math.isfinite(value) else None
        return self._values[id(solved)]

    def roots(self, solved: AnySolved, expected: float, most: int) -> list[float]:
        """Return the least positive roots of an equation, as far as a hundred times the expected one."""
        assert self.unknown
        values, units = values_of(solved.request.symbols or {}, solved.units), solved.units
        return least_roots(difference(*self.sides), self.unknown.name, expected, values, units, self.unknown.let, most)

    def unrounded(self, tolerance: float) -> Iterator["Claim"]:
        """Yield the claim with each decimal in turn moved by what its rounding may have cost, up to the tolerance."""
        for number in {leaf for side in self.sides for leaf in leaves(side) if isinstance(leaf, Fraction)}:
            if number.denominator > 1:
                last_digit = next(Fraction(1, 10**n) for n in range(1, 2000) if (number * 10**n).denominator == 1)
                moved = number + min(last_digit / 2, number * Fraction(tolerance))
                yield replace(self, sides=tuple(_with(side, number, moved) for side in self.sides))

    def written(self, printer: Printer, latex: bool = False) -> str:
        formulas = (as_formula(side, lambda name: Given(shown(name), 0)) for side in self.sides)
        return " = ".join(formula.written(Style(printer, latex, numbers=False)) for formula in formulas)


def difference(left: Tree, right: Tree) -> Tree:
    return operation("sum", left, operation("negative", right))


def _with(tree: Tree, number: Fraction, moved: Fraction) -> Tree:
    if isinstance(tree, Operation):
        return operation(tree.name, *(_with(operand, number, moved) for operand in tree.operands))
    return moved if isinstance(tree, Fraction) and tree == number else tree


def unknown_of(asking: Asking, solved: AnySolved, notation: Notation, at: str) -> Unknown:
    """Return a question's unknown. It hides a symbol of the same name, such as a given load F."""
    name, dimension = asking.unknown or "", solved.dimension(asking.quantity)
    expected = resolve(solved.answer, asking.quantity)
    if dimension is None or not isinstance(expected, float) or expected <= 0:
        raise Problem.at(
            f"{at}/unknown",
            say(
                "An equation can be asked for only where the quantity is a positive number.",
                "Eine Gleichung lässt sich nur verlangen, wo die Größe eine positive Zahl ist.",
            ),
        )
    symbols = {
        other: symbol for other, symbol in (solved.request.symbols or {}).items() if spelling(other) != spelling(name)
    }
    try:
        check_name(name, symbols)
    except Unreadable as error:
        raise Problem.at(f"{at}/unknown", str(error)) from None
    symbols[name] = Symbol(expected * solved.units.scale(dimension), dimension)

    def further(text: object, earlier: Mapping[str, tuple[Tree, Symbol]]) -> tuple[Tree, Symbol]:
        known = symbols | {other: symbol for other, (_, symbol) in earlier.items()}
        tree = fitting(readings(str(text).lstrip("= "), Vocabulary(known), notation), known, None)
        value, of_tree = float(evaluate(tree, values_of(known, UnitSystem()))), as_dimension(measure(tree, known))
        if of_tree is None or not math.isfinite(value):
            detail = say(
                "Must have a value, and a unit with whole powers.",
                "Muss einen Wert haben und eine Einheit mit ganzen Potenzen.",
            )
            raise Unreadable("dimension", detail)
        return tree, Symbol(value, of_tree)

    let, faults = in_order_of_use(asking.let or {}, further, taken=symbols)
    for other, messages in faults.items():
        raise Problem.at(f"{at}/let/{other}", messages[0])
    trees = {other: tree for other, (tree, _) in let.items()}
    return Unknown(name, trees, symbols | {other: symbol for other, (_, symbol) in let.items()})
