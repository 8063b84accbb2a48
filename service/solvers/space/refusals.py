"""The reasons for which a beam has no answer."""

from dataclasses import dataclass

from service.solvers.numerics.refusal import Refusal


@dataclass
class BeamMechanism(Refusal):
    motions: list[str]  # Any of `vertical`, `lateral` and `twist`.
