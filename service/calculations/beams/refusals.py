"""Puts the refusals of a beam's solver into words."""

from collections.abc import Iterable

from schemas.wire.language import say
from schemas.wire.request import Request
from service.calculations.core import refusals
from service.calculations.core.errors import Problem
from service.solvers.numerics.refusal import Refusal
from service.solvers.space.refusals import BeamMechanism

_MOTIONS = {
    "vertical": ("move up and down", "auf und ab bewegen"),
    "lateral": ("move sideways", "seitlich bewegen"),
    "twist": ("twist", "verdrehen"),
}


def motions_of(motions: Iterable[str]) -> str:
    return say(" and ", " und ").join(say(*_MOTIONS[motion]) for motion in motions)


def worded(refusal: Refusal, _: Request) -> Problem:
    if isinstance(refusal, BeamMechanism):
        return Problem.at(
            "/points",
            say(
                f"This is a mechanism: without any strain, the beam can {motions_of(refusal.motions)}.",
                f"Der Träger kann sich ohne Verzerrung {motions_of(refusal.motions)}.",
            ),
            "mechanism",
        )
    return refusals.worded(refusal)
