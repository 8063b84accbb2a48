"""Sparse factors, and the signs of eigenvalues that they show (Sylvester's law of inertia)."""

from typing import Any

import numpy as np
from scipy.sparse.linalg import splu

from service.solvers.numerics.arrays import Array, diagonals
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.tolerances import TINY


def sparse_factor(matrix: Any, **options: Any) -> Any:
    try:
        return splu(matrix, **options)
    except RuntimeError as error:
        raise IllConditioned from error


def symmetric_factor(matrix: Any) -> Any:
    """With pivots from the diagonal, as far as SuperLU finds any there."""
    return sparse_factor(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def negative_pivots(factor: Any) -> int:
    """They count the negative eigenvalues only if rows and columns were ordered alike, so that U = D·Lᵀ."""
    if not np.array_equal(factor.perm_r, factor.perm_c):
        raise IllConditioned
    return int((factor.U.diagonal() < 0).sum())


def negative_in_blocks(blocks: Array, forces: int) -> int:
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
