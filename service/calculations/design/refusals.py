"""The words for members that the design checks do not cover."""

from schemas.design.frames import FrameDesignRequest
from schemas.wire.request import Request
from service.calculations.beams import refusals as beams
from service.calculations.columns import refusals as columns
from service.calculations.core.errors import Problem
from service.calculations.core.refusals import blaming
from service.calculations.frames import refusals as frames
from service.calculations.sections import refusals as sections
from service.solvers.columns.refusals import MemberRefused
from service.solvers.design.refusals import (
    PlatesUnknown,
    ShapeNotBent,
    SkewBraces,
    TipsAboutZ,
    Twisted,
    UnsymmetricBeamColumn,
)
from service.solvers.numerics.refusal import Refusal
from service.solvers.space.refusals import BeamMechanism

_OF_SECTION: dict[type[Refusal], str] = {
    PlatesUnknown: "A custom section has no plates to classify. It is checked only in tension, with a yield_strength"
    " that is given and is no preset's.",
    ShapeNotBent: "This section is bent, and no clause for its bending is built: tees and angles under both codes"
    " (AISC 360, F9 and F10), and solid bars under AISC 360 (F11).",
    UnsymmetricBeamColumn: "EN 1993-1-1, 6.3.3, covers doubly symmetric sections only. This one is not, and is bent"
    " while compressed or, with unequal flanges or together with My, about z.",
    TipsAboutZ: "This section is bent about z, which is its stronger axis, and could tip. Turn it so that y is.",
}
_OF_RESTRAINTS: dict[type[Refusal], str] = {
    Twisted: "The sideways loads are held above or below the shear centre, and so twist the beam from the start."
    " Torsion is not checked (EN 1993-1-1, 6.2.7; AISC 360, H3).",
    SkewBraces: "y and z are not this section's principal axes, so only points that hold it both ways count."
    " Those leave it a mechanism.",
}


def _of_member(refusal: Refusal, section: str, restraints: str) -> Problem | None:
    if detail := _OF_SECTION.get(type(refusal)):
        return blaming(section, detail)
    return blaming(restraints, detail) if (detail := _OF_RESTRAINTS.get(type(refusal))) else None


def worded(refusal: Refusal, request: Request) -> Problem:
    if isinstance(refusal, BeamMechanism):
        return beams.worded(refusal, request)
    return _of_member(refusal, "/section", "/points") or columns.worded(refusal, request)


def worded_for_frame(refusal: Refusal, request: FrameDesignRequest) -> Problem:
    if not isinstance(refusal, MemberRefused):
        return frames.worded(refusal, request)
    owner, cause = f"/members/{refusal.member}", refusal.cause
    if isinstance(cause, BeamMechanism):
        motions = beams.motions_of(cause).replace("up and down", "sideways")
        problem = Problem.at(f"{owner}/ends_held", f"Out of the plane it can {motions} with no strain.", "mechanism")
    else:
        problem = _of_member(cause, f"{owner}/section", f"{owner}/restraints") or sections.worded(cause, owner)
    problem.detail = f"Member {request.members[refusal.member].id!r}: {problem.detail}"
    return problem
