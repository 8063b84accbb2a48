"""The reasons for which a member lies outside the clauses that Knick implements."""

from service.solvers.numerics.refusal import Refusal


class PlatesUnknown(Refusal):
    """A custom section has no plates to classify, so it can be checked only in tension."""


class ShapeNotBent(Refusal):
    """Knick implements no clause for the bending of this shape."""


class UnsymmetricBeamColumn(Refusal):
    pass


class LateralBucklingAboutZ(Refusal):
    pass


class Twisted(Refusal):
    pass


class SkewBraces(Refusal):
    pass
