"""grade and exercises."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from marshmallow import Schema, ValidationError, fields

from schemas.wire.answer import Answer, Value, anything, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Count, Flag, Many, Object, Quantity, Text, options
from schemas.wire.pointer import MAX_POINTER_LENGTH
from schemas.wire.request import Input, Request, Values
from schemas.wire.units import NUMBER

VERDICTS = ("correct", "follow_through", "incorrect", "unreadable")
MISTAKES = (
    "wrong_end_conditions",
    "strong_axis",
    "euler_in_inelastic_range",
    "inelastic_in_elastic_range",
    "safety_factor_omitted",
    "radius_for_diameter",
    "higher_mode",
    "first_order_only",
    "degrees_for_radians",
    "unit_prefix",
    "wrong_dimension",
    "sign",
    "rounded_down",
)
DEFAULT_TOLERANCE = 0.01


class Scalar(fields.Field[Any]):
    """Kept as sent: what it means depends on the quantity."""

    def __init__(
        self, description: str, kinds: tuple[str, ...] = ("string", "number", "boolean"), **arguments: Any
    ) -> None:
        super().__init__(**options(description, anyOf=[{"type": kind} for kind in kinds], **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if isinstance(value, dict | list):
            raise ValidationError("Must be a text or a number.")
        return value


class Inner(Input):
    """A request for a calculation."""

    calculation = Text("The calculation's name, such as 'column/check'.", required=True)
    input = Object("Its request.", required=True)


class StudentAnswer(Input):
    """One typed answer."""

    quantity = Text("A JSON pointer into the calculation's answer.", MAX_POINTER_LENGTH, required=True)
    answer = Scalar("What the student typed. Without a unit it is in the problem's units.")
    tolerance = Quantity(NUMBER, "Relative.", at_least=0, below=1, default=DEFAULT_TOLERANCE)
    absolute_tolerance = Scalar("In the quantity's dimension. The larger tolerance counts.", ("string", "number"))
    weight = Quantity(NUMBER, "Its share in the score.", at_least=0, default=1.0)
    unit_required = Flag("A quantity with no unit is unreadable.")


class GradeRequest(Inner, Request):
    """Answers to mark. Language and decimal mark are the problem's, unless given here."""

    answers = Many(StudentAnswer, "In the order in which they build on each other.", 100, least=1, required=True)
    reveal = Flag("Give the expected values, and under `explain` the worked solution.")
    follow_through_score = Quantity(NUMBER, "The marks for a follow-through.", at_least=0, at_most=1, default=1.0)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        if "units" in given:
            faults.add("units", "Answers are in the problem's units: set them in input.")
        if "answers" in values and not any(answer["weight"] for answer in values["answers"]):
            faults.add("answers", "At least one answer needs a weight above 0.")
        if "language" not in given:
            with suppress(ValidationError):  # reported when the problem is read
                values["language"] = self.fields["language"].deserialize(values.get("input", {}).get("language", "en"))


class MarkedAnswer(Schema):
    """The verdict on one answer."""

    quantity = word("As in the request.")
    verdict = word("A follow-through is right, given an earlier wrong answer.", VERDICTS)
    score = Value(NUMBER, "From 0 to 1.")
    read_as = word("How the answer was read; null if it could not be.", null=True)
    mistake = word("The one known mistake that gives this answer.", MISTAKES, null=True)
    feedback = word("For the student. It gives the answer away only under `reveal`.")
    expected = anything("Under `reveal`: the right value, in the problem's units.", null=True, optional=True)


class GradeAnswer(Answer):
    """The marks."""

    score = Value(NUMBER, "The weighted mean of the answers' scores, from 0 to 1.")
    answers = several(MarkedAnswer, "In the order given.")


class ExercisesRequest(Request):
    """Exercises to set. A topic and a seed give the same ones in every release."""

    topic = Text("One of GET /v1/exercises/topics.", required=True)
    seed = Count("It picks the numbers.", 0, 2**53 - 1, required=True)
    count = Count("How many. A larger count begins with the same exercises.", 1, 100, default=1)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        if "units" in given:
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
