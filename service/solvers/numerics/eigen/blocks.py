"""A pencil whose matrices are the element blocks of a saddle-point Layout."""

from typing import Any

import numpy as np
from scipy import sparse

from service.solvers.numerics.arrays import Array, diagonals
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.saddle import Saddle


class BlockPencil:
    """The eigenproblem (K + stiffening) x = λ·softening x.

    `system` is K in mixed form. The rest are (elements, block, block): `energy` is K as an energy, and the other two
    act on no multiplier.
    """

    def __init__(self, system: Saddle, energy: Array, softening: Array, stiffening: Array | None = None) -> None:
        self.layout, self.small, self.softening = system.layout, system.layout.dense, softening
        self.energy, self._unshifted = energy, system
        if stiffening is not None:
            self.energy, self._unshifted = energy + stiffening, Saddle(self.layout, system.blocks + stiffening)

    @cached_property
    def row_sizes(self) -> Array:
        sizes = np.zeros(self.layout.size)
        np.abs(self.softening).max(axis=1, out=self.layout.split(sizes)[1])
        return sizes

    @cached_property
    def multipliers(self) -> Array:
        return self.layout.indices[:, : self.layout.forces].ravel()

    @cached_property
    def exact_multipliers(self) -> Array:
        return self.multipliers[diagonals(self.energy)[:, : self.layout.forces].ravel() == 0]

    def K(self, x: Array) -> Array:
        return self.layout.energy_times(self.energy, x)

    def G(self, x: Array) -> Array:
        return self.layout.times_blocks(self.softening, x)

    def shifted(self, sigma: float) -> Saddle:
        if not sigma:
            return self._unshifted
        blocks = -sigma * self.softening
        blocks += self._unshifted.blocks
        return Saddle(self.layout, blocks)


class SparseBlockPencil(BlockPencil):
    """A pencil with many large blocks that are mostly zeros, for which sparse products are faster."""

    @cached_property
    def _matrices(self) -> tuple[Any, Any]:
        layout = self.layout
        springs = sparse.diags_array(np.pad(layout.springs, (0, layout.size - len(layout.springs))))
        return (layout.as_sparse(self.energy) + springs).tocsr(), layout.as_sparse(self.softening)

    def K(self, x: Array) -> Array:
        return self._matrices[0] @ x

    def G(self, x: Array) -> Array:
        return self._matrices[1] @ x
