"""Finds a system's characteristic equation and its roots, and checks them against the solver's."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from string import ascii_uppercase

import numpy as np
import sympy
from sympy import Expr, Symbol

from schemas.wire.formulas.tree import Tree, operation
from schemas.wire.units import PER_LENGTH
from service.reports.by_hand.systems import System, as_spans
from service.solvers.numerics.arrays import Array
from service.solvers.symbolic.algebra import closed_root, factors_of, has_root, matrices, tidy, value_of
from service.solvers.symbolic.characteristic import by_waves, load_at, scale_of
from service.solvers.symbolic.linkage import Linkage, derive_linkage
from service.solvers.symbolic.spans import WAVES, Spans, derive_spans
from service.solvers.symbolic.tolerances import SAME_RESULT
from service.solvers.symbolic.work import NotByHand

# Relative. A double root comes out of numpy as a pair this far off the real axis.
REAL_ROOT = 1e-6

_FINEST_SHARE_OF_PI = 12


@dataclass(frozen=True)
class Root:
    value: float
    factor: Expr  # The factor of the characteristic equation that has this root.
    formula: Expr | None
    strut: int | None = None  # Set where a bar buckles on its own.
    times: int = 1


@dataclass(frozen=True)
class LinkageRoots:
    system: System
    linkage: Linkage
    factors: tuple[Expr, ...]
    roots: tuple[Root, ...]  # In ascending order.

    @property
    def equation(self) -> Expr:
        return sympy.Mul(*self.factors)

    alphas = ()


@dataclass(frozen=True)
class SpanRoots:
    system: System
    spans: Spans
    factors: tuple[Expr, ...]
    roots: tuple[Root, ...]  # Only the lowest root.
    alpha_l: Expr | None  # α·l of the leading span, where that is a plain number.

    @property
    def equation(self) -> Expr:
        return sympy.Mul(*map(by_waves, self.factors))

    @property
    def alphas(self) -> tuple[tuple[Symbol, Expr], ...]:
        return self.spans.alphas


def _rising(polynomial: Expr, system: System) -> Expr:
    return -polynomial if sympy.LC(polynomial, system.unknown).could_extract_minus_sign() else polynomial


def _real_roots(polynomial: Expr, system: System) -> list[float]:
    """Return the real roots of a polynomial that the loads reach as they grow."""
    coefficients = [system.alphabet.value(each) for each in sympy.Poly(polynomial, system.unknown).all_coeffs()]
    scale = system.critical
    roots = np.roots(np.array(coefficients) * scale ** np.arange(len(coefficients))[::-1]) * scale
    return [
        root.real for root in roots.tolist() if abs(root.imag) <= REAL_ROOT * abs(root) and root.real > system.unloaded
    ]


def linkage_of(system: System, by_angle: bool = True) -> Linkage:
    system.symbols()
    return derive_linkage(system.joints, system.bars, system.unknown, by_angle)


def linkage_roots(system: System) -> LinkageRoots:
    linkage, unknown = linkage_of(system), system.unknown
    found: list[tuple[Expr, int | None, int]] = [
        (_rising(factor, system), None, times) for factor, times in linkage.factors
    ]
    found += [
        (linkage.compression[bar] - load, bar, 1)
        for bar, load in linkage.struts
        if linkage.compression[bar].has(unknown)
    ]
    roots = [
        Root(value, factor, closed_root(factor, unknown, value, system.alphabet.values), strut, times)
        for factor, strut, times in found
        for value in _real_roots(factor, system)
    ]
    roots.sort(key=lambda root: root.value)
    if not roots or not math.isclose(roots[0].value, system.critical, rel_tol=SAME_RESULT):
        raise NotByHand
    return LinkageRoots(system, linkage, tuple(dict.fromkeys(factor for factor, _, _ in found)), tuple(roots))


def at_load(system: System, spans: Spans, expression: Expr, load: float | Array) -> Array:
    """Return an expression's value at this load, with each α as it follows from the load."""
    values = system.alphabet.values | {system.unknown: load}
    with np.errstate(invalid="ignore"):
        values |= {alpha: np.sqrt(value_of(square, values)) for alpha, square in spans.alphas}
    return np.broadcast_to(value_of(expression, values), np.shape(load))


def in_alpha(factor: Expr, system: System, spans: Spans) -> Expr:
    """Return a factor with EI·α² written for the load, as books do where there is only one α."""
    if len(spans.alphas) > 1 or not factor.has(*WAVES):
        return factor
    ((alpha, square),) = spans.alphas
    if (stiffness := system.unknown / square).has(system.unknown):
        return factor
    parts = factors_of(matrices([[factor.xreplace({system.unknown: stiffness * alpha**2})]])[0].to_list_flat()[0].numer)
    return sympy.Mul(*(part for part in (each.as_expr() for each in parts) if part.has(alpha) and not part.is_positive))


def plain_number(value: float) -> Expr:
    share = Fraction(value / math.pi).limit_denominator(_FINEST_SHARE_OF_PI)
    is_share = math.isclose(share * math.pi, value, rel_tol=SAME_RESULT)
    return sympy.Rational(share.numerator, share.denominator) * sympy.pi if is_share else sympy.Float(value)


def span_roots(system: System, names: Sequence[str] = ascii_uppercase) -> SpanRoots:
    system.symbols()
    spans = derive_spans(*as_spans(system), system.unknown, tuple(names))
    load, alphabet = system.critical, system.alphabet
    for alpha, square in spans.alphas:
        alphabet.usual(alpha.name, math.sqrt(alphabet.value(square)), PER_LENGTH)
    factors = [in_alpha(factor, system, spans) for factor in spans.factors]
    factor = next(
        (each for each in factors if has_root(lambda at, each=each: at_load(system, spans, each, at), load)), None
    )
    if factor is None:
        raise NotByHand
    formula = alpha_l = None
    if not factor.has(*WAVES):
        polynomial = sympy.fraction(
            tidy(factor.xreplace({alpha: sympy.sqrt(square) for alpha, square in spans.alphas}))
        )[0]
        if polynomial.is_polynomial(system.unknown):
            formula = closed_root(polynomial, system.unknown, load, alphabet.values)
    elif (index := scale_of(factor, spans, system.unknown)) is not None:
        span = spans.spans[index]
        alpha_l = plain_number(alphabet.value(spans.solutions[index].alpha * span.length))
        formula = load_at(span, alpha_l / span.length, system.unknown)
    return SpanRoots(system, spans, tuple(factors), (Root(load, factor, formula),), alpha_l)


def column_roots(system: System) -> LinkageRoots | SpanRoots:
    return linkage_roots(system) if system.frame.rigid.all() else span_roots(system)


def in_users_symbols(found: LinkageRoots | SpanRoots, unknown: str) -> tuple[Tree | None, Tree]:
    """Return the lowest root's formula, and the side of the equation that is zero, with this name for its unknown."""
    convert, formula = found.system.alphabet.in_users_symbols, found.roots[0].formula
    trees: dict[str, Tree] = {found.system.unknown.name: unknown}
    trees |= {alpha.name: operation("sqrt", convert(square, trees)) for alpha, square in found.alphas}
    return None if formula is None else convert(formula, trees), convert(found.equation, trees)
