"""The buckling eigenproblem of one mesh, in the form that the eigenvalue search takes."""

from service.solvers.frames.elastic.elements import Elements
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.eigen.blocks import BlockPencil


class BucklingPencil(BlockPencil):
    """The eigenproblem (K + K_g(constant)) x = λ G x with G = −K_g(scaled), for these axial forces."""

    def __init__(self, elements: Elements, constant: Array, scaled: Array) -> None:
        # In a mode, the force in a rigid member that cannot turn does no work. Rounding would make a mode of it.
        constant, scaled = (forces * ~elements.constraints.cannot_turn[:, None] for forces in (constant, scaled))
        stiffening = elements.geometric(constant) if constant.any() else None
        super().__init__(elements.unstressed, elements.energy, elements.geometric(-scaled), stiffening)
        self.elements, self._diagonal = elements, elements.energy_diagonal if stiffening is None else None

    def K(self, x: Array) -> Array:
        return super().K(x) if self._diagonal is None else self._diagonal * x
