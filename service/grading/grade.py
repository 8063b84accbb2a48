"""Marks a student's answers to a problem, or to an exercise that is drawn again from its seed."""

from collections.abc import Sequence
from dataclasses import replace

from schemas.grading.grade import GradeAnswer, GradeRequest, StudentAnswer
from schemas.wire.body import Json
from schemas.wire.language import say, speaking
from schemas.wire.quantity import Notation
from service.calculations.core.calculation import AnySolved, Calculation, Outcome
from service.calculations.core.errors import WITHHELD, Problem
from service.calculations.registry import calculation_named
from service.grading.asking import ask
from service.grading.drawing import answers_to, drawn_again
from service.grading.feedback import UNREADABLE
from service.grading.figure import constants_shown
from service.grading.fingerprint import fingerprint_of
from service.grading.marking import Marker
from service.grading.revealing import model_answer, solution
from service.grading.verdicts import Asked, Marked
from service.reports import tables
from service.reports.printer import Printer
from service.reports.typesetting.formula import latex_text
from service.reports.typesetting.mathml import to_mathml


def _with_its_problem(request: GradeRequest) -> tuple[GradeRequest, Json]:
    """Return the request with an exercise's problem and questions filled in, and what that adds to the answer."""
    if request.exercise is None:
        return request, {}
    try:
        exercise = drawn_again(request.exercise)
    except Problem as error:
        raise (error if request.reveal else error.without_results()).inside("/exercise") from None
    answers, calculation = answers_to(exercise, request.answers), exercise.solved.calculation.name
    whole = replace(request, calculation=calculation, input=exercise.input, answers=answers)
    return whole, {"fingerprint": fingerprint_of(exercise)}


def _problem(request: GradeRequest) -> AnySolved:
    calculation = calculation_named(request.calculation)
    try:
        problem = replace(calculation.read(request.input), for_marking=True)
        language = request.language if request.has_language else problem.language
        notation, explain = replace(problem.notation, language=language), request.explain and request.reveal
        solved = calculation.solved(replace(problem, explain=explain, mathml=request.mathml, notation=notation))
        return replace(solved, in_symbols=request.reveal)
    except Problem as error:
        raise (error if request.reveal else error.without_results()).inside("/input") from None


def _marks(solved: AnySolved, notation: Notation, entries: Sequence[StudentAnswer]) -> tuple[list[Asked], list[Marked]]:
    marker = Marker(solved, notation, [entry.quantity for entry in entries])
    questions = [marker.without_noise(ask(solved, notation, entry, f"/answers/{i}")) for i, entry in enumerate(entries)]
    return questions, list(map(marker.mark, marker.prepared(questions, entries), entries))


def _score(marked: Marked, request: GradeRequest) -> float:
    """Return an answer's score. Of several mistakes that fit it, the one that earns least may have been made."""
    if marked.verdict in ("correct", "follow_through"):
        return 1.0 if marked.verdict == "correct" else request.follow_through_score
    return min(((request.mistake_scores or {}).get(name, 0.0) for name in marked.candidates), default=0.0)


def _marked_answers(request: GradeRequest, solved: AnySolved) -> list[Json]:
    entries, reveal = request.answers, request.reveal
    notation = solved.request.notation
    notation = replace(notation, decimal_mark=request.decimal_mark or notation.decimal_mark)
    questions, marks = _marks(solved, notation, entries)
    # A student may use a letter for which the figure gives a value, though it is none of the problem's symbols.
    if solved.request.symbols and any(each.words is UNREADABLE["unknown_name"] for each in marks):
        symbols = {**solved.request.symbols, **constants_shown(solved)}
        questions, marks = _marks(replace(solved, request=replace(solved.request, symbols=symbols)), notation, entries)
    printer, answers = Printer(notation), list[Json]()
    for entry, asked, marked in zip(entries, questions, marks, strict=True):
        words = say(*marked.words)
        model = reveal and model_answer(solved, asked, bool(entry.form))
        revealed = {"expected": asked.expected, "model_answer": model} if reveal else {}
        latex = marked.latex or (marked.read_as and latex_text(marked.read_as))
        answers.append(
            {
                "quantity": asked.pointer,
                **({"label": entry.label} if entry.label else {}),
                "verdict": marked.verdict,
                "score": _score(marked, request),
                "read_as": marked.read_as,
                "mistake": marked.mistake,
                "reason": marked.reason,
                "feedback": f"{words} {solution(solved, asked, printer)}" if reveal else words,
            }
            | revealed
            | ({"candidates": list(marked.candidates)} if reveal and len(marked.candidates) > 1 else {})
            | {"latex": latex}
            | ({"mathml": latex and to_mathml([("", latex)])} if request.mathml else {})
        )
    return answers


def solve(request: GradeRequest) -> Outcome[AnySolved]:
    request, of_exercise = _with_its_problem(request)
    if not any(answer.weight for answer in request.answers):
        detail = say(
            "At least one answer needs a weight above 0.", "Mindestens eine Antwort braucht ein Gewicht über 0."
        )
        raise Problem.at("/answers", detail)
    solved, entries, reveal = _problem(request), request.answers, request.reveal
    with speaking(solved.request.notation.language):
        answers = _marked_answers(request, solved)
    weights = [entry.weight for entry in entries]
    score = sum(weight * answer["score"] for weight, answer in zip(weights, answers, strict=True)) / sum(weights)
    values = {"score": score, "answers": answers, "units": solved.answer["units"]} | of_exercise
    outcome = Outcome(values | ({"steps": solved.answer["steps"]} if "steps" in solved.answer else {}), solved)
    for warning in solved.outcome.warnings:
        outcome.warn(warning["code"], warning["detail"] if reveal else say(*WITHHELD))
    if request.explain and not reveal:
        outcome.warn(
            "steps_withheld",
            say(
                "The worked solution gives the answer away; it comes with reveal.",
                "Der Lösungsweg verrät die Lösung; er kommt mit reveal.",
            ),
        )
    return outcome


GRADE = Calculation(
    name="grade",
    summary="Mark a student's typed answers, and name the mistake",
    subject="grading",
    request=GradeRequest,
    answer=GradeAnswer,
    solve=solve,
    table=lambda answer: tables.records(answer, "answers"),
    examples={
        "sizing": ("Euler's formula where it does not hold", "Die Euler-Formel, wo sie nicht gilt"),
        "from-a-seed": ("An exercise, drawn again from its seed", "Eine Aufgabe, aus ihrem Startwert neu gezogen"),
        "equation": ("An equation, and its root as a formula", "Eine Gleichung, und ihre Wurzel als Formel"),
    },
)
