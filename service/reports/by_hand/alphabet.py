"""The symbols of one derivation: the user's where there are any, and the usual letters for plain numbers."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from itertools import count
from typing import Any

import sympy
from sympy import Expr, S, Symbol

from schemas.sections.bar import Bar
from schemas.sections.section import Section
from schemas.wire.formulas.symbols import Expressed, shown
from schemas.wire.formulas.tree import Tree
from schemas.wire.symbolic import SymbolicRequest, expressed_in
from schemas.wire.units import (
    AREA,
    ATOMS,
    BENDING_STIFFNESS,
    FORCE,
    LENGTH,
    NUMBER,
    SECOND_MOMENT,
    STRESS,
    Dimension,
    Unit,
    dimension_of,
)
from service.reports.by_hand.ordering import as_tree
from service.reports.sections.steps import SYMBOLS, property_formulas
from service.reports.typesetting.formula import PI, Formula, Given
from service.reports.typesetting.typed import as_formula
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.symbolic.algebra import tame, value_of
from service.solvers.symbolic.tolerances import SAME_RESULT
from service.solvers.symbolic.work import NotByHand

# Two plain numbers of a request share a letter if their relative difference is below this.
SAME_INPUT = 1e-12

_MOST_SYMBOLS = 14  # With more, the algebra is slow and nobody reads its result.
_USER, _UNIT, _PLAIN = "$", "%", "#"  # Prefixes for sympy's names, so that none is taken for a usual letter.
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_OPERATIONS: dict[str, Callable[..., Expr]] = {
    "sum": sympy.Add,
    "product": sympy.Mul,
    "negative": lambda x: -x,
    "inverse": lambda x: 1 / x,
    "power": sympy.Pow,
    "pi": lambda: sympy.pi,
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
    "+": sympy.Add,
    "−": lambda a, b: a - b,
    "·": sympy.Mul,
    "/": lambda a, b: a / b,
    "^": sympy.Pow,
} | {name: getattr(sympy, name) for name in ("sin", "cos", "tan", "atan")}


class Alphabet:
    def __init__(self, request: SymbolicRequest, keeps_zeros: bool) -> None:
        """Start an alphabet for this request.

        A derivation leaves out a spring or load that is 0. A formula that must be right at other values `keeps_zeros`.
        """
        self.users, self.units, self.keeps_zeros = request.symbols or {}, request.notation.units, keeps_zeros
        self.values: dict[Symbol, Any] = {}  # In SI units.
        self.dimensions: dict[str, Dimension] = {}
        # The letters that the user did not give, in terms of those that they did.
        self.meanings: dict[Symbol, Expr] = {}
        self._letters: dict[str, list[Symbol]] = {}
        self._converted: dict[str, Expr] = {}

    def usual(self, name: str, value: float, dimension: Dimension) -> Symbol:
        symbol = Symbol(name, positive=True) if value > 0 else Symbol(name, real=True)
        self.values[symbol], self.dimensions[name] = value, dimension
        return symbol

    def of(self, value: float | None, letter: str, dimension: Dimension) -> Expr:
        """Return a quantity of the request in symbols. Equal numbers of one kind share their letter."""
        if isinstance(value, Expressed) and (value or self.keeps_zeros):
            return self._convert(value.formula)
        if not value:
            return S.Zero
        number = sympy.Rational(f"{abs(value) / self.units.scale(dimension):.12g}")
        return (1 if value > 0 else -1) * self._lettered(abs(value), letter, dimension, number * self._unit(dimension))

    def _lettered(self, value: float, letter: str, dimension: Dimension, meaning: Expr) -> Symbol:
        known = self._letters.setdefault(letter, [])
        for symbol in known:
            both_plain = not sympy.Tuple(meaning, self.meanings[symbol]).has(*self._of_user())
            if self.meanings[symbol] == meaning or (
                both_plain and math.isclose(self.values[symbol], value, rel_tol=SAME_INPUT)
            ):
                return symbol
        known.append(symbol := self.usual(f"{letter}{_PLAIN}{len(known)}", value, dimension))
        self.meanings[symbol] = meaning
        return symbol

    def abbreviated(self, expression: Expr, letter: str, dimension: Dimension) -> Expr:
        """Return a sum as a letter of its own, which keeps a long determinant short."""
        meaning = expression.xreplace(self.meanings)
        return self._lettered(self.value(expression), letter, dimension, meaning) if expression.is_Add else expression

    @staticmethod
    def users_name(symbol: Symbol) -> str | None:
        """Return the symbol as it is printed, if it is one of the user's."""
        return shown(symbol.name[1:]) if symbol.name.startswith(_USER) else None

    def _of_user(self) -> list[Symbol]:
        return [symbol for symbol in self.values if symbol.name.startswith(_USER)]

    def _unit(self, dimension: Dimension) -> Expr:
        atoms = zip((self.units.force, self.units.length, self.units.degree), dimension.powers, strict=False)
        return sympy.Mul(
            *(self.usual(_UNIT + atom, ATOMS[atom][0], dimension_of(ATOMS[atom][1])) ** n for atom, n in atoms if n)
        )

    def _convert(self, tree: Tree) -> Expr:
        if isinstance(tree, Fraction):
            return tame(sympy.Rational(tree.numerator, tree.denominator))
        if isinstance(tree, Unit):
            dimension = dimension_of(tree.powers)
            size = (
                sympy.pi / 180
                if tree.symbol == "°"
                else sympy.Rational(f"{tree.scale / self.units.scale(dimension):.12g}")
            )
            return size * self._unit(dimension)
        if isinstance(tree, str):
            if tree not in self._converted:
                given = self.users[tree]
                self._converted[tree] = (
                    self.usual(_USER + tree, given.value, given.dimension)
                    if given.formula is None
                    else self._convert(given.formula)
                )
            return self._converted[tree]
        if tree.name not in _OPERATIONS:
            raise NotByHand
        return tame(_OPERATIONS[tree.name](*map(self._convert, tree.operands)))

    def stiffness(self, bar: Bar, value: float, axial: bool = False) -> Expr | None:
        """Return EI, or EA, in symbols. `value` is the solver's, and the result is None if that is infinite."""
        letter, dimension = ("EA", FORCE) if axial else ("EI", BENDING_STIFFNESS)
        if math.isinf(value):
            return None
        if not (bar.section and bar.material):
            return self.of(getattr(bar, letter), letter, dimension)
        if not any(expressed_in((bar.section, bar.material.E))):
            return self.of(value, letter, dimension)
        of_section = self._property(bar.section, "area" if axial else f"I{bar.axis or 'y'}", value / bar.material.E)
        meaning = (self.of(bar.material.E, "E", STRESS) * of_section).xreplace(self.meanings)
        # The formula may be off, as with rounded corners.
        if not math.isclose(self.value(meaning), value, rel_tol=SAME_RESULT):
            raise NotByHand
        return self._lettered(value, letter, dimension, meaning)

    def _property(self, section: Section, name: str, value: float) -> Expr:
        if section.shape == "custom" or not any(expressed_in(section)):
            return self.of(getattr(section, name) or value, name, AREA if name == "area" else SECOND_MOMENT)
        sizes = {size: value for size, value in section.sizes.items() if size in SYMBOLS}
        if (formulas := property_formulas(section.shape, sizes)) is None:
            raise NotByHand
        by_letter = {SYMBOLS[size]: value for size, value in sizes.items()}

        def converted(formula: Formula) -> Expr:
            if not isinstance(formula, Given):
                return _OPERATIONS[formula.operation](*map(converted, formula.operands))
            if formula is PI or not formula.symbol:
                return sympy.pi if formula is PI else sympy.Integer(round(formula.value))
            return self.of(by_letter[formula.symbol], "size", LENGTH)

        return converted(formulas[("area", "Iy", "Iz").index(name)])

    def keep_to_few(self, expressions: Iterable[Expr]) -> list[Symbol]:
        """Return the symbols of a system with the user's first, or give up if they are too many."""
        used = set().union(*(each.free_symbols for each in expressions))
        if len(used) > _MOST_SYMBOLS:
            raise NotByHand
        order = [_USER + name for name in self.users] + [
            each.name for known in self._letters.values() for each in known
        ]
        return sorted((each for each in used if each.name in order), key=lambda each: order.index(each.name))

    def value(self, expression: Expr) -> float:
        return float(value_of(expression, self.values))

    def in_users_symbols(self, expression: Expr, standing_for: Mapping[str, Tree]) -> Tree:
        """Return an expression with numbers and units for the letters that the user did not give.

        `standing_for` has the trees that replace the usual letters.
        """

        def leaf(name: str) -> Tree:
            if name.startswith(_UNIT):
                return Unit(*ATOMS[name[1:]], name[1:])
            return standing_for.get(name, name.removeprefix(_USER))

        return as_tree(expression.xreplace(self.meanings), self.dimensions, leaf)


class Hand:
    """Writes the expressions of an alphabet on a sheet."""

    def __init__(self, sheet: Worksheet, alphabet: Alphabet, given: list[Symbol]) -> None:
        self.sheet, self.alphabet, self.given = sheet, alphabet, given
        meanings = [alphabet.meanings[each] for each in given if each in alphabet.meanings]
        inside = {each for meaning in meanings for each in meaning.free_symbols if each.name.startswith(_USER)}
        self.given = [*sorted(inside - set(given), key=str), *given]
        self.names = {each.name: shown(each.name[1:]) for each in self.given if each.name.startswith(_USER)}
        plain = [each.name for each in given if _PLAIN in each.name]
        for name in plain:
            letter = name.partition(_PLAIN)[0]
            alone = sum(other.startswith(letter + _PLAIN) for other in plain) == 1 and letter not in alphabet.dimensions
            numbered = (f"{letter}{'' if '_' in letter else '_'}{number}" for number in count(1))
            taken = set(self.names.values())
            self.names[name] = (
                letter if alone and letter not in taken else next(each for each in numbered if each not in taken)
            )
        sheet.letters.take(self.names.values())

    def __call__(self, expression: Expr | int) -> Formula:
        return as_formula(as_tree(sympy.sympify(expression, strict=True), self.alphabet.dimensions), self._named)

    def _named(self, name: str) -> Given:
        value = next((value for symbol, value in self.alphabet.values.items() if symbol.name == name), math.nan)
        written = self.names.get(name, name.removeprefix(_UNIT))
        return Given(written, value, self.alphabet.dimensions.get(name, NUMBER), settled=written != name)

    def text(self, expression: Expr) -> str:
        """Return an expression for a sentence or a label, with its numbered subscripts lowered."""
        return re.sub(
            r"_(\d+)(?![A-Za-z])", lambda mark: mark[1].translate(_LOWERED), self.sheet.text_of(self(expression))
        )

    def label(self, expression: Expr) -> str:
        """Return an expression for a figure, which sets subscripts itself."""
        return self.sheet.text_of(self(expression)).replace(" / ", "/")

    def open(self) -> None:
        self.sheet.step("Given", "Gegeben")
        for symbol in self.given:
            meaning = self.alphabet.meanings.get(symbol, S.Zero)
            if any(each.name.startswith(_USER) for each in meaning.free_symbols):
                self.sheet.write(self(symbol), "=", self(meaning))
            self.sheet.give(self(symbol))
