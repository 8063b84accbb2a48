"""Converts an expression of sympy's to a tree, with terms and factors in the order in which engineers write them."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import TypeGuard

import sympy
from sympy import Expr

from schemas.wire.formulas.tree import PI, Operation, Tree, operation
from schemas.wire.units import Dimension
from service.reports.typesetting.typed import Rounded

_UNKNOWNS = "η", "factor", "F", "q"


def _is_coordinate(name: str) -> bool:
    return name.partition("_")[0] == "x"


def as_tree(expression: Expr, dimensions: Mapping[str, Dimension], leaf: Callable[[str], Tree] = str) -> Tree:
    """Return the expression as a tree. `dimensions` are those of the symbols that have a value."""

    def is_variable(node: Expr) -> bool:
        return bool(node.is_Symbol and node.name not in dimensions and not _is_coordinate(node.name))

    def rank(factor: Expr) -> tuple[float, str]:
        """Return a key that sorts factors as in 2·π·F·C_1·α·l·φ·(l − a)·sin(α·l)."""
        base = factor.as_base_exp()[0]
        if base.is_number or not base.is_Symbol:
            return (0 if base.is_Number and base is factor else 1 if base.is_number else 7 if base.is_Add else 8), str(
                base
            )
        name = base.name
        if is_variable(base):
            return (4 if name[0] in "CRMFS" else 6.5), name
        if name in _UNKNOWNS or _is_coordinate(name):
            return (7 if _is_coordinate(name) else 2), ""
        return (3 if dimensions[name].powers.force else 5 if name.startswith("α") else 6), name.lstrip("$")

    def place(term: Expr) -> tuple[object, ...]:
        variables = sorted(
            (each.name[0] != "C", each.name[1:], each.name[0]) for each in term.free_symbols if is_variable(each)
        )
        powers = term.as_powers_dict()
        degree = sum(power for base, power in powers.items() if base.is_Symbol and base.name in _UNKNOWNS)
        return (
            not variables,
            variables,
            -degree,
            -len(term.atoms(sympy.Function)),
            term.is_number and not term.is_Number,
        )

    def tree(node: Expr) -> Tree:
        if node.is_Symbol:
            return leaf(node.name)
        if node.is_Add:
            terms = sorted(node.as_ordered_terms(), key=place)
            first = next((term for term in terms if not _is_negative(term)), terms[0])
            return operation("sum", tree(first), *(tree(term) for term in terms if term is not first))
        if _is_negative(node):
            number, factors = node.as_coeff_Mul()[0], sorted(node.as_coeff_Mul()[1].as_ordered_factors(), key=rank)
            return operation("negative", _product([_number(-number), *map(tree, factors)]))
        if node.is_Mul:
            return _product([tree(factor) for factor in sorted(node.args, key=rank)])
        if node.is_Pow:
            return _power(tree(node.base), node.exp)
        if node.is_Number or node is sympy.pi:
            return _number(node)
        return operation(type(node).__name__.lower(), *map(tree, node.args))

    return tree(expression)


def _is_negative(node: Expr) -> bool:
    return bool(node.as_coeff_Mul()[0].is_negative)


def _number(node: Expr) -> Tree:
    if node is sympy.pi:
        return PI
    if node.is_Float:
        return Rounded(float(node))
    if node.q == 1 or (node.q > 50 and 10**15 % node.q == 0):  # This gives 0.49, but 3/4.
        return Fraction(node.p, node.q)
    return _product([Fraction(node.p), operation("inverse", Fraction(node.q))])


def _product(factors: list[Tree]) -> Tree:
    flat = [each for factor in factors for each in (factor.operands if _is_product(factor) else [factor])]
    kept = [factor for factor in flat if factor != 1] or [Fraction(1)]
    return operation("product", *kept) if kept[1:] else kept[0]


def _is_product(tree: Tree) -> TypeGuard[Operation]:
    return isinstance(tree, Operation) and tree.name == "product"


def _power(base: Tree, exponent: Expr) -> Tree:
    if exponent.is_negative:
        return operation("inverse", _power(base, -exponent))
    if exponent == sympy.S.Half:
        return operation("sqrt", base)
    return base if exponent == 1 else operation("power", base, _number(exponent))
