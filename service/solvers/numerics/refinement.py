"""The one loop that solves a problem again on finer meshes until its error is small."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from service.solvers.numerics import budget
from service.solvers.numerics.refusal import Unresolved

Model = TypeVar("Model")
MeshT = TypeVar("MeshT")
Result = TypeVar("Result")
_MOST_ROUNDS = 60  # more than the halvings that a double can tell apart


@dataclass(frozen=True)
class Finer(Generic[MeshT]):
    """In place of a result: solve again on this mesh."""

    mesh: MeshT


def refined(model: Model, remesh: Callable[[MeshT], Model], solve: Callable[[Model], Result | Finer[MeshT]]) -> Result:
    """`solve` judges its own error, since each analysis has its own measure of it."""
    for _ in range(_MOST_ROUNDS):
        budget.check()
        result = solve(model)
        if not isinstance(result, Finer):
            return result
        model = remesh(result.mesh)
    raise Unresolved
