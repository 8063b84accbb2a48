"""The µEd routes. That protocol wants plain JSON errors, and status 400 for a faulty request."""

from collections.abc import Callable
from typing import Any

from flask import Flask, Response, request

from service.calculations.core.errors import Problem
from service.grading import mued
from service.operations import registry
from service.web.access import Keys, forbidden, refusals_for
from service.web.exchange import as_json, body_bytes, with_advice
from service.web.lanes import Lanes
from service.web.settings import Settings


def add_mued(app: Flask, settings: Settings, lanes: Lanes, keys: Keys) -> None:
    def evaluate() -> Any:
        may_see_solutions, data = keys.admit(for_grading=True), body_bytes()
        with lanes.turn("mued", len(data)), refusals_for(may_see_solutions):
            body = registry.parse(data)
            grade_request = mued.grade_request(body)
            if grade_request.reveal and not may_see_solutions:
                raise forbidden("reveal answers")
            return mued.feedback_items(body, grade_request)

    app.add_url_rule("/v1/mued/evaluate", "mued/evaluate", lambda: _versioned(evaluate), methods=["POST"])
    app.add_url_rule(
        "/v1/mued/evaluate/health", "mued/health", lambda: _versioned(lambda: mued.health(settings.needs_key))
    )


def _versioned(answer: Callable[[], Any]) -> Response:
    version = request.headers.get("X-Api-Version") or mued.VERSIONS[-1]
    try:
        if version not in mued.VERSIONS:
            version = mued.VERSIONS[-1]
            raise Problem("not_acceptable", f"The µEd versions spoken here are: {', '.join(mued.VERSIONS)}.")
        response = as_json(answer())
    except Problem as problem:
        status = 400 if problem.status == 422 else problem.status
        response = with_advice(as_json(problem.body() | {"status": status, "message": problem.detail}, status), problem)
    response.headers["X-Api-Version"] = version
    return response
