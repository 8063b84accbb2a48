"""grade."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import Any, Self

from marshmallow import Schema, ValidationError, fields

from schemas.grading.asking import Asking
from schemas.wire.answer import Answer, Value, anything, several, word
from schemas.wire.faults import MAX_FAULTS, Faults
from schemas.wire.fields import TEXT_OR_NUMBER, Choice, Flag, Object, Quantity, Scalar, options
from schemas.wire.inputs import Many, wire
from schemas.wire.language import say
from schemas.wire.request import CalculationRequest, Request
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
    "load_height_omitted",
    "first_order_only",
    "degrees_for_radians",
    "unit_prefix",
    "wrong_dimension",
    "sign",
    "rounded_down",
    "spring_omitted",
    "uniform_stiffness",
    "safety_inverted",
)
REASONS = (
    "blank",
    "ambiguous",
    "unit_missing",
    "formula_wanted",
    "unreadable",
    "earlier_error",
    "mistake",
    "several_mistakes",
    "near",
    "only_these_values",
    "wrong",
)


class StudentAnswer(Asking):
    """One typed answer."""

    answer: str | float | bool | None = wire(
        Scalar("What the student typed: a quantity, arithmetic, or a formula in the problem's symbols.")
    )
    absolute_tolerance: str | float | bool | None = wire(
        Scalar("In the quantity's dimension. The larger tolerance counts.", TEXT_OR_NUMBER)
    )
    weight: float = wire(Quantity(NUMBER, "Its share in the score.", at_least=0, default=1.0))
    unit_required: bool = wire(Flag("A quantity with no unit is unreadable."))


class _MistakeScores(fields.Dict):
    def __init__(self, description: str) -> None:
        self.name_field, self.score_field = Choice("", MISTAKES), Quantity(NUMBER, "Its score.", at_least=0, at_most=1)
        super().__init__(values=self.score_field, **options(description, x_dimension=NUMBER.name))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        scores, faults = {}, {}
        for name, score in islice(Object("").deserialize(value).items(), MAX_FAULTS):
            try:
                if score is not None:
                    scores[self.name_field.deserialize(name)] = self.score_field.deserialize(score)
            except ValidationError as error:
                faults[name[:64]] = error.messages
        if faults:
            raise ValidationError(faults)
        return scores


class GradeRequest(CalculationRequest, Request):
    """Answers to mark. Language and decimal mark are the problem's, unless given here."""

    answers: tuple[StudentAnswer, ...] = wire(
        Many(StudentAnswer, "In the order in which they build on each other.", 100, least=1, required=True)
    )
    reveal: bool = wire(Flag("Give the expected values, and under `explain` the worked solution."))
    follow_through_score: float = wire(
        Quantity(NUMBER, "The marks for a follow-through.", at_least=0, at_most=1, default=1.0)
    )
    mistake_scores: dict[str, float] | None = wire(
        _MistakeScores(
            "Partial credit from 0 to 1 for named mistakes, such as {'safety_inverted': 0.5}. Where several mistakes"
            " fit an answer, it gets the least of their scores."
        )
    )

    def check(self, faults: Faults) -> None:
        if "units" in faults.given:
            faults.add(
                "units",
                say(
                    "Answers are in the problem's units: set them in input.",
                    "Antworten stehen in den Einheiten der Aufgabe: Legen Sie diese in input fest.",
                ),
            )
        if faults.has("answers") and not any(answer.weight for answer in self.answers):
            faults.add(
                "answers",
                say(
                    "At least one answer needs a weight above 0.", "Mindestens eine Antwort braucht ein Gewicht über 0."
                ),
            )

    def completed(self, given: set[str]) -> Self:
        if "language" not in given:
            with suppress(ValidationError):  # reported when the problem is read
                return replace(self, language=str(Request.WIRE["language"].deserialize(self.input.get("language"))))
        return self


class MarkedAnswer(Schema):
    """The verdict on one answer."""

    quantity = word("As in the request.")
    verdict = word("A follow-through is right, given an earlier wrong answer.", VERDICTS)
    score = Value(NUMBER, "From 0 to 1.")
    read_as = word("How the answer was read; null if it could not be.", null=True)
    mistake = word("The one known mistake that gives this answer.", MISTAKES, null=True)
    reason = word("Why the answer is not correct; null where it is.", REASONS, null=True, optional=True)
    candidates = several(
        word("A known mistake.", MISTAKES),
        "Under `reveal`, where several known mistakes give this answer: all of them.",
        optional=True,
    )
    feedback = word("For the student. It gives the answer away only under `reveal`.")
    expected = anything("Under `reveal`: the right value, in the problem's units.", null=True, optional=True)
    model_answer = word(
        "Under `reveal`: a right answer as it could be typed; null where Knick has no such formula.",
        null=True,
        optional=True,
    )
    latex = word("How the answer was read, as LaTeX; null if it could not be.", null=True, optional=True)
    mathml = word("Under `mathml`: the same as markup that browsers show.", null=True, optional=True)


class GradeAnswer(Answer):
    """The marks."""

    score = Value(NUMBER, "The weighted mean of the answers' scores, from 0 to 1.")
    answers = several(MarkedAnswer, "In the order given.")
