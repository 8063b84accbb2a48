"""Solves the saddle-point system of a Layout, and counts its negative directions."""

import math
from typing import Any

import numpy as np
from scipy.linalg import lapack

from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, diagonals, largest, noise
from service.solvers.numerics.band import BandFactor
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.condensation import Solve, condensed_solver, inverted, node_factor
from service.solvers.numerics.factors import (
    SparseFactor,
    negative_in_blocks,
    negative_pivots,
)
from service.solvers.numerics.layout import Layout
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.tolerances import COUNTING_FLEXIBILITY, TINY

SOLVED = 1e-13  # Iterative refinement ends at a correction this small, as the next would be a rounding error.
TRIAL_GOOD = 1e-10  # A condensed solve with a smaller error needs no refinement.
TRIAL_USABLE = 1e-6  # With a smaller error, a single step of refinement gives twelve digits.
# This takes its place with exact constraints, which smooth loads strain more than a random trial does.
TRIAL_CONSTRAINED = 1e-7
# Flexibilities given to exact constraints, over the largest stiffness, so that they can be factored. Refinement takes
# them out again.
PIVOTING_FLEXIBILITY = 1e-7  # At about √ε, it balances its own error against rounding.
CONDENSING_FLEXIBILITY = 1e-10  # Long chains of constraints add up its error. A trial shows whether rounding allows it.
LEAST_FLEXIBILITY = 1e-13  # Beside entries of order 1, less would be lost in the pivots.

# Pivoting meets exact constraints exactly, but its time grows with about the square of the size.
_PIVOTED_UNKNOWNS = 4000
_MOST_REFINEMENTS = 8


class Saddle:
    def __init__(self, layout: Layout, blocks: Array) -> None:
        """Set up the system with these `blocks` (elements, block, block). It is factored on first use."""
        budget.check()
        self.layout = layout
        self.blocks = blocks

    def release(self) -> None:
        """Free the memory of the factors. They are made again if the system is asked to solve."""
        for name in ("_factor", "_pivoted"):
            vars(self).pop(name, None)

    def times(self, vectors: Array) -> Array:
        layout = self.layout
        return (
            self._matrix @ vectors
            if layout.dense
            else layout.outer @ vectors + layout.times_blocks(self.blocks, vectors)
        )

    def solve(self, loads: Array) -> Array:
        """Return a solution that is good to about eight digits or better."""
        solve, needs_refinement = self._factor
        solution = solve(loads)
        return solution + solve(loads - self.times(solution)) if needs_refinement else solution

    def approximate(self, loads: Array) -> Array:
        """Solve with no refinement, for an iteration that corrects its own errors."""
        return self._factor[0](loads)

    def refine(self, loads: Array) -> tuple[Array, Array]:
        """Return the best solution, and its last correction, which measures its error."""
        solution, correction, change = self._iterate(loads)
        if change >= SOLVED and self.layout.exact.any() and self._factor is not self._pivoted:
            self._factor = self._pivoted  # These loads show what the trial did not: the added flexibility does harm.
            solution, correction, change = self._iterate(loads)
        if not math.isfinite(change):
            raise IllConditioned
        return solution, correction

    def _iterate(self, loads: Array) -> tuple[Array, Array, float]:
        """Solve by iterative refinement until it gains no more (Higham, Accuracy and Stability, chapter 12)."""
        solve, _ = self._factor
        solution, previous = solve(loads), math.inf
        for _ in range(_MOST_REFINEMENTS):
            correction = solve(loads - self.times(solution))
            solution += correction
            change = _relative_size(correction, solution)
            if change < SOLVED or change > previous / 4:
                break
            previous = change
        return solution, correction, change

    def negative_directions(self) -> int:
        """Return the number of independent motions that lower the energy, by Sylvester's law of inertia."""
        layout = self.layout
        if layout.dense:
            matrix = self._assemble(self._softened(layout.redundant, COUNTING_FLEXIBILITY))
            factor, pivots, _ = lapack.dsytrf(matrix)
            negative = (factor.diagonal()[pivots > 0] < 0).sum() + (pivots < 0).sum() // 2
        else:
            blocks = self._softened(layout.exact | layout.stiff[:, None], COUNTING_FLEXIBILITY)
            factor = node_factor(layout, inverted(blocks, layout.forces))
            negative = 0 if isinstance(factor, BandFactor) else negative_pivots(factor)
            negative += negative_in_blocks(blocks, layout.forces)
        return int(negative) - len(layout.freedoms) * layout.forces

    def _largest_stiffness(self) -> float:
        layout, diagonal = self.layout, np.abs(diagonals(self.blocks))
        flexibility = diagonal[:, : layout.forces][~layout.exact]
        stiffest_force = 1 / flexibility[flexibility > 0].min(initial=1.0)
        return max(largest(layout.springs), largest(diagonal[:, layout.forces :]), float(stiffest_force))

    def _softened(self, forces: Array, flexibility: float) -> Array:
        if not forces.any():
            return self.blocks
        blocks = self.blocks.copy()
        element, force = forces.nonzero()
        blocks[element, force, force] -= flexibility
        return blocks

    def _solvable(self, forces: Array, share: float) -> Array:
        """Return the blocks with these exact constraints made so slightly flexible that refinement undoes it."""
        if not forces.any():
            return self.blocks
        return self._softened(forces, max(share / self._largest_stiffness(), LEAST_FLEXIBILITY))

    def _assemble(self, blocks: Array) -> Any:
        layout = self.layout
        if layout.dense:
            matrix = layout.outer.copy()
            matrix[layout.indices[:, :, None], layout.indices[:, None, :]] = blocks
            return matrix
        return (layout.outer + layout.as_sparse(blocks)).tocsc()

    @cached_property
    def _matrix(self) -> Any:
        return self._assemble(self.blocks)

    @cached_property
    def _factor(self) -> tuple[Solve, bool]:
        """Return a function that solves the system, and whether it needs a step of refinement to give ten digits."""
        layout = self.layout
        worth_trying = layout.size > (_PIVOTED_UNKNOWNS if layout.exact.any() else layout.dense_up_to)
        return (worth_trying and layout.may_condense and self._by_condensation()) or self._pivoted

    @cached_property
    def _pivoted(self) -> tuple[Solve, bool]:
        layout = self.layout
        blocks = self._solvable(layout.redundant, PIVOTING_FLEXIBILITY)
        matrix = self._matrix if blocks is self.blocks else self._assemble(blocks)
        if layout.dense:
            factor, pivots, singular = lapack.dgetrf(matrix)
            if singular:
                raise IllConditioned
            return (lambda loads: np.ascontiguousarray(lapack.dgetrs(factor, pivots, loads)[0])), True
        pivoted = SparseFactor(matrix)
        return (lambda loads: np.ascontiguousarray(pivoted.solve(loads))), True

    def _by_condensation(self) -> tuple[Solve, bool] | None:
        """Return a solver by the stiffness method, if a trial shows it to be accurate.

        It is several times faster, but squares the condition number.
        """
        layout = self.layout
        try:
            solve = condensed_solver(layout, self._solvable(layout.exact, CONDENSING_FLEXIBILITY))
        except IllConditioned:
            return None
        trial = noise(layout.size)[:, None].copy()
        # Redundant constraints could not take a random misfit.
        layout.split(trial)[1][:, : layout.forces][layout.redundant] = 0
        solution = solve(trial)
        error = largest(solve(trial - self.times(solution))) / largest(solution)
        if layout.exact.any():
            return (solve, True) if error < TRIAL_CONSTRAINED else None
        return (solve, error > TRIAL_GOOD) if error < TRIAL_USABLE else None


def _relative_size(part: Array, whole: Array) -> float:
    """Return the size of `part` relative to `whole`, in the column where that is largest."""
    if part.shape[1] == 1:
        return largest(part) / (largest(whole) + TINY)
    return largest(np.abs(part).max(axis=0) / (np.abs(whole).max(axis=0) + TINY))
