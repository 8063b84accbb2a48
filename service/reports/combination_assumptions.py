"""Puts into words what generated load combinations take for granted."""

from collections import Counter
from collections.abc import Iterator

from schemas.frames.load_cases import WithLoadCases
from schemas.wire.language import comma, say


def combination_assumptions(request: WithLoadCases) -> Iterator[str]:
    """Yield, as sentences, what the generated combinations take for granted."""
    if not request.combine:
        return
    if request.combine != "en1990":
        yield say(
            "The combinations are the basic ones of ASCE 7-22, with snow and wind given at strength level. The service"
            " combinations are those for allowable stress design.",
            "Die Kombinationen sind die Grundkombinationen nach ASCE 7-22; Schnee und Wind gelten als Bemessungswerte."
            " Für die Gebrauchstauglichkeit gelten die Kombinationen für zulässige Spannungen.",
        )
        return
    yield say(
        "The ultimate combinations follow EN 1990, equation 6.10, with γQ = 1.5 and each permanent case at 1.35 or 1."
        " The service combinations are the characteristic ones.",
        "Für die Tragfähigkeit gilt EN 1990, Gleichung 6.10, mit γQ = 1,5 und 1,35 oder 1 auf jedem ständigen"
        " Lastfall. Für die Gebrauchstauglichkeit gelten die charakteristischen Kombinationen.",
    )
    variable = [case for case in request.actions if case.action != "permanent"]
    if variable:
        english = ", ".join(f"{case.psi0:g} for {case.name!r}" for case in variable)
        german = "; ".join(f"{comma(case.psi0, 'g')} für {case.name!r}" for case in variable)
        yield say(
            f"ψ0 is {english}. Storage needs 1, and snow above 1,000 m needs 0.7.",
            f"ψ0 ist {german}. Lagerflächen brauchen 1, und Schnee über 1000 m braucht 0,7.",
        )
    parts = Counter(action for action, _ in {((case.action, case.psi0), case.group or case) for case in variable})
    if max(parts.values(), default=0) > 1:
        yield say(
            "Cases with the same action and ψ0 are taken as parts of one action, and lead together.",
            "Lastfälle mit gleicher Einwirkung und gleichem ψ0 gelten als Teile einer Einwirkung und sind gemeinsam"
            " Leiteinwirkung.",
        )
