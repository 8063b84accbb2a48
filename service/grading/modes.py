"""Marks the values of a buckling mode, which are known only up to a factor, or for a repeated mode up to its space."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations, islice

import numpy as np

from schemas.wire.body import Json
from schemas.wire.fields import LARGEST, SMALLEST
from schemas.wire.pointer import resolve
from service.calculations.core.calculation import AnySolved
from service.grading.mistakes.mistaken_answers import answer_to
from service.grading.verdicts import Asked
from service.solvers.numerics.arrays import Array

# The mode's number, and the pointer into it. A place along the member, x or s, is no part of the shape.
_OF_SHAPE = re.compile(r"/modes/([0-9]+)(/point_deflections/.+|/nodes/.+|(?:/shape|/members/.+/stations)/(?![xs]/).+)")
_MORE_MODES = 3  # This many more modes are found, to catch the others of a repeated mode.
_SAME_FACTOR, _ZERO = 1e-7, 1e-7
_MOST_TRIALS = 50


def is_of_shape(pointer: str) -> bool:
    return bool(_OF_SHAPE.fullmatch(pointer))


def with_more_modes(solved: AnySolved, more: int) -> list[Json]:
    """Return the answer's modes and so many more, or none where those cannot be found."""
    # Unless they are given, the samples along a member would grow with the number of modes.
    request, shapes = solved.request, [mode["shape"] for mode in solved.answer["modes"] if "shape" in mode]
    samples = len(shapes[0]["x"]) if shapes else request.samples
    answer = answer_to(solved.calculation, replace(request, modes=request.modes + more, samples=samples))
    modes: list[Json] = answer["modes"] if answer else []
    return modes


def _basis(solved: AnySolved, number: int, pointers: Sequence[str]) -> Array:
    """Return the values of the mode and of those with its factor, as (pointers, modes). Rounding noise is zero."""
    factor = solved.answer["modes"][number]["load_factor"]

    def alike_among(modes: list[Json]) -> list[Json]:
        return [mode for mode in modes if math.isclose(mode["load_factor"], factor, rel_tol=_SAME_FACTOR)]

    alike = alike_among(solved.answer["modes"])
    if alike[-1] is solved.answer["modes"][-1]:
        alike = max(alike, alike_among(with_more_modes(solved, _MORE_MODES)), key=len)
    values = np.array([[resolve(mode, at) or 0.0 for mode in alike] for at in pointers])
    return np.where(np.abs(values) > _ZERO, values, 0.0)


def _fitted(basis: Array, typed: Array, chosen: Sequence[int]) -> Array:
    """Return the shape of the space that comes nearest to the chosen values, each relative to its size."""
    weights = 1 / np.maximum(np.abs(typed[list(chosen)]), _ZERO * np.abs(typed).max())
    shape: Array = basis @ np.linalg.lstsq(basis[list(chosen)] * weights[:, None], typed[list(chosen)] * weights)[0]
    return np.where(np.abs(shape) > _ZERO * np.abs(typed).max(), shape, 0.0)


def _nearest_shape(basis: Array, own: Array, asked: Sequence[Asked], typed: Array) -> Array:
    """Return the shape to mark against: one that fits all values, or else the one that fits most.

    Any one value fits some multiple of a mode. So a scale of the student's own must be borne out by one value more than
    it takes to choose it, and otherwise the mode keeps its size.
    """

    def fits(shape: Array) -> list[bool]:
        return [each.accepts(*pair) for each, *pair in zip(asked, typed.tolist(), shape.tolist(), strict=True)]

    if all(fits(whole := _fitted(basis, typed, range(len(typed))))):
        return whole
    freedom = int(np.linalg.matrix_rank(basis))
    trials = (
        _fitted(basis, typed, chosen)
        for chosen in islice(combinations(range(len(typed)), max(freedom, 1)), _MOST_TRIALS)
    )
    borne_out = [shape for shape in trials if sum(np.array(fits(shape)) & (shape != 0)) > freedom]
    return max([own, -own, *borne_out], key=lambda shape: sum(fits(shape)))


def at_students_scale(solved: AnySolved, asked: Sequence[Asked], numbers: Mapping[int, float]) -> list[Asked]:
    """Return the questions, with each value of a mode as the student scaled it. `numbers` are those that were typed."""
    scaled, by_mode = list(asked), dict[str, dict[str, int]]()
    for index, each in enumerate(asked):
        if (of_shape := _OF_SHAPE.fullmatch(each.pointer)) and isinstance(each.expected, float):
            scaled[index] = replace(each, has_any_sign=True)
            if index in numbers:
                by_mode.setdefault(of_shape[1], {}).setdefault(of_shape[2], index)
    for number, places in by_mode.items():
        group = [asked[index] for index in places.values()]
        typed = np.array([numbers[index] for index in places.values()])
        if len(typed) > 1 and SMALLEST < np.abs(typed).max() < LARGEST:
            own = np.array([each.expected for each in group])
            shape = _nearest_shape(_basis(solved, int(number), list(places)), own, group, typed)
            for index, value in zip(places.values(), shape.tolist(), strict=True):
                scaled[index] = replace(asked[index], expected=value)
    return scaled
