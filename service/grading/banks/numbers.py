"""What all question banks share. They take numbers only, and mark by a list of ranges."""

from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element

import numpy as np

from schemas.wire.formulas.symbols import shown
from schemas.wire.language import say
from service.calculations.core.in_symbols import used_symbols
from service.grading import feedback
from service.grading.mistakes.known import most_telling
from service.grading.setting import NO_EFFECT, Exercise, Question


@dataclass(frozen=True)
class Option:
    """An answer that a platform knows: "correct", or a mistake."""

    name: str
    value: float
    margin: float

    @property
    def words(self) -> tuple[str, str]:
        return feedback.MISTAKES.get(self.name) or feedback.VERDICTS[self.name]


def options(question: Question) -> list[Option]:
    """Return the answers for a platform that takes the first match. No mistake's range touches another's."""
    kept = [("correct", question.expected)]
    for name, value in question.mistakes:
        near = {
            other for other, at in question.mistakes if abs(at - value) <= question.margin(at) + question.margin(value)
        }
        if most_telling(near) == {name} and not any(abs(at - value) <= NO_EFFECT * abs(value) for _, at in kept):
            kept.append((name, value))
    exact = [Option(name, size, NO_EFFECT * size) for name, size in question.whole_sizes]
    return exact + [Option(name, value, question.margin(value)) for name, value in kept]


def in_numbers(exercise: Exercise) -> Exercise:
    """Return the exercise with each formula or equation asked for by its value, unless another question does that."""
    printer, symbols = exercise.printer, exercise.solved.request.symbols
    as_numbers = {question.asking.quantity for question in exercise.questions if not question.is_in_symbols}
    kept = [each for each in exercise.questions if not (each.is_in_symbols and each.asking.quantity in as_numbers)]
    if not any(question.is_in_symbols for question in kept):
        return replace(exercise, questions=kept)

    def relabelled(question: Question) -> Question:
        root = say(
            f"its least positive root {question.asking.unknown}",
            f"ihre kleinste positive Wurzel {question.asking.unknown}",
        )
        wanted = root if question.asking.unknown else say("its value", "ihren Wert")
        return replace(question, label=question.label + say(f" (give {wanted})", f" (geben Sie {wanted} an)"))

    given = ((shown(name), symbols[name]) for name in used_symbols(exercise.solved))
    values = "; ".join(f"{name} = {printer.quantity(each.value, each.dimension, 12)}" for name, each in given)
    text = exercise.text + say(f" Take {values}.", f" Es gilt {values}.")
    return replace(exercise, text=text, questions=[relabelled(each) if each.is_in_symbols else each for each in kept])


def decimal(value: float) -> str:
    """Return a number with no exponent, because some engines refuse 9e-06."""
    return np.format_float_positional(value, 10, unique=False, fractional=False, trim="0")


def node(tag: str, *children: Element, text: str | None = None, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.text = text
    element.extend(children)
    return element
