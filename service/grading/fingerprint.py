"""The fingerprint of an exercise. Users store it, so what goes into it, and how that is written, never changes."""

import hashlib
import json
from typing import Any

from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.grading.setting import Exercise

_PRESENTATION = "language", "explain", "mathml"  # The fields of a request that leave its problem as it is.


def _canonical(value: Any) -> Any:
    """Return a JSON value in one form, however it was stored: 2.0 is 2, and a null is a field left out."""
    if isinstance(value, dict):
        return {name: _canonical(inner) for name, inner in value.items() if inner is not None}
    if isinstance(value, list):
        return [_canonical(inner) for inner in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def fingerprint_of(exercise: Exercise) -> str:
    problem = {name: value for name, value in exercise.input.items() if name not in _PRESENTATION}
    questions = [
        [question.asking.quantity, question.unit, question.asking.form, question.asking.unknown, question.asking.let]
        for question in exercise.questions
    ]
    text = json.dumps(_canonical([exercise.solved.calculation.name, problem, questions]), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def refuse_changed(drawn: str, stored: object) -> None:
    """Refuse to mark an exercise whose fingerprint is not the stored one, where one was stored."""
    if stored is not None and str(stored).lower() != drawn:
        detail = say(
            "This draws another exercise than the one that was set. Send the template, seed, index and language as"
            " they were then, and put a wider tolerance into the answers.",
            "So wird eine andere Aufgabe gezogen als die gestellte. Senden Sie Vorlage, seed, index und Sprache wie"
            " damals, und geben Sie eine weitere Toleranz bei den Antworten an.",
        )
        raise Problem.at("/fingerprint", detail, "exercise_changed")
