"""The one loop that solves a problem again on finer meshes until its error is small."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from service.solvers.numerics import budget
from service.solvers.numerics.refusal import Unresolved

Model = TypeVar("Model")
MeshT = TypeVar("MeshT")
Result = TypeVar("Result")
_MOST_ROUNDS = 60  # This is more than the halvings that a double can tell apart.


@dataclass(frozen=True)
class Finer(Generic[MeshT]):
    """What a solver returns in place of a result, to be run again on this mesh."""

    mesh: MeshT


def refined(model: Model, remesh: Callable[[MeshT], Model], solve: Callable[[Model], Result | Finer[MeshT]]) -> Result:
    """Solve on finer and finer meshes until `solve`, which judges its own error, returns a result."""
    for _ in range(_MOST_ROUNDS):
        budget.check()
        result = solve(model)
        if not isinstance(result, Finer):
            return result
        model = remesh(result.mesh)
    raise Unresolved
