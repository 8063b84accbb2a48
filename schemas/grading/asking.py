"""The fields of a question about one result, which exercises and marking share."""

from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Quantity, Text, UnitName
from schemas.wire.inputs import Input, wire
from schemas.wire.language import say
from schemas.wire.pointer import MAX_POINTER_LENGTH
from schemas.wire.quantity import MAX_LENGTH
from schemas.wire.symbolic import Named
from schemas.wire.units import NUMBER

FORMS = ("formula",)
DEFAULT_TOLERANCE = 0.01


class Asking(Input):
    """The result that a question asks for, and the form that the answer must have."""

    quantity: str = wire(
        Text("JSON pointer to the result in the calculation's answer.", MAX_POINTER_LENGTH, required=True)
    )
    tolerance: float = wire(
        Quantity(
            NUMBER,
            "Relative tolerance within which an answer is correct.",
            at_least=0,
            below=1,
            default=DEFAULT_TOLERANCE,
        )
    )
    unit: str | None = wire(UnitName("Unit of an answer that is typed without one. Defaults to the problem's unit."))
    form: str | None = wire(
        Choice(
            "Form of the answer. With 'formula', it must be written in the problem's symbols, and a number is "
            "not accepted.",
            FORMS,
        )
    )
    unknown: str | None = wire(
        Text(
            "Name of an unknown. With it, the question asks for an equation whose least positive root is the result.",
            16,
        )
    )
    let: dict[str, str] | None = wire(
        Named(
            Text("A formula in the problem's symbols.", MAX_LENGTH),
            "Abbreviations that the equation may use, such as {'alpha': 'sqrt(F/EI)'}.",
        )
    )

    def check(self, faults: Faults) -> None:
        if "let" in faults.given:
            faults.need(["unknown"], say("beside let", "neben let"))
