"""Exercises: a teacher's template, what decides a draw, and the exercises as they are sent."""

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

    from_: float | None = wire(Quantity(NUMBER, "The least value."))
    to: float | None = wire(Quantity(NUMBER, "The largest value."))
    step: float | None = wire(Quantity(NUMBER, "Values are this far apart, from the least on.", above=0))
    choices: tuple[str | float, ...] = wire(
        Many(Scalar("A number, or a text with its unit.", TEXT_OR_NUMBER), "In place of a range.", 100, least=1)
    )
    unit: str | None = wire(UnitName("The unit of its numbers. Without one the symbol has no dimension."))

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
    """Something that each exercise asks for."""

    label: str = wire(Text("What to ask for.", 300, required=True))


@published("Requirement")
class Requirement(Input):
    """A draw is rejected unless this result lies within these bounds."""

    quantity: str = wire(Text("A JSON pointer to a number of the answer.", MAX_POINTER_LENGTH, required=True))
    above: str | float | None = wire(Scalar("A quantity of that number's dimension.", TEXT_OR_NUMBER))
    below: str | float | None = wire(Scalar("A quantity of that number's dimension.", TEXT_OR_NUMBER))

    def check(self, faults: Faults) -> None:
        if not faults.given & {"above", "below"}:
            faults.missing("above", say("Give above, below, or both.", "Geben Sie above, below oder beides an."))


class _Paragraphs(Text):
    """A text whose line breaks stay."""

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> str:
        in_one_line = super()._deserialize(value, attr, data)
        if not isinstance(value, str):
            return in_one_line
        return re.sub(r"\n{3,}", "\n\n", "\n".join(" ".join(line.split()) for line in value.strip().splitlines()))


@published("Template")
class Template(CalculationRequest):
    """A teacher's own exercise."""

    title: str = wire(Text("Its title.", required=True))
    text: str = wire(
        _Paragraphs("The problem in words. {l} stands for the value of l, with its unit.", MAX_TEXT, required=True)
    )
    symbols: dict[str, Drawn] = wire(
        Named(Part(Drawn, "How it is drawn."), "These are drawn into the input's `symbols`.", required=True)
    )
    questions: tuple[TemplateQuestion, ...] = wire(
        Many(TemplateQuestion, "In the order in which they build on each other.", MAX_QUESTIONS, least=1, required=True)
    )
    require: tuple[Requirement, ...] = wire(Many(Requirement, "What makes a draw sensible.", MAX_QUESTIONS))


class Seed(Count):
    """A whole number, or any other text. A text of digits loads as its number, so "007" draws what 7 does."""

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
    """What exercises are drawn from."""

    topic: str | None = wire(Text("One of GET /v1/exercises/topics. Give this or template."))
    template: Template | None = wire(Part(Template, "An exercise of your own. Give this or topic."))
    seed: int | str = wire(Seed("It picks the numbers: a whole number, or a text such as a student's id."))
    distinct: bool = wire(Flag("Pass over each exercise that repeats an earlier one of this seed."))

    def check(self, faults: Faults) -> None:
        faults.one_of("topic", "template")


@published("ExerciseReference")
class ExerciseReference(Draw):
    """One exercise, to be drawn again as `exercises` drew it."""

    index: int = wire(Count("Its place among the exercises of this seed, from 0.", 0, MAX_EXERCISES - 1, default=0))
    language: str | None = wire(Choice("The language in which it was drawn, if one was asked for.", ("en", "de")))
    fingerprint: str | None = wire(Text("The fingerprint that it came with. If the draw has another, it is refused."))


@published("ExercisesRequest")
class ExercisesRequest(Draw, Request):
    """Exercises to set. A topic or a template, and a seed, give the same ones in every release."""

    count: int = wire(Count("How many. A larger count begins with the same exercises.", 1, MAX_EXERCISES, default=1))
    has_language: bool = False  # without one, a template keeps that of its input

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
    """Something to find. Send it to grade with the answer."""

    quantity = word("The pointer to send to grade.")
    label = word("What to ask for.")
    unit = word("The unit of an answer that is typed without one; empty for a plain number.")
    tolerance = Value(NUMBER, "Relative.")
    form = word("Where a formula is asked for.", FORMS, optional=True)
    unknown = word("Where an equation is asked for: its unknown.", optional=True)  # type: ignore[assignment]
    let = anything(
        "Further names for that equation.", type="object", additionalProperties={"type": "string"}, optional=True
    )


@published("Exercise")
class Exercise(Schema):
    """An exercise, without its solution."""

    text = word("The problem in words.")
    figure = word("The problem's figure, as SVG.")
    calculation = word("The calculation to send to grade.")
    input = anything("The input to send to grade.", type="object", additionalProperties=True)
    questions = several(Question, "In the order in which they build on each other.")
    fingerprint = word(
        "It changes with the problem, and with the questions' quantities, units and order. Store it with the seed.",
        optional=True,
    )


@published("ExercisesAnswer")
class ExercisesAnswer(Answer):
    """The exercises."""

    exercises = several(Exercise, "As many as asked for.")
