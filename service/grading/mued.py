"""µEd 0.1.0, the protocol of Lambda Feedback: a submission becomes a request for `grade`."""

import html
from contextlib import suppress
from typing import Any

from schemas.grading.grade import GradeRequest
from schemas.wire.body import Json
from schemas.wire.pointer import resolve
from service import __version__
from service.calculations.core.errors import Problem
from service.grading.exercises import EXERCISES
from service.grading.grade import GRADE

VERSIONS = ("0.1.0",)
_PARAMETERS = "/configuration/params", "/configuration/vendorExtensions/x-lf/gradeParams"
_OF_ANSWER = "quantity", "tolerance", "absolute_tolerance", "unit_required"
_OF_REQUEST = "calculation", "input", "language", "decimal_mark", "reveal"


def _first(body: Any, *pointers: str) -> tuple[str, Any]:
    for pointer in pointers:
        with suppress(LookupError):
            if (value := resolve(body, pointer)) not in (None, {}):
                return pointer, value
    return pointers[0], None


def _from_topic(parameters: Json) -> Json:
    """An exercise stands for its calculation and input, and a question's number for its quantity."""
    exercise = EXERCISES.run({name: parameters.get(name) for name in ("topic", "seed")}).answer["exercises"][0]
    number = parameters.get("question", 1)
    if type(number) is not int or not 1 <= number <= len(exercise["questions"]):
        raise Problem.at("/question", f"Must be a number from 1 to {len(exercise['questions'])}.")
    return dict(exercise) | {"quantity": exercise["questions"][number - 1]["quantity"]} | parameters


def grade_request(body: Any) -> GradeRequest:
    if not isinstance(_first(body, "/submission/content")[1], dict):
        raise Problem.at("/submission/content", "Is required, with the answer under expression, text or value.")
    _, answer = _first(body, *(f"/submission/content/{name}" for name in ("expression", "text", "value")))
    where, parameters = _first(body, *_PARAMETERS)
    if not isinstance(parameters, dict):
        raise Problem.at(where, "Is required: calculation, input and quantity, or topic and seed.")
    parameters = {name: value for name, value in parameters.items() if value is not None}
    try:
        parameters = _from_topic(parameters) if "topic" in parameters else parameters
        request = {name: parameters[name] for name in _OF_REQUEST if name in parameters}
        preferred = str(_first(body, "/user/preference/language", "/user/languagePreference")[1])[:2].lower()
        if preferred in ("en", "de"):
            request.setdefault("language", preferred)
        entry = {name: parameters[name] for name in _OF_ANSWER if name in parameters}
        return GRADE.read(request | {"answers": [entry | {"answer": answer}]})
    except Problem as problem:
        raise _relocated(problem, where) from None


def _relocated(problem: Problem, where: str) -> Problem:
    errors = [(pointer.removeprefix("/answers/0"), detail) for pointer, detail in problem.errors]
    return Problem(problem.code, problem.detail.removeprefix("/answers/0"), errors, **problem.more).inside(where)


def feedback_items(body: Any, request: GradeRequest) -> list[Json]:
    try:
        (marked,) = GRADE.solved(request).answer["answers"]
    except Problem as problem:
        raise _relocated(problem, _first(body, *_PARAMETERS)[0]) from None
    german = request.language == "de"
    echo = f"{'Gelesen als' if german else 'Read as'} {marked['read_as']}. " if marked["read_as"] else ""
    if _first(body, "/preSubmissionFeedback/enabled")[1] is True:
        # A preview shows how the answer is read, and gives no verdict.
        return [{"feedbackId": "preview", "message": html.escape(echo.strip() or marked["feedback"], quote=False)}]
    message = html.escape(echo + marked["feedback"], quote=False)
    return [
        {"feedbackId": marked["mistake"] or marked["verdict"], "awardedPoints": marked["score"], "message": message}
    ]


def health(needs_key: bool) -> Json:
    return {
        "status": "OK",
        "version": __version__,
        "requirements": {"requiresAuthorizationHeader": needs_key},
        "capabilities": {
            "supportsEvaluate": True,
            "supportsPreSubmissionFeedback": True,
            "supportsFormativeFeedback": True,
            "supportsSummativeFeedback": True,
            "supportsDataPolicy": "NOT_SUPPORTED",
            "supportedAPIVersions": list(VERSIONS),
            "supportedLanguages": ["en", "de"],
            "supportedArtefactProfiles": [
                {"type": "TEXT", "supportedFormats": ["plain"]},
                {"type": "MATH", "supportedFormats": ["latex"]},
            ],
        },
    }
