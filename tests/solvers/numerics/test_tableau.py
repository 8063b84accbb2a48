"""Principal pivots, against the linear equations that they stand for."""

import numpy as np
import pytest

from service.solvers.numerics.tableau import Tableau


@pytest.mark.parametrize("seed", range(3))
def test_any_sequence_of_pivots_solves_for_the_swept_set(seed):
    random = np.random.default_rng(seed)
    half, q = random.standard_normal((12, 24)), random.standard_normal((12, 2))
    S = half @ half.T / 24
    tableau = Tableau(q, lambda j: S[j])
    for _ in range(30):
        assert tableau.pivot(random.choice(12, 2, replace=False), 0, np.inf)
        swept, z = tableau.swept, np.zeros(q.shape)
        z[swept] = np.linalg.solve(S[swept][:, swept], -q[swept])
        assert tableau.values == pytest.approx(np.where(swept[:, None], -z, q + S @ z), abs=1e-11)


def test_a_singular_set_is_refused_whole():
    tableau = Tableau(np.array([[1.0], [2.0]]), lambda _: np.ones(2))
    assert not tableau.pivot(np.arange(2), 1e-9, np.inf)
    assert (tableau.values.tolist(), tableau.swept.tolist()) == ([[1], [2]], [False, False])
