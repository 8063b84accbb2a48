"""Errors, as RFC 9457 problem details."""

from marshmallow import Schema

from schemas.wire.answer import Value, anything, several, whole, word
from schemas.wire.published import published
from schemas.wire.units import ANY, LENGTH, NUMBER

# Each error code, with its status and its title in English and German.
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
    # The reverse proxy sends this one.
    "unavailable": (503, "The service is unavailable", "Der Dienst ist nicht verfügbar"),
}


def _bound(description: str) -> Value:
    return Value(ANY, description, optional=True)


@published("Fault")
class Fault(Schema):
    """A faulty field."""

    pointer = word("JSON pointer to the faulty field in the request.")
    detail = word("What is wrong with the field.")
    code = word("Stable name of the kind of fault. docs/api.md lists them.", optional=True)
    minimum = _bound("The least value, or the fewest entries, that the field takes.")
    exclusive_minimum = _bound("Bound that the value must be greater than.")
    maximum = _bound("The largest value, or the most entries or characters, that the field takes.")
    exclusive_maximum = _bound("Bound that the value must be less than.")
    unit = word("Unit of the bounds, which is the request's unit for this field.", optional=True)
    choices = several(
        word("A permitted name."),
        "The names that may stand here, or the fields of which one is to be given.",
        optional=True,
    )


@published("Movement")
class Movement(Schema):
    """A node that can move in a mechanism."""

    node = word("Id of the node.")
    directions = several(word("A direction of movement."), "Directions in which the node can move.")


@published("ProblemDetails")
class ProblemDetails(Schema):
    """An error (RFC 9457)."""

    type = word("URI of the kind of error: 'urn:knick:problem:' followed by its code.")
    title = word("Title of the kind of error.")
    status = whole("HTTP status of the response.")
    detail = word("What went wrong in this request.")
    code = word("Stable name of the kind of error.", CODES)
    errors = several(Fault, "Every faulty field, up to 100.")
    line = whole("Line of the syntax error. Present for malformed_json.", optional=True)
    column = whole("Column of the syntax error. Present for malformed_json.", optional=True)
    critical_load_factor = Value(
        NUMBER, "Critical load factor of the structure. Present for above_critical_load.", optional=True, null=True
    )
    combination = word("Load combination that has no answer. If several have none, this is the worst.", optional=True)
    utilization = Value(
        NUMBER, "Utilization of the strongest available section. Present for no_solution.", optional=True
    )
    moves = several(Movement, "Nodes that can move, up to 100. Present where a frame is a mechanism.", optional=True)
    motion = anything(
        "One motion of a frame that is a mechanism: [ux, uy] or [ux, uy, uz] for each node that moves, "
        "scaled to at most 1.",
        optional=True,
        type="object",
        additionalProperties={"type": "array", "items": {"type": "number"}},
        x_dimension="number",
    )
    load_factor = Value(NUMBER, "Load factor at which a path stopped. Present for not_converged.", optional=True)
    displacement = Value(
        LENGTH, "Monitored displacement at which a path stopped. Present for not_converged.", optional=True
    )
