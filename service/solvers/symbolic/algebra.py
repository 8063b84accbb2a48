"""The algebra that derivations ask of sympy, with limits that keep each step short."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import sympy
from sympy import Expr, Symbol
from sympy.polys.fields import FracElement, sfield
from sympy.polys.matrices import DomainMatrix
from sympy.polys.rings import PolyElement

from service.solvers.symbolic.work import NotByHand

# An equation has a root at the solver's value if it is AT_ROOT times smaller there than a step of BESIDE_ROOT away.
AT_ROOT, BESIDE_ROOT = 1e-2, 1e-5
# A number with more digits above or below its line, or a higher power, makes algebra slow and its result unreadable.
LARGEST_NUMBER = 10**15

Values = Mapping[Symbol, Any]  # In SI units. An entry may be an array.

_HIGHEST_POWER = 12
_MOST_DIGITS = 20_000
# Limits on the size of the algebra, in terms. Within them a derivation takes about a second at most.
_MOST_IN_ENTRY = 48  # In one entry of a matrix on the way to the determinant.
_MOST_IN_DETERMINANT, _MOST_ROWS = 64, 6  # In all entries of the determinant together.
_MOST_IN_EQUATION = 160  # In the determinant, multiplied out.
_MOST_FOR_QUADRATIC_FORMULA = 32
_SPARE = sympy.Dummy()  # A field needs a symbol, even where its entries have none.
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "Abs": "abs"}


def tame(expression: Expr) -> Expr:
    """Return the expression, or give up if it has an infinity, or numbers so huge that arithmetic
    on them could hang.
    """
    if expression.has(sympy.zoo, sympy.nan, sympy.oo, -sympy.oo):
        raise NotByHand
    if any(max(abs(number.p), number.q) > LARGEST_NUMBER for number in expression.atoms(sympy.Rational)) or any(
        not power.exp.is_Rational or max(abs(power.exp.p), power.exp.q) > _HIGHEST_POWER
        for power in expression.atoms(sympy.Pow)
    ):
        raise NotByHand
    return expression


def value_of(expression: Expr, values: Values) -> Any:
    """Return an expression's value in floats. sympy's own evalf would set a precision that all threads share."""

    def value(node: Expr) -> Any:
        if node.is_Symbol:
            return np.float64(values[node])
        if node.is_Atom:
            return np.float64(math.pi if node is sympy.pi else node.p / node.q if node.is_Rational else float(node))
        parts = [value(part) for part in node.args]
        if node.is_Add or node.is_Mul:
            return sum(parts) if node.is_Add else math.prod(parts)
        name = type(node).__name__
        return np.power(*parts) if node.is_Pow else getattr(np, _FUNCTIONS.get(name, name))(*parts)

    with np.errstate(all="ignore"):
        return value(sympy.sympify(expression, strict=True))


def _is_small(polynomial: PolyElement) -> bool:
    """Return whether a polynomial is small enough to factor, since no step on its huge integers can be interrupted."""
    return bool(math.prod(degree + 1 for degree in polynomial.degrees() if degree > 0) <= _MOST_DIGITS)


def factors_of(polynomial: PolyElement) -> list[PolyElement]:
    """Return a polynomial's factors, each as often as it occurs and without numbers. A very large one stays whole."""
    if not polynomial:
        raise NotByHand
    ring, lowest = polynomial.ring, polynomial.tail_degrees()
    found = [symbol for symbol, power in zip(ring.gens, lowest, strict=True) for _ in range(power)]
    rest = polynomial.quo_term((lowest, ring.domain.one)).primitive()[1]
    if rest.is_ground:
        return found
    if 1 not in rest.degrees():
        factors = rest.factor_list()[1] if _is_small(rest) else [(rest, 1)]
        return found + [factor for factor, power in factors for _ in range(power)]
    # Of a·x + b, all factors but one divide both a and b. That is far quicker than sympy's general search.
    linear = ring.gens[rest.degrees().index(1)]
    a, b = rest.coeff_wrt(linear, 1), rest.coeff_wrt(linear, 0)
    common = a.gcd(b) if _is_small(a) or _is_small(b) else ring.one
    return [*found, rest.exquo(common).primitive()[1], *factors_of(common)]


def _factored(polynomial: PolyElement) -> Expr:
    factors = [factor if factor.LC > 0 else -factor for factor in factors_of(polynomial)]
    number = polynomial.ring.domain.to_sympy(polynomial.LC / math.prod(factor.LC for factor in factors))
    return times(number, sympy.Mul(*(factor.as_expr() for factor in factors)))


def times(number: Expr, expression: Expr) -> Expr:
    """Return the product, without multiplying a bracket out."""
    return (
        sympy.Mul(number, expression, evaluate=False) if expression.is_Add and abs(number) != 1 else number * expression
    )


def shown(fraction: FracElement) -> Expr:
    return _factored(fraction.numer) / _factored(fraction.denom) if fraction else sympy.S.Zero


@lru_cache(maxsize=1024)
def tidy(expression: Expr) -> Expr:
    """Return the expression as one fraction, in factors."""
    return shown(matrices([[expression]])[0].to_list_flat()[0])


def spread(fraction: Expr) -> Expr:
    """Return a fraction term by term if its denominator is a single term, and else as one fraction."""
    above, below = sympy.fraction(tidy(fraction))
    return above / below if below.atoms(sympy.Add) else sympy.expand(above / below)


def matrices(*tables: Sequence[Sequence[Expr]]) -> list[DomainMatrix]:
    """Return these tables as matrices over one field of rational functions, where arithmetic is quick and exact."""
    entries = list(dict.fromkeys(entry for table in tables for row in table for entry in row))
    field, elements = sfield([*entries, _SPARE], domain=sympy.QQ)
    element, domain = dict(zip(entries, elements, strict=False)), field.to_domain()
    rows = ([[element[entry] for entry in row] for row in table] for table in tables)
    return [DomainMatrix(each, (len(each), len(each[0])), domain).to_sparse() for each in rows]


def rows_of(matrix: DomainMatrix) -> tuple[tuple[Expr, ...], ...]:
    return tuple(tuple(map(shown, row)) for row in matrix.to_list())


def _terms(entry: FracElement) -> int:
    """Return the number of terms in a fraction. A denominator of one term does not count."""
    return len(entry.numer) + len(entry.denom) - 1


def _kept_short(entry: FracElement) -> FracElement:
    if _terms(entry) > _MOST_IN_ENTRY:
        raise NotByHand
    return entry


def product(first: DomainMatrix, *others: DomainMatrix) -> DomainMatrix:
    """Return the matrix product. Unlike sympy's, it gives up at the first partial sum too long for a derivation."""
    for other in others:
        rows, sums = other.to_dod(), dict[tuple[int, int], FracElement]()
        for (row, inner), left in first.to_dok().items():
            for column, right in rows.get(inner, {}).items():
                sums[row, column] = _kept_short(_kept_short(left * right) + sums.get((row, column), 0))
        first = DomainMatrix.from_dok(sums, (first.shape[0], other.shape[1]), first.domain)
    return first


def row_reduced(matrix: DomainMatrix) -> dict[int, list[FracElement]]:
    """Return the row of each pivot's column after Gauss-Jordan elimination. It gives up if an entry grows too long."""
    left, reduced = matrix.to_list(), dict[int, list[FracElement]]()
    for column in range(matrix.shape[1]):
        if not (candidates := [index for index, row in enumerate(left) if row[column]]):
            continue
        row = left.pop(min(candidates, key=lambda index: sum(map(_terms, left[index]))))
        row = [entry and _kept_short(entry / row[column]) for entry in row]
        for other in (*left, *reduced.values()):
            if share := other[column]:
                other[:] = [
                    _kept_short(entry - _kept_short(share * mine)) if mine else entry
                    for entry, mine in zip(other, row, strict=True)
                ]
        reduced[column] = row
    return reduced


def determinant(matrix: DomainMatrix) -> PolyElement:
    """Return the determinant up to a non-zero factor, because each row is first freed of its denominators."""
    if matrix.shape[0] > _MOST_ROWS or sum(map(_terms, matrix.to_list_flat())) > _MOST_IN_DETERMINANT:
        raise NotByHand
    _, whole = matrix.to_dense().clear_denoms_rowwise(convert=True)
    polynomial = whole.charpoly_base()[-1]  # Unlike elimination, this divides by nothing.
    if len(polynomial) > _MOST_IN_EQUATION:
        raise NotByHand
    return polynomial


def has_root(function: Any, at: float) -> bool:
    """Return whether a function of one number is zero here, as far as the solver's digits can show."""
    here, *beside = (abs(function(at * (1 + step))) for step in (0, BESIDE_ROOT, -BESIDE_ROOT))
    return bool(here <= AT_ROOT * min(beside))


def closed_root(polynomial: Expr, unknown: Symbol, near: float, values: Values) -> Expr | None:
    """Return the root near this value in closed form, or None.

    That is possible for a linear or quadratic equation, and for one whose symbols only set its scale.
    """
    coefficients = sympy.Poly(polynomial, unknown).all_coeffs()
    if len(coefficients) == 2:
        return tidy(-coefficients[1] / coefficients[0])
    if len(sympy.Add.make_args(polynomial)) > _MOST_FOR_QUADRATIC_FORMULA:
        return None
    if len(coefficients) == 3:
        a, b, c = coefficients
        root = sympy.sqrt(tidy(b**2 - 4 * a * c))
        roots = [sympy.factor_terms((-tidy(b) + sign * root) / (2 * tidy(a))) for sign in (-1, 1)]
        return min(roots, key=lambda each: abs(value_of(each, values) - near))
    step = next(power for power, coefficient in enumerate(coefficients) if power and coefficient != 0)
    scale = tidy(coefficients[step] / coefficients[0]).as_independent(*polynomial.free_symbols, as_Add=False)[1]
    scale **= sympy.Rational(1, step)
    if all(tidy(each / coefficients[0] / scale**power).is_number for power, each in enumerate(coefficients)):
        return sympy.Float(near / value_of(scale, values)) * scale
    return None
