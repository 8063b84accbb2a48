"""The request and the answer of convert, which rewrites a request in other units."""

from marshmallow import Schema

from schemas.wire.answer import Answer, anything, by_id, word
from schemas.wire.published import published
from schemas.wire.request import CalculationRequest, Request


@published("ConvertRequest")
class ConvertRequest(CalculationRequest, Request):
    """A request to rewrite in `units`. Without `units` it keeps its own. It need not be complete."""


@published("Reading")
class Reading(Schema):
    """How Knick read a quantity that was given as a text."""

    value = anything("Value of the quantity, in the units of the converted request.", type="number")
    unit = word("Unit of the value. Empty for a plain number.")
    read_as = word("Reading for display: the formula with its brackets, if it is one, and the value with its unit.")


@published("ConvertAnswer")
class ConvertAnswer(Answer):
    """The same problem in other units."""

    input = anything(
        "Converted request. Bare numbers are converted, and a text with its own unit or in symbols is unchanged.",
        type="object",
        additionalProperties=True,
    )
    readings = by_id(Reading, "Reading of each quantity that was given as a text and can be read, by its JSON pointer.")
