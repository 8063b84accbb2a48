"""The OpenAPI document, generated from the schemas and the registries."""

import inspect
from typing import Any

import yaml
from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin
from marshmallow import Schema

from schemas.operations import listings
from schemas.operations.many import DETAILS
from schemas.operations.table import MAX_TABLE_ROWS, TableQuery
from schemas.wire import body
from schemas.wire.fields import LARGEST, SMALLEST
from schemas.wire.inputs import InputSchema
from schemas.wire.limits import MAX_MEMBERS, MAX_MODES
from schemas.wire.problem import CODES, ProblemDetails
from schemas.wire.published import published_name
from service import __version__
from service.calculations.core.calculation import MAX_ANSWER_BYTES, MAX_ANSWER_NUMBERS, AnyCalculation
from service.calculations.core.presentation import Presentation
from service.calculations.registry import CALCULATIONS
from service.grading.topics import TOPICS
from service.operations.batch import SINGLE
from service.operations.listings import LISTINGS, Listing
from service.operations.registry import MEDIA_TYPES, OPERATIONS, WITHOUT_WARNINGS, formats_of
from service.operations.workbench import examples, examples_folder
from service.web.settings import DEFAULT_SECONDS

Spec = dict[str, Any]

_DESCRIPTION = f"""\
Structural stability: when does a column, a beam or a frame buckle, and does it pass its code?

A bare number is in the request's `units` (N and m unless given). Any quantity may instead be a text with its own \
unit, such as `"210 GPa"` or `"12,5 kN"`. Each field's `x-dimension` says what it measures. Every response \
names the service's version in the header `Knick-Version`.

Limits: a body of {body.MAX_BODY_BYTES >> 20} MiB, nested {body.MAX_DEPTH} deep; {MAX_MEMBERS} members; {MAX_MODES} \
modes; magnitudes from {SMALLEST:g} to {LARGEST:g} in SI units; an answer of {MAX_ANSWER_NUMBERS} numbers and \
{MAX_ANSWER_BYTES >> 20} MiB; {DEFAULT_SECONDS:g} s of work. The limits of lists and texts stand at their fields.\
"""
_STATUSES = 400, 401, 403, 406, 413, 422, 500, 503
_TEXT = {"type": "string"}
_DETAIL = {
    "name": "detail",
    "in": "query",
    "description": "How much of a design the html page works: the governing checks, or with `full` all of them.",
    "schema": _TEXT | {"enum": list(DETAILS)},
}
_OBJECT = {"type": "object", "additionalProperties": True}


class _Plugin(MarshmallowPlugin):
    """A plugin that also publishes each schema's docstring, and that a request takes no unknown field."""

    def schema_helper(self, name: str, definition: Spec, **kwargs: Any) -> Any:  # type: ignore[override]
        definition = super().schema_helper(name, definition, **kwargs)  # type: ignore[no-untyped-call]
        schema = kwargs["schema"]
        kind = schema if isinstance(schema, type) else type(schema)
        definition.pop("additionalProperties", None)
        for field in definition.get("properties", {}).values():
            if field.get("x-switch"):
                field["anyOf"] = [{"type": "boolean"}, {"$ref": field.pop("$ref")}]
        closed: Spec = {}
        if issubclass(kind, InputSchema):
            closed = {"additionalProperties": False} | ({"x-refused": list(kind.REFUSED)} if kind.REFUSED else {})
        return {"description": inspect.cleandoc(kind.__doc__ or "")} | definition | closed


def _json(description: str, schema: type[Schema] | Spec) -> Spec:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


def _errors(*statuses: int) -> Spec:
    return {str(status): {"$ref": f"#/components/responses/Error{status}"} for status in statuses}


def _head(name: str, summary: str, tag: str) -> Spec:
    return {"operationId": name.replace("/", "_").replace("-", "_"), "summary": summary, "tags": [tag]}


def _offered(presentation: Presentation) -> Spec:
    """Return the extensions that the workbench needs for its menu."""
    words = {"x-title": presentation.title, "x-question": presentation.question}
    in_both = {name: dict(zip(("en", "de"), each, strict=True)) for name, each in words.items()}
    return in_both | {"x-model": presentation.model}


def _operation(operation: AnyCalculation) -> Spec:
    answer = _json("The answer.", operation.answer)
    for name in formats_of(operation):
        answer["content"][MEDIA_TYPES[name]] = {"schema": _TEXT | ({"format": "binary"} if name == "qti" else {})}
    if set(formats_of(operation)) & set(WITHOUT_WARNINGS):
        about = (
            "Codes of the answer's warnings, separated by commas. Present where the format has no place for warnings."
        )
        answer["headers"] = {"Knick-Warnings": {"description": about, "schema": _TEXT}}
    samples = {
        example["name"]: {"summary": example["title"]["en"], "value": example["input"]}
        for example in examples()
        if example["calculation"] == operation.name
    }
    formats = _TEXT | {"enum": ["json", *formats_of(operation)]}
    return (
        _head(operation.name, operation.summary, operation.subject)
        | (_offered(operation.presentation) if operation.presentation else {})
        | {
            "description": inspect.cleandoc(operation.request.__doc__ or ""),
            "parameters": [
                {
                    "name": "format",
                    "in": "query",
                    "description": (
                        "Format of the answer, in place of the Accept header. Only this parameter gives html, "
                        "handout or text."
                    ),
                    "schema": formats,
                },
                *[_DETAIL] * ("html" in formats_of(operation)),
            ],
            "requestBody": {
                "required": True,
                "content": {"application/json": {"schema": operation.request.SCHEMA, "examples": samples}},
            },
            "responses": {"200": answer} | _errors(*_STATUSES),
        }
    )


def _listing(name: str, listing: Listing[Any]) -> Spec:
    return _head(f"list/{name}", listing.summary, "listings") | {
        "description": listing.answer.__doc__,
        "parameters": [{"in": "query", "schema": listing.query.SCHEMA}],
        "responses": {"200": _json("The list.", listing.answer)} | _errors(401, 403, 422, 500),
    }


def _table() -> Spec:
    sample = (examples_folder() / "table/struts.csv").read_text(encoding="utf-8")
    parts = {
        "table": _TEXT | {"format": "binary", "description": "The CSV file."},
        "input": _TEXT | {"description": "The part of the request that all rows share, as JSON."},
    }
    headers = {
        "Knick-Summary": "The number of rows for each verdict, as in 'passed=2, failed=1, undecided=0, refused=0'.",
        "Knick-Warnings": "The codes of all rows' warnings, if there are any, separated by commas.",
    }
    return _head("table", "Solve each row of a CSV file", "many") | {
        "description": f"Each header names a field of the request, and each of up to {MAX_TABLE_ROWS} rows is solved."
        " The body is a form, or the file itself under any other content type.",
        "parameters": [{"in": "query", "schema": TableQuery.SCHEMA}],
        "requestBody": {
            "required": True,
            "content": {
                "multipart/form-data": {"schema": {"type": "object", "properties": parts, "required": ["table"]}},
                "application/octet-stream": {"schema": parts["table"], "example": sample},
            },
        },
        "responses": {
            "200": {
                "description": "The table in its own dialect, with results, passes, utilization, warnings and error.",
                "headers": {name: {"description": about, "schema": _TEXT} for name, about in headers.items()},
                "content": {"text/csv": {"schema": _TEXT}},
            },
            "414": {"description": "The URL has over 4,094 bytes.", "content": {"text/html": {"schema": _TEXT}}},
        }
        | _errors(*(status for status in _STATUSES if status != 406)),
    }


def _mued() -> tuple[Spec, Spec]:
    version = {"name": "X-Api-Version", "in": "header", "description": "The µEd version: 0.1.0.", "schema": _TEXT}
    error = _json("An error, in µEd's form.", _OBJECT | {"required": ["title"], "properties": {"title": _TEXT}})
    item = _OBJECT | {"properties": {"awardedPoints": {"type": "number"}, "message": _TEXT, "feedbackId": _TEXT}}
    example = {
        "submission": {"type": "TEXT", "content": {"text": "24,3 mm"}},
        "configuration": {"params": {"topic": "sizing", "seed": 1, "question": 1}},
    }
    evaluate = _head("mued/evaluate", "Mark a submission, for platforms that speak µEd 0.1.0", "grading") | {
        "description": "The parameters are calculation, input and quantity, or topic or template, seed and question.",
        "parameters": [version],
        "requestBody": {"required": True, "content": {"application/json": {"schema": _OBJECT, "example": example}}},
        "responses": {"200": _json("One item of feedback.", {"type": "array", "items": item})}
        | dict.fromkeys(("400", "401", "403", "406", "413", "503"), error)
        | _errors(500),
    }
    health = _head("mued/health", "The µEd health and capabilities", "grading") | {
        "description": "What a µEd platform asks before it sends submissions.",
        "parameters": [version],
        "responses": {
            "200": _json("The service is up.", _OBJECT | {"required": ["status", "capabilities"]}),
            "406": error,
        },
    }
    return evaluate, health


def document(prefix: str = "") -> Spec:
    spec = APISpec(
        "Knick",
        __version__,
        "3.1.0",
        plugins=[_Plugin(schema_name_resolver=published_name)],
        info={"description": _DESCRIPTION},
        servers=[{"url": prefix or "/"}],
        security=[{}, {"bearer": []}, {"apiKey": []}],
    )
    spec.components.security_scheme(
        "bearer",
        {
            "type": "http",
            "scheme": "bearer",
            "description": "An API key, which is needed only if the service has keys set.",
        },
    )
    spec.components.security_scheme("apiKey", {"type": "apiKey", "in": "header", "name": "X-API-Key"})
    for status in _STATUSES:
        codes = ", ".join(code for code, (its_status, *_) in CODES.items() if its_status == status)
        content = {"application/problem+json": {"schema": ProblemDetails}}
        retry = {
            "Retry-After": {
                "description": "Seconds to wait before sending the request again.",
                "schema": {"type": "integer"},
            }
        }
        response = {"description": f"The request was refused with one of these codes: {codes}.", "content": content}
        spec.components.response(f"Error{status}", response | ({"headers": retry} if status == 503 else {}))
    for name, operation in OPERATIONS.items():
        spec.path(f"/v1/{name}", operations={"post": _operation(operation)})
    spec.path("/v1/table", operations={"post": _table()})
    for name, listing in LISTINGS.items():
        spec.path(f"/v1/{name}", operations={"get": _listing(name, listing)})
    evaluate, health = _mued()
    spec.path("/v1/mued/evaluate", operations={"post": evaluate})
    spec.path("/v1/mued/evaluate/health", operations={"get": health})
    up = {"description": "This route needs no key.", "responses": {"200": _json("The service is up.", listings.Health)}}
    spec.path("/healthz", operations={"get": _head("health", "Whether the service is up", "operation") | up})
    text = {"description": "The metrics.", "content": {"text/plain": {"schema": _TEXT}}}
    metrics = {
        "description": "The metrics are summed over all workers.",
        "responses": {"200": text} | _errors(401, 403, 500),
    }
    spec.path("/metrics", operations={"get": _head("metrics", "Prometheus metrics", "operation") | metrics})

    generated: Spec = spec.to_dict()
    # The schemas know no registry, so the names that these fields take are filled in here.
    for schema, field, names in (
        ("GradeRequest", "calculation", CALCULATIONS),
        ("SweepRequest", "calculation", CALCULATIONS),
        ("SeekRequest", "calculation", CALCULATIONS),
        ("ConvertRequest", "calculation", CALCULATIONS),
        ("Template", "calculation", CALCULATIONS),
        ("Inner", "calculation", SINGLE),
        ("ExercisesRequest", "topic", TOPICS),
        ("ExerciseReference", "topic", TOPICS),
    ):
        generated["components"]["schemas"][schema]["properties"][field]["enum"] = list(names)
    (calculation,) = (each for each in generated["paths"]["/v1/table"]["post"]["parameters"] if each["required"])
    calculation["schema"]["enum"] = list(CALCULATIONS)
    return generated


class _WithoutAnchors(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def as_yaml(prefix: str = "") -> str:
    return yaml.dump(document(prefix), Dumper=_WithoutAnchors, sort_keys=False, allow_unicode=True, width=120)
