"""A formula as an expression tree, and its evaluation."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from schemas.wire.units import Unit, UnitSystem, dimension_of


@dataclass(frozen=True)
class Operation:
    """A sum or product of any number of operands, so that only brackets and powers make a tree deep."""

    name: str  # A key of OPERATIONS.
    operands: tuple["Tree", ...]


Tree = Fraction | str | Unit | Operation  # A number, a symbol's name, a unit, or an operation on other trees.
Values = Mapping[str, Any]  # For each name, a number or an array of numbers.

PI = Operation("pi", ())

# These functions take a plain number and return one.
TRANSCENDENTAL: dict[str, Callable[..., Any]] = {
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "cot": lambda x: 1 / np.tan(x),
    "sec": lambda x: 1 / np.cos(x),
    "csc": lambda x: 1 / np.sin(x),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "acot": lambda x: np.arctan(1 / x),
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "coth": lambda x: 1 / np.tanh(x),
    "sech": lambda x: 1 / np.cosh(x),
    "asinh": np.arcsinh,
    "acosh": np.arccosh,
    "atanh": np.arctanh,
    "exp": np.exp,
    "ln": np.log,
}
OPERATIONS = TRANSCENDENTAL | {
    "pi": lambda: np.float64(math.pi),
    "sum": lambda *terms: reduce(np.add, terms),
    "product": lambda *factors: reduce(np.multiply, factors),
    "negative": np.negative,
    "inverse": lambda x: 1 / x,
    "power": np.power,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
_SI = UnitSystem()
_ROUNDING = 8 * np.finfo(float).eps


def _denoised(value: Any, size: Any) -> Any:
    """Return zero where the value is no more than the rounding error of a number of this size."""
    return np.where(np.abs(value) <= _ROUNDING * np.abs(size), 0.0, value) if np.isfinite(size).all() else value


def _sin(angle: Any) -> Any:
    return _denoised(np.sin(angle), angle)


def _cos(angle: Any) -> Any:
    return _denoised(np.cos(angle), angle)


# For a request's quantities. In floats sin 180° and 0.1 + 0.2 − 0.3 are about 1e-16, which would pass for a length.
WITH_EXACT_ZEROS = OPERATIONS | {
    "sin": _sin,
    "cos": _cos,
    "tan": lambda x: _sin(x) / _cos(x),
    "cot": lambda x: _cos(x) / _sin(x),
    "sec": lambda x: 1 / _cos(x),
    "csc": lambda x: 1 / _sin(x),
    "sum": lambda *terms: _denoised(reduce(np.add, terms), reduce(np.maximum, map(np.abs, terms))),
}


def operation(name: str, *operands: Tree) -> Operation:
    return Operation(name, operands)


def leaves(tree: Tree) -> Iterator[Fraction | str | Unit]:
    if isinstance(tree, Operation):
        for operand in tree.operands:
            yield from leaves(operand)
    else:
        yield tree


def names_in(tree: Tree) -> set[str]:
    return {leaf for leaf in leaves(tree) if isinstance(leaf, str)}


def evaluate(
    tree: Tree,
    values: Values,
    units: UnitSystem = _SI,
    each: Callable[[Any], Any] = lambda x: x,
    operations: Mapping[str, Callable[..., Any]] = OPERATIONS,
) -> Any:
    """Return the value of a formula in `units`, which are also those of `values`.

    It is NaN or infinite where the formula has no value. Every partial result passes through `each`.
    """

    def value(node: Tree) -> Any:
        if isinstance(node, Operation):
            return each(operations[node.name](*map(value, node.operands)))
        if isinstance(node, Unit):
            return np.float64(node.scale / units.scale(dimension_of(node.powers)))
        return np.float64(values[node] if isinstance(node, str) else float(node))

    with np.errstate(all="ignore"):
        return value(tree)


def negated(tree: Tree) -> Tree:
    return tree.operands[0] if isinstance(tree, Operation) and tree.name == "negative" else operation("negative", tree)
