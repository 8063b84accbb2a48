"""Measures how much of a path is due to the small flexibility that makes redundant constraints solvable."""

import numpy as np

from service.solvers.frames.path.refusals import LockedMotion
from service.solvers.frames.path.rods import Rods
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.saddle import Saddle

LARGEST_REGULARIZATION_SHARE = 1e-4  # A path that owes more to that flexibility is not the path of the real frame.
LEAST_REFERENCE_MOTION = 1e-3  # Where the frame hardly moves, the share refers to this fraction of its size.


class RegularizationEffect:
    def __init__(self, rods: Rods) -> None:
        self.rods, self.without = rods, Rods(rods.constraints, rods.mesh, flexibility=0.0)
        self.weights = rods.motion_weights()
        self.motion, self.load = LEAST_REFERENCE_MOTION, 0.0

    def share(self, state: Array) -> float:
        """Return how far the path would move without that flexibility, relative to the largest values so far."""
        rods, without = self.rods, self.without
        self.motion = max(self.motion, float(np.linalg.norm(self.weights * state)))
        self.load = max(self.load, abs(state[-1]))
        if not self.load:
            return 0.0
        without.fixed, without.rising = rods.fixed, rods.rising
        blocks, columns = rods.linearised(state)
        columns[:, 0] -= without.linearised(state)[1][:, 0]
        metric = np.append(self.weights[:-1] / self.motion, 1 / self.load)
        shift, rate = metric * np.vstack([Saddle(rods.layout, blocks).solve(-columns), [0, 1]]).T
        # Only the part across the path counts.
        share = float(np.linalg.norm(shift - rate * (rate @ shift) / (rate @ rate)))
        if share > LARGEST_REGULARIZATION_SHARE:
            forces = np.abs(rods.local(state)[:, : rods.layout.forces]).max(axis=1)
            dependent = rods.constraints.redundant[rods.mesh.member].any(axis=1)
            raise LockedMotion(int(rods.frame.pieces.of[rods.mesh.member[np.argmax(forces * dependent)]]))
        return share
