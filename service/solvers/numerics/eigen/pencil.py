"""The interface that the eigenvalue search needs of a problem. Vectors are the columns of (n, k) arrays."""

from dataclasses import dataclass
from typing import Protocol

from service.solvers.numerics.arrays import Array


class Factored(Protocol):
    """A symmetric matrix A, ready to be solved with."""

    def solve(self, b: Array, /) -> Array:
        """Return A⁻¹b, to about eight digits or better."""

    def refine(self, b: Array, /) -> tuple[Array, Array]:
        """Return A⁻¹b as accurately as possible, and the last correction to it."""

    def negative_directions(self) -> int:
        """Return the number of negative eigenvalues, on the vectors that meet the constraints."""


class Pencil(Protocol):
    """The eigenproblem K x = λ G x, with K positive definite and G symmetric.

    G may be indefinite, with zeros on its diagonal. Some unknowns may be Lagrange multipliers, on which G does not act.
    `shifted` is then the saddle-point matrix, and `K` the matrix of the energy xᵀKx, which need be definite only on the
    vectors that meet the constraints.
    """

    small: bool  # Whether dense methods are faster for it.

    @property
    def row_sizes(self) -> Array:
        """Return (n,): the largest magnitude in each row of G."""

    @property
    def multipliers(self) -> Array:
        """Return the indices of the Lagrange multipliers."""

    @property
    def exact_multipliers(self) -> Array:
        """Return the indices of the multipliers that store no energy."""

    def K(self, x: Array, /) -> Array: ...

    def G(self, x: Array, /) -> Array: ...

    def shifted(self, sigma: float, /) -> Factored:
        """Return K − σG, ready to be solved with."""


@dataclass(frozen=True)
class Eigenpairs:
    values: Array  # (k,)
    vectors: Array  # (n, k), with xᵀKx = 1
    errors: Array  # (k,): the relative errors from rounding and iteration
