"""Reads a request's body, and writes answers and errors."""

import threading
from contextlib import nullcontext
from typing import Any

import orjson
from flask import Response, request

from schemas.wire.body import MAX_BODY_BYTES
from service.calculations.core.errors import Problem
from service.operations import registry
from service.web.lanes import LARGE_BODY, RETRY_SECONDS

try:
    from gunicorn.http.errors import ParseException
except ImportError:  # waitress has read the chunks before the app is called.
    ParseException = OSError

_DRAINED = 8 * MAX_BODY_BYTES
# With every thread reading a large body, the bodies alone would fill 1 GiB.
_reading_large = threading.BoundedSemaphore(64)


def body_bytes() -> bytes:
    """Return the request's body, whatever its content type says, because curl calls JSON a form."""
    length, stream = request.content_length, request.stream
    try:
        # One byte more than allowed shows that a chunked body is too large.
        with _reading_large if length is None or length > LARGE_BODY else nullcontext():
            data = b"" if length and length > MAX_BODY_BYTES else stream.read(MAX_BODY_BYTES + 1)
        if max(length or 0, len(data)) > MAX_BODY_BYTES:
            # A client that is still sending would see a reset, not our answer.
            for _ in range(_DRAINED >> 16 if (length or 0) <= _DRAINED and (data or _is_sending()) else 0):
                if not stream.read(1 << 16):
                    break
            raise registry.too_large()
    except (OSError, ParseException) as error:
        raise Problem("bad_request", "The body broke off, or its chunks are malformed.") from error
    return data


def _is_sending() -> bool:
    return "Expect" not in request.headers


def as_json(value: Any, status: int = 200, content_type: str = "application/json") -> Response:
    return Response(orjson.dumps(value), status, content_type=content_type)


def as_problem(problem: Problem) -> Response:
    return with_advice(as_json(problem.body(), problem.status, "application/problem+json"), problem)


def with_advice(response: Response, problem: Problem) -> Response:
    if problem.code == "busy":
        response.headers["Retry-After"] = str(RETRY_SECONDS)
    if problem.code == "unauthorized":
        response.headers["WWW-Authenticate"] = 'Bearer realm="knick"'
    return response
