"""Finds out whether a formula is also right for other values of the symbols, by solving the problem again."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

import numpy as np
from numpy.polynomial import chebyshev

from schemas.wire.formulas.symbols import Symbols, nudges
from schemas.wire.formulas.tree import names_in
from service.calculations.core.calculation import AnySolved
from service.calculations.core.in_symbols import solved_at, used_symbols
from service.grading.claims import Claim

# Gives a problem's value for the quantity, or raises LookupError where it has none.
Target = Callable[[AnySolved], object]
_Factors = dict[str, float]

# These factors are far enough from 1 for a missing term to show, and stand in no simple ratio.
_UP, _DOWN = 2.93, 1 / 2.41
_TOGETHER = 0.4
_SHARES = 1, 1 / 3, 1 / 9, 1 / 27, 1 / 81  # The shares of the way to those factors that are tried in turn.
_BEHIND = 0.1  # A test of smoothness starts this share behind the given values, to see a kink right at them.
_NODES, _SMOOTH = 13, 1e-6
_NOISE = 2e-7
_MOST_SLACK, _MOST_DECIMALS = 5, 8  # The first is in multiples of the tolerance.


class ParameterVariationCheck:
    """Tries a claim at other values of the problem's symbols: each alone, up and down, and then all together.

    On the way there another mode or formula may come to govern, or the problem may cease to be one, as when a spring
    passes the column's end. A formula need not be right beyond that. So where it fails and the true result has a kink
    or a gap on the way, the way is shortened, and the tolerance with it.
    """

    def __init__(self, solved: AnySolved) -> None:
        self.solved = solved
        self.symbols: Symbols = solved.request.symbols or {}
        self._solved: dict[tuple[tuple[str, float], ...], AnySolved | None] = {}

    def _at(self, factors: _Factors, share: float) -> AnySolved | None:
        key = tuple((name, factor**share) for name, factor in factors.items())
        if key not in self._solved:
            self._solved[key] = solved_at(self.solved, dict(key))
        return self._solved[key]

    def _ways(self, claim: Claim) -> Iterator[tuple[_Factors, _Factors]]:
        """Yield the pairs of opposite directions in which the symbols are varied."""
        named = claim.names.union(*map(names_in, claim.unknown.let.values() if claim.unknown else ()))
        for name in used_symbols(self.solved, also=named):
            yield {name: _UP}, {name: _DOWN}
        yield nudges(self.symbols, _TOGETHER), nudges(self.symbols, -_TOGETHER)

    def _is_smooth(self, target: Target, factors: _Factors, share: float) -> bool:
        nodes = chebyshev.chebpts2(_NODES)
        values = []
        for node in nodes.tolist():
            values.append(value := _number(target, self._at(factors, share * (1 - (1 + _BEHIND) * (1 - node) / 2))))
            if value is None:
                return False
        series = np.abs(chebyshev.chebfit(nodes, np.array(values), _NODES - 1))
        return bool(series[-2:].max() <= _SMOOTH * series.max())

    def _agrees(self, claim: Claim, target: Target, factors: _Factors, tolerance: float) -> bool | None:
        """Return whether the claim agrees in this direction.

        It is False if the claim fails only beyond a kink, and None where the problem has no answer in this direction.
        """
        at_start, failed = _error(claim, target, self.solved), False
        for share in _SHARES:
            if (there := self._at(factors, share)) is None or _number(target, there) is None:
                continue
            error = abs(_error(claim, target, there) - at_start * (share < 1))
            allowed = tolerance * share + _NOISE
            if allowed < error <= _MOST_SLACK * tolerance:
                allowed += abs(
                    _rounding(claim, target, there, tolerance)
                    - _rounding(claim, target, self.solved, tolerance) * (share < 1)
                )
            if error <= allowed:
                return True
            if self._is_smooth(target, factors, share):
                raise _Fails
            failed = True
        return False if failed else None

    def holds(self, claim: Claim, target: Target, tolerance: float) -> bool:
        """Return whether a claim that fits the given values is right at others too. It may raise SymbolCannotVary."""
        try:
            for ways in self._ways(claim):
                found = [self._agrees(claim, target, factors, tolerance) for factors in ways]
                if True not in found and False in found:
                    return False
                if found == [None, None] and len(ways[0]) == 1:
                    raise SymbolCannotVary(next(iter(ways[0])))
        except _Fails:
            return False
        return True


class SymbolCannotVary(Exception):
    """The problem has no answer at any other value of this symbol."""


class _Fails(Exception):
    pass


def _number(target: Target, solved: AnySolved | None) -> float | None:
    with suppress(LookupError):
        if solved and isinstance(value := target(solved), float):
            return value
    return None


def _error(claim: Claim, target: Target, solved: AnySolved) -> float:
    """Return the claim's relative error for this problem, with its sign."""
    right = _number(target, solved) or 0.0
    value = claim.value(solved, right)
    return math.inf if value is None else (value - right) / (abs(right) or 1)


def _rounding(claim: Claim, target: Target, solved: AnySolved, tolerance: float) -> float:
    """Return the error that the claim's rounded coefficients may cause. In a difference it varies with the symbols."""
    error = _error(claim, target, solved)
    moved = (_error(each, target, solved) for each in islice(claim.unrounded(tolerance), _MOST_DECIMALS))
    return sum(abs(other - error) for other in moved if math.isfinite(other))
