"""The routes under /v1, made from the registries."""

import base64
import hashlib
import re
from functools import cache, partial
from typing import Any

from flask import Flask, Response, request
from marshmallow import ValidationError
from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from schemas.grading.grade import GradeRequest
from service.calculations.core.calculation import AnyCalculation
from service.calculations.core.errors import Problem
from service.operations import registry
from service.operations.listings import LISTINGS, Listing
from service.operations.registry import MEDIA_TYPES, OPERATIONS
from service.reports.filing import page
from service.web.access import Keys, forbidden, refusals_for
from service.web.exchange import as_json, body_bytes
from service.web.lanes import Lanes

FOR_GRADING = "grade", "exercises", "exercises/topics"
_BANKS = {"moodle": "knick-moodle.xml", "qti": "knick-qti.zip", "qti12": "knick-qti12.xml"}
_WITH_SOLUTIONS = *_BANKS, "handout"


def add_api(app: Flask, lanes: Lanes, keys: Keys) -> None:
    for name, operation in OPERATIONS.items():
        app.add_url_rule(f"/v1/{name}", name, partial(_operate, operation, lanes, keys), methods=["POST"])
    for name, listing in LISTINGS.items():
        app.add_url_rule(f"/v1/{name}", name, partial(_list, listing, keys, name in FOR_GRADING))


def _format(operation: AnyCalculation) -> str:
    environ = request.environ
    if environ.get("QUERY_STRING") and (name := request.args.get("format")) is not None:
        registry.refuse_unknown_format(operation, name.lower())
        return name.lower()
    if environ.get("HTTP_ACCEPT", "") in ("", "*/*", "application/json"):
        return "json"
    # HTML is not offered here, because browsers and Java's client ask for it by default, and expect JSON.
    offers = {MEDIA_TYPES[name]: name for name in ("json", *operation.formats) if name != "html"}
    offers["application/problem+json"] = "json"
    # Older Java clients write q=.2, for which werkzeug would drop the entry.
    ranges = parse_accept_header(re.sub(r"(?i)\bq\s*=\s*\.", "q=0.", environ["HTTP_ACCEPT"]))
    accepted = MIMEAccept((kind.partition(";")[0], q) for kind, q in ranges)
    prefers_html = max(accepted, key=lambda each: each[1], default=[""])[0] == "text/html"
    if prefers_html and accepted.quality("application/json"):  # This is a browser, whatever else it lists.
        return "json"
    name = offers.get(accepted.best_match(offers) or "", "")
    if not name and prefers_html and operation.presentation:
        raise Problem(
            "not_acceptable", "The page comes only with ?format=html, since browsers ask for HTML by default."
        )
    registry.refuse_unknown_format(operation, name)
    return name


def _operate(operation: AnyCalculation, lanes: Lanes, keys: Keys) -> Response:
    may_see_solutions = keys.admit(operation.name in FOR_GRADING)
    format_name, data = _format(operation), body_bytes()
    in_full = format_name == "html" and registry.is_in_full(request.args.get("detail"))
    with lanes.turn(operation.name, len(data)), refusals_for(may_see_solutions):
        given = operation.read(registry.parse(data))
        if not may_see_solutions and (
            (isinstance(given, GradeRequest) and given.reveal) or format_name in _WITH_SOLUTIONS
        ):
            raise forbidden("reveal answers or export them")
        content = registry.written(solved := operation.solved(given), format_name, in_full)
    charset = "; charset=utf-8" if format_name in ("csv", "html", "handout", "text", "moodle", "qti12") else ""
    response = Response(content, content_type=MEDIA_TYPES[format_name] + charset)
    if format_name in registry.WITHOUT_WARNINGS and (warnings := solved.outcome.warnings):
        response.headers["Knick-Warnings"] = ", ".join(warning["code"] for warning in warnings)
    if format_name in ("html", "handout"):
        response.headers["Content-Security-Policy"] = _page_policy()
    if format_name in _BANKS:
        response.headers["Content-Disposition"] = f'attachment; filename="{_BANKS[format_name]}"'
    return response


@cache
def _page_policy() -> str:
    """Return the Content-Security-Policy of a report page, which allows its own style sheet and nothing else."""
    digest = base64.b64encode(hashlib.sha256(page.style().encode()).digest()).decode()
    return f"default-src 'none'; style-src 'sha256-{digest}'; frame-ancestors 'none'"


def _list(listing: Listing[Any], keys: Keys, for_grading: bool) -> Response:
    keys.admit(for_grading)
    try:
        return as_json(listing.listed(request.args.to_dict()))
    except ValidationError as error:
        raise Problem.of_faults(error) from None
