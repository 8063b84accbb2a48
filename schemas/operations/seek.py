"""seek."""

from schemas.operations.many import Outer
from schemas.wire.answer import Answer, anything
from schemas.wire.fields import TEXT_OR_NUMBER, Scalar, Text
from schemas.wire.inputs import Many, wire
from schemas.wire.pointer import MAX_POINTER_LENGTH
from schemas.wire.published import published
from schemas.wire.request import CalculationRequest


@published("SeekRequest")
class SeekRequest(CalculationRequest, Outer):
    """The value of one quantity in a request at which a result meets a target."""

    vary: str = wire(Text("A JSON pointer to a quantity or a symbol of the input.", MAX_POINTER_LENGTH, required=True))
    between: tuple[str | float, ...] = wire(
        Many(
            Scalar("A quantity, as the input would take it.", TEXT_OR_NUMBER),
            "Where the search starts, and where it ends.",
            most=2,
            least=2,
            required=True,
        )
    )
    select: str = wire(Text("A JSON pointer to a number of the answer.", MAX_POINTER_LENGTH, required=True))
    equals: str | float = wire(
        Scalar("The target: a quantity of that number's dimension.", TEXT_OR_NUMBER, required=True)
    )


@published("SeekAnswer")
class SeekAnswer(Answer):
    """What was sought."""

    value = anything("The first from the start that meets the target, in the input's units.", type="number")
    answer = anything("The calculation's answer with that value.", type="object", additionalProperties=True)
