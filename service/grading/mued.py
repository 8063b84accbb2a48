"""µEd 0.1.0, the protocol of Lambda Feedback: a submission becomes a request for `grade`."""

import html
import re
from contextlib import suppress
from typing import Any

from schemas.grading.grade import GradeRequest
from schemas.wire.body import Json
from schemas.wire.faults import escape
from schemas.wire.language import say, speaking
from schemas.wire.names import unknown_name
from schemas.wire.pointer import resolve
from service import __version__
from service.calculations.core.errors import Problem
from service.grading.exercises import EXERCISES
from service.grading.fingerprint import refuse_changed
from service.grading.grade import GRADE

VERSIONS = ("0.1.0",)
_PARAMETERS = "/configuration/params", "/configuration/vendorExtensions/x-lf/gradeParams"
_OF_ANSWER = "quantity", "tolerance", "absolute_tolerance", "unit_required", "unit", "form", "unknown", "let"
_OF_REQUEST = "calculation", "input", "language", "decimal_mark", "reveal", "mistake_scores"
_OF_EXERCISE = "topic", "template", "seed"
# Lambda Feedback's usual names for the tolerances, and what it sends of its own accord.
_ALIASES = {"rtol": "tolerance", "atol": "absolute_tolerance"}
_OF_PLATFORM = "cases", "symbols", "submission_context", "submissionContext", "is_latex", "simplify"
_KNOWN = *_OF_ANSWER, *_OF_REQUEST, *_OF_EXERCISE, "question", "fingerprint"
_EMPHASIS = re.compile(r"(\*{1,3}|_{1,2}|`+)(.+)\1", re.DOTALL)


def _first(body: Any, *pointers: str) -> tuple[str, Any]:
    for pointer in pointers:
        with suppress(LookupError):
            if (value := resolve(body, pointer)) not in (None, {}):
                return pointer, value
    return pointers[0], None


def _from_exercise(parameters: Json) -> Json:
    """Return the parameters with an exercise's calculation and input, and with what its numbered question asks."""
    exercise = EXERCISES.run({name: parameters.get(name) for name in _OF_EXERCISE}).answer["exercises"][0]
    refuse_changed(exercise["fingerprint"], parameters.get("fingerprint"))
    number = parameters.get("question", 1)
    if type(number) is not int or not 1 <= number <= len(exercise["questions"]):
        raise Problem.at("/question", f"Must be a number from 1 to {len(exercise['questions'])}.")
    # The question's form belongs to its own quantity, and not to another that is named beside it.
    question = {} if "quantity" in parameters else exercise["questions"][number - 1]
    return dict(exercise) | question | parameters


def _known(parameters: Json) -> Json:
    """Return the parameters under Knick's names.

    An unknown one is refused, since a misspelt tolerance would be unfair.
    """
    given = {name: value for name, value in parameters.items() if value is not None and name not in _OF_PLATFORM}
    for name in given:
        if _ALIASES.get(name) in given:
            raise Problem.at(f"/{name}", f"Give only one of {name} and {_ALIASES[name]}.")
        if name not in _KNOWN and name not in _ALIASES:
            raise Problem.at(f"/{escape(name[:64])}", unknown_name("parameter", name, _KNOWN))
    return {_ALIASES.get(name, name): value for name, value in given.items()}


def _submitted(body: Any) -> Any:
    where, answer = _first(
        body, *(f"/submission/content/{name}" for name in ("expression", "text", "value", "markdown"))
    )
    if where.endswith("markdown") and isinstance(answer, str):
        emphasised = _EMPHASIS.fullmatch(answer := answer.strip())
        return re.sub(r"\\([*_])", r"\1", emphasised[2] if emphasised else answer)
    return answer


def grade_request(body: Any) -> GradeRequest:
    if not isinstance(_first(body, "/submission/content")[1], dict):
        raise Problem.at(
            "/submission/content", "Is required, with the answer under expression, text, value or markdown."
        )
    where, parameters = _first(body, *_PARAMETERS)
    if not isinstance(parameters, dict):
        raise Problem.at(where, "Is required: calculation, input and quantity, or topic and seed.")
    try:
        parameters = _known(parameters)
        parameters = _from_exercise(parameters) if parameters.keys() & {"topic", "template"} else parameters
        request = {name: parameters[name] for name in _OF_REQUEST if name in parameters}
        preferred = str(_first(body, "/user/preference/language", "/user/languagePreference")[1])[:2].lower()
        if preferred in ("en", "de"):
            request.setdefault("language", preferred)
        entry = {name: parameters[name] for name in _OF_ANSWER if name in parameters}
        return GRADE.read(request | {"answers": [entry | {"answer": _submitted(body)}]})
    except Problem as problem:
        raise _relocated(problem, where) from None


def _relocated(problem: Problem, where: str) -> Problem:
    errors = [(pointer.removeprefix("/answers/0"), detail) for pointer, detail in problem.errors]
    return Problem(problem.code, problem.detail.removeprefix("/answers/0"), errors, **problem.more).inside(where)


def feedback_items(body: Any, request: GradeRequest) -> list[Json]:
    try:
        graded = GRADE.solved(request)
        (marked,) = graded.answer["answers"]
    except Problem as problem:
        raise _relocated(problem, _first(body, *_PARAMETERS)[0]) from None
    with speaking(graded.outcome.run.request.notation.language):
        echo = f"{say('Read as', 'Gelesen als')} {marked['read_as']}. " if marked["read_as"] else ""
    if _first(body, "/preSubmissionFeedback/enabled")[1] is True:
        # A preview shows how the answer is read, and gives no verdict.
        item = {"feedbackId": "preview", "message": html.escape(echo.strip() or marked["feedback"], quote=False)}
        return [item | _for_lambda_feedback(preSubmissionFeedback={"latex": marked["latex"] or ""})]
    message = html.escape(echo + marked["feedback"], quote=False)
    item = {"feedbackId": marked["mistake"] or marked["verdict"], "awardedPoints": marked["score"], "message": message}
    return [item | _for_lambda_feedback(responseLatex=marked["latex"])]


def _for_lambda_feedback(**fields: object) -> Json:
    """Return the fields twice: on the item, for Lambda Feedback's server, and under its vendor extensions."""
    return fields | {"vendorExtensions": {"x-lf": fields}}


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
                {"type": "TEXT", "supportedFormats": ["plain", "markdown"]},
                {"type": "MATH", "supportedFormats": ["latex"]},
            ],
        },
    }
