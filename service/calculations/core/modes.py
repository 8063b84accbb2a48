"""What all calculations that find buckling modes share."""

from service.calculations.core.calculation import Outcome
from service.calculations.core.derivations import Derivations
from service.solvers.frames.elastic.buckling import stability


def warn_of_modes(outcome: Outcome[object], found: int, wanted: int, cause: str = "The rigid bars") -> None:
    if not found:
        outcome.warn("no_buckling", "No factor on these loads buckles the structure. Check their signs.")
    elif found < wanted:
        outcome.warn("fewer_modes", f"{cause} leave only {found} of the {wanted} modes asked for.")


def derive_buckling(rules: Derivations) -> None:
    rules.mutual("/critical_load_factor", "/modes/0/load_factor")
    if rules.true("/stability"):
        rules.rule("/stability", stability, "/critical_load_factor")
