"""The request and the answer of frame/second-order, which finds equilibrium on the deflected plane frame."""

from schemas.frames.combinations import Enveloped, each_combination
from schemas.frames.model import SampledFrame
from schemas.frames.state import Displaced, FrameState
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Answer, Value, group, several
from schemas.wire.fields import Count
from schemas.wire.inputs import wire
from schemas.wire.published import published
from schemas.wire.units import NUMBER


@published("SecondOrderRequest")
class SecondOrderRequest(SampledFrame):
    """A plane frame to analyse by second-order theory."""

    hand_iterations: int = wire(
        Count("Number of steps of the iteration by hand to include in the answer.", 0, 50, default=0)
    )


@published("SecondOrderResult")
class SecondOrderResult(FrameState, Answer):
    """The second-order equilibrium under one set of loads."""

    first_order = group(FrameState, "First-order equilibrium, on the undeflected frame with its imperfections.")
    critical_load_factor = Value(NUMBER, "Elastic critical load factor, as frame/buckling gives it.", null=True)
    iterations = several(
        Displaced,
        "Displacements by first order, and after each step of the iteration by hand. Empty without `hand_iterations`.",
    )


@published("SecondOrderAnswer")
class SecondOrderAnswer(WithMaterial, SecondOrderResult, Enveloped):
    """The equilibrium on the deflected frame."""

    combinations = each_combination(SecondOrderResult)
