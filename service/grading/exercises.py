"""Sets exercises, and exports them as question banks."""

from collections.abc import Callable

from schemas.grading.exercises import ExercisesAnswer, ExercisesRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say, speaking
from service.calculations.core.calculation import AnySolved, Calculation, Outcome, units_of
from service.grading.advice import warn_of_repeats, warn_of_template
from service.grading.banks.moodle import moodle_bank
from service.grading.banks.qti import qti_package
from service.grading.banks.qti12 import qti12_bank
from service.grading.drawing import drawn
from service.grading.fingerprint import fingerprint_of
from service.grading.setting import Exercise, Question


def _listed(question: Question) -> Figures:
    asking = question.asking
    in_symbols = {name: getattr(asking, name) for name in ("form", "unknown", "let") if getattr(asking, name)}
    return {
        "quantity": asking.quantity,
        "label": question.label,
        "unit": question.unit,
        "tolerance": asking.tolerance,
    } | in_symbols


def solve(request: ExercisesRequest) -> Outcome[list[Exercise]]:
    language = request.language if request.has_language else None
    exercises = drawn(request, range(request.count), language)
    listed = [
        {"text": each.text, "figure": each.figure, "calculation": each.solved.calculation.name, "input": each.input}
        | {"questions": list(map(_listed, each.questions)), "fingerprint": fingerprint_of(each)}
        for each in exercises
    ]
    outcome = Outcome({"exercises": listed, "units": units_of(exercises[0].solved.units)}, exercises)
    for number, exercise in enumerate(exercises, 1):
        for warning in exercise.solved.outcome.warnings:
            outcome.warn(
                warning["code"],
                say(
                    f"Exercise {number} gets the warning {warning['code']}. Its own answer has the details.",
                    f"Aufgabe {number} erhält die Warnung {warning['code']}. Näheres steht in ihrer eigenen Antwort.",
                ),
            )
    warn_of_repeats(outcome, exercises)
    if request.template:
        warn_of_template(outcome, request.template, exercises)
    return outcome


def _in_their_language(export: Callable[[list[Exercise]], str | bytes]) -> Callable[[AnySolved], str | bytes]:
    def exported(solved: AnySolved) -> str | bytes:
        with speaking(solved.outcome.run[0].language):
            return export(solved.outcome.run)

    return exported


EXERCISES = Calculation(
    name="exercises",
    summary="Set exercises on a topic, or export them as a question bank",
    subject="grading",
    request=ExercisesRequest,
    answer=ExercisesAnswer,
    solve=solve,
    other_formats={
        "svg": lambda solved: str(solved.outcome.run[0].figure),
        "moodle": _in_their_language(moodle_bank),
        "qti": _in_their_language(qti_package),
        "qti12": _in_their_language(qti12_bank),
    },
    examples={
        "tetmajer": ("Two exercises on inelastic buckling", "Zwei Aufgaben zum unelastischen Knicken"),
        "template": ("A teacher's own exercise", "Eine eigene Aufgabe"),
    },
)
