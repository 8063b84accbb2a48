"""The words for refusals of a space frame."""

from schemas.space.model import FREEDOMS, SpaceModel
from service.calculations.core import refusals
from service.calculations.core.errors import Problem
from service.calculations.core.refusals import above_critical_load
from service.calculations.frames.refusals import mechanism
from service.solvers.frames.refusals import ForcesUnsettled, SecondOrderUnstable
from service.solvers.numerics.refusal import Refusal
from service.solvers.space.refusals import SpaceMechanism


def worded(refusal: Refusal, request: SpaceModel) -> Problem:
    match refusal:
        case SpaceMechanism(freedoms):
            return mechanism(freedoms, request.nodes, FREEDOMS)
        case SecondOrderUnstable(factor):
            detail = "The deflection raises the forces until the frame is unstable, below its classical critical load."
            return above_critical_load(detail, factor)
        case ForcesUnsettled():
            return Problem("not_converged", "The forces do not settle: the load is near or past a limit point.")
    return refusals.worded(refusal)
