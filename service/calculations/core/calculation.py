"""What a calculation is, and the one way in which it is run."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

import numpy as np
from marshmallow import Schema, ValidationError

from schemas.sections.material import WithMaterial
from schemas.wire.answer import Figures, converter
from schemas.wire.body import Json
from schemas.wire.inputs import InputSchema
from schemas.wire.language import Words, say, speaking
from schemas.wire.pointer import dimension_at
from schemas.wire.request import Request
from schemas.wire.units import Dimension, UnitSystem
from service.calculations.core.derivations import Derivations
from service.calculations.core.errors import Problem
from service.calculations.core.generated import generated_values
from service.calculations.core.material_record import material_record
from service.calculations.core.presentation import Presentation
from service.calculations.core.refusals import worded
from service.reports.tables import Table, to_csv
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.numerics import budget
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refusal import OutOfTime, Refusal

MAX_ANSWER_NUMBERS = 2_000_000
MAX_ANSWER_BYTES = 64 * 2**20
# Warnings whose codes begin like this question the model itself. They come first, since they may cause the others.
_OF_THE_MODEL = (
    *("implausible_", "preset_overridden", "grade_assumed", "thick_walls", "section_incomplete", "weight_unknown"),
    *("coincident_", "node_on_member", "nearly_straight", "indeterminate_", "orientation_assumed", "spin_held"),
    "field_ignored",
)


RequestT = TypeVar("RequestT", bound=Request)
RunT = TypeVar("RunT")
RunT_co = TypeVar("RunT_co", covariant=True)


@dataclass(frozen=True)
class Outcome(Generic[RunT_co]):
    values: Figures
    run: RunT_co  # The solver's own result, for steps, pictures and the grader.
    warnings: list[dict[str, str]] = field(default_factory=list)
    opening: Callable[[Worksheet], None] | None = None  # Writes the steps that come before those of the run.

    def warn(self, code: str, detail: str) -> None:
        """Add a warning. Only the first of each code is kept."""
        if all(warning["code"] != code for warning in self.warnings):
            self.warnings.append({"code": code, "detail": detail})

    def sort_warnings(self) -> None:
        self.warnings.sort(key=lambda warning: not warning["code"].startswith(_OF_THE_MODEL))


@dataclass(frozen=True)
class Solved(Generic[RequestT, RunT]):
    calculation: "Calculation[RequestT, RunT]"
    request: RequestT
    outcome: Outcome[RunT]
    # Whether the answer includes the results in the request's symbols, which take long to find.
    in_symbols: bool = True
    in_full: bool = False  # Whether its page works every check of every member.

    @property
    def units(self) -> UnitSystem:
        return self.request.notation.units

    @cached_property
    def answer(self) -> Json:
        """Return the answer as it is sent, in the request's units."""
        calculation, request, outcome, units = self.calculation, self.request, self.outcome, self.units
        with calculation.refusing(request):
            values = outcome.values
            if issubclass(calculation.answer, WithMaterial):
                values = values | material_record(request, values)
            values = values | {name: each for name, each in generated_values(request).items() if name not in values}
            answer: Json = converter(calculation.answer)(values, units)
            answer.setdefault("units", units_of(units))
            answer["warnings"] = outcome.warnings
            if self.in_symbols and calculation.in_symbols and getattr(request, "symbols", None):
                answer |= calculation.in_symbols(self)
            if request.explain and calculation.explain:
                self.explain(sheet := Worksheet(request.notation))
                answer["steps"] = sheet.steps(request.mathml)
        return answer

    def explain(self, sheet: Worksheet) -> None:
        """Write the worked solution."""
        if self.outcome.opening:
            self.outcome.opening(sheet)
        if self.calculation.explain:
            self.calculation.explain(sheet, self.request, self.outcome.run)

    def dimension(self, pointer: str) -> Dimension | None:
        own = self.calculation.own_dimension
        return (own and own(self.request, pointer)) or dimension_at(self.calculation.answer, pointer)

    def scale(self, pointer: str) -> float:
        """Return the size in SI units of the unit in which the answer gives this value."""
        dimension = self.dimension(pointer)
        return float(self.units.scale(dimension)) if dimension else 1.0

    def derivations(self, asked: Sequence[str]) -> Derivations:
        rules = Derivations(self.answer, self.scale, asked)
        if self.calculation.derive:
            self.calculation.derive(rules, self.request, self.outcome.run)
        return rules

    def render(self, format_name: str) -> str | bytes:
        with self.calculation.refusing(self.request):
            return self.calculation.formats[format_name](self)


@dataclass(frozen=True, eq=False, kw_only=True)
class Calculation(Generic[RequestT, RunT]):
    """The parts of one calculation. `RequestT` is its request, and `RunT` its solver's result."""

    name: str  # Its route, without /v1/.
    summary: str
    subject: str  # The heading under which the OpenAPI document lists it.
    # Set for a calculation that the workbench offers, and that has a report page.
    presentation: Presentation | None = None
    request: type[RequestT]
    answer: type[Schema]
    solve: Callable[[RequestT], Outcome[RunT]]
    words: Callable[[Refusal, RequestT], Problem] = lambda refusal, _: worded(refusal)
    explain: Callable[[Worksheet, RequestT, RunT], None] | None = None
    # Gives the fields that symbols add to the answer.
    in_symbols: Callable[[Solved[RequestT, RunT]], Figures] | None = None
    draw: Callable[[RequestT, RunT], str] | None = None
    sketch: Callable[[RequestT, RunT], str] | None = None  # Draws the problem without its solution, for an exercise.
    table: Callable[[Json], Table] | None = None
    main_results: tuple[str, ...] = ()  # Pointers to the results that a table of many requests shows for each.
    other_formats: Mapping[str, Callable[[Solved[RequestT, RunT]], str | bytes]] = field(default_factory=dict)
    derive: Callable[[Derivations, RequestT, RunT], None] | None = None  # Declares the rules for follow-through marks.
    # Gives the dimension of a result where that depends on the request.
    own_dimension: Callable[[RequestT, str], Dimension | None] | None = None
    takes_cases: bool = False  # Whether a sweep may put `Cases` into its request, to solve many rows at once.
    examples: Mapping[str, Words]  # The titles of its requests in examples/<name>/.

    @cached_property
    def formats(self) -> dict[str, Callable[[Solved[RequestT, RunT]], str | bytes]]:
        """Return the formats other than JSON, each with the function that writes it."""
        formats: dict[str, Callable[[Solved[RequestT, RunT]], str | bytes]] = {}
        if draw := self.draw:
            formats["svg"] = lambda solved: draw(solved.request, solved.outcome.run)
        if table := self.table:
            formats["csv"] = lambda solved: to_csv(table(solved.answer), solved.dimension, solved.units)
        return formats | dict(self.other_formats)

    @cached_property
    def schema(self) -> InputSchema:
        """Return the marshmallow schema through which every request enters."""
        return self.request.SCHEMA()

    def read(self, data: object) -> RequestT:
        with speaking(self.request.language_of(data)):
            try:
                budget.check()
                request: RequestT = self.schema.load(data)
                return request
            except OutOfTime as refusal:
                raise worded(refusal) from None
            except ValidationError as error:
                raise Problem.of_faults(error) from None

    def solved(self, request: RequestT) -> Solved[RequestT, RunT]:
        with self.refusing(request):
            budget.check()
            outcome = self.solve(request)
        outcome.sort_warnings()
        return Solved(self, request, outcome)

    def in_numbers(self, request: RequestT) -> Solved[RequestT, RunT]:
        """Solve without steps and without results in symbols, for callers that solve many times over."""
        return replace(self.solved(replace(request, explain=False) if request.explain else request), in_symbols=False)

    def run(self, data: object) -> Solved[RequestT, RunT]:
        return self.solved(self.read(data))

    @contextmanager
    def refusing(self, request: RequestT) -> Iterator[None]:
        """Put a solver's refusal into words in the request's language, and let no overflow pass for a result."""
        with speaking(request.notation.language):
            try:
                with np.errstate(over="raise", invalid="raise", divide="raise", under="ignore"):
                    yield
            except Refusal as refusal:
                raise self.words(refusal, request) from None
            except (ArithmeticError, np.linalg.LinAlgError) as error:
                detail = say(
                    "The magnitudes of these numbers differ too much to compute with. Check their units.",
                    "Diese Zahlen liegen in ihrer Größe zu weit auseinander, um mit ihnen zu rechnen. Prüfen Sie ihre"
                    " Einheiten.",
                )
                raise Problem("limit_exceeded", detail) from error


# For code that serves every calculation alike.
AnyCalculation = Calculation[Any, Any]
AnySolved = Solved[Any, Any]


def units_of(units: UnitSystem) -> dict[str, str]:
    """Return the answer's field `units`. The temperature scale is left out where it is the usual °C."""
    scale = {} if units.temperature == "°C" else {"temperature": units.temperature}
    return {"force": units.force, "length": units.length} | scale


def refuse_large_answer(numbers: int, pointer: str) -> None:
    if numbers > MAX_ANSWER_NUMBERS:
        detail = say(
            f"The answer would contain about {numbers} numbers, and the limit is {MAX_ANSWER_NUMBERS}.",
            f"Die Antwort enthielte etwa {numbers} Zahlen; höchstens {MAX_ANSWER_NUMBERS} werden geliefert.",
        )
        raise Problem.at(
            pointer,
            say(
                f"{detail} Ask for fewer modes, samples, steps or combinations.",
                f"{detail} Fordern Sie weniger Knickfiguren, Stützstellen, Schritte oder Kombinationen an.",
            ),
            "limit_exceeded",
        )
