"""How a solver declines to answer. It gives a type and facts; the calculations find the words."""

from dataclasses import dataclass


class Refusal(Exception):
    """No number can be given."""


class OutOfTime(Refusal):
    pass


class IllConditioned(Refusal):
    """Rounding leaves too few digits."""


class Unresolved(Refusal):
    """Refinement did not bring the error down."""


@dataclass
class TooFine(Refusal):
    """The answer would need more unknowns than `limit`."""

    limit: int
