"""The loads on a plane frame, as arrays."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.model.loading import Loaded, LoadSet
from service.solvers.numerics.arrays import Array

_FORCE_POINTS = {2: np.array([0.0, 1.0]), 3: np.array([0.0, 0.5, 1.0])}


def force_offsets(mean: Array, rise: Array, t: Array) -> Array:
    """Return (rows, t): an internal force minus its mean under a linear load.

    `mean` and `rise` are times the length.
    """
    return np.array([mean, rise]).T @ np.array([0.5 - t, (t - t**2) / 2 - 1 / 12])


@dataclass(frozen=True)
class Loads(LoadSet):
    nodal: Array  # (nodes, 3): fx, fy, moment
    settlement: Array  # (nodes, 3): of the restrained freedoms, in each node's own axes
    distributed: Array  # (members, 2): the mean of qx and of qy
    rise: Array  # (members, 2): the growth of qx and qy from start to end
    curvature: Array  # (members,): from a temperature gradient, positive where the member sags
    kept_force: Array  # (members,): the axial force kept by a member that is free to change its length

    @classmethod
    def none(cls, frame: Frame) -> "Loads":
        nodes, members = len(frame.xy), len(frame.ends)
        return cls(np.zeros(members), *np.zeros((2, nodes, 3)), *np.zeros((2, members, 2)), *np.zeros((2, members)))

    def axial_offsets(self, frame: Frame) -> Array:
        """Return what the load along each member adds to its mean tension, at the frame's `force_points`."""
        if not self.has_line_loads:
            return np.zeros((len(frame.ends), frame.force_points))
        mean, rise = (
            np.einsum("mi,mi->m", each, frame.direction) * frame.length for each in (self.distributed, self.rise)
        )
        return force_offsets(mean, rise, _FORCE_POINTS[frame.force_points])

    def resultant(self, frame: Frame) -> Array:
        """Return (2,): the sum of all forces."""
        return self.nodal[:, :2].sum(axis=0) + frame.length @ self.distributed

    @property
    def has_line_loads(self) -> bool:
        return bool(np.count_nonzero(self.distributed) or np.count_nonzero(self.rise))

    @property
    def imposes_bending(self) -> bool:
        return bool(np.count_nonzero(self.settlement) or np.count_nonzero(self.curvature))


LoadedFrame: TypeAlias = Loaded[Frame, Loads]
