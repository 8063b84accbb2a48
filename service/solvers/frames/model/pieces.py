"""Relates the members as they were given to the pieces into which loads and nodes cut them.

The solver takes each piece for a member. Only a bow, a strut and the results need the whole member.
"""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.tolerances import SAME_CUT
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property


@dataclass(frozen=True)
class MemberPieces:
    of: Array  # (pieces,), ascending: the whole member of each piece
    span: Array  # (pieces, 2): the start and end of each piece, as fractions of its whole member
    given_nodes: int  # Nodes from this index on were made for the cuts.
    same_place: float = SAME_CUT  # Cuts closer than this share of a member's length were merged.

    @classmethod
    def uncut(cls, members: int, nodes: int) -> "MemberPieces":
        return cls(np.arange(members), np.tile([0.0, 1.0], (members, 1)), nodes)

    def __len__(self) -> int:
        return int(self.of[-1]) + 1

    @property
    def are_cut(self) -> bool:
        return len(self.of) > len(self)

    @cached_property
    def first(self) -> Array:
        return np.flatnonzero(self.span[:, 0] == 0)

    @cached_property
    def last(self) -> Array:
        return np.flatnonzero(self.span[:, 1] == 1)

    def least(self, values: Array) -> Array:
        return np.minimum.reduceat(values, self.first) if self.are_cut else values

    def greatest(self, values: Array) -> Array:
        return np.maximum.reduceat(values, self.first) if self.are_cut else values

    def among(self, pieces: Array) -> Array:
        """Return the whole members that contain one of these pieces."""
        return np.unique(self.of[pieces])

    def piece_from(self, whole: Array, t: Array) -> Array:
        """Return the piece that starts at the fraction `t` of a member.

        At its end, that is the index after its last.
        """
        return np.searchsorted(2 * self.of + self.span[:, 0], 2 * whole + t - 1.1 * self.same_place)

    def shares(self, pieces: slice) -> Array:
        """Return (pieces, 2): where each of these pieces of one member starts and ends, as fractions of them all."""
        span = self.span[pieces]
        return (span - span[0, 0]) / (span[-1, 1] - span[0, 0])

    def stations(self, count: int) -> tuple[Array, Array]:
        """Return (members, count) twice: the piece at each evenly spaced station, and the fraction along that piece.

        A station at a cut belongs to the later piece.
        """
        whole, t = np.arange(len(self))[:, None], np.linspace(0, 1, count)
        piece = np.searchsorted(2 * self.of + self.span[:, 0], 2 * whole + t + SAME_CUT / 2, side="right") - 1
        start, end = self.span[piece, 0], self.span[piece, 1]
        return piece, ((t - start) / (end - start)).clip(0, 1)
