"""Reads an answer that is arithmetic, a formula or an equation."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction

from schemas.grading.asking import Asking
from schemas.wire.formulas.dimensions import as_dimension, fitting, is_arithmetic, measure
from schemas.wire.formulas.grammar import MAX_ANSWER_LENGTH, MOST_READINGS, readings
from schemas.wire.formulas.reading import check_name, temperature_scales
from schemas.wire.formulas.symbols import Symbol, Symbols, shown, spelling, values_of
from schemas.wire.formulas.tokens import Vocabulary
from schemas.wire.formulas.tree import Operation, Tree, evaluate, leaves, names_in, operation
from schemas.wire.language import say
from schemas.wire.pointer import resolve
from schemas.wire.quantity import Notation, Typed, Unreadable
from schemas.wire.units import TEMPERATURE, TEMPERATURE_CHANGE, Dimension, Unit, UnitSystem
from service.calculations.core.calculation import AnySolved
from service.calculations.core.equations import least_root
from service.calculations.core.errors import Problem
from service.grading.latex import formula_text, is_latex
from service.grading.reading import LEAD_IN, RELATION
from service.reports.typesetting.formula import Given, Style
from service.reports.typesetting.typed import as_formula
from service.reports.voice import Voice

# In EI/4·10⁶ the power of ten may belong to the divisor, and 2½ is no product.
_OPEN_TO_DOUBT = re.compile(
    r"/ ?[0-9][0-9.,]* ?[x×*·⋅] ?10 ?(?:\^|\*\*|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])|[0-9] ?(?:[½¼¾⅓⅔]|\(\(\d+\)/\(\d+\)\))"
)
_LONE_NAME = re.compile(r"[^\W\d][^\s*/+^()·⁰¹²³⁴⁵⁶⁷⁸⁹-]*")
_AGREE = 0.01
_MOST_LOOSE_READINGS = 4


@dataclass(frozen=True)
class Unknown:
    """Of an equation, with the further names that the question gives."""

    name: str
    let: dict[str, Tree]
    symbols: Symbols  # the problem's, the unknown at its right value, and those names


@dataclass(frozen=True)
class Claim:
    """What a student says that the quantity is."""

    sides: tuple[Tree, ...]  # a formula, or the two sides of an equation
    unknown: Unknown | None = None
    fits: bool = True  # whether its dimensions are right
    _values: dict[int, float | None] = field(default_factory=dict, init=False, compare=False)

    @property
    def names(self) -> set[str]:
        return set().union(*map(names_in, self.sides))

    def value(self, solved: AnySolved, expected: float) -> float | None:
        """In the problem's units, for its symbols' values. `expected` says how far to look for a root."""
        if id(solved) not in self._values:
            values, units = values_of(solved.request.symbols or {}, solved.units), solved.units
            if self.unknown:
                zero = _difference(*self.sides)
                value = least_root(zero, self.unknown.name, abs(expected) or 1, values, units, self.unknown.let)
            else:
                value = float(evaluate(self.sides[0], values, units))
            self._values[id(solved)] = value if value is not None and math.isfinite(value) else None
        return self._values[id(solved)]

    def unrounded(self, tolerance: float) -> Iterator["Claim"]:
        """With each decimal in turn moved by what its rounding may have cost, up to the tolerance."""
        for number in {leaf for side in self.sides for leaf in leaves(side) if isinstance(leaf, Fraction)}:
            if number.denominator > 1:
                last_digit = next(Fraction(1, 10**n) for n in range(1, 2000) if (number * 10**n).denominator == 1)
                moved = number + min(last_digit / 2, number * Fraction(tolerance))
                yield replace(self, sides=tuple(_with(side, number, moved) for side in self.sides))

    def written(self, voice: Voice, latex: bool = False) -> str:
        formulas = (as_formula(side, lambda name: Given(shown(name), 0)) for side in self.sides)
        return " = ".join(formula.written(Style(voice, latex, numbers=False)) for formula in formulas)


def _difference(left: Tree, right: Tree) -> Tree:
    return operation("sum", left, operation("negative", right))


def _with(tree: Tree, number: Fraction, moved: Fraction) -> Tree:
    if isinstance(tree, Operation):
        return operation(tree.name, *(_with(operand, number, moved) for operand in tree.operands))
    return moved if isinstance(tree, Fraction) and tree == number else tree


def unknown_of(asking: Asking, solved: AnySolved, notation: Notation, at: str) -> Unknown:
    """The unknown hides a symbol of its name, such as a given load F."""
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
    let, pointer = {}, f"{at}/unknown"
    try:
        check_name(name, symbols)
        symbols[name] = Symbol(expected * solved.units.scale(dimension), dimension)
        for further, text in (asking.let or {}).items():
            pointer = f"{at}/let/{further}"
            check_name(further, symbols)
            let[further] = tree = fitting(readings(text.lstrip("= "), Vocabulary(symbols), notation), symbols, None)
            value, of_tree = (
                float(evaluate(tree, values_of(symbols, UnitSystem()))),
                as_dimension(measure(tree, symbols)),
            )
            if of_tree is None or not math.isfinite(value):
                raise Unreadable(
                    "dimension",
                    say(
                        "Must have a value, and a unit with whole powers.",
                        "Muss einen Wert haben und eine Einheit mit ganzen Potenzen.",
                    ),
                )
            symbols[further] = Symbol(value, of_tree)
    except Unreadable as error:
        raise Problem.at(pointer, str(error)) from None
    return Unknown(name, let, symbols)


def _sides(answer: object) -> list[str]:
    text = "" if answer is None else str(answer)
    if len(text) > MAX_ANSWER_LENGTH:
        raise Unreadable("too_long", "")
    text = formula_text(text) if is_latex(text) else text
    if _OPEN_TO_DOUBT.search(text):
        raise Unreadable("two_ways", "")
    return [side.strip().removesuffix(".") for side in RELATION.split(text.replace("==", "=")) if side.strip()]


def _readings(side: str, symbols: Symbols, notation: Notation) -> list[tuple[int, Tree]]:
    vocabulary = Vocabulary(symbols, leniently=True)
    try:
        return readings(side, vocabulary, notation)
    except Unreadable:  # only now may "ca" be a lead-in, and not c·a
        return readings(LEAD_IN.sub("", side, count=1), vocabulary, notation)


def _fitting_or_all(
    found: list[tuple[int, Tree]], symbols: Symbols, wanted: Dimension | None
) -> tuple[list[Tree], bool]:
    """Where the problem has plain numbers, a right formula may have them with no unit, and so the wrong dimension."""
    try:
        return [fitting(found, symbols, wanted)], True
    except Unreadable as error:
        if error.kind != "dimension":
            raise
        return [tree for _, tree in found[:_MOST_LOOSE_READINGS]], False


def read_formula(
    answer: object, dimension: Dimension, symbols: Symbols, notation: Notation, in_symbols: bool
) -> list[Claim]:
    """Of a = b = c the last side or, `in_symbols`, the last that has any. Other sides must not say something else."""
    sides = _sides(answer)
    if (
        len(sides) > 1
        and _LONE_NAME.fullmatch(sides[0])
        and not (len(sides) == 2 and _is_unread(sides[1], symbols, notation))
    ):
        del sides[0]
    elif len(sides) == 2 and _LONE_NAME.fullmatch(sides[1]):  # c·l = F
        del sides[1]
    *earlier, last = sides or [""]
    read = [_readings(last, symbols, notation)]
    for side in reversed(earlier):
        with suppress(Unreadable):  # a name, or working that is not ours to read
            read.append(_readings(side, symbols, notation))
    chosen = next((found for found in read if in_symbols and names_in(found[0][1])), read[0])
    trees, fits = _fitting_or_all(chosen, symbols, dimension)
    if dimension is TEMPERATURE and temperature_scales(trees[0], symbols) - {notation.units.temperature}:
        raise Unreadable("two_ways", "")
    others = (_fitting_or_all(found, symbols, dimension) for found in read if found is not chosen)
    values = values_of(symbols, notation.units)
    first, *rest = (
        float(evaluate(each[0], values, notation.units)) for each, sound in [(trees, True), *others] if sound
    )
    if not all(math.isclose(first, other, rel_tol=_AGREE) for other in rest):
        raise Unreadable("two_ways", "")
    return [Claim((tree,), fits=fits) for tree in trees]


def as_quantity(claim: Claim, units: UnitSystem) -> Typed:
    """Of arithmetic: a bare number, or one in the problem's units if it has any."""
    (tree,) = claim.sides
    try:
        dimension = as_dimension(measure(tree, {}))
    except Unreadable:
        dimension = None
    if dimension is None or not math.isfinite(value := float(evaluate(tree, {}, units))):
        raise Unreadable("no_number", "")
    if is_arithmetic(tree):
        return Typed(value, None)
    # As a unit, K would count from absolute zero.
    symbol = units.temperature if dimension is TEMPERATURE_CHANGE else units.symbol(dimension)
    return Typed(value, Unit(units.scale(dimension), dimension.powers, symbol))


def _is_unread(side: str, symbols: Symbols, notation: Notation) -> bool:
    with suppress(Unreadable):
        return not _readings(side, symbols, notation)
    return True


def read_equation(answer: object, unknown: Unknown, notation: Notation) -> list[Claim]:
    """A side that stands alone is set to zero."""
    sides = _sides(answer)
    if not 0 < len(sides) <= 2:
        raise Unreadable("no_equation", "")
    left, right = (_readings(side, unknown.symbols, notation) for side in (*sides, "0")[:2])
    if len(left) * len(right) > MOST_READINGS:
        raise Unreadable("two_ways", "")
    pairs = {_difference(mine, theirs): (size + other, mine, theirs) for size, mine in left for other, theirs in right}
    trees, fits = _fitting_or_all([(size, tree) for tree, (size, _, _) in pairs.items()], unknown.symbols, None)
    if not any(names_in(tree) & {unknown.name, *unknown.let} for tree in trees):
        raise Unreadable("no_equation", "")
    return [Claim(pairs[tree][1:], unknown, fits) for tree in trees]
