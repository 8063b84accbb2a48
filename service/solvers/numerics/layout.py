"""The layout of a symmetric saddle-point system, whose unknowns belong to nodes and to elements.

    [ springs    couplingᵀ ] [ nodes    ]
    [ coupling   blocks    ] [ elements ]

Each element's block has its multipliers ("forces") first, then its own coordinates. All of it is dimensionless.
Vectors are the columns of (size, k) arrays. See Benzi, Golub and Liesen, Acta Numerica 14 (2005).
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.band import Band
from service.solvers.numerics.caching import cached_property


@dataclass(frozen=True)
class Layout:
    """The part of the equations that no load changes."""

    springs: Array  # (node freedoms,): the diagonal of the node block, with 1 where a freedom is restrained
    freedoms: Array  # (elements, freedoms of both ends): indices into the node freedoms
    coupling: Array  # (elements, forces, freedoms of both ends)
    block: int  # The number of unknowns in each element.
    exact: Array  # (elements, forces): true for a constraint, which has no flexibility
    redundant: Array  # (elements, forces): true for a constraint that depends on others
    stiff: Array  # (elements,): true where its stiffness would swamp that of its neighbours in a sum
    dense_up_to: int = 200  # Up to this many unknowns, dense methods are faster.
    may_condense: bool = True  # False where some elements are so stiff that a trial would not even show the harm.
    order: Array | None = None  # The order in which to eliminate the node freedoms, where SuperLU's own is poor.

    @property
    def forces(self) -> int:
        return int(self.coupling.shape[1])

    @cached_property
    def size(self) -> int:
        return len(self.springs) + len(self.freedoms) * self.block

    @property
    def dense(self) -> bool:
        return self.size <= self.dense_up_to

    def split(self, vectors: Array) -> tuple[Array, Array]:
        """Return views of the vectors' node part and element part."""
        nodes = len(self.springs)
        return vectors[:nodes], vectors[nodes:].reshape(len(self.freedoms), self.block, *vectors.shape[1:])

    @cached_property
    def indices(self) -> Array:
        return np.arange(len(self.springs), self.size).reshape(-1, self.block)

    @cached_property
    def outer(self) -> Any:
        """Return the whole matrix without the element blocks."""
        rows, columns = self.indices[:, : self.forces, None], self.freedoms[:, None, :]
        diagonal = np.arange(len(self.springs))
        if self.dense:
            matrix = np.zeros((self.size, self.size))
            matrix[rows, columns] = matrix[columns, rows] = self.coupling
            matrix[diagonal, diagonal] = self.springs
            return matrix
        used = self.coupling != 0
        rows, columns = (np.broadcast_to(index, used.shape)[used] for index in (rows, columns))
        values = np.concatenate([self.coupling[used], self.coupling[used], self.springs])
        places = np.concatenate([rows, columns, diagonal]), np.concatenate([columns, rows, diagonal])
        return sparse.csr_array((values, places), (self.size, self.size))

    @cached_property
    def band(self) -> Band | None:
        return Band.of(self.freedoms, len(self.springs))

    @cached_property
    def stiffness_pattern(self) -> tuple[Array, Array, Array]:
        """Return where each entry of the elements' stiffnesses, then each spring, goes in a
        compressed-column matrix.
        """
        nodes = len(self.springs)
        keys = np.append(self.freedoms[:, :, None] + nodes * self.freedoms[:, None, :], (nodes + 1) * np.arange(nodes))
        entries, slots = np.unique(keys, return_inverse=True)
        return slots, entries % nodes, np.searchsorted(entries, nodes * np.arange(nodes + 1))

    def as_sparse(self, blocks: Array) -> Any:
        """Return the sparse matrix of the whole system that has only these blocks."""
        return block_matrix(blocks, self.indices, self.size, empty_rows=len(self.springs))

    def times_blocks(self, blocks: Array, vectors: Array) -> Array:
        product, nodes, shape = np.zeros(vectors.shape), len(self.springs), (len(blocks), self.block, -1)
        np.matmul(blocks, vectors[nodes:].reshape(shape), out=product[nodes:].reshape(shape))
        return product

    def energy_times(self, blocks: Array, vectors: Array) -> Array:
        """Return the energy matrix, made of these blocks and the springs, times `vectors`."""
        product, nodes = self.times_blocks(blocks, vectors), len(self.springs)
        product[:nodes] = self.springs[:, None] * vectors[:nodes]
        return product


def block_matrix(blocks: Array, columns: Array, width: int, empty_rows: int = 0) -> Any:
    """Return the sparse matrix of blocks (elements, m, n), one below the other, in their `columns` (elements, n)."""
    row, column = (blocks != 0).any(axis=0).nonzero()
    counts = np.tile(np.bincount(row, minlength=blocks.shape[1]), len(blocks))
    starts = np.concatenate([np.zeros(1 + empty_rows, np.int32), counts.cumsum(dtype=np.int32)])
    values = blocks.reshape(len(blocks), -1).take(row * blocks.shape[2] + column, axis=1)
    places = columns.astype(np.int32).take(column, axis=1)
    matrix = sparse.csr_array((values.ravel(), places.ravel(), starts), (len(starts) - 1, width))
    matrix.eliminate_zeros()
    return matrix
