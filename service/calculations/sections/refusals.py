"""The words for refusals of a section or a material."""

from service.calculations.core import refusals
from service.calculations.core.errors import Problem
from service.calculations.core.refusals import blaming
from service.solvers.codes.refusals import (
    Class4Tube,
    Class4Unsymmetric,
    ColdFormedWall,
    CurveUnknown,
    FlangeInducedBuckling,
    GradeTooHigh,
    NotStructuralSteel,
    OutsideProportions,
    ThinRoundTube,
    TooThick,
)
from service.solvers.numerics.refusal import Refusal
from service.solvers.sections.refusals import TetmajerMissesEuler, TetmajerNotPositive


def worded(refusal: Refusal, owner: str = "") -> Problem:
    """`owner` points to the part of the request that holds the section and the material."""
    section, material = f"{owner}/section", f"{owner}/material"
    match refusal:
        case TetmajerMissesEuler():
            detail = "The line never meets Euler's curve. Check the units of E, a and b, or give limit_slenderness."
            return blaming(f"{material}/tetmajer", detail)
        case TetmajerNotPositive(limit):
            detail = f"The line falls to zero, or too steeply, before the limit slenderness {limit:.5g}."
            return blaming(f"{material}/tetmajer", detail)
        case NotStructuralSteel():
            detail = "The design codes cover structural steel, with E from 190 to 220 GPa. Use another method."
            return blaming(material, detail)
        case GradeTooHigh(limit):
            return blaming(f"{material}/yield_strength", f"This code covers steel up to {limit} MPa.")
        case TooThick(limit):
            detail = f"The preset's yield strength is known up to a thickness of {limit:.4g} mm. Give yield_strength."
            return blaming(f"{material}/preset", detail)
        case CurveUnknown():
            return blaming("/curves", "Table 6.2 has no curve for this section. Give curves for y and z.")
        case Class4Tube(limit):
            detail = "this tube is of class 4: a shell (EN 1993-1-6), outside the scope of EN 1993-1-1."
            return blaming(section, f"With d/t above {limit:.4g} {detail}")
        case Class4Unsymmetric():
            detail = "This section is of class 4 and not doubly symmetric, so local buckling moves its centroid."
            return blaming(section, f"{detail} The moment that follows (EN 1993-1-1, 6.2.2.5(4)) is not covered.")
        case ColdFormedWall():
            detail = "A thin wall falls under EN 1993-1-3 or AISI S100, with distortional buckling."
            return blaming(f"{section}/shape", f"{detail} Use a rolled or welded shape, or a classical method.")
        case ThinRoundTube(limit):
            return blaming(section, f"AISC 360 covers round tubes with D/t below {limit:.4g}.")
        case FlangeInducedBuckling(limit):
            detail = f"With hw/tw above {limit:.4g}, the compression flange buckles into the web (EN 1993-1-5, 8)."
            return blaming(section, f"{detail} Use a thicker web.")
        case OutsideProportions(rule):
            return blaming(section, f"AISC 360 does not cover this section in bending: {rule}.")
    return refusals.worded(refusal)
