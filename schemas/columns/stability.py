"""What the requests and answers on buckling and stability share."""

from collections.abc import Sequence

from schemas.columns.member import METHODS, CodeOptions
from schemas.sections.bar import Bar
from schemas.wire.answer import Answer, Value, several, truth, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Quantity
from schemas.wire.inputs import wire
from schemas.wire.units import NUMBER

STABILITIES = ("stable", "neutral", "unstable")


class SafetyOptions(CodeOptions):
    """What turns the buckling of a column on any supports, or of a frame, into a verdict."""

    required_safety: float | None = wire(
        Quantity(NUMBER, "The safety to reach on all loads, constant ones too. It adds a verdict.", above=0), usual=True
    )
    method: str | None = wire(
        Choice("Check each compressed member that has a section and a material, in the plane of buckling.", METHODS),
        usual=True,
    )

    def check_bars(self, name: str, bars: Sequence[Bar], faults: Faults) -> None:
        """`bars` are the request's list of that name."""
        self.check_options(self.method, faults)
        for index, bar in enumerate(bars if self.method else ()):
            if bar.material:
                bar.material.check_for(self.method, (name, index, "material"), faults)


class BucklingAnswer(Answer):
    critical_load_factor = Value(NUMBER, "The lowest load factor; null where nothing can buckle.", null=True)
    stability = word("Under the loads as given.", STABILITIES)
    error_estimate = Value(NUMBER, "Of the factors, relative: the change from a lower degree, plus rounding.")
    formula = word(
        "With `symbols`: the critical load, or a frame's factor, in Python's notation; null with no closed form.",
        null=True,
        optional=True,
    )
    equation = word(
        "With `symbols`: the characteristic equation in the unknown F, or for a frame `factor`; or null.",
        null=True,
        optional=True,
    )


class JudgedBuckling(BucklingAnswer):
    utilization = Value(
        NUMBER,
        "With `required_safety`: the largest of the whole and of its members. With only `method`: of the members.",
        null=True,
        optional=True,
    )
    passes = truth(
        "With `required_safety`: whether the utilization is at most 1. Null in place of true where a check is missing.",
        null=True,
        optional=True,
    )
    assumptions = several(word("A sentence."), "What the verdict takes for granted.", optional=True)
