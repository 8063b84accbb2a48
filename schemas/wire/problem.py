"""Errors, as RFC 9457 problem details."""

from marshmallow import Schema

from schemas.wire.answer import Value, anything, several, whole, word
from schemas.wire.published import published
from schemas.wire.units import ANY, LENGTH, NUMBER

# Each with its status, and its title in English and German.
CODES = {
    "malformed_json": (400, "The body is not JSON", "Die Anfrage ist kein JSON"),
    "bad_request": (400, "The request is not valid HTTP", "Die Anfrage ist kein gültiges HTTP"),
    "unauthorized": (401, "An API key is needed", "Ein API-Schlüssel wird benötigt"),
    "forbidden": (403, "This key may not do that", "Dieser Schlüssel darf das nicht"),
    "not_found": (404, "There is no such route", "Diese Route gibt es nicht"),
    "method_not_allowed": (405, "This route does not take that method", "Diese Route nimmt diese Methode nicht an"),
    "not_acceptable": (406, "That format is not available", "Dieses Format ist nicht verfügbar"),
    "too_large": (413, "The body is too large", "Die Anfrage ist zu groß"),
    "range_not_satisfiable": (416, "The range is not in the file", "Der Bereich liegt nicht in der Datei"),
    "invalid_input": (422, "The input is not valid", "Die Eingabe ist ungültig"),
    "ambiguous_number": (422, "A number can be read in two ways", "Eine Zahl lässt sich auf zwei Arten lesen"),
    "limit_exceeded": (422, "A limit is exceeded", "Eine Grenze ist überschritten"),
    "mechanism": (422, "The structure is a mechanism", "Das Tragwerk ist beweglich"),
    "above_critical_load": (422, "The load is at or above the critical one", "Die Last erreicht die Knicklast"),
    "no_solution": (422, "There is no solution", "Es gibt keine Lösung"),
    "not_converged": (422, "No reliable answer was reached", "Es wurde kein verlässliches Ergebnis erreicht"),
    "exercise_changed": (422, "The exercise is not the one that was set", "Die Aufgabe ist nicht die gestellte"),
    "internal_error": (500, "The service failed", "Der Dienst hat versagt"),
    "busy": (503, "A long request found no place", "Eine lange Anfrage fand keinen Platz"),
    "unavailable": (503, "The service is unavailable", "Der Dienst ist nicht verfügbar"),  # from the proxy
}


def _bound(description: str) -> Value:
    return Value(ANY, description, optional=True)


@published("Fault")
class Fault(Schema):
    """A faulty field."""

    pointer = word("Where it is, as a JSON pointer into the request.")
    detail = word("What is wrong with it.")
    code = word("A stable name for the kind of fault, listed in docs/api.md.", optional=True)
    minimum = _bound("The least value, or the fewest entries, that the field takes.")
    exclusive_minimum = _bound("The value must be greater than this.")
    maximum = _bound("The largest value, or the most entries or characters, that the field takes.")
    exclusive_maximum = _bound("The value must be less than this.")
    unit = word("The request's unit for this field, which is that of the bounds.", optional=True)
    choices = several(
        word("A name."), "The names that may stand here, or the fields of which one is to be given.", optional=True
    )


@published("Movement")
class Movement(Schema):
    """Something that a mechanism lets move."""

    node = word("The node's id.")
    directions = several(word("A direction."), "The directions in which it can move.")


@published("ProblemDetails")
class ProblemDetails(Schema):
    """An error (RFC 9457)."""

    type = word("A URI for the kind of error: urn:knick:problem: and its code.")
    title = word("The kind of error.")
    status = whole("The HTTP status.")
    detail = word("What went wrong here.")
    code = word("A stable name for the kind of error.", CODES)
    errors = several(Fault, "Every faulty field, up to 100.")
    line = whole("For malformed_json: the line.", optional=True)
    column = whole("For malformed_json: the column.", optional=True)
    critical_load_factor = Value(NUMBER, "For above_critical_load: the factor.", optional=True, null=True)
    combination = word("The load combination that has no answer; of several, the worst.", optional=True)
    utilization = Value(NUMBER, "For no_solution: that of the strongest section on offer.", optional=True)
    moves = several(Movement, "For mechanism in a frame: what can move, up to 100 nodes.", optional=True)
    motion = anything(
        "For mechanism in a frame: one way to move, as [ux, uy] or [ux, uy, uz] for each node that shifts. At most 1.",
        optional=True,
        type="object",
        additionalProperties={"type": "array", "items": {"type": "number"}},
        x_dimension="number",
    )
    load_factor = Value(NUMBER, "For not_converged on a path: the factor where it stopped.", optional=True)
    displacement = Value(LENGTH, "For not_converged on a path: the monitored displacement there.", optional=True)
