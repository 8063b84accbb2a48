"""The request and the answer of seek, which finds the input value at which a result meets a target."""

from schemas.operations.many import Outer
from schemas.wire.answer import Answer, anything
from schemas.wire.fields import TEXT_OR_NUMBER, Scalar, Text
from schemas.wire.inputs import Many, wire
from schemas.wire.pointer import MAX_POINTER_LENGTH
from schemas.wire.published import published
from schemas.wire.request import CalculationRequest


@published("SeekRequest")
class SeekRequest(CalculationRequest, Outer):
    """A search for the value of one input quantity at which a result meets a target."""

    vary: str = wire(
        Text("JSON pointer to the quantity or symbol of the input that is varied.", MAX_POINTER_LENGTH, required=True)
    )
    between: tuple[str | float, ...] = wire(
        Many(
            Scalar("A quantity, as the input would take it.", TEXT_OR_NUMBER),
            "Values at which the search starts and ends.",
            most=2,
            least=2,
            required=True,
        )
    )
    select: str = wire(
        Text("JSON pointer to the number in the answer that is to meet the target.", MAX_POINTER_LENGTH, required=True)
    )
    equals: str | float = wire(
        Scalar("Target value, as a quantity of the selected number's dimension.", TEXT_OR_NUMBER, required=True)
    )


@published("SeekAnswer")
class SeekAnswer(Answer):
    """The value that the search found."""

    value = anything(
        "First value, counted from the start of the search, that meets the target. It is in the input's units.",
        type="number",
    )
    answer = anything("Answer of the calculation at that value.", type="object", additionalProperties=True)
