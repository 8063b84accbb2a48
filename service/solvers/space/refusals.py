"""Why a beam has no answer."""

from dataclasses import dataclass

from service.solvers.numerics.refusal import Refusal


@dataclass
class BeamMechanism(Refusal):
    motions: list[str]  # of `vertical`, `lateral` and `twist`


@dataclass
class SpaceMechanism(Refusal):
    freedoms: list[tuple[int, int]]  # a node, and 0 to 5 for x, y, z, rx, ry and rz
