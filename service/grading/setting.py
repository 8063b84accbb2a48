"""Draws exercises until one is sensible and tells every known mistake from the right answer."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from schemas.grading.asking import Asking
from schemas.wire.body import Json
from schemas.wire.language import in_words, say, speaking
from service.calculations.core.calculation import AnySolved
from service.calculations.core.errors import Problem
from service.calculations.registry import CALCULATIONS
from service.grading.asking import ask
from service.grading.dice import Dice, seed_in_name
from service.grading.figure import figure_of
from service.grading.mistakes.known import Mistakes
from service.grading.sizes import WholeSizes
from service.grading.topics import TOPICS
from service.reports.printer import Printer
from service.solvers.numerics import budget
from service.solvers.numerics.caching import cached_property

_CLEAR = 2.5  # A mistake's value must lie this many tolerances from the right one.
NO_EFFECT = 1e-8
# Users keep seeds, so what rejects a draw never changes: not a later mistake, and no warning.
_MISTAKES_KEPT_CLEAR = {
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
    "sign",
}
_KEPT_CLEAR_IN_SYMBOLS = _MISTAKES_KEPT_CLEAR | {"spring_omitted", "uniform_stiffness"}


@dataclass(frozen=True)
class Question:
    """A question of an exercise. Its numbers are in its own unit."""

    asking: Asking
    label: str
    unit: str
    expected: float
    mistakes: list[tuple[str, float]]  # The mistakes that change the value, each with that value.
    whole_sizes: list[tuple[str, float]]  # Exact values that are "correct" or "rounded_down", whatever they are near.
    margin: Callable[[float], float]  # Gives the tolerance about a value.

    @property
    def is_in_symbols(self) -> bool:
        return bool(self.asking.form or self.asking.unknown)


@dataclass(frozen=True)
class Exercise:
    name: str
    title: str
    text: str
    has_symbols_in_figure: bool
    solved: AnySolved
    input: Json
    questions: list[Question]
    printer: Printer

    @property
    def language(self) -> str:
        """Return the exercise's language. It is that of a template's input if the request names none."""
        return self.printer.notation.language

    @property
    def paragraphs(self) -> list[str]:
        return [line for line in self.text.splitlines() if line]

    @cached_property
    def figure(self) -> str:
        with speaking(self.language):
            return figure_of(self.solved, self.printer.notation, self.has_symbols_in_figure)


def questions_of(
    solved: AnySolved, asked_for: Iterable[tuple[Asking, str]], printer: Printer, at: str = ""
) -> list[Question]:
    """Return the questions with their right and mistaken values. `asked_for` has each with its label."""
    mistakes, sizes, questions = Mistakes(solved), WholeSizes(solved), []
    for index, (asking, label) in enumerate(asked_for):
        asked = ask(solved, printer.notation, asking, f"{at}/{index}")
        if not (isinstance(asked.expected, float) and asked.expected and asked.dimension):
            raise Problem.at(
                f"{at}/{index}/quantity",
                say("Must point to a number that is not zero.", "Muss auf eine Zahl zeigen, die nicht null ist."),
            )
        typed = partial(asked.in_its_unit, units=solved.units)
        wrong = [each for each in mistakes.values(asked.pointer) if abs(each[1] / asked.expected - 1) > NO_EFFECT]
        questions.append(
            Question(
                asking,
                label,
                asked.unit.symbol if asked.unit else printer.unit(asked.dimension),
                typed(asked.expected),
                [(name, typed(value)) for name, value in wrong],
                [(name, typed(size)) for name, size in sizes.table(asked.pointer, asked.tolerance)],
                partial(_margin, asked.tolerance, typed(0.0)),
            )
        )
    return questions


def _margin(tolerance: float, zero: float, value: float) -> float:
    """Return the tolerance about a value.

    `zero` is the zero of the problem's temperature scale, in the question's unit.
    """
    return tolerance * abs(value - zero)


def tell_mistakes_apart(questions: list[Question], solved: AnySolved) -> bool:
    kept_clear = _KEPT_CLEAR_IN_SYMBOLS if solved.request.symbols else _MISTAKES_KEPT_CLEAR
    return all(
        abs(value - question.expected) > _CLEAR * question.margin(question.expected)
        for question in questions
        for name, value in question.mistakes
        if name in kept_clear
    )


def _tolerances(questions: list[Question], printer: Printer) -> str:
    shares = [f"{printer.number(100 * question.asking.tolerance)} %" for question in questions]
    if len(set(shares)) == 1:
        return say(f"The tolerance is {shares[0]}.", f"Die Toleranz beträgt {shares[0]}.")
    return say("The tolerances are, in order: ", "Die Toleranzen betragen der Reihe nach: ") + "; ".join(shares) + "."


def exercise_of(
    name: str, title: str, text: str, solved: AnySolved, sent: Json, questions: list[Question], printer: Printer
) -> Exercise:
    language, in_symbols = printer.notation.language, any(question.is_in_symbols for question in questions)
    with speaking(language):
        text = f"{text} {_tolerances(questions, printer)}"
    return Exercise(
        name=name,
        title=title,
        text=text,
        has_symbols_in_figure=in_symbols,
        solved=solved,
        input=sent if language == solved.request.language else sent | {"language": language},
        questions=questions,
        printer=printer,
    )


def set_exercise(name: str, seed: int | str, index: int, language: str) -> Exercise:
    topic, dice = TOPICS[name], Dice(name, seed, index)
    calculation = CALCULATIONS[topic.calculation]
    asked_for = [(Asking(quantity=pointer), label) for pointer, label in topic.questions.items()]
    asked_for = [topic.first_in_symbols, *asked_for] if topic.first_in_symbols else asked_for
    while True:
        budget.check()
        draft = topic.draft(dice)
        try:
            solved = calculation.in_numbers(replace(calculation.read(draft.input), for_marking=True))
        except Problem:
            continue
        if not draft.sensible(solved.answer):
            continue
        printer = Printer(replace(solved.request.notation, language=language))
        questions = questions_of(solved, ((asking, say(*label)) for asking, label in asked_for), printer)
        if tell_mistakes_apart(questions, solved):
            break
    figures = {key: in_words(v) if isinstance(v, str) else printer.number(v) for key, v in draft.figures.items()}
    text = say(*topic.text).format(**figures)
    own_name = f"{name}-{seed_in_name(seed)}-{index + 1}"
    return exercise_of(own_name, say(*topic.title), text, solved, draft.input, questions, printer)
