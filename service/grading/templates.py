"""Draws exercises from a teacher's own template."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from schemas.grading.exercises import Drawn, Template
from schemas.wire.body import Json
from schemas.wire.fields import Quantity
from schemas.wire.formulas.reading import is_formula
from schemas.wire.language import say
from schemas.wire.pointer import field_at, resolve
from service.calculations.core.calculation import AnySolved
from service.calculations.core.errors import Problem, read_beside
from service.calculations.registry import calculation_named
from service.grading.dice import Dice, seed_in_name
from service.grading.placeholders import filled
from service.grading.setting import Exercise, Question, exercise_of, questions_of, tell_mistakes_apart
from service.reports.printer import Printer
from service.reports.typesetting.typed import unambiguous
from service.solvers.numerics import budget

# Users keep seeds, so these never change, and neither does the order in which symbols are drawn.
MOST_DRAWS = 300
_MOST_UNCLEAR = 10  # After this many valid draws that do not tell all mistakes apart, the first of them is taken.
_ROUNDING = 1e-9

_Value = tuple[float | str, str]  # A number and its unit, or a text that has both.


def _draw(how: Drawn, pick: Callable[[Sequence[Any]], Any]) -> _Value:
    if how.choices:
        choice = pick(how.choices)
        return choice, "" if isinstance(choice, str) else how.unit or ""
    assert how.from_ is not None and how.to is not None and how.step is not None
    steps = math.floor((how.to - how.from_) / how.step + _ROUNDING)
    value = how.from_ + how.step * pick(range(steps + 1))
    return 0.0 if abs(value) < _ROUNDING * how.step else float(f"{value:.12g}"), how.unit or ""


def _input(template: Template, drawn: dict[str, _Value]) -> Json:
    """Return the template's input with the drawn symbols. Its own symbols come after them, as they may use them."""
    symbols = {
        name: f"{unambiguous(f'{value:.12g}')} {unit}" if unit else value for name, (value, unit) in drawn.items()
    }
    own = template.input.get("symbols") or {}
    kept = {name: value for name, value in own.items() if name not in symbols} if isinstance(own, dict) else None
    return template.input | {"symbols": own if kept is None else symbols | kept}


def inputs_at_the_ends(template: Template) -> list[Json]:
    """Return the inputs with every symbol at its first value, at its middle one, and at its last."""
    pickers = (lambda options: options[0], lambda options: options[len(options) // 2], lambda options: options[-1])
    return [_input(template, {name: _draw(how, pick) for name, how in template.symbols.items()}) for pick in pickers]


def _meets(template: Template, solved: AnySolved) -> bool:
    notation, symbols = solved.request.notation, solved.request.symbols or {}
    for index, requirement in enumerate(template.require):
        at, value, dimension = f"/template/require/{index}", None, None
        with suppress(LookupError):
            value, dimension = resolve(solved.answer, requirement.quantity), solved.dimension(requirement.quantity)
        if not (isinstance(value, float) and dimension):
            raise Problem.at(
                f"{at}/quantity",
                say("The answer has no number at this pointer.", "Die Antwort hat an diesem Zeiger keine Zahl."),
            )
        for name, sign in (("above", 1), ("below", -1)):
            bound = getattr(requirement, name)
            if (
                bound is not None
                and sign * (value - read_beside(Quantity(dimension, ""), bound, notation, symbols, f"{at}/{name}")) <= 0
            ):
                return False
    return True


def _solved(template: Template, sent: Json) -> AnySolved:
    try:
        calculation = calculation_named(template.calculation)
    except Problem as problem:
        raise problem.inside("/template") from None
    try:
        return calculation.in_numbers(replace(calculation.read(sent), for_marking=True))
    except Problem as problem:
        raise _located(problem.inside("/template/input"), template) from None


def _located(problem: Problem, template: Template) -> Problem:
    """Return the problem with the fault of a drawn symbol moved to where that symbol is drawn."""

    def moved(text: str) -> str:
        name = re.match(r"/template/input/symbols/(\w+)", text)
        return text.replace("/input/", "/", 1) if name and name[1] in template.symbols else text

    return Problem(
        problem.code, moved(problem.detail), [(moved(at), text) for at, text in problem.errors], **problem.more
    )


def _is_in_no_answer(problem: Problem, template: Template) -> bool:
    """Return whether the problem is about a pointer that no answer can have, so that no other draw would help."""
    place = re.match(r"/template/(questions|require)/(\d+)/quantity", problem.detail)
    if not place:
        return False
    try:
        field_at(calculation_named(template.calculation).answer, getattr(template, place[1])[int(place[2])].quantity)
    except LookupError:
        return True
    return False


def _refuse_unmarkable(solved: AnySolved, questions: list[Question]) -> None:
    for warning in solved.outcome.warnings if any(question.is_in_symbols for question in questions) else ():
        if warning["code"] == "places_coincide":
            raise Problem.at(
                "/template/input",
                say(
                    f"No formula could be marked. {warning['detail']}",
                    f"Keine Formel ließe sich bewerten. {warning['detail']}",
                ),
            )


def _text(template: Template, drawn: dict[str, _Value], sent: Json, printer: Printer) -> str:
    """Braces around anything but a symbol's name stay. A unit that the text has itself is not repeated."""

    def written(field: re.Match[str]) -> str:
        value, unit = drawn.get(field[1]) or (sent["symbols"].get(field[1]), "")
        if value is None or (isinstance(value, str) and is_formula(value)):
            return field[0]
        has_unit = re.match(rf" ?{re.escape(unit)}(?![\w/])", template.text[field.end() :])
        return value if isinstance(value, str) else f"{printer.number(value, 12)} {'' if has_unit else unit}".strip()

    return filled(template.text, written)


def set_from_template(template: Template, seed: int | str, index: int, language: str | None) -> Exercise:
    """Draw one exercise from a template. With no `language`, it is in that of the template's input."""
    dice, sound, first_problem, missed = Dice("template", seed, index), [], None, False
    for _ in range(MOST_DRAWS):
        budget.check()
        drawn = {name: _draw(template.symbols[name], dice.pick) for name in sorted(template.symbols)}
        try:
            solved = _solved(template, sent := _input(template, drawn) | ({"language": language} if language else {}))
            if not _meets(template, solved):
                missed = True
                continue
            printer = Printer(solved.request.notation)
            asked_for = ((question, question.label) for question in template.questions)
            _refuse_unmarkable(solved, questions := questions_of(solved, asked_for, printer, "/template/questions"))
        except Problem as problem:
            if _is_in_no_answer(problem, template):
                raise
            first_problem = first_problem or problem
            continue
        sound.append((drawn, sent, solved, questions, printer))
        if (clear := tell_mistakes_apart(questions, solved)) or len(sound) == _MOST_UNCLEAR:
            sound = sound[-1:] if clear else sound
            break
    if not sound:
        # A faulty question shows only in a draw that meets the requirements, and is then the better reason.
        of_question = first_problem and first_problem.detail.startswith("/template/questions")
        raise first_problem if first_problem and (of_question or not missed) else _none_meets()
    drawn, sent, solved, questions, printer = sound[0]
    name = "-".join(["own", *re.findall("[a-z0-9]+", template.title.lower())[:6], seed_in_name(seed), str(index + 1)])
    return exercise_of(name, template.title, _text(template, drawn, sent, printer), solved, sent, questions, printer)


def _none_meets() -> Problem:
    return Problem.at(
        "/template/require",
        say(
            f"None of {MOST_DRAWS} draws meets these. Widen them, or move the ranges.",
            f"Keine von {MOST_DRAWS} Ziehungen erfüllt diese Bedingungen. Weiten Sie sie, oder verschieben Sie die"
            " Bereiche.",
        ),
        "no_solution",
    )
