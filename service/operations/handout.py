"""?format=handout: a problem and its derivation, or those of a set of exercises, as one page for students."""

from contextlib import suppress
from dataclasses import replace

from schemas.wire.language import say, speaking
from schemas.wire.pointer import resolve
from service.calculations.core.calculation import AnySolved
from service.grading.figure import figure_of
from service.grading.setting import Exercise
from service.operations.filing import first_line, warnings_in_words, with_steps, wording_of
from service.reports.filing.chapters import given
from service.reports.filing.page import WorkedProblem, to_handout
from service.reports.printer import Printer

_SETTINGS = "samples", "hand_iterations", "modes"  # These shape the answer, and are no part of the problem.


def _sought(solved: AnySolved) -> str:
    """Return the names of the main results that the answer has. A load factor goes without saying beside its load."""
    pointers: list[str] = []
    for at in solved.calculation.main_results:
        with suppress(LookupError):
            pointers += [at] * isinstance(resolve(solved.answer, at), float)
    if "/critical_load" in pointers and "/critical_load_factor" in pointers:
        pointers.remove("/critical_load_factor")
    presentation, wording = solved.calculation.presentation, wording_of(solved)
    assert presentation
    if presentation.sought:
        return say(*presentation.sought) + "."
    names = "; ".join(wording.place(solved.calculation.answer, at) for at in pointers)
    return f"{names}." if names else say(*presentation.question)


def _critical_load(solved: AnySolved, printer: Printer) -> list[str]:
    """Return a frame's critical load in words, which its first line gives only as a factor."""
    load = solved.answer.get("critical_load") if solved.calculation.name == "frame/buckling" else None
    if not load or not (dimension := solved.dimension("/critical_load")):
        return []
    return [f"{say('Critical load', 'Knicklast')} {printer.number(load, 4)} {printer.unit(dimension)}"]


def _of_problem(solved: AnySolved) -> WorkedProblem:
    presentation, notation, answer = solved.calculation.presentation, solved.request.notation, with_steps(solved).answer
    assert presentation
    steps, printer = answer["steps"], Printer(notation)
    is_whole_in_figure = presentation.model in ("frame", "column on any supports")
    states_its_givens = is_whole_in_figure and steps[0]["title"] == say("Given", "Gegeben")
    return WorkedProblem(
        title=say(*presentation.title),
        figure=figure_of(solved, notation, with_symbols=True),
        given=None if states_its_givens else given(solved.request, wording_of(solved), without=_SETTINGS),
        sought=_sought(solved),
        steps=steps,
        results=[*_critical_load(solved, printer), first_line(solved).strip()],
        warnings=warnings_in_words(solved),
    )


def _of_exercise(exercise: Exercise, number: str) -> WorkedProblem:
    printer, solved = exercise.printer, exercise.solved
    solved = replace(solved, request=replace(solved.request, notation=printer.notation))
    numbers = [each for each in exercise.questions if not each.is_in_symbols] or exercise.questions
    return WorkedProblem(
        title=f"{exercise.title} {number}".strip(),
        paragraphs=exercise.paragraphs,
        figure=exercise.figure,
        sought="; ".join(question.label for question in exercise.questions) + ".",
        steps=with_steps(solved).answer["steps"],
        results=[f"{each.label}: {printer.number(each.expected, 4)} {each.unit}".strip() for each in numbers],
        warnings=warnings_in_words(solved),
    )


def handout(solved: AnySolved) -> str:
    with solved.calculation.refusing(solved.request):
        if solved.calculation.presentation:
            return to_handout([_of_problem(solved)])
        exercises: list[Exercise] = solved.outcome.run
        numbers = [f"({number})" * (len(exercises) > 1) for number in range(1, len(exercises) + 1)]
        with speaking(exercises[0].language):
            return to_handout(list(map(_of_exercise, exercises, numbers)))
