"""A space frame as it is given, in SI units. Its nodes lie on the centroids of its members."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.solvers.frames.model.topology import Topology
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.sections.materials import Material
from service.solvers.space.beam import Height, Profile


@dataclass(frozen=True)
class Solid:
    profile: Profile
    material: Material


@dataclass(frozen=True)
class SpaceFrame:
    topology: Topology
    restrained: Array  # (nodes, 6): x, y, z, rx, ry and rz
    springs: Array  # (nodes, 6)
    axes: Array  # (members, 3, 3): each one's own x, y and z, as rows
    solids: Sequence[Solid | None]  # None for a bar, a tie or a rigid member. Equal sections share one profile.
    EA: Array  # (members,): infinite for a rigid one
    # (members, 2, 3): the stiffness between each end and its node, about the member's x, y and z. 0 is a release.
    joints: Array
    tension_only: Array  # (members,)
    # At both ends: 'free', 'fixed' or 'continuous', or None where the request does not say.
    warping: Sequence[tuple[str | None, str | None]]
    bow: Array  # (members, 2): the amplitudes along each member's y and z
    sway: Array  # (3,): the initial displacement of any point, per height

    @property
    def xyz(self) -> Array:
        return self.topology.points

    @property
    def ends(self) -> Array:
        return self.topology.ends

    @property
    def length(self) -> Array:
        return self.topology.length

    @cached_property
    def supported(self) -> Array:
        """Return (nodes, 6): the freedoms that are restrained or on a spring."""
        return self.restrained | (self.springs > 0)

    @cached_property
    def rigid(self) -> Array:
        return np.isinf(self.EA)

    @cached_property
    def is_bar(self) -> Array:
        """Mark the members that carry an axial force alone."""
        return np.array([solid is None for solid in self.solids]) & ~self.rigid

    @cached_property
    def hinged(self) -> Array:
        """Return (members, 2): the ends that have a release or a spring about any axis."""
        return np.asarray(np.isfinite(self.joints).any(axis=2))


@dataclass(frozen=True)
class MemberLoad:
    """A load in its member's axes. The part along the member acts at the centroid, and the rest at `height`."""

    member: int
    span: tuple[float, float]  # Its start and end as fractions of the member. They are equal for a point load.
    forces: Array  # (2, 3): at its start and at its end, per length for a line load
    moment: Array  # (3,), of a point load
    height: Height | None  # Above the shear centre, or None for the centroid itself.
    strain: float = 0.0  # The strain from a change of temperature.
