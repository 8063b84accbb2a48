"""The values that the known mistakes give for one problem."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from schemas.wire.body import Json
from schemas.wire.pointer import resolve
from schemas.wire.units import ANGLE, NUMBER, Dimension
from service.calculations.core.calculation import AnySolved
from service.grading.mistakes import beams, columns, frames, sections  # noqa: F401 (they enter their mistakes)
from service.grading.mistakes.mistaken_answers import MISTAKES_BY_CALCULATION
from service.solvers.numerics.caching import cached_property


def _prefix_factors(dimension: Dimension) -> set[float]:
    """Return the factors that come from mixing up N, kN and MN, or mm, cm and m."""
    force, length = dimension.powers.force, abs(dimension.powers.length)
    exponents = {3} if dimension is NUMBER else {length * step for step in (1, 2, 3)}
    if force:
        exponents = {3, 6} | ({9, 1} if length == 2 else {1, 2} if length else set())
    return {10.0 ** (sign * exponent) for exponent in exponents - {0} for sign in (1, -1)}


def most_telling(names: set[str]) -> set[str]:
    """Narrow down the mistakes that give one value. A spring left out makes other ends too, and says more."""
    return names - {"wrong_end_conditions"} if "spring_omitted" in names else names


class Mistakes:
    """The values that known mistakes give, in the problem's units."""

    def __init__(self, solved: AnySolved) -> None:
        self.solved = solved

    @cached_property
    def answers(self) -> list[tuple[str, Json | None]]:
        finder = MISTAKES_BY_CALCULATION.get(self.solved.calculation.name)
        return list(finder(self.solved)) if finder else []

    def mistaken_values(self, pointer: str) -> Iterator[tuple[int, str, Any]]:
        for index, (name, mistaken_answer) in enumerate(self.answers):
            with suppress(LookupError):
                if (value := resolve(mistaken_answer, pointer)) is not None:
                    yield index, name, value

    def slips(self, pointer: str) -> Iterator[tuple[str, float]]:
        """Yield the mistakes that are made in writing the right number down, each with its value."""
        expected, dimension = resolve(self.solved.answer, pointer), self.solved.dimension(pointer)
        if dimension is None or not isinstance(expected, float) or not expected:
            return
        yield "sign", -expected
        for factor in sorted(_prefix_factors(dimension)):
            yield "unit_prefix", expected * factor
        if pointer.endswith("/safety_factor"):
            yield "safety_inverted", 1 / expected
        if dimension is ANGLE:
            yield "degrees_for_radians", math.degrees(expected)
            yield "degrees_for_radians", math.radians(expected)

    def values(self, pointer: str) -> list[tuple[str, Any]]:
        return [*((name, value) for _, name, value in self.mistaken_values(pointer)), *self.slips(pointer)]
