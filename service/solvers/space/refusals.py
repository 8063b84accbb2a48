"""Why a beam or a space frame has no answer."""

from dataclasses import dataclass

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.refusal import Refusal


@dataclass
class BeamMechanism(Refusal):
    motions: list[str]  # of `vertical`, `lateral` and `twist`


@dataclass
class SpaceMechanism(Refusal):
    freedoms: list[tuple[int, int]]  # a node, and 0 to 5 for x, y, z, rx, ry and rz
    shift: Array | None = None  # (nodes, 3): the translations of one such motion, at any scale
