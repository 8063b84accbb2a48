"""Why a member lies outside the clauses that are built."""

from service.solvers.numerics.refusal import Refusal


class PlatesUnknown(Refusal):
    """A custom section that is not in tension alone."""


class ShapeNotBent(Refusal):
    """No clause for the bending of this shape is built."""


class UnsymmetricBeamColumn(Refusal):
    pass


class LateralBucklingAboutZ(Refusal):
    pass


class Twisted(Refusal):
    pass


class SkewBraces(Refusal):
    pass
