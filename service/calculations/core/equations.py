"""Finds the least positive roots of an equation that is given as a formula."""

from typing import Any

import numpy as np

from schemas.wire.formulas.tree import Operation, Tree, Values, evaluate, operation
from schemas.wire.units import UnitSystem
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.roots import Equation, least_positive_roots

# Each partial result is disturbed by this share, some thousand times its rounding, to see what rounding could do.
_DISTURBANCE, _TRIALS = 1e-13, 3
_QUOTIENTS = {"tan": ("sin", "cos"), "cot": ("cos", "sin"), "sec": (None, "cos"), "csc": (None, "sin")}


def _as_fraction(tree: Tree, values: Values, units: UnitSystem, each: Any) -> tuple[Any, Any]:
    """Return a formula's numerator and denominator, such that neither has a pole."""

    def plain(part: Tree) -> Any:
        return evaluate(part, values, units, each)

    if not isinstance(tree, Operation):
        return plain(tree), 1.0
    if tree.name in _QUOTIENTS:
        above, below = (plain(operation(name, *tree.operands)) if name else 1.0 for name in _QUOTIENTS[tree.name])
        return above, below
    if tree.name == "power" and np.ndim(power := evaluate(tree.operands[1], values, units)) == 0 and power % 1 == 0:
        above, below = _as_fraction(tree.operands[0], values, units, each)[:: 1 if power >= 0 else -1]
        return each(above ** abs(power)), below ** abs(power)
    if tree.name not in ("sum", "product", "negative", "inverse"):
        return plain(tree), 1.0
    (above, below), *others = (_as_fraction(operand, values, units, each) for operand in tree.operands)
    for numerator, denominator in others:
        above = each(above * denominator) + each(numerator * below) if tree.name == "sum" else above * numerator
        above, below = each(above), below * denominator
    return (-above, below) if tree.name == "negative" else (below, above) if tree.name == "inverse" else (above, below)


def least_root(
    zero: Tree, unknown: str, expected: float, values: Values, units: UnitSystem, let: dict[str, Tree] | None = None
) -> float | None:
    return next(iter(least_roots(zero, unknown, expected, values, units, let or {}, 1)), None)


def least_roots(
    zero: Tree, unknown: str, expected: float, values: Values, units: UnitSystem, let: dict[str, Tree], most: int
) -> list[float]:
    """Return the least roots of `zero` = 0, in `units`. `let` defines further names, which may use the unknown."""
    dice = np.random.default_rng(0)

    def at(x: Array) -> Values:
        budget.check()
        known = dict(values) | {unknown: x}
        for name, tree in let.items():
            known[name] = evaluate(tree, known, units)
        return known

    def numerator(x: Array, each: Any = lambda value: value) -> Array:
        return np.broadcast_to(_as_fraction(zero, at(x), units, each)[0], x.shape)

    def noise(x: Array) -> Array:
        def disturbed(value: Any) -> Any:
            return value * (1 + _DISTURBANCE * dice.uniform(-1, 1, np.shape(value)))

        spread: Array = np.ptp([numerator(x, disturbed) for _ in range(_TRIALS)], axis=0)
        return spread

    def residual(x: Array) -> Array:
        return np.broadcast_to(evaluate(zero, at(x), units), x.shape)

    return least_positive_roots(Equation(residual, numerator, noise), expected, most)
