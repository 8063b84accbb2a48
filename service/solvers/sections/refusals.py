"""The reasons for which a material's buckling curve cannot be used."""

from dataclasses import dataclass

from service.solvers.numerics.refusal import Refusal


class TetmajerMissesEuler(Refusal):
    pass


@dataclass
class TetmajerNotPositive(Refusal):
    limit_slenderness: float
