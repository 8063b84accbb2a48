"""exercises."""

from schemas.grading.exercises import ExercisesAnswer, ExercisesRequest
from schemas.wire.names import fold, unknown_name
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.errors import Problem
from service.grading.moodle import moodle_bank
from service.grading.qti import qti_package
from service.grading.setting import Exercise, set_exercise
from service.grading.topics import TOPICS


def solve(request: ExercisesRequest) -> Outcome[list[Exercise]]:
    topic = next((name for name in TOPICS if fold(name) == fold(request.topic)), None)
    if topic is None:
        raise Problem.at("/topic", unknown_name("topic", request.topic, TOPICS))
    exercises = [set_exercise(topic, request.seed, index, request.language) for index in range(request.count)]
    listed = [
        {name: getattr(exercise, name) for name in ("text", "figure", "calculation", "input")}
        | {"questions": [{"quantity": q.quantity, "label": q.label, "unit": q.unit} for q in exercise.questions]}
        for exercise in exercises
    ]
    return Outcome({"exercises": listed, "units": exercises[0].input["units"]}, exercises)


EXERCISES = Calculation(
    name="exercises",
    summary="Set exercises on a topic, or export them as a question bank",
    subject="grading",
    request=ExercisesRequest,
    answer=ExercisesAnswer,
    solve=solve,
    other_formats={
        "svg": lambda solved: str(solved.outcome.run[0].figure),
        "moodle": lambda solved: moodle_bank(solved.outcome.run),
        "qti": lambda solved: qti_package(solved.outcome.run),
    },
    examples={
        "tetmajer": ("Two exercises on inelastic buckling", "Zwei Aufgaben zum unelastischen Knicken"),
    },
)
