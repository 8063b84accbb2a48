"""Builds the Flask app: its routes, its pages, and the handlers that turn every failure into problem details."""

from flask import Flask, Response, request
from prometheus_client import CONTENT_TYPE_LATEST
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound, RequestedRangeNotSatisfiable

from schemas.wire.names import misspelt
from service.calculations.core.errors import Problem
from service.web.access import Keys
from service.web.api import add_api
from service.web.envelope import Envelope
from service.web.exchange import as_problem
from service.web.lanes import Lanes
from service.web.mued import add_mued
from service.web.observation import Metrics, log, where_raised
from service.web.pages import add_pages
from service.web.settings import Settings
from service.web.table import add_table


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or Settings.from_environment()
    app, keys, metrics = Flask(__name__), Keys(settings), Metrics()
    app.url_map.merge_slashes = False
    lanes = Lanes(settings.seconds)
    add_api(app, lanes, keys)
    add_table(app, lanes, keys)
    add_mued(app, settings, lanes, keys)
    add_pages(app, settings)

    @app.get("/metrics")
    def exposition() -> Response:
        keys.admit()
        return Response(metrics.exposition(), content_type=CONTENT_TYPE_LATEST)

    routes = [rule.rule for rule in app.url_map.iter_rules() if not rule.arguments]
    app.register_error_handler(Problem, as_problem)
    app.register_error_handler(HTTPException, lambda error: _http_error(error, routes))
    app.register_error_handler(Exception, _failure)
    app.wsgi_app = Envelope(app.wsgi_app, settings, metrics, routes)  # type: ignore[method-assign]
    return app


def _http_error(error: HTTPException, routes: list[str]) -> Response:
    if isinstance(error, NotFound):
        advice = f"Did you mean {meant}?" if (meant := misspelt(request.path, routes)) else "/docs lists the routes."
        return as_problem(Problem("not_found", f"Nothing is here. {advice}"))
    if isinstance(error, MethodNotAllowed):
        allowed = ", ".join(sorted(error.valid_methods or ()))
        response = as_problem(Problem("method_not_allowed", f"This route takes {allowed}."))
        response.headers["Allow"] = allowed
        return response
    if isinstance(error, RequestedRangeNotSatisfiable):
        response = as_problem(Problem("range_not_satisfiable", f"The file has {error.length} bytes."))
        response.headers["Content-Range"] = f"bytes */{error.length}"
        return response
    return as_problem(Problem("bad_request", error.name))


def _failure(error: Exception) -> Response:
    request_id = request.environ["knick.request_id"]
    log("error", request_id=request_id, **where_raised(error))
    return as_problem(
        Problem("internal_error", f"This is a fault in the service itself. Its log has it under {request_id}.")
    )
