"""A question about one result, as exercises set it and as answers are marked against it."""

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
    """What is asked for, and in which form."""

    quantity: str = wire(Text("A JSON pointer into the calculation's answer.", MAX_POINTER_LENGTH, required=True))
    tolerance: float = wire(Quantity(NUMBER, "Relative.", at_least=0, below=1, default=DEFAULT_TOLERANCE))
    unit: str | None = wire(UnitName("The unit of a number that is typed without one; the problem's unless given."))
    form: str | None = wire(Choice("`formula` asks for one in the problem's symbols: a number is unreadable.", FORMS))
    unknown: str | None = wire(
        Text("Asks for an equation in this unknown, whose least positive root is the quantity.", 16)
    )
    let: dict[str, str] | None = wire(
        Named(Text("A formula.", MAX_LENGTH), "Further names for an equation, such as {'alpha': 'sqrt(F/EI)'}.")
    )

    def check(self, faults: Faults) -> None:
        if "let" in faults.given:
            faults.need(["unknown"], say("beside let", "neben let"))
