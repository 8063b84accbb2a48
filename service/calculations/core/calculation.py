"""What a calculation is, and the one way in which it is run."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from marshmallow import Schema, ValidationError

from schemas.wire.answer import converter
from schemas.wire.pointer import dimension_at
from schemas.wire.request import Input, Values
from schemas.wire.units import Dimension, UnitSystem
from service.calculations.core.errors import Problem
from service.calculations.core.refusals import worded
from service.reports.tables import Table, to_csv
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.numerics import budget
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refusal import OutOfTime, Refusal

MAX_ANSWER_NUMBERS = 2_000_000
MAX_ANSWER_BYTES = 64 * 2**20


@dataclass
class Outcome:
    values: Values  # the answer in SI units
    run: Any = None  # the solver's own result, for steps, pictures and the grader
    warnings: list[Values] = field(default_factory=list)

    def warn(self, code: str, detail: str) -> None:
        """Only the first warning of each code is kept."""
        if all(warning["code"] != code for warning in self.warnings):
            self.warnings.append({"code": code, "detail": detail})


@dataclass(frozen=True)
class Solved:
    calculation: "Calculation"
    request: Values
    outcome: Outcome

    @property
    def units(self) -> UnitSystem:
        units: UnitSystem = self.request["notation"].units
        return units

    @cached_property
    def answer(self) -> Values:
        calculation, request, outcome, units = self.calculation, self.request, self.outcome, self.units
        with calculation.refusing(request):
            answer: Values = converter(calculation.answer)(outcome.values, units)
            answer.setdefault("units", units_of(units))
            answer["warnings"] = outcome.warnings
            if request["explain"] and calculation.explain:
                sheet = Worksheet(request["notation"])
                calculation.explain(sheet, request, outcome.run)
                answer["steps"] = sheet.steps(request["mathml"])
        return answer

    def dimension(self, pointer: str) -> Dimension | None:
        return self.calculation.dimension(self.request, pointer)

    def render(self, format_name: str) -> str | bytes:
        with self.calculation.refusing(self.request):
            return self.calculation.formats[format_name](self)


Render = Callable[[Solved], str | bytes]


@dataclass(frozen=True, eq=False)
class Calculation:
    name: str
    summary: str
    request: type[Input]
    answer: type[Schema]
    solve: Callable[[Values], Outcome]
    explain: Callable[[Worksheet, Values, Any], None] | None = None
    formats: dict[str, Render] = field(default_factory=dict)  # other than JSON
    # Where a field's dimension depends on the request.
    own_dimension: Callable[[Values, str], Dimension | None] | None = None
    words: Callable[[Refusal, Values], Problem] = lambda refusal, _: worded(refusal)

    @cached_property
    def reader(self) -> Input:
        return self.request()

    def read(self, data: Any) -> Values:
        try:
            budget.check()
            request: Values = self.reader.load(data)
        except OutOfTime as refusal:
            raise worded(refusal) from None
        except ValidationError as error:
            raise Problem.of_faults(error) from None
        return request

    def solved(self, request: Values) -> Solved:
        with self.refusing(request):
            budget.check()
            return Solved(self, request, self.solve(request))

    def run(self, data: Any) -> Solved:
        return self.solved(self.read(data))

    @contextmanager
    def refusing(self, request: Values) -> Iterator[None]:
        """Word a solver's refusal, and let no overflow pass for a result."""
        try:
            with np.errstate(over="raise", invalid="raise", divide="raise", under="ignore"):
                yield
        except Refusal as refusal:
            raise self.words(refusal, request) from None
        except (ArithmeticError, np.linalg.LinAlgError) as error:
            detail = "The sizes of these numbers lie too far apart to be computed with. Check their units."
            raise Problem("limit_exceeded", detail) from error

    def dimension(self, request: Values, pointer: str) -> Dimension | None:
        return (self.own_dimension and self.own_dimension(request, pointer)) or dimension_at(self.answer, pointer)


def reports(draw: Callable[[Values, Any], str], table: Callable[[Values], Table]) -> dict[str, Render]:
    return {
        "svg": lambda solved: draw(solved.request, solved.outcome.run),
        "csv": lambda solved: to_csv(table(solved.answer), solved.dimension, solved.units),
    }


def units_of(units: UnitSystem) -> Values:
    return {"force": units.force, "length": units.length}


def refuse_large_answer(numbers: int, pointer: str) -> None:
    if numbers > MAX_ANSWER_NUMBERS:
        detail = f"The answer would hold about {numbers} numbers; at most {MAX_ANSWER_NUMBERS} are given."
        raise Problem.at(pointer, f"{detail} Ask for fewer modes, samples or steps.", "limit_exceeded")
