"""Marks each of a student's answers, with follow-through from the earlier ones."""

from collections.abc import Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from typing import Any

from schemas.frames.model import FrameModel
from schemas.grading.grade import StudentAnswer
from schemas.wire.formulas.grammar import MAX_ANSWER_LENGTH
from schemas.wire.language import in_words, say
from schemas.wire.pointer import field_at, leaves
from schemas.wire.quantity import Notation, Typed, Unreadable
from service.calculations.core.calculation import AnySolved
from service.grading import feedback, reading
from service.grading.answer_reader import AnswerReader
from service.grading.claims import Claim
from service.grading.formula_marking import FormulaMarker
from service.grading.habits import in_plain_signs, readings_of_commas
from service.grading.mistakes.known import Mistakes, most_telling
from service.grading.modes import at_students_scale, is_of_shape
from service.grading.sizes import WholeSizes, is_same
from service.grading.verdicts import Asked, Marked, correct, following, mistaken, unreadable, wrong
from service.reports.printer import Printer
from service.reports.typesetting.formula import to_latex
from service.solvers.numerics import budget

_ROUNDING = 1e-9
_ABSURD = 100  # An answer this many times too large or too small is absurd, unless a known mistake explains it.
_SIGNED = "ux", "uy", "rotation", "fx", "fy", "moment", "axial_force", "critical_axial_force", "thermal_force"
# A word that is one of two or three says little of how it was reached, unless it names the mistake itself.
_TELLING = {"governing_axis": ("strong_axis",), "regime": ("euler_in_inelastic_range", "inelastic_in_elastic_range")}


class Marker:
    """Marks the answers to one problem in turn, remembering them for follow-through."""

    def __init__(self, solved: AnySolved, notation: Notation, pointers: list[str]) -> None:
        self.solved, self.notation, self.printer = solved, notation, Printer(notation)
        self.mistakes, self.rules = Mistakes(solved), solved.derivations(pointers)
        self.sizes, self.reader = WholeSizes(solved), AnswerReader(solved, notation)
        self._largest: dict[str, float] = {}  # The largest number in each part of the answer.
        # The earlier answers in SI units, or None where nothing new follows from one.
        self.earlier: dict[str, Any] = {}
        self.rounded_up: dict[str, Any] = {}  # Whole sizes, which are right and yet change what follows.
        self.formulas = FormulaMarker(solved, self.mistakes, pointers)
        self.by_formula: dict[str, float] = {}  # What a wrong formula gives, until the number itself is asked for.
        self.shared_mistakes: set[int] = set()  # The mistaken solutions that the answers so far agree with.

    def prepared(self, asked: Sequence[Asked], entries: Sequence[StudentAnswer]) -> list[Asked]:
        """Return the questions as their answers are compared with them: a mode's values at the student's own scale."""
        numbers = {}
        for index, (each, entry) in enumerate(zip(asked, entries, strict=True)):
            if is_of_shape(each.pointer) and each.dimension and not entry.form:
                with suppress(Unreadable):
                    if isinstance(read := self.reader.read(each, self._readings(entry)[0]), Typed):
                        numbers[index] = self._value(each, read)
        return at_students_scale(self.solved, asked, numbers)

    def without_noise(self, asked: Asked) -> Asked:
        """Return the question with 0 as its answer, where the solver's value is a zero that rounding has disturbed."""
        if not self._is_rounding(asked):
            return asked
        return replace(asked, expected=0.0, absolute=max(asked.absolute, 2 * abs(asked.expected)))

    def _readings(self, entry: StudentAnswer) -> list[StudentAnswer]:
        """Return the answer in plain signs. In German, "26,670" comes as a decimal and then as thousands."""
        if not isinstance(entry.answer, str):
            return [entry]
        text = in_plain_signs(entry.answer[: 2 * MAX_ANSWER_LENGTH])
        is_german = self.notation.language == "de" and not self.notation.decimal_mark
        return [
            replace(entry, answer=each) for each in dict.fromkeys(readings_of_commas(text) if is_german else [text])
        ]

    def mark(self, asked: Asked, entry: StudentAnswer) -> Marked:
        budget.check()
        if entry.answer is None or not str(entry.answer).strip():
            return unreadable("blank")
        usual, *others = self._readings(entry)
        if others and [self._copy()._mark(asked, each).verdict == "correct" for each in (usual, *others)] == [
            False,
            True,
        ]:
            return unreadable("ambiguous")
        return self._mark(asked, usual)

    def _copy(self) -> "Marker":
        """Return a marker for a trial, which leaves no trace in what this one remembers."""
        trial, trial_formulas = copy(self), copy(self.formulas)
        trial.earlier = dict(self.earlier)
        trial.rounded_up = dict(self.rounded_up)
        trial.by_formula = dict(self.by_formula)
        trial.shared_mistakes = set(self.shared_mistakes)
        trial.formulas = trial_formulas
        trial_formulas.earlier = dict(self.formulas.earlier)
        return trial

    def _value(self, asked: Asked, typed: Typed) -> float:
        """Return a typed number in the problem's units."""
        assert asked.dimension
        in_si = replace(typed, unit=typed.unit or asked.unit).in_si(asked.dimension, self.notation.units)
        return self.printer.converted(in_si, asked.dimension)

    def _mark(self, asked: Asked, entry: StudentAnswer) -> Marked:
        answer = entry.answer
        try:
            if asked.dimension is None or (asked.expected is None and reading.read_word(answer, ["none"])):
                return self._judge(asked, *self._word(asked, answer))
            read = self.reader.read(asked, entry)
        except Unreadable as error:
            return mistaken(None, ["wrong_dimension"]) if error.kind == "mass" else unreadable(error.kind)
        if isinstance(read, list):
            return self._in_symbols(asked, read)
        if entry.form:
            return unreadable("formula_wanted")
        own_unit, typed = self.printer.unit(asked.dimension), replace(read, unit=read.unit or asked.unit)
        unit = typed.unit.symbol if typed.unit else own_unit
        read_as = f"{self.printer.number(typed.number, 15)} {unit}".strip()
        if not typed.fits(asked.dimension):
            return mistaken(read_as, ["wrong_dimension"])
        if entry.unit_required and own_unit and read.unit is None:
            return unreadable("unit_missing")
        latex = to_latex(self.printer.number(typed.number, 15)) + rf"\,\mathrm{{{to_latex(unit)}}}" * bool(unit)
        return replace(self._judge(asked, self._value(asked, read), read_as), latex=latex)

    def _in_symbols(self, asked: Asked, claims: list[Claim]) -> Marked:
        pointer = asked.pointer
        judged = self.formulas.judge(asked, claims, self.shared_mistakes if pointer not in self.earlier else None)
        value, claim = judged.value, judged.claim
        marked = replace(
            judged.marked, read_as=claim.written(self.printer), latex=claim.written(self.printer, latex=True)
        )
        explained = marked.verdict == "follow_through" or bool(judged.mistakes)
        goes_on = value is not None and not asked.accepts(value, asked.expected) and _may_carry(asked, value, explained)
        self.earlier[pointer] = None
        if value is not None and goes_on:
            self.earlier[pointer], self.by_formula[pointer] = value * self.solved.scale(pointer), value
            self.formulas.earlier[pointer] = claim
            self.shared_mistakes |= judged.mistakes
        return marked

    def _word(self, asked: Asked, answer: object) -> tuple[Any, str]:
        if isinstance(asked.expected, bool) or asked.expected is None:
            word = reading.read_word(answer, ("true", "false", "none"))
            if word:
                english, german = {"true": ("yes", "ja"), "false": ("no", "nein"), "none": ("none", "keine")}[word]
                return {"true": True, "false": False, "none": None}[word], say(english, german)
        elif reading.read_section_name(asked.expected):
            if word := reading.read_section_name(answer):
                return word, word
        else:
            names = field_at(self.solved.calculation.answer, asked.pointer).metadata.get("enum")
            request = self.solved.request
            kind = "combinations" if asked.pointer == "/governing_combination" else "members"
            others = [each.id for each in getattr(request, kind)] if isinstance(request, FrameModel) else []
            if word := reading.read_word(answer, filter(None, names or [asked.expected, *others])):
                return word, in_words(word) if names else word
        raise Unreadable("unknown_word", "")

    def _is_rounding(self, asked: Asked) -> bool:
        """Return whether the expected value is a zero that rounding has disturbed, judged by similar values in the
        answer.
        """
        if not isinstance(asked.expected, float) or asked.pointer.count("/") < 3:
            return False
        root = asked.pointer.split("/")[1]
        if root not in self._largest:
            self._largest[root] = max(
                abs(value) for _, value in leaves(self.solved.answer[root]) if type(value) is float
            )
        if not 0 < abs(asked.expected) < _ROUNDING * self._largest[root]:
            return False
        alike = (
            abs(value)
            for pointer, value in leaves(self.solved.answer[root], f"/{root}")
            if isinstance(value, float)
            and abs(value) > abs(asked.expected) / _ROUNDING
            and self.solved.dimension(pointer) is asked.dimension
        )
        return any(alike)

    def _judge(self, asked: Asked, value: Any, read_as: str) -> Marked:
        pointer, is_number = asked.pointer, isinstance(value, float)
        # Asking for the same quantity twice must not turn a wrong answer into a follow-through.
        may_follow = pointer not in self.earlier
        near, in_si = asked.accepts(value, asked.expected), value * self.solved.scale(pointer) if is_number else value
        if is_number and self.sizes.is_rounded_down(pointer, value, near):
            follows = may_follow and not near and self._follows(asked, value, self.earlier)
            self.earlier[pointer] = in_si
            return following(read_as) if follows else mistaken(read_as, ["rounded_down"])
        if is_number and any(is_same(value, size) for size in self.sizes.right(pointer)):
            self.earlier[pointer] = self.rounded_up[pointer] = in_si
            return correct(read_as)
        if near or self._follows(asked, value, self.rounded_up):
            self.earlier[pointer] = None if near else in_si
            return correct(read_as)

        fitting = {
            index: name
            for index, name, target in self.mistakes.mistaken_values(pointer)
            if asked.accepts(value, target)
        }
        follows = self._follows(asked, value, self.earlier) or bool(fitting.keys() & self.shared_mistakes)
        follows = follows and may_follow and not (is_number and abs(value) <= asked.absolute)
        follows = follows or asked.accepts(value, self.by_formula.pop(pointer, ()))
        names = {
            *fitting.values(),
            *(name for name, target in self.mistakes.slips(pointer) if asked.accepts(value, target)),
        }
        sound = not is_number or _may_carry(asked, value, explained=follows or bool(names))
        self.earlier[pointer] = in_si if sound else None
        if is_number and sound:
            self.shared_mistakes |= fitting.keys()
        return following(read_as) if follows else self._wrong(asked, value, read_as, names)

    def _follows(self, asked: Asked, value: Any, earlier: dict[str, Any]) -> bool:
        for target in self.rules.carried(asked.pointer, earlier):
            if isinstance(target, float) and isinstance(value, float):
                target /= self.solved.scale(asked.pointer)
                if any(is_same(value, size) for size in self.sizes.rounded_up(asked.pointer, target)):
                    return True
            if asked.accepts(value, target):
                return True
        return False

    def _wrong(self, asked: Asked, value: Any, read_as: str, names: set[str]) -> Marked:
        """Mark a wrong value. `names` are the mistakes that give it."""
        is_number = isinstance(value, float)
        if not is_number and not asked.pointer.endswith(("/chosen", "/name")):
            names &= set(_TELLING.get(asked.pointer.rpartition("/")[2], ()))
        if names:
            return mistaken(read_as, most_telling(names))
        if not is_number:
            return wrong(read_as, feedback.WRONG_CHOICE)
        is_near = replace(asked, tolerance=min(3 * asked.tolerance, 0.05)).accepts(value, asked.expected)
        return wrong(read_as, feedback.CLOSE, "near") if is_near else wrong(read_as)


def _may_carry(asked: Asked, value: float, explained: bool) -> bool:
    """Return whether later answers may follow through from a wrong number.

    From an absurd one, any later answer could be had with no work.
    """
    if not value or not isinstance(asked.expected, float) or not asked.expected:
        return False
    if value < 0 < asked.expected and asked.pointer.rpartition("/")[2] not in _SIGNED:
        return False
    return explained or 1 / _ABSURD <= abs(value / asked.expected) <= _ABSURD
