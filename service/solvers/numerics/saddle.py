"""A symmetric saddle-point system, whose unknowns are those of nodes and those of elements with multipliers.

    [ springs  couplingᵀ ] [ nodes    ]
    [ coupling blocks    ] [ elements ]

Each element's block holds its multipliers ("forces") first, then its own coordinates. All of it is dimensionless.
Vectors are the columns of (size, k) arrays. See Benzi, Golub and Liesen, Acta Numerica 14 (2005).
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.linalg import splu

from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, diagonals, largest, noise
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.tolerances import (
    CONDENSING_FLEXIBILITY,
    COUNTING_FLEXIBILITY,
    LEAST_FLEXIBILITY,
    PIVOTING_FLEXIBILITY,
    SOLVED,
    TINY,
    TRIAL_GOOD,
    TRIAL_USABLE,
)

Solve = Callable[[Array], Array]

DENSE_UNKNOWNS = 200
# Pivoting meets exact constraints exactly, but its time grows with about the square of the size.
_PIVOTED_UNKNOWNS = 4000
_MOST_REFINEMENTS = 8


@dataclass(frozen=True)
class Layout:
    """The part of the equations that no load changes."""

    springs: Array  # (node freedoms,): the diagonal of the node block: 1 where a freedom is held
    freedoms: Array  # (elements, 6): indices into those
    coupling: Array  # (elements, forces, 6)
    block: int  # unknowns in each element
    exact: Array  # (elements, forces): true for a constraint, which has no flexibility
    redundant: Array  # (elements, forces): true for one that depends on others

    @property
    def forces(self) -> int:
        return int(self.coupling.shape[1])

    @cached_property
    def size(self) -> int:
        return len(self.springs) + len(self.freedoms) * self.block

    @property
    def dense(self) -> bool:
        return self.size <= DENSE_UNKNOWNS

    def split(self, vectors: Array) -> tuple[Array, Array]:
        """Views of the node part and of the element part."""
        nodes = len(self.springs)
        return vectors[:nodes], vectors[nodes:].reshape(len(self.freedoms), self.block, *vectors.shape[1:])

    @cached_property
    def indices(self) -> Array:
        return np.arange(len(self.springs), self.size).reshape(-1, self.block)

    @cached_property
    def outer(self) -> Any:
        """The whole matrix without the element blocks."""
        rows, columns = self.indices[:, : self.forces, None], self.freedoms[:, None, :]
        diagonal = np.arange(len(self.springs))
        if self.dense:
            matrix = np.zeros((self.size, self.size))
            matrix[rows, columns] = matrix[columns, rows] = self.coupling
            matrix[diagonal, diagonal] = self.springs
            return matrix
        used = self.coupling != 0
        rows, columns = (np.broadcast_to(index, used.shape)[used] for index in (rows, columns))
        values = np.concatenate([self.coupling[used], self.coupling[used], self.springs])
        places = np.concatenate([rows, columns, diagonal]), np.concatenate([columns, rows, diagonal])
        return sparse.csr_array((values, places), (self.size, self.size))

    @cached_property
    def stiffness_pattern(self) -> tuple[Array, Array, Array]:
        """Where each entry of the elements' 6 × 6 matrices, then each spring, goes in a compressed-column matrix."""
        nodes = len(self.springs)
        keys = np.append(self.freedoms[:, :, None] + nodes * self.freedoms[:, None, :], (nodes + 1) * np.arange(nodes))
        entries, slots = np.unique(keys, return_inverse=True)
        return slots, entries % nodes, np.searchsorted(entries, nodes * np.arange(nodes + 1))

    def times_blocks(self, blocks: Array, vectors: Array) -> Array:
        product, nodes, shape = np.zeros(vectors.shape), len(self.springs), (len(blocks), self.block, -1)
        np.matmul(blocks, vectors[nodes:].reshape(shape), out=product[nodes:].reshape(shape))
        return product


class Saddle:
    def __init__(self, layout: Layout, blocks: Array) -> None:
        """`blocks` are (elements, block, block)."""
        budget.check()
        self.layout = layout
        self.blocks = blocks

    def times(self, vectors: Array) -> Array:
        layout = self.layout
        product: Array = (
            self._matrix @ vectors
            if layout.dense
            else layout.outer @ vectors + layout.times_blocks(self.blocks, vectors)
        )
        return product

    def solve(self, loads: Array) -> Array:
        """A solution good to about eight digits or better."""
        solve, needs_refinement = self._factor
        solution = solve(loads)
        return solution + solve(loads - self.times(solution)) if needs_refinement else solution

    def refine(self, loads: Array) -> tuple[Array, Array]:
        """The best solution, and its last correction, which measures its error."""
        solution, correction, change = self._iterate(loads)
        if change >= SOLVED and self.layout.exact.any() and self._factor is not self._pivoted:
            self._factor = self._pivoted  # these loads show what the trial did not: the lent flexibility does harm
            solution, correction, change = self._iterate(loads)
        if not math.isfinite(change):
            raise IllConditioned
        return solution, correction

    def _iterate(self, loads: Array) -> tuple[Array, Array, float]:
        """Iterative refinement (Higham, Accuracy and Stability of Numerical Algorithms, 12), until it gains no more."""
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
        """The number of ways to move that lower the energy, by Sylvester's law of inertia."""
        layout = self.layout
        if layout.dense:
            matrix = self._assemble(self._softened(layout.redundant, COUNTING_FLEXIBILITY))
            factor, pivots, _ = lapack.dsytrf(matrix)
            negative = (factor.diagonal()[pivots > 0] < 0).sum() + (pivots < 0).sum() // 2
        else:
            blocks = self._softened(layout.exact, COUNTING_FLEXIBILITY)
            factor, _ = self._condensed(blocks) if layout.exact.any() else self._condensation
            negative = negative_pivots(factor) + _negative_in_blocks(blocks, layout.forces)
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
        """The blocks with these exact constraints so slightly flexible that refinement takes it out again."""
        if not forces.any():
            return self.blocks
        return self._softened(forces, max(share / self._largest_stiffness(), LEAST_FLEXIBILITY))

    def _assemble(self, blocks: Array) -> Any:
        layout = self.layout
        if layout.dense:
            matrix = layout.outer.copy()
            matrix[layout.indices[:, :, None], layout.indices[:, None, :]] = blocks
            return matrix
        element, row, column = blocks.nonzero()
        places = layout.indices[element, row], layout.indices[element, column]
        return (layout.outer + sparse.csr_array((blocks[element, row, column], places), layout.outer.shape)).tocsc()

    @cached_property
    def _matrix(self) -> Any:
        return self._assemble(self.blocks)

    @cached_property
    def _factor(self) -> tuple[Solve, bool]:
        """A way to solve, and whether it needs a step of refinement to give ten digits."""
        layout = self.layout
        worth_trying = layout.size > (_PIVOTED_UNKNOWNS if layout.exact.any() else DENSE_UNKNOWNS)
        return (worth_trying and self._by_condensation()) or self._pivoted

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
        pivoted = _sparse_factor(matrix)
        return (lambda loads: np.ascontiguousarray(pivoted.solve(loads))), True

    @cached_property
    def _condensation(self) -> tuple[Any, Array]:
        return self._condensed(self._solvable(self.layout.exact, CONDENSING_FLEXIBILITY))

    def _condensed(self, blocks: Array) -> tuple[Any, Array]:
        """The factor of the usual stiffness matrix, and the inverse blocks that led to it."""
        layout = self.layout
        try:
            inverse = np.linalg.inv(blocks)
        except np.linalg.LinAlgError as error:
            raise IllConditioned from error
        stiffness = -layout.coupling.transpose(0, 2, 1) @ inverse[:, : layout.forces, : layout.forces] @ layout.coupling
        slots, rows, starts = layout.stiffness_pattern
        matrix = sparse.csc_array((np.bincount(slots, np.append(stiffness, layout.springs)), rows, starts))
        return symmetric_factor(matrix), inverse

    def _by_condensation(self) -> tuple[Solve, bool] | None:
        """The stiffness method is several times faster, but squares the conditioning: take it if a trial allows."""
        layout = self.layout
        try:
            factor, inverse = self._condensation
        except IllConditioned:
            return None
        nodes, block = len(layout.springs), layout.block
        from_ends = inverse[:, :, : layout.forces] @ layout.coupling
        # One product gives each element's response with its ends held, and the forces that hold them.
        held = np.concatenate([inverse, from_ends.transpose(0, 2, 1)], axis=1)
        freedoms = layout.freedoms.ravel()

        def solve(loads: Array) -> Array:
            solution, count = np.empty(loads.shape), loads.shape[1]
            response = held @ loads[nodes:].reshape(-1, block, count)
            slots = freedoms if count == 1 else (freedoms[:, None] * count + np.arange(count)).ravel()
            holding = np.bincount(slots, response[:, block:].ravel(), nodes * count).reshape(nodes, count)
            solution[:nodes] = motion = factor.solve(loads[:nodes] - holding)
            released = from_ends @ motion.take(layout.freedoms, axis=0)
            np.subtract(response[:, :block], released, out=solution[nodes:].reshape(released.shape))
            return solution

        trial = noise(layout.size)[:, None].copy()
        layout.split(trial)[1][:, : layout.forces][layout.redundant] = 0  # they could not take a random misfit
        solution = solve(trial)
        error = largest(solve(trial - self.times(solution))) / largest(solution)
        return (solve, error > TRIAL_GOOD or bool(layout.exact.any())) if error < TRIAL_USABLE else None


def _relative_size(part: Array, whole: Array) -> float:
    """In the column where it is largest."""
    if part.shape[1] == 1:
        return largest(part) / (largest(whole) + TINY)
    return largest(np.abs(part).max(axis=0) / (np.abs(whole).max(axis=0) + TINY))


def _sparse_factor(matrix: Any, **options: Any) -> Any:
    try:
        return splu(matrix, **options)
    except RuntimeError as error:
        raise IllConditioned from error


def symmetric_factor(matrix: Any) -> Any:
    """With pivots from the diagonal, as far as SuperLU finds any there."""
    return _sparse_factor(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def negative_pivots(factor: Any) -> int:
    """They count the negative eigenvalues only if rows and columns were ordered alike, so that U = D·Lᵀ."""
    if not np.array_equal(factor.perm_r, factor.perm_c):
        raise IllConditioned
    return int((factor.U.diagonal() < 0).sum())


def _negative_in_blocks(blocks: Array, forces: int) -> int:
    """Negative eigenvalues of all blocks: one for each force, and those of an element whose nodes are held."""
    shapes, links = blocks[:, forces:, forces:], blocks[:, :forces, forces:]
    # By Finsler's lemma this is definite only if the shapes are on the constraints; that spares the eigenvalues.
    diagonal = np.abs(diagonals(shapes))
    flexibility = np.abs(blocks[:, :forces, :forces]).sum(axis=2)
    weight = 1 / (flexibility + (links**2).sum(axis=2) / (100 * diagonal.max(axis=1, keepdims=True) + 1) + TINY)
    try:
        np.linalg.cholesky(shapes + links.transpose(0, 2, 1) @ (weight[:, :, None] * links))
    except np.linalg.LinAlgError:
        scale = 1 / np.sqrt(np.abs(blocks).max(axis=2))
        return int((np.linalg.eigvalsh(blocks * scale[:, :, None] * scale[:, None, :]) < 0).sum())
    return len(blocks) * forces
