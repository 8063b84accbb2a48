"""Why a design code does not cover a member."""

from dataclasses import dataclass

from service.solvers.numerics.refusal import Refusal


class NotStructuralSteel(Refusal):
    pass


class CurveUnknown(Refusal):
    pass


@dataclass
class GradeTooHigh(Refusal):
    megapascals: float


@dataclass
class OutOfScopeAtThisSize(Refusal):
    """Another size of the same shape may be covered."""

    limit: float


class TooThick(OutOfScopeAtThisSize):
    """The limit is a thickness in millimetres."""


class Class4Tube(OutOfScopeAtThisSize):
    """The limit is d/t."""


class ThinRoundTube(OutOfScopeAtThisSize):
    """The limit is D/t."""
