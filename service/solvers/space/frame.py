"""A space frame as it is given, in SI units. Its nodes lie on the centroids of its members."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.sections.materials import Material
from service.solvers.space.beam import Height, Profile
from service.solvers.space.tolerances import VERTICAL


@dataclass(frozen=True)
class Solid:
    profile: Profile
    material: Material


@dataclass(frozen=True)
class SpaceFrame:
    xyz: Array  # (nodes, 3)
    held: Array  # (nodes, 6): x, y, z, rx, ry and rz
    springs: Array  # (nodes, 6)
    ends: Array  # (members, 2): the start and the end node
    axes: Array  # (members, 3, 3): each one's own x, y and z, as rows
    solids: Sequence[Solid | None]  # None for a bar that does not bend; equal sections share one profile
    EA: Array  # (members,)
    hinged: Array  # (members, 2); a bar is at both ends
    warping: Sequence[tuple[str | None, str | None]]  # at both ends: free, fixed or continuous, where it is said
    bow: Array  # (members, 2): along its y and z

    @cached_property
    def length(self) -> Array:
        return np.linalg.norm(self.xyz[self.ends[:, 1]] - self.xyz[self.ends[:, 0]], axis=1)

    @cached_property
    def supported(self) -> Array:
        """(nodes, 6): held, or on a spring."""
        return self.held | (self.springs > 0)

    @cached_property
    def is_bar(self) -> Array:
        return np.array([solid is None for solid in self.solids])

    @cached_property
    def pins(self) -> Array:
        """(nodes,): where every member is hinged."""
        return np.bincount(self.ends[~self.hinged], minlength=len(self.xyz)) == 0


@dataclass(frozen=True)
class MemberLoad:
    """In its member's axes. The part along the member acts at the centroid, and the rest at `height`."""

    member: int
    span: tuple[float, float]  # as fractions; equal for a point load
    forces: Array  # (2, 3): at its start and at its end, per length for a line load
    moment: Array  # (3,), of a point load
    height: Height | None  # above the shear centre; None for the centroid itself


def member_axes(chords: Array, tops: Array) -> Array:
    """(members, 3, 3), from vectors (members, 3) along them and toward their tops. A top of 0 is the default."""
    x = chords / np.linalg.norm(chords, axis=1, keepdims=True)
    usual = np.where(np.hypot(x[:, :1], x[:, 1:2]) < VERTICAL, [1.0, 0, 0], [0, 0, 1.0])
    y = np.cross(np.where(tops.any(axis=1, keepdims=True), tops, usual), x)
    y /= np.linalg.norm(y, axis=1, keepdims=True)
    return np.stack([x, y, np.cross(x, y)], axis=1)
