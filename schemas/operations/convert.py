"""convert."""

from marshmallow import Schema

from schemas.wire.answer import Answer, anything, by_id, word
from schemas.wire.published import published
from schemas.wire.request import CalculationRequest, Request


@published("ConvertRequest")
class ConvertRequest(CalculationRequest, Request):
    """A request to write in `units`; without them it keeps its own. It need not be complete."""


@published("Reading")
class Reading(Schema):
    """How a text was read."""

    value = anything("In the units of the converted request.", type="number")
    unit = word("That of the value; empty for a plain number.")
    read_as = word("For people: the formula with its brackets, if it is one, and the value with its unit.")


@published("ConvertAnswer")
class ConvertAnswer(Answer):
    """The same problem in other units."""

    input = anything(
        "The request. Bare numbers are converted; a text with its own unit, or in symbols, stays.",
        type="object",
        additionalProperties=True,
    )
    readings = by_id(Reading, "Each quantity that was given as a text and can be read, by its JSON pointer.")
