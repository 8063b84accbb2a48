"""The answers that students' typical mistakes lead to: each is the whole answer that comes of one mistake."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from schemas.wire.body import Json
from service.calculations.core.calculation import Calculation, RequestT, RunT, Solved
from service.calculations.core.errors import Problem
from service.solvers.numerics import budget

HIGHER_MODES = 3
MOST_VARIANTS = 6  # The limit on springs, or on stiffnesses. A problem with more is not one that is solved by hand.
# Each answer comes with the mistake's name, and is None where the mistake leaves no answer.
MistakenAnswers = Iterator[tuple[str, Json | None]]
Finder = Callable[[Solved[RequestT, RunT]], MistakenAnswers]
Spring = TypeVar("Spring")
MISTAKES_BY_CALCULATION: dict[str, Finder[Any, Any]] = {}


def mistakes_in(calculation: Calculation[RequestT, RunT]) -> Callable[[Finder[RequestT, RunT]], Finder[RequestT, RunT]]:
    def enter(finder: Finder[RequestT, RunT]) -> Finder[RequestT, RunT]:
        MISTAKES_BY_CALCULATION[calculation.name] = finder
        return finder

    return enter


def answer_to(calculation: Calculation[RequestT, RunT], request: RequestT) -> Json | None:
    with suppress(Problem):
        return calculation.in_numbers(request).answer
    budget.check()  # Running out of time is not the mistake's fault.
    return None


def each_and_all(springs: list[Spring]) -> list[list[Spring]]:
    """Return the sets of springs that may be forgotten: each alone, and all together."""
    return [[spring] for spring in springs] + [springs] * (len(springs) > 1) if len(springs) <= MOST_VARIANTS else []


def higher_modes(more: Json | None) -> MistakenAnswers:
    """Yield the answers of a student who finds a higher mode. `more` is the answer with HIGHER_MODES more modes."""
    found = more["modes"] if more else []
    for skipped in range(1, min(len(found), HIGHER_MODES + 1)):
        first, *_ = modes = found[skipped:]
        lowest = {"critical_load_factor": first["load_factor"], "critical_load": first.get("load")}
        yield "higher_mode", {"modes": modes, **lowest}
