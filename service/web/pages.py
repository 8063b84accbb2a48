"""The workbench, Swagger UI and the documents that they read."""

import mimetypes
from functools import cache
from importlib.resources import files

import orjson
from flask import Flask, Response, send_from_directory

from schemas.wire.language import dictionary
from service import __version__
from service.operations.workbench import examples
from service.reports.filing.page import style
from service.web import openapi
from service.web.exchange import as_json
from service.web.settings import Settings

_OWN = (
    "default-src 'none'; script-src 'self'; connect-src 'self';"
    " base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_WORKBENCH_POLICY = f"{_OWN}; style-src 'self'; img-src 'self'"
_SWAGGER_POLICY = f"{_OWN}; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:"


def add_pages(app: Flask, settings: Settings) -> None:
    def page(name: str, policy: str) -> Response:
        text = (files("service.web") / "static" / name).read_text(encoding="utf-8").replace("{prefix}", settings.prefix)
        return Response(text, headers={"Content-Security-Policy": policy}, mimetype="text/html")

    @cache
    def spec(as_yaml: bool) -> str | bytes:
        return openapi.as_yaml(settings.prefix) if as_yaml else orjson.dumps(openapi.document(settings.prefix))

    mimetypes.add_type("text/javascript", ".js")  # Windows' registry may call it plain text, which no browser runs.
    swagger = str(files("flask_swagger_ui") / "dist")
    app.add_url_rule("/", "workbench", lambda: page("index.html", _WORKBENCH_POLICY))
    app.add_url_rule("/docs", "docs", lambda: page("docs.html", _SWAGGER_POLICY), strict_slashes=False)
    app.add_url_rule("/swagger/<name>", "swagger", lambda name: send_from_directory(swagger, name))
    app.add_url_rule("/report.css", "report.css", lambda: Response(style(), mimetype="text/css"))
    app.add_url_rule("/openapi.yaml", "openapi.yaml", lambda: Response(spec(True), mimetype="application/yaml"))
    app.add_url_rule("/openapi.json", "openapi.json", lambda: Response(spec(False), mimetype="application/json"))
    app.add_url_rule("/examples.json", "examples", lambda: as_json(examples()))
    app.add_url_rule(
        "/glossary.json",
        "glossary",
        lambda: as_json({key: text for part in dictionary().values() for key, text in part.items()}),
    )
    app.add_url_rule("/healthz", "healthz", lambda: as_json({"status": "ok", "version": __version__}))
