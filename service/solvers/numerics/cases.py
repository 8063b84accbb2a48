"""Evaluates one formula for many cases at once, so that a clause of a code is written only once.

`Cases` has one number for each case, and stands in wherever a formula takes a float. Arithmetic works on the whole
array. A comparison gives a plain bool if all cases agree. If they do not, it raises `CasesDiffer`, and `in_groups` runs
the formula again for each side. Whatever else needs a single number, such as `math.sin`, separates the cases
completely. So code that knows nothing of cases gives the right answers, and is merely no faster.
"""

import math
import operator
from collections.abc import Callable, Iterator
from functools import reduce, wraps
from typing import Any, NoReturn, TypeVar, cast

import numpy as np

from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array

SAME_PEAK = 1e-9  # Of places whose values agree this closely, the first is the peak, whatever rounding did to them.
IN_TEXT = "‹many›"  # This is how cases are printed. Whoever needs such a text must solve that case alone.

Result = TypeVar("Result")
Formula = TypeVar("Formula", bound=Callable[..., float])


class CasesDiffer(Exception):
    """The cases cannot go on together. `side` (cases,) splits them in two; without it, each must go alone."""

    def __init__(self, side: Array | None = None) -> None:
        self.side = side


def _plain(operand: Any) -> Any:
    if isinstance(operand, Cases):
        return operand.values
    if isinstance(operand, int | float | np.number):
        return operand
    raise CasesDiffer


def _agreed(truths: Array) -> bool:
    if 0 < (count := np.count_nonzero(truths)) < len(truths):
        raise CasesDiffer(truths)
    return bool(count)


def _arithmetic(operation: Callable[[Any, Any], Array]) -> tuple[Any, Any]:
    """Return the methods for an operator with the cases on its left, and on its right."""
    return (
        lambda cases, other: Cases(operation(cases.values, _plain(other))),
        lambda cases, other: Cases(operation(_plain(other), cases.values)),
    )


def _comparison(operation: Callable[[Any, Any], Array]) -> Any:
    return lambda cases, other: _agreed(operation(cases.values, _plain(other)))


class Cases:
    __slots__ = ("values",)
    __array_ufunc__ = None  # numpy then leaves its operators to the methods below

    def __init__(self, values: Array) -> None:
        self.values = values  # (cases,)

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """Let `isinstance` take cases for a float, so that code which picks out numbers does not pass them over."""
        return float

    __add__, __radd__ = _arithmetic(operator.add)
    __sub__, __rsub__ = _arithmetic(operator.sub)
    __mul__, __rmul__ = _arithmetic(operator.mul)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv)
    __pow__, __rpow__ = _arithmetic(operator.pow)
    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))

    def __eq__(self, other: object) -> bool:
        return other is not None and not isinstance(other, str) and _agreed(self.values == _plain(other))

    def __neg__(self) -> "Cases":
        return Cases(-self.values)

    def __abs__(self) -> "Cases":
        return Cases(np.abs(self.values))

    def __bool__(self) -> bool:
        return _agreed(self.values != 0)

    def _needs_one_number(self, *_: object, **__: object) -> NoReturn:
        raise CasesDiffer

    __float__ = __int__ = __index__ = __round__ = __complex__ = __array__ = _needs_one_number
    __hash__ = __floordiv__ = __mod__ = _needs_one_number

    def __format__(self, _: str) -> str:
        return IN_TEXT

    def __repr__(self) -> str:
        return IN_TEXT


def per_case(values: Any) -> Any:
    """Convert one number, or an array (cases,), to what a formula takes: a float if all values are equal."""
    if not np.ndim(values):
        return float(values)
    return float(values[0]) if (values == values[0]).all() else Cases(values)


def along_places(number: float) -> Any:
    """Return a number so that it broadcasts against an array (places,) or (cases, places)."""
    return number.values[:, None] if isinstance(number, Cases) else number


def of_each(number: float) -> Any:
    """Return a plain number as it is, and `Cases` as their array (cases,)."""
    return number.values if isinstance(number, Cases) else number


def are_many(*numbers: object) -> bool:
    return Cases in map(type, numbers)


def sqrt(number: float) -> float:
    return Cases(np.sqrt(number.values)) if isinstance(number, Cases) else math.sqrt(number)


def hypot(first: float, second: float) -> Any:
    return Cases(np.hypot(_plain(first), _plain(second))) if are_many(first, second) else math.hypot(first, second)


def smaller(*numbers: Any) -> Any:
    """Return the least of these numbers, case by case. Unlike `min`, it keeps the cases together."""
    return Cases(reduce(np.minimum, map(_plain, numbers))) if are_many(*numbers) else min(numbers)


def larger(*numbers: Any) -> Any:
    """Return the greatest of these numbers, case by case. Unlike `max`, it keeps the cases together."""
    return Cases(reduce(np.maximum, map(_plain, numbers))) if are_many(*numbers) else max(numbers)


class Peak:
    """The first place at which non-negative values (places,) or (cases, places) are largest."""

    def __init__(self, values: Array) -> None:
        largest = values.max(axis=-1)
        self.value: float = per_case(largest)
        places = (values >= largest[..., None] * (1 - SAME_PEAK)).argmax(axis=-1)
        self._index = (np.arange(len(places)), places) if places.ndim else places

    def of(self, values: Array) -> float:
        """Return what another array of the same shape has at that place."""
        return per_case(values[self._index])


def in_groups(
    count: int, solve: Callable[[Array], Result], fewest: int = 1, failures: tuple[type[Exception], ...] = ()
) -> Iterator[tuple[Array, Result]]:
    """Solve `count` cases in as few groups as their branches allow, and yield each group's indices with its result.

    The caller must solve separately each case that is in no group: those that need to go alone, those of a group with
    fewer than `fewest`, and those of a group that raises one of `failures`.
    """
    waiting = [np.arange(count)]
    while waiting:
        budget.check()
        if len(group := waiting.pop()) < fewest:
            continue
        try:
            result = solve(group)
        except CasesDiffer as differing:
            waiting += [] if differing.side is None else [group[~differing.side], group[differing.side]]
        except failures:
            continue
        else:
            yield group, result


def piecewise(formula: Formula) -> Formula:
    """Let a formula of plain numbers take each case down its own branch, without splitting the cases for its caller."""

    @wraps(formula)
    def for_all(*numbers: Any) -> Any:
        if not are_many(*numbers):
            return formula(*numbers)

        def for_some(group: Array) -> float:
            return formula(*(Cases(each.values[group]) if isinstance(each, Cases) else each for each in numbers))

        results = np.full(next(len(each.values) for each in numbers if isinstance(each, Cases)), np.nan)
        for group, result in in_groups(len(results), for_some):
            results[group] = of_each(result)
        if np.isnan(results).any():
            raise CasesDiffer
        return Cases(results)

    return cast(Formula, for_all)
