"""Our iterations beside those of scipy that they stand in for: python -m benchmarks.stand_ins"""

import warnings
from contextlib import suppress
from unittest.mock import patch

import numpy as np
from scipy import optimize
from scipy.sparse.linalg import LinearOperator, eigs, eigsh

from benchmarks.frames import braced, storeys
from benchmarks.measuring import example, ms, timed
from service.calculations.core.errors import Problem
from service.calculations.frames.model import model_of
from service.operations.registry import OPERATIONS
from service.solvers.frames.buckling import buckle_frame
from service.solvers.frames.elastic import iteration
from service.solvers.frames.elastic.pencil import BucklingPencil
from service.solvers.frames.elastic.state import State
from service.solvers.frames.path import points
from service.solvers.frames.statics import Statics
from service.solvers.numerics.arnoldi import arnoldi
from service.solvers.numerics.eigen.search import lowest_eigenpairs
from tests.support.models import random_frame

MODES = 10


def operator(apply, size: int) -> LinearOperator:
    return LinearOperator((size, size), lambda x: apply(x.reshape(-1, 1)), dtype=float)


def masts(count: int) -> dict:
    """Return equal masts that are not joined, so that every factor occurs `count` times."""
    nodes = [
        {"id": f"{i}_{y}", "x": i, "y": y, "restrain": [] if y else ["x", "y", "rotation"]}
        for i in range(count)
        for y in (0, 1)
    ]
    members = [{"id": str(i), "start": f"{i}_0", "end": f"{i}_1", "EI": 1, "EA": 1e4} for i in range(count)]
    return {"nodes": nodes, "members": members, "node_loads": [{"node": f"{i}_1", "fy": -1} for i in range(count)]}


def lanczos_beside_eigsh(name: str, frame: dict) -> None:
    model = model_of(OPERATIONS["frame/buckling"].read(frame))
    run = buckle_frame(model, Statics(model.frame), MODES)
    forces = run.scaled.axial_forces
    pencil = BucklingPencil(run.buckling.elements, 0 * forces, forces)
    size, solve = len(pencil.row_sizes), pencil.shifted(0).solve

    def arpack() -> np.ndarray:
        G, K, inverse = (operator(apply, size) for apply in (pencil.G, pencil.K, solve))
        start = solve(pencil.G(np.random.default_rng(0).standard_normal((size, 1))))
        return np.sort(1 / eigsh(G, MODES, K, which="LA", Minv=inverse, v0=start, tol=1e-10, maxiter=300)[0])

    theirs = f"{ms(timed(arpack, 0.5))}, error {np.abs(arpack() / run.buckling.factors - 1).max():.0e}"
    print(f"{MODES} modes, {name}: {ms(timed(lambda: lowest_eigenpairs(pencil, MODES), 0.5))}; eigsh {theirs}")


def arnoldi_beside_eigs() -> None:
    ours, theirs = [], []

    def both(apply, start, steps):
        eigs(operator(lambda x: theirs.append(1) or apply(x), len(start)), 2, v0=start, tol=0.2)
        return arnoldi(lambda x: ours.append(1) or apply(x), start, steps)

    with patch.object(points, "arnoldi", both):
        OPERATIONS["frame/path"].run(example("lee-frame"))
    print(f"looking ahead along Lee's frame: {len(ours)} solves; eigs at the same tolerance {len(theirs)}")


def scipys_anderson(state: State, start: np.ndarray) -> None:
    def misfit(forces):
        return iteration.equilibrium(state.elements, state.loads, forces, True).axial_forces - forces

    optimize.anderson(misfit, start, alpha=1, f_tol=1e-12 * state.force_scale + 2 * state.axial_noise, line_search=None)


def anderson_beside_scipys() -> None:
    runs = []
    for seed in range(200):
        with suppress(Problem):  # The frame may be above its critical load.
            runs.append(OPERATIONS["frame/second-order"].run(random_frame(seed)).outcome.run)
    for name, settle in (
        ("ours", lambda state, start: iteration.settled_on(state.elements, state.loads, start, deflected=True)),
        ("scipy's anderson", scipys_anderson),
    ):
        counting = patch.object(iteration, "equilibrium", wraps=iteration.equilibrium)
        only_mixing = patch.object(iteration, "_by_corrections", return_value=None)
        with only_mixing, counting as solve, warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            for run in runs:
                settle(run.second, run.first.axial_forces)
        print(f"second order of {len(runs)} frames, {name}: {solve.call_count} solves, {len(caught)} warnings")


if __name__ == "__main__":
    lanczos_beside_eigsh("10 × 3 frame", storeys(10, 3))
    lanczos_beside_eigsh("braced and inextensible", braced(6, 4, extensible=False))
    lanczos_beside_eigsh("twenty equal masts", masts(20))
    arnoldi_beside_eigs()
    anderson_beside_scipys()
