"""Warns a teacher of exercises that would be dull, or unfair to a student who follows their text."""

import math
from collections.abc import Sequence
from dataclasses import replace

from schemas.grading.exercises import Template
from schemas.wire.language import say, speaking
from service.calculations.core.calculation import Outcome
from service.calculations.core.in_symbols import solved_at, used_symbols
from service.calculations.core.left_behind import LeftBehind
from service.calculations.core.naming import listed
from service.grading.figure import figure_of, texts_in
from service.grading.fingerprint import fingerprint_of
from service.grading.placeholders import placeholders_in
from service.grading.revealing import lacks_formula
from service.grading.setting import NO_EFFECT, Exercise
from service.grading.templates import inputs_at_the_ends

_NOTICED = 1.03  # A symbol is changed by this factor, which shows in a figure's four digits.
_NOT_BY_CHANCE = 5  # This many exercises with one answer are no chance, even where they are all the same variant.


def warn_of_repeats(outcome: Outcome[object], exercises: Sequence[Exercise]) -> None:
    if (variants := len(set(map(fingerprint_of, exercises)))) < len(exercises):
        detail = say(
            f"Only {variants} of the {len(exercises)} exercises differ. Set distinct, or let more values vary.",
            f"Nur {variants} der {len(exercises)} Aufgaben sind verschieden. Setzen Sie distinct, oder lassen Sie mehr"
            " Werte variieren.",
        )
        outcome.warn("variants_repeat", detail)


def _warn_of_constant_answers(outcome: Outcome[object], exercises: Sequence[Exercise]) -> None:
    if len(exercises) < _NOT_BY_CHANCE and len(set(map(fingerprint_of, exercises))) == 1:
        return
    constant = [
        repr(first.label)
        for first, *others in zip(*(each.questions for each in exercises), strict=True)
        if not first.is_in_symbols
        and all(math.isclose(each.expected, first.expected, rel_tol=NO_EFFECT) for each in others)
    ]
    if constant:
        detail = say(
            f"Every exercise has the same answer to {listed(constant)}. Vary a value on which it depends.",
            f"Jede Aufgabe hat dieselbe Lösung für {listed(constant)}. Variieren Sie einen Wert, von dem sie abhängt.",
        )
        outcome.warn("answer_never_varies", detail)


def _is_in_figure(name: str, exercise: Exercise) -> bool:
    """Tell whether the figure's texts change with this symbol. A figure in symbols shows no values of them."""
    solved = exercise.solved
    other = solved_at(solved, {name: _NOTICED}) or solved_at(solved, {name: 1 / _NOTICED})
    if exercise.has_symbols_in_figure or other is None:
        return False
    with speaking(exercise.language):
        return texts_in(figure_of(other, exercise.printer.notation, with_symbols=False)) != texts_in(exercise.figure)


def _warn_of_text(outcome: Outcome[object], template: Template, exercise: Exercise) -> None:
    symbols, named = exercise.solved.request.symbols, {each[1] for each in placeholders_in(template.text)}
    if unknown := sorted(f"{{{name}}}" for name in named if name not in symbols or symbols[name].formula is not None):
        detail = say(
            f"The text's {listed(unknown)} names no symbol with a value, and is printed as it stands.",
            f"{listed(unknown)} im Text nennt kein Symbol mit einem Wert und wird so gedruckt, wie es dasteht.",
        )
        outcome.warn("unknown_placeholder", detail)
    needed = [] if all(each.is_in_symbols for each in exercise.questions) else used_symbols(exercise.solved)
    if hidden := [
        name for name in needed if name in template.symbols.keys() - named and not _is_in_figure(name, exercise)
    ]:
        detail = say(
            f"Neither the text nor the figure gives the drawn value of {listed(hidden)}. Put {{{hidden[0]}}} into the"
            " text.",
            f"Weder Text noch Bild nennen den gezogenen Wert von {listed(hidden)}. Schreiben Sie {{{hidden[0]}}} in den"
            " Text.",
        )
        outcome.warn("symbol_not_shown", detail)


def _warn_of_places(outcome: Outcome[object], template: Template, exercises: Sequence[Exercise]) -> None:
    """Warn of supports and loads that the drawn values leave behind.

    The input's own values for the symbols are the reference. Where it has none, a few of the drawn values stand in.
    """
    calculation = exercises[0].solved.calculation
    own = template.input.get("symbols")
    if isinstance(own, dict) and own.keys() >= template.symbols.keys():
        finders = [LeftBehind(calculation, template.input)]
    else:
        inputs = [*inputs_at_the_ends(template), *(each.input for each in exercises[:_NOT_BY_CHANCE])]
        finders = [LeftBehind(calculation, each, numbers_only=True) for each in inputs]
    for exercise in exercises:
        for finder in finders:
            finder.warn(outcome, exercise.solved.request)


def _warn_of_formulas(outcome: Outcome[object], exercise: Exercise) -> None:
    solved = replace(exercise.solved, in_symbols=True)
    wanted = (each for each in exercise.questions if each.asking.form and not each.asking.unknown)
    if lacking := [repr(each.label) for each in wanted if lacks_formula(solved, each.asking.quantity)]:
        detail = say(
            f"A formula is asked for in {listed(lacking)}, and Knick finds none. Ask for an equation or a number.",
            f"Bei {listed(lacking)} wird eine Formel verlangt, und Knick findet keine. Fragen Sie nach einer Gleichung"
            " oder einer Zahl.",
        )
        outcome.warn("no_formula", detail)


def warn_of_template(outcome: Outcome[object], template: Template, exercises: Sequence[Exercise]) -> None:
    _warn_of_constant_answers(outcome, exercises)
    _warn_of_text(outcome, template, exercises[0])
    _warn_of_places(outcome, template, exercises)
    _warn_of_formulas(outcome, exercises[0])
