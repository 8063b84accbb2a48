"""The verdict on each of a student's answers."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from schemas.frames.model import FrameModel
from schemas.grading.grade import StudentAnswer
from schemas.wire.formulas.tree import Operation
from schemas.wire.pointer import field_at, leaves
from schemas.wire.quantity import Notation, Typed, Unreadable
from schemas.wire.units import Dimension
from service.calculations.core.calculation import AnySolved
from service.grading import feedback, reading
from service.grading.claims import Claim, as_quantity, read_equation, read_formula
from service.grading.formula_marking import FormulaMarker
from service.grading.mistakes.known import Mistakes, most_telling
from service.grading.sizes import WholeSizes, is_same
from service.grading.verdicts import Asked, Marked, correct, following, mistaken, unreadable, wrong
from service.reports.typesetting.formula import to_latex
from service.reports.voice import Voice
from service.solvers.numerics import budget

_ROUNDING = 1e-9
_NOT_A_QUANTITY = "no_number", "unknown_unit", "too_long"  # such an answer may still be arithmetic
_ABSURD = 100  # times too large or too small, where no known mistake explains it
_SIGNED = "ux", "uy", "rotation", "fx", "fy", "moment", "axial_force", "critical_axial_force", "thermal_force"
# A word that is one of two or three says little of how it was reached, unless it names the mistake itself.
_TELLING = {"governing_axis": ("strong_axis",), "regime": ("euler_in_inelastic_range", "inelastic_in_elastic_range")}


class Marker:
    """Marks the answers to one problem in turn, remembering them for follow-through."""

    def __init__(self, solved: AnySolved, notation: Notation, pointers: list[str]) -> None:
        self.solved, self.notation, self.voice = solved, notation, Voice(notation)
        self.mistakes, self.rules = Mistakes(solved), solved.derivations(pointers)
        self.sizes = WholeSizes(solved)
        self.earlier: dict[str, Any] = {}  # in SI units; None where nothing new follows from the answer
        self.rounded_up: dict[str, Any] = {}  # whole sizes, which are right and yet change what follows
        self.formulas = FormulaMarker(solved, self.mistakes, pointers)
        self.by_formula: dict[str, float] = {}  # what a wrong formula gives, until the number itself is asked for
        self.worlds: set[int] = set()  # the mistaken solutions that the answers so far agree with

    def mark(self, asked: Asked, entry: StudentAnswer) -> Marked:
        budget.check()
        answer = entry.answer
        if answer is None or not str(answer).strip():
            return unreadable("blank")
        try:
            if asked.dimension is None or (asked.expected is None and reading.read_word(answer, ["none"])):
                return self._judge(asked, *self._word(asked, answer))
            if asked.unknown:
                return self._in_symbols(asked, read_equation(answer, asked.unknown, self.notation))
            read = self._read(asked.dimension, entry)
        except Unreadable as error:
            return mistaken(None, ["wrong_dimension"]) if error.kind == "mass" else unreadable(error.kind)
        if isinstance(read, list):
            return self._in_symbols(asked, read)
        if entry.form:
            return unreadable("formula_wanted")
        own_unit, typed = self.voice.unit(asked.dimension), replace(read, unit=read.unit or asked.unit)
        read_as = f"{self.voice.number(typed.number, 15)} {typed.unit.symbol if typed.unit else own_unit}".strip()
        if not typed.fits(asked.dimension):
            return mistaken(read_as, ["wrong_dimension"])
        if entry.unit_required and own_unit and read.unit is None:
            return unreadable("unit_missing")
        value = self.voice.converted(typed.in_si(asked.dimension, self.notation.units), asked.dimension)
        if value == 0 and self._is_rounding(asked):
            asked = replace(asked, expected=0.0)
        unit = typed.unit.symbol if typed.unit else own_unit
        latex = to_latex(self.voice.number(typed.number, 15)) + rf"\,\mathrm{{{to_latex(unit)}}}" * bool(unit)
        return replace(self._judge(asked, value, read_as), latex=latex)

    def _read(self, dimension: Dimension, entry: StudentAnswer) -> Typed | list[Claim]:
        """A quantity, or the readings of a formula in symbols. Of "2 m", a symbol m comes before the metre."""
        symbols = self.solved.request.symbols or {}
        try:
            typed = reading.read_quantity(entry.answer, dimension, self.notation)
        except Unreadable as error:
            return self._read_beyond_a_quantity(dimension, entry, error)
        with suppress(Unreadable):
            claims = read_formula(entry.answer, dimension, symbols, self.notation, bool(entry.form)) if symbols else []
            if claims and claims[0].names and (claims[0].fits or not typed.fits(dimension)):
                return claims
        return typed

    def _read_beyond_a_quantity(
        self, dimension: Dimension, entry: StudentAnswer, why: Unreadable
    ) -> Typed | list[Claim]:
        symbols = self.solved.request.symbols or {}
        try:
            claims = read_formula(entry.answer, dimension, symbols, self.notation, bool(entry.form))
        except Unreadable as error:
            speaks_of_formula = why.kind in _NOT_A_QUANTITY and (symbols or error.kind in ("two_ways", "ambiguous"))
            raise error if speaks_of_formula and entry.answer else why from None
        if claims[0].names:
            return claims
        if why.kind not in _NOT_A_QUANTITY or not isinstance(claims[0].sides[0], Operation):
            raise why
        return as_quantity(claims[0], self.notation.units)

    def _in_symbols(self, asked: Asked, claims: list[Claim]) -> Marked:
        pointer = asked.pointer
        judged = self.formulas.judge(asked, claims, self.worlds if pointer not in self.earlier else None)
        value, claim = judged.value, judged.claim
        marked = replace(judged.marked, read_as=claim.written(self.voice), latex=claim.written(self.voice, latex=True))
        explained = marked.verdict == "follow_through" or bool(judged.worlds)
        goes_on = value is not None and not asked.accepts(value, asked.expected) and _may_carry(asked, value, explained)
        self.earlier[pointer] = None
        if value is not None and goes_on:
            self.earlier[pointer], self.by_formula[pointer] = value * self.solved.scale(pointer), value
            self.formulas.earlier[pointer] = claim
            self.worlds |= judged.worlds
        return marked

    def _word(self, asked: Asked, answer: object) -> tuple[Any, str]:
        if isinstance(asked.expected, bool) or asked.expected is None:
            word = reading.read_word(answer, ("true", "false", "none"))
            if word:
                english, german = {"true": ("yes", "ja"), "false": ("no", "nein"), "none": ("none", "keine")}[word]
                return {"true": True, "false": False, "none": None}[word], self.voice(english, german)
        elif reading.read_section_name(asked.expected):
            if word := reading.read_section_name(answer):
                return word, word
        else:
            names = field_at(self.solved.calculation.answer, asked.pointer).metadata.get("enum")
            request = self.solved.request
            kind = "combinations" if asked.pointer == "/governing_combination" else "members"
            others = [each.id for each in getattr(request, kind)] if isinstance(request, FrameModel) else []
            if word := reading.read_word(answer, filter(None, names or [asked.expected, *others])):
                return word, self.voice.word(word) if names else word
        raise Unreadable("unknown_word", "")

    def _is_rounding(self, asked: Asked) -> bool:
        """Whether the expected value is a zero that rounding has disturbed, as its like in the answer show."""
        if not isinstance(asked.expected, float) or asked.pointer.count("/") < 3:
            return False
        root = asked.pointer.split("/")[1]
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
            index: name for index, name, target in self.mistakes.in_worlds(pointer) if asked.accepts(value, target)
        }
        follows = self._follows(asked, value, self.earlier) or bool(fitting.keys() & self.worlds)
        follows = follows and may_follow and not (is_number and value == 0)
        follows = follows or asked.accepts(value, self.by_formula.pop(pointer, ()))
        names = {
            *fitting.values(),
            *(name for name, target in self.mistakes.slips(pointer) if asked.accepts(value, target)),
        }
        sound = not is_number or _may_carry(asked, value, explained=follows or bool(names))
        self.earlier[pointer] = in_si if sound else None
        if is_number and sound:
            self.worlds |= fitting.keys()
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
        """`names` are the mistakes that give this value."""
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
    """Whether a wrong number is one to go on with. From an absurd one, any later answer could be had with no work."""
    if not value or not isinstance(asked.expected, float) or not asked.expected:
        return False
    if value < 0 < asked.expected and asked.pointer.rpartition("/")[2] not in _SIGNED:
        return False
    return explained or 1 / _ABSURD <= abs(value / asked.expected) <= _ABSURD
