"""The operation batch: many requests in one, each of which is answered or refused on its own."""

from contextlib import suppress
from dataclasses import replace

import orjson
from marshmallow import ValidationError

from schemas.operations.many import BatchAnswer, BatchRequest, Inner
from schemas.wire.body import Json
from schemas.wire.language import say
from service.calculations.core.calculation import MAX_ANSWER_BYTES, AnyCalculation, Calculation, Outcome
from service.calculations.core.errors import Problem, unforeseen
from service.calculations.registry import CALCULATIONS, calculation_named
from service.grading.exercises import EXERCISES
from service.grading.grade import GRADE
from service.operations.convert import CONVERT
from service.operations.filing import filed
from service.operations.seek import SEEK
from service.operations.sharing import inheriting, warn_of_half_units
from service.operations.sweep import SWEEP
from service.operations.tally import Tally

_OTHERS: tuple[AnyCalculation, ...] = GRADE, EXERCISES, SWEEP, SEEK, CONVERT
SINGLE = CALCULATIONS | {operation.name: operation for operation in _OTHERS}


def _answer(entry: object, shared: Json) -> tuple[Json, str]:
    """Return an entry's answer, and its report page if it asks for one."""
    try:
        inner = Inner.read(entry)
    except ValidationError as error:
        raise Problem.of_faults(error) from None
    if inner.calculation.lower() == "batch":
        raise Problem.at(
            "/calculation",
            say("A batch cannot contain another batch.", "Ein Stapel kann keinen weiteren Stapel enthalten."),
        )
    operation = calculation_named(inner.calculation, SINGLE)
    data = problem = inner.input
    if operation in (GRADE, EXERCISES):  # These have no units but their problem's.
        units = {name: value for name, value in shared.items() if name == "units"}
        data = inheriting(data, {name: value for name, value in shared.items() if name != "units"})
        if isinstance(data.get("input"), dict):
            data["input"] = problem = inheriting(data["input"], units)
    else:
        data = inheriting(data, shared)
    solved = operation.run(data)
    warn_of_half_units(solved.outcome, problem, shared)
    if not (inner.page and operation.presentation):
        return solved.answer, ""
    solved = replace(solved, in_full=inner.page == "full")
    return solved.answer, filed(solved)


def _id_of(entry: object) -> Json:
    """Return the entry's id as a field of its result, however faulty the rest of the entry is."""
    with suppress(ValidationError):
        if isinstance(entry, dict):
            return {"id": Inner.WIRE["id"].deserialize(entry.get("id"))}
    return {}


def solve(request: BatchRequest) -> Outcome[Tally]:
    results, tally, room = [], Tally(), MAX_ANSWER_BYTES - 2**20
    full = Problem(
        "limit_exceeded",
        say(
            f"The batch's answer has reached its {MAX_ANSWER_BYTES >> 20} MiB. Send this again.",
            f"Die Antwort des Stapels hat ihre {MAX_ANSWER_BYTES >> 20} MiB erreicht. Senden Sie dies noch einmal.",
        ),
    )
    for entry in request.requests:
        page = ""
        try:
            if room < 0:
                raise full
            status, (body, page) = 200, _answer(entry, request.shared)
        except Problem as problem:
            status, body = problem.status, problem.body()
        except Exception:
            failure = unforeseen("An entry of a batch failed.")
            status, body = failure.status, failure.body()
        # Kept as text, which takes a fifth of the memory.
        text = orjson.dumps(body)
        if (room := room - len(text) - len(orjson.dumps(page))) < 0:
            status, text, page = full.status, orjson.dumps(full.body()), ""
        if status == 200:
            tally.count(body.get("passes"))
        else:
            tally.refused += 1
        # The copy sheds the spare room of orjson's buffer.
        result = {"status": status, "body": orjson.Fragment(bytes(memoryview(text)))}
        results.append(_id_of(entry) | result | ({"page": page} if page else {}))
    return Outcome({"results": results, "summary": vars(tally)}, tally)


BATCH = Calculation(
    name="batch",
    summary="Many requests in one",
    subject="many",
    request=BatchRequest,
    answer=BatchAnswer,
    solve=solve,
    examples={
        "two-requests": ("A check and a sizing", "Ein Nachweis und eine Bemessung"),
    },
)
