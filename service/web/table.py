"""POST /v1/table: the body is a CSV file, or a form with the parts `table` and `input`."""

from flask import Flask, Response, request
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.sansio.multipart import Data, Epilogue, Field, File, MultipartDecoder

from schemas.operations.table import TableQuery
from schemas.wire.faults import escape
from schemas.wire.inputs import Many
from schemas.wire.names import unknown_name
from service.calculations.core.errors import Problem
from service.operations import registry
from service.operations.table.solving import solve_table
from service.web.access import Keys
from service.web.exchange import body_bytes
from service.web.lanes import Lanes

_PARTS = "table", "input"


def add_table(app: Flask, lanes: Lanes, keys: Keys) -> None:
    def table() -> Response:
        keys.admit()
        body = body_bytes()
        with lanes.turn("table", len(body)):
            parts = _form_parts(body) if request.mimetype == "multipart/form-data" else {"table": body}
            solved = solve_table(_options(), parts["table"], registry.parse(parts.get("input") or b"{}"))
        response = Response(solved.content, content_type=f"text/csv; charset={solved.charset}")
        response.headers["Knick-Summary"] = str(solved.tally)
        if solved.warnings:
            response.headers["Knick-Warnings"] = ", ".join(warning["code"] for warning in solved.warnings)
        return response

    app.add_url_rule("/v1/table", "table", table, methods=["POST"])


def _options() -> dict[str, object]:
    """Return the query's parameters. Those that may be repeated come as lists."""
    return {
        name: values if isinstance(TableQuery.WIRE.get(name), Many) or len(values) > 1 else values[0]
        for name, values in request.args.lists()
    }


def _form_parts(body: bytes) -> dict[str, bytes]:
    """Return the parts as bytes. Flask's own form would decode a part that is sent as a field, always as UTF-8."""
    parts: dict[str, bytes] = {}
    decoder, name = MultipartDecoder(request.mimetype_params.get("boundary", "").encode(), max_parts=10), ""
    decoder.receive_data(body)
    decoder.receive_data(None)
    try:
        while not isinstance(event := decoder.next_event(), Epilogue):
            if isinstance(event, Field | File):
                if (name := event.name or "") not in _PARTS:
                    raise Problem.at(f"/{escape(name[:64])}", unknown_name("field", name, _PARTS))
                if name in parts:
                    raise Problem.at(f"/{name}", "The form has this part twice.")
                parts[name] = b""
            elif isinstance(event, Data):
                parts[name] += event.data
    except (ValueError, RequestEntityTooLarge):
        raise Problem("bad_request", "The body is not a whole multipart form.") from None
    if "table" not in parts:
        raise Problem.at("/table", "The form needs this part, with the CSV file.")
    return parts
