"""The request and the answer of space/first-order, which finds equilibrium on the undeflected space frame."""

from schemas.frames.combinations import each_combination
from schemas.sections.material import WithMaterial
from schemas.space.model import SpaceModel
from schemas.space.state import SpaceEnveloped, SpaceState
from schemas.wire.answer import Answer
from schemas.wire.published import published


@published("SpaceFirstOrderRequest")
class SpaceFirstOrderRequest(SpaceModel):
    """A space frame to analyse by first-order theory."""


@published("SpaceFirstOrderResult")
class SpaceFirstOrderResult(SpaceState, Answer):
    """The first-order equilibrium under one set of loads."""


@published("SpaceFirstOrderAnswer")
class SpaceFirstOrderAnswer(WithMaterial, SpaceFirstOrderResult, SpaceEnveloped):
    """The equilibrium on the undeflected space frame, with its imperfections."""

    combinations = each_combination(SpaceFirstOrderResult)
