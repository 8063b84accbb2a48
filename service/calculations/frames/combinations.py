"""Runs one analysis for each load combination, and gathers the results into one answer."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol, Self, TypeVar, cast

import numpy as np

from schemas.frames.assembly import Assembled
from schemas.frames.load_cases import WithLoadCases
from schemas.wire.answer import Figures, Rows
from schemas.wire.faults import MAX_FAULTS, escape
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome, RunT, refuse_large_answer, units_of
from service.calculations.core.derivations import Derivations
from service.calculations.core.errors import Problem
from service.calculations.core.naming import listed
from service.calculations.frames.refusals import worded
from service.calculations.frames.values import ids, support_rows
from service.reports.frames.combination_steps import explain_combinations
from service.solvers.frames.model.loading import Loaded
from service.solvers.frames.model.state import Equilibrium
from service.solvers.frames.model.topology import Framework
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refusal import Refusal


class Combinable(Protocol):
    def combined(self, name: str, factors: Mapping[str, float], /) -> Self: ...


Model = TypeVar("Model", bound=WithLoadCases)
LoadedT = TypeVar("LoadedT", bound=Combinable)
Result = TypeVar("Result")
_DIGITS = 9  # Combinations that agree to this many digits are equal, and the first of them governs.


@dataclass(frozen=True)
class Severity:
    """What makes a combination govern: the least factor, then the largest moment, then the largest other size."""

    factor: float | None = None
    moment: float | None = None
    size: float = 0.0
    state: Equilibrium | None = None  # The state that enters the envelope.

    @classmethod
    def of(cls, state: Equilibrium, factor: float | None = None) -> "Severity":
        return cls(factor, largest(state.max_moments), largest(state.force_range), state)

    @property
    def rank(self) -> list[float]:
        return [float(f"{each:.{_DIGITS}g}") for each in (-(self.factor or math.inf), self.moment or 0, self.size)]


class _Envelope:
    def __init__(self) -> None:
        self.least: list[Array] = []
        self.most: list[Array] = []

    def add(self, state: Equilibrium) -> None:
        values = [state.max_moments, state.force_range, state.reactions]
        self.least = list(map(np.minimum, self.least or values, values))
        self.most = list(map(np.maximum, self.most or values, values))

    def values(self, request: Assembled, frame: Framework) -> Figures:
        (_, least_forces, least), (moments, most_forces, most) = self.least, self.most
        members = {"max_moment": moments, "min_axial_force": least_forces[:, 0], "max_axial_force": most_forces[:, 1]}
        reactions = {
            f"{side}_{name}": extremes[:, way]
            for way, name in enumerate(request.FORCES)
            for side, extremes in (("min", least), ("max", most))
        }
        return {"members": Rows(ids(request.members), members), "reactions": support_rows(request, frame, reactions)}


def refuse_large_answers(request: WithLoadCases, numbers: int, pointer: str) -> None:
    """Refuse an answer that is too large. `numbers` are those of one combination; the governing one comes twice."""
    refuse_large_answer(numbers * (1 + len(request.combinations)), pointer)


def solve_each(
    request: Model, model: LoadedT, analyse: Callable[[LoadedT], Result], words: Callable[[Refusal, Model], Problem]
) -> Iterator[tuple[str, Result]]:
    """Yield each combination's name and result. Those past their critical load are refused together, at the end."""
    past_critical: dict[int, Problem] = {}
    for index, combination in enumerate(request.combinations):
        try:
            result = analyse(model.combined(combination.id, combination.factors))
        except Refusal as refusal:
            budget.check()
            if (problem := words(refusal, request)).code != "above_critical_load":
                raise _refused(request, {index: problem}) from None
            past_critical[index] = problem
        else:
            yield combination.id, result
    if past_critical:
        raise _refused(request, past_critical)


def solve_combinations(
    request: Model,
    model: LoadedT,
    analyse: Callable[[LoadedT], Outcome[RunT]],
    severity: Callable[[RunT], Severity],
    words: Callable[[Refusal, Any], Problem] = worded,
) -> Outcome[RunT]:
    """Answer with the governing combination, the answer of each, and their envelope. Only the governing run is kept."""
    if not request.combinations:
        return analyse(model)
    answers: dict[str, Figures] = {}
    warnings, compared, envelope = defaultdict[str, dict[str, str]](dict), [], _Envelope()
    worst: tuple[list[float], str, Outcome[RunT]] | None = None
    for name, outcome in solve_each(request, model, analyse, words):
        measured = severity(outcome.run)
        if measured.state:
            envelope.add(measured.state)
        if worst is None or measured.rank > worst[0]:
            worst = measured.rank, name, outcome
        compared.append((measured.factor, measured.moment))
        answers[name] = outcome.values | {"units": units_of(request.notation.units), "warnings": outcome.warnings}
        for warning in outcome.warnings:
            warnings[warning["code"]][name] = warning["detail"]
    assert worst
    _, name, governing = worst
    values = governing.values | {"governing_combination": name, "combinations": answers}
    if envelope.least and isinstance(request, Assembled) and isinstance(model, Loaded):
        values["envelope"] = envelope.values(request, model.frame)
    whole = Outcome(values, governing.run, opening=partial(explain_combinations, request, compared, name))
    _gather_warnings(whole, request, warnings, name)
    return whole


def _gather_warnings(
    outcome: Outcome[object], request: WithLoadCases, warnings: Mapping[str, dict[str, str]], governing: str
) -> None:
    """Add each warning code once, with the governing combination's detail, or else the first's, and
    the others' names.
    """
    for code, details in warnings.items():
        name = governing if governing in details else next(iter(details))
        others = listed([other for other in details if other != name], repr)
        outcome.warn(
            code,
            say(f"Combination {name!r}: {details[name]}", f"Kombination {name!r}: {details[name]}")
            + say(f" The same applies to {others}.", f" Dasselbe gilt für {others}.") * bool(others),
        )
    warn_of_unused_cases(outcome, request)


def warn_of_unused_cases(outcome: Outcome[object], request: WithLoadCases, limit_state: str | None = None) -> None:
    """Warn of cases that are in no combination, or in none of this limit state."""
    used = {case for each in request.combinations if limit_state in (None, each.limit_state) for case in each.factors}
    if unused := listed([case for case in request.cases if case not in used], repr):
        detail = say(
            f"The load cases {unused} are in no combination, and so never act.",
            f"Die Lastfälle {unused} stehen in keiner Kombination und wirken daher nie.",
        )
        if limit_state and request.has_combination("service"):
            detail = say(
                f"The load cases {unused} are in no ultimate combination, so the strength is checked without them.",
                f"Die Lastfälle {unused} stehen in keiner Kombination 'ultimate'; die Tragfähigkeit ist ohne "
                "sie geprüft.",
            )
        outcome.warn("case_unused", detail)


def _refused(request: WithLoadCases, problems: dict[int, Problem]) -> Problem:
    """Return the refusal of several combinations, with the details of the one that has the least critical factor."""
    names = {index: request.combinations[index].id for index in problems}
    worst = min(problems, key=lambda index: cast(float, problems[index].more.get("critical_load_factor") or math.inf))
    problem, others = problems[worst], listed([name for index, name in names.items() if index != worst], repr)
    return Problem(
        problem.code,
        say(f"Combination {names[worst]!r}: {problem.detail}", f"Kombination {names[worst]!r}: {problem.detail}")
        + say(f" These are past their critical load too: {others}.", f" Ebenfalls über ihrer Knicklast: {others}.")
        * bool(others),
        [*problem.errors, *((request.combination_pointer(index), each.detail) for index, each in problems.items())][
            :MAX_FAULTS
        ],
        **problem.more,
        combination=names[worst],
    )


def in_each_combination(
    derive: Callable[[Derivations, Model, RunT], None],
) -> Callable[[Derivations, Model, RunT], None]:
    """Return rules for follow-through marks that also apply within each combination's answer."""

    def everywhere(rules: Derivations, request: Model, run: RunT) -> None:
        derive(rules, request, run)
        for combination in request.combinations:
            if (inner := rules.within(f"/combinations/{escape(combination.id)}")).asked:
                derive(inner, request, run)

    return everywhere
