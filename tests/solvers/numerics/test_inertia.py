"""The count of negative pivots, which proves that no mode is missed."""

import numpy as np
import pytest
from scipy import sparse

from service.solvers.numerics.factors import negative_pivots, symmetric_factor
from service.solvers.numerics.refusal import IllConditioned


@pytest.mark.parametrize("seed", range(5))
def test_negative_pivots_are_negative_eigenvalues(seed):
    half = np.random.default_rng(seed).standard_normal((30, 30))
    matrix = np.where(np.abs(half + half.T) > 2, half + half.T, 0) + np.diag(half[0])
    assert negative_pivots(symmetric_factor(sparse.csc_array(matrix))) == (np.linalg.eigvalsh(matrix) < 0).sum()


def test_a_factor_with_swapped_rows_is_not_counted():
    """The eigenvalues are ±1, but after the swap both pivots are +1."""
    factor = symmetric_factor(sparse.csc_array([[0.0, 1.0], [1.0, 0.0]]))
    assert (factor.U.diagonal() > 0).all()
    with pytest.raises(IllConditioned):
        negative_pivots(factor)
