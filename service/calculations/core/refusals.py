"""Puts the refusals that any solver may give into words."""

from schemas.wire.language import comma, say
from service.calculations.core.errors import Problem
from service.solvers.frames.refusals import AboveCriticalLoad, ConstantLoadsBuckle, ShearLimit, TooEntangled
from service.solvers.numerics.refusal import IllConditioned, OutOfTime, Refusal, TooFine, Unresolved


def worded(refusal: Refusal) -> Problem:
    match refusal:
        case TooEntangled():
            return blaming(
                "/members",
                say(
                    "The members link so many distant nodes that the frame cannot be solved within the time budget.",
                    "Die Stäbe verbinden zu viele entfernte Knoten, um rechtzeitig zu rechnen.",
                ),
                "limit_exceeded",
            )
        case OutOfTime():
            return Problem(
                "limit_exceeded",
                say(
                    "The request needs more than its time budget. Ask for less at once.",
                    "Die Anfrage braucht mehr Zeit, als ihr zusteht. Fordern Sie weniger auf einmal an.",
                ),
            )
        case TooFine(limit):
            return Problem(
                "limit_exceeded",
                say(
                    f"An exact answer would need more than {limit} unknowns.",
                    f"Eine exakte Antwort bräuchte mehr als {limit} Unbekannte.",
                ),
            )
        case Unresolved():
            return Problem(
                "not_converged",
                say(
                    "Refining the mesh did not bring the error down to the promised accuracy.",
                    "Das Verfeinern des Modells hat den Fehler nicht auf das zugesagte Maß gesenkt.",
                ),
            )
        case IllConditioned():
            return Problem(
                "not_converged",
                say(
                    "Rounding leaves too few digits: the structure is nearly a mechanism, its stiffnesses lie too"
                    " far apart, or its constant loads nearly buckle it. Use a support, a hinge or `rigid` for an"
                    " extreme stiffness.",
                    "Die Rundung lässt zu wenige Stellen übrig: Das Tragwerk ist fast beweglich, seine"
                    " Steifigkeiten liegen zu weit auseinander, oder die konstanten Lasten bringen es fast zum"
                    " Knicken. Ersetzen Sie eine extreme Steifigkeit durch ein Lager, ein Gelenk oder `rigid`.",
                ),
            )
        case ShearLimit(factor):
            return Problem(
                "no_solution",
                say(
                    f"At load factor {factor:.9g} the compression reaches the shear stiffness and the member fails"
                    " in shear. The modes asked for crowd at this factor, or lie beyond it.",
                    f"Beim Lastfaktor {comma(factor, '.9g')} erreicht die Druckkraft die Schubsteifigkeit, und der"
                    " Stab versagt auf Schub. Die verlangten Knickfiguren häufen sich bei diesem Faktor oder"
                    " liegen darüber.",
                ),
            )
        case AboveCriticalLoad(factor):
            detail = say(
                "There is a stable equilibrium only where it is above 1.",
                "Ein stabiles Gleichgewicht gibt es nur, wenn er über 1 liegt.",
            )
            return above_critical_load(
                say(
                    f"The critical load factor is {factor:.9g}. {detail}",
                    f"Der Verzweigungslastfaktor ist {comma(factor, '.9g')}. {detail}",
                ),
                factor,
            )
        case ConstantLoadsBuckle(factor):
            detail = say(
                f"The constant loads alone buckle the structure, at {factor:.9g} times their value.",
                f"Schon die konstanten Lasten bringen das Tragwerk zum Knicken, beim {comma(factor, '.9g')}-Fachen"
                " ihres Werts.",
            )
            return above_critical_load(detail, factor)
    raise TypeError(f"{type(refusal).__name__} has no words")


def above_critical_load(detail: str, factor: float | None) -> Problem:
    return Problem("above_critical_load", detail, critical_load_factor=factor and float(factor))


def blaming(pointer: str, detail: str, code: str = "invalid_input", **more: object) -> Problem:
    """Return a problem whose detail stands on its own, and is repeated for the field at fault."""
    return Problem(code, detail, [(pointer, detail)], **more)
