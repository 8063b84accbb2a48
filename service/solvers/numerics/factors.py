"""Sparse factors, and the signs of eigenvalues that they show (Sylvester's law of inertia)."""

import threading
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu  # noqa: TID251

from service.solvers.numerics.arrays import Array, diagonals
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.tolerances import TINY


class _OfThread(threading.local):
    def __init__(self) -> None:
        self.factors: dict[object, Any] = {}


_of_thread = _OfThread()


class SparseFactor:
    """SuperLU's factors of a matrix, with as much of its interface as Knick uses.

    SciPy frees them only in the thread that made them, but any thread may collect a reference cycle. So they belong to
    their thread, and this object only borrows them.
    """

    _owner: dict[object, Any] = {}  # noqa: RUF012 (for __del__, where __init__ has not run)

    def __init__(self, matrix: Any, **options: Any) -> None:
        self._owner, self._key = _of_thread.factors, object()
        try:
            self._owner[self._key] = factors = splu(matrix, **options)
        except RuntimeError as error:
            raise IllConditioned from error
        self.perm_r, self.perm_c = factors.perm_r.copy(), factors.perm_c.copy()  # A view would keep the factors alive.

    def __del__(self, of_thread: _OfThread = _of_thread) -> None:
        if self._owner is of_thread.factors:
            self._owner.pop(self._key, None)

    @property
    def L(self) -> Any:
        return self._owner[self._key].L

    @property
    def U(self) -> Any:
        return self._owner[self._key].U

    def solve(self, loads: Array) -> Array:
        return self._owner[self._key].solve(loads)


def free_factors_of_thread() -> None:
    """Free every factor that this thread has made, as when its request has ended. None can be used afterwards."""
    _of_thread.factors.clear()


def symmetric_factor(matrix: Any) -> SparseFactor:
    """Return the factors of a symmetric matrix, with pivots from the diagonal as far as SuperLU finds any there."""
    return SparseFactor(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


class OrderedFactor(SparseFactor):
    """The factors of a symmetric matrix, with its rows eliminated in an order that is given."""

    def __init__(self, matrix: Any, order: Array) -> None:
        permuted = matrix[order][:, order].tocsc()
        permuted.eliminate_zeros()
        super().__init__(permuted, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True})
        self._order, self._back = order, np.argsort(order)

    def solve(self, loads: Array) -> Array:
        return super().solve(loads[self._order])[self._back]


def node_graph(freedoms: Array, count: int) -> tuple[Any, Array]:
    """Return the symmetric matrix of the nodes that elements join, and the node (count,) of each freedom.

    `freedoms` are (elements, 2, few): those at each end of each element.
    """
    firsts, ends = np.unique(freedoms[:, :, 0], return_inverse=True)
    ends, node_of = ends.reshape(-1, 2), np.zeros(count, int)
    node_of[freedoms] = ends[:, :, None]
    places = ends.ravel(), ends[:, ::-1].ravel()
    return sparse.csr_array((np.ones(ends.size), places), (len(firsts),) * 2), node_of


def order_by_nodes(freedoms: Array, count: int) -> tuple[Array, float]:
    """Return an order of elimination for `count` freedoms, and its work in operations.

    `freedoms` are (elements, 2, few). With many at each node, minimum degree on the nodes' graph leaves a sixth of the
    fill that it does on the matrix.
    """
    graph, node_of = node_graph(freedoms, count)
    factor = symmetric_factor((graph + 4 * len(freedoms) * sparse.eye_array(graph.shape[0])).tocsc())
    work = float((np.diff(factor.L.indptr).astype(float) ** 2).sum()) * freedoms.shape[2] ** 3
    return np.argsort(factor.perm_c[node_of], kind="stable"), work


def negative_pivots(factor: Any) -> int:
    """Return the number of negative eigenvalues from the pivots. Rows and columns must be ordered alike."""
    if not np.array_equal(factor.perm_r, factor.perm_c):
        raise IllConditioned
    return int((factor.U.diagonal() < 0).sum())


def negative_in_blocks(blocks: Array, forces: int) -> int:
    """Return the negative eigenvalues of all blocks: one for each force, and those of elements with fixed nodes."""
    shapes, links = blocks[:, forces:, forces:], blocks[:, :forces, forces:]
    # By Finsler's lemma, if this is definite then so are the shapes on the constraints. That spares the eigenvalues.
    diagonal = np.abs(diagonals(shapes))
    flexibility = np.abs(blocks[:, :forces, :forces]).sum(axis=2)
    weight = 1 / (flexibility + (links**2).sum(axis=2) / (100 * diagonal.max(axis=1, keepdims=True) + 1) + TINY)
    try:
        np.linalg.cholesky(shapes + links.transpose(0, 2, 1) @ (weight[:, :, None] * links))
    except np.linalg.LinAlgError:
        scale = 1 / np.sqrt(np.abs(blocks).max(axis=2))
        return int((np.linalg.eigvalsh(blocks * scale[:, :, None] * scale[:, None, :]) < 0).sum())
    return len(blocks) * forces
