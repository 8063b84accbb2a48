"""frame/redistribution."""

from marshmallow import Schema

from schemas.frames.combinations import Enveloped, each_combination
from schemas.frames.model import SampledFrame
from schemas.frames.state import FrameState
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Answer, Value, several, word
from schemas.wire.published import published
from schemas.wire.units import FORCE, NUMBER


@published("RedistributionRequest")
class RedistributionRequest(SampledFrame):
    """A plane frame whose pin-ended struts may buckle."""


@published("BucklingEvent")
class BucklingEvent(Schema):
    """A strut reaches its Euler load."""

    load_factor = Value(NUMBER, "The share of the loads at which it does; 0 under the constant loads alone.")
    member = word("The strut's id.")
    axial_force = Value(FORCE, "The force that it holds; under a load along it, the largest at this factor.")
    straightens_at = Value(NUMBER, "The factor at which it is pulled straight again; null if it is not.", null=True)


@published("RedistributionResult")
class RedistributionResult(FrameState, Answer):
    """The equilibrium under the whole of one set of loads."""

    events = several(BucklingEvent, "In the order in which they happen.")


@published("RedistributionAnswer")
class RedistributionAnswer(WithMaterial, RedistributionResult, Enveloped):
    """The equilibrium under the full load."""

    combinations = each_combination(RedistributionResult)
