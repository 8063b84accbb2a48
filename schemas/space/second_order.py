"""The request and the answer of space/second-order, which finds equilibrium on the deflected space frame."""

from schemas.frames.combinations import each_combination
from schemas.sections.material import WithMaterial
from schemas.space.model import SpaceModel
from schemas.space.state import SpaceEnveloped, SpaceState
from schemas.wire.answer import Answer, Value, group
from schemas.wire.published import published
from schemas.wire.units import NUMBER


@published("SpaceSecondOrderRequest")
class SpaceSecondOrderRequest(SpaceModel):
    """A space frame to analyse by second-order theory."""


@published("SpaceSecondOrderResult")
class SpaceSecondOrderResult(SpaceState, Answer):
    """The second-order equilibrium under one set of loads."""

    first_order = group(SpaceState, "First-order equilibrium, on the undeflected frame with its imperfections.")
    critical_load_factor = Value(NUMBER, "Elastic critical load factor, as space/buckling gives it.", null=True)


@published("SpaceSecondOrderAnswer")
class SpaceSecondOrderAnswer(WithMaterial, SpaceSecondOrderResult, SpaceEnveloped):
    """The equilibrium on the deflected space frame."""

    combinations = each_combination(SpaceSecondOrderResult)
