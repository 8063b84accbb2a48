"""What the eigen search needs to know of a problem. Vectors are the columns of (n, k) arrays."""

from dataclasses import dataclass
from typing import Protocol

from service.solvers.numerics.arrays import Array


class Factored(Protocol):
    """A symmetric matrix A, ready to be solved with."""

    def solve(self, b: Array, /) -> Array:
        """A⁻¹b, to about eight digits or better."""

    def refine(self, b: Array, /) -> tuple[Array, Array]:
        """A⁻¹b as well as it can be had, and the last correction to it."""

    def negative_directions(self) -> int:
        """The number of negative eigenvalues, on the vectors that meet the constraints."""


class Pencil(Protocol):
    """K x = λ G x. K is positive definite. G is only symmetric: it may be indefinite, with zeros on its diagonal.

    Some unknowns may be Lagrange multipliers, on which G does not act. `shifted` is then the saddle-point matrix, and
    `K` the matrix of the energy xᵀKx, which need be definite only on the vectors that meet the constraints.
    """

    small: bool  # dense methods are the faster ones

    @property
    def row_sizes(self) -> Array:
        """(n,): the largest magnitude in each row of G."""

    @property
    def multipliers(self) -> Array:
        """Their indices."""

    @property
    def exact_multipliers(self) -> Array:
        """The indices of those that store no energy."""

    def K(self, x: Array, /) -> Array: ...

    def G(self, x: Array, /) -> Array: ...

    def shifted(self, sigma: float, /) -> Factored:
        """K − σG."""


@dataclass(frozen=True)
class Eigenpairs:
    values: Array  # (k,)
    vectors: Array  # (n, k), with xᵀKx = 1
    errors: Array  # (k,), relative: from rounding and iteration
