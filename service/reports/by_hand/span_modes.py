"""Finds a column's first buckling mode from the equations of its derivation."""

import numpy as np
import sympy
from sympy import Expr, S, Symbol

from service.reports.by_hand.roots import SpanRoots
from service.solvers.numerics.arrays import Array
from service.solvers.symbolic.algebra import tidy, value_of
from service.solvers.symbolic.spans import WAVES

_ZERO = 1e-6  # A smaller share of the largest unknown, or of an entry's largest term, counts as zero.


class Mode:
    def __init__(self, found: SpanRoots) -> None:
        self.found, self.spans, alphabet = found, found.spans, found.system.alphabet
        unknowns = self.spans.remaining
        # In these units every unknown is a length, and each row is measured by the terms that cancel in it.
        self._sizes = np.array([[self._size(entry) for entry in row] for row in self.spans.matrix])
        self._scales = 1 / np.where(self._sizes.max(axis=0) > 0, self._sizes.max(axis=0), 1)
        self._matrix = np.array([[alphabet.value(entry) for entry in row] for row in self.spans.matrix]) * self._scales
        self._matrix /= (self._sizes * self._scales).max(axis=1, keepdims=True)
        self._vector = np.linalg.svd(self._matrix)[2][-1]
        self._values = alphabet.values | dict(zip(unknowns, (self._vector * self._scales).tolist(), strict=True))
        self._values |= {unknown: value_of(value, self._values) for unknown, value in self.spans.eliminated}
        shape = np.concatenate([self.along(span, np.linspace(0, 1, 21)) for span in range(len(self.spans.spans))])
        if shape[np.abs(shape).argmax()] < 0:
            self._values |= {each: -self._values[each] for each in (*unknowns, *dict(self.spans.eliminated))}

    def _size(self, entry: Expr) -> float:
        """Return the size that an entry has where no sine or cosine is small and no terms cancel."""
        bare = (
            term.xreplace(dict.fromkeys(term.atoms(*WAVES[:2]), S.One))
            for term in sympy.Add.make_args(sympy.expand(entry))
        )
        return sum(abs(self.found.system.alphabet.value(term)) for term in bare)

    def along(self, span: int, shares: Array) -> Array:
        """Return the deflections at these shares of the span, counted from its start."""
        solution, length = self.spans.solutions[span], value_of(self.spans.spans[span].length, self._values)
        places = length * (1 - shares if solution.is_reversed else shares)
        return np.broadcast_to(value_of(solution.deflection, self._values | {solution.x: places}), shares.shape).copy()

    def ratios(self) -> dict[Symbol, Expr] | None:
        """Return each remaining unknown in the one that stays free; None where more than two take part."""
        unknowns, moving = self.spans.remaining, np.flatnonzero(np.abs(self._vector) > _ZERO).tolist()
        ratios = {each: S.Zero for index, each in enumerate(unknowns) if index not in moving}
        if len(moving) == 2:
            free, other = moving
            row = int(np.abs(self._matrix[:, other]).argmax())
            if abs(self._matrix[row, other]) < _ZERO:  # Two modes coincide.
                return None
            ratios[unknowns[other]] = -self.spans.matrix[row][free] / self.spans.matrix[row][other] * unknowns[free]
        return ratios if len(moving) < 3 else None

    def formulas(self, ratios: dict[Symbol, Expr]) -> list[Expr]:
        """Return each span's deflection where the free unknown is 1."""
        (free,) = set(self.spans.remaining) - ratios.keys()
        unknowns = {unknown: value.xreplace(ratios) for unknown, value in self.spans.eliminated} | ratios
        at_root = self._at_root()
        shapes = [each.deflection.xreplace(unknowns).xreplace({free: S.One} | at_root) for each in self.spans.solutions]
        return [sympy.factor_terms(shape) if at_root else shape for shape in shapes]

    def _at_root(self) -> dict[Symbol, Expr]:
        """Return the load and each α, where α·l is a multiple of π and so makes the sines plain numbers."""
        found, load = self.found, self.found.roots[0].formula
        if found.alpha_l is None or not found.alpha_l.has(sympy.pi) or load is None:
            return {}
        at_load = {found.system.unknown: load}
        return at_load | {alpha: sympy.sqrt(tidy(square.xreplace(at_load))) for alpha, square in self.spans.alphas}
