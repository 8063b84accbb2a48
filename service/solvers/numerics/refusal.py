"""The exceptions by which a solver declines to answer. They carry facts, which the calculations put into words."""

from dataclasses import dataclass


class Refusal(Exception):
    """A solver cannot give a number that can be trusted."""


class OutOfTime(Refusal):
    pass


class IllConditioned(Refusal):
    """Rounding errors leave too few correct digits."""


class Unresolved(Refusal):
    """Refining the mesh did not bring the error down."""


@dataclass
class TooFine(Refusal):
    """The answer would need more unknowns than `limit`."""

    limit: int
