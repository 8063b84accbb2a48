"""exercises."""

from marshmallow import Schema

from schemas.wire.answer import Answer, anything, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Count, Text
from schemas.wire.inputs import wire
from schemas.wire.request import Request


class ExercisesRequest(Request):
    """Exercises to set. A topic and a seed give the same ones in every release."""

    topic: str = wire(Text("One of GET /v1/exercises/topics.", required=True))
    seed: int = wire(Count("It picks the numbers.", 0, 2**53 - 1, required=True))
    count: int = wire(Count("How many. A larger count begins with the same exercises.", 1, 100, default=1))

    def check(self, faults: Faults) -> None:
        if "units" in faults.given:
            faults.add("units", "Each topic has its own units, in which its numbers are round.")


class Question(Schema):
    """Something to find."""

    quantity = word("The pointer to send to grade.")
    label = word("What to ask for.")
    unit = word("The unit of an answer that is typed without one; empty for a plain number.")


class Exercise(Schema):
    """An exercise, without its solution."""

    text = word("The problem in words.")
    figure = word("The problem's figure, as SVG.")
    calculation = word("The calculation to send to grade.")
    input = anything("The input to send to grade.", type="object", additionalProperties=True)
    questions = several(Question, "In the order in which they build on each other.")


class ExercisesAnswer(Answer):
    """The exercises."""

    exercises = several(Exercise, "As many as asked for.")
