"""Finds the answer's `formula` and `equation`.

Each is given only if, read back as the grader would read it, it is also right for other values of the symbols.
"""

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cache, partial

from schemas.wire.answer import Figures
from schemas.wire.formulas.dimensions import exponents_of, fitting, measure
from schemas.wire.formulas.grammar import MAX_ANSWER_LENGTH, readings
from schemas.wire.formulas.symbols import Symbol, Symbols, nudges, scaled, values_of
from schemas.wire.formulas.tokens import Vocabulary
from schemas.wire.formulas.tree import PI, Tree, evaluate, names_in, operation
from schemas.wire.pointer import resolve
from schemas.wire.quantity import Unreadable
from schemas.wire.symbolic import expressed_in
from schemas.wire.units import ATOMS, Unit
from service.calculations.core.calculation import AnySolved
from service.calculations.core.equations import least_root
from service.calculations.core.errors import Problem
from service.reports.by_hand.entry import InSymbols
from service.reports.typesetting.typed import Rounded, in_python
from service.solvers.numerics import budget

_NUDGE = 1e-3  # It is small, so that the same mode still governs.
_STEP = 1.07  # The factor on one symbol from which its power is found.
_SAME = 2e-8  # Two results that are each accurate to 1e-9 agree within this.
_ROUNDED = 1e-4  # A coefficient has five digits.
# Trial values in SI units for a symbol that is 0, which no factor would move.
_FROM_ZERO = [10.0**power for power in range(-12, 13, 2)]
_NOTICED = 1e-5  # A change in the result that a formula without that symbol could not pass off as rounding.
_MOST_SYMBOLS, _MOST_MEMBERS = 8, 200  # The limits for a product of powers, which costs a solution for each symbol.
_FINEST_SHARE, _HIGHEST_POWER = 16, 12


def solved_at(solved: AnySolved, factors: Mapping[str, float]) -> AnySolved | None:
    """Solve the same problem with these factors on its symbols. Return None if that has no answer."""
    return _solved_with(solved, scaled(solved.request.symbols or {}, factors))


def _solved_with(solved: AnySolved, symbols: Symbols) -> AnySolved | None:
    calculation = solved.calculation
    with suppress(Problem):
        request = calculation.read((solved.request.sent or {}) | {"symbols": symbols})
        request = replace(request, notation=solved.request.notation, for_marking=solved.request.for_marking)
        varied = calculation.in_numbers(request)
        return varied if varied.answer else None
    budget.check()
    return None


def solved_nearby(solved: AnySolved, size: float) -> AnySolved | None:
    """Solve the problem with all its symbols changed by about this share, to whichever side has an answer."""
    symbols = solved.request.symbols
    return solved_at(solved, nudges(symbols, size)) or solved_at(solved, nudges(symbols, -size))


def used_symbols(solved: AnySolved, also: Iterable[str] = ()) -> list[str]:
    """Return the independent symbols on which the problem's quantities, or these names, depend."""
    symbols: Symbols = solved.request.symbols or {}
    used = set(also).union(*(names_in(each.formula) for each in expressed_in(solved.request)))
    for name, symbol in reversed(list(symbols.items())):
        used |= names_in(symbol.formula) if name in used and symbol.formula is not None else set()
    return [name for name, symbol in symbols.items() if name in used and symbol.formula is None]


def _result(solved: AnySolved | None, pointer: str) -> float | None:
    result: float | None = resolve(solved.answer, pointer) if solved else None
    return result


def _away_from_zero(solved: AnySolved, name: str, pointer: str) -> AnySolved | None:
    """Solve the problem with the least trial value of this symbol that changes the result. None if none does."""
    symbols, given = dict(solved.request.symbols), _result(solved, pointer) or 0.0
    for value in (sign * size for sign in (1, -1) for size in _FROM_ZERO):
        trial = _solved_with(solved, scaled(symbols | {name: replace(symbols[name], value=value)}, {}))
        if trial and not math.isclose(_result(trial, pointer) or 0.0, given, rel_tol=_NOTICED):
            return trial
    return None


def _coefficient(number: float) -> list[Tree]:
    for power, constant in enumerate(([], [operation("power", PI, Fraction(2))])):
        share = Fraction(number / math.pi ** (2 * power)).limit_denominator(_FINEST_SHARE)
        if share < _FINEST_SHARE**2 and math.isclose(share * math.pi ** (2 * power), number, rel_tol=_SAME):
            below = [operation("inverse", Fraction(share.denominator))] * (share.denominator != 1)
            return [*[Fraction(share.numerator)] * (share.numerator != 1), *constant, *below]
    return [Rounded(number)]


def _raised(base: Tree, power: Fraction) -> list[Tree]:
    raised = base if abs(power) == 1 else operation("power", base, abs(power))
    return [raised if power > 0 else operation("inverse", raised)] if power else []


def _product_of_powers(solved: AnySolved, pointer: str) -> Tree | None:
    """Return the result as a product of powers, if the symbols only scale the problem.

    An example is 7.3792·EI/(F·l²) for a portal of any size.
    """
    used, symbols, units = used_symbols(solved), solved.request.symbols, solved.units
    given, factors = _result(solved, pointer) or 0.0, list[Tree]()
    if len(used) > _MOST_SYMBOLS or len(solved.outcome.run.buckling.elements.frame.ends) > _MOST_MEMBERS:
        return None
    for name in sorted(used, key=lambda name: not symbols[name].dimension.powers.force):
        if not (changed := _result(solved_at(solved, {name: _STEP}), pointer)):
            return None
        power = Fraction(round(math.log(changed / given, _STEP)))
        if abs(power) > _HIGHEST_POWER or not math.isclose(changed, given * _STEP**power, rel_tol=_SAME):
            return None
        factors += _raised(name, power)
    product, dimension = operation("product", Fraction(1), *factors), solved.dimension(pointer)
    assert dimension is not None
    # What the symbols leave of the dimension belongs to plain numbers of the request.
    for atom, wanted, has in zip(
        (units.force, units.length, units.degree),
        exponents_of(dimension.powers),
        measure(product, symbols),
        strict=True,
    ):
        factors += _raised(Unit(*ATOMS[atom], atom), wanted - has)
    size = float(evaluate(operation("product", Fraction(1), *factors), values_of(symbols, units), units))
    return operation("product", *_coefficient(given / size), *factors) if size > 0 and factors else None


def _value(text: str, solved: AnySolved, pointer: str, unknown: str | None) -> float | None:
    """Return the value of a formula, or the least root of an equation's left side."""
    symbols, units, expected = dict(solved.request.symbols), solved.units, _result(solved, pointer)
    if not expected or not (dimension := solved.dimension(pointer)):
        return None
    symbols |= {unknown: Symbol(expected * units.scale(dimension), dimension)} if unknown else {}
    try:
        found = readings(text, Vocabulary(symbols, leniently=True), solved.request.notation)
        tree = fitting(found, symbols, None if unknown else dimension)
    except Unreadable:
        return None
    values = values_of(symbols, units)
    return least_root(tree, unknown, expected, values, units) if unknown else float(evaluate(tree, values, units))


def _checked(tree: Tree | None, problems: list[AnySolved], pointer: str, unknown: str | None = None) -> str | None:
    """Return a formula's text if it is right for all `problems`: the given one, and the same at other values."""
    if tree is None or len(text := in_python(tree) + " = 0" * bool(unknown)) > MAX_ANSWER_LENGTH:
        return None
    given, *others = (
        (_value(text.removesuffix(" = 0"), solved, pointer, unknown) or 0) / (_result(solved, pointer) or math.inf)
        for solved in problems
    )
    holds_at_other_values = all(math.isclose(given, other, rel_tol=20 * _SAME) for other in others)
    return text if math.isclose(given, 1, rel_tol=_ROUNDED) and holds_at_other_values else None


def results_in_symbols(solved: AnySolved, derived: InSymbols, pointer: str, unknown: str) -> Figures:
    """Return the answer's `formula` and `equation`. `derived` is what algebra gave for the result at the pointer."""
    (formula, equation), nudged = derived, solved_nearby(solved, _NUDGE)
    given = replace(solved, request=replace(solved.request, explain=False), in_symbols=False)
    if nudged is None or not _result(given, pointer):
        return {"formula": None, "equation": None}
    product = cache(partial(_product_of_powers, given, pointer))
    if formula is None and equation is None and product() is None:
        return {"formula": None, "equation": None}
    zeros = (name for name in used_symbols(given) if not given.request.symbols[name].value)
    problems = [given, nudged, *filter(None, (_away_from_zero(given, name, pointer) for name in zeros))]
    text = _checked(formula, problems, pointer)
    if text is None and equation is None:
        text = _checked(product(), problems, pointer)
    return {"formula": text, "equation": _checked(equation, problems, pointer, unknown)}
