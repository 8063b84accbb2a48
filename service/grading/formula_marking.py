"""Marks an answer that is a formula or an equation."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from schemas.wire.language import say
from schemas.wire.pointer import resolve
from service.calculations.core.calculation import AnySolved
from service.calculations.core.errors import Problem
from service.grading import feedback
from service.grading.characteristic import is_characteristic
from service.grading.claims import Claim
from service.grading.mistakes.known import Mistakes, most_telling
from service.grading.parameter_variation import ParameterVariationCheck, SymbolCannotVary, Target
from service.grading.verdicts import Asked, Marked, correct, following, mistaken, wrong


@dataclass(frozen=True)
class Judged:
    marked: Marked  # The mark, without how the answer was read.
    claim: Claim
    value: float | None  # The claimed value at the given values of the symbols, in the problem's units.
    mistakes: frozenset[int] = frozenset()  # The mistaken solutions that it is a formula of.


class FormulaMarker:
    def __init__(self, solved: AnySolved, mistakes: Mistakes, pointers: Sequence[str]) -> None:
        self.solved, self.pointers, self.variation_check = solved, pointers, ParameterVariationCheck(solved)
        self.earlier: dict[str, Claim] = {}  # The wrong formulas that later ones may follow from.
        self._mistakes = {id(solved): mistakes}

    def _holds(self, asked: Asked, claim: Claim, target: Target) -> bool:
        value = claim.value(self.solved, asked.expected or 1.0)
        try:
            if not asked.accepts(value, right := target(self.solved)) or not isinstance(right, float):
                return False
        except LookupError:
            return False
        tolerance = max(asked.tolerance, asked.absolute / abs(right) if right else asked.absolute)
        return self.variation_check.holds(claim, target, tolerance)

    def _is_right(self, asked: Asked, claim: Claim) -> bool:
        for warning in self.solved.outcome.warnings:
            if warning["code"] == "places_coincide":
                raise Problem.at(
                    "/input",
                    say(
                        f"No formula can be marked. {warning['detail']}",
                        f"Keine Formel lässt sich bewerten. {warning['detail']}",
                    ),
                )
        try:
            return self._holds(asked, claim, lambda solved: resolve(solved.answer, asked.pointer))
        except SymbolCannotVary as fixed:
            detail = say(
                "No formula can be marked, since the problem has no answer at any other value of this symbol.",
                "Keine Formel lässt sich bewerten, da die Aufgabe bei keinem anderen Wert dieses Symbols eine"
                " Lösung hat.",
            )
            raise Problem.at(f"/input/symbols/{fixed.args[0]}", detail) from None

    def _is_of(self, asked: Asked, claim: Claim, target: Target) -> bool:
        with suppress(SymbolCannotVary):
            return self._holds(asked, claim, target)
        return False

    def _of_mistake(self, index: int, name: str, pointer: str) -> Target:
        def target(solved: AnySolved) -> object:
            there, mistaken_answer = self._mistakes.setdefault(id(solved), Mistakes(solved)).answers[index]
            return resolve(mistaken_answer if there == name else None, pointer)

        return target

    def _carried(self, pointer: str, claim: Claim) -> Target:
        """Return what the earlier wrong formulas give for this quantity, by the chain that comes
        nearest to the claim.
        """

        def target(solved: AnySolved) -> object:
            values = {at: each.value(solved, resolve(solved.answer, at) or 1.0) for at, each in self.earlier.items()}
            earlier = {at: value and value * solved.scale(at) for at, value in values.items()}
            carried = solved.derivations(self.pointers).carried(pointer, earlier)
            numbers = [each / solved.scale(pointer) for each in carried if isinstance(each, float)]
            value = claim.value(solved, resolve(solved.answer, pointer) or 1.0) or 0.0
            return min(numbers, key=lambda number: abs(number - value), default=None)

        return target

    def judge(self, asked: Asked, claims: list[Claim], mistakes: set[int] | None) -> Judged:
        """Mark a formula.

        `mistakes` numbers those that earlier answers showed, or is None if nothing may follow through.
        """
        pointer, expected = asked.pointer, asked.expected or 1.0
        if right := next((claim for claim in claims if self._is_right(asked, claim)), None):
            is_right = not asked.unknown or is_characteristic(right, self.solved, asked)
            return Judged(
                correct("") if is_right else wrong("", feedback.NOT_CHARACTERISTIC),
                right,
                right.value(self.solved, expected),
            )
        claim = claims[0]
        value = claim.value(self.solved, expected)
        fitting = {
            index: name
            for index, name, _ in self._mistakes[id(self.solved)].mistaken_values(pointer)
            if self._is_of(asked, claim, self._of_mistake(index, name, pointer))
        }
        negated = self._is_of(asked, claim, lambda solved: -(resolve(solved.answer, pointer) or 0.0))
        if negated and asked.has_any_sign:
            marked = correct("")
        elif mistakes is not None and (
            fitting.keys() & mistakes or (self.earlier and self._is_of(asked, claim, self._carried(pointer, claim)))
        ):
            marked = following("")
        elif names := most_telling({*fitting.values(), *["sign"] * negated}):
            marked = mistaken("", names)
        elif not claim.fits:
            return Judged(replace(mistaken("", ["wrong_dimension"]), words=feedback.WRONG_DIMENSIONS), claim, None)
        elif asked.accepts(value, asked.expected):
            marked = wrong("", feedback.ONLY_HERE, "only_these_values")
        elif asked.unknown:
            marked = wrong("", feedback.NO_ROOT if value is None else feedback.WRONG_EQUATION)
        else:
            marked = wrong("")
        return Judged(marked, claim, value, frozenset(fitting))
