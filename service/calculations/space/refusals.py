"""The words for refusals of a space frame."""

from schemas.space.model import FREEDOMS, SpaceModel
from schemas.wire.language import say
from service.calculations.core import refusals
from service.calculations.core.errors import Problem
from service.calculations.core.refusals import above_critical_load
from service.calculations.frames.refusals import mechanism
from service.solvers.frames.refusals import ForcesUnsettled, SecondOrderUnstable
from service.solvers.numerics.refusal import Refusal
from service.solvers.space.refusals import SpaceMechanism


def worded(refusal: Refusal, request: SpaceModel) -> Problem:
    match refusal:
        case SpaceMechanism(freedoms, shift):
            return mechanism(freedoms, shift, request.nodes, FREEDOMS)
        case SecondOrderUnstable(factor):
            detail = say(
                "The deflection raises the forces until the frame is unstable, below its classical critical load.",
                "Die Verformung steigert die Kräfte, bis der Rahmen instabil wird, unterhalb seiner klassischen"
                " Knicklast.",
            )
            return above_critical_load(detail, factor)
        case ForcesUnsettled():
            return Problem(
                "not_converged",
                say(
                    "The forces do not settle: the load is near or past a limit point.",
                    "Die Kräfte konvergieren nicht: Die Last liegt nahe oder über einem Durchschlagpunkt.",
                ),
            )
    return refusals.worded(refusal)
