"""The words for the refusals that any solver may give."""

from service.calculations.core.errors import Problem
from service.solvers.frames.refusals import AboveCriticalLoad, ConstantLoadsBuckle, ShearLimit, TooEntangled
from service.solvers.numerics.refusal import IllConditioned, OutOfTime, Refusal, TooFine, Unresolved


def worded(refusal: Refusal) -> Problem:
    match refusal:
        case TooEntangled():
            return blaming("/members", "The members link too many distant nodes to solve in time.", "limit_exceeded")
        case OutOfTime():
            return Problem("limit_exceeded", "The request needs more than its time budget. Ask for less at once.")
        case TooFine(limit):
            return Problem("limit_exceeded", f"An exact answer would need more than {limit} unknowns.")
        case Unresolved():
            return Problem("not_converged", "Refining the model did not bring the error down to what is promised.")
        case IllConditioned():
            return Problem(
                "not_converged",
                "Rounding leaves too few digits: the structure is nearly a mechanism, its stiffnesses lie too far"
                " apart, or its constant loads nearly buckle it. Use a support, a hinge or `rigid` for an extreme"
                " stiffness.",
            )
        case ShearLimit(factor):
            return Problem(
                "no_solution",
                f"At load factor {factor:.9g} the compression reaches the shear stiffness and the member fails in"
                " shear. The modes asked for crowd at this factor, or lie beyond it.",
            )
        case AboveCriticalLoad(factor):
            detail = "There is a stable equilibrium only where it is above 1."
            return above_critical_load(f"The critical load factor is {factor:.9g}. {detail}", factor)
        case ConstantLoadsBuckle(factor):
            detail = f"The constant loads alone buckle the structure, at {factor:.9g} times their value."
            return above_critical_load(detail, factor)
    raise TypeError(f"{type(refusal).__name__} has no words")


def above_critical_load(detail: str, factor: float | None) -> Problem:
    return Problem("above_critical_load", detail, critical_load_factor=factor and float(factor))


def blaming(pointer: str, detail: str, code: str = "invalid_input", **more: object) -> Problem:
    """The detail stands by itself, and is repeated for the field at fault."""
    return Problem(code, detail, [(pointer, detail)], **more)
