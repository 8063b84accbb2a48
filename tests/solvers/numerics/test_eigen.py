"""The eigen search alone, on plain matrices, against LAPACK's full spectrum."""

import numpy as np
import pytest
from scipy import linalg

from service.solvers.numerics.eigen.search import lowest_eigenpairs


class Factored:
    def __init__(self, matrix, multipliers):
        self.matrix, self.multipliers, self.factor = matrix, multipliers, linalg.lu_factor(matrix)

    def solve(self, b):
        return linalg.lu_solve(self.factor, b)

    def refine(self, b):
        x = self.solve(b)
        correction = self.solve(b - self.matrix @ x)
        return x + correction, correction

    def negative_directions(self):
        return (np.linalg.eigvalsh(self.matrix) < 0).sum() - self.multipliers


class Matrices:
    """K x = λ G x, subject to C x = 0."""

    def __init__(self, K, G, small, C=None):
        C = np.zeros((0, len(K))) if C is None else C
        none = np.zeros((len(C), len(C)))
        self.energy, self.geometric = linalg.block_diag(K, none), linalg.block_diag(G, none)
        self.saddle = np.block([[K, C.T], [C, none]])
        self.small, self.row_sizes = small, np.abs(self.geometric).max(axis=1)
        self.multipliers = self.exact_multipliers = len(K) + np.arange(len(C))

    def K(self, x):
        return self.energy @ x

    def G(self, x):
        return self.geometric @ x

    def shifted(self, sigma):
        return Factored(self.saddle - sigma * self.geometric, len(self.multipliers))


def positive_eigenvalues(K, G):
    inverse = linalg.eigh(G, K, eigvals_only=True)[::-1]
    return 1 / inverse[inverse > 1e-12 * np.abs(inverse).max()]


def definite(random, size):
    half = random.standard_normal((size, size))
    return half @ half.T + np.diag(np.geomspace(1, 1e3, size))


def coupling_only(random, size):
    """As in lateral-torsional buckling: G only couples two sets of unknowns, so its diagonal is zero."""
    half = np.zeros((size, size))
    half[: size // 2, size // 2 :] = random.standard_normal((size // 2, size - size // 2))
    return half + half.T


def mostly_negative(random, size):
    """As where nearly everything is in tension."""
    turn = linalg.qr(random.standard_normal((size, size)))[0]
    return turn * np.append([1, 0.5, 0.2, 0.1], -np.geomspace(1, 1e3, size - 4)) @ turn.T


def few_rows(random, size):
    G = np.zeros((size, size))
    G[:10, :10] = coupling_only(random, 10)
    return G


both_methods = pytest.mark.parametrize("small", [True, False], ids=["dense", "lanczos"])


@both_methods
@pytest.mark.parametrize("geometric", [definite, coupling_only, mostly_negative, few_rows])
@pytest.mark.parametrize("seed", range(4))
def test_the_lowest_positive_eigenvalues_are_found(seed, geometric, small):
    random = np.random.default_rng(seed)
    K, G = definite(random, 90), geometric(random, 90)
    found = lowest_eigenpairs(Matrices(K, G, small), 4)
    assert found.values == pytest.approx(positive_eigenvalues(K, G)[:4], rel=1e-9)
    assert found.vectors.T @ K @ found.vectors == pytest.approx(np.eye(4), abs=1e-9)
    assert found.vectors.T @ G @ found.vectors * found.values == pytest.approx(np.eye(4), abs=1e-7)


@both_methods
@pytest.mark.parametrize("seed", range(4))
def test_constraints_are_kept(seed, small):
    random = np.random.default_rng(seed)
    K, G, C = definite(random, 80), coupling_only(random, 80), random.standard_normal((30, 80))
    free, found = linalg.null_space(C), lowest_eigenpairs(Matrices(K, G, small, C), 6)
    assert found.values == pytest.approx(positive_eigenvalues(free.T @ K @ free, free.T @ G @ free)[:6], rel=1e-9)
    assert C @ found.vectors[:80] == pytest.approx(0, abs=1e-10)


@both_methods
def test_an_eigenvalue_appears_as_often_as_it_occurs(small):
    random = np.random.default_rng(0)
    K, G = definite(random, 12), coupling_only(random, 12)
    first, second = positive_eigenvalues(K, G)[:2]
    found = lowest_eigenpairs(Matrices(np.kron(np.eye(7), K), np.kron(np.eye(7), G), small), 9)
    assert found.values == pytest.approx([first] * 7 + [second] * 2, rel=1e-9)


@both_methods
def test_lateral_torsional_buckling_under_a_uniform_moment(small):
    """Sine waves v and φ, with unit length and stiffnesses: Mcr = nπ·√(1 + n²π²) (Timoshenko and Gere, 6.2)."""
    k = np.pi * np.arange(1, 31)
    K, G = np.diag(np.append(k**4, k**2 + k**4)), np.kron([[0, 1], [1, 0]], np.diag(k**2))
    assert lowest_eigenpairs(Matrices(K, G, small), 3).values == pytest.approx((k * np.hypot(1, k))[:3], rel=1e-10)


@both_methods
@pytest.mark.parametrize(("diagonal", "expected"), [([0, 0, 0], []), ([-1, -2, 0], []), ([0.5, -2, 0], [2])])
def test_no_more_are_given_than_there_are(diagonal, expected, small):
    found = lowest_eigenpairs(Matrices(np.eye(3), np.diag(diagonal).astype(float), small), 2)
    assert found.values == pytest.approx(expected)
