"""The request and the answer of frame/first-order, which finds equilibrium on the undeflected plane frame."""

from schemas.frames.combinations import Enveloped, each_combination
from schemas.frames.model import SampledFrame
from schemas.frames.state import FrameState
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Answer
from schemas.wire.published import published


@published("FirstOrderRequest")
class FirstOrderRequest(SampledFrame):
    """A plane frame to analyse by first-order theory."""


@published("FirstOrderResult")
class FirstOrderResult(FrameState, Answer):
    """The first-order equilibrium under one set of loads."""


@published("FirstOrderAnswer")
class FirstOrderAnswer(WithMaterial, FirstOrderResult, Enveloped):
    """The equilibrium on the undeflected frame, with its imperfections."""

    combinations = each_combination(FirstOrderResult)
