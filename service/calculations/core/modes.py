"""What all calculations that find buckling modes share."""

from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.derivations import Derivations
from service.solvers.frames.elastic.buckling import stability


def warn_of_modes(outcome: Outcome[object], found: int, wanted: int, cause: str = "") -> None:
    if not found:
        outcome.warn(
            "no_buckling",
            say(
                "No factor on these loads buckles the structure. Check their signs.",
                "Kein Faktor auf diese Lasten bringt das Tragwerk zum Knicken. Prüfen Sie die Vorzeichen.",
            ),
        )
    elif found < wanted:
        cause = cause or say("The rigid bars", "Die starren Stäbe")
        outcome.warn(
            "fewer_modes",
            say(
                f"{cause} leave only {found} of the {wanted} modes asked for.",
                f"{cause} lassen nur {found} der {wanted} verlangten Knickfiguren zu.",
            ),
        )


def derive_buckling(rules: Derivations) -> None:
    rules.mutual("/critical_load_factor", "/modes/0/load_factor")
    if rules.true("/stability"):
        rules.rule("/stability", stability, "/critical_load_factor")
