"""The requests and answers of exercises: a teacher's template, the seed of a draw, and the exercises drawn."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Self

from marshmallow import Schema

from schemas.grading.asking import FORMS, Asking
from schemas.wire.answer import Answer, Value, anything, several, word
from schemas.wire.faults import Coded, Faults
from schemas.wire.fields import TEXT_OR_NUMBER, Choice, Count, Flag, Quantity, Scalar, Text, UnitName
from schemas.wire.inputs import Input, Many, Part, wire
from schemas.wire.language import say
from schemas.wire.pointer import MAX_POINTER_LENGTH
from schemas.wire.published import published
from schemas.wire.request import CalculationRequest, Request
from schemas.wire.symbolic import Named
from schemas.wire.units import NUMBER

MAX_QUESTIONS, MAX_TEXT, MAX_STEPS, MAX_EXERCISES = 20, 4000, 10**6, 100


@published("Drawn")
class Drawn(Input):
    """How a symbol's value is drawn: from a range, or from a list."""

    from_: float | None = wire(Quantity(NUMBER, "Least value of the range."))
    to: float | None = wire(Quantity(NUMBER, "Largest value of the range."))
    step: float | None = wire(
        Quantity(NUMBER, "Distance between the values that can be drawn, counted from the least.", above=0)
    )
    choices: tuple[str | float, ...] = wire(
        Many(
            Scalar("A number, or a text with its unit.", TEXT_OR_NUMBER),
            "Values to draw from, in place of a range.",
            100,
            least=1,
        )
    )
    unit: str | None = wire(UnitName("Unit of the drawn numbers. Without one, the symbol has no dimension."))

    def check(self, faults: Faults) -> None:
        if "choices" in faults.given:
            return faults.forbid(("from", "to", "step"), say("beside choices", "neben choices"))
        faults.need(("from", "to", "step"), say("unless choices are given", "ohne choices"))
        if self.from_ is not None and self.to is not None and self.step:
            if self.to < self.from_:
                faults.add("to", say("Must be at least `from`.", "Muss mindestens `from` sein."))
            elif self.to - self.from_ > MAX_STEPS * self.step:
                faults.add(
                    "step",
                    Coded(
                        "limit_exceeded",
                        say(
                            f"A range may have at most {MAX_STEPS} steps.",
                            f"Ein Bereich darf höchstens {MAX_STEPS} Schritte haben.",
                        ),
                    ),
                )
        return None


@published("TemplateQuestion")
class TemplateQuestion(Asking):
    """A question that each exercise of the template asks."""

    label: str = wire(Text("Wording of the question.", 300, required=True))


@published("Requirement")
class Requirement(Input):
    """A condition on a draw: it is rejected unless this result lies within these bounds."""

    quantity: str = wire(
        Text("JSON pointer to a number in the calculation's answer.", MAX_POINTER_LENGTH, required=True)
    )
    above: str | float | None = wire(Scalar("Lower bound, as a quantity of the result's dimension.", TEXT_OR_NUMBER))
    below: str | float | None = wire(Scalar("Upper bound, as a quantity of the result's dimension.", TEXT_OR_NUMBER))

    def check(self, faults: Faults) -> None:
        if not faults.given & {"above", "below"}:
            faults.missing("above", say("Give above, below, or both.", "Geben Sie above, below oder beides an."))


class _Paragraphs(Text):
    """A text field that keeps its line breaks."""

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> str:
        in_one_line = super()._deserialize(value, attr, data)
        if not isinstance(value, str):
            return in_one_line
        return re.sub(r"\n{3,}", "\n\n", "\n".join(" ".join(line.split()) for line in value.strip().splitlines()))


@published("Template")
class Template(CalculationRequest):
    """A teacher's own exercise."""

    title: str = wire(Text("Title of the exercise.", required=True))
    text: str = wire(
        _Paragraphs(
            "Statement of the problem. In it, {l} stands for the value of the symbol l, with its unit.",
            MAX_TEXT,
            required=True,
        )
    )
    symbols: dict[str, Drawn] = wire(
        Named(
            Part(Drawn, "How the symbol's value is drawn."),
            "Symbols whose values are drawn. They are added to the `symbols` of the input.",
            required=True,
        )
    )
    questions: tuple[TemplateQuestion, ...] = wire(
        Many(
            TemplateQuestion,
            "Questions, in the order in which they build on each other.",
            MAX_QUESTIONS,
            least=1,
            required=True,
        )
    )
    require: tuple[Requirement, ...] = wire(
        Many(Requirement, "Conditions that a draw must meet to be used.", MAX_QUESTIONS)
    )


class Seed(Count):
    """A seed: a whole number or any other text. A text of digits is read as its number, so "007" draws what 7 does."""

    def __init__(self, description: str) -> None:
        super().__init__(description, 0, 2**53 - 1, required=True)
        self._text = Text(description)
        number, text = ({k: v for k, v in each.metadata.items() if k != "description"} for each in (self, self._text))
        self.metadata = {"description": description, "anyOf": [number, text]}

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if not isinstance(value, str):
            return super()._deserialize(value, attr, data)
        text = unicodedata.normalize("NFC", self._text.deserialize(value))
        return int(text) if text.isascii() and text.isdigit() else text


class Draw(Input):
    """The topic or template and the seed from which exercises are drawn."""

    topic: str | None = wire(Text("A topic listed by GET /v1/exercises/topics. Give `topic` or `template`."))
    template: Template | None = wire(Part(Template, "An exercise of your own. Give `template` or `topic`."))
    seed: int | str = wire(Seed("Seed that decides the numbers: a whole number, or a text such as a student's id."))
    distinct: bool = wire(Flag("Whether to skip each exercise that repeats an earlier one of this seed."))

    def check(self, faults: Faults) -> None:
        faults.one_of("topic", "template")


@published("ExerciseReference")
class ExerciseReference(Draw):
    """A reference to one exercise, from which it is drawn again exactly as `exercises` drew it."""

    index: int = wire(
        Count("Position of the exercise among those of this seed, counted from 0.", 0, MAX_EXERCISES - 1, default=0)
    )
    language: str | None = wire(Choice("Language in which the exercise was drawn, if one was asked for.", ("en", "de")))
    fingerprint: str | None = wire(
        Text("Fingerprint that came with the exercise. The request is refused if the new draw has another.")
    )


@published("ExercisesRequest")
class ExercisesRequest(Draw, Request):
    """A request for exercises. The same topic or template and seed give the same exercises in every release."""

    count: int = wire(
        Count("Number of exercises. A larger count begins with the same ones.", 1, MAX_EXERCISES, default=1)
    )
    has_language: bool = False  # If the request names no language, a template keeps that of its input.

    def check(self, faults: Faults) -> None:
        super().check(faults)
        if "units" in faults.given:
            faults.add(
                "units",
                say(
                    "Each topic has its own units, and a template has those of its input.",
                    "Jedes Thema hat eigene Einheiten, und eine Vorlage hat die ihrer Eingabe.",
                ),
            )

    def completed(self, given: set[str]) -> Self:
        return replace(self, has_language="language" in given)


@published("Question")
class Question(Schema):
    """A question of an exercise. Send it to `grade` together with the student's answer."""

    quantity = word("JSON pointer to the result, to be sent to `grade`.")
    label = word("Wording of the question.")
    unit = word("Unit of an answer that is typed without one. Empty for a plain number.")
    tolerance = Value(NUMBER, "Relative tolerance within which an answer is correct.")
    form = word("Form of the answer. Present where a formula is asked for.", FORMS, optional=True)
    unknown = word("Name of the unknown. Present where an equation is asked for.", optional=True)  # type: ignore[assignment]
    let = anything(
        "Abbreviations that the equation may use.",
        type="object",
        additionalProperties={"type": "string"},
        optional=True,
    )


@published("Exercise")
class Exercise(Schema):
    """An exercise, without its solution."""

    text = word("Statement of the problem.")
    figure = word("Figure of the problem, as SVG.")
    calculation = word("Name of the calculation, to be sent to `grade`.")
    input = anything("Request for that calculation, to be sent to `grade`.", type="object", additionalProperties=True)
    questions = several(Question, "Questions, in the order in which they build on each other.")
    fingerprint = word(
        "Fingerprint of the problem and of its questions' quantities, units and order. Store it with the seed.",
        optional=True,
    )


@published("ExercisesAnswer")
class ExercisesAnswer(Answer):
    """The exercises that were drawn."""

    exercises = several(Exercise, "Exercises, as many as `count` asks for.")
