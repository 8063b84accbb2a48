"""Fields that the buckling requests and answers of columns and frames share."""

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
    """The options that add a pass-or-fail verdict to the buckling analysis of a column or a frame."""

    required_safety: float | None = wire(
        Quantity(
            NUMBER,
            "Required factor of safety on all loads, constant ones included. With it, the answer has a verdict.",
            above=0,
        ),
        usual=True,
    )
    method: str | None = wire(
        Choice(
            "Formula or design code by which each compressed member that has a section and a material is checked "
            "in the plane of buckling.",
            METHODS,
        ),
        usual=True,
    )

    def check_bars(self, name: str, bars: Sequence[Bar], faults: Faults) -> None:
        """Check the options, and that each material has what the method needs. `bars` is the request's list `name`."""
        self.check_options(self.method, faults)
        for index, bar in enumerate(bars if self.method else ()):
            if bar.material:
                bar.material.check_for(self.method, (name, index, "material"), faults)


class BucklingAnswer(Answer):
    critical_load_factor = Value(
        NUMBER, "Lowest factor on the loads at which the structure buckles. Null where it cannot buckle.", null=True
    )
    stability = word("Whether the structure is stable under the loads as given.", STABILITIES)
    error_estimate = Value(
        NUMBER,
        "Estimated relative error of the load factors, from the change under a lower polynomial degree and "
        "from rounding.",
    )
    formula = word(
        "Critical load, or a frame's load factor, as a formula in Python's notation. Present with `symbols`, "
        "and null where there is no closed form.",
        null=True,
        optional=True,
    )
    equation = word(
        "Characteristic equation in the unknown F, or in `factor` for a frame. Present with `symbols`, and "
        "null where none is derived.",
        null=True,
        optional=True,
    )


class JudgedBuckling(BucklingAnswer):
    utilization = Value(
        NUMBER,
        "Largest utilization of the members. With `required_safety`, that of the whole structure counts too.",
        null=True,
        optional=True,
    )
    passes = truth(
        "Whether the utilization is at most 1. Present with `required_safety`. It is null in place of true "
        "where a check is missing.",
        null=True,
        optional=True,
    )
    assumptions = several(
        word("An assumption, as a sentence."), "Assumptions on which the verdict rests.", optional=True
    )
