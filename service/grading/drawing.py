"""Draws an exercise from a topic or a template, and draws it again to mark the answers to it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, islice

from schemas.grading.asking import Asking
from schemas.grading.exercises import Draw, ExerciseReference
from schemas.grading.grade import StudentAnswer
from schemas.wire.faults import Coded, quote
from schemas.wire.language import say, speaking
from schemas.wire.names import fold, unknown_name
from service.calculations.core.errors import Problem
from service.grading.fingerprint import fingerprint_of, refuse_changed
from service.grading.setting import Exercise, Question, set_exercise
from service.grading.templates import set_from_template
from service.grading.topics import TOPICS

_PATIENCE = 12  # The last of several equally likely variants is then missed about once in e¹² times.
_THOUSANDS_IN_GERMAN = re.compile(r"(?<![0-9])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9])")


def _drawn(source: Draw, index: int, language: str | None) -> Exercise:
    """Draw one exercise. With no `language`, a topic is in English and a template in the language of its input."""
    if source.template:
        return set_from_template(source.template, source.seed, index, language)
    wanted = source.topic or ""
    if (topic := next((name for name in TOPICS if fold(name) == fold(wanted)), None)) is None:
        raise Problem.at("/topic", unknown_name("topic", wanted, TOPICS))
    with speaking(language or "en"):
        return set_exercise(topic, source.seed, index, language or "en")


def _distinct(source: Draw, language: str | None) -> Iterator[Exercise]:
    """Yield the seed's exercises without those that repeat, until so many repeat in a row that hardly any is left."""
    seen, repeats = set[str](), 0
    for index in count():
        exercise = _drawn(source, index, language)
        if (fingerprint := fingerprint_of(exercise)) not in seen:
            seen.add(fingerprint)
            repeats = 0
            yield exercise
        elif (repeats := repeats + 1) > _PATIENCE * len(seen):
            detail = say(
                f"Only {len(seen)} different exercises were found. Let more values vary, or ask for fewer.",
                f"Es wurden nur {len(seen)} verschiedene Aufgaben gefunden. Lassen Sie mehr Werte variieren, oder"
                " verlangen Sie weniger.",
            )
            raise Problem.at("/distinct", detail, "no_solution")


def drawn(source: Draw, places: range, language: str | None) -> list[Exercise]:
    """Return the exercises in these places of the seed's sequence."""
    if source.distinct:
        return list(islice(_distinct(source, language), places.start, places.stop))
    return [_drawn(source, index, language) for index in places]


def _depends_on_language(reference: ExerciseReference) -> bool:
    """Tell whether a template has a choice such as '1.125 in', which a draw in German passes over as ambiguous."""
    template = reference.template
    if template is None or template.input.get("decimal_mark"):
        return False
    choices = (choice for how in template.symbols.values() for choice in how.choices)
    return any(isinstance(choice, str) and _THOUSANDS_IN_GERMAN.search(choice) for choice in choices)


def drawn_again(reference: ExerciseReference) -> Exercise:
    if _depends_on_language(reference) and not (reference.language or reference.fingerprint):
        detail = say(
            "Give this or the fingerprint: the template has a choice such as '1.125 in', which is not drawn in German.",
            "Geben Sie dies oder den fingerprint an: Die Vorlage hat eine Auswahl wie '1.125 in', die auf Deutsch nicht"
            " gezogen wird.",
        )
        raise Problem.at("/language", Coded("required", detail))
    (exercise,) = drawn(reference, range(reference.index, reference.index + 1), reference.language)
    refuse_changed(fingerprint_of(exercise), reference.fingerprint)
    return exercise


def _refuse_misplaced(answer: StudentAnswer, index: int, questions: Sequence[Question]) -> None:
    """Refuse an answer that says it belongs to another question than the one in its place."""
    own = questions[index]
    has_other_label = answer.label != own.label and any(answer.label == each.label for each in questions)
    if has_other_label or answer.quantity not in (None, own.asking.quantity):
        detail = say(
            f"The question in this place is {quote(own.label)}, for {own.asking.quantity}. Keep the questions' order,"
            " and send {} for one that was not answered.",
            f"An dieser Stelle steht die Frage {quote(own.label)} nach {own.asking.quantity}. Halten Sie die"
            " Reihenfolge ein, und senden Sie {} für eine unbeantwortete Frage.",
        )
        raise Problem.at(f"/answers/{index}/{'label' if has_other_label else 'quantity'}", detail)


def answers_to(exercise: Exercise, given: Sequence[StudentAnswer]) -> tuple[StudentAnswer, ...]:
    """Return one answer for each question. It is asked as the question says, except where the answer says otherwise."""
    questions = exercise.questions
    if len(given) > len(questions):
        detail = say(
            f"The exercise has only {len(questions)} questions.", f"Die Aufgabe hat nur {len(questions)} Fragen."
        )
        raise Problem.at("/answers", Coded("out_of_range", detail, maximum=len(questions)))
    answers = [*given, *[StudentAnswer.read({})] * (len(questions) - len(given))]
    for index, (answer, question) in enumerate(zip(answers, questions, strict=True)):
        _refuse_misplaced(answer, index, questions)
        asked = {name: getattr(question.asking, name) for name in Asking.WIRE.keys() - answer.given}
        answers[index] = replace(answer, **asked)
    return tuple(answers)
