"""Decides whether a student's answer is a quantity, arithmetic, a formula or an equation, and reads it as that."""

from contextlib import suppress
from dataclasses import replace

from schemas.grading.grade import StudentAnswer
from schemas.wire.formulas.tree import Operation
from schemas.wire.quantity import Notation, Typed, Unreadable
from schemas.wire.units import Dimension
from service.calculations.core.calculation import AnySolved
from service.grading.claims import Claim
from service.grading.formula_reading import as_quantity, read_equation, read_formula
from service.grading.habits import with_coefficients, with_named_degrees
from service.grading.reading import read_quantity
from service.grading.verdicts import Asked

_NOT_A_QUANTITY = "no_number", "unknown_unit", "too_long"  # An answer with one of these faults may still be arithmetic.


class AnswerReader:
    def __init__(self, solved: AnySolved, notation: Notation) -> None:
        self.solved, self.notation, self.symbols = solved, notation, solved.request.symbols or {}

    def read(self, asked: Asked, entry: StudentAnswer) -> Typed | list[Claim]:
        """Return a quantity, or the readings of a formula or an equation. Raises Unreadable."""
        dimension, answer = asked.dimension, entry.answer
        assert dimension
        if isinstance(answer, str) and dimension.powers.temperature:
            entry = replace(entry, answer=(answer := with_named_degrees(answer, dimension, asked.unit)))
        try:
            return self._read(asked, dimension, entry)
        except Unreadable as error:
            if error.kind != "two_ways" or not isinstance(answer, str) or with_coefficients(answer) == answer:
                raise
            return self._read(asked, dimension, replace(entry, answer=with_coefficients(answer)))

    def _formula(self, asked: Asked, dimension: Dimension, entry: StudentAnswer) -> list[Claim]:
        expected = asked.expected * self.solved.scale(asked.pointer) if isinstance(asked.expected, float) else None
        return read_formula(entry.answer, dimension, self.symbols, self.notation, bool(entry.form), expected)

    def _read(self, asked: Asked, dimension: Dimension, entry: StudentAnswer) -> Typed | list[Claim]:
        """Read one answer. In "2 m", a symbol m takes precedence over the metre."""
        if asked.unknown:
            return read_equation(entry.answer, asked.unknown, self.notation)
        try:
            typed = read_quantity(entry.answer, dimension, self.notation)
        except Unreadable as error:
            return self._read_beyond_a_quantity(asked, dimension, entry, error)
        with suppress(Unreadable):
            claims = self._formula(asked, dimension, entry) if self.symbols else []
            if claims and claims[0].names and (claims[0].fits or not typed.fits(dimension)):
                return claims
        return typed

    def _read_beyond_a_quantity(
        self, asked: Asked, dimension: Dimension, entry: StudentAnswer, why: Unreadable
    ) -> Typed | list[Claim]:
        if why.kind == "several":
            raise why
        try:
            claims = self._formula(asked, dimension, entry)
        except Unreadable as error:
            is_doubtful = error.kind in ("two_ways", "ambiguous", "several")
            raise (
                error if why.kind in _NOT_A_QUANTITY and (self.symbols or is_doubtful) and entry.answer else why
            ) from None
        if claims[0].names:
            return claims
        if why.kind not in _NOT_A_QUANTITY or not isinstance(claims[0].sides[0], Operation):
            raise why
        return as_quantity(claims[0], self.notation.units)
