"""The words for refusals of a beam."""

from schemas.wire.request import Request
from service.calculations.core import refusals
from service.calculations.core.errors import Problem
from service.solvers.numerics.refusal import Refusal
from service.solvers.space.refusals import BeamMechanism

_MOTIONS = {"vertical": "move up and down", "lateral": "move sideways", "twist": "twist"}


def motions_of(mechanism: BeamMechanism) -> str:
    return " and ".join(_MOTIONS[motion] for motion in mechanism.motions)


def worded(refusal: Refusal, _: Request) -> Problem:
    if isinstance(refusal, BeamMechanism):
        return Problem.at("/points", f"With no strain, the beam can {motions_of(refusal)}.", "mechanism")
    return refusals.worded(refusal)
