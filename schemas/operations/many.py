"""The requests and answers of batch and sweep, which run many calculations in one request."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Self

from marshmallow import Schema, ValidationError

from schemas.wire.answer import Answer, anything, group, several, whole, word
from schemas.wire.body import Json
from schemas.wire.faults import Coded, Faults, over_limit
from schemas.wire.fields import TEXT_OR_NUMBER, Choice, Count, Object, Scalar, Text
from schemas.wire.inputs import Input, Many, Part, wire
from schemas.wire.language import say
from schemas.wire.pointer import MAX_POINTER_LENGTH
from schemas.wire.published import published
from schemas.wire.request import CalculationRequest, Request

MAX_REQUESTS = 1000
MAX_ROWS = 10_000
MAX_VARIED = 8
DETAILS = "governing", "full"  # How much of a design a report page works.
_SHARED = "units", "decimal_mark", "explain", "mathml", "language"


class Outer(Request):
    """A request that contains other requests."""

    passed_on: tuple[str, ...] = ()

    def completed(self, given: set[str]) -> Self:
        return replace(self, passed_on=tuple(name for name in _SHARED if name in given))

    @property
    def shared(self) -> Json:
        """Return the fields that the inner requests inherit, such as units and language, as they would be sent."""
        units = {"units": {kind: getattr(self.units, kind) for kind in self.units.WIRE}} if self.units else {}
        return {name: getattr(self, name) for name in self.passed_on} | units


class EntryId(Text):
    """A caller's own name for an entry. A number stays a number, so that the result repeats it as it was sent."""

    def __init__(self, description: str) -> None:
        super().__init__(description)
        as_text = {name: self.metadata[name] for name in ("type", "minLength", "maxLength")}
        self.metadata = {"description": description, "anyOf": [as_text, {"type": "integer"}]}

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        super()._deserialize(value, attr, data)
        return value


@published("Inner")
class Inner(CalculationRequest):
    """A request for a calculation."""

    id: str | int | None = wire(EntryId("Your own name for this request. Its result repeats it."))
    page: str | None = wire(
        Choice("Adds the report page to the result, from the same solution and in this detail.", DETAILS)
    )


class _Entry(Part):
    """An entry of a batch. It is documented as a request, but read only in its turn, so a faulty one fails alone."""

    def deserialize(self, value: Any, attr: str | None = None, data: Mapping[str, Any] | None = None, **_: Any) -> Any:
        return value


@published("BatchRequest")
class BatchRequest(Outer):
    """Many requests.

    Units, language and the like that are given here apply to each request that has none of its own.
    """

    requests: tuple[object, ...] = wire(
        Many(
            _Entry(Inner, "One request of the batch."),
            "Requests to run. A batch cannot contain another batch.",
            MAX_REQUESTS,
            required=True,
        )
    )


@published("BatchResult")
class BatchResult(Schema):
    """The result of one request."""

    id = anything("Id of the request, if it has one.", optional=True, type=["string", "integer"])
    status = whole("HTTP status that the request would have had if sent alone.")
    body = anything(
        "Answer to the request, or the problem details of its error.", type="object", additionalProperties=True
    )
    page = word("Report page, as HTML. Present where it was asked for and the calculation has one.", optional=True)


@published("Summary")
class Summary(Schema):
    """The number of requests in a batch with each outcome."""

    passed = whole("Number of answers whose `passes` is true.")
    failed = whole("Number of answers whose `passes` is false.")
    undecided = whole("Number of answers whose `passes` is null or absent.")
    refused = whole("Number of requests that got an error in place of an answer.")


@published("BatchAnswer")
class BatchAnswer(Answer):
    """The results of a batch."""

    results = several(BatchResult, "Results, in the order of the requests.")
    summary = group(Summary, "The number of requests that passed, failed, are undecided or were refused.")


class Range(Input):
    """Evenly spaced values, with both ends included."""

    from_: object = wire(Scalar("First value of the range.", TEXT_OR_NUMBER, required=True))
    to: object = wire(Scalar("Last value of the range.", TEXT_OR_NUMBER, required=True))
    step: object = wire(Scalar("Distance between values. The last step may be shorter.", TEXT_OR_NUMBER))
    count: int | None = wire(Count("Number of values, in place of `step`.", 2, MAX_ROWS))

    def check(self, faults: Faults) -> None:
        faults.one_of("step", "count")


_RANGE = {
    "type": "object",
    "description": Range.__doc__,
    "properties": {
        name: {key: field.metadata[key] for key in ("description", "type", "anyOf") if key in field.metadata}
        for name, field in Range.WIRE.items()
    },
    "required": ["from", "to"],
    "additionalProperties": False,
}


def refuse_many_rows(rows: float) -> None:
    if rows > MAX_ROWS:
        raise over_limit(
            say(
                f"These values make {rows:.10g} rows, and a sweep may have at most {MAX_ROWS}.",
                f"Das ergibt {rows:.10g} Zeilen; höchstens {MAX_ROWS} werden geliefert.",
            )
        )


class _Variations(Object):
    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        lists, faults = dict(super()._deserialize(value, attr, data)), Faults()
        if not 1 <= len(lists) <= MAX_VARIED:
            raise ValidationError(
                [
                    Coded(
                        "limit_exceeded" if lists else "out_of_range",
                        say(f"Vary 1 to {MAX_VARIED} fields.", f"Variieren Sie 1 bis {MAX_VARIED} Felder."),
                    )
                ]
            )
        for pointer, values in lists.items():
            if not pointer.startswith("/") or len(pointer) > MAX_POINTER_LENGTH:
                faults.add(
                    pointer[:64],
                    say(
                        f"Must be a JSON pointer of up to {MAX_POINTER_LENGTH} characters, such as '/length'.",
                        f"Muss ein JSON-Zeiger mit höchstens {MAX_POINTER_LENGTH} Zeichen sein, etwa '/length'.",
                    ),
                )
            elif isinstance(values, dict):
                try:
                    lists[pointer] = Range.read(values)
                except ValidationError as error:
                    faults.unreadable(pointer, error.messages)
            elif not isinstance(values, list) or not values:
                detail = say(
                    "Must be a list of at least one value, or a range with from, to, and step or count.",
                    "Muss eine nicht leere Liste sein, oder ein Bereich aus from, to, und step oder count.",
                )
                faults.add(pointer, detail)
        if faults.tree:
            raise ValidationError(faults.tree)
        refuse_many_rows(math.prod(len(values) for values in lists.values() if isinstance(values, list)))
        return lists


@published("SweepRequest")
class SweepRequest(CalculationRequest, Outer):
    """One request, run for every combination of some of its values."""

    vary: dict[str, list[object] | Range] = wire(
        _Variations(
            f"List or range of values for each JSON pointer into the input. They may make at most {MAX_ROWS} "
            "combinations, and the last pointer varies fastest.",
            required=True,
            additionalProperties={"anyOf": [{"type": "array", "minItems": 1, "items": {}}, _RANGE]},
            minProperties=1,
            maxProperties=MAX_VARIED,
        )
    )
    select: tuple[str, ...] = wire(
        Many(
            Text("A JSON pointer into the answer.", MAX_POINTER_LENGTH),
            "JSON pointers to single values of the answer, or /warnings for the codes of each row's warnings.",
            50,
            least=1,
            required=True,
        )
    )


@published("FailedRow")
class FailedRow(Schema):
    """A row whose request was refused."""

    row = whole("Index of the row in `rows`.")
    code = word("Code of the error.")
    detail = word("Message of the error.")


@published("SweepAnswer")
class SweepAnswer(Answer):
    """The table that a sweep gives."""

    columns = several(word("A JSON pointer."), "Column headings: the varied pointers, then the selected ones.")
    rows = several(
        several(anything("Value of one cell.", null=True), "One row, in the order of `columns`."),
        "Rows of the table. Varied values stand as they were given, and results are null where a row failed.",
    )
    failures = several(FailedRow, "Rows that were refused, with the reason for each.")
